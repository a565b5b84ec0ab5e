import { factsNeeded, fold, indexContextOf, parseDefinition, Solutions } from '#engines';
import { addMonths } from '#values';
import {
  calculate,
  daily,
  expectResumable,
  factsOf,
  randomWalk,
  seededRandom,
  xnys,
} from '../../support/engines.js';
import { Covariance, dot } from '../../../libs/engines/divisor/review/covariance.js';
import { optimise } from '../../../libs/engines/divisor/review/optimiser.js';
import { action, BASE, indexOf, on, REVIEWS, weightsOf } from './support.js';

const FROM = on(-252);
const UNIVERSE = {
  types: ['common'],
  minMarketCap: 1000,
  minTradedValue: 500,
  minDividendYears: 2,
  minYield: '3%',
  include: ['BOND'],
};

/** Stocks that pass every screen but for what is overridden. */
function marketOf(stocks) {
  const records = { closes: {}, fields: { shares: {}, volume: {} }, actions: [], instruments: [] };
  for (const [symbol, stock] of Object.entries(stocks)) {
    const { type = 'common', shares = 100, dividends = { 1: '0.8', 13: '0.8' } } = stock;
    records.closes[symbol] = stock.closes ?? daily(FROM, Array(260).fill(20));
    records.fields.volume[symbol] = stock.volume ?? daily(FROM, Array(260).fill(100));
    if (shares) records.fields.shares[symbol] = { [FROM]: shares };
    records.instruments.push({ symbol, type });
    for (const [monthsAgo, amount] of Object.entries(dividends)) {
      records.actions.push(
        action(addMonths(BASE, -Number(monthsAgo)), symbol, 'cash-dividend', { amount }),
      );
    }
    records.actions.push(...(stock.actions ?? []));
  }
  return factsOf(records);
}

test('records which screen each candidate failed, and by what figure', () => {
  const facts = marketOf({
    PASS: { shares: 50, dividends: { 1: '0.6', 13: '0.1' } },
    BOND: { type: 'etf', shares: null, dividends: {} },
    FUND: { type: 'etf' },
    SMALL: { shares: 49 },
    UNCOUNTED: { shares: null },
    THIN: { volume: { [BASE]: 64, '2019-03-01': 1e9 } },
    LAPSED: { dividends: { 1: '0.8', 25: '0.8' } },
    SPECIAL: {
      dividends: { 1: '0.5', 13: '5' },
      actions: [action(-5, 'SPECIAL', 'special-dividend', { amount: '5' })],
    },
    SPLIT: { actions: [action(-5, 'SPLIT', 'split', { ratio: '2' })] },
    YOUNG: { closes: daily(on(-251), Array(260).fill(20)) },
    HALTED: { closes: daily(FROM, Array(200).fill(20)) },
    GONE: { actions: [action(0, 'GONE', 'delisting')] },
  });
  const [day] = calculate(
    indexOf({ universe: UNIVERSE, weighting: { scheme: 'equal' } }),
    facts,
    BASE,
  );
  const failed = day
    .report()
    .terms.review.candidates.map(({ symbol, failed }) => [symbol, failed.flatMap(Object.values)]);
  expect(Object.fromEntries(failed)).toEqual({
    PASS: [],
    BOND: [],
    FUND: ['type', 'etf', 'common'],
    SMALL: ['marketCap', '980', '1000'],
    UNCOUNTED: ['marketCap', null, '1000'],
    THIN: ['tradedValue', '20', '500'], // 64 × 20 over 64 business days
    LAPSED: ['dividendYears', '1', '2'],
    SPECIAL: ['yield', '0.025', '0.03'],
    SPLIT: ['yield', '0.02', '0.03'],
    YOUNG: ['history', null, FROM],
    HALTED: ['price', on(-53), BASE],
    GONE: ['listing', `delisting of GONE on ${BASE}`],
  });
  expect(weightsOf(day)).toEqual({ BOND: 0.5, PASS: 0.5 });
});

