import fs from 'node:fs';
import { parseAllDocuments } from 'yaml';
import { Calendars } from '#calendars';
import { backTest, interestRatesOf, parseDefinitions } from '#engines';
import { calculate, factsOf, randomWalk } from '../../support/engines.js';
import { simulatedBars } from '../../support/strategies.js';

function documentsOf(name) {
  const text = fs.readFileSync(`templates/${name}.yaml`, 'utf8');
  return parseAllDocuments(text, { schema: 'failsafe' }).map((each) => each.toJS());
}

/** Simulated data for just the symbols and dates that a template's comment asks for. */
function simulated(from, prices, rates) {
  const { closes, fields } = simulatedBars(prices, from, 350);
  const walks = rates.map((symbol, seed) => [symbol, randomWalk(seed, from, 350, { start: 4 })]);
  return factsOf({ closes: { ...closes, ...Object.fromEntries(walks) }, fields });
}

test('the Versa family runs from its sleeves to the volatility target on its basket', () => {
  const prices = ['SP500TR', 'GLD', 'SPGSCI', 'IEF-TR', 'TLT-TR'];
  const facts = simulated('2006-01-03', prices, ['UST10Y', 'UST2Y', 'DFF']);
  const days = calculate(documentsOf('versa'), facts, '2007-03-07');
  expect(days).toHaveLength(5);
  // A target of 6% over an initial volatility of 6%.
  expect(days[0].report().holdings).toMatchObject([{ symbol: 'index:VERSA-BASKET', weight: '1' }]);
});

test('the PRISM chain runs from the excess return to risk control', () => {
  const prices = ['SP500TR', 'NOTE-FUTURES', 'COMMODITIES'];
  const facts = simulated('1989-06-01', prices, ['LIBOR3M', 'UST10Y', 'UST3M', 'FORWARD-PE']);
  const days = calculate(documentsOf('prism'), facts, '1990-08-22');
  expect(days).toHaveLength(5);
  expect(days[0]).toMatchObject({ date: '1990-08-16', level: '1000.00' });
  expect(days[4].report().holdings).toMatchObject([{ symbol: 'index:PRISM-BASKET' }]);
  expect(documentsOf('prism').at(-1)).toMatchObject({
    tickers: ['SPPRISME', '.SPPRISME'],
    launchDate: '2018-02-12',
  });
});

test('under carry: rounded, each index of the Versa family continues from its published level', () => {
  const prices = ['SP500TR', 'GLD', 'SPGSCI', 'IEF-TR', 'TLT-TR'];
  const facts = simulated('2006-01-03', prices, ['UST10Y', 'UST2Y', 'DFF']);
  const documents = documentsOf('versa').map((each) => ({ ...each, carry: 'rounded' }));
  const last = new Map();
  for (const { definition, day } of backTest(parseDefinitions(documents), facts, {
    to: '2007-03-07',
  })) {
    const before = last.get(definition.id);
    if (before) expect(Number(day.report().terms.previousLevel)).toBe(Number(before));
    last.set(definition.id, day.level);
  }
  expect(last.size).toBe(documents.length);
});

test.each(['arch-voi', 'pmv-downside-defender', 'prism', 'sp-defined-volatility', 'versa'])(
  'each index of the template %s has a launch date',
  (name) => {
    expect(parseDefinitions(documentsOf(name)).filter(({ launchDate }) => !launchDate)).toEqual([]);
  },
);

test('every template gives its rates a calendar, or is calculated on theirs', () => {
  const names = fs.readdirSync('templates').map((file) => file.replace('.yaml', ''));
  const withRates = names
    .flatMap((name) => parseDefinitions(documentsOf(name), new Calendars()))
    .filter((definition) => interestRatesOf(definition).length > 0);
  const without = withRates.filter(({ parameterSets }) =>
    parameterSets.some(({ parameters }) => !parameters.rateCalendar),
  );
  expect(without.map(({ id, calendar }) => [id, calendar])).toEqual([
    ['SOFR-COMPOUNDED', 'USGS'],
    ['ESTR-COMPOUNDED', 'TARGET'],
  ]);
});
