import type { CorporateAction, SeriesKind } from '#facts';
import { type CalendarDate, dayNumberOf, earlierOf } from '#values';
import { ACTIONS } from '../tables/tables.js';
import type { DayRange } from '../writing/day-range.js';
import type { OpenBatch } from '../writing/open-batch.js';

export interface PriceUse {
  readonly symbol: string;
  /** A price if absent. */
  readonly kind?: SeriesKind | undefined;
  /** The last day whose value has been read by every live index that uses the symbol. */
  readonly liveAfter: CalendarDate | undefined;
  /** That of one of those indices. */
  readonly calendar?: string | undefined;
}

const NAMING = "t.other_symbol = ANY($2) AND t.type IN ('symbol-change', 'spin-off')";

/** Which of the symbols that a batch meets are used by some index, and as what. */
export class PriceUses {
  /** Those whose child is among the symbols. */
  readonly spinOffs: CorporateAction[] = [];
  private readonly asked = new Set<string>();
  private readonly uses = new Map<string, PriceUse>();

  constructor(
    private readonly openBatch: OpenBatch,
    private readonly usesOf: (symbols: readonly string[]) => Promise<PriceUse[]>,
  ) {}

  /** Returns the symbols that it had not been asked about, with the parents that spun them off. */
  async learn(symbols: Iterable<string>): Promise<string[]> {
    const unasked = [...new Set(symbols)].filter((symbol) => !this.asked.has(symbol));
    if (unasked.length === 0) return unasked;
    for (const symbol of unasked) this.asked.add(symbol);
    const naming = await ACTIONS.select(this.openBatch.tx, this.openBatch.batch, NAMING, unasked);
    const renames = naming.filter(({ type }) => type === 'symbol-change');
    const former = renames.map(({ symbol }) => symbol);
    for (const use of await this.usesOf([...new Set([...unasked, ...former])])) this.add(use);
    // An index that has not yet reached a change of symbol knows only the old one.
    for (const { symbol, otherSymbol = symbol, exDate } of renames) {
      const use = this.uses.get(symbol);
      if (use?.liveAfter && use.liveAfter < exDate) this.add({ ...use, symbol: otherSymbol });
    }
    const spinOffs = naming.filter(({ type }) => type === 'spin-off');
    for (const spinOff of spinOffs) this.spinOffs.push(spinOff);
    return [...unasked, ...(await this.learn(spinOffs.map(({ symbol }) => symbol)))];
  }

  /** Nothing, if no index uses the symbol. */
  kindOf(symbol: string): SeriesKind | undefined {
    return this.uses.get(symbol)?.kind;
  }

  calendarOf(symbol: string): string | undefined {
    return this.uses.get(symbol)?.calendar;
  }

  liveAfter(symbol: string): CalendarDate | undefined {
    return this.uses.get(symbol)?.liveAfter;
  }

  /** Whether a live index has yet to publish with this day's close. */
  isAwaited(symbol: string, date: CalendarDate): boolean {
    return date > (this.liveAfter(symbol) ?? date);
  }

  /** Whether a publication or a launch has since changed which of the batch's days are awaited. */
  async isOutdated(): Promise<boolean> {
    const given = this.openBatch.footprint.symbols.filter(([symbol]) => this.asked.has(symbol));
    const now = new PriceUses(this.openBatch, this.usesOf);
    await now.learn(given.map(([symbol]) => symbol));
    return given.some(
      ([symbol, days]) => this.firstAwaited(symbol, days) !== now.firstAwaited(symbol, days),
    );
  }

  private firstAwaited(symbol: string, days: DayRange): number | undefined {
    const liveAfter = this.liveAfter(symbol);
    const first = liveAfter && Math.max(dayNumberOf(liveAfter) + 1, days.first);
    return first !== undefined && first <= days.last ? first : undefined;
  }

  /** A series that one index holds and another reads as a rate is checked as a rate. */
  private add({ symbol, kind = 'price', liveAfter, calendar }: PriceUse): void {
    const known = this.uses.get(symbol);
    const knownDay = known?.liveAfter;
    this.uses.set(symbol, {
      symbol,
      kind: kind === 'price' ? (known?.kind ?? kind) : kind,
      liveAfter: knownDay && liveAfter ? earlierOf(knownDay, liveAfter) : (knownDay ?? liveAfter),
      calendar: known?.calendar ?? calendar,
    });
  }
}
