import type { Field } from '#facts';
import { addDays, addMonths, type CalendarDate, concatenated, earlierOf } from '#values';
import type { Needs, OptionalInputs, Span } from '../engine.js';
import { type Parameters, returnDaysOf } from './parameters.js';
import { TRADED_VALUE_MONTHS } from './review/figures.js';
import { ReviewSchedule } from './schedule.js';
import type { State } from './state.js';
import { attributeNamedBy } from './universe-parameters.js';

/** A dividend dated in a closure just before a window goes ex inside it. */
const CLOSURE_DAYS = 14;

export function needs(parameters: Parameters, span: Span<State>): Needs {
  const { universe } = parameters;
  const baskets = [span.state?.live, span.state?.pending?.proForma];
  const symbols = concatenated<string>(
    baskets.map((each) => each?.basket.members.map(({ symbol }) => symbol) ?? []),
  );
  const reviewedFrom = firstReviewDay(parameters, span);
  if (!reviewedFrom) return { symbols };

  const fields = fieldsRead(parameters);
  const attributes = { names: attributesRead(parameters), from: reviewedFrom };
  const readsFiles = !universe || substitutionDayOf(span) !== undefined;
  const members = {
    ...(universe && { universe: true }),
    ...(readsFiles && { rebalanceFilesFrom: span.from }),
  };
  const lookBack = Math.max(universe?.minHistoryDays ?? 0, returnDaysOf(parameters));
  if (!universe && lookBack === 0) {
    return { symbols, fields, attributes, ...members, from: earlierOf(reviewedFrom, span.from) };
  }
  const daysBefore = lookBack - span.index.calendar.countBetween(span.from, reviewedFrom);
  const from = span.before(Math.max(1, daysBefore));
  const years = Math.max(1, universe?.minDividendYears ?? 1);
  return {
    symbols,
    fields,
    attributes,
    ...members,
    from: fields.includes('volume')
      ? earlierOf(from, addMonths(reviewedFrom, -TRADED_VALUE_MONTHS))
      : from,
    dividendsFrom: addDays(addMonths(reviewedFrom, -12 * years), -CLOSURE_DAYS),
  };
}

/** Without them the float is 1, each share class is its own issuer, and TOS is not reported. */
export function optionalInputs({ universe, weighting }: Parameters): Partial<OptionalInputs> {
  const rankBy = universe?.selection?.rankBy;
  const ranksByCap = rankBy === 'marketCap' || rankBy === 'floatMarketCap';
  const needsShares = weighting.scheme === 'market-cap' || ranksByCap || universe?.minMarketCap;
  return { fields: needsShares ? ['float'] : ['float', 'shares'], attributes: ['issuer'] };
}

function fieldsRead({ universe, weighting }: Parameters): Field[] {
  const rankBy = universe?.selection?.rankBy;
  const readsFloat = weighting.scheme !== 'price' || rankBy === 'floatMarketCap';
  const fields: Field[] = [];
  if (readsFloat || rankBy === 'marketCap' || universe?.minMarketCap) fields.push('shares');
  if (readsFloat) fields.push('float');
  if (rankBy === 'tradedValue' || universe?.minTradedValue) fields.push('volume');
  return fields;
}

function attributesRead({ universe, weighting }: Parameters): string[] {
  const { by, cap, largeCap, groupCap } = weighting;
  const names = [
    universe?.types && 'type',
    ...Object.keys(universe?.where ?? {}),
    attributeNamedBy(universe?.selection?.rankBy),
    by,
    (cap ?? largeCap ?? groupCap) && 'issuer',
    groupCap?.by,
  ];
  return names.filter((name) => name !== undefined);
}

/**
 * The earliest day as of which the span may determine a basket. Where files give the members, any
 * day can bring one, and a late one has the pending review made again.
 */
function firstReviewDay(parameters: Parameters, span: Span<State>): CalendarDate | undefined {
  const { state, from, to, index } = span;
  if (!state) return from;
  if (!parameters.universe) return state.pending?.proForma.basket.determination ?? from;
  const schedule = new ReviewSchedule(parameters, index, span.engineVersion);
  const substitutionDay = substitutionDayOf(span);
  let hasPending = state.pending !== undefined;
  for (const date of index.calendar.businessDays(from, to)) {
    if (date === substitutionDay || schedule.dueOn(date, hasPending)) return date;
    if (schedule.isEffectiveDay(date)) hasPending = false;
  }
  return undefined;
}

/** The first day of the span at whose close a file that the committee has approved takes effect. */
function substitutionDayOf(span: Span<State>): CalendarDate | undefined {
  const { to, index, engineVersion } = span;
  if (engineVersion < 2) return undefined;
  const date = index.approvedFileDates.find((each) => each > span.before(1) && each <= to);
  return date && index.calendar.onOrAfter(date);
}
