import { calculate, daily, factsOf } from '../../support/engines.js';
import {
  BASE,
  day,
  expectSelfContained,
  indexOf,
  near,
  numbers,
} from '../../support/strategies.js';

const contract = (symbol, expiry) => ({ symbol, root: 'X', expiry });
const instruments = [contract('FAR', day(60)), contract('NEAR', day(4)), contract('OLD', day(-9))];
const closes = {
  NEAR: daily(BASE, [100, 110, 120, 90]),
  FAR: daily(day(1), [200, 240, 210, 231]),
  R: daily(BASE, [3.6]),
};
// The roll ends on day 3, a business day before the expiry.
const index = (parameters) =>
  indexOf('futures', { root: 'X', roll: ['75%', '25%'], rollEndDays: 1, ...parameters });
const run = (parameters, days, records = {}) =>
  calculate(index(parameters), factsOf({ closes, instruments, ...records }), day(days));

test('rolls by the number of contracts, and needs no price of one that it does not hold', () => {
  const second = (110 * (0.75 * 120 + 0.25 * 240)) / (0.75 * 110 + 0.25 * 200);
  const third = (second * (0.25 * 90 + 0.75 * 210)) / (0.25 * 120 + 0.75 * 240);
  const days = run({}, 4);
  expect(numbers(days)).toEqual(near([100, 110, second, third, third * 1.1]));
  expect(days.flatMap(({ journal }) => [...journal.carried, ...journal.warnings])).toEqual([]);
});

test('reports what it holds after the close', () => {
  const days = run({}, 3);
  expect(days[1].report().holdings).toMatchObject([
    { symbol: 'NEAR', units: near((110 * 0.75) / 132.5) },
    { symbol: 'FAR', units: near((110 * 0.25) / 132.5) },
  ]);
  expect(days[3].changes()).toMatchObject([
    { symbol: 'NEAR', units: '0' },
    { symbol: 'FAR', weight: '1' },
  ]);
});

test('earns interest on the whole level', () => {
  expect(numbers(run({ rate: 'R' }, 1))).toEqual([100, 110.01]); // 10% + 3.6% / 360
});

test('a share of zero leaves the near contract early', () => {
  const days = run({ roll: [0, 0] }, 2, { closes: { ...closes, NEAR: daily(BASE, [100, 110]) } });
  expect(numbers(days)).toEqual([100, 110, 132]); // 240 / 200
  expect(days[2].journal.carried.size).toBe(0);
});

test('an expiry on a Saturday ends the roll on the Friday', () => {
  const rows = [contract('NEAR', '2021-03-06'), instruments[0]];
  const days = run({ roll: [1], rollEndDays: 0 }, 4, { instruments: rows });
  expect(days.map((each) => each.report().holdings[0].symbol).slice(3)).toEqual(['NEAR', 'FAR']);
});

test('without a next contract it warns the day before, and then stops', () => {
  const records = { instruments: [instruments[1]] };
  expect(run({}, 1, records)[1].journal.warnings).toEqual([
    expect.stringContaining('the next business day will stop'),
  ]);
  expect(() => run({}, 2, records)).toThrow(
    `TEST on ${day(2)}: there is no contract of X to roll into from NEAR. Load an instruments row`,
  );
});

test.each([
  ['an unknown root', { instruments: [] }, 'there is no contract of X whose roll ends'],
  ['no price', { closes: { NEAR: closes.NEAR } }, `on ${day(2)}: FAR has no close on or before`],
  ['no expiry', { instruments: [{ symbol: 'A', root: 'X' }] }, 'A has the root X but no expiry'],
  [
    'one expiry twice',
    { instruments: [...instruments, contract('TWIN', day(60))] },
    'FAR and TWIN are contracts of X with the same expiry',
  ],
])('%s stops the run', (_, records, message) => {
  expect(() => run({}, 4, records)).toThrow(message);
});

test('the calendar need not reach an expiry that is far off', () => {
  const own = { calendar: 'OWN', timeZone: 'UTC', usualClose: '16:00' };
  const facts = factsOf({
    closes,
    instruments: [contract('NEAR', '2022-03-18')],
    calendarDays: [{ ...own, date: '2021-01-01', kind: 'holiday' }],
  });
  expect(numbers(calculate({ ...index(), calendar: 'OWN' }, facts, day(1)))).toEqual([100, 110]);
});

test('a resumed run equals an unbroken one', () => {
  expectSelfContained(index({ rate: 'R' }), { closes, instruments }, day(4));
});
