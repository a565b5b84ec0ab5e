import type { Calendar } from '#calendars';
import type { AsText, CalculatedDay, Change } from '#engines';
import type { DatedLevel } from '#facts';
import { type CalendarDate, monthOf } from '#values';

/** What is stored of a day. It holds on to nothing of the calculation, so thousands are cheap. */
export interface DayRecord extends DatedLevel {
  readonly carried: boolean;
  readonly state: string | null;
  readonly changes: readonly AsText<Change>[];
}

export const stateTextOf = (day: CalculatedDay) => JSON.stringify(day.checkpoint());

export function recordOf(day: CalculatedDay, keepsState = true): DayRecord {
  return {
    date: day.date,
    level: day.level,
    carried: day.journal.isCarried,
    state: keepsState ? stateTextOf(day) : null,
    changes: day.changes(),
  };
}

/** Back-tested days keep a state only then, so that any of them is at most a month's replay away. */
export function isMonthEnd(calendar: Calendar, date: CalendarDate): boolean {
  return (
    date === calendar.onOrBefore(calendar.lastDate) ||
    monthOf(calendar.next(date)) !== monthOf(date)
  );
}
