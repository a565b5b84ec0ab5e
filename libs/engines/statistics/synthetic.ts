import type { z } from 'zod';
import { type CalendarDate, type Decimal, InputError, toText } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import type { Ago, LookBack } from '../strategy/look-back.js';
import { returns, simpleReturn } from './series.js';

// Versa appendix III: highs and lows for a series that has only closes, from one that has all three.

export const syntheticField = field.group({
  base: field.series,
  before: field.date,
  window: field.days(2).default(252),
});
type Synthetic = z.output<typeof syntheticField>;

export type Side = 'high' | 'low';

/** Equations 1 and 2, with the base's return from its close to its extreme (4 and 5). */
export function syntheticExtreme(
  day: Day<unknown>,
  series: string,
  synthetic: Synthetic,
  date: CalendarDate,
  side: Side,
): Decimal {
  const { base } = synthetic;
  const baseReturn = simpleReturn(day.series.level(base, date, side), day.series.level(base, date));
  const move = baseReturn.times(beta(day, series, synthetic, date));
  const extreme = day.series.level(series, date).times(move.plus(1));
  if (extreme.gt(0)) return extreme;
  throw new InputError(
    `the synthetic ${side} of ${series} on ${date} is ${toText(extreme, 4)}, and must be above ` +
      `zero. Check the ${side} and the closes of ${base}.`,
  );
}

/** Equation 7. */
function beta(day: Day<unknown>, series: string, { base, window }: Synthetic, date: CalendarDate) {
  const baseReturns = returns(day, base);
  const variance = baseReturns.variance(date, window);
  if (variance.gt(0))
    return returns(day, series).covariance(baseReturns, date, window).div(variance);
  throw new InputError(
    `the ${window} returns of ${base} through ${date} do not vary, so ${series} has no beta to it`,
  );
}

/** What the synthetic high and low of `ago(0)` read. */
export function syntheticLookBack(
  series: string,
  { base, window }: Synthetic,
  ago: Ago,
): LookBack[] {
  return [
    { series, from: ago(window), isLevel: true },
    { series: base, from: ago(window), isLevel: true },
    { series: base, field: 'high', from: ago(0), isLevel: true },
    { series: base, field: 'low', from: ago(0), isLevel: true },
  ];
}
