import {
  type FactRecords,
  FIELDS,
  listOf,
  RECORD_KINDS,
  type RecordKind,
  type RecordTypes,
} from '#facts';
import { type CalendarDate, compareText, entryOf } from '#values';
import { isGuarded, toCsv } from './csv-writer.js';
import { RECORD_FORMATS, type RecordFormats } from './kinds/formats.js';
import type { WrittenRow as Row } from './kinds/records.js';

export interface FactFile {
  readonly name: string;
  readonly content: string;
}

/** Rows that must stay in one file. */
type Group = readonly Row[];

const ROWS_PER_FILE = 100_000;

/** Input files from which `readFacts` gives these records back. */
export function* writeFacts(records: FactRecords): Generator<FactFile, void> {
  yield* filesOf('observations', ['date', 'symbol', ...FIELDS], observationRows(records));
  for (const kind of RECORD_KINDS) yield* recordFiles(kind, listOf(records, kind));
}

function recordFiles<Kind extends RecordKind>(kind: Kind, records: readonly RecordTypes[Kind][]) {
  const formats: RecordFormats = RECORD_FORMATS;
  const format = formats[kind];
  const groups = records.map((record) => format.rowsOf?.(record) ?? [{ ...record } as Row]);
  const always = format.alwaysWritten.split(' ');
  const isUsed = (column: string) =>
    groups.some((group) => group.some((row) => row[column] !== undefined));
  const others = Object.keys(format.columns).filter(
    (each) => !always.includes(each) && isUsed(each),
  );
  const name = format.kind === 'rebalance' ? 'rebalances' : format.kind;
  return filesOf(name, [...always, ...others], groups);
}

function* observationRows({ observations }: FactRecords): Generator<Group, void> {
  for (const [symbol, fields] of [...observations].sort(([a], [b]) => compareText(a, b))) {
    const rows = new Map<CalendarDate, Record<string, string>>();
    for (const [field, series] of fields) {
      for (let at = 0; at < series.length; at++) {
        const date = series.dateAt(at);
        entryOf(rows, date, (): Record<string, string> => ({ date, symbol }))[field] =
          series.textAt(at);
      }
    }
    yield [...rows].sort(([a], [b]) => compareText(a, b)).map(([, row]) => row);
  }
}

/** CSV would alter text that looks like a formula, so its rows go into JSON, which no spreadsheet runs. */
function* filesOf(
  kind: string,
  columns: readonly string[],
  groups: Iterable<Group>,
): Generator<FactFile, void> {
  const parts = { csv: [] as Row[], json: [] as Row[] };
  const counts = { csv: 0, json: 0 };
  const flush = (format: keyof typeof parts): FactFile => {
    const rows = parts[format].splice(0);
    const number = ++counts[format];
    const content = format === 'csv' ? toCsv(columns, rows) : toJson(columns, rows);
    return { name: `${kind}${number > 1 ? `-${number}` : ''}.${format}`, content };
  };
  for (const group of groups) {
    const isPlain = group.every(
      (row) => !Object.values(row).some((cell) => isGuarded(String(cell))),
    );
    const format = isPlain ? 'csv' : 'json';
    for (const row of group) parts[format].push(row);
    if (parts[format].length >= ROWS_PER_FILE) yield flush(format);
  }
  for (const format of ['csv', 'json'] as const) if (parts[format].length > 0) yield flush(format);
}

function toJson(columns: readonly string[], rows: readonly Row[]): string {
  const lists = [columns, ...rows.map((row) => columns.map((column) => String(row[column] ?? '')))];
  return `[\n${lists.map((list) => JSON.stringify(list)).join(',\n')}\n]\n`;
}
