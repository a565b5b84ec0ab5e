import type { CalendarDate } from '#values';
import type { History } from './periods.js';

// These figures describe published levels and settle nothing, so they may use binary floats.

const DAYS_A_YEAR = 252;

/** There is no return from a level of zero or less, so such a day gives NaN. */
export function dailyReturnsOf(levels: History): number[] {
  const values = levels.map(({ level }) => Number(level));
  return values.slice(1).map((value, at) => {
    const before = values[at] ?? NaN;
    return before > 0 ? value / before - 1 : NaN;
  });
}

const meanOf = (values: readonly number[]) =>
  values.reduce((total, each) => total + each, 0) / values.length;

/** The sample covariance of two lists of the same length. It is NaN of fewer than two pairs. */
export function covarianceOf(a: readonly number[], b: readonly number[]): number {
  if (a.length < 2) return NaN;
  const meanA = meanOf(a);
  const meanB = meanOf(b);
  const products = a.map((each, at) => (each - meanA) * ((b[at] ?? NaN) - meanB));
  return (meanOf(products) * a.length) / (a.length - 1);
}

/** The sample deviation of daily returns, over a year of 252 days. */
export function volatilityOf(returns: readonly number[]): number {
  const known = returns.filter(Number.isFinite);
  return Math.sqrt(covarianceOf(known, known) * DAYS_A_YEAR);
}

/** Each day's fall from the highest level so far, which is zero or less. */
export function drawdownsOf(levels: History): { date: CalendarDate; value: number }[] {
  let peak = 0;
  return levels.map(({ date, level }) => {
    peak = Math.max(peak, Number(level));
    return { date, value: peak > 0 ? Number(level) / peak - 1 : 0 };
  });
}

export interface Drawdown {
  readonly depth: number;
  readonly peak: CalendarDate;
  readonly trough: CalendarDate;
  /** The first day back at the peak's level, if there has been one. */
  readonly recovery: CalendarDate | null;
}

/** None if the level has never fallen. */
export function maximumDrawdownOf(levels: History): Drawdown | undefined {
  const drawdowns = drawdownsOf(levels);
  const depth = drawdowns.reduce((least, { value }) => Math.min(least, value), 0);
  const trough = drawdowns.find(({ value }) => value === depth)?.date;
  if (!trough) return undefined;
  const peaks = drawdowns.filter(({ value }) => value === 0).map(({ date }) => date);
  const peak = peaks.findLast((date) => date < trough);
  return peak && { depth, peak, trough, recovery: peaks.find((date) => date > trough) ?? null };
}
