import { columnsOf } from '#calculation';
import type { CalculatedDay, Engine } from '#engines';
import { toCsv } from '#formats';
import { type Index, isBackTested } from '#indices';
import { sha256 } from '#platform';
import { type CalendarDate, required } from '#values';
import { FILE_KINDS, type FileKind, type FileName, MANIFEST } from './layouts.js';
import { type Calculated, type Row, type Table, tablesOf } from './rows.js';
import { textsOf } from './row-texts.js';

export interface DayFile {
  readonly name: FileName;
  readonly content: Buffer;
  /** Hexadecimal. */
  readonly sha256: string;
}

export interface RenderedFile extends DayFile {
  /** Whether `csvOfJson` gives it from its JSON twin, so that it need not be stored. */
  readonly isInJson: boolean;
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
): RenderedFile[] {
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
  return [...files.map(({ file }) => file), fileOf(MANIFEST, `${JSON.stringify(manifest)}\n`)];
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

/**
 * The CSV twin of a JSON file that has items. It could not be the other way round: a CSV file has no
 * types, does not tell null from empty text, and marks text that a spreadsheet would run.
 */
export function csvOfJson(json: Buffer): Buffer {
  const { items } = JSON.parse(json.toString()) as { items: Row[] };
  return Buffer.from(toCsv(Object.keys(required(items[0], 'an item')), items));
}

function bothFormats(heading: Heading, kind: FileKind, columns: readonly string[], table: Table) {
  const { lines, items } = textsOf(columns, table.rows, { ...heading, ...table.shared });
  const csv = toCsv(columns, []) + lines;
  const members = JSON.stringify({ ...heading, kind, problem: table.problem }).slice(1, -1);
  const json = `{${members},"items":[${items}]}\n`;
  return [
    { file: fileOf(`${kind}.csv`, csv, table.rows.length > 0), table },
    { file: fileOf(`${kind}.json`, json), table },
  ];
}

function fileOf(name: FileName, text: string, isInJson = false): RenderedFile {
  const content = Buffer.from(text);
  return { name, content, sha256: sha256(content), isInJson };
}
