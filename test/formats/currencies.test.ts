import { FactsBuilder } from '#facts';
import { readFacts, sourceOf } from '#formats';
import { read } from './support.js';

const prices = (...rows) => ['date,symbol,close,currency', ...rows].join('\n');

async function factsOf(...files) {
  const builder = new FactsBuilder();
  for (const [at, text] of files.entries()) {
    await readFacts(sourceOf(`${at}.csv`, Buffer.from(text)), builder);
  }
  return builder.build();
}

const detailsOf = (facts, symbol, date = '2024-03-01') => facts.instrument(symbol, date).details;

test('the column sets the currency of an instrument that has none, whichever file comes first', async () => {
  const files = [prices('2024-03-01,A,1,eur', '2024-03-01,B,1,'), 'symbol,name\nA,Alpha'];
  for (const order of [files, files.toReversed()]) {
    const facts = await factsOf(...order);
    expect(detailsOf(facts, 'A')).toEqual({ name: 'Alpha', currency: 'EUR' });
    expect(detailsOf(facts, 'B')).toEqual({});
  }
});

test.each([
  ['the instrument', 'symbol,currency\nA,GBP', "the instrument's currency is GBP"],
  ['another file', prices('2024-03-04,A,1,USD'), '0.csv gives them in GBp'],
  [
    'the instrument under its earlier symbol',
    ['symbol,currency\nOLD,USD', 'exDate,symbol,type,otherSymbol\n2024-02-01,OLD,symbol-change,A'],
    "the instrument's currency is USD",
  ],
])('a contradiction with %s is refused', async (_, others, cause) => {
  await expect(factsOf(prices('2024-03-01,A,1,GBp'), ...[others].flat())).rejects.toThrow(cause);
});

test('two spellings of pence agree', async () => {
  const facts = await factsOf(prices('2024-03-01,A,1,GBX'), 'symbol,currency\nA,GBp');
  expect(detailsOf(facts, 'A').currency).toBe('GBp');
});

test('a symbol that passes to another company may change its currency', async () => {
  const file = prices('2024-03-01,A,1,EUR', '2024-03-04,A,9,SEK');
  await expect(factsOf(file)).rejects.toThrow('the prices of A are in SEK from 2024-03-04');
  const facts = await factsOf(file, 'symbol,from,name\nA,2024-03-04,New');
  expect(detailsOf(facts, 'A').currency).toBe('EUR');
  expect(detailsOf(facts, 'A', '2024-03-04').currency).toBe('SEK');
});

test('a unit that is no currency gets a warning, and the column is ignored beside volumes', async () => {
  const rate = await read(prices('2024-03-01,SOFR,5.3,Percent'));
  expect(rate.instruments).toEqual([]);
  expect(rate.summary.warnings).toEqual([expect.stringContaining('"Percent" in row 2')]);
  const volumes = await read('date,symbol,volume,currency\n2024-03-01,A,5,USD');
  expect([volumes.instruments, volumes.summary.columns.ignored]).toEqual([[], ['currency']]);
});

test('in a file of dividends alone, the column is the currency of their amounts', async () => {
  const found = await read('Date,Dividends,Currency\n2024-03-01,0.5,USD', { symbol: 'A' });
  expect(found.actions).toMatchObject([{ symbol: 'A', amount: '0.5', currency: 'USD' }]);
  expect(found.instruments).toEqual([]);
});
