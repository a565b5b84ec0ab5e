import type { Calendar } from '#calendars';
import {
  addDays,
  type CalendarDate,
  entryOf,
  type Instant,
  instantAt,
  MINUTE_MS,
  monthOf,
  weekdayOnOrAfter,
} from '#values';
import type { Settlement } from './parameters.js';

/** A zone's rules are slow to look up, and every index asks for the same few times a week. */
const instants = new Map<string, Instant>();

export function newYorkAt(date: CalendarDate, time: string): Instant {
  return entryOf(instants, date + time, () => instantAt(date, time, 'America/New_York'));
}

/** The minutes over which something is averaged. */
export interface Window {
  /** Labels are times on the clocks of New York. */
  readonly label: string;
  readonly start: Instant;
  readonly end: Instant;
  /** The end of each minute. */
  readonly marks: readonly { readonly label: string; readonly time: Instant }[];
}

/** Index Maintenance: 15:20 to 15:30, or 12:20 to 12:30 on an early close. */
export function twapWindow(calendar: Calendar, date: CalendarDate): Window {
  return windowOf(date, calendar.isEarlyClose(date) ? 12 : 15, 20, 10);
}

/** Appendix II: 14:00 to 14:30, or 11:00 to 11:30 on an early close. */
export function volatilityWindow(calendar: Calendar, date: CalendarDate): Window {
  return windowOf(date, calendar.isEarlyClose(date) ? 11 : 14, 0, 30);
}

/**
 * Appendix II: the Friday after the scheduled day, or the business day before if that is a holiday.
 * An unscheduled closure moves no expiry, because nobody knew of it. A rebalance that is not weekly
 * may be put off until that expiry has come, and then takes the next.
 */
export function maturityOf(calendar: Calendar, scheduled: CalendarDate, date: CalendarDate) {
  for (let friday = weekdayOnOrAfter(addDays(scheduled, 1), 'friday'); ;) {
    const expiry = calendar.scheduledOpen(friday, -1);
    if (expiry > date) return { expiry, isStandard: isThirdOfMonth(friday) };
    friday = addDays(friday, 7);
  }
}

/** Appendix II: the end of `Act(t, T)`. */
export function expiryInstant(
  calendar: Calendar,
  expiry: CalendarDate,
  settlement: Settlement,
): Instant {
  if (settlement === 'am') return newYorkAt(expiry, '09:30');
  return newYorkAt(expiry, calendar.isEarlyClose(expiry) ? '13:00' : '16:00');
}

function isThirdOfMonth(date: CalendarDate): boolean {
  const isSameMonth = (weeksAgo: number) => monthOf(addDays(date, -7 * weeksAgo)) === monthOf(date);
  return isSameMonth(2) && !isSameMonth(3);
}

function windowOf(date: CalendarDate, hour: number, minute: number, length: number): Window {
  const labelAfter = (minutes: number) => `${hour}:${String(minute + minutes).padStart(2, '0')}`;
  const start = newYorkAt(date, labelAfter(0));
  return {
    label: `${labelAfter(0)} to ${labelAfter(length)}`,
    start,
    end: start + length * MINUTE_MS,
    marks: Array.from({ length }, (_, at) => ({
      label: labelAfter(at + 1),
      time: start + (at + 1) * MINUTE_MS,
    })),
  };
}
