import { dateOf } from '#values';
import {
  ascensionDay,
  christmasAndBoxingDay,
  easterMonday,
  fridayIfWeekend,
  goodFriday,
  inYear,
  mondayIfWeekend,
  nthWeekday,
  weekdayOnOrBefore,
  whitMonday,
} from './days.js';
import type { Market } from './market.js';

/** The six holidays that the continent's markets share. None is made up for a weekend. */
function continentalHolidays(year: number) {
  return Object.values({
    newYear: dateOf(year, 1, 1),
    goodFriday: goodFriday(year),
    easterMonday: easterMonday(year),
    labour: dateOf(year, 5, 1),
    christmas: dateOf(year, 12, 25),
    boxing: dateOf(year, 12, 26),
  });
}

/** Christmas Eve and New Year's Eve. */
const eves = (year: number) => [dateOf(year, 12, 24), dateOf(year, 12, 31)];

/** The euro's payment system, whose days have an ECB exchange rate and a euro short-term rate. */
export const TARGET: Market = {
  name: 'TARGET',
  timeZone: 'Europe/Berlin',
  usualClose: '18:00',
  firstYear: 1999,
  holidays: (year) => [
    ...(year === 1999 ? [dateOf(year, 1, 1)] : continentalHolidays(year)),
    ...inYear(year, ['1999-12-31', '2001-12-31']),
  ],
};

/** Euronext Paris. */
export const XPAR: Market = {
  name: 'XPAR',
  timeZone: 'Europe/Paris',
  usualClose: '17:30',
  firstYear: 2005,
  holidays: continentalHolidays,
  earlyCloses: (year) => ({ close: '14:05', days: eves(year) }),
};

/** Xetra, in Frankfurt. */
export const XETR: Market = {
  name: 'XETR',
  timeZone: 'Europe/Berlin',
  usualClose: '17:30',
  firstYear: 2005,
  holidays: (year) => [
    ...continentalHolidays(year),
    ...eves(year),
    ...Object.values({
      whitMonday: (year === 2007 || (year >= 2015 && year <= 2021)) && whitMonday(year),
      germanUnity: year >= 2014 && year <= 2021 && dateOf(year, 10, 3),
      reformation: year === 2017 && dateOf(year, 10, 31),
    }),
  ],
  earlyCloses: (year) => ({
    close: '14:00',
    days: [year >= 2010 && fridayIfWeekend(dateOf(year, 12, 30))],
  }),
};

/** The SIX Swiss Exchange. */
export const XSWX: Market = {
  name: 'XSWX',
  timeZone: 'Europe/Zurich',
  usualClose: '17:30',
  firstYear: 2005,
  holidays: (year) => [
    ...continentalHolidays(year),
    ...eves(year),
    ...Object.values({
      berchtold: dateOf(year, 1, 2),
      ascension: ascensionDay(year),
      whitMonday: whitMonday(year),
      national: dateOf(year, 8, 1),
    }),
  ],
};

/** The bank holidays that were added, or moved to, for a royal or national occasion. */
const BRITISH_OCCASIONS = [
  '2011-04-29',
  '2012-06-04',
  '2012-06-05',
  '2020-05-08',
  '2022-06-02',
  '2022-06-03',
  '2023-05-08',
];

/** The London Stock Exchange. */
export const XLON: Market = {
  name: 'XLON',
  timeZone: 'Europe/London',
  usualClose: '16:30',
  firstYear: 2005,
  holidays: (year) => [
    ...Object.values({
      newYear: mondayIfWeekend(dateOf(year, 1, 1)),
      goodFriday: goodFriday(year),
      easterMonday: easterMonday(year),
      earlyMay: year !== 2020 && nthWeekday(year, 5, 1, 'monday'),
      spring: year !== 2012 && year !== 2022 && weekdayOnOrBefore(dateOf(year, 5, 31), 'monday'),
      summer: weekdayOnOrBefore(dateOf(year, 8, 31), 'monday'),
    }),
    ...christmasAndBoxingDay(year),
    ...inYear(year, BRITISH_OCCASIONS),
  ],
  earlyCloses: (year) => ({ close: '12:30', days: eves(year).map(fridayIfWeekend) }),
  closures: ['2022-09-19'],
};
