import { ZERO } from '#values';
import { yieldSignal } from '../signals/yield-signals.js';
import { rangeVolatility } from '../statistics/range-volatility.js';
import { cappedExposure } from '../statistics/series.js';
import type { Constituent, Today } from './parameters.js';

/** Equations 5 and 6, with the volatility of equation 7. */
export function weightOf(day: Today, constituent: Constituent, direction: number) {
  const range = rangeVolatility(day, constituent.series, constituent, day.date);
  const volatility = range.highLow.plus(range.lowHigh).div(2);
  const size = cappedExposure(constituent.target, volatility, constituent.maxWeight);
  const weight = isHeld(constituent, direction) ? size.times(direction) : ZERO;
  return { ...range, volatility, weight };
}

/** The condition of equation 5. A bound that is not given fails its test. */
function isHeld({ exposureCeiling, exposureFloor }: Constituent, direction: number): boolean {
  if (!exposureCeiling && !exposureFloor) return true;
  return exposureCeiling?.gt(direction) === true || exposureFloor?.lt(direction) === true;
}

/** Equations 10 and 11, for the previous day: short only when both signals say so. */
export function exposureDirection(day: Today) {
  const { direction: rule } = day.parameters;
  if (!rule) return { direction: 1 };
  const signals = rule.signals.map((signal) => yieldSignal(day, rule, signal, day.previous));
  const direction = signals.every(({ value }) => value === -1) ? -1 : 1;
  return { signalDate: day.previous, signals, direction };
}
