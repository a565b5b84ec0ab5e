import { Calendars } from '#calendars';
import { instantToText } from '#values';

const halt = (date, close, rest = {}) => ({ calendar: 'XNYS', date, kind: 'halt', close, ...rest });

test('a halted day is a business day with its scheduled hours', () => {
  const calendar = new Calendars([halt('2024-03-08', '14:45'), halt('2024-11-29', '11:00')]).get(
    'XNYS',
  );
  const hoursOf = (date) => [
    calendar.isBusinessDay(date),
    calendar.isEarlyClose(date),
    calendar.closingTime(date),
  ];
  expect(hoursOf('2024-03-08')).toEqual([true, false, '16:00']);
  expect(hoursOf('2024-11-29')).toEqual([true, true, '13:00']);
  expect(instantToText(calendar.haltInstant('2024-03-08'))).toBe('2024-03-08T19:45:00.000Z');
  expect(calendar.haltInstant('2024-03-07')).toBeUndefined();
});

test('a combination of all halts with any member, and one of any with the last to close', () => {
  const calendars = new Calendars([halt('2024-03-08', '10:00', { calendar: 'XLON' })]);
  const haltOf = (name) => calendars.get(name).haltInstant('2024-03-08');
  expect(instantToText(haltOf('all(XLON, XNYS)'))).toBe('2024-03-08T10:00:00.000Z');
  expect(haltOf('any(XLON, XNYS)')).toBeUndefined();
});

test.each([
  [halt('2024-03-29', '12:00'), 'XNYS is shut on 2024-03-29'],
  [
    halt('2024-03-09', '12:00', { calendar: 'OWN', timeZone: 'UTC', usualClose: '16:00' }),
    'OWN is shut on 2024-03-09',
  ],
  [
    halt('2024-11-29', '14:45'),
    'XNYS closes at 13:00 on 2024-11-29, so trading cannot halt at 14:45',
  ],
])('a halt outside a session is refused: %#', (day, message) => {
  expect(() => new Calendars([day]).get(day.calendar)).toThrow(message);
});
