import { parseDefinition } from '#engines';
import { calculate, daily, expectResumable, factsOf } from '../../support/engines.js';
import {
  BASE,
  day,
  expectSelfContained,
  indexOf,
  near,
  numbers,
  simulatedBars,
  termsOf,
} from '../../support/strategies.js';

const index = (parameters, more) => indexOf('dynamic-treasury', parameters, more);
/** So high a target that the weight is always the maximum. */
const bond = (series, maxWeight, more) => ({ series, target: 100, maxWeight, ...more });

/** The prices start on the day before the base date, and are their own highs and lows. */
function run(parameters, prices, { rates = {}, ...more } = {}) {
  const entries = Object.entries(prices).map(([symbol, each]) => [symbol, daily(day(-1), each)]);
  const bars = Object.fromEntries(entries);
  const facts = factsOf({ closes: { ...bars, ...rates }, fields: { high: bars, low: bars } });
  return calculate(index(parameters, more), facts, day(Object.values(prices)[0].length - 2));
}

describe('the level', () => {
  test("follows units sized by the previous day's level and price", () => {
    const days = run({ constituents: [bond('A', 2)] }, { A: [100, 100, 110, 121, 120] });
    // Units: 2 × 100 / 100 on both of the first days, then 2 × 120 / 110.
    expect(numbers(days)).toEqual(near([100, 120, 142, 142 - 240 / 110]));
  });

  test("bears each constituent's own cost rate on the day after a trade", () => {
    const constituents = [
      bond('A', 1, { transactionCost: '1%' }),
      bond('B', 1, { transactionCost: '2%' }),
    ];
    const days = run({ constituents }, { A: [100, 100, 125, 125, 125], B: [50, 50, 25, 25, 25] });
    // The level falls to 75. A goes from 1 unit to 0.6, and B from 2 to 3.
    expect(numbers(days)).toEqual([100, 75, 75, 75 - 0.4 * 125 * 0.01 - 1 * 25 * 0.02]);
  });

  test("pays the previous day's funding rate for calendar days over 365", () => {
    const rates = { R: daily(BASE, [0, 0, 0, 0, 3.65, 99]) };
    const parameters = { constituents: [bond('A', 2)], fundingRate: 'R' };
    const days = run(parameters, { A: Array(7).fill(100) }, { rates });
    expect(days[5].level).toEqual(near(100 - (200 * 0.0365 * 3) / 365));
  });

  test('weights by the target over the mean of the two range volatilities', () => {
    const facts = factsOf({
      closes: { A: daily(BASE, [100]) },
      fields: { high: { A: daily(day(-1), [101, 102]) }, low: { A: daily(day(-1), [99, 100]) } },
    });
    const constituents = [{ series: 'A', target: '5%', maxWeight: 1 }];
    const volatility = ((Math.log(102 / 99) + Math.log(101 / 100)) * Math.sqrt(252)) / 2;
    const [first] = calculate(index({ constituents }), facts, BASE);
    expect(first.report().holdings).toMatchObject([
      { symbol: 'A', weight: near(0.05 / volatility) },
    ]);
  });

  test('sells a constituent that a change drops, and buys one that it adds', () => {
    const changes = [{ from: day(1), parameters: { constituents: [bond('B', 1)] } }];
    const constituents = [bond('A', 1, { transactionCost: '1%' })];
    const prices = { A: [100, 100, 110, 500], B: [20, 20, 20, 21] };
    const days = run({ constituents }, prices, { changes });
    expect(numbers(days)).toEqual([100, 110, 110 + 5 * 1 - 1.1]);
    expect(days[1].changes()).toMatchObject([
      { symbol: 'A', units: '0' },
      { symbol: 'B', units: '5' },
    ]);
  });
});

describe('the direction', () => {
  const signals = ['yield-momentum', 'curve-momentum'].map((type) => ({
    type,
    days: 1,
    lookback: 2,
    sigmaWindow: 2,
  }));
  const direction = { longYield: 'L', shortYield: 'S', signals };
  const constituents = [
    bond('A', 1),
    bond('A', 2, { exposureFloor: 0 }),
    bond('A', 4, { exposureCeiling: 0 }),
    bond('A', 8, { exposureCeiling: -1, exposureFloor: 1 }),
  ];
  const first = (long, short) => {
    const rates = { L: daily(day(-4), long), S: daily(day(-4), short) };
    return run({ constituents, direction }, { A: [100, 100] }, { rates })[0].report();
  };
  const weights = ({ terms }) => terms.constituents.map(({ weight }) => Number(weight));

  test('is short when yields rise and the curve flattens, each by more than a deviation', () => {
    const report = first([1, 1, 1.2, 1.4], [0, 0, 0.6, 1.2]);
    // The long yield's means are 1, 1.1 and 1.3, and the spread's 1, 0.8 and 0.4.
    expect(report.terms.signals).toMatchObject([
      { movingAverage: '1.3', change: '0.2', sigma: near(0.1 / Math.SQRT2), value: -1 },
      { movingAverage: '0.4', change: '-0.4', sigma: near(0.2 / Math.SQRT2), value: -1 },
    ]);
    expect(weights(report)).toEqual([-1, 0, -4, 0]);
    expect(report.holdings).toMatchObject([{ symbol: 'A', units: '-5', weight: '-5' }]);
  });

  test.each([
    ['only yields rise', [1, 1, 1.2, 1.4], [0, 0, 0, 0]],
    ['only the curve flattens', [1, 1, 1, 1], [0, 0, 0.6, 1.2]],
    ['nothing moves', [1, 1, 1, 1], [0, 0, 0, 0]],
  ])('is long when %s', (_, long, short) => {
    expect(weights(first(long, short))).toEqual([1, 2, 0, 0]);
  });

  test('says from when the yields are needed', () => {
    expect(() => first([undefined, 1, 1, 1], [0, 0, 0, 0])).toThrow(
      `too little history: L is needed from ${day(-4)} but starts on ${day(-3)}.`,
    );
  });

  test('needs one signal of each type', () => {
    const twice = { ...direction, signals: [signals[0], signals[0]] };
    expect(() => parseDefinition(index({ constituents, direction: twice }))).toThrow(
      'must be one yield-momentum signal and one curve-momentum signal',
    );
  });
});

describe('a resumed run equals an unbroken one', () => {
  const records = simulatedBars(['A', 'B', 'L', 'S', 'R'], day(-40), 70);
  const constituents = [
    { series: 'A', target: '5%', maxWeight: 2, transactionCost: '0.1%', snapSwitchDate: day(4) },
    {
      series: 'B',
      target: '3%',
      maxWeight: 1,
      synthetic: { base: 'A', before: day(5), window: 25 },
    },
  ];
  const direction = {
    longYield: 'L',
    shortYield: 'S',
    signals: [
      { type: 'curve-momentum', days: 2, lookback: 3, sigmaWindow: 8 },
      { type: 'yield-momentum', days: 4, lookback: 2, sigmaWindow: 5 },
    ],
  };

  test('long only', () => expectSelfContained(index({ constituents }), records, day(10)));

  test('directional and funded', () => {
    const document = index({ constituents, direction, fundingRate: 'R' });
    expectSelfContained(document, records, day(20));
    expect(termsOf(calculate(document, factsOf(records), day(20))).at(-1).signals).toHaveLength(2);
  });

  test('across a change of constituents', () => {
    const changes = [{ from: day(3), parameters: { constituents: [bond('L', 1)], direction } }];
    expectResumable(index({ constituents }, { changes }), factsOf(records), day(6));
  });
});
