import { calculate, daily, factsOf, randomWalk } from '../../support/engines.js';
import {
  BASE,
  day,
  expectSelfContained,
  indexOf,
  near,
  numbers,
} from '../../support/strategies.js';

const index = (more) => indexOf('excess-return', { underlying: 'U', rate: 'R' }, more);

test("is the underlying's return less interest at the previous day's rate", () => {
  const closes = {
    U: daily(BASE, [50, 55, 55, 55, 55, 44]),
    R: daily(BASE, [3.6, 0, 0, 0, 7.2, 9]),
  };
  const days = calculate(index(), factsOf({ closes }), day(5));
  expect(days[1].level).toEqual(near(100 * (1.1 - 0.036 / 360)));
  expect(days[5].level).toEqual(near(109.99 * (0.8 - (0.072 * 3) / 360)));
  expect(days[1].report()).toMatchObject({
    terms: { underlyingReturn: '0.1', interest: '0.0001', excessReturn: '0.0999' },
    holdings: [{ symbol: 'U', units: near(109.99 / 55), weight: '1' }],
  });
});

test('takes a new underlying and rate from the day of a change, with no jump', () => {
  const parameters = { underlying: 'V', rate: 'S', spread: '0.6%' };
  const closes = {
    U: daily(BASE, [50]),
    R: daily(BASE, [9]),
    V: daily(BASE, [1000, 1010]),
    S: daily(BASE, [3]),
  };
  const days = calculate(
    index({ changes: [{ from: day(1), parameters }] }),
    factsOf({ closes }),
    day(1),
  );
  expect(numbers(days)).toEqual([100, 100.99]); // 1% − 3.6% / 360
  expect(days[1].changes()).toMatchObject([{ symbol: 'U', units: '0' }, { symbol: 'V' }]);
});

test('marks a carried level', () => {
  const closes = { U: daily(BASE, [50]), R: daily(BASE, [0]) };
  const days = calculate(index(), factsOf({ closes }), day(1));
  expect(days[1].report().holdings).toMatchObject([{ price: '50', carriedFrom: BASE }]);
});

test('refuses a first level that is carried across a split', () => {
  const closes = { U: daily(day(-1), [100, undefined, 50]), R: daily(BASE, [0]) };
  const actions = [{ symbol: 'U', exDate: BASE, type: 'split', ratio: '2' }];
  expect(() => calculate(index(), factsOf({ closes, actions }), day(1))).toThrow(
    `its history has the split of U on ${BASE}`,
  );
});

test('a resumed run equals an unbroken one', () => {
  const closes = { U: randomWalk(1, BASE, 8), R: randomWalk(2, BASE, 10, { start: 4 }) };
  expectSelfContained(index(), { closes }, day(9));
});
