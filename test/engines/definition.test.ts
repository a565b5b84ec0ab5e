import { Calendars } from '#calendars';
import {
  inDependencyOrder,
  MAX_CHANGES,
  MAX_DEFINITION_DEPTH,
  MAX_DEPENDENCY_DEPTH,
  parametersOn,
  parseDefinition,
  parseDefinitions,
} from '#engines';
import { LimitError } from '#values';
import { calculate, daily, factsOf, levelsOf } from '../support/engines.js';

const FRIDAY = '2024-03-01';

/** With a leverage of one, the index follows its underlying. */
function index(rest = {}, parameters = {}) {
  return {
    id: 'X',
    name: 'Example',
    engine: 'defined-volatility',
    base: { date: FRIDAY, value: 1000 },
    parameters: {
      underlying: 'A',
      target: '20%',
      leverageCap: 1,
      rebalancePrice: 'close',
      impliedVolatility: { series: 'VOL' },
      ...parameters,
    },
    ...rest,
  };
}

/** `{ place: cause }` */
function faultsOf(...documents) {
  try {
    parseDefinitions(documents, new Calendars());
  } catch (error) {
    if (!error.faults) throw error;
    return Object.fromEntries(error.faults.map(({ place, cause }) => [place, cause]));
  }
  return {};
}

describe('a definition', () => {
  test('has defaults, and keeps every digit of its numbers', () => {
    const value = '1000.00000000000000000001';
    const definition = parseDefinition(index({ base: { date: FRIDAY, value } }));
    expect(definition).toMatchObject({
      currency: 'USD',
      calendar: 'XNYS',
      decimals: 2,
      startDate: FRIDAY,
    });
    expect(definition.base.value.toFixed()).toBe(value);
  });

  test('reports every fault at once, each with its path and what is allowed', () => {
    const common = {
      name: undefined,
      decimal: 2,
      decimals: 21,
      base: { date: '2024-03-29', value: 0 },
      tickers: ['X', ''],
    };
    const parameters = {
      target: 'high',
      rebalancePrice: 'open',
      rebalance: { every: 'week', day: 'fri' },
    };
    expect(
      faultsOf(index({ ...common, changes: [{ from: 'soon', parameters: {} }] }, parameters)),
    ).toEqual({
      'X name': 'is required: text of 1 to 200 characters',
      'X decimal': expect.stringMatching(/^is not a known key; use id, name, .*decimals/),
      'X decimals': 'must be a whole number from 0 to 20, not "21"',
      'X base.date': '2024-03-29 is not a business day of XNYS; the next is 2024-04-01',
      'X base.value': 'must be a number, above 0, not "0"',
      'X tickers[1]': 'must be text of 1 to 40 characters, not ""',
      'X changes[0].from': 'must be a date, as YYYY-MM-DD, not "soon"',
      'X parameters.target': 'must be a fraction or a percentage, above 0, not "high"',
      'X parameters.rebalancePrice': 'must be one of twap, close, not "open"',
      'X parameters.rebalance.day': expect.stringMatching(/^must be one of monday, .*, not "fri"$/),
    });
  });

  test('reports the faults of all the definitions of a file', () => {
    const faults = faultsOf(
      index({ engine: 'magic' }),
      index({ calendar: 'XHKG' }),
      'text',
      index({ id: 'a b' }),
    );
    expect(faults).toEqual({
      'X engine': expect.stringMatching(/^must be one of .*defined-volatility.*, not "magic"$/),
      'X id': 'is used by another definition too',
      'X calendar': expect.stringContaining('there is no calendar "XHKG"; use one of XNYS, XLON'),
      'definition 3': expect.stringMatching(/^must be a mapping of id, /),
      'definition 4 id': expect.stringMatching(/^must be 1 to 64 letters/),
    });
  });

  test.each([
    [{ every: 'year' }, 'rebalance.every', 'must be one of day, week, month'],
    ['friday', 'rebalance', 'must be a mapping whose every is one of day, week, month'],
    [{ every: 'day', roll: 'following' }, 'rebalance.roll', 'is not a known key; use every'],
    [
      { every: 'month', day: 'first monday', months: [13] },
      'rebalance.months[0]',
      'must be a whole number from 1 to 12, not "13"',
    ],
  ])('refuses the schedule %j', (rebalance, place, cause) => {
    expect(faultsOf(index({}, { rebalance }))).toEqual({ [`X parameters.${place}`]: cause });
  });

  test('is refused past its limits', () => {
    let nested = 'deep';
    for (let depth = 0; depth < MAX_DEFINITION_DEPTH; depth++) nested = [nested];
    expect(() => parseDefinition(index({ tickers: nested }))).toThrow(LimitError);
    const changes = Array(MAX_CHANGES + 1).fill({ from: FRIDAY, parameters: {} });
    expect(faultsOf(index({ changes }))).toEqual({
      'X changes': `must be a list of 0 to ${MAX_CHANGES} items`,
    });
  });
});

