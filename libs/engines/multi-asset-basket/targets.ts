import { type CalendarDate, Decimal, lazy } from '#values';
import type { IndexContext } from '../day/index-context.js';
import { simpleReturn } from '../statistics/series.js';
import { lagged } from '../strategy/lags.js';
import type { Ago, LookBack } from '../strategy/look-back.js';
import { type Quote, quoteOf } from '../strategy/prices.js';
import { type Constituent, type Input, lagOf, type Parameters, type Today } from './parameters.js';

/** Equation 15: every signal is 1 through this many business days after the first. */
const WARM_UP_DAYS = 252;
/** Equation 17. */
const ONE_YEAR_DAYS = 251;

type Priced = Pick<Constituent, 'series' | 'timezoneLagged'>;

/** The glossary's Price: of a time-zone-lagged constituent, the close of the day before. */
export function priceOn(day: Today, { series, timezoneLagged }: Priced, date: CalendarDate): Quote {
  return quoteOf(day, series, timezoneLagged ? day.calendar.previous(date) : date);
}

/** Equation 10, for a period that is determined by today. `levels` begin with today's. */
export function targetsOf(day: Today, start: CalendarDate, levels: readonly Decimal[]) {
  const { parameters, calendar } = day;
  const observed = (input: Input) => calendar.shift(start, -lagOf(parameters, input));
  const level = lagged(levels, calendar.countBetween(observed('level'), day.date));
  const weightOf = weighting(day, observed('weight'));
  return parameters.constituents.map((constituent) => {
    const { price } = priceOn(day, constituent, observed('price'));
    const fx = day.fx.rate(day.series.currency(constituent.series), observed('fx'));
    const terms = weightOf(constituent);
    return { level, price, fx, ...terms, units: level.times(terms.weight).div(price.times(fx)) };
  });
}

export type Target = ReturnType<typeof targetsOf>[number];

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

/** How far back a period that starts on `ago(0)` reads each constituent. */
export function lookBack(parameters: Parameters, index: IndexContext, ago: Ago): LookBack[] {
  const weightLag = lagOf(parameters, 'weight');
  const hasSignal = parameters.constituents.some((each) => each.weighting === 'signal');
  const signalDays =
    hasSignal && !isWarmingUp(index, ago(weightLag)) ? weightLag + ONE_YEAR_DAYS : 0;
  const days = Math.max(lagOf(parameters, 'price'), signalDays);
  return parameters.constituents.map(({ series, timezoneLagged }) => ({
    series,
    from: ago(days + (timezoneLagged ? 1 : 0)),
    isLevel: true,
  }));
}
