import type { OptionQuote } from '#facts';
import { entryOf, type Instant, MINUTE_MS } from '#values';

/** How long a quote stands if no other follows it. */
export const QUOTE_LIFE_MS = 60 * MINUTE_MS;

/** Differences of prices are rounded to this many parts, so that a float's noise breaks no tie. */
const PRICE_PARTS = 1e9;

interface Market {
  readonly time: Instant;
  readonly bid: number;
  readonly ask: number;
}

type Markets = Partial<Record<OptionQuote['right'], Market>>;

/** A strike at which both the call and the put have a usable quote. */
export interface Strike {
  readonly strike: number;
  readonly call: Market;
  readonly put: Market;
  /** Of the mid prices. */
  readonly callLessPut: number;
}

/** Replays one expiry's quotes, which are oldest first. */
export class ChainReplay {
  private readonly latest = new Map<number, Markets>();
  private position = 0;

  constructor(private readonly quotes: readonly OptionQuote[]) {}

  /** The usable strikes just before a mark, lowest first. Marks must be asked for in order. */
  strikesBefore(mark: Instant): Strike[] {
    let quote;
    while ((quote = this.quotes[this.position]) && quote.time < mark) {
      const market = { time: quote.time, bid: Number(quote.bid), ask: Number(quote.ask) };
      entryOf(this.latest, Number(quote.strike), (): Markets => ({}))[quote.right] = market;
      this.position++;
    }
    const isUsable = ({ time, bid, ask }: Market) =>
      time >= mark - QUOTE_LIFE_MS && bid > 0 && bid <= ask;
    const strikes: Strike[] = [];
    for (const [strike, { call, put }] of this.latest) {
      if (!call || !put || !isUsable(call) || !isUsable(put)) continue;
      const parts = Math.round((call.bid + call.ask - put.bid - put.ask) * PRICE_PARTS);
      strikes.push({ strike, call, put, callLessPut: parts / (2 * PRICE_PARTS) });
    }
    return strikes.sort((a, b) => a.strike - b.strike);
  }
}

/** Where the call and the put are closest in price. A tie goes to the lower strike. */
export function parityStrike(strikes: readonly Strike[]): Strike | undefined {
  let closest = strikes[0];
  for (const each of strikes) {
    if (closest && Math.abs(each.callLessPut) < Math.abs(closest.callLessPut)) closest = each;
  }
  return closest;
}
