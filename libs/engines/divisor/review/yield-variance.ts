import {
  type CalendarDate,
  Decimal,
  InputError,
  LimitError,
  plural,
  required,
  sum,
  toPercent,
  ZERO,
} from '#values';
import type { Today, Weighting } from '../parameters.js';
import { YEAR_DAYS } from '../universe-parameters.js';
import { Covariance } from './covariance.js';
import type { Entrant, Weights } from './entrant.js';
import { Figures } from './figures.js';
import { optimise } from './optimiser.js';
import { totalReturns } from './returns.js';

export const MAX_OPTIMISED = 2000;

/** What a floating-point solver gives is rounded to this, and is exact from there on. */
const SOLVER_PLACES = 10;

/** Index Methodology §3: the most yield for each unit of volatility, subject to the yield goal. */
export function yieldVariance(
  day: Today,
  date: CalendarDate,
  entrants: readonly Entrant[],
  { shrinkage, yieldGoal }: Weighting,
) {
  if (entrants.length > MAX_OPTIMISED) {
    const limit = plural(MAX_OPTIMISED, 'member');
    throw new LimitError(`the optimiser takes ${limit} at most, not ${entrants.length}`);
  }
  const figures = new Figures(day, date);
  const days = day.calendar.businessDays(day.calendar.shift(date, -YEAR_DAYS), date);
  const yields = entrants.map(({ instrument }) => figures.yield(instrument));
  refuseUnreachable(yields, yieldGoal);
  const problem = {
    returns: entrants.map(({ instrument }) => totalReturns(day, instrument, days)),
    yields: yields.map((each) => each.toNumber()),
    shrinkage: shrinkage.toNumber(),
    yieldGoal: yieldGoal?.toNumber(),
  };
  const covariance = new Covariance(problem.returns, problem.shrinkage);
  const solved = day.solve(problem, () => {
    const { weights, isGoalBinding } = optimise(covariance, problem.yields, problem.yieldGoal);
    return { weights: weights.map((weight) => weight.toFixed(SOLVER_PLACES)), isGoalBinding };
  });
  const optimal = solved.weights.map((text) => new Decimal(text));

  const portfolio = (weights: readonly Decimal[]) => {
    const variance = covariance.varianceOf(weights.map((weight) => weight.toNumber()));
    return {
      yield: sum(weights.map((weight, at) => weight.times(required(yields[at], 'a yield')))),
      volatility: new Decimal(Math.sqrt(variance * YEAR_DAYS).toFixed(SOLVER_PLACES)),
    };
  };
  return {
    sizes: entrants.map((entrant, at) => [entrant, required(optimal[at], 'a weight')] as const),
    describe: (final: Weights) => ({
      optimised: { ...portfolio(optimal), isGoalBinding: solved.isGoalBinding },
      portfolio: portfolio(entrants.map((entrant) => final.get(entrant) ?? ZERO)),
    }),
  };
}

function refuseUnreachable(yields: readonly Decimal[], goal: Decimal | undefined): void {
  const highest = Decimal.max(...yields);
  if (highest.lte(0)) {
    throw new InputError('no member has paid a regular dividend in 12 months. Load the dividends.');
  }
  if (goal?.gt(highest)) {
    throw new InputError(
      `the yield goal of ${toPercent(goal)} cannot be reached: ` +
        `the highest yield of a member is ${toPercent(highest)}. Lower the goal, or widen the universe.`,
    );
  }
}
