import { Decimal, required } from '#values';
import { type Ewma, ewmaOfReturns, type Lambdas, nextEwma } from '../statistics/ewma.js';
import { logReturns, volatilityOfVariance } from '../statistics/series.js';
import { lagged } from '../strategy/lags.js';
import type { Today } from './parameters.js';

/** The variances start `lag` days before the first day, and are brought up to it. */
export function seedEwma(day: Today, lambdas: Lambdas): Ewma {
  const { underlying, lag, seedWindow } = day.parameters;
  const moves = logReturns(day, underlying);
  const window = Array.from({ length: seedWindow }, (_, age) => moves.on(day.ago(lag + age)));
  let ewma = ewmaOfReturns(window, lambdas);
  for (let age = lag - 1; age >= 0; age--) {
    ewma = nextEwma(ewma, moves.on(day.ago(age)), lambdas, lag);
  }
  return ewma;
}

/** `volatility(t − lag)`: the largest of the windows', or else of the two moving averages'. */
export function laggedVolatility(day: Today, ewma: Ewma | undefined) {
  const { underlying, windows, lag } = day.parameters;
  if (!windows) {
    const { shortTerm, longTerm } = lagged(required(ewma, 'variances').volatilities, lag);
    return {
      shortTermVolatility: shortTerm,
      longTermVolatility: longTerm,
      volatility: Decimal.max(shortTerm, longTerm),
    };
  }
  const moves = logReturns(day, underlying);
  const measured = windows.map((days) => ({
    days,
    volatility: volatilityOfVariance(moves.meanSquare(day.ago(lag), days)),
  }));
  return {
    windows: measured,
    volatility: Decimal.max(...measured.map(({ volatility }) => volatility)),
  };
}
