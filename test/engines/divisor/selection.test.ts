import { backTest, fold, parseDefinition, parseDefinitions, ReviewPreview } from '#engines';
import { calculate, daily, expectResumable, factsOf, randomWalk } from '../../support/engines.js';
import { action, BASE, column, indexOf, on, REVIEWS, weightsOf } from './support.js';

const FROM = on(-70);
const flat = (close) => daily(FROM, Array(80).fill(close));
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

/** Stocks with a close of 10. What is not a field or a detail of the row is an attribute. */
function marketOf(stocks, rest = {}) {
  const records = {
    closes: {},
    fields: { shares: {}, float: {}, volume: {} },
    instruments: [],
    attributes: [],
  };
  for (const [symbol, stock] of Object.entries(stocks)) {
    const { closes = flat(10), shares, float, volume, row, ...attributes } = stock;
    records.closes[symbol] = closes;
    if (shares) records.fields.shares[symbol] = { [FROM]: shares };
    if (float) records.fields.float[symbol] = { [FROM]: float };
    if (volume) records.fields.volume[symbol] = flat(volume);
    records.instruments.push({ symbol, type: 'common', ...row });
    for (const [attribute, given] of Object.entries(attributes)) {
      const dated = typeof given === 'object' ? given : { [FROM]: given };
      for (const [date, value] of Object.entries(dated)) {
        records.attributes.push({ date, symbol, attribute, value: String(value) });
      }
    }
  }
  return factsOf({ ...records, ...rest });
}

const selecting = (universe, weighting = { scheme: 'equal' }, rest = {}) =>
  indexOf({ ...REVIEWS, universe: { minHistoryDays: 0, ...universe }, weighting }, rest);
const firstDay = (facts, ...rules) => calculate(selecting(...rules), facts, BASE)[0];
const membersOf = (day) => day.report().proForma.holdings.map(({ symbol }) => symbol);
const listOf = (day, key) =>
  Object.fromEntries(day.selection().candidates.map((each) => [each.symbol, each[key]]));
const byScore = (selection) => ({ selection: { rankBy: 'attribute:score', ...selection } });

describe('where', () => {
  test('has inclusive bounds, and fails a candidate without the attribute, also under not', () => {
    const facts = marketOf({
      LOW: { score: 40, sector: 'Tech' },
      HIGH: { score: 60, row: { sector: 'Tech' } },
      UNDER: { score: 39.9, sector: 'Tech' },
      WORDS: { score: 'AA', sector: 'Tech' },
      OIL: { score: 50, sector: 'ENERGY' },
      BLANK: { score: 50 },
      MOVED: { score: 50, row: { sector: 'Tech' }, sector: { [BASE]: 'Energy' } },
      LATER: { score: 50, row: { sector: 'Tech' }, sector: { [on(1)]: 'Energy' } },
    });
    const day = firstDay(facts, {
      where: { sector: { not: ['Energy'] }, score: { min: 40, max: 60 } },
    });
    expect(membersOf(day)).toEqual(['HIGH', 'LATER', 'LOW']);
    expect(listOf(day, 'explanation')).toMatchObject({
      BLANK: 'It has no sector.',
      UNDER: 'Its score is 39.9, and the rule is: at least 40 and at most 60.',
    });
  });

  test('tells pence from pounds, and needs no exchange rate for a candidate that it leaves out', () => {
    const stock = (currency) => ({ shares: 100, row: { currency } });
    const facts = marketOf({ POUNDS: stock('GBP'), PENCE: stock('GBp'), YEN: stock('JPY') });
    const universe = { where: { Currency: 'GBP' }, minMarketCap: 1 };
    expect(membersOf(firstDay(facts, universe, undefined, { currency: 'GBP' }))).toEqual([
      'POUNDS',
    ]);
  });
});

