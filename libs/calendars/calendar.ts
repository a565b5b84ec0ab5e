import {
  addDays,
  type CalendarDate,
  countWhile,
  dateOf,
  dateOfDayNumber,
  dayNumberOf,
  InputError,
  type Instant,
  instantAt,
  weekdayIndex,
} from '#values';

/**
 * A `holiday` is known in advance; a `closure` is unscheduled. `open` makes any day a full one. In a
 * `halt`, trading stopped at `close` without notice, and the day keeps the hours that it was to have.
 */
export type SpecialDay =
  | { readonly kind: 'holiday' | 'closure' | 'open' }
  | { readonly kind: 'early-close'; readonly close: string }
  | { readonly kind: 'halt'; readonly close: string; readonly earlyClose: string | undefined };

export interface CalendarRules {
  readonly name: string;
  readonly timeZone: string;
  /** The closing time of a full day, `HH:MM` in `timeZone`. */
  readonly usualClose: string;
  /** The closing time of a full day before the market changed its hours. */
  readonly formerClose?: { readonly through: CalendarDate; readonly close: string } | undefined;
  readonly firstYear: number;
  readonly lastYear: number;
  /** Every day that is not simply open from Monday to Friday and shut at the weekend. */
  readonly specialDays: ReadonlyMap<CalendarDate, SpecialDay>;
}

/** A market's business days and closing times. Every method refuses a year that is not covered. */
export class Calendar {
  readonly name: string;
  readonly timeZone: string;
  readonly firstDate: CalendarDate;
  readonly lastDate: CalendarDate;
  /** The business days as day numbers, ascending. */
  private readonly sessions: number[] = [];

  constructor(readonly rules: CalendarRules) {
    this.name = rules.name;
    this.timeZone = rules.timeZone;
    this.firstDate = dateOf(rules.firstYear, 1, 1);
    this.lastDate = dateOf(rules.lastYear, 12, 31);
    const special = new Map([...rules.specialDays].map(([date, day]) => [dayNumberOf(date), day]));
    const last = dayNumberOf(this.lastDate);
    for (let day = dayNumberOf(this.firstDate); day <= last; day++) {
      const kind = special.get(day)?.kind;
      const isOpen = kind ? kind !== 'holiday' && kind !== 'closure' : weekdayIndex(day) < 5;
      if (isOpen) this.sessions.push(day);
    }
  }

  covers(date: CalendarDate): boolean {
    return date >= this.firstDate && date <= this.lastDate;
  }

  isBusinessDay(date: CalendarDate): boolean {
    return this.sessions[this.countThrough(date) - 1] === dayNumberOf(date);
  }

  isUnscheduledClosure(date: CalendarDate): boolean {
    return this.specialDay(date)?.kind === 'closure';
  }

  /** Whether the market was due to open, even if it then did not. */
  isScheduledOpen(date: CalendarDate): boolean {
    return this.isBusinessDay(date) || this.isUnscheduledClosure(date);
  }

  isEarlyClose(date: CalendarDate): boolean {
    return this.earlyClose(date) !== undefined;
  }

  /** As scheduled, also on the day of a halt: `HH:MM` in the calendar's zone. */
  closingTime(date: CalendarDate): string {
    const earlyClose = this.earlyClose(date);
    if (earlyClose) return earlyClose;
    const { formerClose, usualClose } = this.rules;
    return formerClose && date <= formerClose.through ? formerClose.close : usualClose;
  }

  closingInstant(date: CalendarDate): Instant {
    return instantAt(date, this.closingTime(date), this.timeZone);
  }

  /** When trading stopped without notice, if it did. */
  haltInstant(date: CalendarDate): Instant | undefined {
    const day = this.specialDay(date);
    return day?.kind === 'halt' ? instantAt(date, day.close, this.timeZone) : undefined;
  }

  /** The business day `count` after `date`, or before it if negative. Zero gives `date` itself. */
  shift(date: CalendarDate, count: number): CalendarDate {
    if (count === 0) return date;
    const session = this.sessionFrom(date, count);
    if (session === undefined) throw this.outside(`${Math.abs(count)} business days from ${date}`);
    return dateOfDayNumber(session);
  }

  /** Whether `shift` would stay within the calendar's years. */
  canShift(date: CalendarDate, count: number): boolean {
    return this.covers(date) && (count === 0 || this.sessionFrom(date, count) !== undefined);
  }

  next(date: CalendarDate): CalendarDate {
    return this.shift(date, 1);
  }

  previous(date: CalendarDate): CalendarDate {
    return this.shift(date, -1);
  }

  onOrAfter(date: CalendarDate): CalendarDate {
    return this.isBusinessDay(date) ? date : this.next(date);
  }

  onOrBefore(date: CalendarDate): CalendarDate {
    return this.isBusinessDay(date) ? date : this.previous(date);
  }

  /** The number of business days in (`after`, `through`]. */
  countBetween(after: CalendarDate, through: CalendarDate): number {
    return this.countThrough(through) - this.countThrough(after);
  }

  /** The business days in [`from`, `to`]. */
  businessDays(from: CalendarDate, to: CalendarDate): CalendarDate[] {
    const start = this.countThrough(from) - (this.isBusinessDay(from) ? 1 : 0);
    return this.sessions.slice(start, this.countThrough(to)).map(dateOfDayNumber);
  }

  /** The nearest day, looking one way from `date` itself, on which the market was due to open. */
  scheduledOpen(date: CalendarDate, direction: 1 | -1): CalendarDate {
    let day = date;
    while (!this.isScheduledOpen(day)) day = addDays(day, direction);
    return day;
  }

  private earlyClose(date: CalendarDate): string | undefined {
    const day = this.specialDay(date);
    if (day?.kind === 'halt') return day.earlyClose;
    return day?.kind === 'early-close' ? day.close : undefined;
  }

  private specialDay(date: CalendarDate): SpecialDay | undefined {
    if (!this.covers(date)) throw this.outside(date);
    return this.rules.specialDays.get(date);
  }

  private sessionFrom(date: CalendarDate, count: number): number | undefined {
    const through = this.countThrough(date);
    const isSession = this.sessions[through - 1] === dayNumberOf(date);
    return this.sessions[through + count - (count > 0 || isSession ? 1 : 0)];
  }

  private countThrough(date: CalendarDate): number {
    if (!this.covers(date)) throw this.outside(date);
    const day = dayNumberOf(date);
    return countWhile(this.sessions.length, (position) => (this.sessions[position] ?? 0) <= day);
  }

  private outside(what: string): InputError {
    const { name, firstYear, lastYear } = this.rules;
    return new InputError(`calendar ${name} covers ${firstYear} to ${lastYear}, not ${what}`);
  }
}
