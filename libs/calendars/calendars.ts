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
import { combinationNamed, CombinedCalendar, nameOfCombination } from './combined.js';
import { USGS, XNYS, XTSE } from './markets/americas.js';
import { XASX, XTKS } from './markets/asia-pacific.js';
import { TARGET, XETR, XLON, XPAR, XSWX } from './markets/europe.js';
import { isWeekend } from './markets/days.js';
import { rulesOf } from './markets/market.js';

export const CALENDAR_DAY_KINDS = ['holiday', 'closure', 'early-close', 'open', 'halt'] as const;

/** Whether a day of this kind states the time at which trading ended. */
export function hasClose(kind: CalendarDay['kind'] | undefined): boolean {
  return kind === 'early-close' || kind === 'halt';
}

/** One day that a user adds to a built-in calendar, or to one of their own. */
export interface CalendarDay {
  readonly calendar: string;
  readonly date: CalendarDate;
  readonly kind: (typeof CALENDAR_DAY_KINDS)[number];
  /** `HH:MM`, for an early close or a halt. */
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

  /** The days on which two calendars are both open. Either may be a combination. */
  both(first: string, second: string): Calendar {
    if (first === second) return this.get(first);
    const name = nameOfCombination({ rule: 'all', members: [first, second] });
    const combine = () => new CombinedCalendar(name, 'all', [this.get(first), this.get(second)]);
    return entryOf(this.built, name, combine);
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

function specialDayOf(day: CalendarDay, rules: CalendarRules): SpecialDay {
  const { kind, date, close = rules.usualClose } = day;
  if (kind === 'early-close') return { kind, close };
  return kind === 'halt' ? haltOf(date, close, rules) : { kind };
}

/** A halt cuts a session short, so it must not open a day that was to be shut. */
function haltOf(date: CalendarDate, close: string, rules: CalendarRules): SpecialDay {
  const scheduled = rules.specialDays.get(date);
  const isShut = scheduled ? ['holiday', 'closure'].includes(scheduled.kind) : isWeekend(date);
  if (isShut) {
    throw new InputError(`${rules.name} is shut on ${date}, so trading cannot halt on that day`);
  }
  const earlyClose = scheduled?.kind === 'early-close' ? scheduled.close : undefined;
  const end = earlyClose ?? rules.usualClose;
  if (close < end) return { kind: 'halt', close, earlyClose };
  throw new InputError(
    `${rules.name} closes at ${end} on ${date}, so trading cannot halt at ${close}`,
  );
}
