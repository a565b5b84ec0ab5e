import { type CorporateAction, type Facts, isSecurity } from '#facts';
import { MAX_LISTED_FAULTS } from '#formats';
import {
  dateOfDayNumber,
  dayNumberOf,
  entryOf,
  type Fault,
  FaultsError,
  groupBy,
  plural,
  required,
} from '#values';
import type { NewBatch } from '../batches.js';
import { Snapshot } from '../reading/snapshot.js';
import type { BatchWriter } from '../writing/batch-sink.js';
import type { OpenBatch } from '../writing/open-batch.js';
import type { NewValue, ValueGate } from '../writing/observation-writer.js';
import type { SeriesEntry } from '../writing/series-register.js';
import { type CheckContext, type Close, closeFrom, examine } from './examine.js';
import { findingsIn } from './history.js';
import { HoldBook } from './hold-book.js';
import type { Dispute, Doubt, Hold } from './holds.js';
import type { PriceUses } from './price-uses.js';
import { closesAround, FIRST_DATE, LAST_DATE, Spans } from './spans.js';

/** A close that is not stored yet. One that this batch did not give comes from an earlier hold. */
interface Candidate extends Close {
  readonly given?: NewValue;
}

const NOT_POSITIVE = /^(-|[0.]+$)/;
const keyOf = ({ symbol, date }: Omit<Close, 'value'>) => `${date} ${symbol}`;
const keysOf = (closes: readonly Close[]) => closes.map(keyOf).sort().join('\n');

/**
 * The price checks of one batch. Closes that a live index awaits are kept back until the batch's
 * actions are written, and then stored or held. All others are stored, and warned about.
 */
export class PriceScreen implements ValueGate {
  private readonly holds: HoldBook;
  private readonly snapshot: Snapshot;
  private readonly candidates = new Map<string, Candidate>();
  /** By symbol, the days on which this batch gives a close of zero or less. */
  private readonly notPositive = new Map<string, Set<number>>();
  /** The closes that were compared with a second source's, and which of them it disputed. */
  private compared?: { readonly closes: readonly Close[]; readonly disputed: string };
  private readonly context: CheckContext = {
    kindOf: (symbol) => this.uses.kindOf(symbol) ?? 'price',
    heldUnder: (symbol) => this.awaitedHolds(symbol).map(({ maxMove }) => maxMove),
    unstored: (symbol, date) =>
      this.candidates.get(keyOf({ symbol, date }))?.given?.value ?? undefined,
  };

  constructor(
    private readonly openBatch: OpenBatch,
    private readonly kind: NewBatch['kind'],
    private readonly uses: PriceUses,
    private readonly disputesOf: (closes: readonly Close[]) => Promise<Dispute[]>,
  ) {
    this.holds = new HoldBook(openBatch);
    this.snapshot = new Snapshot(openBatch.batch);
  }

  meet(series: readonly SeriesEntry[]): Promise<void> {
    return this.learn(series.filter(({ field }) => field === 'close').map(({ symbol }) => symbol));
  }

  admits(given: NewValue): boolean {
    const { series, day, value } = given;
    const { symbol } = series;
    if (series.field !== 'close' || value === null) return true;
    if (NOT_POSITIVE.test(value) && this.uses.kindOf(symbol) !== 'interest-rate') {
      entryOf(this.notPositive, symbol, () => new Set<number>()).add(day);
      return true;
    }
    if (!this.uses.liveAfter(symbol) && !this.holds.hasAny(symbol)) return true;
    const close = { symbol, date: dateOfDayNumber(day), value };
    const status = this.holds.find(close)?.status;
    if (status === 'rejected') {
      this.openBatch.warn(
        `${describe(close)} was rejected before, and is left out. Release it to use it.`,
      );
      return false;
    }
    this.holds.supersedeOthers(close);
    if (this.kind === 'release') return true;
    if (status !== 'open' && !this.uses.isAwaited(symbol, close.date)) return true;
    this.candidates.set(keyOf(close), { ...close, given });
    return false;
  }

