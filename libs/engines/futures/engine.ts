import { z } from 'zod';
import { type Decimal, InputError, sum } from '#values';
import type { Engine, Step } from '../engine.js';
import type { Gain } from '../move.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { simpleReturn } from '../statistics/series.js';
import { aboveZero, withLevel } from '../strategy/chain.js';
import { holdingChanges, holdingsOfUnits, NEVER } from '../strategy/holdings.js';
import {
  interestFormula,
  optionalInterest,
  optionalRate,
  unusedWithoutRate,
} from '../strategy/interest.js';
import { type Quote, savedQuote } from '../strategy/prices.js';
import { type Parameters, parameters, type Today } from './parameters.js';
import { type Leg, legsOf } from './roll.js';

const state = z.object({ level: saved.decimal, held: z.array(savedQuote) });
type State = z.output<typeof state>;

const FORMULA = [
  'futuresReturn = averagePrice ÷ previousAveragePrice − 1',
  'level = previousLevel × (1 + futuresReturn + interest)',
];

/** The nearest futures contract, rolled into the next over the days before it expires. */
export const futures: Engine<Parameters, State> = {
  name: 'futures',
  version: 1,
  layout: 'strategy',
  parameters,
  state,
  series: optionalRate,
  interestRates: optionalRate,
  unusedParameters: unusedWithoutRate,
  rateCalendar: ({ rateCalendar }) => rateCalendar,
  needs: ({ root }) => ({ futuresRoots: [root] }),
  rebalancing: () => NEVER,
  continueFrom: withLevel,

  start: (day) => close(day, [], day.index.baseValue, legsOf(day, 1), {}),

  /** `I(t−1) × (Σ share × price(t) ÷ Σ share × price(t−1) + interest)` */
  step(previous, day) {
    const legs = legsOf(day, 0);
    const contracts = legs.map((leg) => ({
      symbol: leg.instrument.symbolOn(day.date),
      expiry: leg.expiry,
      share: leg.share,
      previousPrice: previousPriceOf(day, leg, previous.held),
      price: day.securities.price(leg.instrument).value,
    }));
    const averagePrice = sum(contracts.map(({ share, price }) => share.times(price)));
    const previousAveragePrice = sum(contracts.map((each) => each.share.times(each.previousPrice)));
    const futuresReturn = simpleReturn(averagePrice, previousAveragePrice);
    const collateral = optionalInterest(day);
    const level = aboveZero(previous.level.times(futuresReturn.plus(collateral.interest).plus(1)));
    const terms = { previousLevel: previous.level, contracts, futuresReturn, ...collateral };
    const gains = (): Gain[] => [
      ...contracts.map(({ symbol, share, price, previousPrice }): Gain => {
        const units = previous.level.times(share).div(previousAveragePrice);
        const instrument = day.facts.instrument(symbol, day.date);
        return { effect: 'price', instrument, points: units.times(price.minus(previousPrice)) };
      }),
      { effect: 'interest', points: previous.level.times(collateral.interest) },
    ];
    return {
      ...close(day, previous.held, level, tomorrowsLegs(day) ?? legs, terms),
      move: () => ({
        formula: [...interestFormula(day.parameters), ...FORMULA],
        values: { averagePrice, previousAveragePrice },
        gains,
      }),
    };
  },
};

/** The price that the previous day used, or else the one that is now stored for it. */
function previousPriceOf(day: Today, { instrument }: Leg, held: readonly Quote[]): Decimal {
  const symbol = instrument.symbolOn(day.previous);
  const used = held.find(({ series }) => series === symbol);
  if (used) return used.price;
  const { value, date } = day.securities.price(instrument, day.previous);
  if (date !== day.previous) {
    day.journal.warn(`the price of ${symbol} for ${day.previous} was carried from ${date}`);
  }
  return value;
}

/**
 * What is held after this close. Today's level does not depend on it, so a back-test can end on this
 * day without it. A live index waits, or its files would show contracts that it has sold.
 */
function tomorrowsLegs(day: Today): Leg[] | undefined {
  const lack = (symbol: string, message: string) =>
    day.journal.lack({ kind: 'value', symbol, field: 'close', date: day.date, message });
  try {
    const legs = legsOf(day, 1);
    const unpriced = legs
      .filter(({ instrument }) => !day.observations.has(instrument, 'close', day.date))
      .map(({ instrument }) => instrument.symbolOn(day.date));
    for (const symbol of unpriced) {
      lack(symbol, `the close of ${symbol} for ${day.date}, at which the index rolls into it`);
    }
    return unpriced.length === 0 ? legs : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    lack(day.parameters.root, `the contract to hold after ${day.date}: ${error.message}`);
    day.journal.warn(`the next business day will stop, because ${error.message}`);
    return undefined;
  }
}

function quoteOfLeg(day: Today, { instrument }: Leg): Quote {
  const { value, date } = day.securities.price(instrument);
  const quote = { series: instrument.symbolOn(day.date), price: value };
  return date === day.date ? quote : { ...quote, carriedFrom: date };
}

function close(
  day: Today,
  before: readonly Quote[],
  level: Decimal,
  legs: readonly Leg[],
  terms: Terms,
): Step<State> {
  const priced = legs.map((leg) => ({ share: leg.share, quote: quoteOfLeg(day, leg) }));
  const averagePrice = sum(priced.map(({ share, quote }) => share.times(quote.price)));
  const holdings = holdingsOfUnits(
    level,
    priced.map(({ share, quote }) => ({ ...quote, units: level.times(share).div(averagePrice) })),
  );
  return {
    state: { level, held: priced.map(({ quote }) => quote) },
    level,
    changes: holdingChanges(day, before, holdings),
    report: () => ({ terms, holdings }),
  };
}
