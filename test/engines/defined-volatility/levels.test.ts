import fs from 'node:fs';
import { parseAllDocuments } from 'yaml';
import { parametersOn, parseDefinition, parseDefinitions } from '#engines';
import {
  calculate,
  daily,
  expectResumable,
  factsOf,
  levelsOf,
  randomWalk,
} from '../../support/engines.js';
import { chain, definition, flat, termsOn } from './support.js';

const FRIDAY = '2024-03-01';
const MONDAY = '2024-03-04';
const NEXT_FRIDAY = '2024-03-08';
const VOL = { [FRIDAY]: 15, [NEXT_FRIDAY]: 10 };
const week = (closes, volatilities = VOL) =>
  factsOf({ closes: { FUT: daily(FRIDAY, closes), VOL: volatilities } });

describe('between rebalances', () => {
  test('the return runs from the rebalance, and the decrement by calendar days over 360', () => {
    const index = definition(FRIDAY, { decrement: '3.6%' });
    expect(levelsOf(index, week([100, 101, 99]), '2024-03-05')).toEqual([
      '1000.0000', // leverage 30 / 15 = 2
      '1019.7000', // 1000 × (1 + 2 × 1% − 3.6% × 3 / 360)
      '979.6000', // 1000 × (1 − 2 × 1% − 3.6% × 4 / 360)
    ]);
  });

  test.each([
    ['under the cap', 12, '1025.0000'], // 30 / 12 = 2.5
    ['over the cap', 5, '1050.0000'], // 30 / 5 = 6, capped at 5
    ['of no volatility', 0, '1050.0000'],
  ])('a leverage %s', (_, volatility, level) => {
    const facts = week([100, 101], { [FRIDAY]: volatility });
    expect(levelsOf(definition(FRIDAY), facts, MONDAY)[1]).toBe(level);
  });

  test('the floor applies after the decrement, and does not lock the loss in', () => {
    const index = definition(FRIDAY, { decrement: '3.6%' });
    const days = calculate(index, week([100, 62.5, 90]), '2024-03-05');
    // 1 − 2 × 37.5% − 0.03% = 24.97%, floored at 25%. Then 1 − 2 × 10% − 0.04%.
    expect(days.map(({ level }) => level)).toEqual(['1000.0000', '250.0000', '799.6000']);
    expect(days.map((day) => day.report().terms.isFloored)).toEqual([false, true, false]);
  });

  test('without a floor the level stops at zero', () => {
    const [, day] = calculate(definition(FRIDAY, { floor: 0 }), week([100, 40]), MONDAY);
    expect([day.level, day.report().holdings[0].weight]).toEqual(['0.0000', '0']);
  });

  test('the holding has fixed units and a drifting exposure', () => {
    const [first, second, third] = calculate(definition(FRIDAY), week([100, 150]), '2024-03-05');
    // 1000 × 2 / 100 = 20 units. At 150 they are worth 3,000, and the level is 2,000.
    const holding = { symbol: 'FUT', price: '150', units: '20', weight: '1.5' };
    expect(first.changes()).toMatchObject([{ symbol: 'FUT', units: '20', weight: '2' }]);
    expect(second.changes()).toEqual([]);
    expect(second.report().holdings).toEqual([holding]);
    expect(third.report().holdings).toEqual([{ ...holding, carriedFrom: MONDAY }]);
  });
});

