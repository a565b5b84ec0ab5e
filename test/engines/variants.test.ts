import { backTest, entryGiving, fold, parseDefinition, parseDefinitions } from '#engines';
import { daily, expectResumable, factsOf, xnys } from '../support/engines.js';

const BASE = '2024-06-03';
const on = (days) => xnys.shift(BASE, days);

const familyOf = (variants, parameters = {}, keys = {}) => ({
  id: 'TOP',
  name: 'Top',
  engine: 'divisor',
  base: { date: BASE, value: 1000 },
  decimals: 4,
  parameters: { weighting: { scheme: 'equal' }, ...parameters },
  variants,
  ...keys,
});

const RECORDS = {
  closes: {
    A: daily(BASE, [100, 110, 110]),
    B: daily(BASE, [50, 50, 45]),
    EURUSD: daily(BASE, [1, 1.25, 1.25]),
  },
  actions: [{ symbol: 'B', exDate: on(2), type: 'cash-dividend', amount: '5' }],
  files: [{ index: 'TOP', date: BASE, members: [{ symbol: 'A' }, { symbol: 'B' }] }],
};

function levelsById(document, records) {
  const facts = factsOf(records);
  const levels = {};
  for (const { definition, day } of backTest(parseDefinitions([document]), facts, { to: on(2) })) {
    (levels[definition.id] ??= []).push(Number(day.level));
  }
  return levels;
}

function faultsOf(document) {
  try {
    parseDefinitions([document]);
  } catch (error) {
    return error.faults.map(({ place, cause }) => `${place}: ${cause}`);
  }
  return [];
}

describe('the levels of a family', () => {
  const GROSS = { id: 'GROSS', parameters: { returnType: 'gross' } };
  const EURO = { id: 'EURO', currency: 'EUR' };

  test("come from the parent's file, and a price with no currency is in the parent's", () => {
    // 5 of A and 10 of B: 550 + 500, then 550 + 450. The dividend of 50 makes up the fall.
    // The dollar loses a fifth against the euro: 1050 ÷ 1.25 and 1000 ÷ 1.25.
    expect(levelsById(familyOf([GROSS, EURO]), RECORDS)).toEqual({
      TOP: [1000, 1050, 1000],
      GROSS: [1000, 1050, 1050],
      EURO: [1000, 840, 800],
    });
  });

  test("follow the decisions of the parent's committee", () => {
    const rulings = [
      { index: 'TOP', date: on(1), type: 'expert-price', symbol: 'A', price: '120' },
    ];
    // (5 × 120 + 500) ÷ 1.25
    expect(levelsById(familyOf([EURO]), { ...RECORDS, rulings }).EURO[1]).toBe(880);
  });

  test("begin on the parent's first day, and a later base date sets only their scale", () => {
    const later = { id: 'LATER', base: { date: on(1), value: 210 } };
    // The parent's × 210 ÷ 1050.
    expect(levelsById(familyOf([later]), RECORDS).LATER).toEqual([200, 210, 200]);
  });

  test("screen in the parent's currency", () => {
    const days = (value) => daily(on(-252), Array(255).fill(value));
    const facts = factsOf({
      closes: { BIG: days(20), SMALL: days(9), USDJPY: days(150) },
      fields: { shares: { BIG: { [BASE]: 100 }, SMALL: { [BASE]: 100 } } },
    });
    const family = familyOf([{ id: 'YEN', currency: 'JPY' }], { universe: { minMarketCap: 1000 } });
    // SMALL is worth 900 dollars, which is 135,000 yen.
    const [day] = fold(parseDefinitions([family])[1], facts, { to: BASE });
    expect(day.report().holdings.map(({ symbol }) => symbol)).toEqual(['BIG']);
  });

  test("can be resumed from any day, from the variant's own document alone", () => {
    const [, { document }] = parseDefinitions([familyOf([{ ...GROSS, currency: 'EUR' }])]);
    expect(document.variantOf).toEqual({ id: 'TOP', currency: 'USD' });
    expectResumable(document, factsOf(RECORDS), on(2));
  });
});

