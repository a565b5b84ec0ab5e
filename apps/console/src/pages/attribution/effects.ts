import type { AttributionItem } from '../../api/client.js';

export type Effect = keyof AttributionItem['effects'];

/** In the order in which they are shown. */
export const EFFECT_TITLES: Record<Effect, string> = {
  price: 'Prices',
  currency: 'Currency',
  dividends: 'Dividends',
  hedge: 'Currency hedge',
  interest: 'Interest',
  costs: 'Costs',
  decrement: 'Decrement',
  floor: 'Floor',
  rounding: 'Rounding',
  unexplained: 'Unexplained',
};

export const EFFECTS = Object.keys(EFFECT_TITLES) as Effect[];

/** Of a percentage. A day's contributions are often below a basis point. */
export const CONTRIBUTION_PLACES = 3;
