import { z } from 'zod';
import { Decimal } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import type { Engine, Step } from '../engine.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { type Ewma, ewmaOfReturns, lambdaFields, nextEwma, savedEwma } from '../statistics/ewma.js';
import { cappedExposure, logReturn, logReturns, simpleReturn } from '../statistics/series.js';
import { DAILY, holdingChanges, holdingsOfWeights } from '../strategy/holdings.js';
import { lagged, refuseLongerLag } from '../strategy/lags.js';
import { requireHistory } from '../strategy/look-back.js';
import { previousPrice, quoteOf, savedQuote } from '../strategy/prices.js';

const parameters = field.group({
  underlying: field.series,
  target: field.fraction({ above: 0 }),
  maxLeverage: field.fraction({ above: 0 }),
  ...lambdaFields,
  lag: field.days().default(2),
  seedWindow: field.days(1).default(60),
});
type Parameters = z.output<typeof parameters>;
type Today = Day<Parameters>;

const state = z.object({
  level: saved.decimal,
  underlying: savedQuote,
  ewma: savedEwma,
  leverage: saved.decimal,
});
type State = z.output<typeof state>;

/** PRISM step 6: an excess-return underlying, held in inverse proportion to its volatility. */
export const riskControl: Engine<Parameters, State> = {
  name: 'risk-control',
  version: 1,
  layout: 'strategy',
  parameters,
  state,
  series: ({ underlying }) => [underlying],
  needs: ({ lag, seedWindow }, span) => (span.state ? {} : { from: span.before(lag + seedWindow) }),
  rebalancing: () => DAILY,
  refuseChange: (before, after) => refuseLongerLag('lag', before.lag, after.lag),

  start(day) {
    const { underlying: series, lag, seedWindow } = day.parameters;
    requireHistory(day, [{ series, from: day.ago(lag + seedWindow), isLevel: true }]);
    const first = { level: day.index.baseValue, underlying: quoteOf(day, series), ewma: seed(day) };
    return close(day, undefined, first, {});
  },

  step(previous, day) {
    const underlying = quoteOf(day, day.parameters.underlying);
    const before = previousPrice(day, underlying.series, previous.underlying);
    const underlyingReturn = simpleReturn(underlying.price, before);
    const level = previous.level.times(previous.leverage.times(underlyingReturn).plus(1));
    const move = logReturn(underlying.price, before);
    const ewma = nextEwma(previous.ewma, move, day.parameters, day.parameters.lag);
    const terms = {
      previousLevel: previous.level,
      previousLeverage: previous.leverage,
      previousPrice: before,
      price: underlying.price,
      underlyingReturn,
    };
    return close(day, previous, { level, underlying, ewma }, terms);
  },
};

/** The variances start `lag` days before the first day, and are brought up to it. */
function seed(day: Today): Ewma {
  const { underlying, lag, seedWindow } = day.parameters;
  const moves = logReturns(day, underlying);
  const window = Array.from({ length: seedWindow }, (_, age) => moves.on(day.ago(lag + age)));
  let ewma = ewmaOfReturns(window, day.parameters);
  for (let age = lag - 1; age >= 0; age--) {
    ewma = nextEwma(ewma, moves.on(day.ago(age)), day.parameters, lag);
  }
  return ewma;
}

/** `K(t) = min(maxLeverage, target / volatility(t − lag))` */
function leverageOf(day: Today, ewma: Ewma) {
  const { target, maxLeverage, lag } = day.parameters;
  const { shortTerm, longTerm } = lagged(ewma.volatilities, lag);
  const volatility = Decimal.max(shortTerm, longTerm);
  return {
    volatilityDate: day.ago(lag),
    shortTermVolatility: shortTerm,
    longTermVolatility: longTerm,
    volatility,
    leverage: cappedExposure(target, volatility, maxLeverage),
  };
}

function close(
  day: Today,
  previous: State | undefined,
  next: Omit<State, 'leverage'>,
  terms: Terms,
): Step<State> {
  const control = leverageOf(day, next.ewma);
  const holdings = holdingsOfWeights(next.level, [
    { ...next.underlying, weight: control.leverage },
  ]);
  return {
    state: { ...next, leverage: control.leverage },
    level: next.level,
    changes: holdingChanges(day, previous ? [previous.underlying] : [], holdings),
    report: () => ({ terms: { ...terms, ...control }, holdings }),
  };
}
