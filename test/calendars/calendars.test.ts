import { Calendars } from '#calendars';
import { addDays, instantToText, weekdayOf } from '#values';

const xnys = new Calendars().get('XNYS');

describe('XNYS', () => {
  test('every day of 2025', () => {
    const shut = '01-01 01-09 01-20 02-17 04-18 05-26 06-19 07-04 09-01 11-27 12-25'.split(' ');
    const early = ['07-03', '11-28', '12-24'];
    for (let date = '2025-01-01'; date < '2026'; date = addDays(date, 1)) {
      const isShut =
        ['saturday', 'sunday'].includes(weekdayOf(date)) || shut.includes(date.slice(5));
      const close = early.includes(date.slice(5)) ? '13:00' : '16:00';
      expect([date, xnys.isBusinessDay(date) && xnys.closingTime(date)]).toEqual([
        date,
        !isShut && close,
      ]);
    }
    expect(xnys.businessDays('2025-01-01', '2025-12-31')).toHaveLength(250); // 261 weekdays − 11
  });

  test.each([
    ['New Year on a Sunday is kept on Monday', '2023-01-02', 'shut'],
    ['New Year on a Saturday is not made up', '2021-12-31', '16:00'],
    ['Martin Luther King Day before 1998', '1997-01-20', '16:00'],
    ['Martin Luther King Day from 1998', '1998-01-19', 'shut'],
    ['an early Good Friday', '2008-03-21', 'shut'],
    ['the latest Good Friday', '2038-04-23', 'shut'],
    ['Memorial Day on the 31st', '2021-05-31', 'shut'],
    ['Juneteenth before 2022', '2021-06-18', '16:00'],
    ['Juneteenth on a Sunday', '2022-06-20', 'shut'],
    ['July 4 on a Saturday', '2020-07-03', 'shut'],
    ['the day before that', '2020-07-02', '16:00'],
    ['the Friday after a Thursday July 4, before 2013', '2002-07-05', '13:00'],
    ['the Wednesday before it, before 2013', '2002-07-03', '16:00'],
    ['the Wednesday before it, from 2013', '2013-07-03', '13:00'],
    ['Thanksgiving in a month of five Thursdays', '2018-11-22', 'shut'],
    ['the day after Thanksgiving in 1992', '1992-11-27', '14:00'],
    ['Christmas on a Saturday', '2021-12-24', 'shut'],
    ['Christmas Eve on a Monday', '2018-12-24', '13:00'],
    ['the election of 1980', '1980-11-04', 'shut'],
    ['the election of 1984', '1984-11-06', '16:00'],
    ['Hurricane Gloria', '1985-09-27', 'shut'],
    ['the last day of 1999', '1999-12-31', '13:00'],
  ])('%s', (_, date, expected) => {
    expect(xnys.isBusinessDay(date) ? xnys.closingTime(date) : 'shut').toBe(expected);
  });

  test('an unscheduled closure was due to open, and a holiday was not', () => {
    const kinds = (date) => [
      xnys.isBusinessDay(date),
      xnys.isUnscheduledClosure(date),
      xnys.isScheduledOpen(date),
    ];
    expect(kinds('2012-10-29')).toEqual([false, true, true]);
    expect(kinds('2012-11-22')).toEqual([false, false, false]);
    expect(xnys.next('2001-09-10')).toBe('2001-09-17');
  });

  test('counts business days from open and shut days alike', () => {
    // Thursday 2024-03-28 is followed by Good Friday and a weekend.
    const shifts = (date) => [-2, -1, 0, 1, 2].map((count) => xnys.shift(date, count).slice(5));
    expect(shifts('2024-03-28')).toEqual(['03-26', '03-27', '03-28', '04-01', '04-02']);
    expect(shifts('2024-03-30')).toEqual(['03-27', '03-28', '03-30', '04-01', '04-02']);
    expect([xnys.onOrBefore('2024-03-30'), xnys.onOrAfter('2024-03-30')]).toEqual([
      '2024-03-28',
      '2024-04-01',
    ]);
    expect(xnys.countBetween('2024-03-28', '2024-04-02')).toBe(2);
    expect(xnys.businessDays('2024-03-29', '2024-03-31')).toEqual([]);
  });

  test('closes on the clocks of New York', () => {
    expect(instantToText(xnys.closingInstant('2024-07-03'))).toBe('2024-07-03T17:00:00.000Z');
  });

  test.each([
    ['isBusinessDay', '1979-12-31'],
    ['closingTime', '2061-01-03'],
    ['isEarlyClose', '2061-01-03'],
    ['previous', '1980-01-02'],
    ['next', '2060-12-31'],
  ])('%s of %s is refused', (method, date) => {
    expect(() => xnys[method](date)).toThrow('calendar XNYS covers 1980 to 2060, not');
  });
});

