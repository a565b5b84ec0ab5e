import fc from 'fast-check';
import { backTest, parseDefinitions, Solutions } from '#engines';
import { premium, volatilityAt } from '../../../libs/engines/defined-volatility/solver/black.js';
import { splineAt } from '../../../libs/engines/defined-volatility/solver/spline.js';
import { calculate, expectResumable, factsOf, xnys } from '../../support/engines.js';
import { chain, definition, flat, newYork, pair, rebalanceDates, termsOn } from './support.js';

const THURSDAY = '2024-01-04';
const FRIDAY = '2024-01-05';
const EXPIRY = '2024-01-12';
const OPTIONS = { options: 'OPT', curve: 'UST' };
const at = (time) => newYork(FRIDAY, time);

function volatilityOf(optionQuotes, { date = FRIDAY, curve, ...source } = {}) {
  const closes = { FUT: { [date]: 100 }, ...(curve ?? { UST1M: { [xnys.previous(date)]: 0 } }) };
  const index = definition(date, { impliedVolatility: { ...OPTIONS, ...source } });
  const days = calculate(index, factsOf({ closes, optionQuotes }), date);
  return termsOn(days, date).rebalance.impliedVolatility;
}

describe('the Black model', () => {
  const option = { right: 'call', forward: 100, strike: 100, years: 1, factor: 1 };

  test('agrees with the tables of the normal distribution', () => {
    // d1 = 0.1 and d2 = −0.1: 100 × (0.5398278373 − 0.4601721627)
    expect(premium(option, 0.2)).toBeCloseTo(7.96556746, 7);
  });

  test('recovers the volatility at which an option was priced', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const inputs = [between(0.02, 3), between(1 / 365, 0.1), between(-3, 3), between(0.99, 1.01)];
    const recovers = (right, volatility, years, deviations, factor) => {
      const strike = 4000 * Math.exp(deviations * volatility * Math.sqrt(years));
      const priced = { right, forward: 4000, strike, years, factor };
      expect(volatilityAt(priced, premium(priced, volatility))).toBeCloseTo(volatility, 10);
    };
    fc.assert(fc.property(fc.constantFrom('call', 'put'), ...inputs, recovers), {
      seed: 1,
      numRuns: 500,
    });
  });

  test.each([9.99, 10, 100, NaN])('has no solution for a 90 call on 100 at %d', (price) => {
    expect(volatilityAt({ ...option, strike: 90 }, price)).toBeUndefined();
  });
});

describe('the spline', () => {
  const knots = (...points) => points.map(([x, y]) => ({ x, y }));

  test('is the natural cubic between its knots, and a line outside them', () => {
    // 6 m1 + 2 m2 = 6 × (−0.5 − 1) and 2 m1 + 6 m2 = 6 × (1 + 0.5), so m1 = −2.25 and m2 = 2.25.
    const zigzag = knots([0, 0], [1, 1], [3, 0], [4, 1]);
    const expected = [
      [-1, -1.375], // the first tangent is 1 + 2.25 / 6
      [0.5, 0.640625], // 1.375 × 0.5 − 2.25 / 6 × 0.5³
      [2, 0.5],
      [3, 0],
      [6, 3.75], // 1 + 2 × 1.375
    ];
    for (const [x, y] of expected) expect(splineAt(zigzag, x)).toBeCloseTo(y, 12);
  });

  test('is flat through one knot and straight through two', () => {
    expect(splineAt(knots([30, 5]), 7)).toBe(5);
    expect(splineAt(knots([30, 5], [60, 8]), 7)).toBeCloseTo(2.7, 12);
  });
});

