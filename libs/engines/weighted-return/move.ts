import type { Instrument } from '#facts';
import type { Decimal } from '#values';
import type { Gain, Move } from '../move.js';
import { type AdjustedClose, dividendAdjustment } from './growth.js';

interface Part {
  readonly instrument: Instrument;
  /** At the previous close. */
  readonly weight: Decimal;
  readonly close: AdjustedClose;
  readonly growth: Decimal;
}

export function moveOf(previousLevel: Decimal, parts: readonly Part[]): Move {
  function gainsOf({ instrument, weight, close, growth }: Part): Gain[] {
    const value = previousLevel.times(weight);
    const total = value.times(growth.minus(1));
    if (close.exDividend.eq(close.afterSplits)) {
      return [{ effect: 'price', instrument, points: total }];
    }
    const dividends = value.times(dividendAdjustment(close));
    return [
      { effect: 'price', instrument, points: total.minus(dividends) },
      { effect: 'dividends', instrument, points: dividends },
    ];
  }
  return { formula: ['level = previousLevel × basketGrowth'], gains: () => parts.flatMap(gainsOf) };
}
