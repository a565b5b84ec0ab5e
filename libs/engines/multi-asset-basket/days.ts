import type { Calendar, Timetable } from '#calendars';
import type { CalendarDate } from '#values';
import type { IndexContext } from '../day/index-context.js';
import type { Input, Parameters } from './parameters.js';

/** The business day `count` before a date, on some calendar. */
export type CountBack = (calendar: Calendar, date: CalendarDate, count: number) => CalendarDate;

/** For declaring needs, which must not fail where a step would: it stops at the calendar's first day. */
export const countBackWithin: CountBack = (calendar, date, count) =>
  calendar.canShift(date, -count)
    ? calendar.shift(date, -count)
    : calendar.onOrAfter(calendar.firstDate);

/** The glossary's Rebalance, Units Determination and Observation days. Each may have its own calendar. */
export class BasketDays {
  /** The Rebalance Business Days, on each of which the index is calculated too. */
  readonly trading: Calendar;
  private readonly starts: Timetable;

  constructor(
    readonly parameters: Parameters,
    readonly index: IndexContext,
    readonly countBack: CountBack = (calendar, date, count) => calendar.shift(date, -count),
  ) {
    this.trading = index.calendarWith(parameters.calendars.rebalance);
    this.starts = index.rebalances(parameters.rebalance, parameters.calendars.rebalance);
  }

  /** The Units Determination Date of a period that starts on a day. */
  determination(start: CalendarDate): CalendarDate {
    const { determinationLag, calendars } = this.parameters;
    const calendar = this.index.calendarNamed(calendars.determination);
    let date = this.countBack(calendar, start, determinationLag);
    while (!this.index.calendar.isBusinessDay(date)) date = calendar.previous(date);
    return date;
  }

  /** The Observation Date of one of that period's inputs. */
  observation(start: CalendarDate, input: Input): CalendarDate {
    const { observationLag, calendars } = this.parameters;
    const calendar = this.index.calendarNamed(calendars.observation);
    return calendar.onOrBefore(
      this.countBack(calendar, this.determination(start), observationLag[input]),
    );
  }

  /** The starts from the business day `from` on whose determination days are on or before `to`. */
  startsDetermined(from: CalendarDate, to: CalendarDate): CalendarDate[] {
    const { calendar } = this.index;
    const starts = [];
    for (
      let date = from;
      date <= to || this.determination(date) <= to;
      date = calendar.next(date)
    ) {
      if (this.starts.on(date)) starts.push(date);
      if (!calendar.canShift(date, 1)) break;
    }
    return starts;
  }

  /** Whether a day is the Market Disruption Cut-off Date, or later: the last to trade before the next determination. */
  isCutOff(date: CalendarDate): boolean {
    if (!this.trading.canShift(date, 1)) return true;
    const next = this.trading.next(date);
    return this.startsDetermined(next, next).length > 0;
  }
}
