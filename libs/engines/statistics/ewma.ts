import { z } from 'zod';
import { type Decimal, ONE, sum } from '#values';
import { field } from '../definition/fields.js';
import { saved } from '../saved.js';
import { remember } from '../strategy/lags.js';
import { TRADING_DAYS_A_YEAR, volatilityOfVariance } from './series.js';

const lambda = field.fraction({ min: 0, below: 1 });
export const lambdaFields = { shortLambda: lambda, longLambda: lambda };

export interface Lambdas {
  readonly shortLambda: Decimal;
  readonly longLambda: Decimal;
}

const pair = z.object({ shortTerm: saved.decimal, longTerm: saved.decimal });
type Pair = z.output<typeof pair>;

/** Two exponentially weighted daily variances, and the latest days' volatilities, newest first. */
export const savedEwma = z.object({ variance: pair, volatilities: z.array(pair) });
export type Ewma = z.output<typeof savedEwma>;

/** Versa equation 22. */
export function ewmaOfVolatility(volatility: Decimal): Ewma {
  const variance = volatility.times(volatility).div(TRADING_DAYS_A_YEAR);
  return {
    variance: { shortTerm: variance, longTerm: variance },
    volatilities: [{ shortTerm: volatility, longTerm: volatility }],
  };
}

/** Each variance is the mean of the squared log returns, newest first, weighted λ⁰, λ¹, … */
export function ewmaOfReturns(logReturns: readonly Decimal[], lambdas: Lambdas): Ewma {
  const weightedMean = (lambda: Decimal) => {
    const terms = logReturns.map((each, age) => ({ square: each.pow(2), weight: lambda.pow(age) }));
    const total = sum(terms.map(({ square, weight }) => square.times(weight)));
    return total.div(sum(terms.map(({ weight }) => weight)));
  };
  const variance = {
    shortTerm: weightedMean(lambdas.shortLambda),
    longTerm: weightedMean(lambdas.longLambda),
  };
  return { variance, volatilities: [annualised(variance)] };
}

/** Versa equations 23 and 24: one more day. `lag` is how far back volatilities will be asked for. */
export function nextEwma(previous: Ewma, logReturn: Decimal, lambdas: Lambdas, lag: number): Ewma {
  const square = logReturn.times(logReturn);
  const decay = (variance: Decimal, lambda: Decimal) =>
    lambda.times(variance).plus(ONE.minus(lambda).times(square));
  const variance = {
    shortTerm: decay(previous.variance.shortTerm, lambdas.shortLambda),
    longTerm: decay(previous.variance.longTerm, lambdas.longLambda),
  };
  return { variance, volatilities: remember(previous.volatilities, annualised(variance), lag) };
}

/** Versa equations 25 and 26. */
function annualised({ shortTerm, longTerm }: Pair): Pair {
  return { shortTerm: volatilityOfVariance(shortTerm), longTerm: volatilityOfVariance(longTerm) };
}
