import { compareText, Decimal, groupBy, InputError, ONE, plural, sum, toPercent } from '#values';
import type { Weighting } from '../parameters.js';

/** An issuer with all its share classes. */
export interface Issuer {
  readonly name: string;
  readonly group: string | undefined;
  /** Before the caps. */
  readonly weight: Decimal;
}

type Limits = ReadonlyMap<Issuer, Decimal>;
type Caps = Pick<Weighting, 'cap' | 'largeCap' | 'groupCap'>;

/** A weight that equals a limit on paper may miss it in the last of the 34 digits. */
const ROUNDING = new Decimal('1e-28');

/**
 * Each issuer's weight under `cap`, `groupCap` and `largeCap`. The last is the 10/40 rule: only the
 * `n` largest issuers may pass `above`, and `n` is the largest number that keeps them within `total`.
 */
export function capIssuers(issuers: readonly Issuer[], caps: Caps): Limits {
  const { cap = ONE, largeCap } = caps;
  const bySize = issuers.toSorted(
    (a, b) => b.weight.comparedTo(a.weight) || compareText(a.name, b.name),
  );
  for (let largeCount = bySize.length; ;) {
    const limitAt = (at: number) => (largeCap && at >= largeCount ? largeCap.above : cap);
    const own = new Map(bySize.map((issuer, at) => [issuer, limitAt(at)]));
    const limits = withinGroups(own, caps.groupCap?.cap);
    const room = sum([...limits.values()]);
    if (room.plus(ROUNDING).lt(1)) throw unmet(issuers, caps, room);
    const weights = spread(limits, ONE);
    if (!largeCap) return weights;
    const threshold = largeCap.above.plus(ROUNDING);
    const large = [...weights.values()].filter((weight) => weight.gt(threshold));
    if (sum(large).minus(ROUNDING).lte(largeCap.total)) return weights;
    // Any number that leaves the last of these among the largest would give the same weights.
    largeCount = bySize.findLastIndex((issuer) => weights.get(issuer)?.gt(threshold));
  }
}

/** An issuer of a group that could pass its cap is limited to what it has when the group is full. */
function withinGroups(limits: Limits, groupCap: Decimal | undefined): Limits {
  if (!groupCap) return limits;
  const groups = [...groupBy(limits, ([{ group }]) => group).values()];
  return new Map(
    groups.flatMap((members) => {
      const canPass = sum(members.map(([, limit]) => limit)).gt(groupCap);
      return canPass ? [...spread(new Map(members), groupCap)] : members;
    }),
  );
}

/** The smaller of each limit and `k` × the uncapped weight, with the `k` that gives this total. */
function spread(limits: Limits, total: Decimal): Limits {
  const inOrder = [...limits]
    .map(([issuer, limit]) => ({ issuer, limit, reachedAt: limit.div(issuer.weight) }))
    .sort((a, b) => a.reachedAt.comparedTo(b.reachedAt));
  const weights = new Map<Issuer, Decimal>();
  let room = total;
  let uncapped = sum(inOrder.map(({ issuer }) => issuer.weight));
  for (const { issuer, limit, reachedAt } of inOrder) {
    if (room.lte(reachedAt.times(uncapped))) break;
    weights.set(issuer, limit);
    room = room.minus(limit);
    uncapped = uncapped.minus(issuer.weight);
  }
  const rest = inOrder.slice(weights.size).map(({ issuer }) => issuer);
  const k = rest.length > 0 ? room.div(sum(rest.map(({ weight }) => weight))) : ONE;
  for (const issuer of rest) weights.set(issuer, issuer.weight.times(k));
  return weights;
}

function unmet(issuers: readonly Issuer[], { cap, largeCap, groupCap }: Caps, room: Decimal) {
  const rules = [
    cap && `${toPercent(cap)} for an issuer`,
    largeCap && `${toPercent(largeCap.total)} for all issuers above ${toPercent(largeCap.above)}`,
    groupCap && `${toPercent(groupCap.cap)} for each ${groupCap.by}`,
  ];
  const groups = groupCap
    ? ` in ${plural(new Set(issuers.map(({ group }) => group)).size, 'group')}`
    : '';
  return new InputError(
    `the caps (${rules.filter(Boolean).join(', ')}) cannot be met: ` +
      `${plural(issuers.length, 'issuer')}${groups} can hold only ${toPercent(room.toDecimalPlaces(6, Decimal.ROUND_DOWN))}. ` +
      'Raise a cap, or select more members.',
  );
}
