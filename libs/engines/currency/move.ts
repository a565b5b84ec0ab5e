import type { Decimal } from '#values';
import type { Gain, Move } from '../move.js';
import type { Quote } from '../strategy/prices.js';
import type { Hedge } from './hedge.js';
import type { Today } from './parameters.js';

interface Close {
  readonly level: Decimal;
  readonly spot: Decimal;
  readonly convertedPrice: Decimal;
}

const CONVERSION = 'convertedPrice = price ÷ spot';
const UNHEDGED = [CONVERSION, 'level = previousLevel × convertedPrice ÷ previousConvertedPrice'];
const HEDGED = [
  CONVERSION,
  'unhedgedValue = levelAtReset × convertedPrice ÷ convertedPriceAtReset',
  'hedgeValue = amountSold × (1 ÷ forwardAtReset − 1 ÷ interpolatedForward)',
  'level = unhedgedValue + hedgeValue',
];

/** The price moves at the previous spot rate, and then the rate moves. */
export function moveOf(
  day: Today,
  before: Close,
  now: Close & { readonly underlying: Quote },
  hedge?: Hedge,
): Move {
  function gains(): Gain[] {
    const instrument = day.series.instrument(now.underlying.series);
    const units = hedge
      ? hedge.levelAtReset.div(hedge.convertedPriceAtReset)
      : before.level.div(before.convertedPrice);
    const atPreviousSpot = now.underlying.price.div(before.spot);
    const price = units.times(atPreviousSpot.minus(before.convertedPrice));
    const currency = units.times(now.convertedPrice.minus(atPreviousSpot));
    const held: Gain[] = [
      { effect: 'price', instrument, points: price },
      { effect: 'currency', instrument, points: currency },
    ];
    if (!hedge) return held;
    // A level is the underlying plus the forward, so the forward is worth what the underlying is not.
    const forwardBefore = before.level.minus(units.times(before.convertedPrice));
    const forwardNow = now.level.minus(units.times(now.convertedPrice));
    return [...held, { effect: 'hedge', points: forwardNow.minus(forwardBefore) }];
  }
  return { formula: hedge ? HEDGED : UNHEDGED, gains };
}
