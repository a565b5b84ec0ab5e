import { type CalendarDate, Decimal, earlierOf, InputError, lazy } from '#values';
import type { IndexContext } from '../day/index-context.js';
import { simpleReturn } from '../statistics/series.js';
import { lagged } from '../strategy/lags.js';
import type { BasketDays } from './days.js';
import type { Constituent, Input, Today } from './parameters.js';
import { type Priced, priceOn } from './prices.js';

/** Equation 15: every signal is 1 through this many business days after the first. */
const WARM_UP_DAYS = 252;
/** Equation 17. */
const ONE_YEAR_DAYS = 251;

/** Equation 10, for a period that is determined by today. `levels` begin with today's. */
export function targetsOf(
  day: Today,
  days: BasketDays,
  start: CalendarDate,
  levels: readonly Decimal[],
) {
  const observed = (input: Input) => days.observation(start, input);
  const level = levelOn(day, observed('level'), levels);
  const weightOf = weighting(day, observed('weight'));
  return day.parameters.constituents.map((constituent) => {
    const { price } = priceOn(day, constituent, observed('price'));
    const fx = day.fx.rate(day.series.currency(constituent.series), observed('fx'));
    const terms = weightOf(constituent);
    return { level, price, fx, ...terms, units: level.times(terms.weight).div(price.times(fx)) };
  });
}

export type Target = ReturnType<typeof targetsOf>[number];

/** The latest level on or before a day. Before the first day, that is the base value. */
function levelOn(day: Today, date: CalendarDate, levels: readonly Decimal[]): Decimal {
  const { calendar, index } = day;
  const lag = calendar.countBetween(date, day.date);
  const isKept =
    lag < levels.length || calendar.countBetween(index.startDate, day.date) < levels.length;
  if (isKept || day.engineVersion < 3) return lagged(levels, lag);
  throw new InputError(
    `the level is observed on ${date}, and only the last ${levels.length} levels are kept. ` +
      'Check the determination and observation calendars, or shorten the lags.',
  );
}

/** Equations 13 to 16: a signal is on unless its year was worse than every fixed constituent's. */
function weighting(day: Today, date: CalendarDate) {
  const fixed = day.parameters.constituents.filter((each) => each.weighting === 'fixed');
  const worstFixed = lazy(() =>
    Decimal.min(...fixed.map((each) => oneYearReturn(day, each, date))),
  );
  return (constituent: Constituent) => {
    const { weight } = constituent;
    if (constituent.weighting === 'fixed') return { weight };
    if (isWarmingUp(day.index, date)) return { signal: 1, weight };
    const own = oneYearReturn(day, constituent, date);
    const signal = own.gte(worstFixed()) ? 1 : 0;
    const returns = { oneYearReturn: own, lowestFixedReturn: worstFixed() };
    return { ...returns, signal, weight: weight.times(signal) };
  };
}

/** Equation 17. */
function oneYearReturn(day: Today, constituent: Priced, date: CalendarDate): Decimal {
  const { price } = priceOn(day, constituent, date);
  const yearAgo = day.calendar.shift(date, -ONE_YEAR_DAYS);
  return simpleReturn(price, priceOn(day, constituent, yearAgo).price);
}

function isWarmingUp({ calendar, startDate }: IndexContext, date: CalendarDate): boolean {
  return calendar.countBetween(startDate, date) <= WARM_UP_DAYS;
}

/** The earliest day whose Price is read by a period that starts on `start`. */
export function firstPriceDay(days: BasketDays, start: CalendarDate): CalendarDate {
  const { parameters, index } = days;
  const priceDay = days.observation(start, 'price');
  if (parameters.constituents.every(({ weighting }) => weighting === 'fixed')) return priceDay;
  const weightDay = days.observation(start, 'weight');
  if (isWarmingUp(index, weightDay)) return priceDay;
  return earlierOf(priceDay, days.countBack(index.calendar, weightDay, ONE_YEAR_DAYS));
}
