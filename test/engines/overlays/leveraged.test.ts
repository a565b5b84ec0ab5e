import { parseDefinition } from '#engines';
import { calculate, daily, factsOf, randomWalk } from '../../support/engines.js';
import {
  BASE,
  day,
  expectSelfContained,
  indexOf,
  near,
  numbers,
} from '../../support/strategies.js';

const run = (document, closes, days) => calculate(document, factsOf({ closes }), day(days));

describe('leveraged', () => {
  const index = (parameters, more) =>
    indexOf('leveraged', { underlying: 'U', ...parameters }, more);
  const closes = {
    U: daily(BASE, [50, 55, 55, 55, 55, 44]),
    R: daily(BASE, [3, 0, 0, 0, 6.6, 9]),
  };

  test('pays interest on what it borrows, at the rate of the day before', () => {
    const days = run(index({ leverage: 3, rate: 'R', spread: '0.6%' }), closes, 5);
    expect(days[1].level).toEqual(near(100 * (1 + 3 * 0.1 - (2 * 0.036) / 360)));
    expect(days[5].level).toEqual(near(days[4].level * (1 - 3 * 0.2 - (2 * 0.072 * 3) / 360)));
    expect(days[1].report().holdings).toMatchObject([{ symbol: 'U', weight: '3' }]);
  });

  test('an inverse index earns it on the level and on the proceeds of the sale', () => {
    const days = run(index({ leverage: -1, rate: 'R', dayCount: 300 }), closes, 1);
    expect(numbers(days)).toEqual([100, 90.02]); // −10% + 2 × 3% / 300
  });

  test('has no interest without a rate, and says that a spread goes unused', () => {
    const days = run(index({ leverage: 2, spread: '1%' }), closes, 1);
    expect(numbers(days)).toEqual([100, 120]);
    expect(days[1].journal.warnings).toEqual([expect.stringContaining('spread')]);
  });

  test('stops at a total loss', () => {
    expect(() => run(index({ leverage: 5 }), closes, 5)).toThrow(
      `TEST on ${day(5)}: the level would be 0, and must stay above zero`,
    );
  });

  test('a resumed run equals an unbroken one', () => {
    const walks = { U: randomWalk(1, BASE, 10), R: randomWalk(2, BASE, 10, { start: 4 }) };
    expectSelfContained(index({ leverage: -2, rate: 'R' }), { closes: walks }, day(9));
  });
});

describe('decrement', () => {
  const index = (parameters, more) =>
    indexOf('decrement', { underlying: 'U', ...parameters }, more);
  const closes = { U: daily(BASE, [50, 55, 55, 55, 55, 44]) };

  test('takes a percentage of the level for each calendar day', () => {
    const days = run(index({ percent: '3.65%' }), closes, 5);
    expect(days[1].level).toEqual(near(100 * (1.1 - 0.0001)));
    expect(days[5].level).toEqual(near(days[4].level * (0.8 - 0.0003)));
  });

  test('or takes points', () => {
    const days = run(index({ points: 36, dayCount: 360 }), closes, 5);
    expect(numbers(days)).toEqual([100, 109.9, 109.8, 109.7, 109.6, 87.38]); // 109.6 × 0.8 − 0.3
  });

  test('goes from one kind to the other', () => {
    const changes = [{ from: day(2), parameters: { percent: null, points: 365 } }];
    expect(numbers(run(index({ percent: 0 }, { changes }), closes, 2))).toEqual([100, 110, 109]);
  });

  test.each([
    [index({}), 'either percent or points'],
    [index({ percent: '1%', points: 1 }), 'either percent or points'],
    [index({ percent: 5 }), 'below 1'],
    [index({ points: 1 }, { firstValueDate: day(-1) }), 'cannot be used with a firstValueDate'],
  ])('refuses a definition: %#', (document, cause) => {
    expect(() => parseDefinition(document)).toThrow(cause);
  });
});

describe('carry: rounded', () => {
  const rounded = { carry: 'rounded', decimals: 0 };
  const index = (more) => indexOf('leveraged', { underlying: 'U', leverage: 1 }, more);
  const closes = { U: daily(BASE, [1000, 1004, 1008, 1012]) };

  test('continues from the published level', () => {
    expect(numbers(run(index({ decimals: 0 }), closes, 3))).toEqual([100, 100, 101, 101]);
    // Each day's 100.4 falls back to 100.
    const days = run(index(rounded), closes, 3);
    expect(numbers(days)).toEqual([100, 100, 100, 100]);
    expect(days[2].report()).toMatchObject({
      unroundedLevel: near((100 * 1008) / 1004),
      terms: { previousLevel: '100' },
    });
    expectSelfContained(index(rounded), { closes }, day(3));
  });

  test('stops at a level that rounds to zero', () => {
    expect(() => run(index(rounded), { U: daily(BASE, [1000, 4]) }, 1)).toThrow(
      `TEST on ${day(1)}: the level would be 0`,
    );
  });

  test.each([
    [indexOf('divisor', { weighting: { scheme: 'equal' } }, rounded), 'does not chain its level'],
    [index({ ...rounded, firstValueDate: day(-1) }), 'cannot be used with a firstValueDate'],
  ])('is refused where it has no meaning: %#', (document, cause) => {
    expect(() => parseDefinition(document)).toThrow(cause);
  });
});