describe('a yield-variance review', () => {
  const stock = (seed, dailyMove, amount) => ({
    closes: randomWalk(seed, FROM, 260, { dailyMove }),
    dividends: { 1: amount, 13: amount },
  });
  const facts = marketOf({
    BOND: stock(1, 0.002, '3'),
    A: stock(2, 0.01, '6'),
    B: stock(3, 0.015, '9'),
    LATE: { closes: daily(FROM, Array(252).fill(20)), shares: 1 },
  });
  const voi = (weighting = {}) =>
    indexOf({
      ...REVIEWS,
      universe: UNIVERSE,
      weighting: { scheme: 'yield-variance', ...weighting },
    });
  const reviewOf = (weighting) => calculate(voi(weighting), facts, BASE)[0].report().terms.review;

  test('meets a yield goal at the cost of volatility, and refuses one out of reach', () => {
    const free = reviewOf({});
    const bound = reviewOf({ yieldGoal: '6%' });
    expect([free.optimised.isGoalBinding, bound.optimised.isGoalBinding]).toEqual([false, true]);
    expect(Number(bound.portfolio.yield)).toBeCloseTo(0.06, 9);
    expect(Number(bound.portfolio.volatility)).toBeGreaterThan(Number(free.portfolio.volatility));
    expect(() => reviewOf({ yieldGoal: '50%' })).toThrow(/yield goal of 50% cannot be reached/);
  });

  test('takes total returns, and states a yearly volatility', () => {
    // The split is no return. The dividend of 1 on a flat price of 10 is one return of 10%.
    const closes = daily(FROM, [...Array(100).fill(20), ...Array(153).fill(10)]);
    const actions = [action(-152, 'BOND', 'split', { ratio: '2' })];
    const market = marketOf({ BOND: { closes, dividends: { 1: '1' }, actions } });
    const { portfolio } = calculate(voi(), market, BASE)[0].report().terms.review;
    // The sample variance is 0.1² / 252, so a year's is 0.1².
    expect(portfolio).toEqual({ yield: '0.1', volatility: '0.1' });
  });

  test('uses a recorded solution in place of solving again', () => {
    const definition = parseDefinition(voi());
    const first = new Solutions();
    Array.from(fold(definition, facts, { to: BASE, solutions: first }));
    const result = { weights: ['0.5', '0.25', '0.25'], isGoalBinding: false };
    const solutions = new Solutions([{ ...first.added[0], result }]);
    const [day] = fold(definition, facts, { to: BASE, solutions });
    expect(weightsOf(day)).toEqual({ A: 0.5, B: 0.25, BOND: 0.25 });
  });

  test('does not wait for a candidate that it leaves out', () => {
    const [day] = fold(parseDefinition(voi()), facts, { to: BASE, trace: true });
    expect([day.journal.gaps(), day.journal.carried.size]).toEqual([[], 0]);
  });

  test('needs the universe and its history on determination days alone', () => {
    const definition = parseDefinition(voi());
    const requests = calculate(voi(), facts, on(4)).map((day) =>
      factsNeeded(
        definition,
        indexContextOf(definition, facts),
        day.checkpoint(),
        xnys.next(day.date),
      ),
    );
    expect(requests.map(({ universe, from, fields }) => [universe, from, fields.length])).toEqual([
      [false, on(0), 1],
      [true, on(2 - 252), 4],
      [false, on(2), 1],
      [false, on(3), 1],
      [false, on(4), 1],
    ]);
    expectResumable(voi(), facts, on(6));
  });
});

describe('the optimiser', () => {
  function simulated(members, days) {
    const random = seededRandom(members);
    const market = Array.from({ length: days }, () => 0.02 * (random() - 0.5));
    const returns = Array.from({ length: members }, () =>
      market.map((each) => each + 0.03 * (random() - 0.5)),
    );
    return { returns, yields: returns.map(() => 0.03 + 0.04 * random()) };
  }

  test('weights unrelated members by yield over variance', () => {
    const covariance = new Covariance(
      [
        [0.01, -0.01, 0.01, -0.01],
        [0.02, 0.02, -0.02, -0.02],
      ],
      0.1,
    );
    // 0.03 / 1 against 0.06 / 4.
    expect(optimise(covariance, [0.03, 0.06], undefined).weights[0]).toBeCloseTo(2 / 3, 12);
    expect(optimise(covariance, [0.03, 0.06], 0.054).weights[0]).toBeCloseTo(0.2, 12);
    expect(optimise(covariance, [0.03, 0.06], 0.06).weights).toEqual([0, 1]);
  });

  test('shrinks the terms off the diagonal only', () => {
    const covariance = new Covariance(
      [
        [1, -1],
        [2, -2],
      ],
      0.25,
    );
    expect(covariance.at(1, 1)).toBeCloseTo(8, 12);
    expect(covariance.at(0, 1)).toBeCloseTo(4 * 0.75, 12);
  });

  test.each([0.1, 0.9, 0])(
    'finds the optimum of more members than returns, with shrinkage %d',
    (shrinkage) => {
      const { returns, yields } = simulated(150, 40);
      const covariance = new Covariance(returns, shrinkage);
      const { weights } = optimise(covariance, yields, undefined);
      // At the optimum no member adds yield more cheaply than the portfolio, and those held match it.
      const price = covariance.varianceOf(weights) / dot(weights, yields);
      covariance.times(weights).forEach((risk, at) => {
        expect(risk / yields[at] / price).toBeGreaterThan(1 - 1e-6);
        if (weights[at] > 1e-9) expect(risk / yields[at] / price).toBeCloseTo(1, 6);
      });
    },
  );

  test('gives nothing to a price that never moves and pays nothing', () => {
    const { returns, yields } = simulated(3, 40);
    const covariance = new Covariance([...returns, Array(40).fill(0)], 0.1);
    expect(optimise(covariance, [...yields, 0], undefined).weights[3]).toBe(0);
  });
});