describe('a rebalance at the TWAP', () => {
  const index = definition(FRIDAY, { rebalancePrice: 'twap', decrement: '3.6%' });
  const facts = (twap, close) =>
    factsOf({
      closes: { FUT: { ...flat(FRIDAY, NEXT_FRIDAY, 100), [NEXT_FRIDAY]: close }, VOL },
      fields: { twap: { FUT: { [FRIDAY]: 100, [NEXT_FRIDAY]: twap } } },
    });

  test('closes the week at the TWAP, then moves to the close at the new leverage', () => {
    const days = calculate(index, facts(110, 111.1), NEXT_FRIDAY);
    // 1000 × (1 + 2 × 10% − 3.6% × 7 / 360) = 1199.3, then × (1 + 30 / 10 × 1%).
    expect(days.at(-1).level).toBe('1235.2790');
    expect(termsOn(days, NEXT_FRIDAY)).toMatchObject({
      twapLevel: '1199.3',
      leverage: '3',
      rebalance: { closedWeek: { leverage: '2', days: 7 }, impliedVolatility: { value: '0.1' } },
    });
  });

  test('has a floor in each step', () => {
    // 1000 × 25% × 25%
    expect(levelsOf(index, facts(50, 25), NEXT_FRIDAY).at(-1)).toBe('62.5000');
  });

  test('on the first day it is the close that equals the base value', () => {
    const first = factsOf({
      closes: { FUT: daily(FRIDAY, [112.5, 100]), VOL },
      fields: { twap: { FUT: { [FRIDAY]: 100 } } },
    });
    // The TWAP level is 1000 / (1 + 2 × 12.5%) = 800. Monday is 800 × (1 − 3.6% × 3 / 360).
    expect(levelsOf(index, first, MONDAY)).toEqual(['1000.0000', '799.7600']);
  });
});

describe('a change of parameters', () => {
  test('takes over at the next rebalance, where the old week closes at the new kind of price', () => {
    const parameters = { underlying: 'NEW', rebalancePrice: 'twap', decrement: 0, target: '40%' };
    const index = definition(
      FRIDAY,
      { decrement: '3.6%' },
      { changes: [{ from: MONDAY, parameters }] },
    );
    const facts = factsOf({
      closes: { FUT: daily(FRIDAY, [100, 101]), NEW: daily(NEXT_FRIDAY, [202, 204]), VOL },
      fields: { twap: { FUT: { [NEXT_FRIDAY]: 110 }, NEW: { [NEXT_FRIDAY]: 200 } } },
    });
    const days = calculate(index, facts, '2024-03-11');
    expect(days[1].level).toBe('1019.7000'); // still 1000 × (1 + 2 × 1% − 0.03%)
    // FUT closes out at 1000 × (1 + 2 × 10% − 0.07%) = 1199.3. NEW has a leverage of 40 / 10.
    expect(days[5].level).toBe('1247.2720'); // 1199.3 × (1 + 4 × 1%)
    expect(days[6].level).toBe('1295.2440'); // 1199.3 × (1 + 4 × 2%)
    expect(days[5].changes()).toMatchObject([
      { symbol: 'FUT', units: '0' },
      { symbol: 'NEW', units: '23.986' }, // 1199.3 × 4 / 200
    ]);
    expectResumable(index, facts, '2024-03-11');
  });

  test('the old floor closes the week out', () => {
    const index = definition(
      FRIDAY,
      {},
      { changes: [{ from: MONDAY, parameters: { floor: '90%' } }] },
    );
    const levels = levelsOf(index, week([100, 75, 75, 75, 75, 75, 60]), '2024-03-11');
    // 1000 × (1 − 2 × 25%), then 500 × max(90%, 1 − 3 × 20%).
    expect(levels.slice(-2)).toEqual(['500.0000', '450.0000']);
  });

  test('may go from one source of volatility to the other and back', () => {
    const changes = [
      { from: MONDAY, parameters: { impliedVolatility: { options: 'OPT', curve: 'Y' } } },
      { from: NEXT_FRIDAY, parameters: { impliedVolatility: { series: 'VIX' } } },
    ];
    const { parameterSets } = parseDefinition(definition(FRIDAY, {}, { changes }));
    expect(parameterSets.map(({ parameters }) => parameters.impliedVolatility)).toEqual([
      { series: 'VOL' },
      { options: 'OPT', curve: 'Y', premiumFactor: 'future-value', settlement: 'pm' },
      { series: 'VIX' },
    ]);
  });
});

