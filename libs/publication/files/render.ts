import { columnsOf } from '#calculation';
import type { CalculatedDay, Engine } from '#engines';
import { toCsv } from '#formats';
import { type Index, isBackTested } from '#indices';
import { sha256 } from '#platform';
import { type CalendarDate, required } from '#values';
import { FILE_KINDS, type FileKind, type FileName, MANIFEST } from './layouts.js';
import { type Calculated, type Row, type Table, tablesOf } from './rows.js';

export interface DayFile {
  readonly name: FileName;
  readonly content: Buffer;
  /** Hexadecimal. */
  readonly sha256: string;
}

interface Heading {
  readonly index: string;
  readonly date: CalendarDate;
  readonly version: number;
  readonly backTested: boolean;
}

export interface Manifest extends Heading {
  readonly level: string;
  readonly layout: Engine['layout'];
  readonly layoutVersion: number;
  readonly files: readonly {
    readonly name: FileName;
    readonly rows: number;
    readonly bytes: number;
    readonly sha256: string;
    readonly problem?: string | undefined;
  }[];
}

/**
 * A day's files in the order of `FILE_NAMES`, so the manifest is last. The bytes follow from the
 * calculation's pins and the index's launch alone: not from the clock, from a later definition, or
 * from how many days' facts were loaded.
 */
export function renderFiles(
  index: Index,
  prepared: Calculated,
  day: CalculatedDay,
  version: number,
): DayFile[] {
  const { definition } = prepared;
  const { date, level } = day;
  const backTested = isBackTested({ ...index, definition }, date);
  const heading = { index: index.id, date, version, backTested };
  const { name, currency } = definition;
  const levels = { rows: [{ level, name, currency, carried: day.journal.isCarried }] };
  const tables = { levels, ...tablesOf(index, prepared, day) };
  const { layout } = definition.engine;
  const { layoutVersion } = prepared.pins;
  const files = FILE_KINDS.flatMap((kind) =>
    bothFormats(heading, kind, columnsOf(layout, layoutVersion, kind), tables[kind]),
  );
  const manifest: Manifest = {
    ...heading,
    level,
    layout,
    layoutVersion,
    files: files.map(({ file: { name, content, sha256 }, table: { rows, problem } }) => {
      return { name, rows: rows.length, bytes: content.length, sha256, problem };
    }),
  };
  return [...files.map(({ file }) => file), fileOf(MANIFEST, jsonOf(manifest))];
}

/** Whether two versions of a day's files open the next day with the same holdings, prices and divisor. */
export function hasSameOpening(a: readonly DayFile[], b: readonly DayFile[]): boolean {
  const openingOf = (files: readonly DayFile[]) => {
    const { content } = required(
      files.find(({ name }) => name === 'open.json'),
      'an open file',
    );
    const { items } = JSON.parse(content.toString()) as { items: Row[] };
    return JSON.stringify(items, ['symbol', 'price', 'shares', 'units', 'divisor']);
  };
  return openingOf(a) === openingOf(b);
}

function bothFormats(heading: Heading, kind: FileKind, columns: readonly string[], table: Table) {
  const shared: Row = { ...heading };
  const items = table.rows.map((row) => {
    const item: Record<string, Row[string] | null> = {};
    for (const column of columns) item[column] = row[column] ?? shared[column] ?? null;
    return item;
  });
  const json = jsonOf({ ...heading, kind, problem: table.problem, items });
  return [
    { file: fileOf(`${kind}.csv`, toCsv(columns, items)), table },
    { file: fileOf(`${kind}.json`, json), table },
  ];
}

const jsonOf = (value: object) => `${JSON.stringify(value)}\n`;

function fileOf(name: FileName, text: string): DayFile {
  const content = Buffer.from(text);
  return { name, content, sha256: sha256(content) };
}
