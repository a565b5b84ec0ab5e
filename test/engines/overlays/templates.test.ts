import fs from 'node:fs';
import { parseAllDocuments } from 'yaml';
import { calculate, factsOf, randomWalk } from '../../support/engines.js';
import { chain, flat } from '../defined-volatility/support.js';

function documentsOf(name) {
  const text = fs.readFileSync(`templates/${name}.yaml`, 'utf8');
  return parseAllDocuments(text, { schema: 'failsafe' }).map((each) => each.toJS());
}

/** Simulated prices and rates for just the symbols and dates that a template's comment asks for. */
function simulated(from, to, prices, rates) {
  return Object.fromEntries([
    ...prices.map((symbol, seed) => [symbol, randomWalk(seed, from, 350)]),
    ...rates.map((symbol) => [symbol, flat(from, to, 1.1)]),
  ]);
}

const contracts = (root, expiries) =>
  expiries.map((expiry) => ({ symbol: root + expiry, root, expiry }));
const symbolsOf = (rows) => rows.map(({ symbol }) => symbol);
const heldOn = (day) => symbolsOf(day.report().holdings);

test.each([
  ['leveraged', '2024-01-02', ['SOFR']],
  ['decrement', '2024-01-02', []],
  ['currency-hedged', '2024-01-31', ['EURUSD', 'EURUSD1M']],
  ['average-risk-control', '2023-10-31', ['SOFR']],
])('every index of %s runs on the data that it asks for', (name, from, rates) => {
  const facts = factsOf({ closes: simulated(from, '2024-02-02', ['EQUITY-TR'], rates) });
  for (const document of documentsOf(name)) {
    expect(heldOn(calculate(document, facts, '2024-02-02').at(-1))).toEqual(['EQUITY-TR']);
  }
});

test('the futures template rolls over three closes', () => {
  const instruments = contracts('ES', ['2024-03-15', '2024-06-21']);
  const closes = simulated('2024-01-02', '2024-03-08', symbolsOf(instruments), ['SOFR']);
  const days = calculate(documentsOf('futures'), factsOf({ closes, instruments }), '2024-03-08');
  const [near, next] = symbolsOf(instruments);
  expect(days.slice(-5).map(heldOn)).toEqual([[near], [near, next], [near, next], [next], [next]]);
});

test('Defined Volatility runs on futures that are rolled from contracts', () => {
  const instruments = contracts('ES', ['2023-03-17']);
  const closes = simulated('2023-01-05', '2023-01-10', symbolsOf(instruments), ['UST1M', 'UST3M']);
  const optionQuotes = chain('2023-01-06', '2023-01-13').map((each) => ({ ...each, root: 'SPXW' }));
  const facts = factsOf({ closes, instruments, optionQuotes });
  const days = calculate(documentsOf('defined-volatility-from-contracts'), facts, '2023-01-10');
  expect(days.map(heldOn)).toEqual([['index:ES-3DAY'], ['index:ES-3DAY'], ['index:ES-3DAY']]);
});

test('PRISM runs on futures that are rolled from contracts', () => {
  const in2019 = ['2019-03-20', '2019-06-19', '2019-09-19', '2019-12-19'];
  const instruments = contracts('TY', [...in2019, '2020-03-20', '2020-06-19']);
  const prices = ['SP500TR', 'COMMODITIES', ...symbolsOf(instruments)];
  const rates = ['SOFR', 'UST10Y', 'UST3M', 'FORWARD-PE'];
  const closes = simulated('2019-01-02', '2020-05-05', prices, rates);
  const facts = factsOf({ closes, instruments });
  const days = calculate(documentsOf('prism-from-contracts'), facts, '2020-05-05');
  expect(days).toHaveLength(3);
  expect(heldOn(days[2])).toEqual(['index:ROLLED-PRISM-BASKET']);
});
