import { fileSubjectOf, fold, onlyVersion, parseDefinition, withEngineVersions } from '#engines';
import { calculate, expectResumable, factsOf, randomWalk } from '../../support/engines.js';
import { action, fileOf, gapsOf, indexOf, on, REVIEWS, unitsOf, weightsOf } from './support.js';

const OPTIMISED = { scheme: 'yield-variance', shrinkage: '100%' };
const definitionOf = (weighting) =>
  indexOf({ ...REVIEWS, universe: { types: ['common'] }, weighting });

/** A and B pass the screen. C is a fund, and pays nothing, so no optimiser would hold it. */
function marketWith(file, { approved = file, actions = [] } = {}) {
  const symbols = ['A', 'B', 'C'];
  return factsOf({
    closes: Object.fromEntries(
      symbols.map((each, seed) => [each, randomWalk(seed, on(-260), 270)]),
    ),
    instruments: symbols.map((symbol) => ({ symbol, type: symbol === 'C' ? 'etf' : 'common' })),
    actions: [
      ...['A', 'B'].map((symbol) => action(-20, symbol, 'cash-dividend', { amount: '3' })),
      ...actions,
    ],
    files: [file],
    rulings: approved
      ? [{ type: 'approval', index: 'X', date: approved.date, ...fileSubjectOf(approved) }]
      : [],
  });
}

const run = (weighting, facts) => calculate(definitionOf(weighting), facts, on(5));
const membersOf = (days) => days.map((day) => Object.keys(unitsOf(day)).join(''));
const comingOf = (day) => weightsOf({ report: () => day.report().proForma });
const SWAP = fileOf(on(1), ['A', 'C']);

test('an approved file replaces the members until the next review takes effect', () => {
  const days = run({ scheme: 'equal' }, marketWith(SWAP));
  // The review is determined on day 2, and takes effect at the close of day 4.
  expect(membersOf(days)).toEqual(['AB', 'AB', 'AC', 'AC', 'AC', 'AB']);
  expect(comingOf(days[1])).toEqual({ A: 0.5, C: 0.5 });
  expectResumable(definitionOf({ scheme: 'equal' }), marketWith(SWAP), on(5));
});

test('one in a pro-forma period is that day’s coming basket, and leaves the review as it is', () => {
  const days = run({ scheme: 'equal' }, marketWith(fileOf(on(3), ['A', 'C'])));
  expect(membersOf(days)).toEqual(['AB', 'AB', 'AB', 'AB', 'AC', 'AB']);
  expect(comingOf(days[3])).toEqual({ A: 0.5, C: 0.5 });
});

test('the weights of a file stand, whatever the cap', () => {
  const file = fileOf(on(1), { A: '0.9', C: '0.1' });
  const days = run({ scheme: 'equal', cap: '60%' }, marketWith(file));
  expect(comingOf(days[1])).toEqual({ A: 0.9, C: 0.1 });
});

describe('under the optimiser', () => {
  test('the substitute takes the weight of the leaver, and the others keep their shares', () => {
    const days = run(OPTIMISED, marketWith(SWAP));
    const { A, B } = weightsOf(days[1]);
    expect(comingOf(days[1])).toEqual({ A, C: B });
    expect(unitsOf(days[2]).A).toBe(unitsOf(days[1]).A);
    expectResumable(definitionOf(OPTIMISED), marketWith(SWAP), on(5));
  });

  test('a member that left at the open hands on its weight of the close before', () => {
    const days = run(OPTIMISED, marketWith(SWAP, { actions: [action(1, 'B', 'delisting')] }));
    expect(comingOf(days[1]).C).toBe(weightsOf(days[0]).B);
  });

  test('an addition gets the average weight', () => {
    const days = run(OPTIMISED, marketWith(fileOf(on(1), ['A', 'B', 'C'])));
    expect(comingOf(days[1]).C).toBe(0.3333333333);
  });
});

test('a file that the committee has not approved is not used', () => {
  const days = run({ scheme: 'equal' }, marketWith(SWAP, { approved: null }));
  expect(new Set(membersOf(days))).toEqual(new Set(['AB']));
  expect(days[1].journal.warnings).toEqual([expect.stringContaining('is not used')]);
});

test('another version of an approved file waits for its own approval', () => {
  const days = run({ scheme: 'equal' }, marketWith(SWAP, { approved: fileOf(on(1), ['A']) }));
  expect(gapsOf(days[1])).toEqual([expect.stringContaining("the committee's approval")]);
});

test('version 1 makes no substitution', () => {
  const parsed = parseDefinition(definitionOf({ scheme: 'equal' }));
  const days = fold(withEngineVersions(parsed, onlyVersion(1)), marketWith(SWAP), { to: on(2) });
  expect(membersOf([...days])).toEqual(['AB', 'AB', 'AB']);
});
