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
import type { SelectionList } from '../../selection-list.js';
import type { Basket, Member } from '../basket.js';
import type { Scheme, Today } from '../parameters.js';
import { MAX_CONSTITUENTS } from '../universe-parameters.js';
import { priceOf, type Valuation, value } from '../valuation.js';
import type { Entrant, Weights } from './entrant.js';
import { applyCaps, applyFloor } from './floor-and-cap.js';
import { membersOfFile, type Selection } from './members.js';
import { weigh } from './schemes.js';
import { membersOfUniverse } from './selection.js';
import { floatOn, sharesOn } from './shares.js';

export interface Review {
  /** The new basket at the determination day's closes. */
  readonly valuation: Valuation;
  terms(): Terms;
  /** None if a file gave the members. */
  selection(): SelectionList | undefined;
}

/**
 * Selects, weights, floors and caps, and fixes the index shares at the closes of `date`. `live` is the
 * basket that the new one is to replace.
 */
export function determine(
  day: Today,
  date: CalendarDate,
  file: RebalanceFile | undefined,
  notional: Decimal,
  live?: Basket,
): Review {
  const selection = select(day, date, file, live);
  try {
    return weighSelected(day, date, selection, notional);
  } catch (error) {
    // A goal or a cap that cannot be met often comes of screens that lacked their data.
    const isOfRules = error instanceof InputError && !(error instanceof MissingDataError);
    if (isOfRules && selection.summary) {
      error.message = `${error.message.replace(/\.?$/, '.')} ${selection.summary()}`;
    }
    throw error;
  }
}

function weighSelected(
  day: Today,
  date: CalendarDate,
  { chosen, terms, list }: Selection,
  notional: Decimal,
): Review {
  const { weighting } = day.parametersOn(date);
  const { scheme } = weighting;
  if (chosen.length === 0) {
    const remedy = list
      ? 'Load what the screens lack, or relax them'
      : 'Load a file whose members are still listed';
    throw new InputError(`the review of ${date} finds no member. ${remedy}.`);
  }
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
  const { weights: uncapped, figures, describe } = weigh(day, date, entrants, weighting);
  const floored = applyFloor(uncapped, weighting.floor);
  const capped = applyCaps(day, date, floored, weighting);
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
        figure: figures?.get(entrant),
        schemeWeight: weight,
        weight: weights.get(entrant),
        isBelowFloor: !floored.has(entrant),
      })),
    }),
    selection: () =>
      list?.(new Map([...weights].map(([{ instrument }, weight]) => [instrument, weight]))),
  };
}

function select(
  day: Today,
  date: CalendarDate,
  file: RebalanceFile | undefined,
  live?: Basket,
): Selection {
  const { universe, weighting } = day.parametersOn(date);
  if (universe) return membersOfUniverse(day, date, universe, live);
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
