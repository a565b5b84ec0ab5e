import type { DatedLevel } from '#facts';
import {
  addDays,
  addMonths,
  type CalendarDate,
  countWhile,
  dateOf,
  groupBy,
  weekdayOf,
  yearOf,
} from '#values';

/** Oldest first. */
export type History = readonly DatedLevel[];

export const PERIODS = ['1d', '1m', '3m', '6m', 'ytd', '1y', '3y', '5y', '10y', 'all'] as const;
export type Period = (typeof PERIODS)[number];

export const PERIOD_TITLES: Readonly<Record<Period, string>> = {
  '1d': '1 day',
  '1m': '1 month',
  '3m': '3 months',
  '6m': '6 months',
  ytd: 'Year to date',
  '1y': '1 year',
  '3y': '3 years',
  '5y': '5 years',
  '10y': '10 years',
  all: 'Since the start',
};

const MONTHS = { '1m': 1, '3m': 3, '6m': 6, '1y': 12, '3y': 36, '5y': 60, '10y': 120 };

/** The position of the last level on or before a day, or −1. */
export function positionOn(levels: History, date: CalendarDate): number {
  return countWhile(levels.length, (at) => (levels[at]?.date ?? date) <= date) - 1;
}

/** The levels of a period that ends with the history. There are none if it is longer than the history. */
export function levelsOfPeriod<Level extends DatedLevel>(
  levels: readonly Level[],
  period: Period,
): readonly Level[] {
  const last = levels.at(-1)?.date;
  if (!last || period === 'all') return levels;
  const start = positionOn(levels, startOf(period, last));
  return start < 0 ? [] : levels.slice(start);
}

function startOf(period: Exclude<Period, 'all'>, last: CalendarDate): CalendarDate {
  if (period === '1d') return addDays(last, -1);
  if (period === 'ytd') return dateOf(yearOf(last) - 1, 12, 31);
  return addMonths(last, -MONTHS[period]);
}

export interface CalendarYear {
  readonly year: number;
  /** From the last level of the year before, or else from the first of all. */
  readonly levels: History;
  readonly isPartial: boolean;
}

/** Oldest first. A year whose only level is the first of all has no return, and is left out. */
export function calendarYearsOf(levels: History): CalendarYear[] {
  const years = [...groupBy(levels, ({ date }) => yearOf(date))];
  return years
    .map(([year, own], at) => {
      const before = years[at - 1]?.[1].slice(-1) ?? [];
      const isOver = at < years.length - 1 || own.some(({ date }) => isLastWeekdayOfYear(date));
      return { year, levels: [...before, ...own], isPartial: at === 0 || !isOver };
    })
    .filter((each) => each.levels.length > 1);
}

function isLastWeekdayOfYear(date: CalendarDate): boolean {
  return yearOf(addDays(date, weekdayOf(date) === 'friday' ? 3 : 1)) > yearOf(date);
}
