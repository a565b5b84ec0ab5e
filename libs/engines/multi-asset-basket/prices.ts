import { type CalendarDate, laterOf } from '#values';
import { notePreviousValue, type Quote, quoteOf } from '../strategy/prices.js';
import { countBackWithin } from './days.js';
import { type Constituent, MAX_MARKET_CLOSURE_DAYS, type Today } from './parameters.js';

export type Priced = Pick<Constituent, 'series' | 'timezoneLagged'>;

/**
 * The day whose close is a constituent's Price for a date: its latest Pricing Day, which for one that
 * is time-zone lagged must be before the date. Across a longer closure than the limit, the close is
 * carried to a later day instead.
 */
export function pricingDay(
  day: Today,
  { series, timezoneLagged }: Priced,
  date: CalendarDate,
): CalendarDate {
  const { calendars } = day.facts;
  const name = day.engineVersion >= 3 ? day.series.instrument(series).details.calendar : undefined;
  if (!timezoneLagged && !(name && calendars.isKnownShut(name, date))) return date;
  const previous = day.index.calendarNamed(name).previous(date);
  return laterOf(previous, countBackWithin(day.calendar, date, MAX_MARKET_CLOSURE_DAYS));
}

/** The glossary's Price. */
export function priceOn(day: Today, constituent: Priced, date: CalendarDate): Quote {
  const { series, timezoneLagged } = constituent;
  const priced = pricingDay(day, constituent, date);
  const quote = quoteOf(day, series, priced);
  if (timezoneLagged || priced === date) return quote;
  const carriedFrom = quote.carriedFrom ?? priced;
  if (date === day.date) {
    day.notePrice(day.series.instrument(series), carriedFrom);
    if (day.series.exact(series, date)) {
      day.journal.warn(`the close of ${series} is not used, since its own calendar is shut`);
    }
  }
  return { ...quote, carriedFrom };
}

/** A basket of lagged constituents alone reads no price of the day, yet a run must see its data end. */
export function noteLaggedPrices(day: Today, constituents: readonly Priced[]): void {
  if (!constituents.every(({ timezoneLagged }) => timezoneLagged)) return;
  for (const each of constituents) {
    notePreviousValue(day, each.series, pricingDay(day, each, day.date));
  }
}
