import type { Decimal } from '#values';
import type { Gain, Move } from '../move.js';
import type { Today } from './parameters.js';
import type { Valued } from './positions.js';

/** `adjustment` is the day's transaction costs, which are zero or less. */
export function moveOf(day: Today, valued: readonly Valued[], adjustment: Decimal): Move {
  return {
    formula: ['level = previousLevel + unitsReturn + adjustment'],
    gains: () => [
      ...valued.flatMap((each) => gainsOf(day, each)),
      { effect: 'costs', points: adjustment },
    ],
  };
}

/** The price moves at the previous exchange rate. The rest of the position's return is the rate's. */
function gainsOf(day: Today, { position, previous, unitsReturn }: Valued): Gain[] {
  if (!previous) return [];
  const instrument = day.series.instrument(position.series);
  const price = position.units.times(position.price.minus(previous.price)).times(previous.fx);
  if (position.fx.eq(previous.fx)) return [{ effect: 'price', instrument, points: unitsReturn }];
  return [
    { effect: 'price', instrument, points: price },
    { effect: 'currency', instrument, points: unitsReturn.minus(price) },
  ];
}