describe('the average', () => {
  test('weights two strikes by the forward over thirty minutes', () => {
    // Each minute is priced afresh, at a forward of 4,010 and a yield of 5%.
    const optionQuotes = Array.from({ length: 30 }, (_, minute) => {
      const years = (7 * 1440 + 119 - minute) / 525_600;
      const factor = 1.025 ** (-2 * years);
      return [4000, 4025].flatMap((strike) => {
        const quote = (right, volatility) =>
          premium({ right, forward: 4010, strike, years, factor }, volatility).toFixed(9);
        const mid = (strike === 4000 ? 0.2 : 0.3) + minute / 1000;
        const [call, put] = ['call', 'put'].map((right) => [
          quote(right, mid - 0.01),
          quote(right, mid + 0.01),
        ]);
        return pair(at('14:00') + minute * 60_000, EXPIRY, strike, call, put);
      });
    }).flat();
    const terms = volatilityOf(optionQuotes, {
      premiumFactor: 'discount',
      curve: { UST1M: { [THURSDAY]: 5 } },
    });
    // 20% × 15/25 + 30% × 10/25 = 24% at first, rising 0.1% a minute: a mean of 24% + 1.45%.
    expect(Number(terms.value)).toBeCloseTo(0.2545, 9);
    expect(terms).toMatchObject({ rate: '0.05', continuousRate: '0.0493852252' }); // 2 ln 1.025
    expect(terms.minutes).toHaveLength(30);
    expect(terms.minutes[29]).toMatchObject({
      mark: '14:30',
      parityStrike: '4000',
      upper: { strike: '4025' },
    });
  });

  test('multiplies the premium by the future value unless told to discount', () => {
    const quotes = pair(at('13:59'), EXPIRY, 4000, [44, 44], [44, 44]);
    const curve = { UST1M: { [THURSDAY]: 5 } };
    const [first] = volatilityOf(quotes, { curve }).minutes;
    // The forward is the strike, so N(V √T / 2) = (1 + 44 / (4000 × FV)) / 2, with T = 10199 / 525600.
    expect(first).toMatchObject({
      forward: '4000',
      futureValue: '1.0009587544',
      volatility: '0.1977557187',
    });
    expect(volatilityOf(quotes, { curve, premiumFactor: 'discount' }).minutes[0].volatility).toBe(
      '0.1981351229',
    );
  });
});

describe('the quotes of a minute', () => {
  const strikesAt = (quotes, minute = 0) => {
    const { parityStrike, lower, upper } = volatilityOf(quotes).minutes[minute];
    return [parityStrike, lower.strike, upper.strike];
  };

  test('a tie for the parity strike goes to the lower, although floats would break it', () => {
    const quotes = [
      ...pair(at('13:59'), EXPIRY, 4005, [40.1, 40.3], [42.6, 42.8]),
      ...pair(at('13:59'), EXPIRY, 4000, [42.7, 43.1], [40.3, 40.5]),
    ];
    expect(strikesAt(quotes)).toEqual(['4000', '4000', '4005']);
  });

  test.each([
    ['no bid', [0, 50]],
    ['a crossed market', [51, 50]],
  ])('a strike whose latest call has %s is left out from the next mark on', (_, call) => {
    const quotes = [...chain(FRIDAY, EXPIRY), pair(at('14:10'), EXPIRY, 4000, call, call)[0]];
    expect(strikesAt(quotes, 9)).toEqual(['4000', '4000', '4025']);
    expect(strikesAt(quotes, 10)).toEqual(['4025', '3975', '4025']);
  });

  test('a quote stands for an hour', () => {
    expect(volatilityOf(chain(FRIDAY, EXPIRY, '13:30')).minutes).toHaveLength(30);
    expect(() => volatilityOf(chain(FRIDAY, EXPIRY, '13:29:59'))).toThrow(
      'at 14:30 New York time no strike has',
    );
  });

  test.each([
    ['another expiry', chain(FRIDAY, '2024-01-10'), 'no quotes of the 2024-01-12 expiry'],
    [
      'one side of the forward',
      chain(FRIDAY, EXPIRY).slice(0, 4),
      'no strike above the forward of 4010.00',
    ],
    [
      'a bid below intrinsic value',
      [...chain(FRIDAY, EXPIRY), pair(at('14:05'), EXPIRY, 4025, [1, 1], [14, 90])[1]],
      'at 14:06 New York time no volatility gives the 4025 put its bid of 14',
    ],
  ])('%s leaves the day without a figure', (_, quotes, reason) => {
    expect(() => volatilityOf(quotes)).toThrow(reason);
  });
});

