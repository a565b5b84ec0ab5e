import { writtenDate } from '../cells/dates.js';
import type { Row } from '../tables/table.js';
import type { FileKind } from '../summary.js';

/**
 * The numeric types differ in the signs that they take: a `quote` may be a rate in percent, a
 * `count` may be 1.2M, and in a `fraction` or `ratio` 5% is 0.05.
 */
export type ColumnType = 'text' | 'date' | 'number' | 'quote' | 'count' | 'fraction' | 'ratio';

/** Turns a vendor's value into ours, or into none. The note is for a value that it changed. */
export interface Conversion {
  readonly convert: (value: string) => string | undefined;
  readonly note: string;
}

export interface Column {
  readonly at: number;
  readonly header: string;
  /** Our name for it, or in a wide table its symbol. */
  readonly name: string;
  readonly type: ColumnType;
  /** Whether the header says that its fractions are written in percent. */
  readonly isPercent: boolean;
  /** Under a header of several rows, the security that the column is about. */
  readonly symbol?: string;
  readonly conversion?: Conversion | undefined;
}

/** The fields that stand beside observations, and become corporate actions. */
export const ACTION_FIELDS: readonly string[] = ['dividend', 'split'];

/** Keeps the rows that have one of these values in a column. */
export interface RowFilter {
  readonly at: number;
  readonly header: string;
  readonly values: ReadonlySet<string>;
}

/** What a header row means. */
export interface Layout {
  readonly kind: FileKind;
  readonly header: Row;
  readonly columns: readonly Column[];
  /** Where a header of several rows starts. */
  readonly firstRow?: number;
  /** The one security that the header or its title names. */
  readonly security?: string | undefined;
  /** The columns of dividends and splits that are not read, for a reason that the notes give. */
  readonly explained?: readonly Column[];
  /** Whether it has splits that the vendor's own closes are adjusted for, but not those closes. */
  readonly maySplitTwice?: boolean;
  readonly filters?: readonly RowFilter[];
  /** What a user should know about how the header was understood. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
}

/** A row that may be the header. With `missing` or a `fault`, it is one that cannot be used. */
export interface Candidate extends Layout {
  readonly score: number;
  readonly missing?: readonly string[] | undefined;
  readonly fault?: string | undefined;
}

export function columnOf({ columns }: Pick<Layout, 'columns'>, name: string): Column | undefined {
  return columns.find((column) => column.name === name);
}

export const datesOf = ({ columns }: Layout): Column[] =>
  columns.filter(({ type }) => type === 'date');

export const valuesOf = ({ columns }: Layout): Column[] =>
  columns.filter(({ type }) => type !== 'date' && type !== 'text');

/** The symbol that a column's header gives it. */
export const symbolOf = ({ kind }: Layout, column: Column): string | undefined =>
  kind === 'wide-table' ? column.name : column.symbol;

/** Names a column in a message. */
export const labelOf = ({ header, symbol }: Column): string =>
  symbol === undefined ? header : `${header} of ${symbol}`;

/** The column that tells a row of data from a title or a footer. */
export function anchorOf(layout: Layout): Column | undefined {
  const isWide = layout.kind === 'wide-table';
  const names = isWide ? [] : ['date', 'exDate', 'time', 'symbol'];
  return names.map((name) => columnOf(layout, name)).find(Boolean) ?? layout.columns[0];
}

/** Whether a row has a date where the layout has its dates. */
export function isDated(layout: Layout, row: Row): boolean {
  const anchor = anchorOf(layout);
  return anchor?.name !== 'symbol' && writtenDate(row.cells[anchor?.at ?? 0] ?? '') !== undefined;
}
