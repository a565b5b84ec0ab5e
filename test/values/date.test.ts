import { execFileSync } from 'node:child_process';
import {
  addDays,
  addMonths,
  dateAt,
  dateOfDayNumber,
  dayNumberOf,
  daysBetween,
  instantAt,
  instantToText,
  isTimeOfDay,
  isTimeZone,
  parseDate,
  parseInstant,
  toDate,
  weekdayOf,
  weekdayOnOrAfter,
} from '#values';

describe('dates', () => {
  test.each([
    '2023-02-29',
    '1900-02-29',
    '2024-04-31',
    '2024-13-01',
    '2024-00-10',
    '2024-1-2',
    '0024-01-02',
    '2024-01-02T00:00',
  ])('%s is refused', (text) => {
    expect(parseDate(text)).toBeUndefined();
    expect(() => toDate(text)).toThrow(`"${text}" is not a date of the form YYYY-MM-DD`);
  });

  test('count leap days', () => {
    expect(parseDate('2000-02-29')).toBe('2000-02-29');
    expect(addDays('2024-02-28', 2)).toBe('2024-03-01');
    expect(daysBetween('2025-01-01', '2024-01-01')).toBe(-366);
  });

  test('reach before 1970', () => {
    expect(dayNumberOf('1969-12-31')).toBe(-1);
    expect(dateOfDayNumber(-365)).toBe('1969-01-01');
    expect(weekdayOf('1929-10-29')).toBe('tuesday');
  });

  test.each([
    ['2023-05-31', -3, '2023-02-28'],
    ['2024-05-31', -3, '2024-02-29'],
    ['2024-01-15', -1, '2023-12-15'],
    ['2024-11-30', 14, '2026-01-30'],
  ])('%s and %d months is %s', (date, months, expected) => {
    expect(addMonths(date, months)).toBe(expected);
  });

  test('the next Friday of a Friday is itself', () => {
    expect(weekdayOnOrAfter('2024-03-01', 'friday')).toBe('2024-03-01');
    expect(weekdayOnOrAfter('2024-03-02', 'friday')).toBe('2024-03-08');
  });
});

describe('instants', () => {
  test.each([
    '2024-03-01T20:20:00Z',
    '2024-03-01T15:20-05:00',
    '2024-03-02 01:50:00.000+0530',
    '2024-03-01T21:20:00+01',
  ])('%s is read with its offset', (text) =>
    expect(instantToText(parseInstant(text))).toBe('2024-03-01T20:20:00.000Z'),
  );

  test.each([
    '2024-03-01T15:20:00',
    '2024-03-01',
    '2024-02-30T15:20Z',
    '2024-03-01T25:00Z',
    '2024-03-01T15:20+50:00',
    '2024-03-01T15:20+05:75',
  ])('%s names none', (text) => expect(parseInstant(text)).toBeUndefined());

  test('follow the clocks of a zone', () => {
    const close = (date) => instantToText(instantAt(date, '16:00', 'America/New_York'));
    expect(close('2024-03-08')).toBe('2024-03-08T21:00:00.000Z');
    expect(close('2024-03-11')).toBe('2024-03-11T20:00:00.000Z');
    expect(dateAt(parseInstant('2024-03-08T21:00Z'), 'Asia/Tokyo')).toBe('2024-03-09');
  });

  test('times and zones are checked', () => {
    expect(['23:59', '24:00', '9:30'].map(isTimeOfDay)).toEqual([true, false, false]);
    expect(['Europe/London', 'London'].map(isTimeZone)).toEqual([true, false]);
  });
});

// Samoa's clocks skipped 2011-12-30, and the other two are a day apart.
test.each([
  ['Pacific/Apia', -840],
  ['Pacific/Kiritimati', -840],
  ['Pacific/Pago_Pago', 660],
])('nothing depends on the process being in %s', (TZ, offsetMinutes) => {
  const script = `
    import * as v from '#values';
    const day = v.addDays(v.dateOf(2011, 12, 29), 1);
    const close = v.instantAt(day, '16:00', 'America/New_York');
    console.log(new Date(2012, 0, 15).getTimezoneOffset(), day, v.weekdayOf(day), v.dayNumberOf(day),
      v.addMonths(day, 2), v.instantToText(close), v.dateAt(close, 'America/New_York'));`;
  const env = { ...process.env, TZ, FORCE_COLOR: '0' };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { env });
  expect(String(output).trim()).toBe(
    `${offsetMinutes} 2011-12-30 friday 15338 2012-02-29 2011-12-30T21:00:00.000Z 2011-12-30`,
  );
});
