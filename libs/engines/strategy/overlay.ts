import { z } from 'zod';
import type { Decimal } from '#values';
import type { Day } from '../day/day.js';
import type { Engine, Step } from '../engine.js';
import type { Gain, Move } from '../move.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { simpleReturn } from '../statistics/series.js';
import { withLevel } from './chain.js';
import { DAILY, holdingChanges, holdingsOfWeights } from './holdings.js';
import { optionalRate } from './interest.js';
import { requireHistory } from './look-back.js';
import { previousPrice, type Quote, quoteOf, savedQuote } from './prices.js';

const state = z.object({ level: saved.decimal, underlying: savedQuote });
type State = z.output<typeof state>;

interface Inputs {
  readonly underlying: string;
  readonly rate?: string | undefined;
  readonly rateCalendar?: string | undefined;
}

/** The rule of an index that holds one underlying at a fixed exposure. */
interface Overlay<Parameters> extends Pick<
  Engine<Parameters>,
  'name' | 'version' | 'parameters' | 'refuseDefinition' | 'unusedParameters'
> {
  exposure(parameters: Parameters): Decimal;
  /** The day's level, and the terms, equations and gain that it adds to the underlying's. */
  level(
    day: Day<Parameters>,
    previousLevel: Decimal,
    underlyingReturn: Decimal,
  ): {
    readonly level: Decimal;
    readonly terms: Terms;
    readonly formula: readonly string[];
    readonly gain: Gain;
  };
}

export function underlyingAndRate(inputs: Inputs): string[] {
  return [inputs.underlying, ...optionalRate(inputs)];
}

/** The underlying's level today, and its return since the one that the previous day used. */
export function underlyingMove(day: Day<Inputs>, used: Quote) {
  const underlying = quoteOf(day, day.parameters.underlying);
  const before = previousPrice(day, underlying.series, used);
  const underlyingReturn = simpleReturn(underlying.price, before);
  return {
    underlying,
    terms: { previousPrice: before, price: underlying.price, underlyingReturn },
  };
}

/** The move of an index that held `value` points of its underlying, and had one other gain. */
export function overlayMove(
  day: Day<Inputs>,
  held: { readonly value: Decimal; readonly underlyingReturn: Decimal },
  own: { readonly formula: readonly string[]; readonly gain: Gain },
): Move {
  const instrument = day.series.instrument(day.parameters.underlying);
  const points = held.value.times(held.underlyingReturn);
  return {
    formula: ['underlyingReturn = price ÷ previousPrice − 1', ...own.formula],
    gains: () => [{ effect: 'price', instrument, points }, own.gain],
  };
}

export function overlayEngine<Parameters extends Inputs>(
  overlay: Overlay<Parameters>,
): Engine<Parameters, State> {
  function close(day: Day<Parameters>, held: Quote[], next: State, terms: Terms): Step<State> {
    const weight = overlay.exposure(day.parameters);
    const holdings = holdingsOfWeights(next.level, [{ ...next.underlying, weight }]);
    return {
      state: next,
      level: next.level,
      changes: holdingChanges(day, held, holdings),
      report: () => ({ terms, holdings }),
    };
  }

  return {
    name: overlay.name,
    version: overlay.version,
    layout: 'strategy',
    parameters: overlay.parameters,
    refuseDefinition: overlay.refuseDefinition,
    unusedParameters: overlay.unusedParameters,
    state,
    series: underlyingAndRate,
    interestRates: optionalRate,
    rateCalendar: ({ rateCalendar }) => rateCalendar,
    needs: () => ({}),
    rebalancing: () => DAILY,
    continueFrom: withLevel,

    start(day) {
      const lookBacks = underlyingAndRate(day.parameters).map((series) => ({
        series,
        from: day.date,
      }));
      requireHistory(day, lookBacks);
      const underlying = quoteOf(day, day.parameters.underlying);
      return close(day, [], { level: day.index.baseValue, underlying }, {});
    },

    step(previous, day) {
      const move = underlyingMove(day, previous.underlying);
      const own = overlay.level(day, previous.level, move.terms.underlyingReturn);
      const next = { level: own.level, underlying: move.underlying };
      const terms = { previousLevel: previous.level, ...move.terms, ...own.terms };
      const value = previous.level.times(overlay.exposure(day.parameters));
      return {
        ...close(day, [previous.underlying], next, terms),
        move: () => overlayMove(day, { value, underlyingReturn: terms.underlyingReturn }, own),
      };
    },
  };
}
