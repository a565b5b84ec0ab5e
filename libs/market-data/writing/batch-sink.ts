import {
  type Attribute,
  type CorporateAction,
  type FactSink,
  type Field,
  INDEX_PREFIX,
  type InstrumentRecord,
  type OptionQuote,
  type PriceCurrency,
  type RebalanceFile,
  RECORD_KINDS,
  type RecordKind,
  RecordSink,
  type RecordTypes,
  type Ruling,
  type Tick,
  withMembersInOrder,
} from '#facts';
import { type CalendarDate, dayNumberOf, InputError } from '#values';
import type { NewBatch } from '../batches.js';
import type { Dispute } from '../screening/holds.js';
import { TABLES } from '../tables/tables.js';
import type { OpenBatch } from './open-batch.js';
import { ObservationWriter, type ValueGate } from './observation-writer.js';
import { setCurrencies } from './price-currencies.js';
import { RebalanceWriter, RecordWriter } from './record-writer.js';

/** Large enough that round trips cost little, and small enough that memory stays flat. */
const CHUNK_ROWS = 20_000;

/** A table that gains this many rows has outgrown the planner's statistics. */
const ANALYZE_ROWS = 50_000;

export type TickKey = Omit<Tick, 'price'>;
export type QuoteKey = Omit<OptionQuote, 'bid' | 'ask'>;

/** Takes the facts of one batch, each at most once. A withdrawal needs only the fact's key. */
export interface BatchSink extends FactSink {
  /** Call it now and then when giving many facts. Use the transaction for nothing else meanwhile. */
  drain(): Promise<void>;
  /** Unlike `instrument`, also clears the details that the row does not give. */
  replaceInstrument(instrument: InstrumentRecord): void;
  /** Takes a stored close out of use, and holds it. */
  dispute(dispute: Dispute): void;
  withdraw<Kind extends RecordKind>(kind: Kind, record: RecordTypes[Kind]): void;
  withdrawObservation(symbol: string, field: Field, date: CalendarDate): void;
  withdrawAction(action: CorporateAction): void;
  withdrawInstrument(instrument: InstrumentRecord): void;
  withdrawRebalanceFile(index: string, date: CalendarDate): void;
  withdrawCalendarDay(calendar: string, date: CalendarDate): void;
  withdrawTick(key: TickKey): void;
  withdrawOptionQuote(key: QuoteKey): void;
  withdrawRuling(ruling: Ruling): void;
}

type Writers = { readonly [Kind in RecordKind]: RecordWriter<RecordTypes[Kind]> };

/** Passes each kind of fact to its writer. One chunk is written while the next is being read. */
export class BatchWriter extends RecordSink implements BatchSink {
  readonly observations: ObservationWriter;
  readonly unconfirmedSplits: CorporateAction[] = [];
  readonly disputes: Dispute[] = [];
  /** Those given an attribute. The records themselves are too many to keep. */
  readonly attributeSymbols = new Set<string>();
  private readonly byKind: Writers;
  private readonly writers;
  private priceCurrencies: PriceCurrency[] = [];
  private writing = Promise.resolve();

  constructor(
    private readonly openBatch: OpenBatch,
    private readonly kind: NewBatch['kind'],
    gate: ValueGate,
  ) {
    super();
    this.observations = new ObservationWriter(openBatch, gate);
    const writerOf = <Kind extends RecordKind>(each: Kind) =>
      each === 'rebalanceFile'
        ? new RebalanceWriter(openBatch, TABLES.rebalanceFile)
        : new RecordWriter(openBatch, TABLES[each]);
    this.byKind = Object.fromEntries(RECORD_KINDS.map((each) => [each, writerOf(each)])) as Writers;
    this.writers = [
      { table: 'observations', writer: this.observations, rows: 0 },
      ...Object.values(this.byKind).map((writer) => ({
        table: writer.table.shape.name,
        writer,
        rows: 0,
      })),
    ];
  }

  get actions() {
    return this.byKind.action;
  }

  get instruments() {
    return this.byKind.instrument;
  }

  get rebalanceFiles() {
    return this.byKind.rebalanceFile;
  }

  get calendarDays() {
    return this.byKind.calendarDay;
  }

  observation(symbol: string, field: Field, dayNumber: number, value: string): void {
    this.observations.add(marketSymbol(symbol), field, dayNumber, value);
  }

