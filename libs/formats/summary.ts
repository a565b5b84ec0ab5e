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

/** How a file was understood, as plain JSON. */
export interface ReadSummary {
  readonly kind: FileKind;
  readonly format: 'text' | 'xlsx' | 'json';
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
  /** Present only if a cell needed it. */
  readonly dateOrder?: DateOrder | undefined;
  readonly decimalMark?: DecimalMark | undefined;
  /** What was rescaled or left out. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}
