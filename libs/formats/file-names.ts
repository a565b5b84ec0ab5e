import { InputError } from '#values';
import { NotATableError } from './faults.js';

// Which files of a folder or a ZIP are read. One rule serves `calc`, `import` and archives.

const DATA_FILE = /\.((csv|tsv|tab|psv|txt|xlsx?|json|jsonl|ndjson)(\.gz)?|zip)$/i;

/** Hidden files and folders, and the locks that office programs leave beside a document. */
export const isHiddenName = (name: string): boolean => /^(\.|~\$|__MACOSX$)/.test(name);

export const isDataName = (name: string): boolean => DATA_FILE.test(name);

/** Such a file may be notes or settings, and is passed over if it turns out to hold no table. */
export const mayHoldNoTable = (name: string): boolean => /\.(txt|json|zip)$/i.test(name);

/** A file with a header and nothing under it. A line of prose can look like one. */
export class NoRowsError extends InputError {}

export const isNoTable = (error: unknown): boolean =>
  error instanceof NotATableError || error instanceof NoRowsError;

/** The warning for a file that is not read. */
export const passedOver = (name: string): string =>
  /\.parquet$/i.test(name)
    ? `${name} is a Parquet file, and was passed over. Save it as CSV or XLSX.`
    : `${name} is not a table of data, and was passed over`;
