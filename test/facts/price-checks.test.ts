import { checkPrices, isSecurity } from '#facts';
import { daily, factsOf } from '../support/engines.js';

function findings(closes, terms = [], details = {}) {
  const facts = factsOf({
    closes: { A: daily('2024-03-04', closes) },
    actions: terms.map((each) => ({ symbol: 'A', exDate: '2024-03-05', ...each })),
    instruments: [{ symbol: 'A', ...details }],
  });
  return checkPrices(facts.instrument('A', '2024-03-04'));
}
const split = { type: 'split', ratio: '2:1' };

test.each([
  ['exactly 25%', ['0.8', '1'], [], []],
  ['over 25%', ['80', '100.01'], [], ['jump']],
  ['a halving with its split', ['100', '51'], [split], []],
  ['a split across a day with no price', ['100', undefined, '51'], [split], []],
  ['a split in adjusted prices', ['100', '101'], [split], ['split-without-move']],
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
  ['a zero between two good prices', ['100', '0', '101'], [], ['not-positive']],
])('%s', (_, closes, actions, kinds) => {
  expect(findings(closes, actions).map(({ kind }) => kind)).toEqual(kinds);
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
