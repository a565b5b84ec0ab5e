import {
  addDays,
  type CalendarDate,
  dateOf,
  dayNumberOf,
  toDate,
  type Weekday,
  weekdayIndex,
  weekdayOf,
  weekdayOnOrAfter,
  yearOf,
} from '#values';

// The parts from which holiday rules are written.

/** The Gregorian computus, in the form Meeus gives it. */
function easterSunday(year: number): CalendarDate {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const rest = year % 100;
  const lunar = Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3);
  const epact = (19 * golden + century - Math.floor(century / 4) - lunar + 15) % 30;
  const toSunday = (32 + 2 * (century % 4) + 2 * Math.floor(rest / 4) - epact - (rest % 4)) % 7;
  const lateWeek = Math.floor((golden + 11 * epact + 22 * toSunday) / 451);
  return addDays(dateOf(year, 3, 22), epact + toSunday - 7 * lateWeek);
}

export const goodFriday = (year: number) => addDays(easterSunday(year), -2);
export const easterMonday = (year: number) => addDays(easterSunday(year), 1);
export const ascensionDay = (year: number) => addDays(easterSunday(year), 39);
export const whitMonday = (year: number) => addDays(easterSunday(year), 50);

export function isWeekend(date: CalendarDate): boolean {
  return weekdayIndex(dayNumberOf(date)) >= 5;
}

/** `nthWeekday(2025, 11, 4, 'thursday')` is the fourth Thursday of November 2025. */
export function nthWeekday(year: number, month: number, nth: number, weekday: Weekday) {
  return weekdayOnOrAfter(dateOf(year, month, 7 * nth - 6), weekday);
}

export function weekdayOnOrBefore(date: CalendarDate, weekday: Weekday): CalendarDate {
  return weekdayOnOrAfter(addDays(date, -6), weekday);
}

export function mondayIfSunday(date: CalendarDate): CalendarDate {
  return weekdayOf(date) === 'sunday' ? addDays(date, 1) : date;
}

export function mondayIfWeekend(date: CalendarDate): CalendarDate {
  return isWeekend(date) ? weekdayOnOrAfter(date, 'monday') : date;
}

export function fridayIfWeekend(date: CalendarDate): CalendarDate {
  return isWeekend(date) ? weekdayOnOrBefore(date, 'friday') : date;
}

/** A holiday on a Saturday is kept on the Friday, and one on a Sunday on the Monday. */
export function nearestWeekday(date: CalendarDate): CalendarDate {
  return fridayIfWeekend(mondayIfSunday(date));
}

/** The Commonwealth's rule: the first two weekdays from December 25. */
export function christmasAndBoxingDay(year: number): CalendarDate[] {
  const christmas = mondayIfWeekend(dateOf(year, 12, 25));
  return [christmas, mondayIfWeekend(addDays(christmas, 1))];
}

/** Those of some one-off days that fall in a year. */
export function inYear(year: number, dates: readonly string[]): CalendarDate[] {
  return dates.map(toDate).filter((date) => yearOf(date) === year);
}
