import { parseDefinition } from '#engines';
import { calculate, daily, expectResumable, factsOf, randomWalk } from '../../support/engines.js';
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

const { log, sqrt } = Math;
const ewma = { type: 'ewma', shortLambda: 0.9, longLambda: 0.98, initial: '20%' };
const index = (parameters, more) =>
  indexOf(
    'volatility-target',
    { underlying: 'U', target: '10%', exposure: { max: '150%' }, volatility: ewma, ...parameters },
    more,
  );

/** `prices` start on the day before the base date. */
function run(parameters, prices, closes = {}, more = {}) {
  const facts = factsOf({ closes: { U: daily(day(-1), prices), ...closes } });
  return calculate(index(parameters, more), facts, day(prices.length - 2));
}
const fixedAt = (exposure) => ({ exposure: { min: exposure, max: exposure } });
const exposures = (days) => termsOf(days).map(({ actualExposure }) => Number(actualExposure));

describe('the level', () => {
  test('is the previous one plus units times the change in price', () => {
    const days = run(fixedAt(0.5), [100, 100, 110, 99]);
    // 0.5 units gain 10 each. Then 0.5 × 105 / 110 units lose 11 each.
    expect(numbers(days)).toEqual([100, 105, 105 - 5.25]);
    expect(days[1].report().holdings).toEqual([
      { symbol: 'U', price: '110', units: near(52.5 / 110), weight: '0.5' },
    ]);
    expect(days[1].changes()).toMatchObject([{ symbol: 'U', units: near(52.5 / 110) }]);
  });

  test.each([
    ['none', 0],
    ['full', 1],
    ['financed', -0.6],
    ['residual', 0.4],
  ])('with cash of type %s holds %d of it in cash', (type, share) => {
    const parameters = { ...fixedAt(0.6), cash: { type, series: 'C' } };
    const days = run(parameters, [100, 100, 110], { C: daily(BASE, [200, 202]) });
    // 60 in the underlying gains 10%, and cash gains 1%.
    expect(days[1].level).toEqual(near(100 + 6 + 100 * share * 0.01));
  });

  test('bears a trade on the next day, and the first two days trade free', () => {
    const days = run({ ...fixedAt(2), transactionCost: '1%' }, [100, 100, 125, 100, 100]);
    // Units: 2, then 2 × 150 / 125 = 2.4 (free), then 2 × 90 / 100 = 1.8: 0.6 × 100 × 1%.
    expect(numbers(days)).toEqual([100, 150, 90, 89.4]);
  });

  test('has the deduction of three days after a weekend', () => {
    const deduction = { rate: '3.6%', dayCount: 360 };
    const days = run({ deduction }, Array(7).fill(100));
    expect(days[5].level).toEqual(near(100 * 0.9999 ** 4 * 0.9997));
  });

  test('stays at zero once it gets there', () => {
    const days = run({ ...fixedAt(3), inputPriceLag: 1 }, [100, 100, 60, 200]);
    expect(numbers(days)).toEqual([100, 0, 0]); // 100 − 3 × 40 is below zero.
    expect(days[2].report().holdings).toMatchObject([{ units: '0', weight: '0' }]);
  });

  test('sizes units by lagged prices, and by the base value before the base date', () => {
    const days = run({ ...fixedAt(1), inputPriceLag: 2 }, [80, 100, 110, 120, 130]);
    // Levels: 100, 110, 110 + 1.25 × 10.
    expect(termsOf(days).map(({ units }) => units)).toEqual(near([1, 100 / 80, 1, 110 / 110]));
    expect(days[2].level).toEqual(near(122.5));
  });
});

describe('EWMA volatility', () => {
  const shortTerm = sqrt(0.9 * 0.04 + 0.1 * 252 * log(1.05) ** 2);
  const longTerm = sqrt(0.98 * 0.04 + 0.02 * 252 * log(1.05) ** 2);

  test.each([
    ['highest', shortTerm],
    ['lowest', longTerm],
    ['average', (shortTerm + longTerm) / 2],
  ])("starts at the initial value, then takes the base date's return: %s", (selection, value) => {
    const days = run({ volatility: { ...ewma, selection } }, [100, 105, 105]);
    expect(exposures(days)).toEqual(near([0.1 / 0.2, 0.1 / value]));
  });

  test('follows the determination lag', () => {
    const prices = [100, 105, 105, 105];
    expect(exposures(run({ determinationLag: 0 }, prices))[0]).toEqual(near(0.1 / shortTerm));
    expect(exposures(run({ determinationLag: 2 }, prices))).toEqual(
      near([0.5, 0.5, 0.1 / shortTerm]),
    );
  });

  test('is multiplied by the adjustment of the day before the determination day', () => {
    const volatility = { ...ewma, adjustment: 'A' };
    expect(exposures(run({ volatility }, [100, 100], { A: daily(day(-2), [2, 9]) }))).toEqual([
      0.25,
    ]);
    expect(() => run({ volatility }, [100, 100], { A: daily(day(-2), [-1]) })).toThrow(
      'A for 2021-02-25 is -1, and a volatility adjustment cannot be negative',
    );
  });

  test('of zero gives the maximum exposure', () => {
    expect(exposures(run({ volatility: { ...ewma, initial: 0 } }, [100, 100]))).toEqual([1.5]);
  });
});

