import type { CalendarDate } from '#values';
import { asAnyNumber, asDate, asSymbol, withoutAbsent } from './entry.js';
import { type RowParser, RecordReader } from './kinds/records.js';
import { findLayout } from './layouts/find.js';
import { LEVEL_HEADERS } from './layouts/recognise.js';
import { checkOptions, type ReadOptions } from './options.js';
import { Reading } from './reading.js';
import type { Source } from './source.js';
import { tablesOf } from './tables/open.js';

export interface AgentLevel {
  readonly index?: string | undefined;
  readonly date: CalendarDate;
  readonly level: string;
}

const LEVELS: RowParser<AgentLevel> = {
  recordOf(entry) {
    const index = entry.optional('index', asSymbol);
    const date = entry.required('date', asDate);
    // A published series often lists its holidays with no level.
    const level = entry.optional('level', asAnyNumber);
    return date && level ? withoutAbsent({ index, date, level }) : undefined;
  },
  keyOf: ({ index, date }) => `${index ?? 'the index'} on ${date}`,
};

/** Reads a calculation agent's levels: `date`, `level`, and `index` if there are several. */
export async function readLevels(source: Source, options: ReadOptions = {}): Promise<AgentLevel[]> {
  checkOptions(options);
  const tables = await tablesOf(source, options);
  const { table, layout } = findLayout(source.name, tables, LEVEL_HEADERS, options);
  const reading = new Reading(source.name, table, layout, options);
  const levels: AgentLevel[] = [];
  const reader = new RecordReader(reading, LEVELS, (level) => levels.push(level), {
    index: options.index,
  });
  for await (const rows of reading.batches()) for (const row of rows) reader.read(row);
  await reader.finish();
  reading.faults.throwIfAny();
  return levels;
}
