import { InputError } from './errors.js';

/** A day with no time and no zone, as `YYYY-MM-DD`. Dates compare and sort as text. */
export type CalendarDate = string & { readonly brand: 'CalendarDate' };

export const WEEKDAY_NAMES = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;
export type Weekday = (typeof WEEKDAY_NAMES)[number];

// `Date` serves here as a UTC calculator only. No instance leaves this file.
export const DAY_MS = 86_400_000;
const ISO_DATE = /^[1-9]\d{3}-\d{2}-\d{2}$/;

// Conversions run once per row of a price file, and a file has few distinct days.
const datesByNumber = new Map<number, CalendarDate>();
const numbersByDate = new Map<string, number>();

/** The date with these parts, if there is one. */
export function dateFromParts(year: number, month: number, day: number): CalendarDate | undefined {
  const isReal = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  if (!isReal || year < 1000 || year > 9999) return undefined;
  return dateOfDayNumber(Date.UTC(year, month - 1, day) / DAY_MS);
}

export function parseDate(text: string): CalendarDate | undefined {
  if (!ISO_DATE.test(text)) return undefined;
  return dateFromParts(Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8)));
}

export function toDate(text: string): CalendarDate {
  const date = parseDate(text);
  if (!date) throw new InputError(`"${text}" is not a date of the form YYYY-MM-DD`);
  return date;
}

/** For parts known to be valid. */
export function dateOf(year: number, month: number, day: number): CalendarDate {
  const date = dateFromParts(year, month, day);
  if (!date) throw new InputError(`${year}-${month}-${day} is not a date`);
  return date;
}

/** Days since 1970-01-01. */
export function dayNumberOf(date: CalendarDate): number {
  let dayNumber = numbersByDate.get(date);
  if (dayNumber === undefined) {
    // It is whole already. Rounding has V8 keep it as an integer, which every loop over days gains by.
    dayNumber = Math.round(Date.parse(date) / DAY_MS);
    numbersByDate.set(date, dayNumber);
  }
  return dayNumber;
}

export function dateOfDayNumber(dayNumber: number): CalendarDate {
  let date = datesByNumber.get(dayNumber);
  if (date === undefined) {
    date = new Date(dayNumber * DAY_MS).toISOString().slice(0, 10) as CalendarDate;
    datesByNumber.set(dayNumber, date);
  }
  return date;
}

export const yearOf = (date: CalendarDate): number => Number(date.slice(0, 4));
export const monthOf = (date: CalendarDate): number => Number(date.slice(5, 7));
const dayOfMonth = (date: CalendarDate): number => Number(date.slice(8));

export function daysInMonth(year: number, month: number): number {
  return (Date.UTC(year, month, 1) - Date.UTC(year, month - 1, 1)) / DAY_MS;
}

/** 0 for Monday to 6 for Sunday. */
export function weekdayIndex(dayNumber: number): number {
  return ((dayNumber % 7) + 10) % 7;
}

export function weekdayOf(date: CalendarDate): Weekday {
  return WEEKDAY_NAMES[weekdayIndex(dayNumberOf(date))] as Weekday;
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return dateOfDayNumber(dayNumberOf(date) + days);
}

/** Keeps the day of the month, or takes the month's last: May 31 less three months is February 28. */
export function addMonths(date: CalendarDate, months: number): CalendarDate {
  const count = yearOf(date) * 12 + monthOf(date) - 1 + months;
  const year = Math.floor(count / 12);
  const month = (count % 12) + 1;
  return dateOf(year, month, Math.min(dayOfMonth(date), daysInMonth(year, month)));
}

/** Calendar days from one date to another; negative if `to` is earlier. */
export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return dayNumberOf(to) - dayNumberOf(from);
}

/** The first day on or after `date` that falls on `weekday`. */
export function weekdayOnOrAfter(date: CalendarDate, weekday: Weekday): CalendarDate {
  return addDays(date, (WEEKDAY_NAMES.indexOf(weekday) - weekdayIndex(dayNumberOf(date)) + 7) % 7);
}

export const earlierOf = (a: CalendarDate, b: CalendarDate): CalendarDate => (a < b ? a : b);
export const laterOf = (a: CalendarDate, b: CalendarDate): CalendarDate => (a > b ? a : b);