test('WEEKDAYS shuts only at the weekend', () => {
  const days = new Calendars().get('WEEKDAYS').businessDays('1950-12-22', '1950-12-26');
  expect(days).toEqual(['1950-12-22', '1950-12-25', '1950-12-26']);
});

describe("users' days", () => {
  const own = (date, kind, rest = {}) => ({ calendar: 'OWN', date, kind, ...rest });

  test('add to a built-in calendar without changing it for others', () => {
    const added = new Calendars([{ calendar: 'XNYS', date: '2024-03-05', kind: 'closure' }]);
    expect(added.get('XNYS').businessDays('2024-03-04', '2024-03-06')).toHaveLength(2);
    expect(added.get('XNYS').isBusinessDay('2024-03-29')).toBe(false);
    expect(new Calendars().get('XNYS').isBusinessDay('2024-03-05')).toBe(true);
  });

  test('make a calendar that covers the years they span', () => {
    const calendar = new Calendars([
      own('2025-12-24', 'early-close', { close: '12:30' }),
      own('2024-05-06', 'holiday', { timeZone: 'Europe/London', usualClose: '16:30' }),
      own('2024-05-04', 'open'),
    ]).get('OWN');
    expect(calendar.businessDays('2024-05-04', '2024-05-07')).toEqual(['2024-05-04', '2024-05-07']);
    expect(instantToText(calendar.closingInstant('2024-05-07'))).toBe('2024-05-07T15:30:00.000Z');
    expect(calendar.closingTime('2025-12-24')).toBe('12:30');
    expect(() => calendar.isBusinessDay('2026-01-02')).toThrow('calendar OWN covers 2024 to 2025');
  });

  test('replace a built-in calendar if they state a zone and a close, and else add to it', () => {
    const holiday = { calendar: 'XLON', date: '2024-03-05', kind: 'holiday' };
    const replaced = new Calendars([{ ...holiday, timeZone: 'UTC', usualClose: '17:00' }]);
    const extended = new Calendars([holiday]);
    const shut = (calendars) =>
      ['2024-03-05', '2024-03-29'].filter((date) => !calendars.get('XLON').isBusinessDay(date));
    expect(shut(replaced)).toEqual(['2024-03-05']);
    expect(shut(extended)).toEqual(['2024-03-05', '2024-03-29']);
    expect(replaced.get('XLON').rules).toMatchObject({ timeZone: 'UTC', lastYear: 2024 });
    expect([replaced.isBuiltIn('XLON'), extended.isBuiltIn('XLON')]).toEqual([false, true]);
  });

  test('never replace XNYS', () => {
    const day = own('2024-03-05', 'holiday', { timeZone: 'UTC', usualClose: '17:00' });
    const calendar = new Calendars([{ ...day, calendar: 'XNYS' }]).get('XNYS');
    expect(calendar.isBusinessDay('2024-03-29')).toBe(false);
  });

  test('must give such a calendar its zone and close', () => {
    const calendars = new Calendars([own('2024-05-06', 'holiday')]);
    expect(() => calendars.get('OWN')).toThrow('needs a timeZone and a usualClose');
    expect(() => calendars.get('XHKG')).toThrow(
      /no calendar "XHKG"; use one of XNYS, XLON, .*, WEEKDAYS, OWN/,
    );
  });
});
