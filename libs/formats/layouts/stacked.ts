import { groupBy } from '#values';
import { writtenDate } from '../cells/dates.js';
import { isNoValue } from '../cells/numbers.js';
import { asSymbol, Refusal } from '../entry.js';
import { quoted } from '../faults.js';
import type { Row } from '../tables/table.js';
import { headerKeyOf } from './header.js';
import { isDateHeader, isFieldHeader } from './headers.js';
import type { Candidate, Column } from './layout.js';
import type { Mapping } from './mapping.js';
import { holds, isDateText, isNumber, isWord } from './samples.js';

// Headers of several rows, as pandas and Bloomberg write them. One row names the fields and another
// the securities, in either order. A name may stand over the first of its columns only, and each
// security may have a column of dates of its own.

/** Bloomberg's longest: the security, its dates, period and currency, and the fields twice. */
const MAX_HEADER_ROWS = 8;
const SYMBOL_LABEL = /^(tickers?|symbols?|security|securities|instruments?|code|ric)$/;
export const BLOOMBERG_NAME = /^\S.* (Equity|Index|Comdty|Curncy|Govt|Corp|Pfd|Mtge|Muni)$/i;

/** Reads a header of one row. */
type Recognise = (row: Row, below: readonly Row[]) => Candidate | undefined;

interface Grid {
  readonly above: readonly Row[];
  readonly fields: Row;
  readonly data: readonly Row[];
  /** The positions of the columns of dates. */
  readonly dates: readonly number[];
}

interface Heading {
  readonly at: number;
  readonly field: string;
  readonly symbol: string;
}

const firstValueAt = ({ cells }: Row) => cells.findIndex((cell) => !isNoValue(cell));
const labelOf = (row: Row) => headerKeyOf(row.cells.find(Boolean) ?? '');

export const startsWithDate = (row: Row): boolean =>
  writtenDate(row.cells[firstValueAt(row)] ?? '') !== undefined;

/** The one security that a title names, as `Security,IBM US Equity` or `IBM US Equity` does. */
export function securityIn(row: Row): string | undefined {
  const [first = '', ...rest] = new Set(row.cells.filter(Boolean));
  if (SYMBOL_LABEL.test(labelOf(row))) return rest.length === 1 ? rest[0] : undefined;
  return rest.length === 0 && BLOOMBERG_NAME.test(first) ? first : undefined;
}

/** The row with the most known fields, or of two such the lower. */
function fieldRowOf(above: readonly Row[], dateAt: number, mapping: Mapping): Row | undefined {
  const counted = above
    .filter((row) => !SYMBOL_LABEL.test(labelOf(row)))
    .map((row) => {
      const given = mapping.fieldsIn(row);
      const known = row.cells.filter(
        (cell, at) => at !== dateAt && (given.has(at) || isFieldHeader(cell)),
      );
      return { row, count: known.length };
    });
  const most = Math.max(1, ...counted.map(({ count }) => count));
  return counted.findLast(({ count }) => count === most)?.row;
}

function gridOf(head: readonly Row[], mapping: Mapping): Grid | undefined {
  // A row of symbols such as 10001 is no row of spreadsheet dates, if a date's header comes after it.
  const start = head.findIndex(
    (row, at) =>
      startsWithDate(row) &&
      (isDateText(row.cells[firstValueAt(row)] ?? '') || !head[at + 1]?.cells.some(isDateHeader)),
  );
  const data = head.slice(start);
  const [first] = data;
  if (start < 2 || !first) return undefined;
  const above = head.slice(Math.max(start - MAX_HEADER_ROWS, 0), start);
  const dateAt = firstValueAt(first);
  const fields = fieldRowOf(above, dateAt, mapping);
  if (!fields) return undefined;
  const dates = fields.cells.flatMap((cell, at) =>
    at === dateAt || isDateHeader(cell) || (cell === '' && holds(data, at, isDateText)) ? [at] : [],
  );
  return { above, fields, data, dates };
}

/** Each column's field and symbol, if this row names the symbols. A merged cell fills to its right. */
function headingsOf({ dates, fields }: Grid, symbols: Row): Heading[] | undefined {
  const headings: Heading[] = [];
  const isDate = new Set(dates);
  let symbol = '';
  let field = '';
  for (let at = 0; at < Math.max(fields.cells.length, symbols.cells.length); at++) {
    const own = symbols.cells[at] ?? '';
    if (isDate.has(at)) {
      const isLabel = isDateHeader(own) || SYMBOL_LABEL.test(headerKeyOf(own));
      // Any other label, such as Currency, has its values beside it and is about something else.
      if (own && !isLabel && symbols.cells[at + 1]) return undefined;
      if (own && !isLabel) symbol = own;
      field = '';
    } else if (own || fields.cells[at]) {
      symbol = own || symbol;
      field = fields.cells[at] === '' ? field : (fields.cells[at] ?? field);
      if (field) headings.push({ at, field, symbol });
    }
  }
  const isUsable = ({ symbol: each }: Heading) => each !== '' && !isDateText(each);
  return headings.length > 0 && headings.every(isUsable) ? headings : undefined;
}

