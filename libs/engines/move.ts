import type { Instrument } from '#facts';
import { Decimal, type Exact, type Scaled, scaledFromDecimal, scaledProduct } from '#values';
import type { Terms } from './report.js';

/** The ways in which an index gains or loses. */
export const EFFECTS = [
  'price',
  'currency',
  'dividends',
  'hedge',
  'interest',
  'costs',
  'decrement',
  'floor',
] as const;
export type Effect = (typeof EFFECTS)[number];

/** A part of one day's change of level. A loss is negative. */
export interface Gain<Points = Exact> {
  readonly effect: Effect;
  /** The holding that made it. Absent if it is the whole index's, as a fee is. */
  readonly instrument?: Instrument;
  /** In index points. */
  readonly points: Points;
}

/** Why a level differs from the one before. None of it is stored, so it may be reworded freely. */
export interface Move {
  /**
   * The rule book's equations for this day, in order, such as `level = previousLevel × (1 + interest)`.
   * They may use `+ − × ÷`, brackets, whole numbers, `max(a, b)`, `level`, and the names of terms.
   */
  readonly formula: readonly string[];
  /** What the formula names besides the report's terms. */
  readonly values?: Terms;
  /**
   * They sum to the change of level. `change` is that change as it was published, for an engine whose
   * state does not keep the previous close.
   */
  gains(change: Decimal): Gain[];
}

/** As exact integers, which add up quickly, and in the points of a history that is scaled by `factor`. */
export function scaledGains(gains: readonly Gain[], factor: Decimal | undefined): Gain<Scaled>[] {
  const times = factor && scaledFromDecimal(factor);
  return gains.map(({ effect, instrument, points }) => {
    const own = points instanceof Decimal ? scaledFromDecimal(points) : points;
    return { effect, instrument, points: times ? scaledProduct(own, times) : own };
  });
}