  /** Called when all else is written. Returns the first of the held values. */
  async finish(writer: BatchWriter): Promise<Doubt[]> {
    const { actions, instruments } = writer;
    await this.learn([
      ...actions.written.flatMap(({ record }) => [
        record.symbol,
        record.otherSymbol ?? record.symbol,
      ]),
      ...instruments.written.map(({ record }) => record.symbol),
      ...writer.disputes.map(({ symbol }) => symbol),
    ]);
    await this.holdDisputed(writer);
    await this.holdContradicted(writer);
    await this.examineCandidates(writer);
    this.warnOfWiderLimits(writer);
    await this.checkHistory(writer);
    await this.holds.write();
    return this.holds.listed;
  }

  /** Whether the same closes would be screened otherwise by now. */
  async isOutdated(): Promise<boolean> {
    if (await this.uses.isOutdated()) return true;
    const { closes, disputed } = this.compared ?? {};
    return closes !== undefined && keysOf(await this.disputesOf(closes)) !== disputed;
  }

  private async learn(symbols: readonly string[]): Promise<void> {
    await this.holds.learn(await this.uses.learn(symbols));
  }

  private awaitedHolds(symbol: string): Hold[] {
    return this.holds
      .openBefore(symbol)
      .filter(({ date, secondValue }) => secondValue === null && this.uses.isAwaited(symbol, date));
  }

  /** The actions that the batch wrote, and the spin-offs whose worth it gives. */
  private actionsTouched({ actions, observations }: BatchWriter): CorporateAction[] {
    const valued = this.uses.spinOffs.filter(({ otherSymbol = '', exDate }) => {
      const written = observations.register.find(otherSymbol, 'close')?.written;
      const isCandidate = this.candidates.has(keyOf({ symbol: otherSymbol, date: exDate }));
      return isCandidate || written?.has(dayNumberOf(exDate));
    });
    return [...actions.written.map(({ record }) => record), ...valued];
  }

  /** Holds the closes that a second source disputes: stored ones, and those that a file brings. */
  private async holdDisputed({ disputes: stored, observations }: BatchWriter): Promise<void> {
    const given = [...this.candidates.values()];
    const isCompared = this.kind === 'import' && given.length > 0;
    const brought = isCompared ? await this.disputesOf(given) : [];
    if (isCompared) this.compared = { closes: given, disputed: keysOf(brought) };
    // Giving a disputed close again does not release it.
    const repeated = given.flatMap((close) => {
      const hold = this.holds.find(close);
      return hold?.status === 'open' && hold.secondValue !== null ? hold : [];
    });
    const disputes = new Map([...brought, ...repeated, ...stored].map((it) => [keyOf(it), it]));
    for (const [key, dispute] of disputes) {
      this.holds.hold(dispute, dispute.cause, null, dispute.secondValue);
      this.candidates.delete(key);
    }
    await observations.adjust(stored.map((close) => ({ ...close, old: close.value, value: null })));
  }

  /** An action that comes or goes after its day's close can put that close in doubt. */
  private async holdContradicted(writer: BatchWriter): Promise<void> {
    const awaited = this.actionsTouched(writer)
      .filter(({ symbol, exDate }) => this.uses.isAwaited(symbol, exDate))
      .map(({ type, symbol, otherSymbol = symbol, exDate }) => ({
        symbol: type === 'symbol-change' ? otherSymbol : symbol,
        date: exDate,
      }));
    const doubted = new Map<string, Close>();
    for await (const { facts, items } of this.around(awaited)) {
      for (const { symbol, date } of items) {
        const close = closeFrom(facts.instrument(symbol, date), date);
        if (!close || doubted.has(keyOf(close)) || this.candidates.has(keyOf(close))) continue;
        const { finding, maxMove } = required(examine(facts, [close], this.context)[0], 'a result');
        if (!finding || finding.kind === 'not-positive') continue;
        if (finding.kind === 'jump' && (await this.holds.wasVouchedFor(close))) continue;
        this.holds.hold(close, finding.message, maxMove);
        doubted.set(keyOf(close), close);
      }
    }
    const closes = [...doubted.values()];
    await writer.observations.adjust(
      closes.map((close) => ({ ...close, old: close.value, value: null })),
    );
  }

