import { z } from 'zod';
import { type Decimal, sum, ZERO } from '#values';
import type { Engine, Step } from '../engine.js';
import type { Gain, Move } from '../move.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { rangeNeeds } from '../statistics/range-volatility.js';
import { withLevel } from '../strategy/chain.js';
import { POSTPONED_TRADE_REVISION, postponesTrade } from '../strategy/disruption.js';
import { DAILY, holdingChanges, holdingsOfUnits, matchBySeries } from '../strategy/holdings.js';
import { overnightInterest } from '../strategy/interest.js';
import { checkHistory, earliestOf } from '../strategy/look-back.js';
import { previousPrice, quoteOf, savedQuote } from '../strategy/prices.js';
import { lookBack, type Parameters, parameters, seriesOf, type Today } from './parameters.js';
import { exposureDirection, weightOf } from './weights.js';

const FUNDING_DAY_COUNT = 365;

/** It keeps its cost rate, at which it is sold if a change drops the constituent. */
const position = savedQuote.extend({ units: saved.decimal, costRate: saved.decimal });
type Position = z.output<typeof position>;

const state = z.object({
  level: saved.decimal,
  positions: z.array(position),
  /** Of the day's trades. The next level bears it. */
  transactionCost: saved.decimal,
});
type State = z.output<typeof state>;

/** Versa section 2: bonds that each have a volatility target, long or short by the yield curve. */
export const dynamicTreasury: Engine<Parameters, State> = {
  name: 'dynamic-treasury',
  version: 2,
  revisions: { 2: POSTPONED_TRADE_REVISION },
  layout: 'strategy',
  parameters,
  state,
  continueFrom: withLevel,
  series: seriesOf,
  interestRates: ({ fundingRate, direction }) =>
    [fundingRate, direction?.longYield, direction?.shortYield].filter((each) => each !== undefined),
  rateCalendar: ({ rateCalendar }) => rateCalendar,
  needs: (parameters, span) => ({
    from: earliestOf(lookBack(parameters, (count) => span.before(count), !span.state)),
    ...rangeNeeds(parameters.constituents),
  }),
  rebalancing: () => DAILY,

  start(day) {
    checkHistory(day, (ago) => lookBack(day.parameters, ago, true));
    return rebalance(day, undefined, day.index.baseValue, {});
  },

  step(previous, day) {
    checkHistory(day, (ago) => lookBack(day.parameters, ago, false));
    const gains = unitsReturns(day, previous.positions);
    const gain = sum(gains.map(({ points }) => points));
    const funding = fundingCost(day, previous.positions);
    // Equation 1.
    const level = previous.level.plus(gain).minus(funding.cost).minus(previous.transactionCost);
    const step = rebalance(day, previous, level, {
      previousLevel: previous.level,
      unitsReturn: gain,
      fundingRate: funding.rate,
      fundingCost: funding.cost,
      previousTransactionCost: previous.transactionCost,
    });
    const move = (): Move => ({
      formula: ['level = previousLevel + unitsReturn − fundingCost − previousTransactionCost'],
      gains: () => [
        ...gains,
        { effect: 'interest', points: funding.cost.neg() },
        { effect: 'costs', points: previous.transactionCost.neg() },
      ],
    });
    return { ...step, move };
  },
};

/** Equation 2, for each constituent. */
function unitsReturns(day: Today, held: readonly Position[]): Gain<Decimal>[] {
  return held.map(({ series, units, price }) => ({
    effect: 'price',
    instrument: day.series.instrument(series),
    points: units.times(day.series.level(series).minus(price)),
  }));
}

/** Equations 3 and 4. */
function unitsOf(day: Today, series: string, weight: Decimal, previous?: State, held?: Position) {
  if (!previous) return weight.times(day.index.baseValue).div(day.series.level(series));
  return weight.times(previous.level).div(previousPrice(day, series, held));
}

/** Equations 21 and 22. A net short position earns the rate. */
function fundingCost(day: Today, held: readonly Position[]): { rate?: Decimal; cost: Decimal } {
  const { fundingRate: rate } = day.parameters;
  if (!rate) return { cost: ZERO };
  const funding = overnightInterest(day, { rate, spread: ZERO, dayCount: FUNDING_DAY_COUNT });
  const value = sum(held.map(({ units, price }) => units.times(price)));
  return { rate: funding.previousRate, cost: funding.interest.times(value) };
}

/** Equations 23 and 24, for one constituent. */
function transactionCost(day: Today, { units, price, costRate }: Position, unitsBefore = ZERO) {
  return day.isFirst ? ZERO : units.minus(unitsBefore).abs().times(price).times(costRate);
}

/** Keeps yesterday's units, also of a constituent that a change drops today. */
function hold(day: Today, previous: State, level: Decimal, terms: Terms): Step<State> {
  const positions = previous.positions.map(({ series, units, costRate }) => ({
    ...quoteOf(day, series),
    units,
    costRate,
  }));
  const holdings = holdingsOfUnits(level, positions);
  return {
    state: { level, positions, transactionCost: ZERO },
    level,
    report: () => ({ terms: { ...terms, postponed: true, transactionCost: ZERO }, holdings }),
  };
}

function rebalance(
  day: Today,
  previous: State | undefined,
  level: Decimal,
  terms: Terms,
): Step<State> {
  if (previous && postponesTrade(day)) return hold(day, previous, level, terms);
  const before = previous?.positions ?? [];
  const direction = exposureDirection(day);
  const { pairs, dropped } = matchBySeries(day.parameters.constituents, before);
  const trades = pairs.map(([constituent, held]) => {
    const { series, transactionCost: costRate } = constituent;
    const sizing = weightOf(day, constituent, direction.direction);
    const units = unitsOf(day, series, sizing.weight, previous, held);
    const position = { ...quoteOf(day, series), units, costRate };
    return { position, held, sizing, cost: transactionCost(day, position, held?.units) };
  });
  const sales = dropped.map((held) => {
    const position = { ...held, ...quoteOf(day, held.series), units: ZERO };
    return { position, held, sizing: {}, cost: transactionCost(day, position, held.units) };
  });
  const total = sum([...trades, ...sales].map(({ cost }) => cost));
  const positions = trades.map(({ position }) => position);
  const holdings = holdingsOfUnits(level, positions);
  const constituents = [...trades, ...sales].map(({ position, held, sizing, cost }) => ({
    series: position.series,
    previousUnits: held?.units,
    previousPrice: held?.price,
    price: position.price,
    ...sizing,
    units: position.units,
    transactionCost: cost,
  }));
  return {
    state: { level, positions, transactionCost: total },
    level,
    changes: holdingChanges(day, before, holdings),
    report: () => ({
      terms: { ...terms, ...direction, constituents, transactionCost: total },
      holdings,
    }),
  };
}
