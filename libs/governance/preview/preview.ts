import type { CalendarDate } from '#values';
import type { IndexChanges } from '../kinds/rule-changes.js';

/** Named by the proposal, reading an index that is, or holding the security that it is about. */
export const IMPACT_ROLES = ['named', 'dependent', 'holder'] as const;

/** Null where the index cannot be calculated, or has no such figure. */
export interface BeforeAndAfter {
  readonly before: string | null;
  readonly after: string | null;
}

export interface LevelImpact extends BeforeAndAfter {
  readonly date: CalendarDate;
  readonly impactBps: string | null;
  readonly isPublished: boolean;
  readonly isCarried: boolean;
}

export interface IndexImpact {
  readonly index: string;
  readonly role: (typeof IMPACT_ROLES)[number];
  readonly committee: string;
  readonly levels: readonly LevelImpact[];
  /** The signed impact that is largest in size. */
  readonly maxImpactBps: string | null;
  /** The day at whose close, after any rebalance, the weights and the divisor stand. */
  readonly date: CalendarDate;
  readonly weights: readonly (BeforeAndAfter & { readonly symbol: string })[];
  readonly divisor: BeforeAndAfter;
  /** What the index would still wait for, besides the prices that are carried. */
  readonly waitsFor: readonly string[];
  /** Why it cannot be calculated without the decision, and with it. */
  readonly problems: BeforeAndAfter;
}

export interface Preview {
  readonly headline: string;
  readonly summary: string;
  /** Of a change of parameters or settings. */
  readonly changes?: readonly IndexChanges[] | undefined;
  readonly effectiveDate: CalendarDate;
  /** All that an approval would record. */
  readonly effects: readonly string[];
  /** The named indices whose published levels it would calculate again. */
  readonly restates: readonly string[];
  readonly indices: readonly IndexImpact[];
  readonly notes: readonly string[];
}
