import { excerpt, LayoutError, NotATableError, quoted, type UnknownLayout } from '../faults.js';
import { MAX_TITLE_ROWS } from '../limits.js';
import { optionName } from '../options.js';
import type { Row, Table } from '../tables/table.js';
import type { Candidate, Layout } from './layout.js';
import { isDateText, isNumber } from './samples.js';

const SHOWN_ROWS = 5;
const SHOWN_COLUMNS = 200;
const LISTED_HEADERS = 20;

export function listOf(headers: readonly string[]): string {
  const more = headers.length - LISTED_HEADERS;
  const listed = headers.slice(0, LISTED_HEADERS).map(quoted).join(', ');
  return more > 0 ? `${listed} and ${more} more` : listed;
}

export const rowsUnder = ({ head }: Table, header: Row): Row[] =>
  head.filter(({ number }) => number > header.number);

export function unknownLayoutOf(
  table: Table,
  { header, columns, missing = [] }: Layout & Pick<Candidate, 'missing'>,
): UnknownLayout {
  const fields = new Map(columns.map(({ at, name }) => [at, name]));
  const shown = header.cells
    .slice(0, SHOWN_COLUMNS)
    .map((text, at) => ({ header: text, field: fields.get(at) }));
  return {
    missing,
    unplaced: shown.filter((each) => each.header && !each.field).map((each) => each.header),
    columns: shown,
    rows: rowsUnder(table, header)
      .slice(0, SHOWN_ROWS)
      .map(({ cells }) => shown.map((_, at) => excerpt(cells[at] ?? ''))),
  };
}

function remedyFor({ missing, unplaced }: UnknownLayout): string {
  const cause = `no column is known as the ${missing.join(' or the ')}`;
  const flag = optionName('column', `${missing[0] ?? 'FIELD'}=HEADER`);
  if (unplaced.length === 0) return `${cause}. Add it, or if one of the others is, say ${flag}`;
  const others = missing.length > 1 ? ', and so on for each' : '';
  return `${cause}. These could not be placed: ${listOf(unplaced)}. Say which it is with ${flag}${others}`;
}

/** For a header of a known kind that lacks a column or has a fault. */
export function refusalOf(name: string, table: Table, candidate: Candidate): LayoutError {
  const layout = unknownLayoutOf(table, candidate);
  const place = `${name}, row ${candidate.header.number}`;
  const { fault = '' } = candidate;
  if (layout.missing.length === 0) return new LayoutError(`${place}: ${fault}.`, layout);
  const more = fault && ` ${fault.charAt(0).toUpperCase()}${fault.slice(1)}.`;
  return new LayoutError(`${place}: ${remedyFor(layout)}.${more}`, layout);
}

const isValue = (cell: string) => isNumber(cell) || isDateText(cell);
const widthOf = ({ cells }: Row) => cells.filter(Boolean).length;

/** The widest row of words with values under it, under any separator or on any sheet. */
export function likeliestHeader(tables: readonly Table[]): { table: Table; row: Row } | undefined {
  const found = tables.flatMap((table) =>
    table.head
      .filter((row) => widthOf(row) > 1 && !row.cells.some(isValue))
      .filter((row) => rowsUnder(table, row)[0]?.cells.some(isValue))
      .map((row) => ({ table, row })),
  );
  return found.toSorted((a, b) => widthOf(b.row) - widthOf(a.row))[0];
}

/** For a table whose header is of no known kind. `guess` reads it as the most usual kind. */
export function unknownKind(name: string, table: Table, guess: Candidate): NotATableError {
  const { message, layout } = refusalOf(name, table, guess);
  return new NotATableError(message, layout);
}

export function noHeader(name: string, tables: readonly Table[], expected: string): NotATableError {
  const first = tables[0]?.head[0]?.cells.join(tables[0].separator ?? ', ');
  const start = first === undefined ? 'It has no rows' : `It starts with ${quoted(first)}`;
  const isLong = tables.some(({ head }) => head.length > MAX_TITLE_ROWS + 1);
  const reach = isLong ? ` At most ${MAX_TITLE_ROWS} rows may stand above it.` : '';
  return new NotATableError(
    `${name} has no header that names its columns. ${start}. ${expected}${reach}`,
  );
}
