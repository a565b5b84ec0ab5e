import { checkPrices, childCloseIn, isSecurity } from '#facts';
import { daily, factsOf } from '../support/engines.js';

function findings(closes, terms = [], details = {}, { kind, child = {} } = {}) {
  const facts = factsOf({
    closes: { A: daily('2024-03-04', closes), B: daily('2024-03-05', [child.close]) },
    actions: terms.map((each) => ({ symbol: 'A', exDate: '2024-03-05', ...each })),
    instruments: [
      { symbol: 'A', ...details },
      { symbol: 'B', currency: child.currency },
    ],
  });
  return checkPrices(facts.instrument('A', '2024-03-04'), {
    kind,
    childClose: childCloseIn(facts),
  });
}
const dividend = (amount) => ({ type: 'special-dividend', amount });
const spinOff = (ratio) => ({ type: 'spin-off', ratio, otherSymbol: 'B' });
const split = { type: 'split', ratio: '2:1' };

test.each([
  ['exactly 25%', ['0.8', '1'], [], []],
  ['over 25%', ['80', '100.01'], [], ['jump']],
  ['a halving with its split', ['100', '51'], [split], []],
  ['a split across a day with no price', ['100', undefined, '51'], [split], []],
  ['a split in adjusted prices', ['100', '101'], [split], ['action-without-move']],
  ['a split written backwards', ['100', '200'], [split], ['jump']],
  [
    'a small stock dividend on a good day',
    ['100', '100'],
    [{ type: 'stock-dividend', ratio: '1:20' }],
    [],
  ],
  [
    'a large dividend: 60 / (100 − 40)',
    ['100', '60'],
    [{ type: 'special-dividend', amount: '40' }],
    [],
  ],
  [
    'a dividend too small to explain it',
    ['100', '60'],
    [{ type: 'cash-dividend', amount: '1' }],
    ['jump'],
  ],
  ['rights: (100 + 20) / 2', ['100', '60'], [{ type: 'rights', ratio: '1:1', amount: '20' }], []],
  ['a spin-off', ['100', '30'], [{ type: 'spin-off', ratio: '1', otherSymbol: 'B' }], []],
  ['a dividend of 19% with no fall', ['100', '100'], [dividend('19')], ['action-without-move']],
  ['a dividend of 19% with most of its fall', ['100', '86'], [dividend('19')], []],
  ['a dividend of just 10% with no fall', ['100', '100'], [dividend('10')], []],
  ['a dividend above the price', ['124', '124'], [dividend('240')], ['action-without-move']],
  [
    'rights with no fall: (100 + 70) / 2',
    ['100', '99'],
    [{ type: 'rights', ratio: '1:1', amount: '70' }],
    ['action-without-move'],
  ],
  [
    'a stock dividend of 1:8 with no fall',
    ['100', '100'],
    [{ type: 'stock-dividend', ratio: '1:8' }],
    ['action-without-move'],
  ],
  [
    'a spin-off of unknown worth with no fall',
    ['100', '101'],
    [spinOff('1')],
    ['action-without-move'],
  ],
  ['a rise across a spin-off', ['100', '10000'], [spinOff('1')], ['jump']],
  ['a zero between two good prices', ['100', '0', '101'], [], ['not-positive']],
])('%s', (_, closes, actions, kinds) => {
  expect(findings(closes, actions).map(({ kind }) => kind)).toEqual(kinds);
});

test.each([
  ['borne out: 70 + 30', '70', [spinOff('1')], { close: '30' }, []],
  ['with no fall: 100 + 30', '100', [spinOff('1')], { close: '30' }, ['action-without-move']],
  ['of 100:1 for 1:100', '99.5', [spinOff('100')], { close: '50' }, ['action-without-move']],
  ['too small for the fall: 40 + 5', '40', [spinOff('1:10')], { close: '50' }, ['jump']],
  ['that is also given as a dividend', '70', [spinOff('1'), dividend('30')], { close: '30' }, []],
  ['in pence: 70 + 3000 / 100', '70', [spinOff('1')], { close: '3000', currency: 'GBp' }, []],
  ['in another currency', '70', [spinOff('1')], { close: '6000', currency: 'JPY' }, []],
])('a spin-off from 100 %s', (_, close, actions, child, kinds) => {
  const found = findings(['100', close], actions, { currency: 'GBP' }, { child });
  expect(found.map(({ kind }) => kind)).toEqual(kinds);
});

test.each([
  ['exchange-rate', ['1.25', '1.375'], {}, []],
  ['exchange-rate', ['1.25', '1.38'], {}, [/\+10\.4% in an exchange rate$/]],
  ['exchange-rate', ['1.25', '0.8'], {}, [/-36\.0% in an exchange rate\. Is it inverted\?/]],
  ['exchange-rate', ['1.25', '1.5'], { maxMove: '0.2' }, []],
  ['exchange-rate', ['1.25', '0'], {}, [/an exchange rate must be above zero/]],
  ['interest-rate', ['-0.5', '0', '0.01', '3.01'], {}, []],
  ['interest-rate', ['3.9', '0.039'], {}, [/-3\.86 points/]],
  ['interest-rate', ['45', '50'], {}, [/\+5\.00 points/]],
  ['interest-rate', ['45', '50'], { maxMove: '0.05' }, []],
])('an %s of %j with %j', (kind, closes, details, messages) => {
  expect(findings(closes, [], details, { kind }).map(({ message }) => message)).toEqual(
    messages.map((message) => expect.stringMatching(message)),
  );
});

test('the message gives both closes, and the limit can be set for an instrument', () => {
  expect(findings(['12.5', '1260'])[0].message).toBe(
    'the close of A on 2024-03-05 is 1260, after 12.5: a move of +9980.0% with no corporate action. Pence for pounds?',
  );
  expect(findings(['100', '140'], [], { maxMove: '0.5' })).toEqual([]);
});

test('rates, indices and untyped series are not securities', () => {
  const types = ['common', 'ETF', 'index fund', 'rate', 'bond yield', 'equity index', undefined];
  expect(types.filter((type) => isSecurity({ type }))).toEqual(['common', 'ETF', 'index fund']);
});

test.each([
  ['0.4 pounds explain a fall of 40 pence', 'GBp', '0.4', 'GBP', '60', []],
  ['1,500 yen are not 1,500 dollars', 'USD', '1500', 'JPY', '90', []],
  ['with no rate at hand, a large fall is doubted', 'NOK', '4', 'USD', '60', ['jump']],
])('a dividend in another currency: %s', (_, quoted, amount, currency, close, kinds) => {
  const found = findings(['100', close], [{ ...dividend(amount), currency }], { currency: quoted });
  expect(found.map(({ kind }) => kind)).toEqual(kinds);
});
