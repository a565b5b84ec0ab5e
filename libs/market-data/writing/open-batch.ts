import type { Transaction } from '#platform';
import { plural } from '#values';
import { ChangeLog } from '../changes.js';
import type { DayRange } from './day-range.js';
import { Footprint } from './footprint.js';

export const MAX_LISTED_CORRECTIONS = 100;
export const MAX_LISTED_WARNINGS = 100;

export interface Correction {
  readonly fact: string;
  /** Null where there was no value, or is none now. */
  readonly old: string | null;
  readonly new: string | null;
}

/** A batch that is being written, and what has come of it so far. */
export class OpenBatch {
  readonly counts = { added: 0, unchanged: 0, corrected: 0, withdrawn: 0, held: 0 };
  readonly corrections: Correction[] = [];
  readonly changes = new ChangeLog();
  readonly footprint = new Footprint();
  /** Each series that the batch's writers have met, with the days that they wrote. */
  readonly series: { readonly id: number; readonly written: DayRange }[] = [];
  /** Those of reading its file, which come first. */
  readonly fileWarnings: string[] = [];
  private readonly listedWarnings: string[] = [];
  private unlistedWarnings = 0;

  constructor(
    readonly tx: Transaction,
    readonly batch: number,
    /** The latest batch when this one began. */
    readonly previous: number,
  ) {}

  get warnings(): string[] {
    const rest = this.unlistedWarnings > 0 ? [plural(this.unlistedWarnings, 'more warning')] : [];
    return [...this.fileWarnings, ...this.listedWarnings, ...rest];
  }

  warn(warning: string): void {
    if (this.listedWarnings.length < MAX_LISTED_WARNINGS) this.listedWarnings.push(warning);
    else this.unlistedWarnings++;
  }

  /** Counts a correction, and describes it only if it will be listed. */
  correct(count: 'corrected' | 'withdrawn', describe: () => Correction): void {
    this.counts[count]++;
    if (this.corrections.length < MAX_LISTED_CORRECTIONS) this.corrections.push(describe());
  }
}
