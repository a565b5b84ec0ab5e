import { openingAfter, parseDefinition } from '#engines';
import {
  action,
  BASE,
  column,
  divisorOf,
  fileOf,
  gapsOf,
  indexOf,
  levels,
  marketOf,
  on,
  run,
  unitsOf,
} from './support.js';

// 1,000 A at 60 and 2,000 B at 20 are worth 100,000, so at a level of 100 the divisor is 1,000.
function exDay(priceOfA, actions, parameters = {}, { closes = {}, ...market } = {}) {
  const prices = { A: [60, priceOfA], B: [20, 20], ...closes };
  return run({ closes: prices, actions, ...market }, parameters)[1];
}
const onA = (type, terms = {}) => action(1, 'A', type, terms);
const outcome = (day) => [Number(day.level), divisorOf(day), unitsOf(day)];
const NET = { returnType: 'net', withholding: { US: '30%', default: '10%' } };
const PRICE = { weighting: { scheme: 'price' } };

describe('each action', () => {
  test.each([
    ['split', { ratio: '3:2' }, 40, [100, 1000, { A: 1500, B: 2000 }]],
    ['split', { ratio: '1:3' }, 180, [100, 1000, { A: 333.3333333333, B: 2000 }]],
    ['stock-dividend', { ratio: '1:5' }, 50, [100, 1000, { A: 1200, B: 2000 }]],
    // (58,000 + 40,000) / 1,000
    ['cash-dividend', { amount: '2' }, 58, [98, 1000, { A: 1000, B: 2000 }]],
    ['special-dividend', { amount: '10' }, 50, [100, 900, { A: 1000, B: 2000 }]],
    // (4 × 60 + 40) / 5 = 56, and 1,250 × 56 + 40,000 = 110,000
    ['rights', { ratio: '1:4', amount: '40' }, 56, [100, 1100, { A: 1250, B: 2000 }]],
    ['rights', { ratio: '1:4', amount: '60' }, 60, [100, 1000, { A: 1000, B: 2000 }]],
    ['share-change', { amount: '1200' }, 60, [100, 1120, { A: 1200, B: 2000 }]],
    ['share-change', { amount: '1100' }, 60, [100, 1000, { A: 1000, B: 2000 }]],
    ['share-change', { amount: '800' }, 60, [100, 880, { A: 800, B: 2000 }]],
    ['merger', { otherSymbol: 'B', amount: '75' }, undefined, [100, 400, { B: 2000 }]],
    ['merger', { otherSymbol: 'B', ratio: '5:2' }, undefined, [100, 900, { B: 4500 }]],
    ['merger', { otherSymbol: 'Z', ratio: '5:2' }, undefined, [100, 400, { B: 2000 }]],
    ['delisting', {}, undefined, [100, 400, { B: 2000 }]],
    ['insolvency', { amount: '0' }, undefined, [40, 1000, { B: 2000 }]],
    // (40,000 + 40,000) / 1,000 = 80, which 40,000 / 500 keeps
    ['nationalization', { amount: '40' }, undefined, [80, 500, { B: 2000 }]],
  ])('%s %j', (type, terms, price, expected) => {
    expect(outcome(exDay(price, [onA(type, terms)]))).toEqual(expected);
  });

  test.each([
    ['cash-dividend', { returnType: 'gross' }, 'US', 900],
    ['cash-dividend', NET, 'us', 930],
    ['cash-dividend', NET, 'FR', 910],
    ['special-dividend', NET, 'US', 930],
    ['special-dividend', { returnType: 'gross' }, 'US', 900],
  ])('a %s of 10 under %j from %s', (type, parameters, country, divisor) => {
    const instruments = [{ symbol: 'A', country }];
    const day = exDay(50, [onA(type, { amount: '10' })], parameters, { instruments });
    expect(divisorOf(day)).toBe(divisor);
    expect(Number(day.level)).toBeCloseTo(90_000 / divisor, 5);
  });

  test('a net return with no rates withholds nothing, and says so', () => {
    const day = exDay(50, [onA('cash-dividend', { amount: '10' })], { returnType: 'net' });
    expect([day.level, divisorOf(day)]).toEqual(['100.000000', 900]); // 90,000 / 900
    expect(day.journal.warnings).toEqual([expect.stringContaining('no withholding rates')]);
  });

  test('small share changes add up against the figure of the basket', () => {
    const actions = [1, 2].map((day) =>
      action(day, 'A', 'share-change', { amount: `${1000 + 60 * day}` }),
    );
    const days = run({ closes: { A: [60, 60, 60], B: [20, 20, 20] }, actions });
    expect(days.map((day) => unitsOf(day).A)).toEqual([1000, 1000, 1120]);
  });

  test('a child is held at zero until it trades, however long that takes', () => {
    const closes = {
      A: [60, ...Array(14).fill(50)],
      B: Array(15).fill(20),
      C: [...Array(14), 20],
    };
    const days = run({ closes, actions: [onA('spin-off', { ratio: '1:2', otherSymbol: 'C' })] });
    expect(levels(days)).toEqual([100, ...Array(13).fill(90), 100]);
    expect(days[1].changes()).toMatchObject([{ symbol: 'C', units: '500', tos: '500', awf: '1' }]);
  });

  test('a child that is already held takes value from its parent', () => {
    const day = exDay(50, [onA('spin-off', { ratio: '1:2', otherSymbol: 'B' })]);
    expect(outcome(day)).toEqual([100, 1000, { A: 1000, B: 2500 }]);
  });

  test('a renamed member is followed, and a new user of its symbol is not', () => {
    const day = exDay(
      7,
      [onA('symbol-change', { otherSymbol: 'N' })],
      {},
      { closes: { N: [undefined, 66] } },
    );
    expect(outcome(day)).toEqual([106, 1000, { B: 2000, N: 1000 }]);
    expect(day.changes().map(({ symbol, units }) => [symbol, units])).toEqual([
      ['A', '0'],
      ['N', '1000'],
    ]);
  });
});