test('exclude beats include, and an included symbol takes none of the places', () => {
  const facts = marketOf(mapValues({ A: 5, B: 4, C: 3, D: 2, E: 1 }, (score) => ({ score })));
  const day = firstDay(facts, {
    ...byScore({ count: 2 }),
    include: ['A', 'B'],
    exclude: ['B', 'TYPO'],
  });
  expect(listOf(day, 'reason')).toEqual({
    A: 'included',
    B: 'screen',
    C: 'rank',
    D: 'rank',
    E: 'outranked',
  });
  expect(day.journal.warnings).toEqual([
    'no candidate is known as TYPO, which the universe excludes',
  ]);
});

test('an exclusion follows its instrument through a change of symbol', () => {
  const facts = marketOf(
    { A: {}, OLD: {}, NEW: { closes: daily(on(1), [10, 10]) } },
    { actions: [action(1, 'OLD', 'symbol-change', { otherSymbol: 'NEW' })] },
  );
  const days = calculate(selecting({ exclude: ['OLD'] }), facts, on(2));
  // Another company trades as OLD after the change, and it is not the one that was excluded.
  expect(membersOf(days[2])).toEqual(['A', 'OLD']);
});

test.each([
  [0, ['NEW', 'OLD', 'YOUNG']],
  [5, ['OLD', 'YOUNG']],
  [6, ['OLD']],
])('minHistoryDays %i takes %j', (minHistoryDays, members) => {
  const since = (day) => ({ closes: daily(on(day), Array(9).fill(10)) });
  const facts = marketOf({ OLD: {}, YOUNG: since(-5), NEW: since(0) });
  expect(membersOf(firstDay(facts, { minHistoryDays }))).toEqual(members);
});

describe('ranks', () => {
  const stocks = {
    A: { shares: 300, float: 0.2, volume: 1 },
    B: { shares: 200, volume: 3 },
    C: { shares: 200, float: 0.5, volume: 2 },
    D: {},
  };
  const actions = [action(-9, 'C', 'cash-dividend', { amount: '0.5' })];

  test.each([
    ['marketCap', { A: '3000', B: '2000', C: '2000', D: null }],
    ['floatMarketCap', { B: '2000', C: '1000', A: '600', D: null }],
    ['tradedValue', { B: '30', C: '20', A: '10', D: '0' }],
    ['yield', { C: '0.05', A: '0', B: '0', D: '0' }],
  ])('by %s, with ties by symbol', (rankBy, values) => {
    const day = firstDay(marketOf(stocks, { actions }), { selection: { rankBy, count: 2 } });
    expect(Object.entries(listOf(day, 'value'))).toEqual(Object.entries(values));
    expect(membersOf(day)).toEqual(Object.keys(values).slice(0, 2).sort());
  });

  test('ascending takes the smallest, and the review warns of what it cannot rank or fill', () => {
    const selection = { rankBy: 'marketCap', order: 'ascending', count: 4 };
    const day = firstDay(marketOf(stocks), { selection });
    expect(listOf(day, 'rank')).toEqual({ B: 1, C: 2, A: 3, D: null });
    expect(day.journal.warnings).toEqual([
      'the review cannot rank D, with no shares',
      'the review ranks only 3 for its 4 places. Of 4 candidates, 4 passed the screens. Not ranked: 1 with no shares.',
    ]);
  });
});

