import type { Row } from '../tables/table.js';
import type { FileKind } from '../summary.js';

/**
 * The numeric types differ in the signs that they take: a `quote` may be a rate in percent, a
 * `count` may be 1.2M, and in a `fraction` or `ratio` 5% is 0.05.
 */
export type ColumnType = 'text' | 'date' | 'number' | 'quote' | 'count' | 'fraction' | 'ratio';

export interface Column {
  readonly at: number;
  readonly header: string;
  /** Our name for it, or in a wide table its symbol. */
  readonly name: string;
  readonly type: ColumnType;
  /** Whether the header says that its fractions are written in percent. */
  readonly isPercent: boolean;
}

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

/** The column that tells a row of data from a title or a footer. */
export function anchorOf(layout: Layout): Column | undefined {
  const isWide = layout.kind === 'wide-table';
  const names = isWide ? [] : ['date', 'exDate', 'time', 'symbol'];
  return names.map((name) => columnOf(layout, name)).find(Boolean) ?? layout.columns[0];
}
