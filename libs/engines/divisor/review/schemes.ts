import {
  type CalendarDate,
  type Decimal,
  InputError,
  ONE,
  required,
  scaledToDecimal,
  sum,
} from '#values';
import { MissingDataError } from '../../errors.js';
import type { Terms } from '../../report.js';
import type { Today, Weighting } from '../parameters.js';
import type { Entrant, Weights } from './entrant.js';
import { yieldVariance } from './yield-variance.js';

export interface Weighed {
  readonly weights: Weights;
  /** What the scheme has to say of the weights that are left after the floor and the cap. */
  readonly describe?: (final: Weights) => Terms;
}

/** Index Methodology §3. */
export function weigh(
  day: Today,
  date: CalendarDate,
  entrants: readonly Entrant[],
  weighting: Weighting,
): Weighed {
  const by = (sizeOf: (entrant: Entrant) => Decimal) => ({
    weights: inProportion(entrants.map((entrant) => [entrant, sizeOf(entrant)])),
  });
  switch (weighting.scheme) {
    case 'equal': {
      const weight = ONE.div(entrants.length);
      return { weights: new Map(entrants.map((entrant) => [entrant, weight])) };
    }
    case 'supplied':
      return by(({ supplied }) => required(supplied, 'a supplied weight'));
    case 'price':
      return by(({ price, fx }) => scaledToDecimal(price).times(fx));
    case 'market-cap':
      return by((entrant) => floatMarketCap(entrant, date));
    case 'yield-variance': {
      const { sizes, describe } = yieldVariance(day, date, entrants, weighting);
      return { weights: inProportion(sizes), describe };
    }
  }
}

export function inProportion(sizes: readonly (readonly [Entrant, Decimal])[]): Weights {
  const sized = sizes.filter(([, size]) => !size.isZero());
  if (sized.length === 0) throw new InputError('no member has a weight above zero');
  const total = sum(sized.map(([, size]) => size));
  return new Map(sized.map(([entrant, size]) => [entrant, size.div(total)]));
}

function floatMarketCap({ symbol, price, fx, tos, iwf = ONE }: Entrant, date: CalendarDate) {
  if (tos) return scaledToDecimal(price).times(tos).times(iwf).times(fx);
  throw new MissingDataError(
    `${symbol} has no shares on or before ${date}. Load its shares outstanding.`,
  );
}