describe('changes', () => {
  const rebalance = { every: 'month', day: 'third friday', months: [3, 9], roll: 'preceding' };
  const changed = (...patches) => {
    const changes = patches.map((parameters, at) => ({ from: `202${5 + at}-01-01`, parameters }));
    return index({ changes }, { rebalance });
  };
  const scheduleOn = (document, date) => parametersOn(parseDefinition(document), date).rebalance;

  test('merge deeply from their day on, build on each other, and replace a list whole', () => {
    const document = changed({ rebalance: { months: [6] } }, { rebalance: { roll: 'following' } });
    expect(scheduleOn(document, '2024-12-31')).toEqual(rebalance);
    expect(scheduleOn(document, '2025-01-01')).toEqual({ ...rebalance, months: [6] });
    expect(scheduleOn(document, '2026-01-01')).toEqual({
      ...rebalance,
      months: [6],
      roll: 'following',
    });
  });

  test('remove a key with null, and drop those that no longer mean anything', () => {
    expect(
      scheduleOn(changed({ rebalance: { months: null } }), '2025-01-01').months,
    ).toBeUndefined();
    expect(scheduleOn(changed({ rebalance: { every: 'day' } }), '2025-01-01')).toEqual({
      every: 'day',
    });
  });

  test('bring a dropped key back when it applies again', () => {
    const document = changed({ rebalance: { every: 'day' } }, { rebalance: { every: 'month' } });
    expect(scheduleOn(document, '2026-01-01')).toEqual(rebalance);
  });

  test('are checked like the parameters that they make', () => {
    expect(faultsOf(changed({ target: 0 }, { targit: 1 }, { underlying: null }))).toEqual({
      'X changes[0].parameters.target': expect.stringContaining('above 0, not "0"'),
      'X changes[1].parameters.targit': expect.stringContaining('is not a known key'),
      'X changes[2].parameters.underlying': 'is required: a symbol, or index:ID',
    });
  });

  test('apply by date, and within a day as listed', () => {
    const changes = [
      { from: '2026-01-01', parameters: { rebalance: { months: [1] } } },
      { from: '2025-01-01', parameters: { rebalance: { months: [2], roll: 'following' } } },
      { from: '2025-01-01', parameters: { rebalance: { months: [3] } } },
    ];
    const document = index({ changes }, { rebalance });
    expect(['2025-01-01', '2026-01-01'].map((date) => scheduleOn(document, date))).toMatchObject([
      { months: [3], roll: 'following' },
      { months: [1], roll: 'following' },
    ]);
  });
});

const facts = () =>
  factsOf({ closes: { A: daily(FRIDAY, [80, 100, 125, '100.04']), VOL: { [FRIDAY]: 10 } } });

describe('a first value date', () => {
  const document = index({ firstValueDate: FRIDAY, base: { date: '2024-03-05', value: 1000 } });

  test('scales the history, and its units, so that the base date has the base value', () => {
    const days = calculate(document, facts(), '2024-03-06');
    // 1000 × price / 125, which is 8 units.
    expect(days.map(({ level }) => level)).toEqual(['640.00', '800.00', '1000.00', '800.32']);
    expect(days[0].report()).toMatchObject({
      holdings: [{ units: '8' }],
      terms: { scaleToBase: '0.64' },
    });
  });

  test('gives the same levels to a run that ends before the base date', () => {
    expect(levelsOf(document, facts(), '2024-03-04')).toEqual(['640.00', '800.00']);
  });

  test('has the indices that it reads calculated through the base date', () => {
    const reader = { ...document, parameters: { ...document.parameters, underlying: 'index:UP' } };
    // UP is 1000, 1250 and 1562.5, so the scale is 1000 / 1562.5.
    expect(levelsOf([index({ id: 'UP' }), reader], facts(), '2024-03-04')).toEqual([
      '640.00',
      '800.00',
    ]);
  });

  test('is not after the base date', () => {
    expect(faultsOf(index({ firstValueDate: '2024-03-04' }))).toEqual({
      'X firstValueDate': 'must be on or before the base date, 2024-03-01',
    });
  });
});

describe('indices that read indices', () => {
  const reading = (id, upstream) =>
    index({ id }, { underlying: upstream ? `index:${upstream}` : 'A' });
  const orderOf = (ids, documents) => {
    const definitions = parseDefinitions(documents);
    const find = (id) => definitions.find((definition) => definition.id === id);
    return inDependencyOrder(ids, find).map(({ id }) => id);
  };

  test('see the published, rounded level', () => {
    const upstream = index({ id: 'UP', decimals: 0 });
    // 1000 × 125 / 80 = 1562.5 is published as 1563.
    expect(levelsOf([upstream, reading('DOWN', 'UP')], facts(), '2024-03-05').at(-1)).toBe(
      '1563.00',
    );
  });

  test('come after them, once each', () => {
    const documents = [
      reading('C', 'B'),
      reading('D', 'B'),
      reading('B', 'A'),
      reading('A'),
      reading('E'),
    ];
    expect(orderOf(['C', 'D'], documents)).toEqual(['A', 'B', 'C', 'D']);
  });

  test('may not form a cycle, even through a later change', () => {
    const changes = [{ from: '2030-01-01', parameters: { underlying: 'index:A' } }];
    const documents = [reading('A', 'B'), reading('B', 'C'), index({ id: 'C', changes })];
    expect(() => orderOf(['A'], documents)).toThrow('indices depend on each other: A → B → C → A');
    expect(() => orderOf(['A'], [reading('A', 'A')])).toThrow('A → A');
  });

  test('name the path to an unknown one', () => {
    expect(() => orderOf(['A'], [reading('A', 'B'), reading('B', 'Z')])).toThrow(
      'there is no index Z: A → B → Z',
    );
  });

  test('have a limit on their depth, from whichever end they are listed', () => {
    const ids = Array.from({ length: MAX_DEPENDENCY_DEPTH + 2 }, (_, at) => `I${at}`);
    const documents = ids.map((id, at) => reading(id, ids[at - 1]));
    expect(orderOf([ids.at(-2)], documents)).toEqual(ids.slice(0, -1));
    expect(() => orderOf(ids, documents)).toThrow(LimitError);
    expect(() => orderOf(ids.toReversed(), documents)).toThrow(LimitError);
  });
});
