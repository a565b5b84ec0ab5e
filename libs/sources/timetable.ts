import type { Calendar, Calendars } from '#calendars';
import { addDays, type CalendarDate, dateAt, type Instant, instantAt, MINUTE_MS } from '#values';
import type { SourceSettings } from './source.js';

/** How many business days' files are asked of a dated address, which cannot be listed. */
export const HTTP_DAYS = 5;

/** A file that is expected in the morning may come the evening before. */
const EARLY_MS = 12 * 60 * MINUTE_MS;

/** The file that is expected on one business day. */
export interface ExpectedFile {
  readonly day: CalendarDate;
  /** The date in its name, if names are dated. */
  readonly date: CalendarDate;
  /** A file with no date in its name counts for the day if it comes from this time on. */
  readonly from: Instant;
  readonly dueAt: Instant;
}

/** The days and times at which a source's files come. */
export class Timetable {
  readonly timeZone: string;
  private readonly calendar: Calendar;

  constructor(
    private readonly settings: SourceSettings,
    calendars: Calendars,
  ) {
    this.calendar = calendars.get(settings.calendar);
    this.timeZone = settings.timeZone || this.calendar.timeZone;
  }

  /** The dates of the latest files that may have come by now, oldest first. */
  recentDates(now: Instant): CalendarDate[] {
    const last = this.dateOn(this.calendar.onOrBefore(dateAt(now, this.timeZone)));
    return this.calendar.businessDays(this.calendar.shift(last, 1 - HTTP_DAYS), last);
  }

  /** The latest file whose time has passed, and the one after it. None if no time is set. */
  expected(now: Instant): { last: ExpectedFile; next: ExpectedFile } | undefined {
    if (!this.settings.expectedBy) return undefined;
    const latest = this.expectedOn(this.calendar.onOrBefore(dateAt(now, this.timeZone)));
    if (latest.dueAt > now) {
      return { last: this.expectedOn(this.calendar.previous(latest.day)), next: latest };
    }
    return { last: latest, next: this.expectedOn(this.calendar.onOrAfter(addDays(latest.day, 1))) };
  }

  private expectedOn(day: CalendarDate): ExpectedFile {
    const dueAt = instantAt(day, this.settings.expectedBy, this.timeZone);
    const from = Math.min(instantAt(day, '00:00', this.timeZone), dueAt - EARLY_MS);
    return { day, date: this.dateOn(day), from, dueAt };
  }

  private dateOn(day: CalendarDate): CalendarDate {
    const { lagDays } = this.settings;
    return lagDays === 0 ? day : this.calendar.shift(day, -lagDays);
  }
}
