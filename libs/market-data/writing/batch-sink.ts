import type { CalendarDay } from '#calendars';
import {
  type CorporateAction,
  type FactSink,
  type Field,
  INDEX_PREFIX,
  type InstrumentRecord,
  type OptionQuote,
  type RebalanceFile,
  type Ruling,
  type Tick,
} from '#facts';
import { type CalendarDate, compareText, dayNumberOf, InputError } from '#values';
import type { NewBatch } from '../batches.js';
import * as tables from '../tables/tables.js';
import type { Draft } from './draft.js';
import { ObservationWriter, type ValueGate } from './observation-writer.js';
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
  withdrawObservation(symbol: string, field: Field, date: CalendarDate): void;
  withdrawAction(action: CorporateAction): void;
  withdrawInstrument(instrument: InstrumentRecord): void;
  withdrawRebalanceFile(index: string, date: CalendarDate): void;
  withdrawCalendarDay(calendar: string, date: CalendarDate): void;
  withdrawTick(key: TickKey): void;
  withdrawOptionQuote(key: QuoteKey): void;
  withdrawRuling(ruling: Ruling): void;
}

/** Passes each kind of fact to its writer. One chunk is written while the next is being read. */
export class BatchWriter implements BatchSink {
  readonly observations: ObservationWriter;
  readonly actions: RecordWriter<CorporateAction>;
  readonly instruments: RecordWriter<InstrumentRecord>;
  readonly rebalanceFiles: RebalanceWriter;
  readonly calendarDays: RecordWriter<CalendarDay>;
  private readonly rulings: RecordWriter<Ruling>;
  private readonly ticks: RecordWriter<Tick>;
  private readonly quotes: RecordWriter<OptionQuote>;
  private readonly writers;
  private writing = Promise.resolve();

  constructor(
    private readonly draft: Draft,
    private readonly kind: NewBatch['kind'],
    gate: ValueGate,
  ) {
    this.observations = new ObservationWriter(draft, gate);
    const records = [
      (this.actions = new RecordWriter(draft, tables.ACTIONS)),
      (this.instruments = new RecordWriter(draft, tables.INSTRUMENTS)),
      (this.rebalanceFiles = new RebalanceWriter(draft, tables.REBALANCE_FILES)),
      (this.calendarDays = new RecordWriter(draft, tables.CALENDAR_DAYS)),
      (this.rulings = new RecordWriter(draft, tables.RULINGS)),
      (this.ticks = new RecordWriter(draft, tables.TICKS, true)),
      (this.quotes = new RecordWriter(draft, tables.OPTION_QUOTES, true)),
    ];
    this.writers = [
      { table: 'observations', writer: this.observations, rows: 0 },
      ...records.map((writer) => ({ table: writer.table.shape.name, writer, rows: 0 })),
    ];
  }

  observation(symbol: string, field: Field, dayNumber: number, value: string): void {
    this.observations.add(marketSymbol(symbol), field, dayNumber, value);
  }

  action(action: CorporateAction): void {
    marketSymbol(action.symbol);
    this.actions.add(action);
  }

  instrument(instrument: InstrumentRecord): void {
    marketSymbol(instrument.symbol);
    this.instruments.add(instrument, 'merge');
  }

  replaceInstrument(instrument: InstrumentRecord): void {
    marketSymbol(instrument.symbol);
    this.instruments.add(instrument);
  }

  rebalanceFile({ index, date, members }: RebalanceFile): void {
    const inOrder = members.toSorted((a, b) => compareText(a.symbol, b.symbol));
    this.rebalanceFiles.add({ index, date, members: inOrder });
  }

  tick(tick: Tick): void {
    marketSymbol(tick.symbol);
    this.ticks.add(tick);
  }

  optionQuote(quote: OptionQuote): void {
    this.quotes.add(quote);
  }

  calendarDay(day: CalendarDay): void {
    this.calendarDays.add(day);
  }

  ruling(ruling: Ruling): void {
    this.requireDecision();
    this.rulings.add(ruling);
  }

  withdrawObservation(symbol: string, field: Field, date: CalendarDate): void {
    this.observations.add(symbol, field, dayNumberOf(date), null);
  }

  withdrawAction(action: CorporateAction): void {
    this.actions.add(action, 'withdraw');
  }

  withdrawInstrument(instrument: InstrumentRecord): void {
    this.instruments.add(instrument, 'withdraw');
  }

  withdrawRebalanceFile(index: string, date: CalendarDate): void {
    this.rebalanceFiles.add({ index, date, members: [] }, 'withdraw');
  }

  withdrawCalendarDay(calendar: string, date: CalendarDate): void {
    this.calendarDays.add({ calendar, date, kind: 'open' }, 'withdraw');
  }

  withdrawTick(key: TickKey): void {
    this.ticks.add({ ...key, price: '0' }, 'withdraw');
  }

  withdrawOptionQuote(key: QuoteKey): void {
    this.quotes.add({ ...key, bid: '0', ask: '0' }, 'withdraw');
  }

  withdrawRuling(ruling: Ruling): void {
    this.requireDecision();
    this.rulings.add(ruling, 'withdraw');
  }

  async drain(): Promise<void> {
    if (this.writers.every(({ writer }) => writer.pendingCount < CHUNK_ROWS)) return;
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
  }

  async analyze(): Promise<void> {
    for (const { table, rows } of this.writers) {
      if (rows >= ANALYZE_ROWS) await this.draft.tx.query(`ANALYZE ${table}`);
    }
  }

  private async flush(): Promise<void> {
    for (const each of this.writers) {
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
