import { closingBasketOf } from '#calculation';
import type { CalculatedDay } from '#engines';
import { Decimal, decimal, sum, toText, ZERO } from '#values';
import { BPS, BPS_DECIMALS, bpsBetween, NOISE_BPS, weightShifts } from './impact.js';

/** Wrong weights cost nothing until prices move. They are judged on a move of this size in each. */
const STRESS_MOVE = new Decimal('0.1');

/** A move back to the right level that is larger than this is no ordinary error healing. */
const MAX_HEALING_BPS = 1000;

/** The share of an error that healing may leave, because the index traded at the wrong price. */
const MAX_LEFT_OVER = new Decimal('0.2');

interface Setting {
  readonly thresholdBps: Decimal;
  /** The error of the level before the latest. */
  readonly errorBeforeBps: string;
  /** Those of all the levels that are wrong. */
  readonly errorsBps: readonly string[];
}

/** An index's latest day, and the days that would follow it if no price changed. */
export interface Projection {
  readonly latest: CalculatedDay;
  /** Oldest first. None if the next day cannot be calculated. */
  readonly days: readonly CalculatedDay[];
}

/** What an error would do to the levels to come, if the index went on from its published state. */
export interface LaterImpact {
  /** The larger of the error with unchanged prices and `weightsBps`. Null if it cannot be measured. */
  readonly impactBps: string | null;
  /** The error after a stress move in each holding whose weight is wrong. */
  readonly weightsBps: Decimal;
  /** Whether the published state no longer fits the data, so that the next level would jump. */
  readonly wouldJump: boolean;
  /** The size of that jump, if it is known. */
  readonly jumpBps: string | null;
}

export const NO_LATER_IMPACT: LaterImpact = {
  impactBps: '0',
  weightsBps: ZERO,
  wouldJump: false,
  jumpBps: null,
};

/** A state from which no next day follows is taken to be unfit. */
const UNMEASURED: LaterImpact = { ...NO_LATER_IMPACT, impactBps: null, wouldJump: true };

/** Both projections read the corrected data. One starts from the published state, and one does not. */
export function laterImpactOf(
  published: Projection,
  corrected: Projection,
  setting: Setting,
): LaterImpact {
  const next = dayOfBoth(published, corrected, 0);
  const last = dayOfBoth(
    published,
    corrected,
    Math.min(published.days.length, corrected.days.length) - 1,
  );
  if (!next || !last) return UNMEASURED;
  const weightsBps = Decimal.max(...[next, last].map(stressedBps));
  const errors = [next, last].map((day) => sizeOf(day.published.level, day.corrected.level));
  const impactBps = Decimal.max(weightsBps, ...errors);
  const jumpBps = jumpOf(
    { published: published.latest, corrected: corrected.latest },
    next,
    setting,
  );
  return { impactBps: toText(impactBps), weightsBps, wouldJump: jumpBps !== null, jumpBps };
}

interface Pair {
  readonly published: CalculatedDay;
  readonly corrected: CalculatedDay;
}

function dayOfBoth(a: Projection, b: Projection, position: number): Pair | undefined {
  const published = a.days[position];
  const corrected = b.days[position];
  return published && corrected && { published, corrected };
}

function stressedBps({ published, corrected }: Pair): Decimal {
  const shifts = weightShifts(
    closingBasketOf(published).holdings,
    closingBasketOf(corrected).holdings,
  );
  if (shifts.every((shift) => shift.times(BPS).lte(NOISE_BPS))) return ZERO;
  return sum(shifts).times(STRESS_MOVE).times(BPS).toDecimalPlaces(BPS_DECIMALS);
}

/**
 * How far the next level would be from the one that the corrected return gives, if that is a jump.
 * It is none if it heals an error: one within the threshold, or an ordinary one of the latest day alone.
 */
function jumpOf(
  latest: Pair,
  next: Pair,
  { thresholdBps, errorBeforeBps, errorsBps }: Setting,
): string | null {
  const exact = (day: CalculatedDay) => day.report().unroundedLevel;
  const errorOf = (day: Pair) =>
    decimal(bpsBetween(exact(day.published), exact(day.corrected)) ?? 0);
  if (decimal(exact(latest.corrected)).isZero()) return null;
  const growth = decimal(exact(next.corrected)).div(exact(latest.corrected));
  const expected = toText(growth.times(exact(latest.published)));
  const move = sizeOf(expected, exact(next.published));
  if (move.lte(NOISE_BPS)) return null;
  const isCloser = errorOf(next).abs().lt(errorOf(latest).abs());
  const returnsTo = (errorBps: string) =>
    errorOf(next).minus(errorBps).abs().lte(move.times(MAX_LEFT_OVER));
  // A change of units may happen to offset a part of some other error, and that is no healing.
  const heals = isCloser && ['0', ...errorsBps].some(returnsTo);
  const isSmall = heals && move.lte(thresholdBps.plus(NOISE_BPS));
  const undoesLatestDay = move.lte(MAX_HEALING_BPS) && returnsTo(errorBeforeBps);
  return isSmall || undoesLatestDay ? null : bpsBetween(expected, exact(next.published));
}

export function sizeOf(before: string, after: string): Decimal {
  return decimal(bpsBetween(before, after) ?? 0).abs();
}
