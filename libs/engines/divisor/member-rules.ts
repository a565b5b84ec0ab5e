import type { Parameters, Scheme } from './parameters.js';

/** These leave out a name that gets no weight or has had a halt, or under `price` a spun-off child. */
const SELECTIVE_SCHEMES: readonly Scheme[] = [
  'supplied',
  'price',
  'yield-variance',
  'inverse-volatility',
];

/** A weighting counts only where it can leave a name out. Caps never do. */
export function memberRules({ rebalance, determination, universe, weighting }: Parameters) {
  const { cap: _cap, largeCap: _largeCap, groupCap: _groupCap, ...uncapped } = weighting;
  const isSelective =
    weighting.floor?.gt(0) === true || SELECTIVE_SCHEMES.includes(weighting.scheme);
  return { rebalance, determination, universe, weighting: isSelective ? uncapped : undefined };
}
