import { z } from 'zod';
import { Decimal, ZERO } from '#values';
import type { Engine, Step } from '../engine.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { savedEwma } from '../statistics/ewma.js';
import { withNewestLevel } from '../strategy/chain.js';
import { POSTPONED_TRADE_REVISION, postponesTrade } from '../strategy/disruption.js';
import { DAILY, holdingChanges, holdingsOfUnits } from '../strategy/holdings.js';
import { accrued } from '../strategy/interest.js';
import { lagged, refuseLongerLag, remember } from '../strategy/lags.js';
import { checkHistory } from '../strategy/look-back.js';
import { type Quote, quoteOf, savedQuote } from '../strategy/prices.js';
import { determine } from './exposure.js';
import { lookBack, needs, seriesOf } from './inputs.js';
import { AT_ZERO, moveOf } from './move.js';
import { cashSeriesOf, type Parameters, parameters, type Today } from './parameters.js';
import { updatedEwma } from './volatility.js';

const position = savedQuote.extend({ units: saved.decimal });
type Position = z.output<typeof position>;

const state = z.object({
  /** Newest first. */
  levels: z.array(saved.decimal),
  underlying: position,
  cash: position.optional(),
  exposure: saved.decimal,
  /** Of the day's trade, zero or less. The next level bears it. */
  transactionCost: saved.decimal,
  ewma: savedEwma.optional(),
});
type State = z.output<typeof state>;

/** Versa section 1: one underlying, resized every day to keep its volatility near a target. */
export const volatilityTarget: Engine<Parameters, State> = {
  name: 'volatility-target',
  version: 2,
  revisions: { 2: POSTPONED_TRADE_REVISION },
  layout: 'strategy',
  parameters,
  state,
  continueFrom: withNewestLevel,
  series: seriesOf,
  needs,
  rebalancing: () => DAILY,

  refuseChange(before, after) {
    if (before.underlying !== after.underlying) {
      return 'the underlying cannot change: the units and volatility held are those of the old one';
    }
    return (
      refuseLongerLag('determinationLag', before.determinationLag, after.determinationLag) ??
      refuseLongerLag('inputPriceLag', before.inputPriceLag, after.inputPriceLag)
    );
  },

  start(day) {
    checkHistory(day, (ago) => lookBack(day.parameters, ago, true));
    return rebalance(day, undefined, day.index.baseValue, {});
  },

  step(previous, day) {
    checkHistory(day, (ago) => lookBack(day.parameters, ago, false));
    const previousLevel = lagged(previous.levels, 0);
    if (previousLevel.isZero()) {
      return { ...stayAtZero(day, previous, { previousLevel }), move: () => AT_ZERO };
    }
    const terms = {
      previousLevel,
      underlyingReturn: positionReturn(day, previous.underlying),
      cashReturn: previous.cash ? positionReturn(day, previous.cash) : ZERO,
      previousTransactionCost: previous.transactionCost,
      deduction: deduction(day, previousLevel),
    };
    // Equation 1.
    const level = Decimal.sum(...Object.values(terms));
    const step = level.gt(0)
      ? rebalance(day, previous, level, terms)
      : stayAtZero(day, previous, terms);
    return { ...step, move: () => moveOf(day, previous.cash?.series, terms, level) };
  },
};

/** Equations 2 and 3. */
function positionReturn(day: Today, { series, units, price }: Position): Decimal {
  return units.times(day.series.level(series).minus(price));
}

/** Equation 4. The trades of the first two days cost nothing. */
function transactionCost(day: Today, now: Position, before: Position | undefined): Decimal {
  if (!before || day.previous === day.index.startDate) return ZERO;
  const traded = now.units.minus(before.units).abs();
  return traded.times(now.price).times(day.parameters.transactionCost).neg();
}

/** Equation 5. */
function deduction(day: Today, previousLevel: Decimal): Decimal {
  const { deduction } = day.parameters;
  if (!deduction) return ZERO;
  return previousLevel.times(accrued(day, deduction.rate, deduction.dayCount)).neg();
}

/** Equations 6 and 7. */
function positionOf(day: Today, quote: Quote, exposure: Decimal, levels: Decimal[]): Position {
  const lag = day.isFirst ? 0 : day.parameters.inputPriceLag;
  const inputPrice = day.series.level(quote.series, day.ago(lag));
  return { ...quote, units: exposure.times(lagged(levels, lag)).div(inputPrice) };
}

/** Yesterday's units at today's price. */
function kept(day: Today, { series, units }: Position): Position {
  return { ...quoteOf(day, series), units };
}

function rebalance(day: Today, previous: State | undefined, level: Decimal, terms: Terms) {
  const levels = remember(previous?.levels ?? [], level, day.parameters.inputPriceLag);
  const quote = quoteOf(day, day.parameters.underlying);
  const ewma = updatedEwma(day, quote, previous);
  const determination = determine(day, ewma, previous?.exposure);
  const { actualExposure: exposure, cashExposure } = determination;
  const held = previous && postponesTrade(day) ? previous : undefined;
  const underlying = held ? kept(day, held.underlying) : positionOf(day, quote, exposure, levels);
  const cashSeries = cashSeriesOf(day.parameters);
  const cash = held
    ? held.cash && kept(day, held.cash)
    : cashSeries && positionOf(day, quoteOf(day, cashSeries), cashExposure, levels);
  const cost = transactionCost(day, underlying, previous?.underlying);
  return close(
    day,
    previous,
    {
      levels,
      underlying,
      exposure,
      transactionCost: cost,
      ...(cash && { cash }),
      ...(ewma && { ewma }),
    },
    {
      ...terms,
      ...determination,
      variance: ewma?.variance,
      transactionCost: cost,
      postponed: held && true,
    },
  );
}

/** Equation 1: an index that has lost everything holds nothing from then on. */
function stayAtZero(day: Today, previous: State, terms: Terms): Step<State> {
  const underlying = { ...quoteOf(day, day.parameters.underlying), units: ZERO };
  const next = { levels: [ZERO], underlying, exposure: ZERO, transactionCost: ZERO };
  return close(day, previous, next, { ...terms, flooredAtZero: true });
}

function close(day: Today, previous: State | undefined, next: State, terms: Terms): Step<State> {
  const positionsOf = ({ underlying, cash }: State) => (cash ? [underlying, cash] : [underlying]);
  const level = lagged(next.levels, 0);
  const holdings = holdingsOfUnits(level, positionsOf(next));
  const units = { units: next.underlying.units, cashUnits: next.cash?.units };
  return {
    state: next,
    level,
    changes: holdingChanges(day, previous ? positionsOf(previous) : [], holdings),
    report: () => ({ terms: { ...terms, ...units }, holdings }),
  };
}
