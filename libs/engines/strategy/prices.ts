import { z } from 'zod';
import type { CalendarDate, Decimal } from '#values';
import type { Day } from '../day/day.js';
import { saved } from '../saved.js';

/** A series' level as one day used it. */
export const savedQuote = z.object({
  series: z.string(),
  price: saved.decimal,
  carriedFrom: saved.date.optional(),
});
export type Quote = z.output<typeof savedQuote>;

export function quoteOf(day: Day<unknown>, series: string, date: CalendarDate = day.date): Quote {
  const observed = day.series.observedLevel(series, date);
  const carried = observed.date === date ? {} : { carriedFrom: observed.date };
  return { series, price: observed.value, ...carried };
}

/** The level that the previous day used. A series that a change has just brought in had none. */
export function previousPrice(day: Day<unknown>, series: string, used: Quote | undefined): Decimal {
  return used?.series === series ? used.price : day.series.level(series, day.previous);
}

/** For an index that reads only the previous day's values, so that a run sees where its data ends. */
export function notePreviousValue(
  day: Day<unknown>,
  series: string,
  previous = day.previous,
): void {
  const instrument = day.series.instrument(series);
  const { date } = day.observations.current(instrument, 'close', previous);
  day.notePrice(instrument, date === previous ? day.date : date);
}
