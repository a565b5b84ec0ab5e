import {
  type CalendarDate,
  dateOf,
  InputError,
  type Instant,
  instantAt,
  required,
  timeAt,
  yearOf,
} from '#values';
import { Calendar, type CalendarRules, type SpecialDay } from './calendar.js';
import { isWeekend } from './markets/days.js';

/** `any` is open when one of its members is, and `all` when each is. */
export interface Combination {
  readonly rule: 'any' | 'all';
  readonly members: readonly string[];
}

/** `any(XLON, XETR)`. A combined calendar goes by this name wherever another goes by its own. */
export function nameOfCombination({ rule, members }: Combination): string {
  return `${rule}(${members.join(', ')})`;
}

export function combinationNamed(name: string): Combination | undefined {
  const [, rule, list] = /^(any|all)\(([^()]+)\)$/.exec(name) ?? [];
  if (!list || (rule !== 'any' && rule !== 'all')) return undefined;
  return { rule, members: list.split(',').map((member) => member.trim()) };
}

/** The calendars whose days decide those of the calendar with this name, itself included. */
export function calendarsBehind(name: string): string[] {
  return [name, ...(combinationNamed(name)?.members ?? [])];
}

/** Covers the years that all its members do, and keeps the clocks of the one that closes last. */
export class CombinedCalendar extends Calendar {
  constructor(
    name: string,
    private readonly rule: Combination['rule'],
    private readonly members: readonly Calendar[],
  ) {
    super(combinedRules(name, rule, members));
  }

  override isEarlyClose(date: CalendarDate): boolean {
    return this.isBusinessDay(date) && this.lastToClose(date).isEarlyClose(date);
  }

  override closingTime(date: CalendarDate): string {
    return timeAt(this.closingInstant(date), this.timeZone);
  }

  override closingInstant(date: CalendarDate): Instant {
    return this.lastToClose(date).closingInstant(date);
  }

  /** Under `all`, the first halt of any member. Under `any`, that of the member that closes last. */
  override haltInstant(date: CalendarDate): Instant | undefined {
    const members = this.rule === 'all' ? this.members : [this.lastToClose(date)];
    const halts = members.flatMap((member) => member.haltInstant(date) ?? []);
    return halts.length > 0 ? Math.min(...halts) : undefined;
  }

  private lastToClose(date: CalendarDate): Calendar {
    const open = this.members.filter((member) => member.isBusinessDay(date));
    return latest(open.length > 0 ? open : this.members, (member) => member.closingInstant(date));
  }
}

function latest(members: readonly Calendar[], closeOf: (member: Calendar) => Instant): Calendar {
  return required(members.toSorted((a, b) => closeOf(b) - closeOf(a))[0], 'a member');
}

function combinedRules(
  name: string,
  rule: Combination['rule'],
  members: readonly Calendar[],
): CalendarRules {
  const firstYear = Math.max(...members.map(({ rules }) => rules.firstYear));
  const lastYear = Math.min(...members.map(({ rules }) => rules.lastYear));
  if (firstYear > lastYear) throw new InputError(`the calendars of ${name} have no year in common`);

  const holds = (test: (member: Calendar) => boolean) =>
    rule === 'any' ? members.some(test) : members.every(test);
  const specialDays = new Map<CalendarDate, SpecialDay>();
  for (const date of members.flatMap(({ rules }) => [...rules.specialDays.keys()])) {
    if (yearOf(date) < firstYear || yearOf(date) > lastYear) continue;
    if (!holds((member) => member.isBusinessDay(date))) {
      const wasDue = holds((member) => member.isScheduledOpen(date));
      specialDays.set(date, { kind: wasDue ? 'closure' : 'holiday' });
    } else if (isWeekend(date)) {
      specialDays.set(date, { kind: 'open' });
    }
  }

  // A fixed day, so that the choice of zone does not move as members gain years.
  const { timeZone, usualClose } = latest(members, ({ rules }) =>
    instantAt(dateOf(2025, 1, 15), rules.usualClose, rules.timeZone),
  ).rules;
  return { name, timeZone, usualClose, firstYear, lastYear, specialDays };
}
