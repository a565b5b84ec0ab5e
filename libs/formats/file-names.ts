import { InputError } from '#values';
import { LayoutError, NotATableError } from './faults.js';

// Which files of a folder or a ZIP are read. One rule serves `calc`, `import` and archives.

const DATA_FILE = /\.((csv|tsv|tab|psv|txt|xlsx?|json|jsonl|ndjson)(\.gz)?|zip)$/i;

/** Hidden files and folders, and the locks that office programs leave beside a document. */
export const isHiddenName = (name: string): boolean => /^(\.|~\$|__MACOSX$)/.test(name);

export const isDataName = (name: string): boolean => DATA_FILE.test(name);

/** A file that is not read, though its name suggests data, and so is worth a warning. */
export const mayBeData = (name: string): boolean =>
  !isDataName(name) &&
  /\.(parquet|feather|arrow|ods|xls[bm]|dat|xml|gz|tgz|tar|bz2|xz|zst|7z|rar)$/i.test(name);

/** Such a file may be notes or settings, and is passed over if it turns out to hold no table. */
export const mayHoldNoTable = (name: string): boolean => /\.(txt|json|zip)$/i.test(name);

/** A file with a header and nothing under it. A line of prose can look like one. */
export class NoRowsError extends InputError {}

export const isNoTable = (error: unknown): boolean =>
  error instanceof NotATableError || error instanceof NoRowsError;

/** The warning for a file that is not read. `refusal` says what is wrong with its columns. */
export function passedOver(name: string, refusal?: string): string {
  if (refusal) return `${name} has no known layout, and was passed over: ${refusal}`;
  if (/\.parquet$/i.test(name)) {
    return `${name} is a Parquet file, and was passed over. Save it as CSV or XLSX.`;
  }
  if (!mayBeData(name)) return `${name} is not a table of data, and was passed over`;
  return `${name} is not named as a CSV, XLSX, JSON or ZIP file, and was passed over`;
}

/** The warning for a file that `isNoTable`. */
export function passedOverFor(name: string, error: unknown): string {
  return passedOver(name, error instanceof LayoutError && error.layout ? error.message : undefined);
}
