import { actionKey, type Instrument, type Series } from '#facts';
import {
  type CalendarDate,
  compareText,
  dayNumberOf,
  type Decimal,
  entryOf,
  ExactSum,
  required,
  type Scaled,
  scaledFromDecimal,
  sum,
} from '#values';
import { MissingDataError } from '../errors.js';
import type { Basket, PricedBasket } from './basket.js';
import type { Today } from './parameters.js';

/** Where a basket's members are in the facts. Looked up once, and kept while the basket stands. */
export class Roster {
  readonly instruments: readonly Instrument[];
  readonly closes: readonly Series[];
  /** The positions of the members in each currency, in the order of the currencies' codes. */
  readonly byCurrency: readonly (readonly [string, readonly number[]])[];
  private positions: Map<Instrument, number> | undefined;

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

const NONE = new Map<never, never>();

/** The numerator of the index formula: Σ index shares × price × FX. */
export function value(day: Today, date: CalendarDate, known: Known): Valuation {
  const { basket, prices, roster = new Roster(day, basket), carriedFrom = NONE } = known;
  const rates = new Map<string, Decimal>();
  const parts = roster.byCurrency.map(([currency, positions]) => {
    const total = new ExactSum();
    for (const at of positions) {
      total.addProduct(
        required(basket.members[at], 'a member').units,
        required(prices[at], 'a price'),
      );
    }
    if (currency === day.index.currency) return total.total();
    const rate = known.rates?.get(currency) ?? day.fx.rate(currency, date);
    rates.set(currency, rate);
    return total.total().times(rate);
  });
  return { basket, prices, rates, date, roster, carriedFrom, marketValue: sum(parts) };
}

/** The previous close, at the prices that the state holds. */
export function previousClose(day: Today, priced: PricedBasket | Valuation): Valuation {
  return 'roster' in priced ? priced : value(day, day.previous, priced);
}

/** The basket that opened on `date`, at that day's closes. This loop is the product's hot path. */
export function closeOf(day: Today, opened: Valuation, date: CalendarDate): Valuation {
  const { basket, roster } = opened;
  const dayNumber = dayNumberOf(date);
  const carriedFrom = new Map<number, CalendarDate>();
  const prices = roster.closes.map((closes, at): Scaled => {
    const instrument = required(roster.instruments[at], 'an instrument');
    const fresh = freshClose(day, instrument, closes, dayNumber);
    if (fresh) return fresh;
    const previous = required(opened.prices[at], 'a price');
    const isUntraded = closes.positionOn(dayNumber) === closes.positionOn(dayNumberOf(opened.date));
    if (previous.units === 0n && isUntraded) return previous;
    const carried = carriedClose(day, instrument, date);
    carriedFrom.set(at, carried.carriedFrom);
    return carried.price;
  });
  return value(day, date, { basket, prices, roster, carriedFrom });
}

/** One instrument's close, and the day that it is carried from if it has none of its own. */
export function priceOf(
  day: Today,
  instrument: Instrument,
  date: CalendarDate,
): { price: Scaled; carriedFrom?: CalendarDate } {
  const closes = day.observations.seriesOf(instrument, 'close');
  const price = freshClose(day, instrument, closes, dayNumberOf(date));
  return price ? { price } : carriedClose(day, instrument, date);
}

/** The ordinary case, with no Decimal made. A close that is not above zero is left to be refused. */
function freshClose(day: Today, instrument: Instrument, closes: Series, dayNumber: number) {
  const position = closes.positionOn(dayNumber);
  if (position < 0 || closes.dayNumberAt(position) !== dayNumber) return undefined;
  const { journal } = day;
  journal.read(instrument, 'close', closes, dayNumber, position);
  if (!journal.hasFreshPrice && dayNumber === dayNumberOf(day.date)) journal.hasFreshPrice = true;
  const price = closes.scaledAt(position);
  return price.units > 0n ? price : undefined;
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
