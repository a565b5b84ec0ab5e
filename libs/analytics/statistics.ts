import { addMonths, type CalendarDate, daysBetween, Decimal, required, toText } from '#values';
import { benchmarkOn } from './benchmark.js';
import {
  calendarYearsOf,
  type History,
  levelsOfPeriod,
  type Period,
  PERIODS,
  positionOn,
} from './periods.js';
import {
  covarianceOf,
  dailyReturnsOf,
  type Drawdown,
  maximumDrawdownOf,
  volatilityOf,
} from './risk.js';

const PLACES = 10;
const CALENDAR_DAYS_A_YEAR = 365.25;

/** Decimal text, with percentages as fractions. It is null where the levels do not define it. */
export type Statistic = string | null;

export interface Performance {
  readonly return: Statistic;
  /** Only over a year or more, since a short run compounded to a year misleads. */
  readonly annualisedReturn: Statistic;
  readonly volatility: Statistic;
  /** The annualised return over the volatility. */
  readonly returnToRisk: Statistic;
  readonly maximumDrawdown: Statistic;
}

/** The benchmark's own performance, and the index's daily returns against it on the days that they share. */
export interface Comparison extends Performance {
  /** The index's return less the benchmark's. */
  readonly excessReturn: Statistic;
  readonly trackingError: Statistic;
  readonly beta: Statistic;
  readonly correlation: Statistic;
}

/** From the close of `from` to the close of `to`. */
export interface SpanStatistics extends Performance {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  /** Null without a benchmark that covers the span. */
  readonly benchmark: Comparison | null;
}

export interface Statistics {
  /** Those that the history is long enough for, the shortest first. All end on its last day. */
  readonly periods: readonly (SpanStatistics & { readonly period: Period })[];
  readonly years: readonly (SpanStatistics & { readonly year: number; isPartial: boolean })[];
  /** The dates of the whole history's maximum drawdown. */
  readonly drawdown: Omit<Drawdown, 'depth'> | null;
}

export function statisticsOf(levels: History, benchmark: History = []): Statistics {
  const periods = PERIODS.flatMap((period) => {
    const span = levelsOfPeriod(levels, period);
    return span.length > 1 ? [{ period, ...spanStatisticsOf(span, benchmark) }] : [];
  });
  const years = calendarYearsOf(levels).map(({ year, isPartial, levels: span }) => ({
    year,
    isPartial,
    ...spanStatisticsOf(span, benchmark),
  }));
  const deepest = maximumDrawdownOf(levels);
  const drawdown = deepest
    ? { peak: deepest.peak, trough: deepest.trough, recovery: deepest.recovery }
    : null;
  return { periods, years, drawdown };
}

/** Of at least one level. */
export function spanStatisticsOf(levels: History, benchmark: History = []): SpanStatistics {
  const from = required(levels[0], 'a level').date;
  const to = required(levels.at(-1), 'a level').date;
  const covering = benchmarkBetween(benchmark, from, to);
  const own = performanceOf(levels, from, to);
  const comparison = covering && {
    ...performanceOf(covering, from, to),
    ...relativeTo(levels, covering),
  };
  return { from, to, ...own, benchmark: comparison ?? null };
}

function benchmarkBetween(benchmark: History, from: CalendarDate, to: CalendarDate) {
  if (!benchmarkOn(benchmark, from) || !benchmarkOn(benchmark, to)) return undefined;
  return benchmark.slice(positionOn(benchmark, from), positionOn(benchmark, to) + 1);
}

function performanceOf(levels: History, from: CalendarDate, to: CalendarDate): Performance {
  const total = returnOf(levels);
  const years = daysBetween(from, to) / CALENDAR_DAYS_A_YEAR;
  const annualised = from <= addMonths(to, -12) ? (total.toNumber() + 1) ** (1 / years) - 1 : NaN;
  const volatility = volatilityOf(dailyReturnsOf(levels));
  return {
    return: statistic(total),
    annualisedReturn: statistic(annualised),
    volatility: statistic(volatility),
    returnToRisk: statistic(annualised / volatility),
    maximumDrawdown: statistic(maximumDrawdownOf(levels)?.depth ?? 0),
  };
}

function relativeTo(levels: History, benchmark: History) {
  const onDaysOf = (other: History, history: History) => {
    const dates = new Set(other.map(({ date }) => date));
    return dailyReturnsOf(history.filter(({ date }) => dates.has(date)));
  };
  const own = onDaysOf(benchmark, levels);
  const theirs = onDaysOf(levels, benchmark);
  const covariance = covarianceOf(own, theirs);
  const variance = covarianceOf(theirs, theirs);
  return {
    excessReturn: statistic(returnOf(levels).minus(returnOf(benchmark))),
    trackingError: statistic(volatilityOf(own.map((each, at) => each - (theirs[at] ?? NaN)))),
    beta: statistic(covariance / variance),
    correlation: statistic(covariance / Math.sqrt(variance * covarianceOf(own, own))),
  };
}

/** NaN from a level of zero or less. */
function returnOf(levels: readonly { level: string }[]): Decimal {
  const first = new Decimal(levels[0]?.level ?? NaN);
  const last = new Decimal(levels.at(-1)?.level ?? NaN);
  return first.gt(0) ? last.div(first).minus(1) : new Decimal(NaN);
}

/** The return between two levels, for a caller that has no more of the history. */
export function statisticOfReturn(first: string, last: string): Statistic {
  return statistic(returnOf([{ level: first }, { level: last }]));
}

function statistic(value: Decimal | number): Statistic {
  const exact = new Decimal(value);
  return exact.isFinite() ? toText(exact.toDecimalPlaces(PLACES)) : null;
}
