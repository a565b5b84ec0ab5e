import { readFileSync } from 'node:fs';
import { parseAllDocuments } from 'yaml';
import { fold, indexContextOf, parseDefinition, parseDefinitions } from '#engines';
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
  REVIEWS,
  run,
  unitsOf,
  weightsOf,
} from './support.js';

const EQUAL = { ...REVIEWS, weighting: { scheme: 'equal' } };
const flat = (price, days = 6) => Array(days).fill(price);

describe('weights', () => {
  const market = {
    closes: { A: [10], B: [10], C: [10], D: [10], E: [10] },
    shares: { A: 400, B: 400, C: 280, D: 110, E: 10 },
    float: { B: '0.5' },
    files: [fileOf(BASE, { A: '0.1', B: '0.2', C: '0.3', D: '0.4', E: '0' })],
  };
  const first = (weighting, more = {}) => run({ ...market, ...more }, { weighting })[0];

  test.each([
    [{ scheme: 'supplied' }, { A: 0.1, B: 0.2, C: 0.3, D: 0.4 }],
    [{ scheme: 'equal' }, { A: 0.2, B: 0.2, C: 0.2, D: 0.2, E: 0.2 }],
    [
      { scheme: 'market-cap', floor: '1%' },
      { A: 0.4, B: 0.2, C: 0.28, D: 0.11, E: 0.01 },
    ],
    [
      { scheme: 'supplied', floor: '25%' },
      { C: 0.4285714286, D: 0.5714285714 },
    ],
    // A's excess lifts C to 0.28 × 0.7 / 0.6, over the cap; the others then share 0.4 as 20:11:1.
    [
      { scheme: 'market-cap', cap: '30%' },
      { A: 0.3, B: 0.25, C: 0.3, D: 0.1375, E: 0.0125 },
    ],
    [
      { scheme: 'market-cap', cap: '20%' },
      { A: 0.2, B: 0.2, C: 0.2, D: 0.2, E: 0.2 },
    ],
  ])('%j', (weighting, expected) => {
    expect(weightsOf(first(weighting))).toEqual(expected);
  });

  test('share classes are capped together, and AWF is the capped over the uncapped weight', () => {
    const instruments = ['A', 'B'].map((symbol) => ({ symbol, issuer: 'AB' }));
    const day = first({ scheme: 'market-cap', cap: '45%' }, { instruments });
    expect(weightsOf(day)).toMatchObject({ A: 0.3, B: 0.15, C: 0.385 });
    expect(day.report().holdings[1]).toMatchObject({ tos: '400', iwf: '0.5', awf: '0.75' });
    expect(unitsOf(day).B).toBe(150);
  });

  test('a member with no issuer is its own, which another share class may name', () => {
    const instruments = [{ symbol: 'B', issuer: 'A' }];
    const day = first({ scheme: 'market-cap', cap: '45%' }, { instruments });
    expect(weightsOf(day)).toMatchObject({ A: 0.3, B: 0.15 }); // 45% as 2:1
  });

  test('a cap leaves a price-weighted index at one share each, with a warning', () => {
    const [day] = run(
      { closes: { A: [30], B: [10] } },
      { weighting: { scheme: 'price', cap: 0.6 } },
    );
    expect(weightsOf(day)).toEqual({ A: 0.75, B: 0.25 });
    expect(day.journal.warnings).toEqual([expect.stringContaining('over the cap')]);
  });

  test('keys that have nothing to act on change nothing', () => {
    const weighting = { scheme: 'equal', shrinkage: '20%', yieldGoal: '5%' };
    const closes = { A: [10, 30, 30, 30, 30, 10], B: flat(10) };
    const days = run({ closes }, { weighting, determination: REVIEWS.determination });
    expect(levels(days)).toEqual([100, 200, 200, 200, 200, 100]); // 5 × A + 5 × B throughout
  });

  test('a scheme of mere weights starts at a divisor of a million', () => {
    expect(divisorOf(first({ scheme: 'equal' }))).toBe(1_000_000);
  });

  test('shares are brought forward through the actions since they were observed', () => {
    const actions = [
      action('2019-01-02', 'A', 'split', { ratio: '5' }),
      action('2019-02-01', 'A', 'share-change', { amount: '1010' }),
      action('2019-03-01', 'A', 'split', { ratio: '2' }),
      action('2019-04-01', 'A', 'rights', { ratio: '1:2', amount: '8' }),
      action('2019-05-01', 'A', 'rights', { ratio: '1:2', amount: '12' }),
      action('2019-01-02', 'B', 'split', { ratio: '5' }),
    ];
    const closes = { A: { '2019-03-29': 10, [BASE]: 10 }, B: [10] };
    const shares = { A: { '2019-01-02': 1000 }, B: { '2019-01-02': 7 } };
    expect(unitsOf(run({ closes, shares, actions })[0])).toEqual({ A: 1010 * 2 * 1.5, B: 7 });
  });

  test("a share change dated on a Saturday comes after Monday's split", () => {
    const actions = [
      action('2019-05-04', 'A', 'share-change', { amount: '2100' }),
      action('2019-05-06', 'A', 'split', { ratio: '2' }),
    ];
    const shares = { A: { '2019-01-02': 1000 }, B: 7 };
    expect(unitsOf(run({ closes: { A: [10], B: [10] }, shares, actions })[0]).A).toBe(2100);
  });

  test.each([
    [{ scheme: 'equal', cap: '10%' }, {}, /cap of 10% cannot be met by 5 issuers/],
    [{ scheme: 'equal', floor: '30%' }, {}, /every weight is below the floor of 30%/],
    [{ scheme: 'market-cap' }, { shares: {} }, /A has no shares on or before 2019-06-03/],
    [{ scheme: 'market-cap' }, { float: { A: 55 } }, /float of A on 2019-06-03 is 55/],
    [{ scheme: 'equal' }, { files: [] }, /needs a rebalance file dated on or before 2019-06-03/],
  ])('refuses %j with %j', (weighting, more, message) => {
    expect(() => first(weighting, more)).toThrow(message);
  });
});

