import { createRequire } from 'node:module';
import type NormalCdf from '@stdlib/stats-base-dists-normal-cdf';
import { lazy } from '#values';

/** Its many small modules are slow to load, and no other engine needs them. */
const loadNormalCdf = lazy(
  () => createRequire(import.meta.url)('@stdlib/stats-base-dists-normal-cdf') as typeof NormalCdf,
);

/** 2,000% a year. A quote that implies more has no solution. */
export const MAX_IMPLIED_VOLATILITY = 20;
/** Enough to narrow the bracket to 2e-17, below the precision of a float. */
const HALVINGS = 60;

export interface BlackOption {
  readonly right: 'call' | 'put';
  readonly forward: number;
  readonly strike: number;
  readonly years: number;
  /** What the undiscounted premium is multiplied by. */
  readonly factor: number;
}

/** `factor × CP × [F N(CP d1) − K N(CP d2)]` */
export function premium(option: BlackOption, volatility: number): number {
  const { right, forward, strike, years, factor } = option;
  const sign = right === 'call' ? 1 : -1;
  const deviation = volatility * Math.sqrt(years);
  if (deviation === 0) return factor * Math.max(0, sign * (forward - strike));
  const d1 = Math.log(forward / strike) / deviation + deviation / 2;
  const d2 = d1 - deviation;
  const normalCdf = loadNormalCdf();
  const n1 = normalCdf(sign * d1, 0, 1);
  const n2 = normalCdf(sign * d2, 0, 1);
  return factor * sign * (forward * n1 - strike * n2);
}

/** The premium rises with the volatility, so bisection finds the one solution and cannot diverge. */
export function volatilityAt(option: BlackOption, price: number): number | undefined {
  let low = 0;
  let high = MAX_IMPLIED_VOLATILITY;
  if (!(premium(option, low) < price && price < premium(option, high))) return undefined;
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (premium(option, middle) < price) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
