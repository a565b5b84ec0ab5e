import type { Field } from '#facts';
import { NotFoundError } from '#platform';
import { type CalendarDate, dateOfDayNumber, dayNumberOf, groupBy, required } from '#values';
import { bytesOf, copyInto, NULL_CELL } from '../tables/copy.js';
import type { OpenBatch } from './open-batch.js';
import { type SeriesEntry, SeriesRegister } from './series-register.js';

export interface NewValue {
  readonly series: SeriesEntry;
  readonly day: number;
  /** Null withdraws. */
  readonly value: string | null;
  /** The value that it would replace. */
  readonly old: string | null;
  /** Set if nobody gave the value in this batch, so that it is left out of the counts. */
  readonly isUncounted?: boolean;
}

interface Adjustment extends Pick<NewValue, 'value' | 'old'> {
  readonly symbol: string;
  readonly date: CalendarDate;
}

/** Sees each value that differs from the stored one, and may keep it back. */
export interface ValueGate {
  meet(series: readonly SeriesEntry[]): Promise<void>;
  admits(value: NewValue): boolean;
}

const DIFFERING = `
  SELECT k.at - 1 AS at, o.value AS old
  FROM unnest($1::int[], $2::int[], $3::numeric[]) WITH ORDINALITY k(series, day, value, at)
    LEFT JOIN LATERAL (
      SELECT value FROM observations WHERE series = k.series AND date = DATE '1970-01-01' + k.day
      ORDER BY batch DESC LIMIT 1) o ON true
  WHERE o.value IS DISTINCT FROM k.value OR k.value IS NULL`;

/** Admitted values, in COPY's text format. */
interface Rows {
  readonly bytes: Buffer;
  readonly count: number;
}

/** Values in columns. An object for each, kept until it is written, would double an import's memory. */
class Chunk {
  readonly series: SeriesEntry[] = [];
  readonly days: number[] = [];
  readonly values: (string | null)[] = [];

  at(position: number, old: string | null): NewValue {
    const series = required(this.series[position], 'a pending value');
    return { series, day: this.days[position] ?? NaN, value: this.values[position] ?? null, old };
  }

  /** Rows of one series that lie together are faster to index, to seal and to read. */
  *bySeries(positions: readonly number[]): Generator<NewValue> {
    for (const group of groupBy(positions, (at) => this.series[at]).values()) {
      for (const at of group) yield this.at(at, null);
    }
  }

  /** Whether the series may already have a value for the day. */
  overlaps(position: number): boolean {
    return this.series[position]?.stored.has(this.days[position] ?? NaN) ?? false;
  }
}

/** Appends the observations that are new or differ from the versions in force. */
export class ObservationWriter {
  readonly register: SeriesRegister;
  private pending = new Chunk();
  private ready: Rows | undefined;
  /** Whether an earlier chunk has yet to pass the gate, which sees the values in their order. */
  private isComparing = false;

  constructor(
    private readonly openBatch: OpenBatch,
    private readonly gate: ValueGate,
  ) {
    this.register = new SeriesRegister(openBatch);
  }

  get pendingCount(): number {
    return (this.ready?.count ?? 0) + this.pending.days.length;
  }

  add(symbol: string, field: Field, day: number, value: string | null): void {
    this.pending.series.push(this.register.entry(symbol, field));
    this.pending.days.push(day);
    this.pending.values.push(value);
  }

  /** Makes rows of what is pending, if that takes no query. The connection may be busy meanwhile. */
  prepare(): void {
    const chunk = this.pending;
    if (this.ready || this.isComparing || !this.register.isResolved) return;
    if (chunk.days.some((_, at) => chunk.overlaps(at))) return;
    this.pending = new Chunk();
    this.ready = this.rowsOf(chunk, new Map());
  }

  /** Writes what is pending, and returns how many rows that took. */
  async flush(): Promise<number> {
    const { ready, pending } = this;
    this.ready = undefined;
    this.pending = new Chunk();
    const parts = ready ? [ready] : [];
    if (pending.days.length > 0) parts.push(await this.compare(pending));
    for (const { bytes } of parts) await this.copy(bytes);
    return parts.reduce((total, { count }) => total + count, 0);
  }

