import type { Calendar, Calendars } from '#calendars';
import type { Definition } from '#engines';
import {
  addDays,
  type CalendarDate,
  dateAt,
  earlierOf,
  entryOf,
  InputError,
  type Instant,
  instantAt,
} from '#values';

export interface DueDay {
  readonly date: CalendarDate;
  readonly closesAt: Instant;
  readonly cutOffAt: Instant;
}

/** Zone arithmetic is slow, and thousands of indices share a calendar and a cut-off. */
const dueDays = new WeakMap<Calendar, Map<string, DueDay>>();

/** The latest business day whose close has passed. */
export function lastClosedDay(calendar: Calendar, now: Instant): CalendarDate {
  const day = calendar.onOrBefore(earlierOf(dateAt(now, calendar.timeZone), calendar.lastDate));
  return calendar.closingInstant(day) <= now ? day : calendar.previous(day);
}

/** A cut-off before the usual close is on the next morning, also after an early close. */
export function dueDayOf({ publication }: Definition, calendar: Calendar, date: CalendarDate) {
  const { cutOff } = publication;
  const known = dueDays.get(calendar) ?? new Map<string, DueDay>();
  dueDays.set(calendar, known);
  return entryOf(known, `${date} ${cutOff}`, (): DueDay => {
    const cutOffDay = cutOff < calendar.rules.usualClose ? addDays(date, 1) : date;
    const cutOffAt = instantAt(cutOffDay, cutOff, calendar.timeZone);
    return { date, closesAt: calendar.closingInstant(date), cutOffAt };
  });
}

/**
 * The day to publish after `last`. If the calendar has run out, it is the very next date: the attempt
 * then fails with the calendar's message, where operators see it, and no other index is held up.
 */
export function nextDueDay(definition: Definition, calendars: Calendars, last: CalendarDate) {
  try {
    const calendar = calendars.get(definition.calendar);
    return dueDayOf(definition, calendar, calendar.next(last));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const date = addDays(last, 1);
    const start = instantAt(date, '00:00', 'UTC');
    return { date, closesAt: start, cutOffAt: start };
  }
}
