import { daysBetween, type Decimal, ZERO } from '#values';
import type { Step } from '../engine.js';
import type { Gain, Move } from '../move.js';
import type { Today } from './parameters.js';
import { accruedDecrementOf, DECREMENT_DAYS_A_YEAR, type State, type Week } from './week.js';

const FORMULA = [
  'underlyingReturn = price ÷ underlyingTwap − 1',
  `accruedDecrement = decrement × days ÷ ${DECREMENT_DAYS_A_YEAR}`,
  'level = twapLevel × max(floor, 1 + leverage × underlyingReturn − accruedDecrement)',
];

/**
 * `held` is the week in which the day began. A level is measured from the last rebalance and not from
 * the day before, so the underlying's gain is what the decrement leaves of the published change.
 */
export function moveOf(day: Today, held: Week, { state: { week }, level }: Step<State>): Move {
  const priceGain = ({ underlying }: Week, points: Decimal): Gain => ({
    effect: 'price',
    instrument: day.series.instrument(underlying),
    points,
  });
  function gains(change: Decimal): Gain[] {
    const heldUntil = week.rebalancedOn === day.date ? week.twapLevel : level;
    const isFloored = heldUntil.eq(held.twapLevel.times(held.floor));
    const accrued = accruedDecrementOf(held, daysBetween(day.previous, day.date));
    const decrement = isFloored ? ZERO : held.twapLevel.times(accrued).neg();
    const afterRebalance = level.minus(heldUntil);
    return [
      priceGain(held, change.minus(afterRebalance).minus(decrement)),
      priceGain(week, afterRebalance),
      { effect: 'decrement', points: decrement },
    ];
  }
  return { formula: FORMULA, gains };
}
