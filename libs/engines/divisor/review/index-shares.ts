import {
  type CalendarDate,
  type Decimal,
  entryOf,
  ONE,
  required,
  type Scaled,
  scaledFromDecimal,
  scaledProduct,
  scaledQuotient,
  scaledToDecimal,
  sum,
  toText,
} from '#values';
import type { Member } from '../basket.js';
import { STARTING_DIVISOR } from '../divisor.js';
import type { Scheme, Today } from '../parameters.js';
import { type Valuation, value } from '../valuation.js';
import type { Entrant, Weights } from './entrant.js';

/** How weights become index shares. */
export interface Sizing {
  readonly unitsOf: (entrant: Entrant, weight: Decimal) => Scaled;
  readonly awfScale?: Decimal | undefined;
}

/** `notional` is what a basket of mere weights is made worth, unless its members' own value will do. */
export function sizingOf(
  day: Today,
  scheme: Scheme,
  { uncapped, weights }: { readonly uncapped: Weights; readonly weights: Weights },
  notional: Decimal,
): Sizing {
  if (scheme === 'price') return { unitsOf: () => scaledFromDecimal(ONE) };
  if (scheme === 'market-cap') return byCapping(uncapped);
  // Version 1 left the size of the basket in AWF.
  if (day.engineVersion < 2) return byWorth(notional);
  // Terminology: AWF = CW / W, which holds of a basket that is worth its members' free float.
  const freeFloat = sum([...weights.keys()].flatMap((entrant) => freeFloatOf(entrant) ?? []));
  if (freeFloat.isZero()) return byWorth(notional);
  if (freeFloat.gte(day.index.baseValue.times(STARTING_DIVISOR))) return byWorth(freeFloat);
  // So small a basket would have a divisor whose rounding shows in the level.
  return { ...byWorth(notional), awfScale: notional.div(freeFloat) };
}

function freeFloatOf({ price, fx, tos, iwf = ONE }: Entrant): Decimal | undefined {
  return tos?.times(iwf).times(scaledToDecimal(price)).times(fx);
}

function byCapping(uncapped: Weights): Sizing {
  return {
    unitsOf(entrant, weight) {
      // Terminology: AWF = CW / W.
      const awf = weight.div(required(uncapped.get(entrant), 'an uncapped weight'));
      const { tos, iwf = ONE } = entrant;
      return scaledFromDecimal(required(tos, 'a share count').times(iwf).times(awf));
    },
  };
}

export function byWorth(notional: Decimal): Sizing {
  // Members share their rates, and under equal weights their worth, so each is converted once.
  const worths = new Map<Decimal, Scaled>();
  const rates = new Map<Decimal, Scaled>();
  return {
    unitsOf({ price, fx }, weight) {
      const worth = entryOf(worths, weight, () => scaledFromDecimal(notional.times(weight)));
      const rate = entryOf(rates, fx, () => scaledFromDecimal(fx));
      return scaledQuotient(worth, scaledProduct(price, rate));
    },
  };
}

/** The new basket, at the closes of `date`. */
export function fixShares(
  day: Today,
  date: CalendarDate,
  weights: Weights,
  { unitsOf, awfScale }: Sizing,
): Valuation {
  const members: Member[] = [];
  const prices: Scaled[] = [];
  const carriedFrom = new Map<number, CalendarDate>();
  weights.forEach((weight, entrant) => {
    const { symbol, tos, iwf } = entrant;
    if (entrant.carriedFrom) carriedFrom.set(members.length, entrant.carriedFrom);
    // With no float there is no TOS × IWF of which the index shares could be a multiple.
    const hasFactors = tos && iwf?.gt(0);
    members.push({
      symbol,
      namedOn: date,
      units: unitsOf(entrant, weight),
      tos: hasFactors ? toText(tos) : undefined,
      iwf: hasFactors ? iwf?.toFixed() : undefined,
    });
    prices.push(entrant.price);
  });
  const { scheme } = day.parametersOn(date).weighting;
  const basket = { scheme, determination: date, members, awfScale };
  return value(day, date, { basket, prices, carriedFrom });
}
