import { z } from 'zod';
import { ONE } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import type { Engine, Step } from '../engine.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { simpleReturn } from '../statistics/series.js';
import { DAILY, holdingChanges, holdingsOfWeights } from '../strategy/holdings.js';
import { interestFields, overnightInterest } from '../strategy/interest.js';
import { requireHistory } from '../strategy/look-back.js';
import { previousPrice, quoteOf, savedQuote } from '../strategy/prices.js';

const parameters = field.group({ underlying: field.series, ...interestFields });
type Parameters = z.output<typeof parameters>;

const state = z.object({ level: saved.decimal, underlying: savedQuote });
type State = z.output<typeof state>;

/** An underlying's return less the cost of financing it: the first formula of PRISM. */
export const excessReturn: Engine<Parameters, State> = {
  name: 'excess-return',
  version: 1,
  layout: 'strategy',
  parameters,
  state,
  series: ({ underlying, rate }) => [underlying, rate],
  interestRates: ({ rate }) => [rate],
  needs: () => ({}),
  rebalancing: () => DAILY,

  start(day) {
    const { underlying, rate } = day.parameters;
    requireHistory(day, [
      { series: underlying, from: day.date },
      { series: rate, from: day.date },
    ]);
    const first = { level: day.index.baseValue, underlying: quoteOf(day, underlying) };
    return close(day, undefined, first, {});
  },

  step(previous, day) {
    const underlying = quoteOf(day, day.parameters.underlying);
    const before = previousPrice(day, underlying.series, previous.underlying);
    const underlyingReturn = simpleReturn(underlying.price, before);
    const financing = overnightInterest(day, day.parameters);
    const excess = underlyingReturn.minus(financing.interest);
    const level = previous.level.times(excess.plus(1));
    const terms = {
      previousLevel: previous.level,
      previousPrice: before,
      price: underlying.price,
      underlyingReturn,
      ...financing,
      excessReturn: excess,
    };
    return close(day, previous, { level, underlying }, terms);
  },
};

function close(day: Day<Parameters>, previous: State | undefined, next: State, terms: Terms) {
  const holdings = holdingsOfWeights(next.level, [{ ...next.underlying, weight: ONE }]);
  return {
    state: next,
    level: next.level,
    changes: holdingChanges(day, previous ? [previous.underlying] : [], holdings),
    report: () => ({ terms, holdings }),
  } satisfies Step<State>;
}
