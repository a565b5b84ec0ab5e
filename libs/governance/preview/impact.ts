import { bpsBetween } from '#restatement';
import { compareText, decimal, toText } from '#values';
import type { Projection } from './projections.js';
import type { IndexImpact, LevelImpact } from './preview.js';

const WEIGHT_PLACES = 10;

export function impactOf(
  before: Projection,
  after: Projection,
): Omit<IndexImpact, 'index' | 'role' | 'committee'> {
  const levels = keysOf(before.levels, after.levels).map((date): LevelImpact => {
    const was = before.levels.get(date);
    const is = after.levels.get(date);
    const pair = { before: was?.level ?? null, after: is?.level ?? null };
    return {
      date,
      ...pair,
      impactBps: bpsBetween(pair.before, pair.after),
      isPublished: date <= before.lastPublished,
      isCarried: (is ?? was)?.carried ?? false,
    };
  });
  const impacts = levels.flatMap(({ impactBps }) => impactBps ?? []);
  return {
    levels,
    maxImpactBps: impacts.sort((a, b) => decimal(b).abs().cmp(decimal(a).abs()))[0] ?? null,
    date: after.date,
    weights: keysOf(before.close?.weights, after.close?.weights).map((symbol) => ({
      symbol,
      before: weightOf(before, symbol),
      after: weightOf(after, symbol),
    })),
    divisor: { before: before.close?.divisor ?? null, after: after.close?.divisor ?? null },
    waitsFor: [...after.waitsFor.values()],
    problems: { before: before.problem ?? null, after: after.problem ?? null },
  };
}

export function isUntouched({ levels, weights, divisor, problems }: IndexImpact): boolean {
  return [...levels, ...weights, divisor, problems].every(({ before, after }) => before === after);
}

function weightOf({ close }: Projection, symbol: string): string | null {
  if (!close) return null;
  return toText(decimal(close.weights.get(symbol) ?? 0).toDecimalPlaces(WEIGHT_PLACES));
}

function keysOf<Key extends string>(...maps: (ReadonlyMap<Key, unknown> | undefined)[]): Key[] {
  return [...new Set(maps.flatMap((map) => [...(map?.keys() ?? [])]))].sort(compareText);
}