  /** Earlier holds are looked at again, since an action or a release may now explain them. */
  private async examineCandidates({ observations }: BatchWriter): Promise<void> {
    for (const hold of this.holds.open()) {
      if (this.candidates.has(keyOf(hold)) || !this.uses.isAwaited(hold.symbol, hold.date))
        continue;
      if (hold.secondValue === null) this.candidates.set(keyOf(hold), hold);
    }
    for await (const { facts, items } of this.around([...this.candidates.values()])) {
      const sound = examine(facts, items, this.context).flatMap(({ close, finding, maxMove }) => {
        if (finding && close.given) this.holds.hold(close, finding.message, maxMove);
        return finding ? [] : [close];
      });
      for (const close of sound) {
        const hold = this.holds.find(close);
        if (hold?.status !== 'open') continue;
        this.holds.release(hold);
        this.openBatch.warn(
          `${describe(close)} was held, and is released now that its move is explained`,
        );
      }
      await observations.append(sound.flatMap(({ given }) => given ?? []));
      const released = sound.filter(({ given }) => !given);
      await observations.adjust(
        released.map((close) => ({ ...close, old: storedValue(facts, close) })),
      );
    }
  }

  private warnOfWiderLimits({ instruments }: BatchWriter): void {
    const changed = instruments.written.filter(
      ({ old, record }) => old?.maxMove !== record.maxMove,
    );
    const symbols = new Set(changed.map(({ record }) => record.symbol));
    for (const hold of this.holds.open().filter(({ symbol }) => symbols.has(symbol))) {
      this.openBatch.warn(
        `${describe(hold)} stays held, whatever the maxMove. Release it if it is right.`,
      );
    }
  }

  private async checkHistory(writer: BatchWriter): Promise<void> {
    const faults: Fault[] = [];
    let total = 0;
    const spans = spansTouchedBy(writer).all;
    for (const { symbol, kept } of writer.observations.register.all) {
      if (kept) this.snapshot.observations.know(symbol, kept);
    }
    for await (const finding of findingsIn(this.openBatch.tx, this.snapshot, this.uses, spans)) {
      const { symbol, date, message } = finding;
      if (!this.notPositive.get(symbol)?.has(dayNumberOf(date))) this.openBatch.warn(message);
      else if (++total <= MAX_LISTED_FAULTS)
        faults.push({ place: `${symbol} on ${date}`, cause: message });
    }
    if (total === 0) return;
    const summary = `The data has ${plural(total, 'impossible price')}, so none of it was stored:`;
    throw new FaultsError(summary, faults, total);
  }

  private async *around<T extends Omit<Close, 'value'>>(items: readonly T[]) {
    const spans = new Spans();
    for (const { symbol, date } of items) spans.add(symbol, date);
    const bySymbol = groupBy(items, ({ symbol }) => symbol);
    for await (const { spans: some, facts } of closesAround(
      this.openBatch.tx,
      this.snapshot,
      spans.all,
    )) {
      yield { facts, items: some.flatMap(({ symbol }) => bySymbol.get(symbol) ?? []) };
    }
  }
}

const describe = ({ symbol, date, value }: Close) =>
  `the close of ${value} for ${symbol} on ${date}`;

function storedValue(facts: Facts, { symbol, date }: Close): string | null {
  const stored = closeFrom(facts.instrument(symbol, date), date);
  return stored?.date === date ? stored.value : null;
}

/** The closes that a batch wrote, those around its actions, and all of a symbol that is now a security. */
function spansTouchedBy({ observations, actions, instruments }: BatchWriter): Spans {
  const spans = new Spans();
  for (const { symbol, field, written } of observations.register.all) {
    if (field !== 'close' || written.isEmpty) continue;
    spans.add(symbol, dateOfDayNumber(written.first), dateOfDayNumber(written.last));
  }
  for (const { record } of actions.written) spans.add(record.symbol, record.exDate);
  for (const { record, old = {} } of instruments.written) {
    if (isSecurity(record) && !isSecurity(old))
      spans.add(record.symbol, record.from ?? FIRST_DATE, LAST_DATE);
  }
  return spans;
}
