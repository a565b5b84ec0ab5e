import type { CalendarDate, Decimal } from '#values';

/** The first five put a candidate in, and the others leave it out. */
export const SELECTION_REASONS = [
  'included',
  'eligible',
  'rank',
  'buffer',
  'vacancy',
  'screen',
  'unranked',
  'outranked',
  'no-weight',
] as const;
export type SelectionReason = (typeof SELECTION_REASONS)[number];

export const SELECTION_OUTCOMES = ['added', 'kept', 'dropped', 'out'] as const;

export interface SelectionEntry {
  readonly symbol: string;
  /** From 1. Only a candidate that passes the screens and has the figure is ranked. */
  readonly rank: number | null;
  /** The figure by which it is ranked. */
  readonly value: Decimal | null;
  /** Compared with the basket that the review replaces. */
  readonly outcome: (typeof SELECTION_OUTCOMES)[number];
  readonly weight: Decimal | null;
  readonly reason: SelectionReason;
  /** The reason in a sentence, with its figures. */
  readonly explanation: string;
}

/** Why each candidate of a review is in or out: by rank, then the other members, then the rest. */
export interface SelectionList {
  readonly determination: CalendarDate;
  readonly rankBy: string | null;
  readonly candidates: readonly SelectionEntry[];
}
