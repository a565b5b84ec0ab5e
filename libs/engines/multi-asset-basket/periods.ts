import { type CalendarDate, earlierOf } from '#values';
import type { Needs, Span } from '../engine.js';
import { warnOfPostponedTrade } from '../strategy/disruption.js';
import { requireHistory } from '../strategy/look-back.js';
import { BasketDays, countBackWithin } from './days.js';
import { MAX_MARKET_CLOSURE_DAYS, type Parameters, type Today } from './parameters.js';
import { pricingDay } from './prices.js';
import { firstPriceDay } from './targets.js';

/** The day on which the next period starts, which may be today, if it is already determined. */
export function determinedStart(day: Today, days: BasketDays): CalendarDate | undefined {
  return day.isFirst ? day.date : days.startsDetermined(day.date, day.date)[0];
}

/** What becomes of a step of a period: it is `traded`, `postponed`, or the day is `closed` to trading. */
export type Session = 'traded' | 'postponed' | 'closed';

/** The first day always trades. A disruption is deemed to have ended on the cut-off date. */
export function sessionOf(day: Today, days: BasketDays, hasSteps: boolean): Session {
  if (day.isFirst || !hasSteps) return 'traded';
  if (!days.trading.isBusinessDay(day.date)) return 'closed';
  const isDisrupted = day.engineVersion >= 3 && day.index.isDisrupted(day.date);
  if (!isDisrupted || days.isCutOff(day.date)) return 'traded';
  warnOfPostponedTrade(day);
  return 'postponed';
}

/** Looks at a period's oldest inputs first, so that an error names the earliest day needed. */
export function checkPeriod(day: Today, days: BasketDays, start: CalendarDate): void {
  const { constituents } = day.parameters;
  const first = firstPriceDay(days, start);
  const lookBacks = constituents.map((each) => ({
    series: each.series,
    from: pricingDay(day, each, first),
    isLevel: true,
  }));
  requireHistory(day, lookBacks);
  const fxDay = days.observation(start, 'fx');
  for (const { series } of constituents) day.fx.rate(day.series.currency(series), fxDay);
}

/** Target units read back to their observation days, and any price back to its Pricing Day. */
export function needs(parameters: Parameters, span: Span<unknown>): Needs {
  const { index, from, to } = span;
  const days = new BasketDays(parameters, index, countBackWithin);
  const starts = [...(span.state ? [] : [from]), ...days.startsDetermined(from, to)];
  const isLagged = parameters.constituents.some(({ timezoneLagged }) => timezoneLagged);
  const reach = span.engineVersion >= 3 ? MAX_MARKET_CLOSURE_DAYS : Number(isLagged);
  const reads = [
    ...[from, ...starts.map((start) => firstPriceDay(days, start))].map((date) =>
      countBackWithin(index.calendar, date, reach),
    ),
    ...starts.map((start) => days.observation(start, 'fx')),
  ];
  return { from: reads.reduce(earlierOf) };
}
