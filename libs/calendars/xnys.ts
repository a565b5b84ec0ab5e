import { addDays, type CalendarDate, dateOf, toDate, weekdayOf, weekdayOnOrAfter } from '#values';
import type { CalendarRules, SpecialDay } from './calendar.js';

const FIRST_YEAR = 1990;
const LAST_YEAR = 2060;

const UNSCHEDULED_CLOSURES = [
  '1994-04-27',
  '2001-09-11',
  '2001-09-12',
  '2001-09-13',
  '2001-09-14',
  '2004-06-11',
  '2007-01-02',
  '2012-10-29',
  '2012-10-30',
  '2018-12-05',
  '2025-01-09',
];

/** Early closes that follow no rule. */
const ONE_OFF_EARLY_CLOSES = ['1997-12-26', '1999-12-31', '2003-12-26'];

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

/** A holiday on a Saturday is kept on the Friday, and one on a Sunday on the Monday. */
function observed(date: CalendarDate): CalendarDate {
  if (weekdayOf(date) === 'saturday') return addDays(date, -1);
  return weekdayOf(date) === 'sunday' ? addDays(date, 1) : date;
}

const thanksgiving = (year: number) => weekdayOnOrAfter(dateOf(year, 11, 22), 'thursday');

function holidays(year: number): CalendarDate[] {
  const mondayFrom = (month: number, day: number) =>
    weekdayOnOrAfter(dateOf(year, month, day), 'monday');
  const newYear = dateOf(year, 1, 1);
  const days = {
    // The exchange does not close on the last day of a year to make up for a Saturday.
    newYear: weekdayOf(newYear) === 'saturday' ? undefined : observed(newYear),
    martinLutherKing: year >= 1998 ? mondayFrom(1, 15) : undefined,
    washington: mondayFrom(2, 15),
    goodFriday: addDays(easterSunday(year), -2),
    memorial: mondayFrom(5, 25),
    juneteenth: year >= 2022 ? observed(dateOf(year, 6, 19)) : undefined,
    independence: observed(dateOf(year, 7, 4)),
    labor: mondayFrom(9, 1),
    thanksgiving: thanksgiving(year),
    christmas: observed(dateOf(year, 12, 25)),
  };
  return Object.values(days).filter((date) => date !== undefined);
}

function earlyCloses(year: number): CalendarDate[] {
  const isMondayToThursday = (date: CalendarDate) =>
    !['friday', 'saturday', 'sunday'].includes(weekdayOf(date));
  const july3 = dateOf(year, 7, 3);
  const christmasEve = dateOf(year, 12, 24);
  const days: CalendarDate[] = [];
  if (year >= 1995 && isMondayToThursday(july3)) {
    // Before 2013, a Thursday holiday shortened the Friday after it instead.
    days.push(year < 2013 && weekdayOf(july3) === 'wednesday' ? dateOf(year, 7, 5) : july3);
  }
  if (year >= 1992) days.push(addDays(thanksgiving(year), 1));
  if (isMondayToThursday(christmasEve)) days.push(christmasEve);
  return days;
}

/** The New York Stock Exchange. */
export function xnysRules(): CalendarRules {
  const specialDays = new Map<CalendarDate, SpecialDay>();
  for (let year = FIRST_YEAR; year <= LAST_YEAR; year++) {
    const close = year < 1993 ? '14:00' : '13:00';
    for (const date of earlyCloses(year)) specialDays.set(date, { kind: 'early-close', close });
    for (const date of holidays(year)) specialDays.set(date, { kind: 'holiday' });
  }
  for (const date of ONE_OFF_EARLY_CLOSES) {
    specialDays.set(toDate(date), { kind: 'early-close', close: '13:00' });
  }
  for (const date of UNSCHEDULED_CLOSURES) specialDays.set(toDate(date), { kind: 'closure' });
  return {
    name: 'XNYS',
    timeZone: 'America/New_York',
    usualClose: '16:00',
    firstYear: FIRST_YEAR,
    lastYear: LAST_YEAR,
    specialDays,
  };
}
