import { type CalendarDate, Decimal, entryOf } from '#values';
import type { OpenBatch } from '../writing/open-batch.js';
import type { Close } from './examine.js';
import {
  addHolds,
  type Doubt,
  type Hold,
  type NewHold,
  selectHolds,
  settleHolds,
} from './holds.js';

export const MAX_LISTED_HOLDS = 100;

/** The holds on the symbols that a batch meets, and what the batch does to them. */
export class HoldBook {
  /** The first of the values that this batch gave or touched, and that are now held. */
  readonly listed: Doubt[] = [];
  private readonly bySymbol = new Map<string, Hold[]>();
  private readonly added: NewHold[] = [];
  private readonly settled = new Map<number, 'released' | 'superseded'>();

  constructor(private readonly openBatch: OpenBatch) {}

  async learn(symbols: readonly string[]): Promise<void> {
    if (symbols.length === 0) return;
    const where = "symbol = ANY($1) AND status <> 'superseded' ORDER BY id";
    for (const hold of await selectHolds(this.openBatch.tx, where, symbols)) {
      entryOf(this.bySymbol, hold.symbol, () => []).push(hold);
    }
  }

  hasAny(symbol: string): boolean {
    return this.bySymbol.has(symbol);
  }

  open(): Hold[] {
    return [...this.bySymbol.values()].flat().filter((hold) => this.isOpen(hold));
  }

  /** Those that were open when the batch began, whatever it has done to them since. */
  openBefore(symbol: string): Hold[] {
    return this.bySymbol.get(symbol)?.filter(({ status }) => status === 'open') ?? [];
  }

  /** The latest hold of this very value. */
  find({ symbol, date, value }: Close): Hold | undefined {
    return this.on(symbol, date).findLast((hold) => new Decimal(hold.value).eq(value));
  }

  /** Whether an operator has vouched for this very value. */
  async wasVouchedFor(close: Close): Promise<boolean> {
    const { status, settledIn } = this.find(close) ?? {};
    if (status !== 'released' || !settledIn) return false;
    const batch = await this.openBatch.tx.prisma.batch.findUnique({ where: { id: settledIn } });
    return batch?.kind === 'release';
  }

  /** A new value for a day takes the place of any other that is held for it. */
  supersedeOthers(close: Close): void {
    const same = this.find(close);
    for (const hold of this.on(close.symbol, close.date)) {
      if (hold !== same && this.isOpen(hold)) this.settled.set(hold.id, 'superseded');
    }
  }

  release(hold: Hold): void {
    this.settled.set(hold.id, 'released');
  }

  /** Holds a value, unless it is held already. */
  hold(
    { symbol, date, value }: Close,
    cause: string,
    maxMove: string | null,
    secondValue: string | null = null,
  ): void {
    const doubt = { symbol, date, value, cause };
    if (this.find(doubt)?.status !== 'open') {
      this.supersedeOthers(doubt);
      this.added.push({ ...doubt, maxMove, secondValue });
    }
    this.openBatch.counts.held++;
    if (this.listed.length < MAX_LISTED_HOLDS) this.listed.push(doubt);
  }

  async write(): Promise<void> {
    const { tx, batch } = this.openBatch;
    await addHolds(tx, batch, this.added);
    await settleHolds(tx, batch, this.settled);
  }

  private isOpen({ id, status }: Hold): boolean {
    return status === 'open' && !this.settled.has(id);
  }

  private on(symbol: string, date: CalendarDate): Hold[] {
    return this.bySymbol.get(symbol)?.filter((hold) => hold.date === date) ?? [];
  }
}
