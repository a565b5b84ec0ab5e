import { type CalendarDate, earlierOf } from '#values';
import type { IndexContext } from '../day/index-context.js';
import type { Needs, Span } from '../engine.js';
import { type Ago, requireHistory } from '../strategy/look-back.js';
import { lagOf, type Parameters, type Today } from './parameters.js';
import { lookBack } from './targets.js';

/** The starts from `from` on whose determination days are on or before `to`. */
function startsDetermined(
  { rebalance, determinationLag }: Parameters,
  index: IndexContext,
  from: CalendarDate,
  to: CalendarDate,
): CalendarDate[] {
  const { calendar } = index;
  const ahead = Math.min(determinationLag, calendar.countBetween(to, calendar.lastDate));
  const starts = index.rebalances(rebalance).between(from, calendar.shift(to, ahead));
  return starts.map(({ date }) => date);
}

/** The day on which the next period starts, which may be today, if it is already determined. */
export function determinedStart(day: Today): CalendarDate | undefined {
  return day.isFirst
    ? day.date
    : startsDetermined(day.parameters, day.index, day.date, day.date)[0];
}

/** Looks at a period's oldest inputs first, so that an error names the earliest day needed. */
export function checkPeriod(day: Today, start: CalendarDate): void {
  const { parameters, index, calendar } = day;
  const ago: Ago = (count) => calendar.shift(start, -count);
  requireHistory(day, lookBack(parameters, index, ago));
  for (const { series } of parameters.constituents) {
    day.fx.rate(day.series.currency(series), ago(lagOf(parameters, 'fx')));
  }
}

/** Only the target units of a period read further back than the previous day. */
export function needs(parameters: Parameters, span: Span<unknown>): Needs {
  const { index, from, to } = span;
  const starts = [...(span.state ? [] : [from]), ...startsDetermined(parameters, index, from, to)];
  const reads = starts.flatMap((start) => {
    const elapsed = index.calendar.countBetween(from, start);
    const ago: Ago = (count) =>
      count > elapsed ? span.before(count - elapsed) : index.calendar.shift(start, -count);
    const prices = lookBack(parameters, index, ago).map((each) => each.from);
    return [...prices, ago(lagOf(parameters, 'fx'))];
  });
  return { from: reads.reduce(earlierOf, from) };
}
