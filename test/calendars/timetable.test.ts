import { Calendars, Timetable } from '#calendars';

const xnys = new Calendars().get('XNYS');
const weekly = (day, roll = 'following') => ({ every: 'week', day, roll });
const monthly = (day, rest = {}) => ({ every: 'month', day, roll: 'following', ...rest });
const datesOf = (timetable, from, to) =>
  timetable
    .between(from, to)
    .map(({ date }) => date.slice(5))
    .join(' ');

test.each([
  ['every day', { every: 'day' }, '2024-03-27', '2024-04-01', '03-27 03-28 04-01'],
  ['a holiday rolls forward', weekly('friday'), '2024-03-22', '2024-04-05', '03-22 04-01 04-05'],
  ['or back', weekly('friday', 'preceding'), '2024-03-22', '2024-04-05', '03-22 03-28 04-05'],
  ['back over New Year', weekly('friday', 'preceding'), '2020-12-28', '2021-01-08', '12-31 01-08'],
  ['forward over New Year', weekly('saturday'), '2022-12-28', '2023-01-06', '01-03'],
  [
    'a closure always rolls forward',
    weekly('friday', 'preceding'),
    '2001-09-07',
    '2001-09-21',
    '09-07 09-17 09-21',
  ],
  [
    'first business day',
    monthly('first business day'),
    '2024-01-01',
    '2024-03-31',
    '01-02 02-01 03-01',
  ],
  [
    'first business day, shut at short notice',
    monthly('first business day', { roll: 'preceding' }),
    '2006-12-15',
    '2007-01-31',
    '01-03',
  ],
  [
    'last business day',
    monthly('last business day'),
    '2024-02-01',
    '2024-04-30',
    '02-29 03-28 04-30',
  ],
  ['first Thursday', monthly('first thursday'), '2024-06-01', '2024-08-31', '06-06 07-05 08-01'],
  ['second Monday', monthly('second monday'), '2024-04-01', '2024-05-31', '04-08 05-13'],
  [
    'third Friday, rolled back',
    monthly('third friday', { roll: 'preceding' }),
    '2008-03-01',
    '2008-04-30',
    '03-20 04-18',
  ],
  [
    'fourth Thursday of some months',
    monthly('fourth thursday', { months: [11, 2, 5, 8] }),
    '2024-01-01',
    '2024-12-31',
    '02-22 05-23 08-22 11-29',
  ],
  [
    'the first days of the calendar',
    weekly('tuesday', 'preceding'),
    '1980-01-01',
    '1980-01-09',
    '01-08',
  ],
  ['the last days of the calendar', weekly('friday'), '2060-12-28', '2060-12-31', '12-31'],
])('%s', (_, schedule, from, to, expected) => {
  expect(datesOf(new Timetable(xnys, schedule), from, to)).toBe(expected);
});

test('an occurrence remembers the day that its rule names, and can be found from either side', () => {
  const timetable = new Timetable(xnys, weekly('friday', 'preceding'));
  const occurrence = { scheduled: '2024-03-29', date: '2024-03-28' };
  expect(timetable.on('2024-03-28')).toEqual(occurrence);
  expect(timetable.on('2024-03-29')).toBeUndefined();
  expect(timetable.after('2024-03-22')).toEqual(occurrence);
  expect(timetable.onOrAfter('2024-03-28')).toEqual(occurrence);
  expect(timetable.onOrBefore('2024-04-04')).toEqual(occurrence);
  expect(() => timetable.after('2060-12-31')).toThrow('covers 1980 to 2060');
});

test('a closure added on the last business day carries it into the next month', () => {
  const calendar = new Calendars([{ calendar: 'XNYS', date: '2024-12-31', kind: 'closure' }]).get(
    'XNYS',
  );
  const timetable = new Timetable(calendar, monthly('last business day'));
  expect(datesOf(timetable, '2024-12-01', '2025-01-31')).toBe('01-02 01-31');
});

test.each([
  ['to an earlier day, in another year', '2023-12-28', '12-28 02-01'],
  ['to a later day', '2024-01-10', '01-10 02-01'],
  ['to a holiday, from where it rolls forward', '2024-01-15', '01-16 02-01'],
])('a day can be moved %s', (_, toDate, expected) => {
  const moves = new Map([['2024-01-02', toDate]]);
  const timetable = new Timetable(xnys, monthly('first business day'), moves);
  expect(datesOf(timetable, '2023-12-15', '2024-02-15')).toBe(expected);
  expect(timetable.after('2023-12-15').scheduled).toBe('2024-01-02');
});

test.each([
  // February 2024 has five Thursdays, and the last of November is Thanksgiving.
  [monthly('last thursday', { months: [2, 3, 11] }), '02-29 03-28 11-29'],
  // Good Friday rolls to Monday, April 1, and only then moves back three business days.
  [monthly('last friday', { months: [3], offset: -3 }), '03-26'],
  [monthly('last friday', { months: [3], offset: -3, roll: 'preceding' }), '03-25'],
  [monthly('last business day', { months: [12], offset: 2 }), '01-03'],
  [monthly('first business day', { months: [1], offset: -1 }), '12-31'],
])('%j falls on %s in 2024', (schedule, expected) => {
  expect(datesOf(new Timetable(xnys, schedule), '2024-01-01', '2024-12-31')).toBe(expected);
});

test('a committee moves the day that an offset gives', () => {
  const schedule = monthly('last business day', { offset: -1 });
  const timetable = new Timetable(xnys, schedule, new Map([['2024-04-29', '2024-05-02']]));
  expect(timetable.after('2024-04-01')).toEqual({ scheduled: '2024-04-29', date: '2024-05-02' });
});

test('an offset past the end of the calendar drops only that day', () => {
  const timetable = new Timetable(xnys, monthly('last business day', { offset: 1 }));
  expect(datesOf(timetable, '2060-11-02', '2060-12-31')).toBe('12-01');
});