describe('the keys of a variant', () => {
  test("are its parent's but for the tickers, merged with its own as changes merge", () => {
    const family = familyOf(
      [
        {
          id: 'NET',
          description: null,
          base: { value: 100 },
          parameters: { withholding: { GB: '0%' } },
        },
      ],
      { withholding: { default: '30%' } },
      { description: 'The parent', tickers: ['TOP'] },
    );
    const [net] = parseDefinition(family).variants;
    expect(net).toMatchObject({ id: 'NET', name: 'Top', family: 'TOP', tickers: [] });
    expect(net.description).toBeUndefined();
    expect(net.document.base).toEqual({ date: BASE, value: '100' });
    expect(net.document.parameters.withholding).toEqual({ default: '30%', GB: '0%' });
  });

  test('may weight and cap the same members otherwise', () => {
    const weighting = { scheme: 'market-cap', cap: '10%' };
    expect(faultsOf(familyOf([{ id: 'V', parameters: { weighting } }]))).toEqual([]);
  });

  const MONTHLY = { every: 'month', day: 'third friday' };
  const MEMBERS = 'or the variant would not have the members of TOP';
  test.each([
    [
      { parameters: { universe: {} } },
      `V parameters.universe: must be the same as its parent's, ${MEMBERS}`,
    ],
    [{ parameters: { rebalance: MONTHLY } }, 'V parameters.rebalance: must be the same'],
    [{ parameters: { weighting: { floor: '1%' } } }, 'V parameters.weighting: must be the same'],
    [
      { parameters: { weighting: { scheme: 'price' } } },
      'V parameters.weighting: must be the same',
    ],
    [{ changes: [{ from: on(5), parameters: { rebalance: MONTHLY } }] }, `parent's from ${on(5)}`],
    [{ base: { date: on(-1) } }, `V base.date: must let it begin on ${BASE}`],
    [{ calendar: 'WEEKDAYS' }, 'V calendar: must be the same as in TOP'],
    [{ corrections: { thresholdBps: 5 } }, 'V corrections: must be the same as in TOP'],
    [{ engine: 'cash' }, "V engine: must be its parent's"],
    [{ variants: [] }, 'V variants: is not a key of a variant'],
    [{ curency: 'EUR' }, 'V curency: is not a known key'],
    [{ parameters: { returnType: 'total' } }, 'V parameters.returnType: must be one of'],
    [{ id: 'TOP' }, 'TOP id: is used by another definition too'],
    [{ id: undefined }, 'TOP variants[0] id: is required'],
  ])('are refused: %j', (entry, fault) => {
    expect(faultsOf(familyOf([{ id: 'V', ...entry }]))).toEqual([expect.stringContaining(fault)]);
  });

  test("are refused where its own changes would hide a change of the parent's members", () => {
    const changes = [{ from: on(5), parameters: { rebalance: MONTHLY } }];
    expect(faultsOf(familyOf([{ id: 'V' }], {}, { changes }))).toEqual([]);
    expect(faultsOf(familyOf([{ id: 'V', changes: [] }], {}, { changes }))).toEqual([
      expect.stringContaining(`parent's from ${on(5)}`),
    ]);
  });

  test('cannot escape these checks in a document of their own', () => {
    const stray = familyOf(undefined, { universe: {} }, { id: 'V', variantOf: { id: 'TOP' } });
    expect(() => parseDefinitions([familyOf([]), stray])).toThrow(
      'list V under the variants of TOP',
    );
  });

  test('may not name a currency into which the engine converts nothing', () => {
    const keys = { engine: 'weighted-return', parameters: { rebalance: MONTHLY } };
    expect(faultsOf(familyOf([{ id: 'V', currency: 'EUR' }], {}, keys))).toEqual([
      expect.stringContaining('the levels would still be in USD'),
    ]);
  });

  test('can be written back from a changed document', () => {
    const entry = { id: 'V', currency: 'EUR' };
    const parent = parseDefinition(familyOf([entry], {}, { description: 'The parent' }));
    const wanted = { ...parent.variants[0].document, name: 'Renamed', description: undefined };
    expect(entryGiving(parent, entry, wanted)).toEqual({
      ...entry,
      name: 'Renamed',
      description: 'null',
    });
  });
});
