import { type CalendarDate, earlierOf } from '#values';
import { ACTIONS } from '../tables/tables.js';
import type { Draft } from '../writing/draft.js';

export interface PriceUse {
  readonly symbol: string;
  /** The earliest last-published day of the live indices that use the symbol. */
  readonly liveAfter: CalendarDate | undefined;
}

const RENAMED_TO = "t.other_symbol = ANY($2) AND t.type = 'symbol-change'";

/** Which of the symbols that a batch meets are prices of some index. */
export class PriceUses {
  private readonly asked = new Set<string>();
  private readonly uses = new Map<string, CalendarDate | undefined>();

  constructor(
    private readonly draft: Draft,
    private readonly usesOf: (symbols: readonly string[]) => Promise<PriceUse[]>,
  ) {}

  /** Returns those of the symbols that it had not been asked about. */
  async learn(symbols: Iterable<string>): Promise<string[]> {
    const unasked = [...new Set(symbols)].filter((symbol) => !this.asked.has(symbol));
    if (unasked.length === 0) return unasked;
    for (const symbol of unasked) this.asked.add(symbol);
    const renames = await ACTIONS.select(this.draft.tx, this.draft.batch, RENAMED_TO, unasked);
    const former = renames.map(({ symbol }) => symbol);
    for (const use of await this.usesOf([...new Set([...unasked, ...former])])) this.add(use);
    // An index that has not yet reached a change of symbol knows only the old one.
    for (const { symbol, otherSymbol = symbol, exDate } of renames) {
      const liveAfter = this.liveAfter(symbol);
      if (liveAfter && liveAfter < exDate) this.add({ symbol: otherSymbol, liveAfter });
    }
    return unasked;
  }

  isPrice(symbol: string): boolean {
    return this.uses.has(symbol);
  }

  liveAfter(symbol: string): CalendarDate | undefined {
    return this.uses.get(symbol);
  }

  /** Whether a live index has yet to publish with this day's close. */
  isAwaited(symbol: string, date: CalendarDate): boolean {
    return date > (this.liveAfter(symbol) ?? date);
  }

  private add({ symbol, liveAfter }: PriceUse): void {
    const known = this.liveAfter(symbol);
    this.uses.set(symbol, known && liveAfter ? earlierOf(known, liveAfter) : (known ?? liveAfter));
  }
}