test.each([
  ['an ordinary week', FRIDAY, EXPIRY, '14:01', 7 * 1440 + 119],
  ['the week the clocks go forward', '2024-03-08', '2024-03-15', '14:01', 7 * 1440 + 59],
  ['the week before a Friday holiday', '2024-03-22', '2024-03-28', '14:01', 6 * 1440 + 119],
  ['the Thursday before that holiday', '2024-03-28', '2024-04-05', '14:01', 8 * 1440 + 119],
  ['the week before an early close', '2024-11-22', '2024-11-29', '14:01', 7 * 1440 - 61],
  ['an early close', '2024-11-29', '2024-12-06', '11:01', 7 * 1440 + 299],
  ['the week before an unscheduled closure', '2004-06-04', '2004-06-11', '14:01', 7 * 1440 + 119],
  ['the Monday after that closure', '2004-06-14', '2004-06-18', '14:01', 4 * 1440 + 119],
  ['a first day in midweek', '2024-01-10', EXPIRY, '14:01', 2 * 1440 + 119],
])('the maturity in %s', (_, date, expiry, mark, minutesToMaturity) => {
  const terms = volatilityOf(chain(date, expiry, mark.replace('01', '00')), { date });
  expect(terms.expiry).toBe(expiry);
  expect(terms.minutes[0]).toMatchObject({ mark, minutesToMaturity });
});

describe('the rate', () => {
  const rateOf = (curve) => volatilityOf(chain(FRIDAY, EXPIRY), { curve });

  test("continues the previous day's tenors to the maturity", () => {
    const curve = {
      UST1M: { [THURSDAY]: 5, [FRIDAY]: 9 },
      UST2M: { [THURSDAY]: 5.3 },
      UST3M: { '2024-01-03': 1 },
    };
    expect(rateOf(curve).rate).toBe('0.0477'); // 5% − (30 − 7) × 0.3% / 30
  });

  test('is never below zero', () => {
    expect(rateOf({ UST1M: { [THURSDAY]: 0.01 }, UST2M: { [THURSDAY]: 0.3 } }).rate).toBe('0');
  });

  test('comes from the last curve when the bond market was shut', () => {
    const terms = rateOf({ UST1M: { '2024-01-03': 4 }, UST30Y: { '2002-02-15': 5 } });
    expect(terms).toMatchObject({ curveDate: '2024-01-03', rate: '0.04' });
  });

  test('stops the run if the curve is absent or stale', () => {
    expect(() => rateOf({})).toThrow('the yield curve UST has no value on or before 2024-01-04');
    expect(() => rateOf({ UST1M: { '2023-12-01': 5 } })).toThrow(/UST1M .* of 2023-12-01/);
  });
});

describe('over several weeks', () => {
  const TUESDAY = '2024-01-16';
  const LAST = '2024-01-19';
  const optionQuotes = [
    ...chain(FRIDAY, EXPIRY),
    ...chain(TUESDAY, LAST),
    ...chain(LAST, '2024-01-26'),
  ];
  const closes = { FUT: flat(FRIDAY, LAST, 100), UST1M: flat(THURSDAY, LAST, 5) };
  const index = definition(FRIDAY, { impliedVolatility: OPTIONS });

  function solve(documents, quotes, solutions) {
    const facts = factsOf({ closes, optionQuotes: quotes });
    const days = [...backTest(parseDefinitions(documents), facts, { to: LAST, solutions })];
    return days.map(({ day }) => day.report().terms.leverage);
  }

  test('a postponed rebalance keeps the maturity of its scheduled Friday', () => {
    const facts = factsOf({ closes, optionQuotes });
    const days = calculate(index, facts, LAST);
    expect(rebalanceDates(days)).toEqual([FRIDAY, TUESDAY, LAST]);
    expect(days[5].journal.gaps()).toMatchObject([
      { symbol: 'OPT', field: 'optionQuotes', date: EXPIRY },
    ]);
    expect(termsOn(days, TUESDAY).rebalance.impliedVolatility).toMatchObject({
      expiry: LAST,
      daysToMaturity: 3,
    });
    expectResumable(index, facts, LAST);
  });

  test('indices that share a volatility solve each day once', () => {
    const solutions = new Solutions();
    const other = definition(FRIDAY, { impliedVolatility: OPTIONS, target: '25%' }, { id: 'DV25' });
    solve([index, other], optionQuotes, solutions);
    expect(solutions.added.map(({ date }) => date)).toEqual([FRIDAY, TUESDAY, LAST]);
  });

  test('a recorded result is used until one of its quotes changes', () => {
    const first = new Solutions();
    const leverages = solve([index], optionQuotes, first);
    const replay = new Solutions(JSON.parse(JSON.stringify(first.added)));
    expect(solve([index], optionQuotes.toReversed(), replay)).toEqual(leverages);
    expect(replay.added).toEqual([]);
    solve([index], optionQuotes.with(2, { ...optionQuotes[2], ask: '51' }), replay);
    expect(replay.added.map(({ date }) => date)).toEqual([FRIDAY]);
  });
});
