import type { Calendar } from '#calendars';
import {
  actionKey,
  amountOf,
  approvalSubjectOf,
  compareWithinDay,
  CONVERTED_TYPES,
  type CorporateAction,
  datedBetween,
  DIVIDEND_TYPES,
  type Instrument,
  ratioOf,
  splitRatioOf,
} from '#facts';
import { addDays, type CalendarDate, compareText, type Decimal, InputError, toText } from '#values';
import { MissingDataError } from '../errors.js';
import { needApproval } from './approvals.js';
import type { DayInputs } from './day-inputs.js';
import { Fx } from './fx.js';
import type { Observed } from './observations.js';

/** A close as it would have been had it already been ex the action. */
export function priceAfter(action: CorporateAction, price: Decimal): Decimal {
  const split = splitRatioOf(action);
  if (split) return price.times(split.held).div(split.received);
  if (DIVIDEND_TYPES.includes(action.type)) return priceAfterDividend(action, price);
  if (action.type !== 'rights' || amountOf(action).gte(price)) return price;
  const { received, held } = ratioOf(action);
  return price.times(held).plus(amountOf(action).times(received)).div(held.plus(received));
}

function priceAfterDividend(action: CorporateAction, price: Decimal): Decimal {
  const amount = amountOf(action);
  if (amount.lt(price)) return price.minus(amount);
  throw new InputError(
    `the ${actionKey(action)} is ${toText(amount)}, ` +
      `which is not below the previous close of ${toText(price)}`,
  );
}

/** An action dated on a closed day takes its turn among those of the next session. */
export function byExDay(calendar: Calendar) {
  const exDay = ({ exDate }: CorporateAction) =>
    calendar.covers(exDate) ? calendar.onOrAfter(exDate) : exDate;
  return (a: CorporateAction, b: CorporateAction) =>
    compareText(exDay(a), exDay(b)) || compareWithinDay(a, b);
}

/** Reads the prices and corporate actions of what an index holds. */
export class Securities {
  constructor(private readonly day: DayInputs) {}

  /** The close, or the last one adjusted for the actions that it is carried across. */
  price(instrument: Instrument, date: CalendarDate = this.day.date): Observed {
    const observed = this.day.observations.current(instrument, 'close', date);
    if (observed.value.lte(0)) {
      const close = `the close of ${instrument.symbolOn(date)} on ${observed.date}`;
      throw new InputError(`${close} is ${toText(observed.value)}, and a price must be above zero`);
    }
    if (date === this.day.date) this.day.journal.notePrice(instrument, observed.date);
    if (observed.date === date) return observed;
    const crossed = this.actions(instrument, this.day.calendar.onOrBefore(observed.date), date);
    const value = crossed.reduce((price, action) => priceAfter(action, price), observed.value);
    return { value, date: observed.date };
  }

  /**
   * The actions that go ex in (`after`, `through`], both business days, in the order they apply, and
   * with their amounts in the instrument's currency.
   */
  actions(
    instrument: Instrument,
    after: CalendarDate = this.day.previous,
    through: CalendarDate = this.day.date,
  ): CorporateAction[] {
    const { calendar, journal } = this.day;
    const actions = datedBetween(instrument.actions, after, through);
    for (const action of actions) journal.actions.add(action);
    return actions.sort(byExDay(calendar)).map((action) => this.converted(action));
  }

  /** The action with its amount in the currency that its security is quoted in. */
  converted(action: CorporateAction): CorporateAction {
    if (action.currency === undefined || !CONVERTED_TYPES.includes(action.type)) return action;
    const { currency, ...terms } = action;
    const rate = this.exchangeRate(action);
    return rate ? { ...terms, amount: toText(amountOf(action).times(rate)) } : terms;
  }

  /** The rate at the close before the ex-date, if the action's amount has to be converted. */
  exchangeRate(action: CorporateAction): Decimal | undefined {
    if (action.currency === undefined || !CONVERTED_TYPES.includes(action.type)) return undefined;
    const { index, facts, journal, observations } = this.day;
    const into = this.currency(facts.ownerOf(action));
    if (action.currency === into) return undefined;
    const eve = addDays(action.exDate, -1);
    const date = index.calendar.covers(eve) ? index.calendar.onOrBefore(eve) : eve;
    const fx = new Fx({
      date,
      index,
      facts,
      journal,
      observations: observations.reachingBackTo(date),
    });
    try {
      return fx.rate(action.currency, date, into);
    } catch (error) {
      if (!(error instanceof MissingDataError)) throw error;
      const cause = `the ${actionKey(action)} is in ${action.currency}, but ${error.message}`;
      throw new MissingDataError(cause);
    }
  }

  /** Call on applying an extraordinary event: a live index waits until its committee approves. */
  extraordinary(action: CorporateAction): void {
    needApproval(this.day, approvalSubjectOf({ action }));
  }

  currency(instrument: Instrument): string {
    return instrument.details.currency ?? this.day.index.familyCurrency;
  }
}
