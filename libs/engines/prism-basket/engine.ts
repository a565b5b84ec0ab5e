import { z } from 'zod';
import { earlierOf, sum, ZERO } from '#values';
import type { IndexContext } from '../day/index-context.js';
import type { Engine, Step } from '../engine.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { simpleReturn } from '../statistics/series.js';
import { withLevel } from '../strategy/chain.js';
import { DAILY, holdingChanges, holdingsOfWeights } from '../strategy/holdings.js';
import {
  type Ago,
  checkHistory,
  earliestOf,
  hasNewParameters,
  type LookBack,
} from '../strategy/look-back.js';
import { previousPrice, quoteOf, savedQuote } from '../strategy/prices.js';
import { allocate, savedAllocation } from './allocation.js';
import { moveOf } from './move.js';
import { CURVE_AVERAGE_DAYS, CURVE_LAG_DAYS } from './multipliers.js';
import {
  ASSETS,
  byAsset,
  type Parameters,
  parameters,
  savedByAsset,
  type Today,
} from './parameters.js';
import { AVERAGE_RANK_DAYS, RETURN_DAYS } from './ranks.js';
import { firstTrend, nextTrend } from './trend.js';

const state = z.object({
  level: saved.decimal,
  quotes: savedByAsset(savedQuote),
  /** As of the day before: it is held from this close, and so meets the next return at `t − 2`. */
  allocation: savedAllocation,
});
type State = z.output<typeof state>;

/** PRISM steps 1 to 5: equities, bonds and commodities, weighted by inverse scaled volatility. */
export const prismBasket: Engine<Parameters, State> = {
  name: 'prism-basket',
  version: 1,
  layout: 'strategy',
  parameters,
  state,
  continueFrom: withLevel,
  series: ({ equity, bond, commodity, longYield, shortYield, forwardPE }) => [
    equity,
    bond,
    commodity,
    longYield,
    shortYield,
    forwardPE,
  ],
  interestRates: ({ longYield, shortYield }) => [longYield, shortYield],
  rateCalendar: ({ rateCalendar }) => rateCalendar,
  needs(parameters, span) {
    const isChange = span.parametersOn(span.from) !== span.parametersOn(span.before(1));
    const ago: Ago = (count) => span.before(count + (span.state && isChange ? 1 : 0));
    return { from: earliestOf(lookBack(parameters, span.index, ago, !span.state)) };
  },
  rebalancing: () => DAILY,
  refuseChange: (before, after) =>
    before.historyStart === after.historyStart
      ? undefined
      : 'historyStart cannot change: the trends have been counted from it',

  start(day) {
    checkHistory(day, (ago) => lookBack(day.parameters, day.index, ago, true));
    const quotes = byAsset((asset) => quoteOf(day, day.parameters[asset]));
    const trends = byAsset((asset) => firstTrend(day, day.parameters[asset]));
    const allocation = allocate(day, trends, day.previous);
    return close(day, undefined, { level: day.index.baseValue, quotes, allocation }, {});
  },

  step(previous, day) {
    checkHistory(day, (ago) =>
      lookBack(day.parameters, day.index, (count) => ago(count + 1), false),
    );
    // New parameters govern today's level, although its weights date from before them.
    const applied = hasNewParameters(day)
      ? allocate(day, previous.allocation, day.ago(2))
      : previous.allocation;
    const quotes = byAsset((asset) => quoteOf(day, day.parameters[asset]));
    const returns = byAsset((asset) => {
      const { series, price } = quotes[asset];
      return simpleReturn(price, previousPrice(day, series, previous.quotes[asset]));
    });
    // Steps 5A and 5B.
    const weightedReturn = sum(ASSETS.map((asset) => applied[asset].weight.times(returns[asset])));
    const indexReturn = weightedReturn.times(applied.exposure);
    const level = previous.level.times(indexReturn.plus(1));

    const trends = byAsset((asset) =>
      nextTrend(day, day.parameters[asset], applied[asset], day.previous),
    );
    const allocation = allocate(day, trends, day.previous);
    const terms = { previousLevel: previous.level, returns, weightedReturn, indexReturn, applied };
    return {
      ...close(day, previous, { level, quotes, allocation }, terms),
      move: () => moveOf(day, previous.level, applied, returns),
    };
  },
};

/** How far back the days from `ago(0)` on read each series. Each allocates as of the day before. */
function lookBack(
  parameters: Parameters,
  { calendar }: IndexContext,
  ago: Ago,
  isFirst: boolean,
): LookBack[] {
  const ranked = ago(AVERAGE_RANK_DAYS + RETURN_DAYS);
  const from = isFirst ? earlierOf(ranked, calendar.onOrAfter(parameters.historyStart)) : ranked;
  const curveFrom = ago(CURVE_LAG_DAYS + CURVE_AVERAGE_DAYS);
  return [
    ...ASSETS.map((asset) => ({ series: parameters[asset], from, isLevel: true })),
    { series: parameters.longYield, from: curveFrom },
    { series: parameters.shortYield, from: curveFrom },
    { series: parameters.forwardPE, from: ago(1) },
  ];
}

/** An asset that stays out of the basket is not a trade. */
function heldAt({ quotes, allocation }: State) {
  return ASSETS.map((asset) =>
    allocation[asset].weight.isZero() ? { ...quotes[asset], units: ZERO } : quotes[asset],
  );
}

function close(day: Today, previous: State | undefined, next: State, terms: Terms): Step<State> {
  const { level, quotes, allocation } = next;
  const holdings = holdingsOfWeights(
    level,
    ASSETS.map((asset) => ({
      ...quotes[asset],
      weight: allocation[asset].weight.times(allocation.exposure),
    })),
  );
  return {
    state: next,
    level,
    changes: holdingChanges(day, previous ? heldAt(previous) : [], holdings),
    report: () => ({ terms: { ...terms, next: allocation }, holdings }),
  };
}