  /** Writes values that have been compared and admitted. */
  append(values: readonly NewValue[]): Promise<void> {
    for (const value of values) this.note(value);
    return this.copy(bytesOf(linesOf(values, this.openBatch.batch)));
  }

  /** Writes the closes that a hold takes away or gives back. */
  async adjust(closes: readonly Adjustment[]): Promise<void> {
    const values = closes.map(({ symbol, date, value, old }) => {
      const series = this.register.entry(symbol, 'close');
      return { series, day: dayNumberOf(date), value, old, isUncounted: true };
    });
    for (const { series, day } of values) series.offered.widen(day);
    await this.register.resolve();
    await this.register.writeNew();
    await this.append(values);
  }

  /** Called once, when all is written. */
  noteChanges(): void {
    for (const { symbol, written, isCorrected } of this.register.all) {
      if (written.isEmpty) continue;
      this.openBatch.changes.note(['symbol', symbol, dateOfDayNumber(written.first)], isCorrected);
    }
  }

  private async compare(chunk: Chunk): Promise<Rows> {
    this.isComparing = true;
    await this.gate.meet(await this.register.resolve());
    const rows = this.rowsOf(chunk, await this.differing(chunk));
    this.isComparing = false;
    return rows;
  }

  private rowsOf(chunk: Chunk, olds: ReadonlyMap<number, string | null>): Rows {
    const positions = this.admit(chunk, olds);
    const lines = linesOf(chunk.bySeries(positions), this.openBatch.batch);
    return { bytes: bytesOf(lines), count: positions.length };
  }

  /** By position, the stored values of those that overlap and differ. */
  private async differing(chunk: Chunk): Promise<Map<number, string | null>> {
    const positions = [...chunk.days.keys()].filter((at) => chunk.overlaps(at));
    if (positions.length === 0) return new Map();
    const column = (cellAt: (at: number) => string | number | null | undefined) =>
      `{${positions.map((at) => cellAt(at) ?? 'NULL').join()}}`;
    const rows = await this.openBatch.tx.query<{ at: number; old: string | null }>(DIFFERING, [
      column((at) => chunk.series[at]?.id),
      column((at) => chunk.days[at]),
      column((at) => chunk.values[at]),
    ]);
    this.openBatch.counts.unchanged += positions.length - rows.length;
    return new Map(rows.map(({ at, old }) => [required(positions[at], 'a compared value'), old]));
  }

  /** Notes the values that are to be written, in the order given, and returns their positions. */
  private admit(chunk: Chunk, olds: ReadonlyMap<number, string | null>): number[] {
    const positions: number[] = [];
    for (let at = 0; at < chunk.days.length; at++) {
      const old = chunk.overlaps(at) ? olds.get(at) : null;
      if (old === undefined) continue;
      const value = chunk.at(at, old);
      value.series.offered.widen(value.day);
      if (!this.gate.admits(value)) continue;
      this.note(value);
      positions.push(at);
    }
    return positions;
  }

  private note(value: NewValue): void {
    if (!value.isUncounted) this.count(value);
    if (value.old !== null) value.series.isCorrected = true;
    this.register.noteWritten(value.series, value.day, value.value);
  }

  private copy(bytes: Buffer): Promise<void> {
    return copyInto(this.openBatch.tx, 'observations (series, date, batch, value)', bytes);
  }

  private count({ series, day, value, old }: NewValue): void {
    if (old === null && value !== null) {
      this.openBatch.counts.added++;
      return;
    }
    const fact = `${series.field} of ${series.symbol} on ${dateOfDayNumber(day)}`;
    if (old === null) throw new NotFoundError(`there is no ${fact}`);
    this.openBatch.correct(value === null ? 'withdrawn' : 'corrected', () => ({
      fact,
      old,
      new: value,
    }));
  }
}

function* linesOf(values: Iterable<NewValue>, batch: number): Generator<string> {
  for (const { series, day, value } of values) {
    yield `${series.id}\t${dateOfDayNumber(day)}\t${batch}\t${value ?? NULL_CELL}\n`;
  }
}
