import { type Fault, FaultsError, InputError, plural } from '#values';

export const MAX_LISTED_FAULTS = 100;
const MAX_QUOTED_LENGTH = 60;

/** A fault in a table. Rows count from the top of the file, as an editor or spreadsheet shows them. */
export interface CellFault extends Fault {
  readonly row: number;
  readonly column?: string;
  readonly value?: string;
}

/** What a person needs in order to say which column is which. */
export interface UnknownLayout {
  /** The fields that are needed and were not found. */
  readonly missing: readonly string[];
  /** The headers that were not understood. */
  readonly unplaced: readonly string[];
  /** Every column in order, with the field that it was taken for. */
  readonly columns: readonly { readonly header: string; readonly field?: string | undefined }[];
  /** The first rows under the header. */
  readonly rows: readonly (readonly string[])[];
}

/** A file whose columns are not understood. */
export class LayoutError extends InputError {
  constructor(
    message: string,
    readonly layout?: UnknownLayout,
  ) {
    super(message);
  }
}

/** A file with no header of any known kind, which may be no table of data at all. */
export class NotATableError extends LayoutError {}

/** A user's text made safe for one line of a terminal or log. */
export function excerpt(text: string): string {
  const short = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return short.replace(/\p{Cc}/gu, ' ');
}

export const quoted = (text: string): string => `"${excerpt(text)}"`;

/** Keeps the first faults of one file, and counts them all. */
export class FaultList {
  total = 0;
  private readonly listed: CellFault[] = [];

  constructor(private readonly fileName: string) {}

  add(row: number, cause: string, column?: string, value?: string): void {
    this.total++;
    if (this.listed.length === MAX_LISTED_FAULTS) return;
    const place = `${this.fileName}, row ${row}${column ? `, column ${excerpt(column)}` : ''}`;
    const cell = { ...(column && { column }), ...(value && { value: excerpt(value) }) };
    this.listed.push({ place, row, ...cell, cause });
  }

  /** For a fault that is known to come after a full list of others. */
  addUnlisted(): void {
    this.total++;
  }

  throwIfAny(): void {
    if (this.total === 0) return;
    const faults = this.listed.toSorted((a, b) => a.row - b.row);
    const summary = `${this.fileName} has ${plural(this.total, 'fault')}, so none of it was used:`;
    throw new FaultsError(summary, faults, this.total);
  }
}
