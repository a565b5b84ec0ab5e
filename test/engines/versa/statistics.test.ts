import fc from 'fast-check';
import { fold, parseDefinition } from '#engines';
import { calculate, daily, factsOf } from '../../support/engines.js';
import { BASE, day, indexOf, near, termsOf } from '../../support/strategies.js';

const index = (parameters) =>
  indexOf('volatility-target', {
    underlying: 'U',
    target: '10%',
    exposure: { max: 2 },
    determinationLag: 0,
    ...parameters,
  });
const highLow = (source) => index({ volatility: { type: 'high-low', ...source } });
const move = (a, b) => Math.abs(Math.log(a / b)) * Math.sqrt(252);

describe('range volatility', () => {
  const facts = factsOf({
    closes: { U: daily(day(-1), [100, 100, 100]) },
    fields: {
      high: { U: daily(day(-1), [102, 104, 103]) },
      low: { U: daily(day(-1), [99, 98, 97]) },
      highSnap: { U: daily(BASE, [101]) },
      lowSnap: { U: daily(BASE, [100, 99.5]) },
    },
  });

  test("sets each extreme against the previous day's opposite one", () => {
    const [{ volatility }] = termsOf(calculate(highLow({}), facts, BASE));
    expect(volatility).toMatchObject({
      highLow: near(move(104, 99)),
      lowHigh: near(move(98, 102)),
      value: near(move(104, 99)),
    });
  });

  test('takes snaps from the switch date on, and never carries one', () => {
    const days = calculate(highLow({ snapSwitchDate: BASE }), facts, day(1));
    expect(termsOf(days).map(({ volatility }) => volatility)).toMatchObject([
      { highLow: near(move(101, 99)), lowHigh: near(move(100, 102)) },
      { highLow: near(move(103, 98)), lowHigh: near(move(99.5, 104)) },
    ]);
    expect(days.map(({ journal }) => journal.warnings)).toEqual([
      [],
      ["U has no highSnap for 2021-03-02, so that day's high is used"],
    ]);
  });

  test('says when a series has no highs', () => {
    const closes = { U: daily(day(-1), [100, 100]) };
    expect(() => calculate(highLow({}), factsOf({ closes }), BASE)).toThrow(
      `the high of U is needed from ${day(-1)} but has no value by then`,
    );
  });
});

describe('synthetic highs and lows', () => {
  const factsWith = (base) =>
    factsOf({
      // U's returns are +20%, −20% and +20%.
      closes: { U: daily(day(-3), [50, 60, 48, 57.6]), B: daily(day(-3), base) },
      fields: {
        high: { B: daily(day(-1), [99.99, 111.078]), U: daily(BASE, [70]) },
        low: { B: daily(day(-1), [97.02, 108.9]), U: daily(BASE, [55]) },
      },
    });
  // Returns of +10%, −10% and +10%, so beta is 2. Highs are 1% and 2% up, lows 2% and 0% down.
  const facts = factsWith([100, 110, 99, 108.9]);
  const synthetic = (before, window = 2) => highLow({ synthetic: { base: 'B', before, window } });

  test("are the close moved by beta times the base's move", () => {
    expect(termsOf(calculate(synthetic(day(1)), facts, BASE))[0].volatility).toMatchObject({
      previousHigh: near(48 * 1.02),
      previousLow: near(48 * 0.96),
      highSnap: near(57.6 * 1.04),
      lowSnap: near(57.6),
    });
  });

  test("give way to the series' own on their end date", () => {
    const [{ volatility }] = termsOf(calculate(synthetic(BASE), facts, BASE));
    expect(volatility).toMatchObject({ previousLow: near(48 * 0.96), highSnap: '70' });
  });

  test('need the whole window of both series', () => {
    expect(() => calculate(synthetic(BASE, 10), facts, BASE)).toThrow(
      `U is needed from ${day(-11)} but starts on ${day(-3)}; B is needed from ${day(-11)}`,
    );
  });

  test('refuse a base that does not move', () => {
    expect(() => calculate(synthetic(BASE), factsWith([99, 99, 99, 99]), BASE)).toThrow(
      'the 2 returns of B through 2021-02-26 do not vary, so U has no beta to it',
    );
  });
});

test('rolled windows equal fresh ones in every digit, whatever sizes pass through them', () => {
  const price = fc
    .tuple(fc.integer({ min: 1, max: 999_999 }), fc.integer({ min: 0, max: 9 }))
    .map(([digits, zeros]) => `${digits}${'0'.repeat(zeros)}.01`);
  const signals = [
    { type: 'increasing-volatility', lookback: 3, averageWindow: 4, sigmaWindow: 5 },
  ];
  const definition = parseDefinition(
    index({
      target: '0.000000000000000000001',
      volatility: { type: 'ewma', shortLambda: 0.9, longLambda: 0.9, initial: 1 },
      direction: { signals },
    }),
  );
  fc.assert(
    fc.property(fc.array(price, { minLength: 16, maxLength: 16 }), (prices) => {
      const facts = factsOf({ closes: { U: daily(day(-7), prices) } });
      const [rolled, fresh] = [false, true].map((trace) =>
        termsOf([...fold(definition, facts, { to: day(8), trace })]),
      );
      expect(rolled.at(-1).signals).toHaveLength(1);
      expect(rolled).toEqual(fresh);
    }),
    { seed: 1, numRuns: 8 },
  );
});
