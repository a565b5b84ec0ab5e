import { parseDefinition } from '#engines';
import { MAX_MARKET_CLOSURE_DAYS } from '../../../libs/engines/multi-asset-basket/parameters.js';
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

/** Periods start on `day(0)`, `day(5)` and so on. */
const rebalance = { every: 'week', day: 'monday' };
const index = (parameters, more) =>
  indexOf('multi-asset-basket', { rebalance, ...parameters }, more);
const run = (parameters, records, days, more) =>
  calculate(index(parameters, more), factsOf(records), day(days));
const unitsOf = (days, place = 0) =>
  days.map((each) => Number(each.report().holdings[place].units));
/** `first` through the base date, and `then` afterwards. */
const stepped = (first, then) => daily(day(-3), [...Array(4).fill(first), ...Array(12).fill(then)]);

describe('returns', () => {
  const records = {
    closes: { A: daily(day(-1), [40, 50, 55]), EURUSD: daily(BASE, [2, 2.2]) },
    instruments: [{ symbol: 'A', currency: 'EUR' }],
  };
  const secondDay = (terms) =>
    run({ constituents: [{ series: 'A', weight: 1, ...terms }] }, records, 1)[1];

  test('of a funded constituent include the currency on its whole value', () => {
    const { level, report } = secondDay({});
    expect(level).toEqual(near(100 + 1 * (55 * 2.2 - 50 * 2)));
    expect(report().holdings).toEqual([
      { symbol: 'A', price: '55', currency: 'EUR', fx: '2.2', units: '1', weight: '1' },
    ]);
  });

  test('of an unfunded one include it on the gain alone', () => {
    expect(secondDay({ funded: false }).level).toEqual(near(100 + 1 * (55 - 50) * 2.2));
  });

  test("of a time-zone-lagged one use the previous day's closes at today's rate", () => {
    expect(secondDay({ timezoneLagged: true }).level).toEqual(
      near(100 + 1.25 * (50 * 2.2 - 40 * 2)),
    );
  });

  test('of lagged constituents alone end the day after their data does', () => {
    const closes = { A: daily(day(-1), [40, 50]), OTHER: daily(day(40), [1]) };
    const document = index({ constituents: [{ series: 'A', weight: 1, timezoneLagged: true }] });
    expect(numbers(calculate(document, factsOf({ closes })))).toEqual([100, 125]);
  });
});

describe('a rebalance', () => {
  // 0.5 units are bought. The price doubles, so the level is 150 and the target 0.375 units.
  const records = { closes: { A: stepped(100, 200) } };
  const half = (terms) => [{ series: 'A', weight: '50%', ...terms }];

  test('aims at the level before its own cost, which falls on the same day', () => {
    const closes = { A: stepped(50, 100), EURUSD: stepped(2, 2) };
    const instruments = [{ symbol: 'A', currency: 'EUR' }];
    const days = run({ constituents: half({ transactionCost: '1%' }) }, { closes, instruments }, 5);
    expect(numbers(days)).toEqual([100, 150, 150, 150, 150, 150 - 0.125 * 100 * 2 * 0.01]);
    expect(unitsOf(days).at(-1)).toBe(0.375);
    expect(days.map((each) => each.changes().length)).toEqual([1, 0, 0, 0, 0, 1]);
  });

  test('trades in equal steps, but all at once on the base date', () => {
    const days = run({ constituents: half({ rebalanceLength: 4 }) }, records, 9);
    expect(unitsOf(days).slice(4)).toEqual([0.5, 0.46875, 0.4375, 0.40625, 0.375, 0.375]);
  });

  test('is cut off before the next determination day', () => {
    const parameters = { constituents: half({ rebalanceLength: 5 }), determinationLag: 2 };
    // Steps of −0.025 on Monday to Wednesday. The next period spreads the remaining −0.05.
    const days = run(parameters, records, 10);
    expect(unitsOf(days).slice(5)).toEqual([0.475, 0.45, 0.425, 0.425, 0.425, 0.415]);
  });

  test('observes each input at its own lag from the determination day', () => {
    const closes = {
      A: daily(day(-2), [10, 10, 10, 20, 30, 40, 50, 60]),
      EURUSD: daily(day(-4), [1, 1, 1, 1, 1, 4, 1, 1, 1, 1]),
    };
    const observationLag = { level: 2, price: 1, fx: 3 };
    const parameters = { constituents: half({}), determinationLag: 1, observationLag };
    const days = run(parameters, { closes, instruments: [{ symbol: 'A', currency: 'EUR' }] }, 5);
    // 5 units were held, so the level of day 2 is 100 + 5 × 20.
    expect(termsOf(days)[5]).toMatchObject({
      determinationDate: day(4),
      constituents: [{ target: { level: '200', price: '40', fx: '4', units: '0.625' } }],
    });
  });

  test('every day with a lag settles, where the printed equation would oscillate', () => {
    const parameters = { rebalance: { every: 'day' }, determinationLag: 2, constituents: half({}) };
    expect(unitsOf(run(parameters, records, 6))).toEqual([
      0.5, 0.5, 0.5, 0.375, 0.375, 0.375, 0.375,
    ]);
  });

  test('is announced from its determination day to its start', () => {
    const days = run({ constituents: half({}), determinationLag: 2 }, records, 6);
    const coming = {
      determination: day(3),
      effective: day(5),
      holdings: [{ symbol: 'A', units: '0.375', weight: '0.5' }],
    };
    const announced = days.slice(2).map((each) => each.report().proForma);
    expect(announced).toMatchObject([undefined, coming, coming, coming, undefined]);
  });

  test('follows the committee when it moves the day', () => {
    const rulings = [{ type: 'moved-rebalance', index: 'TEST', date: day(5), toDate: day(6) }];
    const days = run({ constituents: half({}) }, { ...records, rulings }, 6);
    expect(unitsOf(days).slice(5)).toEqual([0.5, 0.375]);
  });

  test('brings in a change of constituents, until which the old ones are held', () => {
    const changes = [{ from: day(1), parameters: { constituents: [{ series: 'B', weight: 1 }] } }];
    const closes = { ...records.closes, B: stepped(10, 10) };
    const days = run({ constituents: half({ transactionCost: '1%' }) }, { closes }, 6, { changes });
    expect(numbers(days)).toEqual([100, 150, 150, 150, 150, 150 - 0.5 * 200 * 0.01, 149]);
    expect(days[5].changes()).toMatchObject([
      { symbol: 'B', units: '15' },
      { symbol: 'A', units: '0' },
    ]);
    expect(days[6].report().holdings.map(({ symbol }) => symbol)).toEqual(['B']);
  });
});

