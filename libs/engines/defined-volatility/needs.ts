import type { CalendarDate } from '#values';
import type { Needs, Span } from '../engine.js';
import type { Parameters } from './parameters.js';
import type { State } from './week.js';

/** Ticks and quotes are bulky, so a span in which no rebalance can happen asks for none. */
export function needsOf(span: Span<State, Parameters>): Needs {
  const { from, to, state, index } = span;
  const days = index.calendar.businessDays(from, to);
  const isScheduled = (date: CalendarDate) =>
    index.rebalances(span.parametersOn(date).rebalance).on(date) !== undefined;
  const firstDue = !state || state.postponed ? 0 : days.findIndex(isScheduled);
  if (firstDue < 0) return {};

  const sets = [...new Set(days.slice(firstDue).map((date) => span.parametersOn(date)))];
  const optionRoots = sets.flatMap(({ impliedVolatility: source }) =>
    'options' in source ? [source.options, source.standardOptions ?? source.options] : [],
  );
  if (sets.every(({ rebalancePrice }) => rebalancePrice === 'close')) return { optionRoots };
  // An underlying that is being replaced closes out at the TWAP too.
  const tickSymbols = [...(state ? [state.week] : []), ...sets].map((each) => each.underlying);
  return { fields: ['twap'], tickSymbols, optionRoots };
}
