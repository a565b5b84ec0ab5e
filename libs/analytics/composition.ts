import type { Facts } from '#facts';
import { type CalendarDate, compareText, Decimal, toText } from '#values';
import { type Classified, classify, type Grouping, totalsBy } from './classification.js';

export const LARGEST_HOLDINGS = 10;

export interface Share {
  readonly name: string;
  readonly weight: string;
}

export interface Composition {
  readonly holdingCount: number;
  /** By the size of the weight, so that a large short position is among them. */
  readonly largest: readonly (Classified & { readonly weight: string })[];
  /** The largest first. Empty if no holding is classified. */
  readonly sectors: readonly Share[];
  readonly countries: readonly Share[];
}

/** What an index holds on a day. A holding with no weight is not held. */
export function compositionOf(
  holdings: readonly { readonly symbol: string; readonly weight: string }[],
  facts: Facts,
  date: CalendarDate,
): Composition {
  const held = holdings
    .map(({ symbol, weight }) => ({ symbol, weight, size: new Decimal(weight).abs() }))
    .filter(({ size }) => !size.isZero())
    .sort((a, b) => b.size.comparedTo(a.size) || compareText(a.symbol, b.symbol))
    .map(({ symbol, weight }) => ({
      ...classify(facts, facts.instrument(symbol, date), date),
      weight,
    }));
  function splitBy(grouping: Grouping): Share[] {
    if (held.every((holding) => holding[grouping] === undefined)) return [];
    const totals = totalsBy(
      held,
      (holding) => holding[grouping],
      ({ weight }) => weight,
    );
    return totals.map(({ name, total }) => ({ name, weight: toText(total) }));
  }
  return {
    holdingCount: held.length,
    largest: held.slice(0, LARGEST_HOLDINGS),
    sectors: splitBy('sector'),
    countries: splitBy('country'),
  };
}
