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
import { combinationNamed, CombinedCalendar } from './combined.js';
import { USGS, XNYS, XTSE } from './markets/americas.js';
import { XASX, XTKS } from './markets/asia-pacific.js';
import { TARGET, XETR, XLON, XPAR, XSWX } from './markets/europe.js';
import { rulesOf } from './markets/market.js';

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

const MARKETS = [XNYS, XLON, XETR, XPAR, XSWX, XTKS, XTSE, XASX, TARGET, USGS];

const BUILT_IN = new Map([
  ...MARKETS.map((market) => [market.name, lazy(() => new Calendar(rulesOf(market)))] as const),
  [WEEKDAYS.name, lazy(() => new Calendar(WEEKDAYS))],
]);

/** These were built in from the first release, so no stored calendar of a user's has their names. */
const RESERVED_NAMES = [XNYS.name, WEEKDAYS.name];

/** The built-in calendars, and whatever days and calendars users have added. */
export class Calendars {
  private readonly added: ReadonlyMap<string, CalendarDay[]>;
  private readonly built = new Map<string, Calendar>();

  constructor(days: readonly CalendarDay[] = []) {
    const inOrder = days.toSorted((a, b) => compareText(a.date, b.date));
    this.added = groupBy(inOrder, (day) => day.calendar);
  }

  names(): string[] {
    return [...new Set([...BUILT_IN.keys(), ...this.added.keys()])];
  }

  has(name: string): boolean {
    if (this.added.has(name) || BUILT_IN.has(name)) return true;
    return combinationNamed(name)?.members.every((member) => this.has(member)) ?? false;
  }

  /** Days that state a zone and a usual close are a whole calendar, which replaces a built-in one. */
  isBuiltIn(name: string): boolean {
    if (RESERVED_NAMES.includes(name)) return true;
    return BUILT_IN.has(name) && !hoursOf(this.added.get(name) ?? []);
  }

  /** Whether a calendar says that its market is shut. One that does not know the day does not. */
  isKnownShut(name: string, date: CalendarDate): boolean {
    const calendar = this.built.get(name) ?? (this.has(name) ? this.get(name) : undefined);
    return calendar !== undefined && calendar.covers(date) && !calendar.isBusinessDay(date);
  }

  get(name: string): Calendar {
    return entryOf(this.built, name, () => this.build(name));
  }

  private build(name: string): Calendar {
    const builtIn = this.isBuiltIn(name) ? BUILT_IN.get(name)?.() : undefined;
    const days = this.added.get(name);
    if (!days) return builtIn ?? this.combine(name);
    const rules = builtIn?.rules ?? ownRules(name, days);
    const specialDays = new Map(rules.specialDays);
    for (const day of days) specialDays.set(day.date, specialDayOf(day, rules));
    return new Calendar({ ...rules, specialDays });
  }

  private combine(name: string): Calendar {
    const combination = combinationNamed(name);
    if (!combination) {
      throw new InputError(`there is no calendar "${name}"; use one of ${this.names().join(', ')}`);
    }
    const members = combination.members.map((member) => this.get(member));
    return new CombinedCalendar(name, combination.rule, members);
  }
}

function hoursOf(days: readonly CalendarDay[]) {
  const timeZone = days.findLast((day) => day.timeZone)?.timeZone;
  const usualClose = days.findLast((day) => day.usualClose)?.usualClose;
  return timeZone && usualClose ? { timeZone, usualClose } : undefined;
}

/** A calendar of one's own covers the years from its first listed day to its last. */
function ownRules(name: string, days: readonly CalendarDay[]): CalendarRules {
  const hours = hoursOf(days);
  if (!hours) {
    throw new InputError(`calendar ${name} needs a timeZone and a usualClose on one of its rows`);
  }
  const years = days.map((day) => yearOf(day.date));
  const firstYear = years[0] ?? 0;
  const lastYear = years.at(-1) ?? 0;
  return { name, ...hours, firstYear, lastYear, specialDays: new Map() };
}

function specialDayOf({ kind, close }: CalendarDay, rules: CalendarRules): SpecialDay {
  return kind === 'early-close' ? { kind, close: close ?? rules.usualClose } : { kind };
}
