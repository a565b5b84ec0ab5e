import { addDays, type CalendarDate, dateOf, weekdayOf } from '#values';
import {
  christmasAndBoxingDay,
  goodFriday,
  inYear,
  isWeekend,
  mondayIfSunday,
  mondayIfWeekend,
  nearestWeekday,
  nthWeekday,
  weekdayOnOrBefore,
} from './days.js';
import type { Market } from './market.js';

const martinLutherKingDay = (year: number) => nthWeekday(year, 1, 3, 'monday');
const memorialDay = (year: number) => weekdayOnOrBefore(dateOf(year, 5, 31), 'monday');
const independenceDay = (year: number) => nearestWeekday(dateOf(year, 7, 4));
const thanksgiving = (year: number) => nthWeekday(year, 11, 4, 'thursday');
const christmas = (year: number) => nearestWeekday(dateOf(year, 12, 25));

/** The holidays of both the stock market and the bond market. */
function unitedStatesHolidays(year: number) {
  return Object.values({
    // The markets do not close on the last day of a year to make up for a Saturday.
    newYear: mondayIfSunday(dateOf(year, 1, 1)),
    washington: nthWeekday(year, 2, 3, 'monday'),
    goodFriday: goodFriday(year),
    memorial: memorialDay(year),
    juneteenth: year >= 2022 && nearestWeekday(dateOf(year, 6, 19)),
    independence: independenceDay(year),
    labor: nthWeekday(year, 9, 1, 'monday'),
    thanksgiving: thanksgiving(year),
    christmas: christmas(year),
  });
}

/** Before 2013, a Thursday holiday shortened the Friday after it instead of the day before. */
function shortDayOfJuly(year: number): CalendarDate {
  const eve = dateOf(year, 7, 3);
  return year < 2013 && weekdayOf(eve) === 'wednesday' ? dateOf(year, 7, 5) : eve;
}

/** The New York Stock Exchange. Its early closes are known from 1990. */
export const XNYS: Market = {
  name: 'XNYS',
  timeZone: 'America/New_York',
  usualClose: '16:00',
  firstYear: 1980,
  holidays: (year) => [
    ...unitedStatesHolidays(year),
    year >= 1998 && martinLutherKingDay(year),
    // The last presidential election for which the exchange closed.
    ...inYear(year, ['1980-11-04']),
  ],
  earlyCloses: (year) => ({
    close: year < 1993 ? '14:00' : '13:00',
    days: [
      year >= 1995 && shortDayOfJuly(year),
      year >= 1992 && addDays(thanksgiving(year), 1),
      year >= 1990 && dateOf(year, 12, 24),
      ...inYear(year, ['1997-12-26', '1999-12-31', '2003-12-26']),
    ],
  }),
  closures: [
    '1985-09-27',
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
  ],
};

function weekdayBefore(date: CalendarDate): CalendarDate {
  const before = addDays(date, -1);
  return isWeekend(before) ? weekdayBefore(before) : before;
}

/**
 * The days with a SOFR: those of the market in US government securities, which in some years opens on
 * Good Friday, without any Good Friday. The early closes follow that market's present custom.
 */
export const USGS: Market = {
  name: 'USGS',
  timeZone: 'America/New_York',
  usualClose: '17:00',
  firstYear: 1990,
  holidays: (year) => [
    ...unitedStatesHolidays(year),
    ...Object.values({
      martinLutherKing: martinLutherKingDay(year),
      columbus: nthWeekday(year, 10, 2, 'monday'),
      veterans: mondayIfSunday(dateOf(year, 11, 11)),
    }),
  ],
  earlyCloses: (year) => ({
    close: '14:00',
    days: [
      weekdayBefore(goodFriday(year)),
      weekdayBefore(memorialDay(year)),
      weekdayBefore(independenceDay(year)),
      addDays(thanksgiving(year), 1),
      weekdayBefore(christmas(year)),
      weekdayBefore(dateOf(year + 1, 1, 1)),
    ],
  }),
  closures: ['1994-04-27', '2001-09-11', '2001-09-12', '2004-06-11', '2012-10-30', '2018-12-05'],
};

/** The Toronto Stock Exchange. */
export const XTSE: Market = {
  name: 'XTSE',
  timeZone: 'America/Toronto',
  usualClose: '16:00',
  firstYear: 2005,
  holidays: (year) => [
    ...Object.values({
      newYear: mondayIfWeekend(dateOf(year, 1, 1)),
      family: year >= 2008 && nthWeekday(year, 2, 3, 'monday'),
      goodFriday: goodFriday(year),
      victoria: weekdayOnOrBefore(dateOf(year, 5, 24), 'monday'),
      canada: mondayIfWeekend(dateOf(year, 7, 1)),
      civic: nthWeekday(year, 8, 1, 'monday'),
      labour: nthWeekday(year, 9, 1, 'monday'),
      thanksgiving: nthWeekday(year, 10, 2, 'monday'),
    }),
    ...christmasAndBoxingDay(year),
  ],
  earlyCloses: (year) => ({ close: '13:00', days: [year >= 2010 && dateOf(year, 12, 24)] }),
};