describe('a review determined on day 2 and effective on day 4', () => {
  test('fixes its index shares at the first and keeps the level at the second', () => {
    const days = run({ closes: { A: [10, 20, 20, 40, 40, 20], B: flat(10) } }, EQUAL);
    // 75 million each on day 2. A doubles, so the new basket is 2/3 A, and halving it loses a third.
    expect(levels(days)).toEqual([100, 150, 150, 250, 250, 166.666667]);
    expect(days.slice(1).map((day) => day.report().proForma?.effective)).toEqual([
      undefined,
      on(4),
      on(4),
      on(4),
      undefined,
    ]);
    expect(column(days[3].report().proForma.holdings, 'units')).toEqual({ A: 3.75e6, B: 7.5e6 });
    expect(unitsOf(days[4])).toEqual({ A: 5e6, B: 5e6 });
    expect(days[4].changes().at(-1)).toEqual({
      kind: 'divisor',
      at: 'close',
      cause: `rebalance of ${on(4)}`,
      divisorBefore: '1000000',
      divisor: '900000',
      marketValueBefore: '250000000',
      marketValueAfter: '225000000',
    });
  });

  test('passes an entrant through its actions, without moving the live divisor', () => {
    const closes = { A: flat(10), B: flat(10), C: [10, 10, 10, 5, 4, 4] };
    const actions = [
      action(3, 'C', 'split', { ratio: '2' }),
      action(4, 'C', 'special-dividend', { amount: '1' }),
    ];
    const files = [fileOf(BASE, ['A', 'B']), fileOf(on(4), ['A', 'C'])];
    const days = run({ closes, actions, files }, EQUAL);
    expect(days.map(divisorOf)).toEqual([...flat(1e6, 5), 900_000]);
    expect(unitsOf(days[5])).toEqual({ A: 5e6, C: 1e7 });
    expect(days[4].changes()[0]).toMatchObject({ symbol: 'B', units: '0' });
    expect(days.flatMap(gapsOf)).toEqual([]);
  });

  test('leaves out an earlier leaver, and drops a later one with no second capping', () => {
    const closes = { A: flat(10), B: flat(10), C: flat(10), D: flat(10) };
    const days = run(
      {
        closes,
        shares: { A: 800, B: 100, C: 100, D: 1000 },
        actions: [action(2, 'D', 'delisting'), action(3, 'C', 'delisting')],
        files: [fileOf(BASE, ['A', 'B', 'C', 'D'])],
      },
      { ...REVIEWS, weighting: { scheme: 'market-cap', cap: '60%' } },
    );
    expect(weightsOf(days[5])).toEqual({ A: 0.75, B: 0.25 });
  });

  test.each([
    [2, ['A', 'B']],
    [3, ['A', 'B', 'C']],
  ])('after a spin-off on day %d holds %j', (day, symbols) => {
    const actions = [action(day, 'A', 'spin-off', { ratio: '1', otherSymbol: 'C' })];
    const days = run({ closes: { A: flat(10), B: flat(10), C: flat(1) }, actions }, EQUAL);
    expect(Object.keys(unitsOf(days[5]))).toEqual(symbols);
  });

  test.each(['B', 'N'])('finds a member that is renamed meanwhile, filed as %s', (symbol) => {
    const closes = { A: flat(10), B: flat(10, 3), N: [...Array(3), 10, 10, 10] };
    const actions = [action(3, 'B', 'symbol-change', { otherSymbol: 'N' })];
    const files = [fileOf(BASE, ['A']), fileOf(on(4), ['A', symbol])];
    expect(weightsOf(run({ closes, actions, files }, EQUAL)[5])).toEqual({ A: 0.5, N: 0.5 });
  });

  test('stands through a file off the schedule, which needs approval', () => {
    const files = [fileOf(BASE, ['A']), fileOf(on(3), ['B']), fileOf(on(4), ['A', 'B'])];
    const days = run({ closes: { A: flat(10), B: flat(10) }, files }, EQUAL);
    expect(days.slice(3).map(weightsOf)).toEqual([{ A: 1 }, { B: 1 }, { A: 0.5, B: 0.5 }]);
    expect(days.flatMap(gapsOf)).toEqual([
      expect.stringContaining(`off-schedule rebalance of X on ${on(3)}`),
    ]);
  });

  test('reports a missing file of supplied weights, and goes on with the last', () => {
    const market = {
      closes: { A: [10, 20, 20, 20, 20, 20], B: flat(10) },
      files: [fileOf(BASE, { A: '0.6', B: '0.4' })],
    };
    const days = run(market, { ...REVIEWS, weighting: { scheme: 'supplied' } });
    expect(gapsOf(days[2])).toEqual([`the rebalance file of X for ${on(4)}`]);
    expect(weightsOf(days[5])).toEqual({ A: 0.6, B: 0.4 });
  });

  test('is made again, at the same closes, from a file that comes late', () => {
    const closes = { A: [10, 11, 12, 13, 14, 15], B: flat(10), C: [9, 8, 8, 3, 2, 5] };
    const market = { closes, actions: [action(3, 'C', 'split', { ratio: '2' })] };
    const files = [fileOf(BASE, ['A', 'B']), fileOf(on(4), ['A', 'C'])];
    const after = run(market, EQUAL)[3].checkpoint();
    const late = [
      ...fold(parseDefinition(indexOf(EQUAL)), marketOf({ ...market, files }), {
        after,
        to: on(5),
      }),
    ];
    const onTime = run({ ...market, files }, EQUAL)[5];
    expect([late[1].level, weightsOf(late[1])]).toEqual([onTime.level, weightsOf(onTime)]);
  });

  test('is postponed with its file when the committee moves it', () => {
    const files = [fileOf(BASE, { A: '1' }), fileOf(on(4), { B: '1' })];
    const rulings = [{ index: 'X', type: 'moved-rebalance', date: on(4), toDate: on(6) }];
    const market = { closes: { A: flat(10, 8), B: flat(10, 8) }, files, rulings };
    const days = run(market, { ...REVIEWS, weighting: { scheme: 'supplied' } });
    expect(days.slice(6).map(weightsOf)).toEqual([{ A: 1 }, { B: 1 }]);
    expect(days.flatMap(gapsOf)).toEqual([]);
  });

  test('is skipped by an index that starts on its determination day', () => {
    const closes = { A: [10, 10, 10, 30, 30, 30], B: flat(10) };
    const days = run({ closes }, EQUAL, { base: { date: on(2), value: 100 } });
    expect(weightsOf(days.at(-1))).toEqual({ A: 0.75, B: 0.25 });
  });

  test('brings in a change of scheme with no jump', () => {
    const changes = [{ from: on(1), parameters: { weighting: { scheme: 'equal' } } }];
    const parameters = { ...REVIEWS, weighting: { scheme: 'price' } };
    const days = run({ closes: { A: flat(30), B: flat(10) } }, parameters, { changes });
    expect(levels(days)).toEqual(flat(100));
    expect([divisorOf(days[5]), weightsOf(days[5])]).toEqual([1e6, { A: 0.5, B: 0.5 }]);
  });
});

