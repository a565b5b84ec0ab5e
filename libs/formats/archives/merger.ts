import {
  actionKey,
  type CorporateAction,
  deliver,
  deliverCurrency,
  FactsBuilder,
  type Field,
  listOf,
  type PriceCurrency,
  RECORD_NAMES,
  type RecordKind,
  RecordSink,
  type RecordTypes,
} from '#facts';
import { dateOfDayNumber, entryOf, InputError, LimitError } from '#values';
import { DaySet } from '../kinds/day-set.js';
import { SeenRecords } from '../kinds/seen-records.js';
import { MAX_SYMBOLS } from '../limits.js';
import type { DrainingSink } from '../source.js';
import { deliverUnconfirmed } from '../unconfirmed-splits.js';

/** How many repeated values are compared in one pass, which bounds the memory it takes. */
const VALUES_PER_PASS = 1_000_000;

/** Two files may each give part of such a record, or spell it differently, so these are held. */
const HELD_KINDS: readonly RecordKind[] = ['instrument', 'action', 'rebalanceFile'];

interface SeenDays {
  readonly days: DaySet;
  repeated: DaySet | undefined;
}

/**
 * Passes on the facts of several files as if they were one: a repeated fact arrives once, and a
 * contradicted one is refused. Of observations it keeps only the days, so if any are repeated, the
 * files must be read again into each of `comparisons()`.
 */
export class Merger extends RecordSink implements DrainingSink {
  /** How many observations an earlier file had given already. */
  repeats = 0;
  private readonly seenDays = new Map<string, Partial<Record<Field, SeenDays>>>();
  private readonly seenRecords = new SeenRecords();
  private readonly held = new FactsBuilder();
  private readonly unconfirmed = new FactsBuilder();
  private readonly files: string[] = [];

  constructor(
    private readonly name: string,
    private readonly sink: DrainingSink,
  ) {
    super();
  }

  /** Names the file that the next facts come from. */
  readFrom(file: string): void {
    this.files.push(file);
    this.held.readFrom(file);
  }

  observation(symbol: string, field: Field, dayNumber: number, value: string): void {
    const fields = this.seenDays.get(symbol) ?? this.meet(symbol);
    const seen = (fields[field] ??= { days: new DaySet(), repeated: undefined });
    if (seen.days.add(dayNumber)) this.sink.observation(symbol, field, dayNumber, value);
    else if ((seen.repeated ??= new DaySet()).add(dayNumber)) this.repeats++;
  }

  priceCurrency(stated: PriceCurrency): void {
    deliverCurrency(this.sink, stated);
  }

  unconfirmedSplit(split: CorporateAction): void {
    this.unconfirmed.readFrom(this.files.at(-1) ?? this.name);
    this.unconfirmed.action(split);
  }

  async drain(): Promise<void> {
    await this.sink.drain?.();
  }

  *comparisons(): Generator<Comparison> {
    const passes = Math.ceil(this.repeats / VALUES_PER_PASS);
    for (let pass = 0; pass < passes; pass++) {
      const isCompared = (symbol: string, field: Field, dayNumber: number) =>
        Math.abs(dayNumber) % passes === pass &&
        this.seenDays.get(symbol)?.[field]?.repeated?.has(dayNumber) === true;
      yield new Comparison(isCompared, this.sink);
    }
  }

  /** Passes on the records that were held. */
  async finish(): Promise<void> {
    const { records } = this.held.build();
    const certain = new Set(records.actions.map(actionKey));
    for (const split of this.unconfirmed.build().records.actions) {
      if (!certain.has(actionKey(split))) deliverUnconfirmed(this.sink, split);
    }
    for (const kind of HELD_KINDS) {
      for (const record of listOf(records, kind)) {
        deliver(this.sink, kind, record);
        await this.drain();
      }
    }
  }

  protected add<Kind extends RecordKind>(kind: Kind, record: RecordTypes[Kind]): void {
    if (HELD_KINDS.includes(kind)) {
      deliver(this.held, kind, record);
      return;
    }
    const name = RECORD_NAMES[kind](record);
    const position = this.files.length - 1;
    const first = this.seenRecords.add(name, JSON.stringify(record), position);
    if (!first) deliver(this.sink, kind, record);
    else if (!first.agrees) {
      const files = [first.row, position].map((at) => this.files[at]).join(' and ');
      throw new InputError(`${name} is given twice, and differs between ${files}. Remove one.`);
    }
  }

  private meet(symbol: string): Partial<Record<Field, SeenDays>> {
    if (this.seenDays.size < MAX_SYMBOLS) return entryOf(this.seenDays, symbol, () => ({}));
    throw new LimitError(`${this.name} is over the limit of ${MAX_SYMBOLS} symbols. Split it.`);
  }
}

/** A second look at the files, which refuses an observation that two of them disagree on. */
export class Comparison extends RecordSink implements DrainingSink {
  private readonly firsts = new Map<string, { readonly value: string; readonly file: string }>();
  private file = '';

  constructor(
    private readonly isCompared: (symbol: string, field: Field, dayNumber: number) => boolean,
    private readonly sink: DrainingSink,
  ) {
    super();
  }

  readFrom(file: string): void {
    this.file = file;
  }

  observation(symbol: string, field: Field, dayNumber: number, value: string): void {
    if (!this.isCompared(symbol, field, dayNumber)) return;
    const { file } = this;
    const first = entryOf(this.firsts, `${dayNumber} ${field} ${symbol}`, () => ({ value, file }));
    if (first.value === value) return;
    throw new InputError(
      `the ${field} of ${symbol} on ${dateOfDayNumber(dayNumber)} is given twice, ` +
        `as ${first.value} in ${first.file} and as ${value} in ${file}. Remove one.`,
    );
  }

  async drain(): Promise<void> {
    await this.sink.drain?.();
  }

  protected add(): void {
    // The records were compared on the first look.
  }
}
