import {
  fold,
  moversOf,
  onlyVersion,
  parseDefinition,
  RunChecks,
  withEngineVersions,
} from '#engines';
import { daily, factsOf } from '../support/engines.js';

const [MONDAY, WEDNESDAY] = ['2024-03-04', '2024-03-06'];
const base = { date: MONDAY, value: 1000 };

function warningsOf(document, facts) {
  const definition = parseDefinition({ id: 'X', name: 'Simulated', base, ...document });
  const checks = new RunChecks(facts);
  const days = [...fold(definition, facts, { to: WEDNESDAY })];
  return [
    ...days.flatMap((day) => checks.add(definition, day)),
    ...[...checks.carriedValues()].map(({ message }) => message),
    ...checks.doubtfulCloses(WEDNESDAY),
    ...checks.doubtfulActions(WEDNESDAY),
  ];
}

test('an interest rate is not checked as a price, and is warned of if it jumps', () => {
  const cash = { engine: 'cash', parameters: { rate: 'R' } };
  const rates = (...values) => factsOf({ closes: { R: daily(MONDAY, values) } });
  expect(warningsOf(cash, rates(-0.5, 0, 0.1))).toEqual([]);
  expect(warningsOf(cash, rates(3.9, 39, 39))).toEqual([expect.stringMatching(/\+35\.10 points/)]);
});

describe('half of A in euros, and half of B', () => {
  const divisor = { engine: 'divisor', parameters: { weighting: { scheme: 'equal' } } };
  const basket = {
    engine: 'multi-asset-basket',
    parameters: {
      rebalance: { every: 'month', day: 'first business day' },
      constituents: ['A', 'B'].map((series) => ({ series, weight: '50%' })),
    },
  };
  const withRates = (...rates) =>
    factsOf({
      closes: {
        A: daily('2024-02-29', [100, 100, 100, 100, 100]),
        B: daily('2024-02-29', [40, 40, 40, 40, 40]),
        EURUSD: daily('2024-02-29', [1.25, 1.25, ...rates]),
      },
      instruments: [{ symbol: 'A', currency: 'EUR' }],
      files: [{ index: 'X', date: MONDAY, members: [{ symbol: 'A' }, { symbol: 'B' }] }],
    });

  test('warns of a rate that jumps, and of the level unless its limit allows the move', () => {
    const rate = expect.stringMatching(/EURUSD on 2024-03-06 is 125/);
    // 500 × 100 + 500
    const level = expect.stringMatching(/by \+4950\.0%, from 1000\.00 to 50500\.00, .* of 25%/);
    const facts = withRates(1.25, 1.25, 125);
    expect(warningsOf(divisor, facts)).toEqual([level, rate]);
    expect(warningsOf({ ...divisor, publication: { maxMove: '5000%' } }, facts)).toEqual([rate]);
  });

  test.each([divisor, basket])('$engine marks a carried rate, as version 1 did not', (document) => {
    const facts = withRates(1.25, undefined, 1.25);
    expect(warningsOf(document, facts)).toEqual([
      'the last exchange rate of EURUSD was carried on 2024-03-05',
    ]);
    const latest = parseDefinition({ id: 'X', name: 'Simulated', base, ...document });
    const marks = (definition) =>
      [...fold(definition, facts, { to: WEDNESDAY })].map(({ journal }) => journal.isCarried);
    expect(marks(latest)).toEqual([false, true, false]);
    expect(marks(withEngineVersions(latest, onlyVersion(1)))).toEqual([false, false, false]);
  });
});

describe('the holdings that moved a level from 1000', () => {
  const holding = (symbol, price, weight, fx) => ({ symbol, price, weight, fx });
  const movers = (level, opened, closed, revalued = []) =>
    moversOf({ previousLevel: '1000', level }, { opened, closed, revalued });

  test('count their exchange rates: half of 0.8 / 1.25 − 1', () => {
    const opened = [holding('A', '100', '0.5', '1.25'), holding('B', '40', '0.5')];
    const closed = [holding('A', '100', '0.39', '0.8'), holding('B', '40', '0.61')];
    expect(movers('820', opened, closed)).toEqual([{ symbol: 'A', contribution: '-0.18' }]);
  });

  test('include a child that joined at zero, and is now half of 2000', () => {
    const opened = [holding('A', '100', '1'), holding('C', '0', '0')];
    const closed = [holding('A', '100', '0.5'), holding('C', '50', '0.5')];
    expect(movers('2000', opened, closed)).toEqual([{ symbol: 'C', contribution: '1' }]);
  });

  test('include one that left at zero', () => {
    const rest = [holding('B', '40', '1')];
    expect(movers('500', rest, rest, ['A'])).toEqual([{ symbol: 'A', contribution: '-0.5' }]);
  });
});
