import { Decimal } from '#values';
import type { Day } from '../day/day.js';
import { Daily } from './daily.js';

export const TRADING_DAYS_A_YEAR = 252;
const ANNUALISING_FACTOR = new Decimal(TRADING_DAYS_A_YEAR).sqrt();

/** `√(252 × variance)` */
export function volatilityOfVariance(dailyVariance: Decimal): Decimal {
  return dailyVariance.times(TRADING_DAYS_A_YEAR).sqrt();
}

/** `√(252 × ln(a / b)²)` */
export function volatilityOfMove(a: Decimal, b: Decimal): Decimal {
  return logReturn(a, b).abs().times(ANNUALISING_FACTOR);
}

/** `min(cap, target / volatility)`. A market that does not move gets the cap. */
export function cappedExposure(target: Decimal, volatility: Decimal, cap: Decimal): Decimal {
  return volatility.isZero() ? cap : Decimal.min(cap, target.div(volatility));
}

export function simpleReturn(price: Decimal, earlier: Decimal): Decimal {
  return price.div(earlier).minus(1);
}

export function logReturn(price: Decimal, earlier: Decimal): Decimal {
  return price.div(earlier).ln();
}

export function levels(day: Day<unknown>, series: string): Daily {
  return new Daily(day, `level of ${series}`, (date) => day.series.level(series, date));
}

/** A rate or yield, in percent. */
export function rates(day: Day<unknown>, series: string): Daily {
  return new Daily(day, `rate of ${series}`, (date) => day.series.value(series, date));
}

/** The slope of a yield curve, in percentage points. */
export function spreads(day: Day<unknown>, long: string, short: string): Daily {
  return new Daily(day, `spread of ${long} over ${short}`, (date) =>
    day.series.value(long, date).minus(day.series.value(short, date)),
  );
}

/** Each day's return since `days` business days before it. */
export function returns(day: Day<unknown>, series: string, days = 1): Daily {
  const level = levels(day, series);
  return new Daily(day, `${days}-day return of ${series}`, (date) =>
    simpleReturn(level.on(date), level.on(day.calendar.shift(date, -days))),
  );
}

export function logReturns(day: Day<unknown>, series: string): Daily {
  const level = levels(day, series);
  return new Daily(day, `log return of ${series}`, (date) =>
    logReturn(level.on(date), level.on(day.calendar.previous(date))),
  );
}
