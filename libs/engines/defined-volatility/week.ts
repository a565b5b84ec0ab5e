import { z } from 'zod';
import { type CalendarDate, daysBetween, type Decimal, ONE } from '#values';
import { saved } from '../saved.js';

export const DECREMENT_DAYS_A_YEAR = 360;

/** What a rebalance fixes until the next one, whatever the parameters become meanwhile. */
const week = z.object({
  rebalancedOn: saved.date,
  underlying: z.string(),
  /** `Index^twap` and `Underlying^twap` of that rebalance. */
  twapLevel: saved.decimal,
  underlyingTwap: saved.decimal,
  leverage: saved.decimal,
  decrement: saved.decimal,
  floor: saved.decimal,
});
export type Week = z.output<typeof week>;

export const state = z.object({
  week,
  /** The scheduled day of a rebalance that is still waiting. */
  postponed: saved.date.nullable(),
  /** That of the latest rebalance, from version 2. It gives the pro-forma leverage. */
  impliedVolatility: saved.decimal.optional(),
});
export type State = z.output<typeof state>;

/**
 * The three level formulas of Index Construction are one: the level at a price of the underlying,
 * which is a close or the next TWAP. On the day of the rebalance itself no decrement has accrued.
 */
export function valueAt(held: Week, price: Decimal, date: CalendarDate) {
  const days = daysBetween(held.rebalancedOn, date);
  const underlyingReturn = price.div(held.underlyingTwap).minus(1);
  const accruedDecrement = accruedDecrementOf(held, days);
  const growth = ONE.plus(held.leverage.times(underlyingReturn)).minus(accruedDecrement);
  const isFloored = growth.lt(held.floor);
  const level = held.twapLevel.times(isFloored ? held.floor : growth);
  return { price, days, underlyingReturn, accruedDecrement, isFloored, level };
}

/** As a fraction of the level at the rebalance. */
export function accruedDecrementOf({ decrement }: Week, days: number): Decimal {
  return decrement.times(days).div(DECREMENT_DAYS_A_YEAR);
}

/** The units of the underlying that give the leverage at the rebalance price. */
export function unitsOf({ twapLevel, leverage, underlyingTwap }: Week): Decimal {
  return twapLevel.times(leverage).div(underlyingTwap);
}