describe('a buffer', () => {
  // The first day takes A, B and C. By the review, the order is the one given.
  function marketRanked(order) {
    const scoresOf = (symbol) => ({
      [FROM]: 9 - 'ABCDEF'.indexOf(symbol),
      [on(1)]: 9 - order.indexOf(symbol),
    });
    return marketOf(
      Object.fromEntries([...order].map((symbol) => [symbol, { score: scoresOf(symbol) }])),
    );
  }
  const BUFFERED = byScore({ count: 3, buffer: { enter: 1, stay: 4 } });

  test.each([
    ['DEABCF', { D: 'rank', E: 'outranked', A: 'buffer', B: 'buffer', C: 'outranked' }],
    ['DEFABC', { D: 'rank', E: 'vacancy', F: 'outranked', A: 'buffer', B: 'outranked' }],
    ['DCBAEF', { D: 'rank', C: 'buffer', B: 'buffer', A: 'outranked' }],
  ])('of ranks 1 and 4 decides the order %s', (order, reasons) => {
    const days = calculate(selecting(BUFFERED), marketRanked(order), on(2));
    expect(listOf(days[2], 'reason')).toMatchObject(reasons);
    expect(membersOf(days[2])).toHaveLength(3);
    expect(days[1].selection()).toBeUndefined();
  });

  test('gives the same from any saved day', () => {
    expectResumable(selecting(BUFFERED), marketRanked('DEFABC'), on(6));
  });

  test('protects, in a preview, the members of a review that is still pending', () => {
    const facts = marketRanked('DEFABC');
    const definition = parseDefinition(selecting(BUFFERED), facts.calendars);
    const pending = [...fold(definition, facts, { to: on(3) })].at(-1).checkpoint();
    const { candidates } = new ReviewPreview(definition, pending, '2019-07-03').calculate(facts);
    const kept = candidates.filter(({ outcome }) => outcome === 'kept');
    expect(kept.map(({ symbol }) => symbol)).toEqual(['D', 'E', 'A']);
  });
});

describe('weights', () => {
  const ending = (...closes) => ({ closes: daily(on(1 - closes.length), closes) });
  const INVERSE = { scheme: 'inverse-volatility' };

  test('by inverse volatility count dividends and splits as no move', () => {
    // A returns +10% and −10%: a sample deviation of √0.02. B returns +5% and −5%, so half of that.
    const facts = marketOf(
      { A: ending(100, 110, 99), B: ending(100, 100, 47.5) },
      {
        actions: [
          action(-1, 'B', 'special-dividend', { amount: '5' }),
          action(0, 'B', 'split', { ratio: '2' }),
        ],
      },
    );
    const day = firstDay(facts, { volatilityDays: 2 }, INVERSE);
    expect(column(day.report().terms.review.weights, 'figure')).toEqual({
      A: 0.1414213562,
      B: 0.0707106781,
    });
    expect(weightsOf(day)).toEqual({ A: 0.3333333333, B: 0.6666666667 });
  });

  test.each([
    [
      { B: ending(10, 11) },
      INVERSE,
      /B has no volatility on 2019-06-03.*from 2019-05-30, or set universe.minHistoryDays to 2/,
    ],
    [{ B: {} }, INVERSE, /B has a volatility of zero over the 2 days to 2019-06-03/],
    [
      { B: {} },
      { scheme: 'attribute', by: 'score' },
      /B has no score on or before 2019-06-03.*Load it/,
    ],
    [
      { B: { score: 0 } },
      { scheme: 'attribute', by: 'score' },
      /the score of B on 2019-06-03 is 0.*above zero/,
    ],
  ])('stop the run without a figure above zero: %#', (stocks, weighting, message) => {
    const facts = marketOf({ A: { ...ending(10, 11, 10), score: 1 }, ...stocks });
    expect(() => firstDay(facts, { volatilityDays: 2 }, weighting)).toThrow(message);
  });
});

describe('an old halt', () => {
  function marketHalted(missingDays) {
    const closes = randomWalk(2, on(-252), 253);
    for (let day = 0; day < missingDays; day++) delete closes[on(-170 + day)];
    const actions = ['A', 'HALTED'].map((symbol) =>
      action(-9, symbol, 'cash-dividend', { amount: '1' }),
    );
    return marketOf(
      { A: { closes: randomWalk(1, on(-252), 253) }, HALTED: { closes } },
      { actions },
    );
  }
  const review = (missingDays, scheme) =>
    firstDay(marketHalted(missingDays), { minHistoryDays: 252 }, { scheme });

  test.each(['yield-variance', 'inverse-volatility'])(
    'leaves a candidate out of %s, and says so',
    (scheme) => {
      const day = review(11, scheme);
      expect(membersOf(day)).toEqual(['A']);
      expect(day.journal.warnings).toEqual([
        `HALTED is left out of the review, since its returns are needed and it has no close between ${on(-171)} and ${on(-159)}`,
      ]);
    },
  );

  test('does not count if the price can be carried across it, or if no returns are read', () => {
    expect(membersOf(review(10, 'inverse-volatility'))).toEqual(['A', 'HALTED']);
    expect(membersOf(review(11, 'equal'))).toEqual(['A', 'HALTED']);
  });
});

