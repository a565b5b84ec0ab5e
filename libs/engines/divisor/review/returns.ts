import {
  actionKey,
  amountOf,
  type CorporateAction,
  DIVIDEND_TYPES,
  type Instrument,
  ratioOf,
  splitRatioOf,
} from '#facts';
import { type CalendarDate, dayNumberOf, type Decimal, groupBy, ONE, sum, ZERO } from '#values';
import type { Observed } from '../../day/observations.js';
import { priceAfter } from '../../day/securities.js';
import { MissingDataError } from '../../errors.js';
import { childOf, perParent } from '../actions/spin-off.js';
import type { Today } from '../parameters.js';

/**
 * `(P + D) × ratio / P(t−1) − 1` from each of `days` to the next, as the optimiser's input. What a
 * holder gets in a spin-off or a rights issue counts as paid, like `D`.
 */
export function totalReturns(
  day: Today,
  instrument: Instrument,
  [first, ...days]: readonly CalendarDate[],
): number[] {
  if (!first) return [];
  const { securities, calendar } = day;
  // Version 1 read the fall in price on the ex-date of a spin-off or a rights issue as a loss.
  const countsEntitlements = day.engineVersion >= 2;
  const actions = securities.actions(instrument, first, days.at(-1));
  const byExDay = groupBy(actions, ({ exDate }) => calendar.onOrAfter(exDate));
  const hasSpinOffs =
    countsEntitlements && instrument.actions.some(({ type }) => type === 'spin-off');
  const closes = day.observations.seriesOf(instrument, 'close');
  let lastPrice = securities.price(instrument, first).value.toNumber();
  return days.map((date, at) => {
    const before = lastPrice;
    const exToday = byExDay.get(date);
    const dayNumber = dayNumberOf(date);
    const position = closes.positionOn(dayNumber);
    lastPrice = closes.dayNumberAt(position) === dayNumber ? closes.approximateAt(position) : 0;
    // Most days have their own close and no action, and need no Decimal.
    if (lastPrice > 0 && !exToday && !hasSpinOffs && date !== day.date) {
      day.journal.read(instrument, 'close', closes, dayNumber, position);
      return lastPrice / before - 1;
    }
    const previous = securities.price(instrument, days[at - 1] ?? first);
    const close = securities.price(instrument, date);
    const children = hasSpinOffs && childrenWorth(day, instrument, previous, close, days.slice(at));
    const price = children ? close.value.plus(children) : close.value;
    const worth = exToday ? worthAfter(exToday, previous.value, price, countsEntitlements) : price;
    lastPrice = close.value.toNumber();
    return worth.toNumber() / before - 1;
  });
}

/** What one share of the day before has become, with all that it was paid. */
function worthAfter(
  actions: readonly CorporateAction[],
  previous: Decimal,
  price: Decimal,
  countsRights: boolean,
): Decimal {
  let ratio = ONE;
  let paid = ZERO;
  let adjusted = previous;
  for (const action of actions) {
    const split = splitRatioOf(action);
    if (split) {
      ratio = ratio.times(split.received).div(split.held);
    } else if (DIVIDEND_TYPES.includes(action.type)) {
      paid = paid.plus(amountOf(action));
    } else if (countsRights && action.type === 'rights' && amountOf(action).lt(adjusted)) {
      // The new shares are worth the close, less what they cost.
      const { received, held } = ratioOf(action);
      paid = paid.plus(price.minus(amountOf(action)).times(received).div(held));
    }
    // Refuses a dividend that is not below the close, which would pass for a huge yield.
    adjusted = priceAfter(action, adjusted);
  }
  return price.plus(paid).times(ratio);
}

/**
 * The worth, for each share, of the children that were spun off between two of the parent's closes.
 * A carried close still holds the child, so the child counts on the day that the parent next trades.
 * `days` run from that day through the review's.
 */
function childrenWorth(
  day: Today,
  parent: Instrument,
  previous: Observed,
  close: Observed,
  days: readonly CalendarDate[],
): Decimal {
  const { securities, calendar, fx } = day;
  const spinOffs = securities
    .actions(parent, calendar.onOrBefore(previous.date), calendar.onOrBefore(close.date))
    .filter(({ type }) => type === 'spin-off');
  return sum(
    spinOffs.map((action) => {
      const child = childOf(day, action, parent, calendar.onOrAfter(action.exDate));
      const { value, date } = firstClose(day, action, child, days);
      const worth = perParent(action, value);
      const childCurrency = securities.currency(child);
      const parentCurrency = securities.currency(parent);
      if (childCurrency === parentCurrency) return worth;
      return worth.times(fx.rate(childCurrency, date)).div(fx.rate(parentCurrency, date));
    }),
  );
}

/** A child may begin to trade some days after the ex-date. */
function firstClose(
  { observations, securities, journal }: Today,
  spinOff: CorporateAction,
  child: Instrument,
  days: readonly CalendarDate[],
): Observed {
  return journal.optionally(() => {
    const date = days.find((each) => observations.exact(child, 'close', each));
    if (!date) {
      throw new MissingDataError(
        `${spinOff.otherSymbol ?? ''} has no close from ${days[0] ?? ''} to ${days.at(-1) ?? ''}, so ` +
          `the return of ${spinOff.symbol} across the ${actionKey(spinOff)} is unknown. Load its closes.`,
      );
    }
    if (date !== days[0]) {
      journal.warn(`the ${actionKey(spinOff)} is valued at the child's first close, of ${date}`);
    }
    return securities.price(child, date);
  });
}
