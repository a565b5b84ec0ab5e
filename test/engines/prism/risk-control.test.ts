import { calculate, daily, expectResumable, factsOf, randomWalk } from '../../support/engines.js';
import {
  BASE,
  day,
  expectSelfContained,
  indexOf,
  near,
  termsOf,
} from '../../support/strategies.js';

const { log, sqrt } = Math;
const defaults = {
  underlying: 'U',
  target: '5%',
  maxLeverage: 1,
  shortLambda: 0.5,
  longLambda: 0.9,
};
const index = (parameters, more) => indexOf('risk-control', { ...defaults, ...parameters }, more);

test('seeds the variances two days early, and holds the target over the larger volatility', () => {
  const closes = { U: daily(day(-4), [100, 101, 103, 103, 100, 110]) };
  const days = calculate(index({ seedWindow: 2 }), factsOf({ closes }), day(1));
  const seed = (lambda) => (log(103 / 101) ** 2 + lambda * log(101 / 100) ** 2) / (1 + lambda);
  // The short-term variance is the larger at first, and the long-term one after a day with no move.
  const first = sqrt(252 * seed(0.5));
  const second = sqrt(252 * 0.9 * seed(0.9));
  expect(termsOf(days)).toMatchObject([
    { volatilityDate: day(-2), volatility: near(first), leverage: near(0.05 / first) },
    { volatilityDate: day(-1), volatility: near(second), leverage: near(0.05 / second) },
  ]);
  expect(days[1].level).toEqual(near(100 * (1 + (0.05 / first) * 0.1)));
  expect(days[1].report().holdings).toMatchObject([{ symbol: 'U', weight: near(0.05 / second) }]);
});

test.each([
  ['calm', 100.01],
  ['still', 100],
])('a %s market gets the maximum leverage', (_, price) => {
  const closes = { U: daily(day(-1), [100, price]) };
  const document = index({ seedWindow: 1, lag: 0, maxLeverage: '150%' });
  expect(termsOf(calculate(document, factsOf({ closes }), BASE))[0].leverage).toBe('1.5');
});

test('says from when the underlying is needed', () => {
  const closes = { U: randomWalk(1, day(-61), 70) };
  expect(() => calculate(index({}), factsOf({ closes }), BASE)).toThrow(
    `U is needed from ${day(-62)} but starts on ${day(-61)}`,
  );
});

describe('a resumed run equals an unbroken one', () => {
  const records = { closes: { U: randomWalk(1, day(-80), 100), V: randomWalk(2, BASE, 20) } };

  test.each([0, 2, 12])('with a lag of %d', (lag) => {
    expectSelfContained(index({ lag }), records, day(15));
  });

  test('across a change', () => {
    const changes = [{ from: day(6), parameters: { underlying: 'V', lag: 5, target: '8%' } }];
    expectResumable(index({}, { changes }), factsOf(records), day(10));
  });
});
