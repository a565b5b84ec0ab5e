import { parseDefinition } from '#engines';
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
const index = (parameters, more) =>
  indexOf('risk-control', { underlying: 'U', target: '5%', maxLeverage: 1, ...parameters }, more);
const lambdas = { shortLambda: 0.5, longLambda: 0.9 };

test('takes the most volatile window, and earns interest on what is not invested', () => {
  const closes = { U: daily(day(-3), [100, 101, 103, 103, 110]), R: daily(BASE, [3.6]) };
  const document = index({ windows: [1, 2], lag: 1, rate: 'R' });
  const days = calculate(document, factsOf({ closes }), day(1));
  // The one-day window is the larger at first, and the two-day one after a day with no move.
  const first = sqrt(252 * log(103 / 101) ** 2);
  const second = sqrt((252 * log(103 / 101) ** 2) / 2);
  expect(termsOf(days)).toMatchObject([{ volatility: near(first) }, { volatility: near(second) }]);
  const invested = 0.05 / first;
  expect(days[1].level).toEqual(near(100 * (1 + (invested * 7) / 103 + (1 - invested) * 0.0001)));
});

test('says from when the underlying is needed', () => {
  const facts = factsOf({ closes: { U: randomWalk(1, day(-41), 50) } });
  expect(() => calculate(index({ windows: [20, 40] }), facts, BASE)).toThrow(
    `U is needed from ${day(-42)}`,
  );
});

test('a resumed run equals an unbroken one, also across a change from lambdas', () => {
  const closes = { U: randomWalk(1, day(-10), 25), R: randomWalk(2, BASE, 15, { start: 4 }) };
  expectSelfContained(index({ windows: [3, 6], rate: 'R' }), { closes }, day(9));
  const parameters = { shortLambda: null, longLambda: null, windows: [8] };
  const changed = index({ ...lambdas, seedWindow: 3 }, { changes: [{ from: day(4), parameters }] });
  expectResumable(changed, factsOf({ closes }), day(9));
});

test.each([
  [index({}), 'either windows, or both shortLambda and longLambda'],
  [index({ shortLambda: 0.5 }), 'either windows, or both'],
  [index({ windows: [20], longLambda: 0.9 }), 'either windows, or both'],
  [
    index(
      { windows: [20] },
      { changes: [{ from: day(4), parameters: { windows: null, ...lambdas } }] },
    ),
    'cannot give way to lambdas',
  ],
])('refuses a definition: %#', (document, cause) => {
  expect(() => parseDefinition(document)).toThrow(cause);
});
