import type { DateOrder, DecimalMark } from './options.js';

export const FILE_KINDS = [
  'observations',
  'wide-table',
  'actions',
  'rebalance',
  'instruments',
  'ticks',
  'option-quotes',
  'option-chain',
  'calendar-days',
  'rulings',
  'attributes',
  'levels',
] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const FILE_FORMATS = ['text', 'xlsx', 'json', 'zip'] as const;

/** How a file was understood, as plain JSON. */
export interface ReadSummary {
  readonly kind: FileKind | 'archive';
  readonly format: (typeof FILE_FORMATS)[number];
  /** Rows of data: not the header, titles, blank rows or footers. */
  readonly rows: number;
  readonly encoding?: string | undefined;
  readonly separator?: string | undefined;
  readonly sheet?: string | undefined;
  readonly columns: {
    /** `as` is our name for the column, or in a wide table its symbol. */
    readonly recognised: readonly { readonly header: string; readonly as: string }[];
    readonly ignored: readonly string[];
  };
  /** The symbols that no column gives: a wide table's, or the one of a file of one series. */
  readonly symbols?: readonly string[] | undefined;
  /** Present only if a cell needed it. */
  readonly dateOrder?: DateOrder | undefined;
  readonly decimalMark?: DecimalMark | undefined;
  /** What was rescaled or left out. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** Of an archive, whose own rows, columns and warnings are those of all its files. */
  readonly files?: readonly ArchivedFile[] | undefined;
}

export interface ArchivedFile extends Omit<ReadSummary, 'warnings' | 'files'> {
  /** Its path in the archive. */
  readonly name: string;
}
