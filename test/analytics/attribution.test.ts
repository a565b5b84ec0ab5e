import { attributionOf, Ledger } from '#analytics';
import { decimal, sum } from '#values';
import { calculate, daily, factsOf, randomWalk } from '../support/engines.js';
import { BASE, day, indexOf } from '../support/strategies.js';

const equal = (more = {}, settings = {}) =>
  indexOf('divisor', { weighting: { scheme: 'equal' }, ...more }, settings);
const members = (...symbols) => [
  { index: 'TEST', date: BASE, members: symbols.map((symbol) => ({ symbol })) },
];
const closesOf = (lists) =>
  Object.fromEntries(Object.entries(lists).map(([symbol, list]) => [symbol, daily(BASE, list)]));

function attribute(document, { closes, ...records }, last = 1) {
  const facts = factsOf({ closes: closesOf(closes), ...records });
  const [first, ...days] = calculate(document, facts, day(last));
  const ledger = new Ledger(first);
  for (const each of days) ledger.add(each);
  return attributionOf(ledger, facts);
}

const effectsOf = ({ items }) => Object.fromEntries(items.map((i) => [i.symbol, i.effects]));

describe('a divisor index of 100 points, half in each of two shares', () => {
  const files = members('A', 'B');

  test('sums gains in points over the first level, and does not compound them', () => {
    // A's 50 points become 55 and then 66; B's become 45.
    const closes = { A: [100, 110, 132], B: [50, 45, 45] };
    expect(attribute(equal(), { closes, files }, 2)).toMatchObject({
      return: '0.11',
      items: [
        { symbol: 'A', kind: 'holding', contribution: '0.16' },
        { symbol: 'B', kind: 'holding', contribution: '-0.05' },
      ],
    });
  });

  test('shows currency apart: 50 × 10% in euros, then 55 × 20% on the euro', () => {
    const closes = { A: [100, 110], B: [50, 50], EURUSD: [1, 1.2] };
    const instruments = [
      { symbol: 'A', currency: 'EUR', sector: 'Energy', country: 'DE' },
      { symbol: 'B', sector: 'Banks' },
    ];
    const attributes = [{ date: day(1), symbol: 'B', attribute: 'sector', value: 'energy' }];
    const result = attribute(equal(), { closes, files, instruments, attributes });
    expect(effectsOf(result)).toEqual({ A: { price: '0.05', currency: '0.11' }, B: {} });
    expect(result.sectors).toEqual([{ name: 'Energy', contribution: '0.16' }]);
    expect(result.countries).toEqual([
      { name: 'Germany', contribution: '0.16' },
      { name: 'Unclassified', contribution: '0' },
    ]);
  });

  describe('whose A pays 40 and falls from 100 to 70', () => {
    const actions = [{ type: 'cash-dividend', symbol: 'A', exDate: day(1), amount: '40' }];
    const effects = (parameters) =>
      effectsOf(
        attribute(equal(parameters), { closes: { A: [100, 70], B: [50, 50] }, files, actions }),
      ).A;

    test('has no dividend in its price return', () => {
      expect(effects({ returnType: 'price' })).toEqual({ price: '-0.15' });
    });

    test('reinvested at the close, gains 0.5 × 40 and loses 0.5 × 30', () => {
      const reinvested = effects({ returnType: 'gross', reinvest: 'close' });
      expect(reinvested).toEqual({ price: '-0.15', dividends: '0.2' });
    });

    test('reinvested at the open, has 100 / 80 times as much of A', () => {
      expect(effects({ returnType: 'gross' })).toEqual({ price: '-0.1875', dividends: '0.25' });
    });
  });

  test('follows a share through a split and a change of symbol', () => {
    const actions = [
      { type: 'split', symbol: 'A', exDate: day(1), ratio: '2:1' },
      { type: 'symbol-change', symbol: 'A', exDate: day(2), otherSymbol: 'Z' },
    ];
    const closes = { A: [100, 55], Z: [undefined, undefined, 60], B: [50, 50, 50] };
    const result = attribute(equal(), { closes, files, actions }, 2);
    expect(effectsOf(result)).toEqual({ Z: { price: '0.1' }, B: {} });
  });

  test('charges a leaver with its last loss, and B then earns on all of the 60 points left', () => {
    const actions = [{ type: 'insolvency', symbol: 'A', exDate: day(1), amount: '20' }];
    const result = attribute(equal(), { closes: { A: [100], B: [50, 55] }, files, actions });
    expect(effectsOf(result)).toEqual({ A: { price: '-0.4' }, B: { price: '0.06' } });
  });

  test('is in the points of its base date if its history starts earlier', () => {
    const settings = { firstValueDate: BASE, base: { date: day(1), value: 1250 } };
    const result = attribute(equal({}, settings), {
      closes: { A: [100, 150], B: [50, 50] },
      files,
    });
    expect(result).toMatchObject({ fromLevel: '1000.0000000000', return: '0.25' });
    expect(effectsOf(result)).toEqual({ A: { price: '0.25' }, B: {} });
  });

  test('shows what publishing rounds away: 100.4 is published as 100', () => {
    const closes = { A: [100, 100.8], B: [50, 50] };
    const result = attribute(equal({}, { decimals: 0 }), { closes, files });
    expect(result.return).toBe('0');
    expect(effectsOf(result)).toEqual({
      A: { price: '0.004' },
      B: {},
      rounding: { rounding: '-0.004' },
    });
  });
});