describe('the exposure', () => {
  /** The target before the scalar is always 100%, so the scalars are the target exposures. */
  function scaled(scalars, exposure, parameters = {}) {
    const volatility = { ...ewma, initial: 0 };
    const bounds = { max: 1, riskFactorScalar: 'R', ...exposure };
    const prices = Array(scalars.length + 1).fill(100);
    const closes = { R: daily(day(-1), scalars) };
    return exposures(run({ volatility, exposure: bounds, ...parameters }, prices, closes));
  }

  test('moves once the change reaches an absolute threshold', () => {
    const threshold = { absolute: '10%' };
    expect(scaled([0.5, 0.59, 0.6, 0.51], { threshold })).toEqual([0.5, 0.5, 0.6, 0.6]);
  });

  test('moves once the change reaches a relative threshold', () => {
    const threshold = { relative: '10%' };
    expect(scaled([0.5, 0.54, 0.55, 0.6], { threshold })).toEqual([0.5, 0.5, 0.55, 0.55]);
  });

  test('keeps within the maximum after the risk factor scalar, long or short', () => {
    expect(scaled([1.4, 0], {})).toEqual([1, 0]);
    // −1 + |−1| × (scalar − 1)
    expect(scaled([1.4, 0.5], {}, { direction: { sign: -1 } })).toEqual([-0.6, -1]);
  });

  test('has the sign while every signal is on, and the other sign otherwise', () => {
    const signals = [1, 2].map((days) => ({ type: 'negative-momentum', days }));
    const parameters = { ...fixedAt(1), direction: { sign: -1, signals }, determinationLag: 0 };
    const closes = { U: daily(day(-2), [100, 100, 99, 105, 104, 103, 103]) };
    // 104 is below the day before only, and the second 103 is not below the first.
    const days = calculate(index(parameters), factsOf({ closes }), day(4));
    expect(exposures(days)).toEqual([-1, 1, 1, -1, 1]);
  });

  test('finds volatility increasing when it is a deviation above its average', () => {
    const signal = { type: 'increasing-volatility', lookback: 1, averageWindow: 4, sigmaWindow: 3 };
    const parameters = { direction: { signals: [signal] }, determinationLag: 0 };
    const closes = { U: daily(day(-4), [100, 100, 100, 100, 110, 110]) };
    const [first, second] = termsOf(calculate(index(parameters), factsOf({ closes }), day(1)));
    // Realised volatilities of 0, 0, 0 and v have a mean of v / 4; the last three deviate by v / √3.
    const v = log(1.1) * sqrt(252);
    expect(first.signals).toMatchObject([
      { realised: near(v), average: near(v / 4), sigma: near(v / sqrt(3)), isOn: true },
    ]);
    expect([first.direction, second.direction]).toEqual([1, -1]);
  });
});

describe('changes', () => {
  const changed = (parameters) => ({ changes: [{ from: day(1), parameters }] });

  test('govern the trade of their first day, although it was determined earlier', () => {
    const volatility = { ...ewma, initial: '20%' };
    const more = changed({ target: '15%' });
    const days = run({ volatility, determinationLag: 2 }, [100, 100, 100], {}, more);
    expect(exposures(days)).toEqual([0.5, 0.75]);
  });

  test('move from one cash index to another with no jump', () => {
    const cash = { type: 'full', series: 'C' };
    const closes = { C: daily(BASE, [10, 11]), D: daily(BASE, [500, 500, 550]) };
    const days = run({ cash }, [1, 1, 1, 1], closes, changed({ cash: { series: 'D' } }));
    expect(numbers(days)).toEqual([100, 110, 121]);
  });

  test.each([
    [{ underlying: 'V' }, 'the underlying cannot change'],
    [{ inputPriceLag: 11 }, 'inputPriceLag cannot grow past 10 business days'],
  ])('refuse %j', (parameters, message) => {
    expect(() => parseDefinition(index({}, changed(parameters)))).toThrow(message);
  });
});

