import { fold, onlyVersion, parseDefinition, withEngineVersions } from '#engines';
import { daily, factsOf } from '../../support/engines.js';
import { action, BASE, fileOf, indexOf, on } from './support.js';

// The one member's price is flat but for its ex-date, and a dividend that counts as one return of 10%.
// With one more return r, a year's variance is 252 / 251 × (0.1² + r² − (0.1 + r)² / 252).
const volatilityWith = (r) => Math.sqrt((252 / 251) * (0.01 + r ** 2 - (0.1 + r) ** 2 / 252));

const EX_DAY = -152;
const stepped = (before, after) =>
  daily(on(-252), [...Array(100).fill(before), ...Array(153).fill(after)]);
const from = (first, price) => daily(on(first), Array(1 - first).fill(price));

function reviewOf({ closes, actions, instruments = [] }, version = 2) {
  const dividend = action(-20, 'A', 'cash-dividend', { amount: String(closes.A[BASE] / 10) });
  const files = [fileOf(BASE, ['A'])];
  const facts = factsOf({ closes, actions: [...actions, dividend], instruments, files });
  const parsed = parseDefinition(indexOf({ weighting: { scheme: 'yield-variance' } }));
  const [day] = fold(withEngineVersions(parsed, onlyVersion(version)), facts, { to: BASE });
  return { volatility: Number(day.report().terms.review.portfolio.volatility), ...day.journal };
}

function expectReturn(market, expected, version) {
  expect(reviewOf(market, version).volatility).toBeCloseTo(volatilityWith(expected), 9);
}

describe('a spin-off in the year of returns', () => {
  const actions = [action(EX_DAY, 'A', 'spin-off', { ratio: '1:2', otherSymbol: 'KID' })];
  const A = stepped(100, 60);

  test('counts as paid, where version 1 read a crash', () => {
    const market = { closes: { A, KID: from(EX_DAY, 84) }, actions };
    expectReturn(market, 0.02); // (60 + 84 / 2) / 100 − 1
    expectReturn(market, -0.4, 1);
  });

  test("is converted into the parent's currency", () => {
    const closes = { A, KID: from(EX_DAY, 42), GBPUSD: from(EX_DAY, 2) };
    expectReturn({ closes, actions, instruments: [{ symbol: 'KID', currency: 'GBP' }] }, 0.02);
  });

  test('is per share after a split of the same day', () => {
    const split = action(EX_DAY, 'A', 'split', { ratio: '2' });
    const closes = { A: stepped(100, 30), KID: from(EX_DAY, 42) };
    expectReturn({ closes, actions: [split, ...actions] }, 0.02); // (30 + 42 / 2) × 2 / 100 − 1
  });

  test('counts on the day that a suspended parent trades again', () => {
    const suspended = { ...A };
    delete suspended[on(EX_DAY)];
    expectReturn({ closes: { A: suspended, KID: from(EX_DAY, 84) }, actions }, 0.02);
  });

  test('takes the first close of a child that trades late, and says so', () => {
    const market = { closes: { A, KID: from(EX_DAY + 3, 84) }, actions };
    expectReturn(market, 0.02);
    expect(reviewOf(market).warnings).toEqual([
      expect.stringContaining(`the child's first close, of ${on(EX_DAY + 3)}`),
    ]);
  });

  test('stops the review if the child has no close', () => {
    expect(() => reviewOf({ closes: { A }, actions })).toThrow(
      `KID has no close from ${on(EX_DAY)} to ${BASE}`,
    );
  });
});

describe('a rights issue in the year of returns', () => {
  const offerAt = (amount) => ({
    closes: { A: stepped(100, 82) },
    actions: [action(EX_DAY, 'A', 'rights', { ratio: '1:2', amount })],
  });

  test('counts as paid, where version 1 read a fall', () => {
    expectReturn(offerAt('40'), 0.03); // (82 + (82 − 40) / 2) / 100 − 1
    expectReturn(offerAt('40'), -0.18, 1);
  });

  test('is not taken up at the previous close or above', () => {
    expectReturn(offerAt('100'), -0.18);
  });
});
