import { fold, onlyVersion, parseDefinition, withEngineVersions } from '#engines';
import { expectResumable } from '../../support/engines.js';
import { action, column, divisorOf, indexOf, marketOf, on, run, unitsOf } from './support.js';

const EQUAL = { weighting: { scheme: 'equal' } };
const closes = { A: [60, 60, 60], B: [20, 20, 20] };
const MERGER = action(1, 'A', 'merger', { ratio: '3:1', otherSymbol: 'B' });
const factor = (day, name) => column(day.report().holdings, name);

describe('AWF is the final weight over the free-float weight', () => {
  // The free-float weights are 60% and 40%, and the final ones 50%.
  const AWF = { A: 0.8333333333, B: 1.25 };

  test('and TOS × IWF × AWF gives the index shares', () => {
    const [day] = run({ closes, shares: { A: 2e9, B: 2e9 }, float: { A: 0.5 } }, EQUAL);
    expect(factor(day, 'awf')).toEqual(AWF);
    expect(unitsOf(day).B).toBe(2e9 * 1.25);
    expect(divisorOf(day)).toBe(1e9); // (60 + 40) billion over 100
  });

  test('also in a basket so small that its index shares are scaled up', () => {
    const days = run(
      { closes, actions: [action(1, 'B', 'stock-dividend', { ratio: '1:4' })] },
      EQUAL,
    );
    expect(days.map((day) => factor(day, 'awf'))).toEqual([AWF, AWF, AWF]);
    expect(divisorOf(days[0])).toBe(1e6);
  });
});

describe('AWF stays', () => {
  test('when an acquirer pays in shares', () => {
    const [, day] = run({ closes, actions: [MERGER] });
    // B's 2,000 shares gain 3 × 1,000.
    expect(day.report().holdings).toMatchObject([{ units: '5000', tos: '5000', awf: '1' }]);
  });

  test('when a member is spun off to the holders of another', () => {
    const actions = [action(1, 'A', 'spin-off', { ratio: '1:2', otherSymbol: 'B' })];
    const [, day] = run({ closes: { A: [60, 50], B: [20, 20] }, actions });
    expect(unitsOf(day)).toEqual({ A: 1000, B: 2500 });
    expect(factor(day, 'awf')).toEqual({ A: 1, B: 1 });
  });

  test('but not under version 1', () => {
    const definition = withEngineVersions(parseDefinition(indexOf()), onlyVersion(1));
    const [, day] = fold(definition, marketOf({ closes, actions: [MERGER] }), { to: on(1) });
    expect(day.report().holdings).toMatchObject([{ units: '5000', tos: '2000', awf: '2.5' }]);
  });
});

test.each([
  ['5000', 1], // 2,000 + 3 × 1,000 is what the merger has already brought.
  ['6000', 1.2],
])('a count of %s after a merger scales the index shares by %d', (amount, times) => {
  const market = { closes, actions: [MERGER, action(2, 'B', 'share-change', { amount })] };
  const days = run(market, EQUAL);
  // Equal weights give B 2.5 million index shares, and the merger as many again.
  expect(days.map((day) => unitsOf(day).B)).toEqual([2.5e6, 5e6, 5e6 * times]);
  expect(factor(days[2], 'awf')).toEqual({ B: 1.25 });
  expectResumable(indexOf(EQUAL), marketOf(market), on(2));
});
