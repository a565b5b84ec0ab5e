import type { RebalanceFile } from '#facts';
import { type CalendarDate, type Decimal, InputError, LimitError, plural } from '#values';
import { MissingDataError } from '../../errors.js';
import type { Terms } from '../../report.js';
import type { SelectionList } from '../../selection-list.js';
import type { Basket } from '../basket.js';
import type { Today, Weighting } from '../parameters.js';
import { MAX_CONSTITUENTS } from '../universe-parameters.js';
import { priceOf, type Valuation } from '../valuation.js';
import type { Entrant } from './entrant.js';
import { applyCaps, applyFloor } from './floor-and-cap.js';
import { byWorth, fixShares, type Sizing, sizingOf } from './index-shares.js';
import { membersOfFile, type Selection } from './members.js';
import { weigh } from './schemes.js';
import { membersOfUniverse } from './selection.js';
import { floatOn, sharesOn } from './shares.js';
import { type Baskets, substitutes } from './substitution.js';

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

/** The basket that an approved file makes of a universe's, at today's closes. */
export function substitute(
  day: Today,
  file: RebalanceFile,
  baskets: Baskets,
  notional: Decimal,
): Review {
  const selection = substitutes(day, file, baskets);
  if (!selection.chosen[0]?.supplied) return weighSelected(day, day.date, selection, notional);
  // Set weights take no floor and no cap, and a member whose weight stays keeps its shares and AWF.
  const weighting = { scheme: 'supplied', shrinkage: day.parameters.weighting.shrinkage } as const;
  const sizing = { ...byWorth(notional), awfScale: baskets.live.basket.awfScale };
  return weighSelected(day, day.date, selection, notional, { weighting, sizing });
}

function weighSelected(
  day: Today,
  date: CalendarDate,
  { chosen, terms, list }: Selection,
  notional: Decimal,
  { weighting, sizing }: { weighting: Weighting; sizing?: Sizing } = day.parametersOn(date),
): Review {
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
    valuation: fixShares(
      day,
      date,
      weights,
      sizing ?? sizingOf(day, scheme, { uncapped, weights }, notional),
    ),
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
