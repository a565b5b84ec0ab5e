import {
  actionKey,
  amountOf,
  type CorporateAction,
  datedBetween,
  DIVIDEND_TYPES,
  type Instrument,
  ratioOf,
  splitRatioOf,
} from '#facts';
import { type CalendarDate, dayNumberOf, type Decimal, InputError, ONE, toText } from '#values';
import { byExDay, priceAfter } from '../../day/securities.js';
import { MissingDataError } from '../../errors.js';
import { sharesAfterChange } from '../actions/share-counts.js';
import type { Today } from '../parameters.js';

/** An action dated after this day goes ex after `date`, even if it is dated on a closed day. */
export function sessionOf({ calendar }: Today, date: CalendarDate): CalendarDate {
  const isKnown = calendar.covers(date) && calendar.countBetween(calendar.firstDate, date) > 0;
  return isKnown ? calendar.onOrBefore(date) : date;
}

/** TOS: the latest count, brought forward through the actions since. A share change is a count. */
export function sharesOn(day: Today, instrument: Instrument, date: CalendarDate) {
  const observed = day.observations.latest(instrument, 'shares', date);
  if (observed?.value.lte(0)) {
    const count = `the shares of ${instrument.symbolOn(date)} on ${observed.date}`;
    throw new InputError(`${count} are ${toText(observed.value)}, and must be above zero`);
  }
  if (instrument.actions.length === 0) return observed?.value;
  const dated = observed
    ? datedBetween(instrument.actions, sessionOf(day, observed.date), date)
    : instrument.actions.filter(({ exDate }) => exDate <= date);
  // Dividends change no count, and sorting years of them for each candidate is slow.
  const since = dated
    .filter(({ type }) => !DIVIDEND_TYPES.includes(type))
    .sort(byExDay(day.calendar));
  const restated = since.findLastIndex(({ type }) => type === 'share-change');
  let shares = observed?.value;
  for (const action of since.slice(Math.max(0, restated))) {
    const after = sharesAfter(day, instrument, action, shares);
    if (after !== shares) day.journal.actions.add(action);
    shares = after;
  }
  return shares;
}

/** IWF. */
export function floatOn(day: Today, instrument: Instrument, date: CalendarDate): Decimal {
  const observed = day.observations.latest(instrument, 'float', date);
  if (!observed) return ONE;
  if (observed.value.gte(0) && observed.value.lte(1)) return observed.value;
  const float = `the float of ${instrument.symbolOn(date)} on ${observed.date}`;
  throw new InputError(`${float} is ${toText(observed.value)}, and must be from 0 to 1`);
}

function sharesAfter(
  day: Today,
  instrument: Instrument,
  action: CorporateAction,
  shares: Decimal | undefined,
): Decimal | undefined {
  if (action.type === 'share-change') return sharesAfterChange(action);
  const split = splitRatioOf(action);
  if (split) return shares?.times(split.received).div(split.held);
  if (!shares || action.type !== 'rights' || !wasTakenUp(day, instrument, action)) return shares;
  const { received, held } = ratioOf(action);
  return shares.times(held.plus(received)).div(held);
}

/** The issue may be years old. A `FactRequest` brings the close before it, whatever its span. */
function wasTakenUp(day: Today, instrument: Instrument, rights: CorporateAction): boolean {
  const closes = day.observations.seriesOf(instrument, 'close');
  const position = closes.positionOn(dayNumberOf(rights.exDate) - 1);
  if (position < 0) {
    throw new MissingDataError(
      `${rights.symbol} has no close before the ${actionKey(rights)}, so its shares are unknown. ` +
        `Load that close, or a later number of shares.`,
    );
  }
  day.journal.optionally(() => {
    day.journal.read(instrument, 'close', closes, closes.dayNumberAt(position), position);
  });
  const crossed = datedBetween(instrument.actions, closes.dateAt(position), rights.exDate);
  const close = crossed
    .slice(0, crossed.indexOf(rights))
    .reduce(
      (price, action) => priceAfter(day.securities.converted(action), price),
      closes.valueAt(position),
    );
  return amountOf(day.securities.converted(rights)).lt(close);
}
