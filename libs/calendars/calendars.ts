import {
  type CalendarDate,
  compareText,
  entryOf,
  groupBy,
  InputError,
  lazy,
  yearOf,
} from '#values';
import { Calendar, type CalendarRules, type SpecialDay } from './calendar.js';
import { xnysRules } from './xnys.js';

export const CALENDAR_DAY_KINDS = ['holiday', 'closure', 'early-close', 'open'] as const;

/** One day that a user adds to a built-in calendar, or to one of their own. */
export interface CalendarDay {
  readonly calendar: string;
  readonly date: CalendarDate;
  readonly kind: (typeof CALENDAR_DAY_KINDS)[number];
  /** `HH:MM`, for an early close. */
  readonly close?: string;
  /** For a calendar of one's own; the latest day that states these two sets them. */
  readonly timeZone?: string;
  readonly usualClose?: string;
}

const WEEKDAYS: CalendarRules = {
  name: 'WEEKDAYS',
  timeZone: 'America/New_York',
  usualClose: '16:00',
  firstYear: 1900,
  lastYear: 2199,
  specialDays: new Map(),
};

const BUILT_IN = new Map([
  ['XNYS', lazy(() => new Calendar(xnysRules()))],
  ['WEEKDAYS', lazy(() => new Calendar(WEEKDAYS))],
]);

export const BUILT_IN_CALENDARS: readonly string[] = [...BUILT_IN.keys()];

/** The built-in calendars, and whatever days and calendars users have added. */
export class Calendars {
  private readonly added: ReadonlyMap<string, CalendarDay[]>;
  private readonly built = new Map<string, Calendar>();

  constructor(days: readonly CalendarDay[] = []) {
    const inOrder = days.toSorted((a, b) => compareText(a.date, b.date));
    this.added = groupBy(inOrder, (day) => day.calendar);
  }

  names(): string[] {
    return [...new Set([...BUILT_IN_CALENDARS, ...this.added.keys()])];
  }

  has(name: string): boolean {
    return this.added.has(name) || BUILT_IN_CALENDARS.some((each) => each === name);
  }

  get(name: string): Calendar {
    return entryOf(this.built, name, () => this.build(name));
  }

  private build(name: string): Calendar {
    const builtIn = BUILT_IN.get(name)?.();
    const days = this.added.get(name);
    if (!days) {
      if (builtIn) return builtIn;
      throw new InputError(`there is no calendar "${name}"; use one of ${this.names().join(', ')}`);
    }
    const rules = builtIn?.rules ?? ownRules(name, days);
    const specialDays = new Map(rules.specialDays);
    for (const day of days) specialDays.set(day.date, specialDayOf(day, rules));
    return new Calendar({ ...rules, specialDays });
  }
}

/** A calendar of one's own covers the years from its first listed day to its last. */
function ownRules(name: string, days: readonly CalendarDay[]): CalendarRules {
  const timeZone = days.findLast((day) => day.timeZone)?.timeZone;
  const usualClose = days.findLast((day) => day.usualClose)?.usualClose;
  if (!timeZone || !usualClose) {
    throw new InputError(`calendar ${name} needs a timeZone and a usualClose on one of its rows`);
  }
  const years = days.map((day) => yearOf(day.date));
  const firstYear = years[0] ?? 0;
  const lastYear = years.at(-1) ?? 0;
  return { name, timeZone, usualClose, firstYear, lastYear, specialDays: new Map() };
}

function specialDayOf({ kind, close }: CalendarDay, rules: CalendarRules): SpecialDay {
  return kind === 'early-close' ? { kind, close: close ?? rules.usualClose } : { kind };
}
