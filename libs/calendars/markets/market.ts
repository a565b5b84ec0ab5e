import { type CalendarDate, toDate } from '#values';
import type { CalendarRules, SpecialDay } from '../calendar.js';
import { isWeekend } from './days.js';

const LAST_YEAR = 2060;

/** `false` stands for a rule that does not apply in that year. Weekend days are ignored. */
type Days = readonly (CalendarDate | false)[];

/** A built-in calendar, as the rules that give each year's days. */
export interface Market extends Omit<CalendarRules, 'lastYear' | 'specialDays'> {
  holidays(year: number): Days;
  /** A holiday wins over an early close on the same day. */
  earlyCloses?(year: number): { readonly close: string; readonly days: Days };
  /** The days on which the market shut at short notice. */
  readonly closures?: readonly string[];
}

export function rulesOf(market: Market): CalendarRules {
  const { name, timeZone, usualClose, formerClose, firstYear } = market;
  const specialDays = new Map<CalendarDate, SpecialDay>();
  const mark = (days: Days, day: SpecialDay) => {
    for (const date of days) if (date && !isWeekend(date)) specialDays.set(date, day);
  };
  for (let year = firstYear; year <= LAST_YEAR; year++) {
    const early = market.earlyCloses?.(year);
    if (early) mark(early.days, { kind: 'early-close', close: early.close });
    mark(market.holidays(year), { kind: 'holiday' });
  }
  mark(market.closures?.map(toDate) ?? [], { kind: 'closure' });
  return { name, timeZone, usualClose, formerClose, firstYear, lastYear: LAST_YEAR, specialDays };
}
