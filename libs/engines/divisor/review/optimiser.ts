import quadprog from 'quadprog';
import { InputError } from '#values';
import { type Covariance, dot } from './covariance.js';

/** How many members the solver is first given. Few of hundreds end up with a weight. */
const FIRST_SET_SIZE = 32;
/** A member is left out unless it would lower the scaled variance at more than this rate. */
const TOLERANCE = 1e-12;

/** Σ coefficient × weight ≥ bound. */
interface Constraint {
  readonly coefficients: readonly number[];
  readonly bound: number;
}

/** Long-only weights with the most yield per volatility, or the least variance that meets the goal. */
export function optimise(
  covariance: Covariance,
  yields: readonly number[],
  goal: number | undefined,
): { weights: number[]; isGoalBinding: boolean } {
  const highest = Math.max(...yields);
  const scores = yields.map((each, at) => each / Math.sqrt(covariance.at(at, at)));
  const best = yields.map((_, at) => at).sort((a, b) => (scores[b] ?? 0) - (scores[a] ?? 0));
  // With the highest yield in it, the first set can meet any goal that all the members can.
  const first = [...new Set([yields.indexOf(highest), ...best.slice(0, FIRST_SET_SIZE)])];
  const solve = (...constraints: Constraint[]) => leastVariance(covariance, constraints, first);

  // The ratio ignores scale, so its maximum is the least variance at any one amount of yield.
  const weights = solve({ coefficients: yields.map((each) => each / highest), bound: 1 });
  if (goal === undefined || dot(weights, yields) >= goal) return { weights, isGoalBinding: false };
  if (goal >= highest) {
    const tied = yields.flatMap((each, at) => (each === highest ? [at] : []));
    const budget = { coefficients: yields.map(() => 1), bound: 1 };
    return {
      weights: normalised(solveFor(covariance, [budget], tied).weights),
      isGoalBinding: true,
    };
  }
  return {
    weights: solve(
      { coefficients: yields.map(() => 1), bound: 1 },
      { coefficients: yields.map((each) => (each - goal) / highest), bound: 0 },
    ),
    isGoalBinding: true,
  };
}

/**
 * Solves for a few members, adds those that the multipliers show would help, and repeats. When none
 * would, the optimality conditions hold for all members, at a small part of one large solve's cost.
 */
function leastVariance(
  covariance: Covariance,
  constraints: readonly Constraint[],
  first: readonly number[],
): number[] {
  for (const members = new Set(first); ;) {
    const { weights, multipliers } = solveFor(covariance, constraints, [...members]);
    const helpful = covariance
      .times(weights)
      .map((risk, at) => {
        const worth = dot(
          multipliers,
          constraints.map(({ coefficients }) => coefficients[at] ?? NaN),
        );
        return { at, gain: worth - risk / covariance.meanVariance };
      })
      .filter(({ at, gain }) => gain > TOLERANCE && !members.has(at))
      .sort((a, b) => b.gain - a.gain);
    if (helpful.length === 0) return normalised(weights);
    for (const { at } of helpful.slice(0, members.size)) members.add(at);
  }
}

/** One quadratic programme, in which all but `members` have no weight. */
function solveFor(
  covariance: Covariance,
  constraints: readonly Constraint[],
  members: readonly number[],
) {
  const fromOne = (values: readonly number[]) => [0, ...values];
  const scaled = (row: number, column: number) =>
    covariance.at(row, column) / covariance.meanVariance;
  const longOnly = (row: number) => members.map((column) => (row === column ? 1 : 0));
  const zeros = members.map(() => 0);
  const { message, solution, Lagrangian } = quadprog.solveQP(
    [[], ...members.map((row) => fromOne(members.map((column) => scaled(row, column))))],
    fromOne(zeros),
    [
      [],
      ...members.map((row) =>
        fromOne([
          ...constraints.map(({ coefficients }) => coefficients[row] ?? NaN),
          ...longOnly(row),
        ]),
      ),
    ],
    fromOne([...constraints.map(({ bound }) => bound), ...zeros]),
  );
  if (message || !solution || !Lagrangian || !solution.every(Number.isFinite)) {
    throw new InputError(`the optimiser found no weights (${message}). Try a higher shrinkage.`);
  }
  const weights = new Array<number>(constraints[0]?.coefficients.length ?? 0).fill(0);
  members.forEach((at, rank) => (weights[at] = Math.max(0, solution[rank + 1] ?? NaN)));
  return { weights, multipliers: Lagrangian.slice(1, constraints.length + 1) };
}

function normalised(weights: readonly number[]): number[] {
  const total = weights.reduce((sum, each) => sum + each, 0);
  return weights.map((each) => each / total);
}
