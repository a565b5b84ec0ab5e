import { type CalendarDate, Decimal, ZERO } from '#values';
import { returns } from '../statistics/series.js';
import { type Asset, ASSETS, type Today } from './parameters.js';

export const RETURN_DAYS = 200;
export const AVERAGE_RANK_DAYS = 5;
/** Behind both other assets and cash. */
export const LOWEST_RANK = 4;

/** Step 2A. */
export function longReturn(day: Today, asset: Asset, date: CalendarDate): Decimal {
  return returns(day, day.parameters[asset], RETURN_DAYS).on(date);
}

/** Step 2B: 1 and the number of strictly higher returns, with cash at zero. */
export function rank(day: Today, asset: Asset, date: CalendarDate): number {
  const own = longReturn(day, asset, date);
  const all = [ZERO, ...ASSETS.map((each) => longReturn(day, each, date))];
  return 1 + all.filter((other) => other.gt(own)).length;
}

/** Step 2C. */
export function averageRank(day: Today, asset: Asset, date: CalendarDate): Decimal {
  const days = day.calendar.businessDays(day.calendar.shift(date, 1 - AVERAGE_RANK_DAYS), date);
  return Decimal.sum(...days.map((each) => rank(day, asset, each))).div(AVERAGE_RANK_DAYS);
}