function namesSeveral(headings: readonly Heading[]): boolean {
  const count = (keyOf: (heading: Heading) => string) => new Set(headings.map(keyOf)).size;
  const isEachOnce = count(({ symbol, field }) => `${symbol}\n${field}`) === headings.length;
  return isEachOnce && count(({ field }) => field) < headings.length;
}

/** The fields as one row in the place of the header's last, with a name over each column of dates. */
function oneRowOf({ above, fields, dates }: Grid, headings: readonly Heading[]): Row {
  const cells = Array.from({ length: Math.max(...dates, headings.at(-1)?.at ?? 0) + 1 }, () => '');
  for (const at of dates) cells[at] = [fields.cells[at] ?? ''].find(isDateHeader) ?? 'Date';
  for (const { at, field } of headings) cells[at] = field;
  return { number: above.at(-1)?.number ?? 0, cells };
}

/** Reads one security's columns as if they were a file of their own. */
function partOf(grid: Grid, header: Row, own: readonly Heading[], recognise: Recognise) {
  const positions = [grid.dates[0] ?? 0, ...own.map(({ at }) => at)];
  const narrowed = ({ number, cells }: Row) => ({
    number,
    cells: positions.map((at) => cells[at] ?? ''),
  });
  const part = recognise(narrowed(header), grid.data.map(narrowed));
  const written = own[0]?.symbol ?? '';
  const checked = asSymbol(written);
  const symbol = checked instanceof Refusal ? written : checked;
  const placed = (columns: readonly Column[] = []) =>
    columns
      .filter(({ type }) => type !== 'date' && type !== 'text')
      .map((column) => ({ ...column, at: positions[column.at] ?? 0, symbol }));
  if (part?.kind !== 'observations' && part?.kind !== 'actions') return undefined;
  return {
    ...part,
    columns: placed(part.columns),
    explained: placed(part.explained),
    fault: checked instanceof Refusal ? `${quoted(written)} ${checked.cause}` : part.fault,
  };
}

function ofSeveral(grid: Grid, headings: readonly Heading[], recognise: Recognise): Candidate {
  const header = oneRowOf(grid, headings);
  const isRemark = ({ at, field }: Heading) =>
    !isFieldHeader(field) && holds(grid.data, at, isWord);
  const read = [...groupBy(headings, ({ symbol }) => symbol).values()]
    .filter((own) => !own.every(isRemark))
    .map((own) => partOf(grid, header, own, recognise));
  const parts = read.filter((part) => part !== undefined);
  const distinct = (lists: (readonly string[] | undefined)[]) => [
    ...new Set(lists.flatMap((list) => list ?? [])),
  ];
  const dates = grid.dates.map((at): Column => ({
    at,
    header: 'Date',
    name: 'date',
    type: 'date',
    isPercent: false,
  }));
  const columns = [...dates, ...parts.flatMap((each) => each.columns)].sort((a, b) => a.at - b.at);
  return {
    kind: 'observations',
    header,
    columns,
    score: columns.length,
    explained: parts.flatMap(({ explained }) => explained),
    maySplitTwice: parts.some(({ maySplitTwice }) => maySplitTwice),
    missing: distinct(read.map((part) => (part ? part.missing : ['close']))),
    fault: parts.find(({ fault }) => fault)?.fault,
    notes: distinct(parts.map(({ notes }) => notes)),
    warnings: distinct(parts.map(({ warnings }) => warnings)),
  };
}

/** The header of several rows that these rows start with, if they have one. */
export function stackedHeader(
  head: readonly Row[],
  mapping: Mapping,
  recognise: Recognise,
): Candidate | undefined {
  const grid = gridOf(head, mapping);
  if (!grid) return undefined;
  const { fields } = grid;
  const isLabelled = (row: Row) => Number(SYMBOL_LABEL.test(labelOf(row)));
  const rivals = grid.above.filter((row) => row !== fields).reverse();
  for (const symbols of rivals.sort((a, b) => isLabelled(b) - isLabelled(a))) {
    const headings = headingsOf(grid, symbols);
    // A row of data with a mistyped date must not vanish into the header.
    const hidesData = rivals.some(
      (row) => row !== symbols && row.number > fields.number && row.cells.some(isNumber),
    );
    if (!headings || hidesData) continue;
    const firstRow = Math.min(fields.number, symbols.number);
    if (namesSeveral(headings)) return { ...ofSeveral(grid, headings, recognise), firstRow };
    const [only, other] = new Set(headings.map(({ symbol }) => symbol));
    // Older versions of pandas label no row but the last, which has only the name of the dates.
    const last = grid.above.at(-1)?.cells.join('') ?? '';
    const isNamed =
      securityIn(symbols) !== undefined || (symbols.number > fields.number && isDateHeader(last));
    if (other !== undefined || grid.dates.length > 1 || !isNamed) continue;
    const candidate = recognise(oneRowOf(grid, headings), grid.data);
    if (candidate?.kind === 'observations') return { ...candidate, firstRow, security: only };
  }
  return undefined;
}
