import { calculate, daily, factsOf, randomWalk } from '../../support/engines.js';
import {
  BASE,
  day,
  expectSelfContained,
  indexOf,
  near,
  numbers,
} from '../../support/strategies.js';

const index = (parameters) => indexOf('cash', { rate: 'R', ...parameters });

test("grows by the previous day's rate for the calendar days since", () => {
  const facts = factsOf({ closes: { R: daily(BASE, [3.6, 0, -3.6, 0, 7.2, 99]) } });
  const days = calculate(index({}), facts, day(5));
  const friday = 100 * 1.0001 * 0.9999;
  expect(numbers(days)).toEqual(near([100, 100.01, 100.01, friday, friday, friday * 1.0006]));
  expect(days[5].report().terms).toMatchObject({ previousRate: '7.2', calendarDays: 3 });
});

test('adds the spread, over its own day count', () => {
  const facts = factsOf({ closes: { R: daily(BASE, [3]) } });
  const days = calculate(index({ spread: '0.65%', dayCount: 365 }), facts, day(1));
  expect(numbers(days)).toEqual([100, 100.01]); // 3.65% / 365
});

test('ends the day after its rates do, although other data goes on', () => {
  const facts = factsOf({ closes: { R: daily(BASE, [1, 1]), OTHER: daily(day(40), [1]) } });
  expect(calculate(index({}), facts).at(-1).date).toBe(day(2));
});

test('needs a rate from its first day', () => {
  expect(() => calculate(index({}), factsOf({ closes: { R: daily(day(1), [1]) } }), BASE)).toThrow(
    `R is needed from ${BASE} but starts on ${day(1)}`,
  );
});

test('a resumed run equals an unbroken one', () => {
  expectSelfContained(index({}), { closes: { R: randomWalk(1, BASE, 10, { start: 4 }) } }, day(9));
});
