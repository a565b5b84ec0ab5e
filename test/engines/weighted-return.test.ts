import fs from 'node:fs';
import fc from 'fast-check';
import { Calendars } from '#calendars';
import { parseDefinitions } from '#engines';
import { readDefinitions, sourceOf } from '#formats';
import {
  calculate,
  daily,
  expectResumable,
  factsOf,
  levelsOf,
  randomWalk,
  xnys,
} from '../support/engines.js';

// A Wednesday. The next rebalance day is Friday 1 March.
const BASE = '2024-02-28';
const PAIR = {
  id: 'PAIR',
  name: 'Simulated pair',
  engine: 'weighted-return',
  base: { date: BASE, value: 1000 },
  decimals: 4,
  parameters: { rebalance: { every: 'month', day: 'first business day' } },
};

const file = (date, weights) => ({
  index: 'PAIR',
  date,
  members: Object.entries(weights).map(([symbol, weight]) => ({ symbol, weight: String(weight) })),
});
const HALVES = file(BASE, { A: 0.5, B: 0.5 });
const action = (type, terms) => ({ symbol: 'A', exDate: '2024-02-29', type, ...terms });

function facts(a, { b = a.map(() => 50), files = [HALVES], actions = [] } = {}) {
  return factsOf({ closes: { A: daily(BASE, a), B: daily(BASE, b) }, files, actions });
}

test('warns of a component in another currency, whose return is taken as it stands', () => {
  const closes = { A: daily(BASE, [100, 110]), B: daily(BASE, [50, 50]) };
  const instruments = [{ symbol: 'A', currency: 'EUR' }];
  const [first, second] = calculate(PAIR, factsOf({ closes, instruments, files: [HALVES] }));
  expect(first.journal.warnings).toEqual(['A is priced in EUR, and its returns are not converted']);
  expect(second.level).toBe('1050.0000'); // 1000 × (0.5 × 1.1 + 0.5)
});

test('weights drift with their returns', () => {
  const [, second, third] = calculate(PAIR, facts([100, 150, 120]));
  // 1000 × (0.5 × 1.5 + 0.5) = 1250, and A weighs 0.75 / 1.25.
  expect(second.level).toBe('1250.0000');
  expect(second.report().holdings.map(({ weight }) => weight)).toEqual(['0.6', '0.4']);
  // 1250 × (0.6 × 0.8 + 0.4)
  expect(third.level).toBe('1100.0000');
});

test('a file applies at the close of its day', () => {
  const files = [HALVES, file('2024-03-01', { A: 0.2, B: 0.8 })];
  // The old weights give 1100 on 1 March; then 1100 × (0.2 × 1.1 + 0.8).
  expect(levelsOf(PAIR, facts([100, 150, 120, 132], { files })).slice(2)).toEqual([
    '1100.0000',
    '1122.0000',
  ]);
});

test('a first value date scales the coming basket as it does the held one', () => {
  const scaled = { ...PAIR, firstValueDate: BASE, base: { date: '2024-02-29', value: 1000 } };
  const files = [HALVES, file('2024-03-01', { A: 0.6, B: 0.4 })];
  const day = calculate(scaled, facts([100, 150, 120], { files })).at(-1);
  // 1100 × 1000 / 1250 = 880, which buys 880 × 0.6 / 120 of A and 880 × 0.4 / 50 of B.
  expect(day.level).toBe('880.0000');
  expect(day.report().proForma.holdings.map(({ units }) => units)).toEqual(['4.4', '7.04']);
  expect(day.changes().map(({ units }) => units)).toEqual(['4.4', '7.04']);
});

test('with no file on a rebalance day the weights go on drifting', () => {
  // 5 A and 10 B: 5 × 132 + 10 × 50
  expect(levelsOf(PAIR, facts([100, 150, 120, 132])).at(-1)).toBe('1160.0000');
});

test.each([
  // 82/100 + 100/80 − 1 = 1.07
  ['a dividend', 82, [action('cash-dividend', { amount: '20' })], '1035.0000'],
  [
    'two dividends, summed',
    82,
    [action('cash-dividend', { amount: '5' }), action('special-dividend', { amount: '15' })],
    '1035.0000',
  ],
  // 51 / (100/2) = 1.02
  ['a split', 51, [action('split', { ratio: '2:1' })], '1010.0000'],
  // 306 / (100 × 3) = 1.02
  ['a reverse split', 306, [action('split', { ratio: '1:3' })], '1010.0000'],
  // One new share for four: 84 / (100 × 4/5) = 1.05
  ['a stock dividend', 84, [action('stock-dividend', { ratio: '1:4' })], '1025.0000'],
  // P′ = 50: 41/50 + 50/40 − 1 = 1.07
  [
    'a dividend on the split shares',
    41,
    [action('cash-dividend', { amount: '10' }), action('split', { ratio: '2' })],
    '1035.0000',
  ],
  // The close is carried as 100/2, so A grows by 1.
  ['a split on a day with no price', undefined, [action('split', { ratio: '2' })], '1000.0000'],
  [
    'a change in shares outstanding',
    102,
    [action('share-change', { amount: '5000' })],
    '1010.0000',
  ],
])('%s', (_, price, actions, level) => {
  expect(levelsOf(PAIR, facts([100, price], { actions }))[1]).toBe(level);
});