describe('bad input', () => {
  test.each([[{}], [{ curve: 'UST' }], [{ series: 'VOL', options: 'OPT' }]])(
    'an implied volatility of %j is refused',
    (impliedVolatility) => {
      expect(() => parseDefinition(definition(FRIDAY, { impliedVolatility }))).toThrow(
        /parameters\.impliedVolatility.*either series alone, or options/,
      );
    },
  );

  test('a negative volatility stops the run', () => {
    expect(() => levelsOf(definition(FRIDAY), week([100], { [FRIDAY]: -1 }), FRIDAY)).toThrow(
      'DV on 2024-03-01: VOL is -1, and a volatility cannot be negative',
    );
  });

  test('a split stops the run, also on the day that the underlying is replaced', () => {
    const changes = [{ from: NEXT_FRIDAY, parameters: { underlying: 'NEW' } }];
    const facts = factsOf({
      closes: { FUT: flat(FRIDAY, NEXT_FRIDAY, 100), NEW: { [NEXT_FRIDAY]: 50 }, VOL },
      actions: [{ symbol: 'FUT', exDate: NEXT_FRIDAY, type: 'split', ratio: '2:1' }],
    });
    expect(() => levelsOf(definition(FRIDAY, {}, { changes }), facts, NEXT_FRIDAY)).toThrow(
      /split of FUT on 2024-03-08/,
    );
  });
});

test('a resumed run equals an unbroken one, across the base date and a postponement', () => {
  const volatilities = randomWalk(2, FRIDAY, 30, { start: 18 });
  delete volatilities[NEXT_FRIDAY];
  const facts = factsOf({
    closes: { FUT: randomWalk(1, FRIDAY, 30), VOL: volatilities },
    fields: { twap: { FUT: randomWalk(3, FRIDAY, 30) } },
  });
  const parameters = { rebalancePrice: 'twap', decrement: '5%' };
  const index = definition('2024-03-20', parameters, { firstValueDate: FRIDAY });
  expectResumable(index, facts, '2024-04-10');
});

describe('the template', () => {
  const text = fs.readFileSync('templates/sp-defined-volatility.yaml', 'utf8');
  const documents = parseAllDocuments(text, { schema: 'failsafe' }).map((each) => each.toJS());

  test('has the eight indices of the rule book', () => {
    const rows = parseDefinitions(documents).map((index) => {
      const { target, leverageCap, decrement } = parametersOn(index, index.startDate);
      return [index.id, target, leverageCap, decrement, index.launchDate].join(' ');
    });
    expect(rows).toEqual([
      'SPXFV25E 0.25 4 0 2022-06-24',
      'SPXFV30E 0.3 5 0 2022-06-24',
      'SPXFV35E 0.35 5 0 2022-06-24',
      'SPXFD25E 0.25 4 0.03 2022-06-24',
      'SPXFD30E 0.3 5 0.03 2022-06-24',
      'SPXFD35E 0.35 5 0.03 2022-06-24',
      'SPXFD355 0.35 5 0.05 2024-03-28',
      'SPXFD356 0.35 5 0.06 2024-04-26',
    ]);
  });

  test('runs through the changes of Appendix I on simulated data', () => {
    const first = '2014-12-26';
    const second = '2015-01-02';
    const third = '2022-05-20';
    const closes = flat(first, second, 100);
    const facts = factsOf({
      closes: {
        FUTURES: closes,
        VOLATILITY: { [first]: 20 },
        UST1M: flat('2014-12-24', second, 1),
      },
      fields: { twap: { FUTURES: { [second]: 100 } } },
      optionQuotes: chain(second, '2015-01-09').map((quote) => ({
        ...quote,
        root: 'SPXW',
      })),
    });
    for (const document of documents) {
      const days = calculate({ ...document, firstValueDate: first }, facts, second);
      expect(days.find(({ date }) => date === '2014-12-31').level).toBe('1000.00');
      expect(termsOn(days, first).rebalance.price.source).toBe('close');
      expect(termsOn(days, second).rebalance.price.source).toBe('twap');
      const index = parseDefinition(document);
      expect(parametersOn(index, '2022-05-19').underlying).toBe('FUTURES');
      expect(parametersOn(index, third).underlying).toBe('FUTURES-3DAY');
    }
  });
});