describe('a price-weighted index', () => {
  // 60 + 20 at a level of 100 is a divisor of 0.8.
  test.each([
    ['split', { ratio: '2:1' }, 30, [100, 0.5, { A: 1, B: 1 }]],
    ['rights', { ratio: '1:4', amount: '40' }, 56, [100, 0.76, { A: 1, B: 1 }]],
    ['share-change', { amount: '5000' }, 60, [100, 0.8, { A: 1, B: 1 }]],
    ['merger', { otherSymbol: 'B', ratio: '3' }, undefined, [100, 0.2, { B: 1 }]],
  ])('keeps one share through a %s', (type, terms, price, expected) => {
    expect(outcome(exDay(price, [onA(type, terms)], PRICE))).toEqual(expected);
  });

  test('takes no child, whether or not it has an earlier price', () => {
    const actions = [onA('spin-off', { ratio: '1:2', otherSymbol: 'C' })];
    const day = exDay(50, actions, PRICE, { closes: { C: [20, 20] } });
    expect(outcome(day)).toEqual([87.5, 0.8, { A: 1, B: 1 }]); // (50 + 20) / 0.8
    expect(day.journal.warnings).toEqual([expect.stringContaining('as a special-dividend')]);
    const kept = exDay(50, [...actions, onA('special-dividend', { amount: '10' })], PRICE);
    expect(outcome(kept)).toEqual([100, 0.7, { A: 1, B: 1 }]);
  });
});

