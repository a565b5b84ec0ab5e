import { calculate, daily, factsOf } from '../support/engines.js';
import { action, BASE, fileOf, indexOf, levels, on } from './divisor/support.js';

// The index is in kroner, and holds 50 points each of A, at 300, and B, at 40. A dollar is 10 kroner
// at the close before the ex-date, and 12 on it.
const KRONER = ['A', 'B'].map((symbol) => ({ symbol, currency: 'NOK' }));
const GROSS = { returnType: 'gross', weighting: { scheme: 'supplied' } };

function run(actions, closes, { definition = indexOf(GROSS), instruments = KRONER } = {}) {
  const all = { B: [40, 40], USDNOK: [10, 12], ...closes };
  const facts = factsOf({
    closes: Object.fromEntries(
      Object.entries(all).map(([symbol, values]) => [symbol, daily(BASE, values)]),
    ),
    files: [fileOf(BASE, { A: '0.5', B: '0.5' })],
    instruments,
    actions,
  });
  return calculate({ ...definition, currency: 'NOK' }, facts, on(1));
}

const dividend = (amount, currency) => action(1, 'A', 'cash-dividend', { amount, currency });

test("a dividend is converted at the previous close's rate, and the explanation says so", () => {
  // 1 dollar is 10 kroner, and the price falls by 10.
  const days = run([dividend('1', 'USD')], { A: [300, 290] });
  expect(levels(days)).toEqual([100, 100]);
  expect(days[1].report().terms.actions).toMatchObject([
    {
      action: 'cash-dividend of A on 2019-06-04, amount 1 USD',
      exchangeRate: '10',
      convertedAmount: '10',
      priceAfter: '290',
    },
  ]);
});

test('so it is for a price that is carried across the ex-date', () => {
  // The carried price is 300 − 10.
  expect(levels(run([dividend('1', 'USD')], { A: [300] }))).toEqual([100, 100]);
});

test('so it is in a weighted return', () => {
  // A grows by 290 / 300 + (300 / 290 − 1) = 1.00114943, and has half the weight.
  const definition = {
    ...indexOf(),
    engine: 'weighted-return',
    parameters: { rebalance: { every: 'month', day: 'last business day' } },
  };
  expect(levels(run([dividend('1', 'USD')], { A: [300, 290] }, { definition }))).toEqual([
    100, 100.057471,
  ]);
});

test('the price of rights and an exit price are converted too', () => {
  // One new share for each at 10 × 10 = 100 kroner gives (300 + 100) / 2 = 200.
  const rights = action(1, 'A', 'rights', { amount: '10', currency: 'USD', ratio: '1:1' });
  expect(levels(run([rights], { A: [300, 200] }))).toEqual([100, 100]);
  // A leaves at 15 × 10 = 150 kroner, so half of its 50 points are lost.
  const exit = action(1, 'A', 'delisting', { amount: '15', currency: 'USD' });
  expect(levels(run([exit], { A: [300] }))).toEqual([100, 75]);
});

test('pounds on a stock that is quoted in pence are a hundred times as much', () => {
  const instruments = [{ symbol: 'A', currency: 'GBp' }, KRONER[1]];
  const closes = { A: [300, 290], GBPNOK: [13, 13] };
  expect(levels(run([dividend('0.1', 'GBP')], closes, { instruments }))).toEqual([100, 100]);
});

test("naming the security's own currency changes nothing", () => {
  const [named, plain] = ['NOK', undefined].map(
    (currency) => run([dividend('10', currency)], { A: [300, 290] })[1],
  );
  expect([named.report(), named.changes()]).toEqual([plain.report(), plain.changes()]);
});

test('a missing rate stops the day, unless the amount is not used', () => {
  expect(() => run([dividend('1', 'CHF')], { A: [300, 290] })).toThrow(
    'the cash-dividend of A on 2019-06-04 is in CHF, but there is no rate from CHF to NOK on or before 2019-06-03',
  );
  const merger = action(1, 'A', 'merger', { amount: '30', currency: 'CHF' });
  expect(levels(run([merger], { A: [300] }))).toEqual([100, 100]);
});

test('whether a rights issue of years ago was taken up depends on the rate of its own time', () => {
  const rights = action('2017-03-02', 'A', 'rights', {
    amount: '20',
    currency: 'EUR',
    ratio: '1:1',
  });
  const sharesAt = (rate) => {
    const facts = factsOf({
      closes: { A: { '2017-03-01': 30, [BASE]: 30 }, EURUSD: { '2017-03-01': rate, [BASE]: 1 } },
      fields: { shares: { A: { '2017-01-03': 1000 } } },
      files: [fileOf(BASE, ['A'])],
      actions: [rights],
    });
    return calculate(indexOf(), facts, BASE)[0].report().holdings[0].tos;
  };
  // 20 × 1.4 = 28 dollars is below the close of 30, and 20 × 1.6 = 32 is not.
  expect([1.4, 1.6].map(sharesAt)).toEqual(['2000', '1000']);
});
