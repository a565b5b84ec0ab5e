import { actionKey, type Instrument, type Series } from '#facts';
import {
  type CalendarDate,
  compareText,
  dayNumberOf,
  type Decimal,
  entryOf,
  ExactSum,
  lazy,
  Multiplicand,
  required,
  type Scaled,
  scaledFromDecimal,
  sum,
} from '#values';
import { MissingDataError } from '../errors.js';
import type { Basket, Member, PricedBasket } from './basket.js';
import type { Today } from './parameters.js';

/** Where a basket's members are in the facts. Looked up once, and kept while the basket stands. */
export class Roster {
  readonly instruments: readonly Instrument[];
  readonly closes: readonly Series[];
  /** The positions of the members in each currency, in the order of the currencies' codes. */
  readonly byCurrency: readonly (readonly [string, readonly number[]])[];
  private positions: Map<Instrument, number> | undefined;
  private readonly shares: Multiplicand[] = [];

  constructor(day: Today, { members }: Basket) {
    this.instruments = members.map(({ symbol, namedOn }) => day.facts.instrument(symbol, namedOn));
    this.closes = this.instruments.map((each) => day.observations.seriesOf(each, 'close'));
    const groups = new Map<string, number[]>();
    this.instruments.forEach((instrument, at) => {
      entryOf(groups, day.securities.currency(instrument), () => []).push(at);
    });
    this.byCurrency = [...groups].sort(([a], [b]) => compareText(a, b));
  }

  positionOf(instrument: Instrument): number | undefined {
    this.positions ??= new Map(this.instruments.map((each, at) => [each, at]));
    return this.positions.get(instrument);
  }

  /** A member's index shares, ready to be multiplied. They are kept until an action changes them. */
  sharesOf({ units }: Member, at: number): Multiplicand {
    const kept = this.shares[at];
    return kept?.value === units ? kept : (this.shares[at] = new Multiplicand(units));
  }
}

/** A priced basket within one run, with what follows from it. */
export interface Valuation extends PricedBasket {
  /** The day of its closes and exchange rates. */
  readonly date: CalendarDate;
  readonly roster: Roster;
  readonly marketValue: Decimal;
  /** By position, the day of the last close of each member whose price is carried. */
  readonly carriedFrom: ReadonlyMap<number, CalendarDate>;
}

type Known = Pick<Valuation, 'basket' | 'prices'> & Partial<Omit<Valuation, 'marketValue'>>;

/** Adds the index shares × price of the member at a position. */
type AddWorth = (total: ExactSum, member: Member, at: number) => void;

const NONE = new Map<never, never>();
const NOT_FRESH = -1;

export function value(day: Today, date: CalendarDate, known: Known): Valuation {
  const { basket, prices, roster = new Roster(day, basket), carriedFrom = NONE } = known;
  const addWorth: AddWorth = (total, { units }, at) => {
    total.addProduct(units, required(prices[at], 'a price'));
  };
  const worth = worthOf(day, date, { basket, roster, rates: known.rates ?? NONE }, addWorth);
  return { basket, prices, date, roster, carriedFrom, ...worth };
}

/** The numerator of the index formula, Σ index shares × price × FX, and the rates that it took. */
function worthOf(
  day: Today,
  date: CalendarDate,
  known: Pick<Valuation, 'basket' | 'roster' | 'rates'>,
  addWorth: AddWorth,
): Pick<Valuation, 'rates' | 'marketValue'> {
  const { members } = known.basket;
  const rates = new Map<string, Decimal>();
  const parts = known.roster.byCurrency.map(([currency, positions]) => {
    const total = new ExactSum();
    for (const at of positions) addWorth(total, required(members[at], 'a member'), at);
    if (currency === day.index.currency) return total.total();
    const rate = known.rates.get(currency) ?? day.fx.rate(currency, date);
    rates.set(currency, rate);
    return total.total().times(rate);
  });
  return { rates, marketValue: sum(parts) };
}

