import { type Decimal, groupBy, InputError, ONE, plural, sum, toPercent } from '#values';
import type { Weights } from './entrant.js';
import { inProportion } from './schemes.js';

/** Index Methodology §4.2: smaller weights are dropped, and the rest are scaled to 100%. */
export function applyFloor(weights: Weights, floor: Decimal | undefined): Weights {
  if (!floor) return weights;
  const kept = [...weights].filter(([, weight]) => weight.gte(floor));
  if (kept.length === 0) {
    throw new InputError(`every weight is below the floor of ${toPercent(floor)}`);
  }
  return kept.length === weights.size ? weights : inProportion(kept);
}

/** Limits each issuer, its share classes together, and spreads the excess in proportion. */
export function applyCap(weights: Weights, cap: Decimal | undefined): Weights {
  if (!cap) return weights;
  const groups = groupBy(
    weights,
    ([{ instrument, symbol }]) => instrument.details.issuer ?? symbol,
  );
  if (cap.times(groups.size).lt(1)) {
    throw new InputError(
      `a cap of ${toPercent(cap)} cannot be met by ${plural(groups.size, 'issuer')}: ` +
        `it needs at least ${ONE.div(cap).ceil().toFixed()}`,
    );
  }
  const issuers = [...groups.values()]
    .map((classes) => ({ classes, weight: sum(classes.map(([, weight]) => weight)) }))
    .sort((a, b) => b.weight.comparedTo(a.weight));

  // Spreading keeps the order of the issuers, so those capped are the first few.
  let room = ONE;
  let uncapped = ONE;
  let cappedCount = 0;
  for (const { weight } of issuers.slice(0, -1)) {
    if (weight.times(room).lte(cap.times(uncapped))) break;
    [room, uncapped] = [room.minus(cap), uncapped.minus(weight)];
    cappedCount++;
  }
  if (cappedCount === 0) return weights;
  const rest = sum(issuers.slice(cappedCount).map(({ weight }) => weight));
  const capped = new Map(weights);
  issuers.forEach(({ classes, weight: total }, rank) => {
    const [share, of] = rank < cappedCount ? [cap, total] : [room, rest];
    for (const [entrant, weight] of classes) capped.set(entrant, weight.div(of).times(share));
  });
  return capped;
}