test('twice the underlying’s 1%, less a day of 3.6% on what is borrowed', () => {
  const document = indexOf('leveraged', { underlying: 'U', leverage: 2, rate: 'R' });
  const result = attribute(document, { closes: { U: [100, 101], R: [3.6, 3.6] } });
  expect(result.items).toEqual([
    { symbol: 'U', kind: 'holding', contribution: '0.02', effects: { price: '0.02' } },
    {
      symbol: 'interest',
      kind: 'index',
      contribution: '-0.0001',
      effects: { interest: '-0.0001' },
    },
  ]);
  expect(result.sectors.at(-1)).toEqual({ name: 'Index-level items', contribution: '-0.0001' });
});

test('a decrement of 36.5 points a year is a tenth of a point a day', () => {
  const document = indexOf('decrement', { underlying: 'U', points: 36.5 });
  expect(effectsOf(attribute(document, { closes: { U: [100, 100, 100] } }, 2))).toEqual({
    U: {},
    decrement: { decrement: '-0.002' },
  });
});

test('what an engine’s gains leave of a change is not passed off as rounding', () => {
  const ledger = new Ledger({ date: BASE, level: '100.00' });
  ledger.add({ date: day(1), level: '100.02', gains: () => [] });
  expect(effectsOf(attributionOf(ledger, factsOf({})))).toEqual({
    unexplained: { unexplained: '0.0002' },
  });
});

test('there is no return from a level of zero', () => {
  const ledger = new Ledger({ date: BASE, level: '0.00' });
  expect(() => attributionOf(ledger, factsOf({}))).toThrow('no return from 2021-03-01');
});

test.each([1, 2, 3])('every list sums to the return to the last digit (seed %i)', (seed) => {
  const symbols = Array.from({ length: 40 }, (_, at) => `S${at}`);
  const walk = (at) => Object.values(randomWalk(seed * 100 + at, BASE, 30));
  const closes = Object.fromEntries([...symbols, 'EURUSD'].map((each, at) => [each, walk(at)]));
  const instruments = symbols.map((symbol, at) => ({
    symbol,
    sector: `Sector ${at % 7}`,
    currency: at % 2 ? 'EUR' : 'USD',
  }));
  const document = equal({ rebalance: { every: 'week', day: 'friday' } }, { decimals: 2 });
  const result = attribute(document, { closes, instruments, files: members(...symbols) }, 29);
  for (const list of [result.items, result.effects, result.sectors, result.countries]) {
    expect(sum(list.map(({ contribution }) => decimal(contribution))).toFixed()).toBe(
      result.return,
    );
  }
  expect(result.effects.map(({ name }) => name).sort()).toEqual(['currency', 'price', 'rounding']);
});
