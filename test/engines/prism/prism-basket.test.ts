import { parseDefinition } from '#engines';
import { calculate, daily, expectResumable, factsOf } from '../../support/engines.js';
import {
  BASE,
  day,
  expectSelfContained,
  indexOf,
  near,
  termsOf,
} from '../../support/strategies.js';

const HISTORY = 215;
const names = { equity: 'E', bond: 'B', commodity: 'C', longYield: 'L', shortYield: 'S' };
const index = (parameters, more) =>
  indexOf(
    'prism-basket',
    { ...names, forwardPE: 'PE', historyStart: day(-HISTORY), ...parameters },
    more,
  );

// A market is a function of `t`, the business days since the base date.
const trending = (slope) => (t) => 1000 + slope * t + (t % 2 ? 0.25 : 0);
const from = (start, later, earlier) => (t) => (t >= start ? later : earlier);
const CALM = {
  E: trending(1),
  B: trending(0.5),
  C: trending(0.2),
  L: () => 4,
  S: () => 3,
  PE: () => 20,
};

function recordsOf(markets) {
  const values = (market) =>
    Array.from({ length: HISTORY + 16 }, (_, at) => market(at - HISTORY)?.toFixed(2));
  const entries = Object.entries({ ...CALM, ...markets });
  return {
    closes: Object.fromEntries(
      entries.map(([symbol, market]) => [symbol, daily(day(-HISTORY), values(market))]),
    ),
  };
}
const run = (markets, days = 1, document = index()) =>
  calculate(document, factsOf(recordsOf(markets)), day(days));
/** The allocation of the day before the base date, as the first return's explanation shows it. */
const applied = (markets) => termsOf(run(markets))[1].applied;
const falling = trending(-1);

describe('the equity multiplier', () => {
  test.each([
    [1, 5, 'last in rank', { E: falling }],
    [2, 5, 'a long yield of 4% over an earnings yield of 3.85%', { PE: () => 26 }],
    [3, 1, 'an upward trend, and both yields at 4%', { PE: () => 25 }],
    [4, 5, 'a downward trend, but not last in rank', { E: falling, C: trending(-2) }],
    [5, 5, 'a flat curve, before all else', { E: falling, S: () => 4 }],
  ])('scenario %d gives %d: %s', (scenario, multiplier, _, markets) => {
    expect(applied(markets).equity).toMatchObject({ scenario, multiplier });
  });

  test('averages the curve from 179 to 120 days before', () => {
    // Seen from day −1, those are days −180 to −121. One spread of −59 offsets the 59 others of 1.
    const multiplierWithDipOn = (dip) =>
      applied({ S: (t) => (t === dip ? 63 : 3) }).indicators.yieldCurveMultiplier;
    expect([-181, -180, -121, -120].map(multiplierWithDipOn)).toEqual([1, 5, 5, 1]);
  });

  test('needs last place on all five days for scenario 1', () => {
    const crashOn = (start) => applied({ E: (t) => (t >= start ? 500 : CALM.E(t)) }).equity;
    expect(crashOn(-4)).toMatchObject({ rank: 4, averageRank: '3.4', scenario: 3 });
    expect(crashOn(-5)).toMatchObject({ rank: 4, averageRank: '4', scenario: 1 });
  });
});

describe('the bond multiplier', () => {
  const weak = { B: falling, C: trending(-2) };
  const inverted = from(-1, 4.01, 3);

  test.each([
    [1, 10, 'last in rank', { B: falling }],
    [2, 10, 'a 20-day mean of 1.9995%', { L: (t) => (t === -20 ? 1.99 : 2), S: () => 1 }],
    [3, 1, 'a 20-day mean of 2%', { L: (t) => (t === -21 ? 1.99 : 2), S: () => 1 }],
    [3, 1, 'an upward trend on an inverted curve', { S: inverted }],
    [3, 1, 'a downward trend on a flat curve', { ...weak, S: from(-1, 4, 3) }],
    [4, 10, 'a downward trend on an inverted curve', { ...weak, S: inverted }],
  ])('scenario %d gives %d: %s', (scenario, multiplier, _, markets) => {
    expect(applied(markets).bond).toMatchObject({ scenario, multiplier });
  });
});

describe('trends and ranks', () => {
  test('the position turns on the fifth day of a new trend', () => {
    const E = (t) => (t >= 0 && t < 5 ? 500 : CALM.E(t));
    const positions = termsOf(run({ E }, 10)).map(({ next }) => next.equity.positionIndicator);
    expect(positions).toEqual([1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1]); // Days −1 to 9.
  });

  test('the counts start at zero on day 200 of the history, whatever older data there is', () => {
    const trendFrom = (start) => termsOf(run({}, 0, index({ historyStart: day(start) })))[0].next;
    expect(trendFrom(-204).equity).toMatchObject({ upCount: 4, positionIndicator: 0 });
    expect(trendFrom(-205).equity).toMatchObject({ upCount: 5, positionIndicator: 1 });
    expect(() => trendFrom(-199)).toThrow(`historyStart must be ${day(-200)} or earlier`);
  });

  test('equal returns share a rank', () => {
    const { equity, bond, commodity } = applied({ B: CALM.E, C: falling });
    expect([equity.rank, bond.rank, commodity.rank]).toEqual([1, 1, 4]);
    expect(equity.longReturn).toEqual(near(999.25 / 799.25 - 1));
  });
});

