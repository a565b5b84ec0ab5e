import type { z } from 'zod';
import type { CalendarDate } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { Daily } from '../statistics/daily.js';
import { rates, spreads } from '../statistics/series.js';

// The signals of Versa section 2, which read the yield curve.

export const YIELD_SIGNAL_TYPES = ['yield-momentum', 'curve-momentum'] as const;

export const yieldSignalField = field.group({
  type: field.oneOf(YIELD_SIGNAL_TYPES),
  days: field.days(1),
  lookback: field.days(1),
  sigmaWindow: field.days(2),
});
type YieldSignal = z.output<typeof yieldSignalField>;

interface Curve {
  readonly longYield: string;
  readonly shortYield: string;
}

/** A signal's value, 1 or −1, with the figures that decided it. */
export function yieldSignal(
  day: Day<unknown>,
  { longYield, shortYield }: Curve,
  signal: YieldSignal,
  date: CalendarDate,
) {
  return signal.type === 'yield-momentum'
    ? yieldMomentum(momentum(day, rates(day, longYield), signal, date))
    : curveMomentum(momentum(day, spreads(day, longYield, shortYield), signal, date));
}

/** How many business days before its own a signal reads. */
export function yieldSignalDays({ days, lookback, sigmaWindow }: YieldSignal): number {
  return sigmaWindow - 1 + days + lookback - 1;
}

type Momentum = ReturnType<typeof momentum>;

/** Equation 12: yields are rising unusually fast. */
function yieldMomentum(terms: Momentum) {
  return { ...terms, value: terms.change.gt(terms.sigma) ? -1 : 1 };
}

/** Equation 16: the curve is flattening unusually fast. */
function curveMomentum(terms: Momentum) {
  return { ...terms, value: terms.change.lt(terms.sigma.neg()) ? -1 : 1 };
}

/** Equations 13 to 15, and 17 to 19: a moving average, its change, and the change's deviation. */
function momentum(day: Day<unknown>, figures: Daily, signal: YieldSignal, date: CalendarDate) {
  const { type, days, lookback, sigmaWindow } = signal;
  const name = `${days}-day change in the ${lookback}-day mean of ${figures.name}`;
  const changes = new Daily(day, name, (each) => {
    const earlier = figures.mean(day.calendar.shift(each, -days), lookback);
    return figures.mean(each, lookback).minus(earlier);
  });
  return {
    type,
    sigma: changes.standardDeviation(date, sigmaWindow),
    change: changes.on(date),
    movingAverage: figures.mean(date, lookback),
  };
}
