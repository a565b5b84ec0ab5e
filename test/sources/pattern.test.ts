import { Calendars } from '#calendars';
import { Pattern, withDate } from '../../libs/sources/pattern.js';
import { DEFAULT_SETTINGS } from '../../libs/sources/source.js';
import { Timetable } from '../../libs/sources/timetable.js';

test.each([
  ['*.csv', 'Prices.CSV', { date: undefined }],
  ['*.csv', 'prices.csv.gz', undefined],
  ['*.csv', 'pricesxcsv', undefined],
  ['px (?).csv', 'px (1).csv', { date: undefined }],
  ['*', '.prices.csv', undefined],
  ['*', 'prices.csv.filepart', undefined],
  ['px_{YYYYMMDD}.csv', 'px_20240606.csv', { date: '2024-06-06' }],
  ['px_{YYYYMMDD}.csv', 'px_20240631.csv', undefined],
  ['*-{date}.csv', 'px-2024-06-06.csv', { date: '2024-06-06' }],
  ['{DD.MM}_{YY}.csv', '07.06_24.csv', { date: '2024-06-07' }],
])('the pattern %s makes of %s: %j', (pattern, name, match) => {
  expect(new Pattern(pattern).match(name)).toEqual(match);
});

test.each([
  ['../*.csv', 'Give its folder as the path'],
  ['*a*b*c*', '3 stars at most'],
  ['{today}.csv', '{today} is not a date'],
  ['{YYYYMM}.csv', 'needs its year, its month and its day'],
])('the pattern %s is refused', (pattern, cause) => {
  expect(() => new Pattern(pattern)).toThrow(cause);
});

test('a date is written into an address in each form', () => {
  expect(withDate('/{YYYY/MM}/{DDMMYY}?d={date}', '2024-06-07')).toBe(
    '/2024/06/070624?d=2024-06-07',
  );
});

test('a file that lags by a day is expected on the morning after a holiday, for the day before it', () => {
  const settings = { calendar: 'XNYS', expectedBy: '06:00', timeZone: 'Europe/London', lagDays: 1 };
  const timetable = new Timetable({ ...DEFAULT_SETTINGS, ...settings }, new Calendars());
  // June 19 is a holiday, and London is an hour ahead of UTC.
  expect(timetable.expected(Date.parse('2024-06-20T04:59:00Z'))).toMatchObject({
    last: { day: '2024-06-18', date: '2024-06-17' },
    next: { day: '2024-06-20', date: '2024-06-18', dueAt: Date.parse('2024-06-20T05:00:00Z') },
  });
});
