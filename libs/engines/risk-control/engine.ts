import { z } from 'zod';
import { type Decimal, ONE, ZERO } from '#values';
import type { Engine, Step } from '../engine.js';
import type { Move } from '../move.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { nextEwma, savedEwma } from '../statistics/ewma.js';
import { cappedExposure, logReturn } from '../statistics/series.js';
import { aboveZero, withLevel } from '../strategy/chain.js';
import { DAILY, holdingChanges, holdingsOfWeights } from '../strategy/holdings.js';
import {
  interestFormula,
  optionalInterest,
  optionalRate,
  unusedWithoutRate,
} from '../strategy/interest.js';
import { refuseLongerLag } from '../strategy/lags.js';
import { requireHistory } from '../strategy/look-back.js';
import { overlayMove, underlyingAndRate, underlyingMove } from '../strategy/overlay.js';
import { quoteOf, savedQuote } from '../strategy/prices.js';
import { lambdasOf, lookBackDays, type Parameters, parameters, type Today } from './parameters.js';
import { laggedVolatility, seedEwma } from './volatility.js';

const state = z.object({
  level: saved.decimal,
  underlying: savedQuote,
  /** Moving windows keep none. */
  ewma: savedEwma.optional(),
  leverage: saved.decimal,
});
type State = z.output<typeof state>;

/** PRISM step 6: an underlying, held in inverse proportion to its volatility. */
export const riskControl: Engine<Parameters, State> = {
  name: 'risk-control',
  version: 1,
  layout: 'strategy',
  parameters,
  state,
  continueFrom: withLevel,
  series: underlyingAndRate,
  interestRates: optionalRate,
  unusedParameters: (given) => ({
    ...unusedWithoutRate(given),
    ...(given.windows && { seedWindow: 'moving windows need no seed' }),
  }),
  rateCalendar: ({ rateCalendar }) => rateCalendar,
  needs: (given, span) =>
    span.state && !given.windows ? {} : { from: span.before(lookBackDays(given)) },
  rebalancing: () => DAILY,
  refuseChange(before, after) {
    if (after.windows) return undefined;
    if (before.windows) return 'windows cannot give way to lambdas, since no variances are kept';
    return refuseLongerLag('lag', before.lag, after.lag);
  },

  start(day) {
    const { underlying: series } = day.parameters;
    requireHistory(day, [
      { series, from: day.ago(lookBackDays(day.parameters)), isLevel: true },
      ...optionalRate(day.parameters).map((rate) => ({ series: rate, from: day.date })),
    ]);
    const underlying = quoteOf(day, series);
    const lambdas = lambdasOf(day.parameters);
    const ewma = lambdas && seedEwma(day, lambdas);
    return close(day, undefined, { level: day.index.baseValue, underlying, ewma }, {});
  },

  step(previous, day) {
    const { underlying, terms: move } = underlyingMove(day, previous.underlying);
    const { level, ...financing } = levelOf(day, previous, move.underlyingReturn);
    const lambdas = lambdasOf(day.parameters);
    const ewma =
      lambdas &&
      previous.ewma &&
      nextEwma(
        previous.ewma,
        logReturn(move.price, move.previousPrice),
        lambdas,
        day.parameters.lag,
      );
    const terms = {
      previousLevel: previous.level,
      previousLeverage: previous.leverage,
      ...move,
      ...financing,
    };
    return {
      ...close(day, previous, { level, underlying, ewma }, terms),
      move: () => moveOf(day, previous, terms),
    };
  },
};

/** `I(t−1) × (1 + K(t−1) × r + (1 − K(t−1)) × interest)` */
function levelOf(day: Today, { level, leverage }: State, underlyingReturn: Decimal) {
  const growth = leverage.times(underlyingReturn).plus(1);
  const financing = optionalInterest(day);
  // PRISM's own form has no interest among its terms, and no rule for a total loss.
  if (day.parameters.rate === undefined && !day.parameters.windows) {
    return { level: level.times(growth) };
  }
  const onCash = ONE.minus(leverage).times(financing.interest);
  return { level: aboveZero(level.times(growth.plus(onCash))), ...financing };
}

function moveOf(
  day: Today,
  { level, leverage }: State,
  { underlyingReturn, interest = ZERO }: { underlyingReturn: Decimal; interest?: Decimal },
): Move {
  const onCash = day.parameters.rate === undefined ? '' : ' + (1 − previousLeverage) × interest';
  const formula = [
    ...interestFormula(day.parameters),
    `level = previousLevel × (1 + previousLeverage × underlyingReturn${onCash})`,
  ];
  const points = level.times(ONE.minus(leverage)).times(interest);
  const held = { value: level.times(leverage), underlyingReturn };
  return overlayMove(day, held, { formula, gain: { effect: 'interest', points } });
}

/** `K(t) = min(maxLeverage, target / volatility(t − lag))` */
function leverageOf(day: Today, { ewma }: Pick<State, 'ewma'>) {
  const { target, maxLeverage, lag } = day.parameters;
  const measured = laggedVolatility(day, ewma);
  return {
    volatilityDate: day.ago(lag),
    ...measured,
    leverage: cappedExposure(target, measured.volatility, maxLeverage),
  };
}

function close(
  day: Today,
  previous: State | undefined,
  next: Omit<State, 'leverage'>,
  terms: Terms,
): Step<State> {
  const control = leverageOf(day, next);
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