describe('bad input', () => {
  test.each([
    [{ exposure: { max: 1, min: 2 } }, 'exposure.min: must not be above max'],
    [{ exposure: { max: 'high' } }, 'exposure.max: must be a fraction'],
    [{ exposure: { max: 1, min: 'low' } }, 'exposure.min: must be a fraction'],
    [{ exposure: { max: 1, threshold: {} } }, 'must have either absolute or relative'],
    [{ cash: { type: 'full' } }, 'cash.series: is required unless the type is none'],
    [{ deduction: { rate: '1%' } }, 'deduction.dayCount: is required'],
    [{ volatility: { ...ewma, adjustment: -1 } }, 'adjustment: must be a number, at least 0'],
  ])('%j is refused', (parameters, message) => {
    expect(() => parseDefinition(index(parameters))).toThrow(message);
  });

  test('too little history names each series and the earliest day needed', () => {
    const signals = [5, 20].map((days) => ({ type: 'negative-momentum', days }));
    const parameters = { direction: { signals }, volatility: { ...ewma, adjustment: 'A' } };
    expect(() => run(parameters, [100, 100])).toThrow(
      `U is needed from ${day(-21)} but starts on ${day(-1)}; A is needed from ${day(-2)} but has no`,
    );
  });

  test('a split is refused in a look-back, also one that a change brings in', () => {
    const direction = { signals: [{ type: 'negative-momentum', days: 20 }] };
    const facts = factsOf({
      closes: { U: randomWalk(1, day(-30), 40) },
      actions: [{ symbol: 'U', exDate: day(-10), type: 'split', ratio: '2:1' }],
    });
    const later = index({}, { changes: [{ from: day(2), parameters: { direction } }] });
    expect(calculate(index({}), facts, day(3))).toHaveLength(4);
    expect(() => calculate(index({ direction }), facts, day(3))).toThrow(/split.*divisor index/);
    expect(() => calculate(later, facts, day(3))).toThrow(/split.*divisor index/);
  });
});

describe('a resumed run equals an unbroken one', () => {
  const records = simulatedBars(['U', 'C', 'B', 'R'], day(-40), 60);
  const signals = [
    { type: 'negative-momentum', days: 3 },
    { type: 'increasing-volatility', lookback: 4, averageWindow: 6, sigmaWindow: 9 },
  ];
  const synthetic = { base: 'B', before: day(6), window: 20 };

  test.each([
    ['plain', {}],
    [
      'with cash, costs and lags',
      {
        exposure: { max: 2, threshold: { relative: '3%' } },
        cash: { type: 'residual', series: 'C' },
        determinationLag: 3,
        inputPriceLag: 2,
        transactionCost: '0.1%',
        deduction: { rate: '1%', dayCount: 365 },
      },
    ],
    ['directional', { direction: { signals, lag: 2 } }],
    ['with factors', { volatility: { ...ewma, adjustment: 'R', adjustmentLag: 4 } }],
    [
      'on synthetic bars, then snaps',
      { volatility: { type: 'high-low', synthetic, snapSwitchDate: day(9) } },
    ],
  ])('%s', (_, parameters) => {
    expectSelfContained(index(parameters), records, day(14));
  });

  test('across changes and a first value date', () => {
    const changes = [
      {
        from: day(2),
        parameters: { determinationLag: 4, inputPriceLag: 3, direction: { signals } },
      },
      { from: day(5), parameters: { volatility: { type: 'high-low' } } },
      { from: day(8), parameters: { volatility: ewma } },
    ];
    expectResumable(index({}, { changes, firstValueDate: day(-3) }), factsOf(records), day(12));
  });
});

test('a change may swap one kind of threshold for the other, but not give both', () => {
  const thresholdAfter = (threshold) => {
    const parameters = {
      underlying: 'U',
      target: '10%',
      exposure: { max: 1, threshold: { absolute: '5%' } },
      volatility: { type: 'high-low' },
    };
    const changes = [
      { from: day(1), parameters: { exposure: { threshold } } },
      { from: day(2), parameters: { target: '12%' } },
    ];
    const { parameterSets } = parseDefinition(
      indexOf('volatility-target', parameters, { changes }),
    );
    return Object.keys(parameterSets.at(-1).parameters.exposure.threshold);
  };
  expect(thresholdAfter({ relative: '10%' })).toEqual(['relative']);
  expect(() => thresholdAfter({ absolute: '1%', relative: '10%' })).toThrow('not both');
});
