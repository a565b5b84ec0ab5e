import { InputError } from '#values';
import { asDate, Refusal } from './entry.js';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a user can tell the reader that a file does not say for itself. */
export interface ReadOptions {
  /** For a file of one series. The default is the file's name. */
  readonly symbol?: string | undefined;
  /** For a rebalance file without an index column. */
  readonly index?: string | undefined;
  /** `YYYY-MM-DD`, for a rebalance file without a date column. */
  readonly date?: string | undefined;
  /** ISO 8601 with an offset, for an option chain. */
  readonly time?: string | undefined;
  readonly dateOrder?: DateOrder | undefined;
  readonly decimalMark?: DecimalMark | undefined;
  /** Each is `FIELD=HEADER`, and reads that header as that field if the file has it. */
  readonly column?: readonly string[] | undefined;
  /**
   * Each is `HEADER=VALUE`, and keeps only those rows if the file has that header. Several values for
   * one header are alternatives.
   */
  readonly where?: readonly string[] | undefined;
  /**
   * For options that were given for many files at once. `dateOrder` and `decimalMark` then apply only
   * where the file itself cannot tell, and `column` and `where` need not find anything in it.
   */
  readonly onlyIfAmbiguous?: boolean | undefined;
  /** The name of a workbook's sheet. */
  readonly sheet?: string | undefined;
  /** For text with no byte-order mark that is not UTF-8. */
  readonly encoding?: string | undefined;
  /** Leaves out the cash lines of a fund's holdings, and scales the other weights to sum to 1. */
  readonly rescale?: boolean | undefined;
}

/** Names an option for a message, both as the command's flag and as the API's query option. */
export function optionName(name: keyof ReadOptions, value?: string): string {
  const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const inQuery = value?.includes('=') ? encodeURIComponent(value) : (value ?? 'true');
  const word = value?.includes(' ') ? `"${value}"` : value;
  return `${word ? `${flag} ${word}` : flag} (over REST, ${name}=${inQuery})`;
}

/** Options come from a query string as well as from typed code. */
export function checkOptions({ date, dateOrder, decimalMark }: ReadOptions): void {
  const day = date === undefined ? undefined : asDate(date);
  if (day instanceof Refusal) throw new InputError(`the date option ${day.cause}`);
  if (dateOrder !== undefined && !DATE_ORDERS.includes(dateOrder)) {
    throw new InputError(`the date order must be one of ${DATE_ORDERS.join(', ')}`);
  }
  if (decimalMark !== undefined && !DECIMAL_MARKS.includes(decimalMark)) {
    throw new InputError('the decimal mark must be a point or a comma');
  }
}
