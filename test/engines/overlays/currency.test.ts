import { parseDefinition } from '#engines';
import { calculate, daily, factsOf, randomWalk, xnys } from '../../support/engines.js';
import { expectSelfContained, indexOf, near, numbers } from '../../support/strategies.js';

// Wednesday 24 February 2021. The month ends on Friday the 26th, and March on the 31st.
const START = '2021-02-24';
const on = (count) => xnys.shift(START, count);
const index = (parameters, more) =>
  indexOf(
    'currency',
    { underlying: 'U', underlyingCurrency: 'USD', ...parameters },
    { base: { date: START, value: 100 }, currency: 'EUR', ...more },
  );
const hedged = (rule, more) => index({ hedge: { forward: 'F', ...rule } }, more);

const closes = {
  U: daily(START, [50, 55, 60, 66]),
  EURUSD: daily(START, [1.25, 1.1, 1.2, 1.5]),
  F: daily(START, [1.26, 1.12, 1.23, 1.533]),
};
const run = (document, days, records = {}) =>
  calculate(document, factsOf({ closes, ...records }), on(days));

test('without a hedge it follows the converted price', () => {
  const days = run(index(), 3); // 40, 50, 50 and 44 euros
  expect(numbers(days)).toEqual([100, 125, 125, 110]);
  expect(days[1].report().holdings).toMatchObject([
    { symbol: 'U', currency: 'USD', fx: near(1 / 1.1), units: '2.5', weight: '1' },
  ]);
});

describe('the hedge', () => {
  // Halfway from the base date to the month's end, FI = 1.1 + 0.02 / 2. At the end it is the spot.
  const thursday = (ratio) => 125 + ratio * 100 * 1.25 * (1 / 1.26 - 1 / 1.11);
  const friday = (ratio) => 125 + ratio * 100 * 1.25 * (1 / 1.26 - 1 / 1.2);
  // On 1 March, 30 of 33 days are left: FI = 1.5 + 0.033 × 30 / 33 = 1.53.
  const gainInMarch = 1 / 1.23 - 1 / 1.53;

  test('is valued at an interpolated forward, and sold again when the month ends', () => {
    const monday = (friday(1) * 44) / 50 + friday(1) * 1.2 * gainInMarch;
    const days = run(hedged(), 3);
    expect(numbers(days)).toEqual(near([100, thursday(1), friday(1), monday]));
    expect(days[3].report().terms).toMatchObject({
      resetDate: '2021-02-26',
      monthEnd: '2021-03-31',
      interpolatedForward: '1.53',
    });
    expect(days.map((day) => day.report().holdings[0].units)).toEqual(
      near([2.5, 2.5, friday(1) / 50, friday(1) / 50]),
    );
  });

  test.each([
    [1, thursday(0.5) * 1.1],
    [5, 100 * 1.25],
  ])('with a lag of %i it is sized on an earlier day, but not before the base', (lag, dollars) => {
    const monday = (friday(0.5) * 44) / 50 + 0.5 * dollars * gainInMarch;
    expect(run(hedged({ ratio: '50%', lag }), 3)[3].level).toEqual(near(monday));
  });

  test('that a change brings in is sold at the close before', () => {
    const changes = [{ from: on(2), parameters: { hedge: { forward: 'F' } } }];
    expect(run(index({}, { changes }), 2)[2].level).toEqual(
      near(125 + 125 * 1.1 * (1 / 1.12 - 1 / 1.2)),
    );
  });

  test('starts each month from the published level under carry: rounded', () => {
    const days = run(hedged({}, { carry: 'rounded', decimals: 0 }), 3);
    expect(days[3].report().terms).toMatchObject({ levelAtReset: '120', amountSold: '144' });
  });
});

test.each([
  ['no forward', { F: {} }, `TEST on ${START}: there is too little history: F is needed from`],
  ['forward points', { F: daily(START, [25]) }, 'Load it as an outright rate, in USD for one EUR'],
  ['no spot rate', { EURUSD: {} }, 'Load EURUSD, USDEUR'],
])('%s stops the run', (_, other, message) => {
  expect(() => run(hedged(), 1, { closes: { ...closes, ...other } })).toThrow(message);
});

test('a forward that is quoted the other way round raises a warning', () => {
  const [first] = run(hedged(), 0, { closes: { ...closes, F: daily(START, [0.8]) } });
  expect(first.journal.warnings).toEqual([expect.stringContaining('far from the spot rate')]);
});

test('an underlying in another currency than the stated one stops the run', () => {
  expect(() => run(index(), 1, { instruments: [{ symbol: 'U', currency: 'GBP' }] })).toThrow(
    'U is in GBP, but underlyingCurrency is USD',
  );
});

test("a hedge of the index's own currency is refused", () => {
  expect(() => parseDefinition(hedged({}, { currency: 'USD' }))).toThrow('nothing to hedge');
});

test('a resumed run equals an unbroken one', () => {
  const rate = (start) => randomWalk(2, START, 30, { start, places: 4 });
  const walks = { U: randomWalk(1, START, 30), EURUSD: rate(1.2), F: rate(1.21) };
  expectSelfContained(hedged({ lag: 2 }), { closes: walks }, on(29));
});
