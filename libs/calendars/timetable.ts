import {
  addDays,
  type CalendarDate,
  dateOf,
  daysInMonth,
  entryOf,
  type Weekday,
  weekdayOnOrAfter,
  yearOf,
} from '#values';
import type { Calendar } from './calendar.js';
import { nthWeekday, weekdayOnOrBefore } from './markets/days.js';

export const ORDINALS = ['first', 'second', 'third', 'fourth', 'last'] as const;
/** In business days: about a quarter. */
export const MAX_SCHEDULE_OFFSET = 60;
export type Roll = 'following' | 'preceding';
export type DayOfMonth =
  'first business day' | 'last business day' | `${(typeof ORDINALS)[number]} ${Weekday}`;

interface Placement {
  readonly roll: Roll;
  /** The business days by which the day moves after any roll: back, if negative. */
  readonly offset?: number | undefined;
}

export type Schedule =
  | { readonly every: 'day' }
  | (Placement & { readonly every: 'week'; readonly day: Weekday })
  | (Placement & {
      readonly every: 'month';
      readonly day: DayOfMonth;
      readonly months?: readonly number[] | undefined;
    });

export interface Occurrence {
  /** The day that the rule names, after any offset. Without one it may be a holiday. */
  readonly scheduled: CalendarDate;
  /** The business day on which it happens. */
  readonly date: CalendarDate;
}

const ALL_MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** A schedule laid on a calendar. `moves` maps a day it would fall on to the day it was moved to. */
export class Timetable {
  private readonly years = new Map<number, Map<CalendarDate, Occurrence>>();

  constructor(
    private readonly calendar: Calendar,
    private readonly schedule: Schedule,
    private readonly moves: ReadonlyMap<CalendarDate, CalendarDate> = new Map(),
  ) {}

  on(date: CalendarDate): Occurrence | undefined {
    return this.happeningIn(yearOf(date)).get(date);
  }

  /** The occurrences in [`from`, `to`], in order. */
  between(from: CalendarDate, to: CalendarDate): Occurrence[] {
    return this.calendar.businessDays(from, to).flatMap((date) => this.on(date) ?? []);
  }

  /** The first occurrence strictly after `date`. */
  after(date: CalendarDate): Occurrence {
    return this.search(this.calendar.next(date), 1);
  }

  onOrAfter(date: CalendarDate): Occurrence {
    return this.search(this.calendar.onOrAfter(date), 1);
  }

  onOrBefore(date: CalendarDate): Occurrence {
    return this.search(this.calendar.onOrBefore(date), -1);
  }

  private search(from: CalendarDate, direction: 1 | -1): Occurrence {
    for (let date = from; ; date = this.calendar.shift(date, direction)) {
      const occurrence = this.on(date);
      if (occurrence) return occurrence;
    }
  }

  /** Rolling and moving can carry a day over New Year, so the years on both sides count too. */
  private happeningIn(year: number): Map<CalendarDate, Occurrence> {
    return entryOf(this.years, year, () => {
      const occurrences = new Map<CalendarDate, Occurrence>();
      for (const named of [year - 1, year, year + 1].flatMap((y) => this.scheduledIn(y))) {
        const occurrence = this.occurrenceOf(named);
        if (occurrence && yearOf(occurrence.date) === year) {
          occurrences.set(occurrence.date, occurrence);
        }
      }
      return occurrences;
    });
  }

  private scheduledIn(year: number): CalendarDate[] {
    const { calendar, schedule } = this;
    const first = dateOf(year, 1, 1);
    const last = dateOf(year, 12, 31);
    if (!calendar.covers(first)) return [];
    if (schedule.every === 'day') return calendar.businessDays(first, last);
    if (schedule.every === 'month') {
      return (schedule.months ?? ALL_MONTHS).map((month) => this.dayOf(year, month, schedule.day));
    }
    const days = [];
    for (let day = weekdayOnOrAfter(first, schedule.day); day <= last; day = addDays(day, 7)) {
      days.push(day);
    }
    return days;
  }

  private dayOf(year: number, month: number, day: DayOfMonth): CalendarDate {
    const first = dateOf(year, month, 1);
    if (day === 'first business day') return this.calendar.scheduledOpen(first, 1);
    const last = dateOf(year, month, daysInMonth(year, month));
    if (day === 'last business day') return this.calendar.scheduledOpen(last, -1);
    const [ordinal, weekday] = day.split(' ') as [(typeof ORDINALS)[number], Weekday];
    if (ordinal === 'last') return weekdayOnOrBefore(last, weekday);
    return nthWeekday(year, month, ORDINALS.indexOf(ordinal) + 1, weekday);
  }

  /** None if it falls outside the calendar's years. */
  private occurrenceOf(named: CalendarDate): Occurrence | undefined {
    const { calendar, schedule } = this;
    const offset = schedule.every === 'day' ? 0 : (schedule.offset ?? 0);
    const rolled = this.rolled(named);
    if (!rolled || !calendar.canShift(rolled, offset)) return undefined;
    const due = calendar.shift(rolled, offset);
    const date = this.firstOpenFrom(this.moves.get(due) ?? due);
    return date && { scheduled: offset === 0 ? named : due, date };
  }

  /** Nobody knew of an unscheduled closure the day before, so it can only roll forward. */
  private rolled(scheduled: CalendarDate): CalendarDate | undefined {
    const { calendar, schedule } = this;
    let date = scheduled;
    if (schedule.every !== 'day' && schedule.roll === 'preceding') {
      while (calendar.covers(date) && !calendar.isScheduledOpen(date)) date = addDays(date, -1);
    }
    return this.firstOpenFrom(date);
  }

  private firstOpenFrom(from: CalendarDate): CalendarDate | undefined {
    for (let date = from; this.calendar.covers(date); date = addDays(date, 1)) {
      if (this.calendar.isBusinessDay(date)) return date;
    }
    return undefined;
  }
}
