import type { Field } from '#facts';
import { addDays, addMonths, type CalendarDate, earlierOf } from '#values';
import type { Needs, Span } from '../engine.js';
import type { Parameters } from './parameters.js';
import { RETURN_DAYS } from './review/returns.js';
import { ReviewSchedule } from './schedule.js';
import type { State } from './state.js';

/** A dividend dated in a closure just before a window goes ex inside it. */
const CLOSURE_DAYS = 14;

export function needs(parameters: Parameters, span: Span<State>): Needs {
  const { universe, weighting } = parameters;
  const baskets = [span.state?.live, span.state?.pending?.proForma];
  const symbols = baskets.flatMap((each) => each?.basket.members.map(({ symbol }) => symbol) ?? []);
  const reviewedFrom = firstReviewDay(parameters, span);
  if (!reviewedFrom) return { symbols };

  const fields: Field[] = [];
  if (weighting.scheme !== 'price' || universe?.minMarketCap) fields.push('shares');
  if (weighting.scheme !== 'price') fields.push('float');
  if (universe?.minTradedValue) fields.push('volume');
  const members = universe ? { universe: true } : { rebalanceFilesFrom: span.from };
  if (!universe && weighting.scheme !== 'yield-variance') {
    return { symbols, fields, ...members, from: earlierOf(reviewedFrom, span.from) };
  }
  const daysBefore = RETURN_DAYS - span.index.calendar.countBetween(span.from, reviewedFrom);
  const years = Math.max(1, universe?.minDividendYears ?? 1);
  return {
    symbols,
    fields,
    ...members,
    from: span.before(Math.max(1, daysBefore)),
    dividendsFrom: addDays(addMonths(reviewedFrom, -12 * years), -CLOSURE_DAYS),
  };
}

/**
 * The earliest day as of which the span may determine a basket. Where files give the members, any
 * day can bring one, and a late one has the pending review made again.
 */
function firstReviewDay(parameters: Parameters, span: Span<State>): CalendarDate | undefined {
  const { state, from, to, index } = span;
  if (!state) return from;
  if (!parameters.universe) return state.pending?.proForma.basket.determination ?? from;
  const schedule = new ReviewSchedule(parameters, index);
  let hasPending = state.pending !== undefined;
  for (const date of index.calendar.businessDays(from, to)) {
    if (schedule.dueOn(date, hasPending)) return date;
    if (schedule.isEffectiveDay(date)) hasPending = false;
  }
  return undefined;
}
