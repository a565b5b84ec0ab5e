import {
  type CalendarDate,
  type Decimal,
  groupBy,
  InputError,
  ONE,
  plural,
  required,
  sum,
  toPercent,
} from '#values';
import { MissingDataError } from '../../errors.js';
import type { Today, Weighting } from '../parameters.js';
import { attributeOn, comparable } from './attributes.js';
import { capIssuers } from './caps.js';
import type { Entrant, Weights } from './entrant.js';
import { inProportion } from './schemes.js';

type ShareClasses = readonly (readonly [Entrant, Decimal])[];

/** Index Methodology §4.2: smaller weights are dropped, and the rest are scaled to 100%. */
export function applyFloor(weights: Weights, floor: Decimal | undefined): Weights {
  if (!floor) return weights;
  const kept = [...weights].filter(([, weight]) => weight.gte(floor));
  if (kept.length === 0) {
    throw new InputError(
      `every weight is below the floor of ${toPercent(floor)}. Lower the floor.`,
    );
  }
  return kept.length === weights.size ? weights : inProportion(kept);
}

/** Limits each issuer, its share classes together, and spreads the excess in proportion. */
export function applyCaps(
  day: Today,
  date: CalendarDate,
  weights: Weights,
  weighting: Weighting,
): Weights {
  const { cap, largeCap, groupCap } = weighting;
  if (!cap && !largeCap && !groupCap) return weights;
  const byIssuer = groupBy(
    weights,
    ([{ instrument, symbol }]) => attributeOn(day, instrument, 'issuer', date) ?? symbol,
  );
  if (cap && !largeCap && !groupCap) return applyCap(weights, byIssuer, cap);
  const issuers = [...byIssuer].map(([name, classes]) => ({
    name,
    classes,
    group: groupCap && groupOf(day, date, name, classes, groupCap.by),
    weight: sum(classes.map(([, weight]) => weight)),
  }));
  const limited = capIssuers(issuers, weighting);
  const capped = new Map(weights);
  for (const issuer of issuers) {
    const share = required(limited.get(issuer), "an issuer's weight");
    for (const [entrant, weight] of issuer.classes)
      capped.set(entrant, weight.div(issuer.weight).times(share));
  }
  return capped;
}

function groupOf(
  day: Today,
  date: CalendarDate,
  issuer: string,
  classes: ShareClasses,
  by: string,
): string {
  const groups = classes.map(([{ instrument, symbol }]) => {
    const group = attributeOn(day, instrument, by, date);
    if (group !== undefined) return { symbol, group, key: comparable(by, group) };
    throw new MissingDataError(
      `${symbol} has no ${by} on or before ${date}, which the group cap needs. Load it as an attribute.`,
    );
  });
  const { key } = required(groups[0], 'a share class');
  if (groups.every((each) => each.key === key)) return key;
  const listed = groups.map(({ symbol, group }) => `${symbol} has ${group}`).join(', ');
  throw new InputError(
    `the share classes of ${issuer} differ in their ${by} on ${date}: ${listed}. Give them the same.`,
  );
}

/** One cap alone. It gives the weights of `capIssuers`, rounded as published levels have them. */
function applyCap(
  weights: Weights,
  groups: ReadonlyMap<string, ShareClasses>,
  cap: Decimal,
): Weights {
  if (cap.times(groups.size).lt(1)) {
    throw new InputError(
      `a cap of ${toPercent(cap)} cannot be met by ${plural(groups.size, 'issuer')}: ` +
        `it needs at least ${ONE.div(cap).ceil().toFixed()}. Raise the cap, or select more members.`,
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
