import { deliver, RECORD_KINDS, type RecordTypes } from '#facts';
import { chainReader } from './kinds/chain.js';
import { RECORD_FORMATS, type RowKind } from './kinds/formats.js';
import { ObservationReader } from './kinds/observations.js';
import { RebalanceReader } from './kinds/rebalance.js';
import { RecordReader, type RowParser } from './kinds/records.js';
import { findLayout } from './layouts/find.js';
import { ACTION_FIELDS, columnOf } from './layouts/layout.js';
import { unusedOptions } from './layouts/mapping.js';
import { FACT_HEADERS } from './layouts/recognise.js';
import { joinSections } from './layouts/sections.js';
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
  const found = findLayout(source.name, tables, FACT_HEADERS, options);
  const { table, layout } = await joinSections(source.name, found);
  const reading = new Reading(source.name, table, layout, options);
  const reader = readerOf(reading, sink);
  for await (const rows of reading.batches()) {
    for (const row of rows) reader.read(row);
    await sink.drain?.();
  }
  await reader.finish();
  reading.faults.throwIfAny();
  const summary = reading.summary();
  const unused = options.onlyIfAmbiguous ? [] : unusedOptions(options, [summary]);
  return { ...summary, warnings: [...summary.warnings, ...unused] };
}

function readerOf(reading: Reading, sink: DrainingSink): KindReader {
  const { layout } = reading;
  if (layout.kind === 'option-chain')
    return chainReader(reading, (quote) => sink.optionQuote(quote));
  const kind = RECORD_KINDS.find((each) => RECORD_FORMATS[each].kind === layout.kind);
  // A vendor's file of dividends or splits is laid out as its prices are.
  const isByDay = ACTION_FIELDS.some((name) => columnOf(layout, name));
  if (kind === undefined || isByDay) return new ObservationReader(reading, sink);
  if (kind === 'rebalanceFile') return new RebalanceReader(reading, sink);
  const parser: RowParser<RecordTypes[RowKind]> = RECORD_FORMATS[kind];
  return new RecordReader(reading, parser, (record) => deliver(sink, kind, record));
}