  protected add<Kind extends RecordKind>(kind: Kind, record: RecordTypes[Kind]): void {
    if (kind === 'ruling') this.requireDecision();
    else if ('symbol' in record) marketSymbol(record.symbol);
    this.byKind[kind].add(record);
  }

  override instrument(instrument: InstrumentRecord): void {
    marketSymbol(instrument.symbol);
    this.instruments.add(instrument, 'merge');
  }

  unconfirmedSplit(split: CorporateAction): void {
    this.unconfirmedSplits.push(split);
  }

  dispute(dispute: Dispute): void {
    this.disputes.push(dispute);
  }

  priceCurrency(stated: PriceCurrency): void {
    this.priceCurrencies.push(stated);
  }

  replaceInstrument(instrument: InstrumentRecord): void {
    this.add('instrument', instrument);
  }

  override attribute(attribute: Attribute): void {
    this.attributeSymbols.add(attribute.symbol);
    super.attribute(attribute);
  }

  override rebalanceFile(file: RebalanceFile): void {
    this.add('rebalanceFile', withMembersInOrder(file));
  }

  withdraw<Kind extends RecordKind>(kind: Kind, record: RecordTypes[Kind]): void {
    if (kind === 'ruling') this.requireDecision();
    this.byKind[kind].add(record, 'withdraw');
  }

  withdrawObservation(symbol: string, field: Field, date: CalendarDate): void {
    this.observations.add(symbol, field, dayNumberOf(date), null);
  }

  withdrawAction(action: CorporateAction): void {
    this.withdraw('action', action);
  }

  withdrawInstrument(instrument: InstrumentRecord): void {
    this.withdraw('instrument', instrument);
  }

  withdrawRebalanceFile(index: string, date: CalendarDate): void {
    this.withdraw('rebalanceFile', { index, date, members: [] });
  }

  withdrawCalendarDay(calendar: string, date: CalendarDate): void {
    this.withdraw('calendarDay', { calendar, date, kind: 'open' });
  }

  withdrawTick(key: TickKey): void {
    this.withdraw('tick', { ...key, price: '0' });
  }

  withdrawOptionQuote(key: QuoteKey): void {
    this.withdraw('optionQuote', { ...key, bid: '0', ask: '0' });
  }

  withdrawRuling(ruling: Ruling): void {
    this.withdraw('ruling', ruling);
  }

  async drain(): Promise<void> {
    if (this.writers.every(({ writer }) => writer.pendingCount < CHUNK_ROWS)) return;
    this.observations.prepare();
    await this.writing;
    this.writing = this.flush();
    // A failure is thrown to whoever waits for it next.
    this.writing.catch(() => undefined);
  }

  /** Runs `give` and writes all that it gave. */
  async take(give: (sink: BatchSink) => Promise<void> | void): Promise<void> {
    try {
      await give(this);
    } finally {
      // A write that outlived the rollback would run outside the transaction, and be kept.
      await this.writing;
    }
    await this.flush();
    await this.observations.register.writeNew();
    if (this.priceCurrencies.length === 0) return;
    await setCurrencies(this.openBatch, this.priceCurrencies, this.instruments);
    this.priceCurrencies = [];
    await this.flush();
  }

  /** It passes over a table that another open batch has analysed, and so has locked until its commit. */
  async analyze(): Promise<void> {
    for (const { table, rows } of this.writers) {
      if (rows >= ANALYZE_ROWS) await this.openBatch.tx.query(`ANALYZE (SKIP_LOCKED) ${table}`);
    }
  }

  private async flush(): Promise<void> {
    for (const each of this.writers) {
      // An instrument's row may yet gain the currency of its prices.
      if (each.writer === this.instruments && this.priceCurrencies.length > 0) continue;
      if (each.writer.pendingCount > 0) each.rows += await each.writer.flush();
    }
  }

  private requireDecision(): void {
    if (this.kind === 'decision') return;
    throw new InputError(
      'rulings cannot be imported: they are recorded when the committee approves a proposal',
    );
  }
}

function marketSymbol(symbol: string): string {
  if (!symbol.startsWith(INDEX_PREFIX)) return symbol;
  throw new InputError(
    `${symbol} names an index's own levels, which are calculated and cannot be imported. ` +
      "Give another provider's index a plain symbol.",
  );
}
