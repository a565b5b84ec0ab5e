import { addDays, type CalendarDate, dateOf, weekdayOf } from '#values';
import {
  christmasAndBoxingDay,
  easterMonday,
  fridayIfWeekend,
  goodFriday,
  inYear,
  mondayIfWeekend,
  nthWeekday,
} from './days.js';
import type { Market } from './market.js';

/** The Australian Securities Exchange. */
export const XASX: Market = {
  name: 'XASX',
  timeZone: 'Australia/Sydney',
  usualClose: '16:00',
  firstYear: 2005,
  holidays: (year) => [
    ...Object.values({
      newYear: mondayIfWeekend(dateOf(year, 1, 1)),
      australia: mondayIfWeekend(dateOf(year, 1, 26)),
      goodFriday: goodFriday(year),
      easterMonday: easterMonday(year),
      anzac: dateOf(year, 4, 25),
      sovereignsBirthday: nthWeekday(year, 6, 2, 'monday'),
    }),
    ...christmasAndBoxingDay(year),
    // Anzac Day was made up for only in these two years.
    ...inYear(year, ['2010-04-26', '2011-04-26']),
  ],
  earlyCloses: (year) => {
    const hasShortDays = year >= 2010 && year !== 2022 && year !== 2023;
    const eves = hasShortDays ? [dateOf(year, 12, 24), dateOf(year, 12, 31)] : [];
    return { close: '14:10', days: eves.map(fridayIfWeekend) };
  },
  closures: ['2022-09-22'],
};

/** The days of March and September 1980, with their fractions, of the equinoxes in Japan's time. */
const EQUINOXES_OF_1980 = { 3: 20.8431, 9: 23.2488 };
/** By how much the solar year is longer than 365 days. */
const YEARLY_DRIFT_DAYS = 0.242194;

/** Holds from 1980 to 2099. */
function equinox(year: number, month: 3 | 9): CalendarDate {
  const years = year - 1980;
  const leapDays = Math.floor(years / 4);
  const day = Math.floor(EQUINOXES_OF_1980[month] + YEARLY_DRIFT_DAYS * years) - leapDays;
  return dateOf(year, month, day);
}

/** The enthronement of 2019, and three holidays that were moved twice for the Olympic Games. */
const JAPANESE_OCCASIONS = [
  '2019-05-01',
  '2019-10-22',
  '2020-07-23',
  '2020-07-24',
  '2020-08-10',
  '2021-07-22',
  '2021-07-23',
  '2021-08-08',
];

function japaneseNationalHolidays(year: number): CalendarDate[] {
  const isOlympic = year === 2020 || year === 2021;
  const regular = Object.values({
    newYear: dateOf(year, 1, 1),
    comingOfAge: nthWeekday(year, 1, 2, 'monday'),
    foundation: dateOf(year, 2, 11),
    emperorsBirthday: year >= 2020 && dateOf(year, 2, 23),
    vernalEquinox: equinox(year, 3),
    showa: dateOf(year, 4, 29),
    constitution: dateOf(year, 5, 3),
    greenery: dateOf(year, 5, 4),
    children: dateOf(year, 5, 5),
    marine: !isOlympic && nthWeekday(year, 7, 3, 'monday'),
    mountain: year >= 2016 && !isOlympic && dateOf(year, 8, 11),
    respectForTheAged: nthWeekday(year, 9, 3, 'monday'),
    autumnalEquinox: equinox(year, 9),
    sports: !isOlympic && nthWeekday(year, 10, 2, 'monday'),
    culture: dateOf(year, 11, 3),
    labourThanksgiving: dateOf(year, 11, 23),
    formerEmperorsBirthday: year <= 2018 && dateOf(year, 12, 23),
  });
  return [...regular.filter((date) => date !== false), ...inYear(year, JAPANESE_OCCASIONS)];
}

/** A holiday on a Sunday frees the next ordinary day, and a day between two holidays is one too. */
function japaneseHolidays(year: number): CalendarDate[] {
  const national = japaneseNationalHolidays(year);
  const ordinaryDayFrom = (date: CalendarDate): CalendarDate =>
    national.includes(date) ? ordinaryDayFrom(addDays(date, 1)) : date;
  const substitutes = national.filter((date) => weekdayOf(date) === 'sunday').map(ordinaryDayFrom);
  const bridges = national
    .filter((date) => national.includes(addDays(date, 2)))
    .map((date) => addDays(date, 1));
  return [...national, ...substitutes, ...bridges];
}

/** The Tokyo Stock Exchange. */
export const XTKS: Market = {
  name: 'XTKS',
  timeZone: 'Asia/Tokyo',
  usualClose: '15:30',
  formerClose: { through: dateOf(2024, 11, 1), close: '15:00' },
  firstYear: 2005,
  holidays: (year) => [
    ...japaneseHolidays(year),
    dateOf(year, 1, 2),
    dateOf(year, 1, 3),
    dateOf(year, 12, 31),
  ],
  // A year's first and last days had only a morning session, until the start of 2009.
  earlyCloses: (year) => ({
    close: '11:00',
    days: [
      year <= 2009 && mondayIfWeekend(dateOf(year, 1, 4)),
      year <= 2008 && fridayIfWeekend(dateOf(year, 12, 30)),
    ],
  }),
  closures: ['2020-10-01'],
};
