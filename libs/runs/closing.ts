import type { Calendar } from '#calendars';
import { type CalendarDate, dateAt, earlierOf, type Instant } from '#values';

/** The latest business day whose close has passed. */
export function lastClosedDay(calendar: Calendar, now: Instant): CalendarDate {
  const day = calendar.onOrBefore(earlierOf(dateAt(now, calendar.timeZone), calendar.lastDate));
  return calendar.closingInstant(day) <= now ? day : calendar.previous(day);
}
