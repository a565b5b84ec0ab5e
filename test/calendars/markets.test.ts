import { Calendars } from '#calendars';
import { parseDefinition } from '#engines';
import { addDays, instantToText, weekdayOf } from '#values';
import { indexOf } from '../support/strategies.js';

const calendars = new Calendars();

function shutWeekdays(calendar, year) {
  const days = [];
  for (let date = `${year}-01-01`; date.startsWith(String(year)); date = addDays(date, 1)) {
    const isWeekend = ['saturday', 'sunday'].includes(weekdayOf(date));
    if (!isWeekend && !calendar.isBusinessDay(date)) days.push(date.slice(5).replace('-', ''));
  }
  return days.join(' ');
}

describe('the built-in markets', () => {
  // In 2027, Easter is on March 28, May 1 and Christmas are Saturdays, and July 4 is a Sunday.
  test.each([
    ['XLON', 2027, '0101 0326 0329 0503 0531 0830 1227 1228'],
    ['XETR', 2027, '0101 0326 0329 1224 1231'],
    ['XPAR', 2027, '0101 0326 0329'],
    ['XSWX', 2027, '0101 0326 0329 0506 0517 1224 1231'],
    ['XTSE', 2027, '0101 0215 0326 0524 0701 0802 0906 1011 1227 1228'],
    ['XASX', 2027, '0101 0126 0326 0329 0614 1227 1228'],
    ['USGS', 2027, '0101 0118 0215 0326 0531 0618 0705 0906 1011 1111 1125 1224'],
    ['TARGET', 1999, '0101 1231'],
    ['TARGET', 2001, '0101 0413 0416 0501 1225 1226 1231'],
    // May 3 is a Sunday and frees May 6. September 22 lies between two holidays.
    [
      'XTKS',
      2026,
      '0101 0102 0112 0211 0223 0320 0429 0504 0505 0506 0720 0811 0921 0922 0923 1012 1103 1123 1231',
    ],
  ])('%s in %i', (name, year, expected) => {
    expect(shutWeekdays(calendars.get(name), year)).toBe(expected);
  });

  test.each([
    ['XLON', '2022-09-19', 'shut'],
    ['XLON', '2022-05-30', '16:30'],
    ['XLON', '2023-12-22', '12:30'],
    ['XETR', '2021-05-24', 'shut'],
    ['XETR', '2023-12-29', '14:00'],
    ['XPAR', '2024-12-24', '14:05'],
    ['XTSE', '2024-12-24', '13:00'],
    ['XASX', '2024-12-31', '14:10'],
    ['XTKS', '2019-04-30', 'shut'],
    ['XTKS', '2021-08-09', 'shut'],
    ['XTKS', '2044-09-22', 'shut'],
    ['XTKS', '2024-11-01', '15:00'],
    ['XTKS', '2024-11-05', '15:30'],
    ['USGS', '2023-11-10', '17:00'],
    ['USGS', '2024-03-28', '14:00'],
    ['USGS', '2012-10-30', 'shut'],
  ])('%s on %s: %s', (name, date, expected) => {
    const calendar = calendars.get(name);
    expect(calendar.isBusinessDay(date) ? calendar.closingTime(date) : 'shut').toBe(expected);
  });
});

describe('a combined calendar', () => {
  test('is open when any member is, or when all are', () => {
    expect(shutWeekdays(calendars.get('any(XLON, XETR)'), 2027)).toBe('0101 0326 0329');
    expect(shutWeekdays(calendars.get('all(XLON, XETR)'), 2027)).toBe(
      '0101 0326 0329 0503 0531 0830 1224 1227 1228 1231',
    );
  });

  test('closes with the last member that is open, on the clocks of the latest', () => {
    const calendar = calendars.get('any(XTKS, XNYS, XLON)');
    const closeOn = (date) => instantToText(calendar.closingInstant(date)).slice(11, 16);
    expect(calendar.timeZone).toBe('America/New_York');
    // All three; New York early; London and Tokyo; Tokyo alone. The times are in UTC.
    const days = ['2024-07-02', '2024-07-03', '2024-07-04', '2024-12-25'];
    expect(days.map(closeOn)).toEqual(['20:00', '17:00', '15:30', '06:30']);
    expect(days.map((date) => calendar.isEarlyClose(date))).toEqual([false, true, false, false]);
    expect(calendar.closingTime('2024-07-04')).toBe('11:30');
  });

  test('is shut without notice only if it was due to open', () => {
    expect(calendars.get('all(XNYS, XLON)').isUnscheduledClosure('2012-10-29')).toBe(true);
    expect(calendars.get('any(XNYS, XLON)').isBusinessDay('2012-10-29')).toBe(true);
    // Tokyo had a holiday on the day of the Queen's funeral.
    expect(calendars.get('all(XTKS, XLON)').isScheduledOpen('2022-09-19')).toBe(false);
  });

  test("follows users' days, and covers the years that its members share", () => {
    const own = { calendar: 'OWN', timeZone: 'UTC', usualClose: '12:00' };
    const added = new Calendars([{ ...own, date: '2024-03-09', kind: 'open' }]);
    expect(added.get('any(OWN, XLON)').isBusinessDay('2024-03-09')).toBe(true);
    expect(added.get('all(OWN, XLON)').isBusinessDay('2024-03-09')).toBe(false);
    expect(() => added.get('any(OWN, XLON)').next('2024-12-31')).toThrow('covers 2024 to 2024');
    expect(() => added.get('any(XLON, NONE)')).toThrow('there is no calendar "NONE"');
  });
});

describe("a definition's calendar", () => {
  const parse = (calendar) =>
    parseDefinition(indexOf('cash', { rate: 'R' }, { calendar }), calendars).calendar;

  test('may be a combination, which becomes its name', () => {
    expect(parse({ all: ['XNYS', 'TARGET'] })).toBe('all(XNYS, TARGET)');
  });

  test.each([
    [['XLON', 'XETR'], 'calendar: must be a mapping of any, all'],
    [{ any: ['XLON'], all: ['XETR'] }, 'calendar: must have either any or all'],
    [{ any: [] }, 'calendar.any: must be a list of 1 to 50 items'],
    [{ any: ['XLON', 'NONE'] }, 'calendar: there is no calendar "NONE"'],
  ])('may not be %j', (calendar, fault) => {
    expect(() => parse(calendar)).toThrow(fault);
  });
});
