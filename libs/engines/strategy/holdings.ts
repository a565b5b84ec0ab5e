import { type Decimal, groupBy, ONE, required, sum, ZERO } from '#values';
import type { Day } from '../day/day.js';
import type { Rebalancing } from '../engine.js';
import type { Holding, HoldingChange } from '../report.js';
import type { Quote } from './prices.js';

export const MAX_CONSTITUENTS = 200;

/** An exposure worked back from units drops its last digits, so that 150% does not read 149.99…%. */
const EXPOSURE_DIGITS = 28;

export const DAILY: Rebalancing = { schedule: { every: 'day' }, files: 'none' };
export const NEVER: Rebalancing = { schedule: undefined, files: 'none' };

interface Position extends Quote {
  readonly units: Decimal;
  readonly currency?: string;
  readonly fx?: Decimal;
}

/** One holding for each series, even if several constituents name it. */
export function holdingsOfUnits(level: Decimal, positions: readonly Position[]): Holding[] {
  return [...groupBy(positions, ({ series }) => series)].map(([symbol, group]) => {
    const { price, carriedFrom, currency, fx } = required(group[0], 'a position');
    const value = sum(group.map((each) => each.units.times(each.price).times(each.fx ?? ONE)));
    const weight = level.isZero() ? ZERO : value.div(level).toSignificantDigits(EXPOSURE_DIGITS);
    const units = sum(group.map((each) => each.units));
    return { symbol, price, carriedFrom, ...(currency && fx && { currency, fx }), units, weight };
  });
}

export function holdingsOfWeights(
  level: Decimal,
  parts: readonly (Quote & { readonly weight: Decimal })[],
): Holding[] {
  const positions = parts.map((each) => ({
    ...each,
    units: level.times(each.weight).div(each.price),
  }));
  return holdingsOfUnits(level, positions);
}

/** The day's trades. Of an engine that keeps weights, `before` may leave out the units. */
export function holdingChanges(
  day: Day<unknown>,
  before: readonly { readonly series: string; readonly units?: Decimal }[],
  after: readonly Holding[],
): HoldingChange[] {
  const held = groupBy(before, ({ series }) => series);
  const isUnchanged = ({ symbol, units }: Pick<Holding, 'symbol' | 'units'>) => {
    const earlier = held.get(symbol)?.flatMap((each) => each.units ?? []) ?? [];
    return earlier.length > 0 && sum(earlier).eq(units);
  };
  const staying = new Set(after.map(({ symbol }) => symbol));
  const leaving = [...held.keys()]
    .filter((series) => !staying.has(series))
    .map((symbol) => ({ symbol, units: ZERO, weight: ZERO }));
  const cause = `rebalance of ${day.date}`;
  return [...leaving, ...after]
    .filter((holding) => !isUnchanged(holding))
    .map(({ symbol, units, weight }) => ({ kind: 'holding', cause, symbol, units, weight }));
}

/**
 * Pairs each constituent with what was held of it, across any change of the list. If a series is
 * named twice, they pair in order. `dropped` is what was held and is no longer named.
 */
export function matchBySeries<Now extends { series: string }, Before extends { series: string }>(
  constituents: readonly Now[],
  held: readonly Before[],
): { pairs: (readonly [Now, Before | undefined])[]; dropped: Before[] } {
  const unmatched = groupBy(held, ({ series }) => series);
  const pairs = constituents.map((each) => [each, unmatched.get(each.series)?.shift()] as const);
  return { pairs, dropped: [...unmatched.values()].flat() };
}
