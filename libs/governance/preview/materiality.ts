import { isDeepStrictEqual } from 'node:util';
import { bpsBetween } from '#restatement';
import { Decimal, decimal } from '#values';
import type { BeforeAndAfter, IndexImpact, Preview } from './preview.js';

// A projection moves a little with each day's prices. It has changed materially when it has moved by
// more than both a floor and a share of what the committee was shown.
const MATERIAL_SHARE = new Decimal('0.2');
const MATERIAL_BPS = new Decimal(1);
const MATERIAL_WEIGHT = new Decimal('0.02');

/** How `now` differs from the preview that votes were cast on, if enough to need new votes. */
export function materialChange(shown: Preview, now: Preview): string | undefined {
  if (!isDeepStrictEqual(shown.effects, now.effects)) return 'what it would record has changed';
  for (const impact of now.indices) {
    const earlier = shown.indices.find(({ index }) => index === impact.index);
    // Other holders of a security have their own committees to judge for them.
    if (!earlier || impact.role === 'holder') continue;
    const change = restatedChange(earlier, impact) ?? projectedChange(earlier, impact);
    if (change) return `for ${impact.index}, ${change}`;
  }
  return undefined;
}

/** The new levels of published days are exact, so any other digit is another decision. */
function restatedChange(shown: IndexImpact, now: IndexImpact): string | undefined {
  const published = shown.levels.filter(({ isPublished }) => isPublished);
  const earlier = new Map(published.map((day) => [day.date, day]));
  for (const { date, before, after } of now.levels) {
    const was = earlier.get(date);
    if (!was || was.after === after || (was.before === was.after && before === after)) continue;
    return `the level of ${date} would now be ${after ?? 'none'}, not ${was.after ?? 'none'}`;
  }
  return undefined;
}

/** Only the days that were shown are compared: a later one just carries the same decision on. */
function projectedChange(shown: IndexImpact, now: IndexImpact): string | undefined {
  const earlier = new Map(shown.levels.map((day) => [day.date, day.impactBps]));
  for (const { date, impactBps } of now.levels) {
    const was = earlier.get(date) ?? null;
    if (!hasMoved(was, impactBps, MATERIAL_BPS)) continue;
    return `the impact on ${date} is now ${impactBps ?? ''} bp, not ${was ?? ''} bp`;
  }
  if (shown.date !== now.date) return undefined;
  const [was, is] = [shown, now].map(({ divisor }) => bpsBetween(divisor.before, divisor.after));
  if (hasMoved(was ?? null, is ?? null, MATERIAL_BPS)) {
    return `the divisor would now move by ${is ?? ''} bp, not ${was ?? ''} bp`;
  }
  const shownShifts = shiftsOf(shown);
  const shifts = shiftsOf(now);
  const symbol = [...shownShifts.keys(), ...shifts.keys()].find((each) =>
    hasMoved(shownShifts.get(each) ?? '0', shifts.get(each) ?? '0', MATERIAL_WEIGHT),
  );
  return symbol && `the weight of ${symbol} would change by another amount`;
}

function shiftsOf({ weights }: IndexImpact): Map<string, string> {
  const shift = ({ before, after }: BeforeAndAfter) => decimal(after ?? 0).minus(before ?? 0);
  return new Map(weights.map((weight) => [weight.symbol, shift(weight).toFixed()]));
}

function hasMoved(shown: string | null, now: string | null, floor: Decimal): boolean {
  if (shown === null || now === null) return false;
  const allowed = Decimal.max(floor, decimal(shown).abs().times(MATERIAL_SHARE));
  return decimal(now).minus(shown).abs().gt(allowed);
}