describe('signal weights', () => {
  const ending = (last) => daily(day(-1), [100, 100, 100, 100, ...Array(260).fill(last)]);
  const records = {
    closes: { F: ending(110), G: ending(90), SAME: ending(90), WORSE: ending(89) },
  };
  const constituents = [
    ...['F', 'G'].map((series) => ({ series, weight: '25%' })),
    ...['SAME', 'WORSE'].map((series) => ({ series, weight: '25%', weighting: 'signal' })),
  ];
  const signals = (terms) => terms.constituents.slice(2).map(({ target }) => target.signal);

  test('are off for a year worse than every fixed constituent, after 252 days', () => {
    const terms = termsOf(
      run({ rebalance: { every: 'day' }, constituents }, records, 254).slice(252),
    );
    // Day 253 looks back to 100 on day 2, and day 254 to the new prices of day 3.
    expect(terms.map(signals)).toEqual([
      [1, 1],
      [1, 0],
      [1, 1],
    ]);
    expect(terms[1].constituents[3].target).toMatchObject({
      oneYearReturn: '-0.11',
      lowestFixedReturn: '-0.1',
      units: '0',
    });
  });

  test("are read on the weight's observation day", () => {
    const parameters = { rebalance: { every: 'day' }, observationLag: { weight: 1 }, constituents };
    const terms = termsOf(run(parameters, records, 254).slice(253));
    expect(terms.map((each) => signals(each)[1])).toEqual([1, 0]);
  });

  test('resume', () => {
    const parameters = { determinationLag: 1, constituents: constituents.slice(1) };
    expectSelfContained(index(parameters), records, day(260), MAX_MARKET_CLOSURE_DAYS);
  });

  test('need a fixed constituent', () => {
    expect(() => parseDefinition(index({ constituents: constituents.slice(2) }))).toThrow(
      'must include one of fixed weighting',
    );
  });
});

describe('bad input', () => {
  const constituents = [{ series: 'A', weight: 1, timezoneLagged: true }];

  test('too little history names the earliest day needed', () => {
    const parameters = { constituents, determinationLag: 2, observationLag: { price: 1, fx: 3 } };
    expect(() => run(parameters, { closes: { A: daily(day(1), [1]) } }, 1)).toThrow(
      `A is needed from ${day(-4)} but starts on ${day(1)}`,
    );
    const records = {
      closes: { A: daily(day(-4), [1]) },
      instruments: [{ symbol: 'A', currency: 'EUR' }],
    };
    expect(() => run(parameters, records, 1)).toThrow(`from EUR to USD on or before ${day(-5)}`);
  });

  test('a change of time zone lag is refused', () => {
    const changes = [{ from: day(1), parameters: { constituents: [{ series: 'A', weight: 1 }] } }];
    expect(() => parseDefinition(index({ constituents }, { changes }))).toThrow(
      'timezoneLagged of A cannot change',
    );
  });
});

describe('a resumed run equals an unbroken one', () => {
  const records = {
    ...simulatedBars(['A', 'B', 'C', 'JPYUSD'], day(-10), 40),
    instruments: [{ symbol: 'B', currency: 'JPY' }],
  };
  const constituents = [
    { series: 'A', weight: '60%', rebalanceLength: 3, transactionCost: '0.1%' },
    { series: 'B', weight: '-20%', funded: false, timezoneLagged: true, rebalanceLength: 9 },
  ];
  const observationLag = { level: 3, price: 1, fx: 4 };

  test.each([
    ['weekly', {}],
    ['with lags', { determinationLag: 1, observationLag }],
    ['with overlapping periods', { rebalance: { every: 'day' }, determinationLag: 2 }],
  ])('%s', (_, parameters) => {
    expectSelfContained(
      index({ constituents, ...parameters }),
      records,
      day(16),
      MAX_MARKET_CLOSURE_DAYS,
    );
  });

  test('across a change in the middle of a period', () => {
    const parameters = { observationLag, constituents: [{ series: 'C', weight: 1 }] };
    const changes = [{ from: day(6), parameters }];
    expectResumable(index({ constituents }, { changes }), factsOf(records), day(12));
  });
});
