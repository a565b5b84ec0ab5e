import { z } from 'zod';
import {
  type CalendarDate,
  dateOf,
  daysBetween,
  daysInMonth,
  type Decimal,
  InputError,
  monthOf,
  ONE,
  toText,
  yearOf,
} from '#values';
import { saved } from '../saved.js';
import type { HedgeRule, Today } from './parameters.js';

/** A one-month forward this far from the spot rate is doubtful, and one twice or half of it wrong. */
const DOUBTFUL_PREMIUM = 0.05;
const MAX_FORWARD_RATIO = 2;

/** What was fixed when the month's forward was sold. */
export const savedHedge = z.object({
  /** `R` */
  resetDate: saved.date,
  /** `I(R)` */
  levelAtReset: saved.decimal,
  /** `E(R)` */
  convertedPriceAtReset: saved.decimal,
  /** `F(R)` */
  forwardAtReset: saved.decimal,
  /** `ratio × I(Q) × S(Q)`, in the underlying's currency. */
  amountSold: saved.decimal,
});
export type Hedge = z.output<typeof savedHedge>;

/** `M` */
export function monthEndOf({ calendar, date }: Today): CalendarDate {
  const year = yearOf(date);
  const month = monthOf(date);
  return calendar.onOrBefore(dateOf(year, month, daysInMonth(year, month)));
}

/** `F`, which must be an outright rate that is quoted the same way round as `spot`. */
export function forwardOn(day: Today, { forward }: HedgeRule, date: CalendarDate, spot: Decimal) {
  const instrument = day.series.instrument(forward);
  const observed = day.observations.current(instrument, 'close', date);
  // It is checked as the spot rate is.
  day.journal.exchangeRates.add(instrument);
  // A carried forward is reported, but a fresh one does not show that the underlying has traded.
  if (date === day.date && observed.date !== date) day.journal.notePrice(instrument, observed.date);

  const ratio = observed.value.div(spot);
  if (ratio.minus(1).abs().lte(DOUBTFUL_PREMIUM)) return observed.value;
  const message =
    `the forward ${forward} is ${toText(observed.value)} on ${observed.date}, far from the spot ` +
    `rate of ${toText(spot.toSignificantDigits(6))}. Load it as an outright rate, in ` +
    `${day.parameters.underlyingCurrency} for one ${day.index.currency}.`;
  if (ratio.gt(MAX_FORWARD_RATIO) || ratio.lt(1 / MAX_FORWARD_RATIO)) throw new InputError(message);
  day.journal.warn(message);
  return observed.value;
}

/** `ratio × I(Q) × S(Q) × (1 ÷ F(R) − 1 ÷ FI(t))`, with the terms that lead to it. */
export function valueOfHedge(day: Today, hedge: Hedge, spot: Decimal, forward: Decimal) {
  const monthEnd = monthEndOf(day);
  // FI(t) = S(t) + (F(t) − S(t)) × (M − t) ÷ (M − R)
  const interpolatedForward = forward
    .minus(spot)
    .times(daysBetween(day.date, monthEnd))
    .div(daysBetween(hedge.resetDate, monthEnd))
    .plus(spot);
  const gainPerUnit = ONE.div(hedge.forwardAtReset).minus(ONE.div(interpolatedForward));
  return { monthEnd, interpolatedForward, hedgeValue: hedge.amountSold.times(gainPerUnit) };
}