/** The previous close, at the prices that the state holds. */
export function previousClose(day: Today, priced: PricedBasket | Valuation): Valuation {
  return 'roster' in priced ? priced : value(day, day.previous, priced);
}

/** The basket that opened on `date`, at that day's closes. These loops are the product's hot path. */
export function closeOf(day: Today, opened: Valuation, date: CalendarDate): Valuation {
  const { basket, roster } = opened;
  const { rows, standIns, carriedFrom } = findCloses(day, opened, date);
  const closesOf = (at: number) => required(roster.closes[at], 'a series');
  const { rates, marketValue } = worthOf(
    day,
    date,
    { basket, roster, rates: NONE },
    (total, member, at) => {
      const row = rows[at] ?? NOT_FRESH;
      if (row === NOT_FRESH) total.addProduct(member.units, required(standIns.get(at), 'a price'));
      else closesOf(at).addTo(total, row, roster.sharesOf(member, at));
    },
  );
  // An ordinary day of a back-test needs only their sum.
  const prices = lazy(() => rows.map((row, at) => standIns.get(at) ?? closesOf(at).scaledAt(row)));
  return {
    basket,
    get prices() {
      return prices();
    },
    rates,
    date,
    roster,
    carriedFrom,
    marketValue,
  };
}

/** Where each member's close is in its series, and the prices that stand in for missing ones. */
function findCloses(day: Today, opened: Valuation, date: CalendarDate) {
  const { roster } = opened;
  const dayNumber = dayNumberOf(date);
  const standIns = new Map<number, Scaled>();
  const carriedFrom = new Map<number, CalendarDate>();
  const rows = roster.closes.map((closes, at) => {
    const instrument = required(roster.instruments[at], 'an instrument');
    const row = freshRow(day, instrument, closes, dayNumber);
    if (row !== NOT_FRESH) return row;
    const previous = required(opened.prices[at], 'a price');
    const isUntraded = closes.positionOn(dayNumber) === closes.positionOn(dayNumberOf(opened.date));
    const carried =
      previous.units === 0n && isUntraded ? undefined : carriedClose(day, instrument, date);
    standIns.set(at, carried?.price ?? previous);
    if (carried) carriedFrom.set(at, carried.carriedFrom);
    return NOT_FRESH;
  });
  return { rows, standIns, carriedFrom };
}

/** One instrument's close, and the day that it is carried from if it has none of its own. */
export function priceOf(
  day: Today,
  instrument: Instrument,
  date: CalendarDate,
): { price: Scaled; carriedFrom?: CalendarDate } {
  const closes = day.observations.seriesOf(instrument, 'close');
  const row = freshRow(day, instrument, closes, dayNumberOf(date));
  return row === NOT_FRESH ? carriedClose(day, instrument, date) : { price: closes.scaledAt(row) };
}

/** The ordinary case, with no Decimal made. A close that is not above zero is left to be refused. */
function freshRow(day: Today, instrument: Instrument, closes: Series, dayNumber: number) {
  const position = closes.positionOn(dayNumber);
  if (position < 0 || closes.dayNumberAt(position) !== dayNumber) return NOT_FRESH;
  const { journal } = day;
  journal.read(instrument, 'close', closes, dayNumber, position);
  if (!journal.hasFreshPrice && dayNumber === dayNumberOf(day.date)) journal.hasFreshPrice = true;
  return closes.isAboveZeroAt(position) ? position : NOT_FRESH;
}

/** A close from before a spin-off still holds the child, so it cannot be carried across one. */
function carriedClose(day: Today, instrument: Instrument, date: CalendarDate) {
  const observed = day.securities.price(instrument, date);
  const spinOff = day.securities
    .actions(instrument, day.calendar.onOrBefore(observed.date), date)
    .find(({ type }) => type === 'spin-off');
  if (!spinOff) return { price: scaledFromDecimal(observed.value), carriedFrom: observed.date };
  throw new MissingDataError(
    `${instrument.symbolOn(date)} has no close for ${date}, and its last, of ${observed.date}, ` +
      `cannot be carried across the ${actionKey(spinOff)}. Load a close for the ex-date.`,
  );
}
