import { ACTIONS } from './kinds/action.js';
import { CALENDAR_DAYS } from './kinds/calendar-day.js';
import { chainReader } from './kinds/chain.js';
import { INSTRUMENTS } from './kinds/instrument.js';
import { OPTION_QUOTES, TICKS } from './kinds/intraday.js';
import { ObservationReader } from './kinds/observations.js';
import { RebalanceReader } from './kinds/rebalance.js';
import { type RecordKind, RecordReader } from './kinds/records.js';
import { RULINGS } from './kinds/ruling.js';
import { findLayout } from './layouts/find.js';
import { recogniseFacts } from './layouts/recognise.js';
import { checkOptions, type ReadOptions } from './options.js';
import { Reading } from './reading.js';
import type { DrainingSink, Source } from './source.js';
import type { ReadSummary } from './summary.js';
import { tablesOf } from './tables/open.js';
import type { Row } from './tables/table.js';

interface KindReader {
  read(row: Row): void;
  finish(): Promise<void>;
}

const EXPECTED =
  'Expected columns such as date,symbol,close for prices, exDate,symbol,type for corporate ' +
  'actions, index,date,symbol,weight for a rebalance, or symbol,name for instruments.';

/**
 * Streams a file of any kind into a sink, waiting on its `drain` between chunks. Numbers arrive as
 * canonical decimal text, and a repeated fact arrives once. If this throws, the sink may have had
 * part of the file, and the caller must discard it.
 */
export async function readFacts(
  source: Source,
  sink: DrainingSink,
  options: ReadOptions = {},
): Promise<ReadSummary> {
  checkOptions(options);
  const tables = await tablesOf(source, options);
  const { table, layout } = findLayout(source.name, tables, recogniseFacts, EXPECTED);
  const reading = new Reading(source.name, table, layout, options);
  const reader = readerOf(reading, sink);
  for await (const rows of reading.batches()) {
    for (const row of rows) reader.read(row);
    await sink.drain?.();
  }
  await reader.finish();
  reading.faults.throwIfAny();
  return reading.summary();
}

function readerOf(reading: Reading, sink: DrainingSink): KindReader {
  const records = <T extends object>(kind: RecordKind<T>, accept: (record: T) => void) =>
    new RecordReader(reading, kind, accept);
  switch (reading.layout.kind) {
    case 'rebalance':
      return new RebalanceReader(reading, sink);
    case 'actions':
      return records(ACTIONS, (action) => sink.action(action));
    case 'instruments':
      return records(INSTRUMENTS, (instrument) => sink.instrument(instrument));
    case 'ticks':
      return records(TICKS, (tick) => sink.tick(tick));
    case 'option-quotes':
      return records(OPTION_QUOTES, (quote) => sink.optionQuote(quote));
    case 'option-chain':
      return chainReader(reading, (quote) => sink.optionQuote(quote));
    case 'calendar-days':
      return records(CALENDAR_DAYS, (day) => sink.calendarDay(day));
    case 'rulings':
      return records(RULINGS, (ruling) => sink.ruling(ruling));
    default:
      return new ObservationReader(reading, sink);
  }
}
