import type { CalendarDate, Decimal, Scaled } from '#values';
import type { Scheme } from './parameters.js';

export interface Member {
  readonly symbol: string;
  /** A day on which `symbol` named this instrument, whoever has had the symbol since. */
  readonly namedOn: CalendarDate;
  /** Index shares: TOS × IWF × AWF. */
  readonly units: Scaled;
  /** Decimal text, since ordinary days only pass it on. Absent if no share count is known. */
  readonly tos: string | undefined;
  readonly iwf: string | undefined;
  /** The company's own count, where the shares from a merger or a spin-off have taken TOS away from it. */
  readonly outstanding?: string | undefined;
}

/** Who is held and in what number. One object serves all the days on which neither changes. */
export interface Basket {
  /** The scheme that made it, which decides how actions apply until it is replaced. */
  readonly scheme: Scheme;
  readonly determination: CalendarDate;
  readonly members: readonly Member[];
  /** Index shares over TOS × IWF × AWF, in a basket that was made larger than its members' free float. */
  readonly awfScale?: Decimal | undefined;
}

/** A basket with the prices and exchange rates of one close or open. */
export interface PricedBasket {
  readonly basket: Basket;
  /** In the order of the members. Zero only for a spun-off child that has yet to trade. */
  readonly prices: readonly Scaled[];
  /** Units of the index's currency for one of each other currency. */
  readonly rates: ReadonlyMap<string, Decimal>;
}
