import { readFileSync } from 'node:fs';
import { readDefinitions, sourceOf } from '#formats';
import { addMonths } from '#values';
import { calculate, factsOf, randomWalk, xnys } from '../../support/engines.js';

async function firstReview(name, stocks) {
  const [document] = await readDefinitions(sourceOf(name, readFileSync(`templates/${name}.yaml`)));
  const { date } = document.base;
  const from = xnys.shift(date, -252);
  const bySymbol = (valueOf) =>
    Object.fromEntries(stocks.map(({ symbol }, at) => [symbol, valueOf(at)]));
  const facts = factsOf({
    closes: bySymbol((at) => randomWalk(at, from, 253)),
    fields: {
      shares: bySymbol((at) => ({ [from]: 1e8 * (at + 1) })),
      volume: bySymbol(() => ({ [date]: 1e7 })),
    },
    instruments: stocks,
    attributes: stocks.map(({ symbol }, at) => ({
      date,
      symbol,
      attribute: 'score',
      value: String(at + 10),
    })),
    actions: stocks.flatMap(({ symbol }) =>
      [1, 13, 25, 37, 49].map((months) => ({
        symbol,
        type: 'cash-dividend',
        amount: '8',
        exDate: addMonths(date, -months),
      })),
    ),
  });
  const parent = { ...document };
  delete parent.variants;
  return calculate(parent, facts, date)[0].selection().candidates;
}

const STOCKS = Array.from({ length: 60 }, (_, at) => ({
  symbol: `S${at}`,
  type: 'common',
  sector: `Sector ${at % 5}`,
}));

test.each([
  ['top-50', 50],
  ['capped-10-40', 30],
  ['low-volatility', 30],
  ['score-weighted', 25],
])('%s selects its %i members', async (name, count) => {
  const candidates = await firstReview(name, STOCKS);
  expect(candidates.filter(({ outcome }) => outcome === 'added')).toHaveLength(count);
});

test('arch-voi takes an ADR, and not a stock that is listed in London', async () => {
  const candidates = await firstReview('arch-voi', [
    { symbol: 'ADR', type: 'adr', currency: 'USD', country: 'GB' },
    { symbol: 'LONDON', type: 'common', currency: 'GBp', country: 'GB' },
  ]);
  expect(candidates.filter(({ symbol }) => ['ADR', 'LONDON'].includes(symbol))).toMatchObject([
    { symbol: 'ADR', weight: '1' },
    { symbol: 'LONDON', explanation: 'Its currency is GBp, and the rule is: USD.' },
  ]);
});

test('arch-voi leaves out a dollar line of London, and a stock with no currency', async () => {
  const stocks = [
    { symbol: 'DOLLARS', type: 'common', currency: 'USD', exchange: 'XLON' },
    { symbol: 'HOME', type: 'common', currency: 'USD', exchange: 'NASDAQ' },
    { symbol: 'UNKNOWN', type: 'common', country: 'GB' },
  ];
  const candidates = await firstReview('arch-voi', stocks);
  const explanationOf = (wanted) => candidates.find(({ symbol }) => symbol === wanted).explanation;
  expect(candidates.filter(({ weight }) => weight)).toMatchObject([
    { symbol: 'HOME', weight: '1' },
  ]);
  expect(explanationOf('DOLLARS')).toMatch('Its exchange is XLON');
  expect(explanationOf('UNKNOWN')).toMatch('It has no currency');
});
