import type { Parameters } from './parameters.js';

/** By path, the parameters that the others leave without effect, each with the reason. */
export function unusedParameters(given: Parameters): Record<string, string> {
  const { returnType, rebalance, weighting } = given;
  const forOptimiser = 'only the yield-variance scheme reads it';
  return {
    ...(returnType !== 'net' && { withholding: 'only a net return is taxed' }),
    ...(returnType === 'price' && { reinvest: 'a price return reinvests no regular dividend' }),
    ...(!rebalance && { determination: 'there is no rebalance schedule' }),
    ...(weighting.scheme !== 'yield-variance' && {
      'weighting.shrinkage': forOptimiser,
      'weighting.yieldGoal': forOptimiser,
    }),
  };
}
