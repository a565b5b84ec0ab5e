import type { Definition } from '#engines';
import { type CalendarDate, Decimal, decimal, toText, ZERO } from '#values';

export const BPS = 10_000;
export const BPS_DECIMALS = 4;

/** Weights that differ by no more than this are the same weights, and such a move is no jump. */
export const NOISE_BPS = 1;

export type PolicyVerdict = 'below-threshold' | 'published' | 'awaiting-committee';

export interface DayChange {
  readonly date: CalendarDate;
  /** Either is null on a day that a change of calendar adds or removes. */
  readonly published: string | null;
  readonly recalculated: string | null;
  readonly changeBps: string | null;
}

export interface Impact {
  /** Those whose level, holdings, divisor or state differ. */
  readonly days: readonly DayChange[];
  /** The first day whose level changes, or if none does, the first of `days`. */
  readonly firstDate: CalendarDate | null;
  /** The largest change of any published level. */
  readonly impactBps: string;
}

interface Weighted {
  readonly symbol: string;
  readonly weight: string;
}

export function dayChangeOf(date: CalendarDate, published?: string, recalculated?: string) {
  const changeBps = bpsBetween(published, recalculated);
  return { date, published: published ?? null, recalculated: recalculated ?? null, changeBps };
}

/** Rounded away from zero, so that no change reads as none, and none over a threshold as at it. */
export function bpsBetween(before?: string | null, after?: string | null): string | null {
  if (!before || !after) return null;
  const change = decimal(after).minus(before);
  if (change.isZero()) return '0';
  // A level of zero gives no ratio. Any move from it counts as a whole one.
  const base = decimal(before).isZero() ? change : decimal(before);
  return toText(change.times(BPS).div(base.abs()).toDecimalPlaces(BPS_DECIMALS, Decimal.ROUND_UP));
}

export function impactOf(days: readonly DayChange[]): Impact {
  const first = days.find(({ changeBps }) => changeBps !== '0') ?? days[0];
  const impactBps = toText(largest(days.map(({ changeBps }) => decimal(changeBps ?? 0))));
  return { days, firstDate: first?.date ?? null, impactBps };
}

/** The largest change of any one weight. */
export function weightShiftBps(before: readonly Weighted[], after: readonly Weighted[]): Decimal {
  return largest(weightShifts(before, after)).times(BPS);
}

/** The size of the change in each weight. */
export function weightShifts(before: readonly Weighted[], after: readonly Weighted[]): Decimal[] {
  const shifts = new Map(before.map(({ symbol, weight }) => [symbol, decimal(weight)]));
  for (const { symbol, weight } of after) {
    shifts.set(symbol, (shifts.get(symbol) ?? ZERO).minus(weight));
  }
  return [...shifts.values()].map((shift) => shift.abs());
}

const largest = (values: readonly Decimal[]) =>
  values.reduce((most, each) => Decimal.max(most, each.abs()), ZERO);

export interface Case {
  readonly impact: Impact;
  /** How far the weights of a rebalance that no level shows yet are out. */
  readonly comingShiftBps: Decimal;
  /** Whether it changes the members of a family, whose indices could otherwise be judged apart. */
  readonly changesFamilyMembers: boolean;
  /** What it would do to the levels to come. Null if that cannot be measured. */
  readonly laterImpactBps: string | null;
  /** Business days since the first affected day. */
  readonly ageDays: number;
  readonly lacksApproval: boolean;
  /** Whether only the committee may restate it, however recent it is. */
  readonly isReserved: boolean;
  /** Whether a committee has ordered or approved it. */
  readonly isDecided: boolean;
}

/** What an index's correction policy makes of an error. */
export function policyVerdictOf(policy: Definition['corrections'], error: Case): PolicyVerdict {
  const { thresholdBps, windowDays = Infinity } = policy;
  const { days, impactBps } = error.impact;
  if (days.length === 0) return 'below-threshold';
  if (error.lacksApproval) return 'awaiting-committee';
  if (error.isDecided) return 'published';
  const isMaterial =
    thresholdBps.lt(impactBps) ||
    days.some(({ changeBps }) => changeBps === null) ||
    error.changesFamilyMembers ||
    error.laterImpactBps === null ||
    thresholdBps.lt(error.laterImpactBps) ||
    error.comingShiftBps.gt(Decimal.max(thresholdBps, NOISE_BPS));
  if (!isMaterial) return 'below-threshold';
  return error.ageDays <= windowDays && !error.isReserved ? 'published' : 'awaiting-committee';
}