describe('definitions', () => {
  test.each([
    [{ withholding: { US: '130%' } }, /withholding.US: must be/],
    [{ weighting: { scheme: 'supplied' }, universe: {} }, /universe: cannot be used/],
  ])('refuses %j', (parameters, message) => {
    expect(() => parseDefinition(indexOf(parameters))).toThrow(message);
  });

  test.each([
    ['arch-voi', ['none', 'none', 'none'], '2024-02-08', '2024-02-01'],
    ['capped-market-cap', ['optional'], '2024-03-15', '2024-03-08'],
    ['equal-weight', ['optional'], '2024-03-15', '2024-03-15'],
    ['price-weighted', ['optional'], '2024-03-15', '2024-03-15'],
  ])('the %s template says how it rebalances', (name, files, effective, determination) => {
    const text = readFileSync(`templates/${name}.yaml`, 'utf8');
    const definitions = parseDefinitions(
      parseAllDocuments(text, { schema: 'failsafe' }).map((each) => each.toJS()),
    );
    const rebalancing = definitions.map(({ engine, parameterSets }) =>
      engine.rebalancing(parameterSets[0].parameters),
    );
    const index = indexContextOf(definitions[0], marketOf({ closes: {} }));
    expect(rebalancing.map((each) => each.files)).toEqual(files);
    expect(rebalancing[0].determinationDay(effective, index)).toBe(determination);
  });
});