describe('the level', () => {
  const dailyReturn = (market, t) => market(t) / market(t - 1) - 1;
  function volatility(market) {
    const returns = Array.from({ length: 90 }, (_, age) => dailyReturn(market, -1 - age));
    const mean = returns.reduce((a, b) => a + b) / 90;
    return Math.sqrt((252 * returns.reduce((total, each) => total + (each - mean) ** 2, 0)) / 89);
  }
  function firstReturn(parts) {
    const inverses = parts.map(([market, multiplier]) => 1 / (volatility(market) * multiplier));
    const total = inverses.reduce((a, b) => a + b);
    return parts.reduce(
      (sum, [market], at) => sum + (inverses[at] / total) * dailyReturn(market, 1),
      0,
    );
  }

  test('weights by inverse scaled volatility, leaving out commodities that do not lead', () => {
    const days = run({ PE: () => 26 });
    expect(days[1].level).toEqual(
      near(
        100 *
          (1 +
            firstReturn([
              [CALM.E, 5],
              [CALM.B, 1],
            ])),
      ),
    );
    expect(termsOf(days)[1].applied).toMatchObject({
      date: day(-1),
      equity: { volatility: near(volatility(CALM.E)) },
      commodity: { isHeld: false, weight: '0' },
    });
    expect(days[1].changes().map(({ symbol }) => symbol)).toEqual(['E', 'B']);
  });

  test('includes commodities that rank first and trend upward', () => {
    const C = trending(2);
    expect(run({ C })[1].level).toEqual(
      near(
        100 *
          (1 +
            firstReturn([
              [CALM.E, 1],
              [CALM.B, 1],
              [C, 1],
            ])),
      ),
    );
    // The best year of all, but below its moving average.
    const { commodity } = applied({ C: (t) => (t < -195 ? 100 : falling(t)) });
    expect(commodity).toMatchObject({ rank: 1, positionIndicator: 0, weight: '0' });
  });

  test('is three quarters invested while both multipliers are raised', () => {
    const days = run({ B: falling, PE: () => 26 });
    expect(days[1].level).toEqual(
      near(
        100 *
          (1 +
            0.75 *
              firstReturn([
                [CALM.E, 5],
                [falling, 10],
              ])),
      ),
    );
    const weights = days[0].report().holdings.map(({ weight }) => Number(weight));
    expect(weights.reduce((a, b) => a + b)).toEqual(near(0.75));
  });

  test('meets an allocation two days after its date', () => {
    const terms = termsOf(run({ PE: from(1, 26, 20) }, 3)).slice(1);
    expect(terms.map((each) => each.applied.equity.multiplier)).toEqual([1, 1, 5]);
  });

  test('gives everything to an asset with no volatility', () => {
    const { equity, bond } = applied({ B: () => 100 });
    expect([equity.weight, bond.weight]).toEqual(['0', '1']);
  });
});

describe('changes', () => {
  const changed = (parameters) => index({}, { changes: [{ from: day(2), parameters }] });

  test('govern the level of their first day, and resume', () => {
    const markets = { HIGH: () => 26 };
    const document = changed({ forwardPE: 'HIGH' });
    const terms = termsOf(run(markets, 2, document)).slice(1);
    expect(terms.map((each) => each.applied.equity.scenario)).toEqual([3, 2]);
    expectResumable(document, factsOf(recordsOf(markets)), day(4));
  });

  test('cannot move the start of the history', () => {
    expect(() => parseDefinition(changed({ historyStart: BASE }))).toThrow(
      'historyStart cannot change',
    );
  });
});

describe('bad input', () => {
  test('too little history names each series and the earliest day needed', () => {
    expect(() => run({ B: from(-210, 100), S: from(-150, 3) })).toThrow(
      `B is needed from ${day(-HISTORY)} but starts on ${day(-210)}; ` +
        `S is needed from ${day(-180)} but starts on ${day(-150)}`,
    );
  });

  test('a price-earnings ratio of zero is refused', () => {
    expect(() => run({ PE: () => 0 })).toThrow('PE for 2021-02-26 is 0');
  });
});

test('a resumed run equals an unbroken one', () => {
  const markets = { E: (t) => (t > 0 ? 700 + t : CALM.E(t)), C: trending(2), PE: from(3, 26, 20) };
  expectSelfContained(index(), recordsOf(markets), day(9));
});
