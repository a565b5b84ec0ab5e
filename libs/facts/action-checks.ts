import type { Calendar } from '#calendars';
import { addDays, type CalendarDate, dayNumberOf, daysBetween, weekdayOf } from '#values';
import {
  actionKey,
  amountOf,
  type CorporateAction,
  DIVIDEND_TYPES,
  LEAVING_TYPES,
  splitRatioOf,
} from './actions.js';
import { datedBetween, type Facts } from './facts.js';
import type { Instrument } from './instrument.js';
import { inUnitOfPrice, priceAfter } from './moves.js';

// What can be said against a corporate action before its ex-day's close is known.

/** Short of a month. Vendors' repeats are often a record date or a payment date taken for an ex-date. */
export const NEARBY_DAYS = 20;
/** Short of a week, for a fund that pays the same amount that often. */
const NEARBY_DAYS_OF_FREQUENT_PAYER = 5;
/** A symbol with a close this recently is still in use. */
const IN_USE_DAYS = 14;
const LARGE_DIVIDEND = 0.1;

/** A warning, if an earlier or later dividend that is nearby has the same amount. */
export function repeatedDividend(facts: Facts, action: CorporateAction): string | undefined {
  if (!DIVIDEND_TYPES.includes(action.type) || amountOf(action).isZero()) return undefined;
  const { exDate } = action;
  const { actions } = facts.ownerOf(action);
  const within = (days: number) =>
    datedBetween(actions, addDays(exDate, -days - 1), addDays(exDate, days)).filter(({ type }) =>
      DIVIDEND_TYPES.includes(type),
    );
  const nearby = within(NEARBY_DAYS);
  const twins = (nearby.length > 2 ? within(NEARBY_DAYS_OF_FREQUENT_PAYER) : nearby).filter(
    (each) => amountOf(each).eq(amountOf(action)),
  );
  if (twins.length < 2) return undefined;
  return (
    `the ${twins.map(actionKey).join(' and the ')} have the same amount, ` +
    `${amountOf(action).toFixed()}. If they are one dividend, it is counted more than once.`
  );
}

/** A warning, if a dividend is worth the whole price, or a good part of one that has yet to fall. */
export function outsizedDividend(facts: Facts, action: CorporateAction): string | undefined {
  if (!DIVIDEND_TYPES.includes(action.type)) return undefined;
  const owner = facts.ownerOf(action);
  const quoted = inUnitOfPrice(action, owner.details.currency, facts);
  if (quoted.currency) return undefined;
  const closes = owner.series('close');
  const at = closes.positionOn(dayNumberOf(action.exDate) - 1);
  if (at < 0 || closes.approximateAt(at) <= 0) return undefined;
  const splits = datedBetween(owner.actions, closes.dateAt(at), action.exDate).filter(splitRatioOf);
  const share = amountOf(quoted).toNumber() / splits.reduce(priceAfter, closes.approximateAt(at));
  const written = action.currency ? ` (${amountOf(action).toFixed()} ${action.currency})` : '';
  const dividend = `the ${actionKey(action)} is ${amountOf(quoted).toFixed()}${written}`;
  const afterSplits = splits.length > 0 ? ', after its split' : '';
  const close = `the close of ${closes.textAt(at)} on ${closes.dateAt(at)}${afterSplits}`;
  if (share >= 1) return `${dividend}, which is not below ${close}. No index can apply it.`;
  const hasExDayClose = at + 1 < closes.length;
  if (hasExDayClose || share <= LARGE_DIVIDEND) return undefined;
  return `${dividend}, which is ${(share * 100).toFixed(1)}% of ${close}`;
}

/** A warning, if the market is shut on the ex-date. With no calendar, only weekends are known. */
export function closedExDate(
  facts: Facts,
  action: CorporateAction,
  calendar: Calendar | undefined,
): string | undefined {
  const { exDate } = action;
  const closes = facts.ownerOf(action).series('close');
  const day = dayNumberOf(exDate);
  if (closes.dayNumberAt(closes.positionOn(day)) === day) return undefined;
  const takesEffect = 'It will take effect on the next business day.';
  if (calendar?.covers(exDate)) {
    if (calendar.isBusinessDay(exDate)) return undefined;
    return `the ${actionKey(action)} falls on a holiday or weekend of ${calendar.name}. ${takesEffect}`;
  }
  if (!['saturday', 'sunday'].includes(weekdayOf(exDate))) return undefined;
  return `the ${actionKey(action)} falls on a weekend. ${takesEffect}`;
}

/** Why a change of symbol cannot be right, if its new symbol belongs to another priced instrument. */
export function takenSymbol(facts: Facts, action: CorporateAction): string | undefined {
  const { type, exDate, otherSymbol } = action;
  if (type !== 'symbol-change' || !otherSymbol) return undefined;
  const eve = addDays(exDate, -1);
  const renamed = facts.ownerOf(action);
  const holder = facts.instrument(otherSymbol, eve);
  const theirs = lastClose(holder, eve);
  if (!theirs || holder === renamed || givesUpSymbol(facts, holder, action)) return undefined;
  const latest = lastClose(renamed, eve)?.date ?? eve;
  if (daysBetween(theirs.date, latest) > IN_USE_DAYS) return undefined;
  // Some vendors file an instrument's whole history under its new symbol too.
  const ours = lastClose(renamed, theirs.date);
  if (ours && ours.value === lastClose(holder, ours.date)?.value) return undefined;
  return (
    `the ${actionKey(action)} is to ${otherSymbol}, which is another instrument with a close of ` +
    `${theirs.value} on ${theirs.date}, so an index would swap one for the other. If the two ` +
    `combine, enter a merger. If ${otherSymbol} gives up its symbol, enter its delisting or its ` +
    'own symbol-change first, or in the same file.'
  );
}

function givesUpSymbol(facts: Facts, holder: Instrument, change: CorporateAction): boolean {
  const { exDate, otherSymbol } = change;
  const ends = ({ type, symbol, exDate: date }: CorporateAction) =>
    LEAVING_TYPES.includes(type)
      ? date <= exDate
      : type === 'symbol-change' && symbol === otherSymbol && date === exDate;
  return (
    holder.actions.some(ends) ||
    facts.records.instruments.some(({ symbol, from }) => symbol === otherSymbol && from === exDate)
  );
}

function lastClose(instrument: Instrument, date: CalendarDate) {
  const closes = instrument.series('close');
  const at = closes.positionOn(dayNumberOf(date));
  return at < 0 ? undefined : { date: closes.dateAt(at), value: closes.textAt(at) };
}
