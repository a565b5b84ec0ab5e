import type { RebalanceFile } from '#facts';
import {
  type CalendarDate,
  type Decimal,
  entryOf,
  InputError,
  LimitError,
  ONE,
  plural,
  required,
  type Scaled,
  scaledFromDecimal,
  scaledProduct,
  scaledQuotient,
  toText,
} from '#values';
import { MissingDataError } from '../../errors.js';
import type { Terms } from '../../report.js';
import type { Member } from '../basket.js';
import type { Scheme, Today } from '../parameters.js';
import { priceOf, type Valuation, value } from '../valuation.js';
import type { Entrant, Weights } from './entrant.js';
import { applyCap, applyFloor } from './floor-and-cap.js';
import { membersOfFile } from './members.js';
import { weigh } from './schemes.js';
import { floatOn, sharesOn } from './shares.js';
import { screen } from './universe.js';

export const MAX_CONSTITUENTS = 20_000;

export interface Review {
  /** The new basket at the determination day's closes. */
  readonly valuation: Valuation;
  terms(): Terms;
}

/** Selects, weights, floors and caps, and fixes the index shares at the closes of `date`. */
export function determine(
  day: Today,
  date: CalendarDate,
  file: RebalanceFile | undefined,
  notional: Decimal,
): Review {
  const { weighting } = day.parametersOn(date);
  const { scheme } = weighting;
  const { chosen, terms } = select(day, date, file);
  if (chosen.length === 0) throw new InputError(`the review of ${date} finds no member`);
  if (chosen.length > MAX_CONSTITUENTS) {
    throw new LimitError(`an index may have ${plural(MAX_CONSTITUENTS, 'constituent')} at most`);
  }
  const entrants = chosen.map(({ instrument, supplied }): Entrant => {
    const { price, carriedFrom } = priceOf(day, instrument, date);
    const tos = scheme === 'price' ? undefined : sharesOn(day, instrument, date);
    return {
      instrument,
      symbol: instrument.symbolOn(date),
      supplied,
      price,
      carriedFrom,
      fx: day.fx.rate(day.securities.currency(instrument), date),
      tos,
      iwf: tos && floatOn(day, instrument, date),
    };
  });
  const { weights: uncapped, describe } = weigh(day, date, entrants, weighting);
  const floored = applyFloor(uncapped, weighting.floor);
  const capped = applyCap(floored, weighting.cap);
  const weights = scheme === 'price' ? floored : capped;
  if (weights !== capped) day.journal.warn('an issuer is over the cap, but each share stays one');
  return {
    valuation: fixShares(day, date, weights, indexShares(scheme, uncapped, notional)),
    terms: () => ({
      determination: date,
      scheme,
      eligible: entrants.length,
      constituents: weights.size,
      ...terms(),
      ...describe?.(weights),
      weights: [...uncapped].map(([entrant, weight]) => ({
        symbol: entrant.symbol,
        schemeWeight: weight,
        weight: weights.get(entrant),
        isBelowFloor: !floored.has(entrant),
      })),
    }),
  };
}

function select(day: Today, date: CalendarDate, file: RebalanceFile | undefined) {
  const { universe, weighting } = day.parametersOn(date);
  if (universe) return day.journal.optionally(() => screen(day, date, universe));
  if (file) return membersOfFile(day, date, file, weighting.scheme === 'supplied');
  throw new MissingDataError(
    `${day.index.family} needs a rebalance file dated on or before ${date}`,
  );
}

type IndexShares = (entrant: Entrant, weight: Decimal) => Scaled;

function indexShares(scheme: Scheme, uncapped: Weights, notional: Decimal): IndexShares {
  if (scheme === 'price') return () => scaledFromDecimal(ONE);
  if (scheme === 'market-cap') {
    return (entrant, weight) => {
      // Terminology: AWF = CW / W.
      const awf = weight.div(required(uncapped.get(entrant), 'an uncapped weight'));
      const { tos, iwf = ONE } = entrant;
      return scaledFromDecimal(required(tos, 'a share count').times(iwf).times(awf));
    };
  }
  // Members share their rates, and under equal weights their worth, so each is converted once.
  const worths = new Map<Decimal, Scaled>();
  const rates = new Map<Decimal, Scaled>();
  return ({ price, fx }, weight) => {
    const worth = entryOf(worths, weight, () => scaledFromDecimal(notional.times(weight)));
    const rate = entryOf(rates, fx, () => scaledFromDecimal(fx));
    return scaledQuotient(worth, scaledProduct(price, rate));
  };
}

function fixShares(
  day: Today,
  date: CalendarDate,
  weights: Weights,
  unitsOf: IndexShares,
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
  const basket = { scheme, determination: date, members };
  return value(day, date, { basket, prices, carriedFrom });
}
