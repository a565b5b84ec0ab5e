import type { z } from 'zod';
import type { Decimal } from '#values';
import type { Move } from '../move.js';
import type { savedAllocation } from './allocation.js';
import { type Asset, ASSETS, type Today } from './parameters.js';

const FORMULA = [
  `weightedReturn = ${ASSETS.map((asset) => `${asset}Weight × ${asset}Return`).join(' + ')}`,
  'level = previousLevel × (1 + exposure × weightedReturn)',
];

/** `applied` is the allocation that met the day's returns. */
export function moveOf(
  day: Today,
  previousLevel: Decimal,
  applied: z.output<typeof savedAllocation>,
  returns: Record<Asset, Decimal>,
): Move {
  const values: Record<string, Decimal> = { exposure: applied.exposure };
  for (const asset of ASSETS) {
    values[`${asset}Weight`] = applied[asset].weight;
    values[`${asset}Return`] = returns[asset];
  }
  const invested = previousLevel.times(applied.exposure);
  return {
    formula: FORMULA,
    values,
    gains: () =>
      ASSETS.map((asset) => ({
        effect: 'price',
        instrument: day.series.instrument(day.parameters[asset]),
        points: invested.times(applied[asset].weight).times(returns[asset]),
      })),
  };
}