test('a component is followed through a change of symbol', () => {
  const closes = {
    A: daily(BASE, [100]),
    NEW: daily(BASE, [undefined, 110]),
    B: daily(BASE, [50, 50]),
  };
  const actions = [action('symbol-change', { otherSymbol: 'NEW' })];
  const [, day] = calculate(PAIR, factsOf({ closes, files: [HALVES], actions }));
  expect([day.level, day.report().holdings[0].symbol]).toEqual(['1050.0000', 'NEW']);
});

test('each day goes on from the level rounded to 18 places', () => {
  const alone = facts([3, 1, 3], { files: [file(BASE, { A: 1 })] });
  // 1000/3 = 333.333333333333333333, and three times that falls short of 1000.
  expect(levelsOf({ ...PAIR, decimals: 18 }, alone).at(-1)).toBe('999.999999999999999999');
});

test('weights within a millionth of 1 are normalised, and others are refused', () => {
  const weighted = (a) => facts([100, 100], { files: [file(BASE, { A: a, B: 0.5 })] });
  expect(levelsOf(PAIR, weighted('0.500001'))[1]).toBe('1000.0000');
  expect(() => levelsOf(PAIR, weighted('0.4'))).toThrow('PAIR on 2024-02-28 sum to 90%');
  expect(() => levelsOf(PAIR, facts([100], { files: [] }))).toThrow('needs a rebalance file');
});

test('a merger stops the run until an earlier file has removed the component', () => {
  const actions = [action('merger', { exDate: '2024-03-01', otherSymbol: 'C' })];
  const data = (files) => facts([100, 110], { b: [50, 50, 55], actions, files });
  expect(() => levelsOf(PAIR, data([HALVES]))).toThrow('needs an extraordinary adjustment');
  // 1050, then all in B: 1050 × 55/50
  expect(levelsOf(PAIR, data([HALVES, file('2024-02-29', { B: 1 })])).at(-1)).toBe('1155.0000');
});

test('a dividend as large as the price is refused', () => {
  const actions = [action('cash-dividend', { amount: '100' })];
  expect(() => levelsOf(PAIR, facts([100, 1], { actions }))).toThrow(
    'not below the previous close',
  );
});

test('a run split at any day equals an unbroken one', () => {
  const DAYS = 28;
  const anyDay = fc.integer({ min: 1, max: DAYS - 1 }).map((at) => xnys.shift(BASE, at));
  const anyTerms = fc.constantFrom(
    { type: 'split', ratio: '1:3' },
    { type: 'split', ratio: '3:2' },
    { type: 'stock-dividend', ratio: '1:20' },
    { type: 'cash-dividend', amount: '0.37' },
  );
  const anyRun = fc.record({
    seed: fc.nat(1000),
    gaps: fc.array(anyDay, { maxLength: 6 }),
    events: fc.uniqueArray(fc.tuple(anyDay, anyTerms), {
      maxLength: 6,
      selector: ([date]) => date,
    }),
    rebalances: fc.uniqueArray(anyDay, { maxLength: 3 }),
  });
  const property = fc.property(anyRun, ({ seed, gaps, events, rebalances }) => {
    const closes = Object.fromEntries(
      ['A', 'B', 'C'].map((symbol, at) => [symbol, randomWalk(seed + at, BASE, DAYS)]),
    );
    for (const date of gaps) delete closes.A[date];
    const actions = events.map(([exDate, terms]) => ({ symbol: 'A', exDate, ...terms }));
    const files = [
      HALVES,
      ...rebalances.map((date, at) => file(date, at % 2 ? { B: 1 } : { A: 0.3, C: 0.7 })),
    ];
    expectResumable(
      { ...PAIR, decimals: 18 },
      factsOf({ closes, actions, files }),
      xnys.shift(BASE, DAYS - 1),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 20 });
});

test("the template defines the rule book's four indices", async () => {
  const source = sourceOf('template', fs.readFileSync('templates/pmv-downside-defender.yaml'));
  const definitions = parseDefinitions(await readDefinitions(source), new Calendars());
  expect(
    definitions.map(({ base, launchDate, decimals }) => [base.date, launchDate, decimals]),
  ).toEqual([
    ['2007-04-02', '2024-02-29', 18],
    ['2007-04-02', '2024-03-04', 18],
    ['2010-02-01', '2024-03-04', 18],
    ['2010-02-01', '2024-03-04', 18],
  ]);
});

test('a rebalance day without a file warns that the weights drift on', () => {
  const parameters = { rebalance: { every: 'month', day: 'first business day' } };
  const base = { date: '2019-06-28', value: 1000 };
  const document = { id: 'PAIR', name: 'Pair', engine: 'weighted-return', base, parameters };
  const files = [{ index: 'PAIR', date: base.date, members: [{ symbol: 'A', weight: '1' }] }];
  const facts = factsOf({ closes: { A: daily(base.date, [100, 100, 100]) }, files });
  expect(calculate(document, facts, '2019-07-02').map(({ journal }) => journal.warnings)).toEqual([
    [],
    ['the rebalance file of PAIR for 2019-07-01 is missing, so there are no new weights'],
    [],
  ]);
});
