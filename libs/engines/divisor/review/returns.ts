import { amountOf, DIVIDEND_TYPES, type Instrument, splitRatioOf } from '#facts';
import { type CalendarDate, groupBy, ONE, ZERO } from '#values';
import { priceAfter } from '../../day/securities.js';
import type { Today } from '../parameters.js';

/** Index Methodology §3: twelve months realized. */
export const RETURN_DAYS = 252;

/** `(P + D) × ratio / P(t−1) − 1` from each of `days` to the next, as the optimiser's input. */
export function totalReturns(
  { securities, calendar }: Today,
  instrument: Instrument,
  [first, ...days]: readonly CalendarDate[],
): number[] {
  if (!first) return [];
  const actions = securities.actions(instrument, first, days.at(-1));
  const byExDay = groupBy(actions, ({ exDate }) => calendar.onOrAfter(exDate));
  let previous = securities.price(instrument, first).value;
  return days.map((date) => {
    const price = securities.price(instrument, date).value;
    let ratio = ONE;
    let dividends = ZERO;
    let adjusted = previous;
    for (const action of byExDay.get(date) ?? []) {
      // Refuses a dividend that is not below the close, which would pass for a huge yield.
      adjusted = priceAfter(action, adjusted);
      const split = splitRatioOf(action);
      if (split) ratio = ratio.times(split.received).div(split.held);
      else if (DIVIDEND_TYPES.includes(action.type)) dividends = dividends.plus(amountOf(action));
    }
    const worth = byExDay.has(date) ? price.plus(dividends).times(ratio) : price;
    const result = worth.toNumber() / previous.toNumber() - 1;
    previous = price;
    return result;
  });
}
