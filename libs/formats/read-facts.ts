import { deliver, RECORD_KINDS, type RecordTypes } from '#facts';
import { readArchive } from './archives/read-archive.js';
import { Zip } from './bytes/zip.js';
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
import type { LineReader } from './tables/line.js';
import { openFile, tablesOf } from './tables/open.js';
import type { Row, Table } from './tables/table.js';

interface KindReader {
  readonly lineReader?: LineReader | undefined;
  read(row: Row): void;
  finish(): Promise<void>;
}

/**
 * Streams a file of any kind, or a ZIP of such files, into a sink, waiting on its `drain` between
 * chunks. Numbers arrive as canonical decimal text, and a repeated fact arrives once. If this throws,
 * the sink may have had part of the file, and the caller must discard it.
 */
export async function readFacts(
  source: Source,
  sink: DrainingSink,
  options: ReadOptions = {},
): Promise<ReadSummary> {
  checkOptions(options);
  const opened = await openFile(source, options);
  const summary =
    opened instanceof Zip
      ? await readZip(opened, sink, { ...options, onlyIfAmbiguous: true })
      : await readTables(source, opened, sink, options);
  const unused = options.onlyIfAmbiguous ? [] : unusedOptions(options, [summary]);
  return { ...summary, warnings: [...summary.warnings, ...unused] };
}

function readZip(zip: Zip, sink: DrainingSink, options: ReadOptions): Promise<ReadSummary> {
  return readArchive(zip, sink, async (file, fileSink) =>
    readTables(file, await tablesOf(file, options), fileSink, options),
  );
}

async function readTables(
  source: Source,
  tables: readonly Table[],
  sink: DrainingSink,
  options: ReadOptions,
): Promise<ReadSummary> {
  const found = findLayout(source.name, tables, FACT_HEADERS, options);
  const { table, layout } = await joinSections(source.name, found);
  const reading = new Reading(source.name, table, layout, options);
  const reader = readerOf(reading, sink);
  for await (const rows of reading.batches(() => reader.lineReader)) {
    for (const row of rows) reader.read(row);
    await sink.drain?.();
  }
  await reader.finish();
  reading.faults.throwIfAny();
  return reading.summary();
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
