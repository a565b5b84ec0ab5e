import type { z } from 'zod';
import { type CalendarDate, type Decimal, instantAt } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { priceOfTick } from '../strategy/ticks.js';
import type { Side } from './synthetic.js';

/** Versa section 2's Snap Start Time, Snap End Time and Snap End Time Partial. */
export const snapWindowField = field
  .group({
    start: field.time,
    end: field.time,
    earlyEnd: field.time.optional(),
    timeZone: field.timeZone.optional(),
  })
  .refine(({ start, end, earlyEnd = end }) => start < end && start < earlyEnd, {
    path: ['start'],
    error: 'must be before end and earlyEnd',
  });
export type SnapWindow = z.output<typeof snapWindowField>;

/** The highest or lowest tick of a day's window, both ends included. A live index waits for one. */
export function snapOfTicks(
  day: Day<unknown>,
  series: string,
  window: SnapWindow,
  date: CalendarDate,
  side: Side,
): Decimal | undefined {
  const { start, earlyEnd = window.end, timeZone = day.calendar.timeZone } = window;
  const end = day.calendar.isEarlyClose(date) ? earlyEnd : window.end;
  const symbol = day.series.instrument(series).symbolOn(date);
  const from = instantAt(date, start, timeZone);
  const ticks = day.facts.ticks(symbol, from, instantAt(date, end, timeZone) + 1);
  if (ticks.length === 0) {
    const name = `${side}Snap`;
    const message = `the ${name} of ${symbol} for ${date} (no tick from ${start} to ${end})`;
    day.journal.lack({ kind: 'value', symbol, field: name, date, message });
    return undefined;
  }
  const priced = ticks.map((tick) => ({ tick, price: priceOfTick(tick) }));
  const extreme = priced.reduce((best, each) =>
    (side === 'high' ? each.price.gt(best.price) : each.price.lt(best.price)) ? each : best,
  );
  day.journal.ticks.add(extreme.tick);
  return extreme.price;
}
