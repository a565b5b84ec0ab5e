import { actionKey, type Instrument, type Series } from '#facts';
import {
  type CalendarDate,
  compareText,
  dayNumberOf,
  type Decimal,
  entryOf,
  ExactSum,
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

const NONE = new Map<never, never>();
const NOT_FRESH = -1;

export function value(day: Today, date: CalendarDate, known: Known): Valuation {
  const { basket, prices, roster = new Roster(day, basket), carriedFrom = NONE } = known;
  const worth = worthOf(day, date, { roster, rates: known.rates ?? NONE }, (positions) => {
    const total = new ExactSum();
    for (const at of positions) {
      const { units } = required(basket.members[at], 'a member');
      total.addProduct(units, required(prices[at], 'a price'));
    }
    return total.total();
  });
  return { basket, prices, date, roster, carriedFrom, ...worth };
}

/**
 * The numerator of the index formula, Σ index shares × price × FX, and the rates that it took. `sumOf`
 * gives Σ index shares × price of the members at some positions.
 */
function worthOf(
  day: Today,
  date: CalendarDate,
  known: Pick<Valuation, 'roster' | 'rates'>,
  sumOf: (positions: readonly number[]) => Decimal,
): Pick<Valuation, 'rates' | 'marketValue'> {
  const rates = new Map<string, Decimal>();
  const parts = known.roster.byCurrency.map(([currency, positions]) => {
    const total = sumOf(positions);
    if (currency === day.index.currency) return total;
    const rate = known.rates.get(currency) ?? day.fx.rate(currency, date);
    rates.set(currency, rate);
    return total.times(rate);
  });
  return { rates, marketValue: sum(parts) };
}

/** The previous close, at the prices that the state holds. */
export function previousClose(day: Today, priced: PricedBasket | Valuation): Valuation {
  return 'roster' in priced ? priced : value(day, day.previous, priced);
}

/** The basket that opened on `date`, at that day's closes. These loops are the product's hot path. */
export function closeOf(day: Today, opened: Valuation, date: CalendarDate): Valuation {
  return new ClosingValuation(day, opened, date);
}

/** A class, because V8 keeps an object literal with a getter, and all it holds, until a full collection. */
class ClosingValuation implements Valuation {
  readonly basket: Basket;
  readonly roster: Roster;
  readonly rates: ReadonlyMap<string, Decimal>;
  readonly marketValue: Decimal;
  readonly carriedFrom = new Map<number, CalendarDate>();
  /** Where each member's close is in its series. */
  private readonly rows: readonly number[];
  /** By position, the prices that stand in for missing closes. */
  private readonly standIns = new Map<number, Scaled>();
  private listed: readonly Scaled[] | undefined;

  constructor(
    day: Today,
    opened: Valuation,
    readonly date: CalendarDate,
  ) {
    const { basket, roster } = opened;
    this.basket = basket;
    this.roster = roster;
    this.rows = this.findCloses(day, opened);
    const worth = worthOf(day, date, { roster, rates: NONE }, (positions) => this.sum(positions));
    this.rates = worth.rates;
    this.marketValue = worth.marketValue;
  }

  /** Listed when asked for, since an ordinary day of a back-test needs only their sum. */
  get prices(): readonly Scaled[] {
    return (this.listed ??= this.rows.map(
      (row, at) => this.standIns.get(at) ?? this.closesOf(at).scaledAt(row),
    ));
  }

  private findCloses(day: Today, opened: Valuation): number[] {
    const dayNumber = dayNumberOf(this.date);
    return this.roster.instruments.map((instrument, at) => {
      const row = freshRow(day, instrument, this.closesOf(at), dayNumber);
      if (row === NOT_FRESH) this.standIn(day, opened, instrument, at);
      return row;
    });
  }

  private standIn(day: Today, opened: Valuation, instrument: Instrument, at: number): void {
    const previous = required(opened.prices[at], 'a price');
    const rowOn = (date: CalendarDate) => this.closesOf(at).positionOn(dayNumberOf(date));
    const isUnpriced = previous.units === 0n && rowOn(this.date) === rowOn(opened.date);
    const carried = isUnpriced ? undefined : carriedClose(day, instrument, this.date);
    this.standIns.set(at, carried?.price ?? previous);
    if (carried) this.carriedFrom.set(at, carried.carriedFrom);
  }

  private sum(positions: readonly number[]): Decimal {
    const { basket, roster, rows, standIns } = this;
    const total = new ExactSum();
    for (const at of positions) {
      const member = required(basket.members[at], 'a member');
      const row = rows[at] ?? NOT_FRESH;
      if (row === NOT_FRESH) total.addProduct(member.units, required(standIns.get(at), 'a price'));
      else this.closesOf(at).addTo(total, row, roster.sharesOf(member, at));
    }
    return total.total();
  }

  private closesOf(at: number): Series {
    return required(this.roster.closes[at], 'a series');
  }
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
