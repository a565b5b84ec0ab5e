import { actionKey, type CorporateAction, type Instrument } from '#facts';
import {
  type CalendarDate,
  Decimal,
  required,
  type Scaled,
  scaledFromDecimal,
  scaledToDecimal,
  toText,
  ZERO,
} from '#values';
import type { Member } from '../basket.js';
import type { Today } from '../parameters.js';
import { type Valuation, value } from '../valuation.js';

/** One member while a day's actions are applied to it. */
export interface Line {
  readonly instrument: Instrument;
  /** Absent if it joins today. */
  readonly before: Member | undefined;
  readonly iwf: string | undefined;
  units: Decimal;
  tos: Decimal | undefined;
  /** The company's own count, where it is not `tos`. */
  outstanding?: Decimal | undefined;
  /** The previous close as the index adjusts it: less only the dividends that it reinvests. */
  price: Decimal;
  /** The previous close less all dividends, which is the same in every return type. */
  marketPrice: Decimal;
  hasLeft: boolean;
  /** The actions that changed its symbol or its index shares. */
  readonly causes: CorporateAction[];
  /** Today's, if the child has joined at zero, so that its value is still in `price`. */
  spinOff?: CorporateAction;
}

/** A dividend that is added to the day's close. */
export interface Payment {
  readonly action: CorporateAction;
  /** Index shares × the reinvested amount, in `currency`. */
  readonly amount: Decimal;
  readonly currency: string;
}

export interface AdjustmentResult {
  /** What was done, in words, for the explanation of the level. */
  readonly treatment: string;
  readonly movesDivisor: boolean;
  readonly payment?: Payment;
}

/** Applies one type of action to the member that it is about. */
export type Treatment = (
  action: CorporateAction,
  line: Line,
  basket: Adjustment,
) => AdjustmentResult;

/** A working copy of a basket at the previous close. Only the members touched are copied. */
export class Adjustment {
  readonly lines = new Map<Instrument, Line>();
  /** What leavers gained or lost on being revalued: the one change that reaches the level. */
  revaluation = ZERO;
  readonly isPriceWeighted: boolean;

  constructor(
    readonly day: Today,
    readonly closed: Valuation,
    /** The ex-date. */
    readonly date: CalendarDate,
  ) {
    this.isPriceWeighted = closed.basket.scheme === 'price';
  }

  get previous(): CalendarDate {
    return this.closed.date;
  }

  /** The instrument's line, if it is in the basket at this point of the day's actions. */
  lineOf(instrument: Instrument): Line | undefined {
    const line = this.lines.get(instrument) ?? this.copy(instrument);
    return line?.hasLeft ? undefined : line;
  }

  /** The previous day's rate into the index's currency. */
  rateOf(instrument: Instrument): Decimal {
    const currency = this.day.securities.currency(instrument);
    return this.closed.rates.get(currency) ?? this.day.fx.rate(currency, this.previous);
  }

  /** Multiplies the index shares and TOS alike, so that AWF stays. */
  scale(line: Line, action: CorporateAction, times: Decimal, over: Decimal): void {
    line.tos = line.tos?.times(times).div(over);
    line.outstanding = line.outstanding?.times(times).div(over);
    this.resize(line, action, line.units.times(times).div(over));
  }

  /**
   * Terminology: no corporate action changes AWF. So TOS grows with the index shares that a member
   * receives, while the company's own count grows by the shares that it has `issued`.
   */
  receive(line: Line, action: CorporateAction, gained: Decimal, issued = ZERO): void {
    const units = line.units.plus(gained);
    // Version 1 left TOS as it was, so that AWF took the gain.
    if (line.tos && this.day.engineVersion >= 2) {
      const outstanding = (line.outstanding ?? line.tos).plus(issued);
      line.tos = line.tos.times(units).div(line.units);
      line.outstanding = outstanding.eq(line.tos) ? undefined : outstanding;
    }
    this.resize(line, action, units);
  }

  private resize(line: Line, action: CorporateAction, units: Decimal): void {
    this.warnIfChildIsPricedIn(line, action);
    line.units = units;
    line.causes.push(action);
  }

  /** For shares that are added or removed at the previous close. */
  warnIfChildIsPricedIn({ spinOff }: Line, action: CorporateAction): void {
    if (!spinOff) return;
    this.day.journal.warn(
      `the ${actionKey(action)} uses a close that still holds the ${actionKey(spinOff)}, ` +
        `which moves the level. To avoid that, date it a business day later.`,
    );
  }

  memberOf({ instrument, units, tos, iwf, outstanding, before }: Line): Member {
    const symbol = instrument.symbolOn(this.date);
    const namedOn = before?.symbol === symbol ? before.namedOn : this.date;
    return {
      symbol,
      namedOn,
      units: scaledFromDecimal(units),
      tos: tos && toText(tos),
      iwf,
      outstanding: outstanding && toText(outstanding),
    };
  }

  /** The basket as it opens. */
  result(): Valuation {
    const { day, closed, previous } = this;
    const { basket, roster, rates } = closed;
    const members: (Member | undefined)[] = [...basket.members];
    const prices: Scaled[] = [...closed.prices];
    for (const line of this.lines.values()) {
      const at = roster.positionOf(line.instrument) ?? members.length;
      prices[at] = scaledFromDecimal(line.price);
      if (line.causes.length > 0) members[at] = line.hasLeft ? undefined : this.memberOf(line);
    }
    if ([...this.lines.values()].every(({ causes }) => causes.length === 0)) {
      return value(day, previous, { basket, prices, rates, roster });
    }
    return value(day, previous, {
      basket: { ...basket, members: members.filter((member) => member !== undefined) },
      prices: prices.filter((_, at) => members[at]),
      rates,
    });
  }

  private copy(instrument: Instrument): Line | undefined {
    const { basket, prices, roster } = this.closed;
    const at = roster.positionOf(instrument);
    if (at === undefined) return undefined;
    const before = required(basket.members[at], 'a member');
    const price = scaledToDecimal(required(prices[at], 'a price'));
    const line: Line = {
      instrument,
      before,
      iwf: before.iwf,
      units: scaledToDecimal(before.units),
      tos: before.tos === undefined ? undefined : new Decimal(before.tos),
      outstanding: before.outstanding === undefined ? undefined : new Decimal(before.outstanding),
      price,
      marketPrice: price,
      hasLeft: false,
      causes: [],
    };
    this.lines.set(instrument, line);
    return line;
  }
}
