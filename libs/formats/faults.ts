import { type Fault, FaultsError, InputError, plural } from '#values';

export const MAX_LISTED_FAULTS = 100;
const MAX_QUOTED_LENGTH = 60;

/** A fault in a table. Rows count from the top of the file, as an editor or spreadsheet shows them. */
export interface CellFault extends Fault {
  readonly row: number;
  readonly column?: string;
  readonly value?: string;
}

/** A file that is no table of data at all, as opposed to one with faults. */
export class NotATableError extends InputError {}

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