describe('actions together', () => {
  test('a dividend is per share after a split, and the divisor moves once', () => {
    const actions = [
      onA('cash-dividend', { amount: '1' }),
      onA('split', { ratio: '2:1' }),
      action(1, 'B', 'special-dividend', { amount: '2' }),
    ];
    const day = exDay(29, actions, { returnType: 'gross' }, { closes: { B: [20, 18] } });
    const split = `split of A on ${on(1)}, ratio 2:1`;
    expect(day.level).toBe('100.000000');
    expect(day.changes()).toEqual([
      {
        kind: 'holding',
        cause: split,
        symbol: 'A',
        units: '2000',
        tos: '2000',
        iwf: '1',
        awf: '1',
      },
      {
        kind: 'divisor',
        at: 'open',
        cause: `cash-dividend of A on ${on(1)}, amount 1; special-dividend of B on ${on(1)}, amount 2`,
        divisorBefore: '1000',
        divisor: '940',
        marketValueBefore: '100000',
        marketValueAfter: '94000', // 2,000 × 29 + 2,000 × 18
      },
    ]);
  });

  test("an acquirer splits before it gains, and may take its target's symbol", () => {
    const actions = [
      onA('merger', { otherSymbol: 'B', ratio: '6' }),
      action(1, 'B', 'split', { ratio: '2:1' }),
      action(1, 'B', 'symbol-change', { otherSymbol: 'A' }),
    ];
    const day = exDay(10, actions, {}, { closes: { B: [20] } });
    expect(outcome(day)).toEqual([100, 1000, { A: 10_000 }]);
    expect(day.changes().at(-2)).toMatchObject({ symbol: 'A', units: '10000' });
  });

  test('a parent that leaves on the ex-date needs a close, and leaves its child behind', () => {
    const actions = [
      onA('spin-off', { ratio: '1:2', otherSymbol: 'C' }),
      onA('merger', { otherSymbol: 'Z' }),
    ];
    const market = { closes: { C: [undefined, 20] } };
    expect(() => exDay(undefined, actions, {}, market)).toThrow('A has no close for 2019-06-04');
    const day = exDay(50, actions, {}, market);
    expect(outcome(day)).toEqual([125, 400, { B: 2000, C: 500 }]); // (40,000 + 10,000) / 400
    expect(day.journal.warnings).toEqual([expect.stringContaining('a business day later')]);
  });

  test('shares that a parent gains on the ex-date come after the spin-off', () => {
    const actions = [
      onA('spin-off', { ratio: '1:2', otherSymbol: 'C' }),
      onA('share-change', { amount: '1200' }),
    ];
    const day = exDay(50, actions, {}, { closes: { C: [undefined, 20] } });
    // (1,200 × 50 + 40,000 + 500 × 20) / 1,120
    expect(outcome(day)).toEqual([98.214286, 1120, { A: 1200, B: 2000, C: 500 }]);
    expect(day.journal.warnings).toEqual([expect.stringContaining('a business day later')]);
  });

  test('a member may merge into a child on the day of its spin-off', () => {
    const actions = [
      onA('spin-off', { ratio: '1:2', otherSymbol: 'C' }),
      action(1, 'B', 'merger', { ratio: '1', otherSymbol: 'C' }),
    ];
    const day = exDay(50, actions, {}, { closes: { C: [undefined, 20] } });
    expect(outcome(day)).toEqual([100, 1000, { A: 1000, C: 2500 }]);
  });

  test('a halted price is adjusted for what it is carried across', () => {
    const actions = [onA('split', { ratio: '2:1' }), onA('cash-dividend', { amount: '1' })];
    const day = exDay(undefined, actions, { returnType: 'gross' });
    expect(day.level).toBe('100.000000');
    expect(day.report().holdings[0]).toMatchObject({ price: '29', carriedFrom: BASE });
  });

  test('an action dated on a Saturday goes ex on Monday', () => {
    const closes = { A: [60, 60, 60, 60, 60, 30], B: Array(6).fill(20) };
    const days = run({ closes, actions: [action('2019-06-08', 'A', 'split', { ratio: '2' })] });
    expect(levels(days)).toEqual(Array(6).fill(100));
  });

  test("a foreign dividend is reinvested at the previous day's rate", () => {
    const instruments = [{ symbol: 'A', currency: 'GBp' }];
    const closes = { A: [4800, 4000], EURGBP: ['0.88', '0.8'], EURUSD: ['1.1', '1.2'] };
    const day = exDay(0, [onA('special-dividend', { amount: '800' })], {}, { closes, instruments });
    // 1,000 × £8 × 1.25 leaves 90,000; the close is 1,000 × £40 × 1.5 + 40,000.
    expect([day.level, divisorOf(day)]).toEqual(['111.111111', 900]);
  });
});

test('the opening basket has the actions in, and reads no price of its day', () => {
  const market = {
    closes: { A: [60], B: [20] },
    actions: [onA('split', { ratio: '2' }), onA('special-dividend', { amount: '5' })],
  };
  const opening = openingAfter(
    parseDefinition(indexOf()),
    marketOf(market),
    run(market)[0].checkpoint(),
  );
  expect(opening.divisor).toBe('900');
  expect(column(opening.holdings, 'price')).toEqual({ A: 25, B: 20 });
});

test('only the exit of a held name needs approval', () => {
  const day = exDay(undefined, [onA('delisting'), action(1, 'Z', 'insolvency')]);
  expect(gapsOf(day)).toEqual([`the committee's approval of the delisting of A on ${on(1)}`]);
});

test.each([
  [[onA('cash-dividend', { amount: '60' })], {}, /cash-dividend of A on 2019-06-04 is 60/],
  [
    [onA('spin-off', { ratio: '1', otherSymbol: 'C' })],
    {},
    /A has no close for 2019-06-04.*spin-off/,
  ],
  [[onA('share-change', { amount: '0' })], {}, /shares above zero/],
  [
    [onA('cash-dividend', { amount: '1' })],
    { returnType: 'net', withholding: { US: 0 } },
    /Give A a country/,
  ],
  [[onA('delisting'), action(1, 'B', 'delisting')], {}, /nothing of value is left/],
])('refuses %j', (actions, parameters, message) => {
  expect(() =>
    exDay(undefined, actions, parameters, { files: [fileOf(BASE, ['A', 'B'])] }),
  ).toThrow(message);
});

test('refuses a close of zero, and a stale one', () => {
  expect(() => exDay(0, [])).toThrow(/close of A on 2019-06-04 is 0/);
  expect(() => run({ closes: { A: [60], B: Array(12).fill(20) } })).toThrow(
    /A has no close for 2019-06-18/,
  );
});