test('with no shares loaded, the error or a warning says how many failed each screen', () => {
  const history = { closes: randomWalk(1, on(-252), 253) };
  const facts = marketOf(
    { A: history, B: history, NEW: {}, BOND: history, FUND: { row: { type: 'etf' } } },
    { actions: [action(-9, 'BOND', 'cash-dividend', { amount: '1' })] },
  );
  const universe = { types: ['common'], minHistoryDays: 252, minMarketCap: 1, include: ['BOND'] };
  expect(() => firstDay(facts, universe, { scheme: 'yield-variance', yieldGoal: '5%' })).toThrow(
    'Of 5 candidates, 1 passed the screens. Failed: marketCap 2 (2 with no shares loaded), type 1, history 1 (1 with no close that early loaded).',
  );
  expect(firstDay(facts, universe).journal.warnings).toEqual([
    'the review leaves out A, B, with no shares to give a market capitalisation',
  ]);
});

test("a family screens once, with money in the parent's currency", () => {
  const facts = marketOf({
    BIG: { shares: 100 },
    SMALL: { shares: 99 },
    EURUSD: { closes: flat(2), row: { type: 'fx' } },
  });
  const listed = [];
  const { instrumentsOn } = facts;
  facts.instrumentsOn = (date) => listed.push(date) && instrumentsOn.call(facts, date);
  const variants = [{ id: 'X-EUR', currency: 'EUR' }];
  const family = parseDefinitions(
    [selecting({ minMarketCap: 1000 }, undefined, { variants })],
    facts.calendars,
  );
  const reviews = [...backTest(family, facts, { to: on(2) })].filter(({ day }) => day.selection());
  expect(reviews.map(({ day }) => membersOf(day))).toEqual(Array(4).fill(['BIG']));
  expect(listed).toEqual([BASE, on(2)]);
});

test.each([
  [
    byScore({ count: 50, buffer: { enter: 51, stay: 60 } }),
    {},
    /buffer.enter: .*Make it 50 or less/,
  ],
  [
    byScore({ count: 50, buffer: { enter: 40, stay: 49 } }),
    {},
    /buffer.stay: .*Make it 50 or more/,
  ],
  [
    { selection: { rankBy: 'size', count: 5 } },
    {},
    /rankBy: must be one of marketCap.*attribute:NAME/,
  ],
  [{ where: { score: { min: 2, max: 1 } } }, {}, /where.score: has a min that is above its max/],
  [{ where: { score: { over: 2 } } }, {}, /where.score.over: is not a known key/],
  [{}, { scheme: 'attribute' }, /weighting.by: is required/],
  [{}, { by: 'score' }, /weighting.by: is only for the attribute scheme/],
  [
    {},
    { cap: '5%', largeCap: { above: '5%', total: '40%' } },
    /largeCap.above: must be below the cap/,
  ],
  [
    {},
    { scheme: 'price', groupCap: { by: 'sector', cap: '30%' } },
    /groupCap: cannot be met by one share/,
  ],
  [{}, { scheme: 'yield-variance' }, /minHistoryDays: must be at least 252/],
])('a definition that contradicts itself is refused: %#', (universe, weighting, message) => {
  expect(() => firstDay(marketOf({}), universe, { scheme: 'equal', ...weighting })).toThrow(
    message,
  );
});

test('a change to another scheme drops the attribute of the old one', () => {
  const changes = [{ from: on(1), parameters: { weighting: { scheme: 'equal' } } }];
  const index = selecting({}, { scheme: 'attribute', by: 'score' }, { changes });
  const days = calculate(index, marketOf({ A: { score: 3 }, B: { score: 1 } }), on(2));
  expect([0, 2].map((at) => listOf(days[at], 'weight').A)).toEqual(['0.75', '0.5']);
});
