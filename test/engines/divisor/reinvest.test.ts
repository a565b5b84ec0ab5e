import { daily, expectResumable } from '../../support/engines.js';
import { action, BASE, divisorOf, indexOf, levels, marketOf, on, run } from './support.js';

// 1000 A at 100 and 2000 B at 50 are worth 200,000, so the divisor starts at 2000.
const closes = { A: [100, 110, 121], B: [50, 50, 55] };
const dividend = (type = 'cash-dividend') => action(1, 'A', type, { amount: '10' });
const atClose = { returnType: 'gross', reinvest: 'close' };

test("a dividend is added to the day's close, and the divisor then gives that level", () => {
  const days = run({ closes, actions: [dividend()] }, atClose);
  expect(levels(days)).toEqual([100, 110, 121]); // (210,000 + 10,000) / 2000, and then 10% more
  expect(divisorOf(days[1])).toBeCloseTo(210_000 / 110, 9);
  expect(days[1].report().terms).toMatchObject({ dividendValue: '10000', dividendPoints: '5' });
  expect(days[1].changes()).toMatchObject([
    { kind: 'divisor', at: 'close', divisorBefore: '2000', marketValueBefore: '220000' },
  ]);
});

test("it is net of tax, at that day's exchange rate, on the shares after a split", () => {
  const market = {
    closes: { A: [100, 50], B: [50, 50], EURUSD: daily(BASE, [1, 1.2]) },
    instruments: [{ symbol: 'A', currency: 'EUR' }],
    actions: [dividend(), action(1, 'A', 'split', { ratio: '2' })],
  };
  const net = { ...atClose, returnType: 'net', withholding: { default: '25%' } };
  // (2000 × 50 × 1.2 + 100,000 + 2000 × 7.5 × 1.2) / 2000
  expect(levels(run(market, net))).toEqual([100, 119]);
});

test.each([
  ['a special dividend', dividend('special-dividend'), 'gross'],
  ['a price index', dividend(), 'price'],
])('%s is as at the open', (_, paid, returnType) => {
  const market = { closes, actions: [paid] };
  expect(levels(run(market, { returnType, reinvest: 'close' }))).toEqual(
    levels(run(market, { returnType })),
  );
});

test('a rebalance at the same close keeps the level, and a run can be resumed', () => {
  const market = { closes, actions: [dividend()] };
  const rebalance = { every: 'week', day: 'tuesday' };
  const parameters = { ...atClose, rebalance, weighting: { scheme: 'equal' } };
  expect(levels(run(market, parameters))).toEqual([100, 110, 121]);
  expectResumable(indexOf(parameters), marketOf(market), on(2));
});
