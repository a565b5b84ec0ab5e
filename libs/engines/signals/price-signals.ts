import { z } from 'zod';
import type { CalendarDate } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { Daily } from '../statistics/daily.js';
import { logReturns, volatilityOfVariance } from '../statistics/series.js';

// The signals of Versa section 1, which read the underlying's own levels.

const momentum = field.group({ type: z.literal('negative-momentum'), days: field.days(1) });
const volatility = field.group({
  type: z.literal('increasing-volatility'),
  lookback: field.days(1),
  averageWindow: field.days(1),
  sigmaWindow: field.days(2),
});

export const priceSignalField = field.variants('type', [momentum, volatility]);
type PriceSignal = z.output<typeof priceSignalField>;

/** Whether a signal is on, with the figures that decided it. */
export function priceSignal(
  day: Day<unknown>,
  series: string,
  signal: PriceSignal,
  date: CalendarDate,
) {
  return signal.type === 'negative-momentum'
    ? negativeMomentum(day, series, signal, date)
    : increasingVolatility(day, series, signal, date);
}

/** How many business days before its own a signal reads. */
export function priceSignalDays(signal: PriceSignal): number {
  if (signal.type === 'negative-momentum') return signal.days;
  return Math.max(signal.averageWindow, signal.sigmaWindow) - 1 + signal.lookback;
}

/** Equation 31. */
function negativeMomentum(
  day: Day<unknown>,
  series: string,
  { type, days }: z.output<typeof momentum>,
  date: CalendarDate,
) {
  const level = day.series.level(series, date);
  const earlierLevel = day.series.level(series, day.calendar.shift(date, -days));
  return { type, level, earlierLevel, isOn: level.lt(earlierLevel) };
}

/** Equation 32, with the average (34) and the standard deviation (35). */
function increasingVolatility(
  day: Day<unknown>,
  series: string,
  { type, lookback, averageWindow, sigmaWindow }: z.output<typeof volatility>,
  date: CalendarDate,
) {
  const volatilities = realisedVolatilities(day, series, lookback);
  const average = volatilities.mean(date, averageWindow);
  const sigma = volatilities.standardDeviation(date, sigmaWindow);
  const realised = volatilities.on(date);
  return { type, realised, average, sigma, isOn: realised.gt(average.plus(sigma)) };
}

/** Equation 33. */
function realisedVolatilities(day: Day<unknown>, series: string, lookback: number): Daily {
  const daily = logReturns(day, series);
  return new Daily(day, `${lookback}-day realised volatility of ${series}`, (date) =>
    volatilityOfVariance(daily.meanSquare(date, lookback)),
  );
}
