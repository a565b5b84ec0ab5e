import { factsNeeded, fold, indexContextOf, parseDefinition } from '#engines';
import { calculate, expectResumable, factsOf, randomWalk, xnys } from './engines.js';

/** A Monday. The first weekend is between `day(4)` and `day(5)`. */
export const BASE = '2021-03-01';

/** The business day `count` after the base date. */
export const day = (count) => xnys.shift(BASE, count);

export function indexOf(engine, parameters, more = {}) {
  const base = { date: BASE, value: 100 };
  return { id: 'TEST', name: 'Test', engine, base, decimals: 10, parameters, ...more };
}

export const numbers = (days) => days.map(({ level }) => Number(level));
export const termsOf = (days) => days.map((each) => each.report().terms);

/** Matches decimal text, or a list of numbers, against arithmetic done in binary floats. */
export const near = (expected) =>
  Array.isArray(expected)
    ? expected.map(near)
    : {
        asymmetricMatch: (actual) => Math.abs(Number(actual) - expected) < 1e-9,
        toAsymmetricMatcher: () => `near ${expected}`,
        $$typeof: Symbol.for('jest.asymmetricMatcher'),
      };

/** Simulated closes for each symbol, with highs, lows and snaps around them. */
export function simulatedBars(symbols, from, days) {
  const closes = Object.fromEntries(
    symbols.map((symbol, seed) => [symbol, randomWalk(seed + 1, from, days)]),
  );
  const times = (factor) =>
    Object.fromEntries(
      symbols.map((symbol) => [
        symbol,
        Object.fromEntries(
          Object.entries(closes[symbol]).map(([date, close]) => [
            date,
            (close * factor).toFixed(3),
          ]),
        ),
      ]),
    );
  const [high, low, highSnap, lowSnap] = [1.006, 0.995, 1.004, 0.997].map(times);
  return { closes, fields: { high, low, highSnap, lowSnap } };
}

/**
 * Expects a run to be resumable, and each day after the first to declare just the history that it
 * reads, or at most `spareDays` more. The fold itself fails a step that reads more than it declares.
 */
export function expectSelfContained(document, records, to, spareDays = 0) {
  const facts = factsOf(records);
  expectResumable(document, facts, to);
  const definition = parseDefinition(document);
  const index = indexContextOf(definition, facts);
  for (const before of calculate(document, facts, to).slice(0, -1)) {
    const after = before.checkpoint();
    const date = xnys.next(before.date);
    const [{ journal }] = fold(definition, facts, { after, to: date, trace: true });
    const dates = journal.reads().flatMap(({ values }) => values.map((value) => value.date));
    const { from } = factsNeeded(definition, index, after, date);
    const oldest = [...dates, before.date].sort()[0];
    expect(from <= oldest).toBe(true);
    expect(xnys.countBetween(from, oldest)).toBeLessThanOrEqual(spareDays);
  }
}
