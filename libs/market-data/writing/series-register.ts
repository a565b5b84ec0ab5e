import { type Field, Series, SeriesMap } from '#facts';
import { required } from '#values';
import { copyInto, lineOf } from '../tables/copy.js';
import { DayRange } from './day-range.js';
import type { OpenBatch } from './open-batch.js';

/** At 16 bytes each, and up to twice that while a series grows. */
const MAX_KEPT_CLOSES = 3_000_000;

/** One series that a batch has values for. */
export class SeriesEntry {
  id = 0;
  /** Values outside these days are new, and need no comparison. */
  readonly stored = new DayRange();
  readonly written = new DayRange();
  isCorrected = false;
  /** All its closes, if this batch wrote them all and had room to keep them. */
  kept: Series | undefined;

  constructor(
    readonly symbol: string,
    readonly field: Field,
    /** Its symbol's days in the batch's footprint. */
    readonly offered: DayRange,
  ) {}
}

const LOOK_UP = `
  SELECT coalesce(s.id, nextval('series_id_seq')::int) AS id, s.id IS NULL AS "isNew",
    (SELECT min(date) FROM observations WHERE series = s.id) - DATE '1970-01-01' AS first,
    (SELECT max(date) FROM observations WHERE series = s.id) - DATE '1970-01-01' AS last
  FROM unnest($1::text[], $2::text[]) WITH ORDINALITY k(symbol, field, at)
    LEFT JOIN LATERAL
      (SELECT id FROM series WHERE symbol = k.symbol AND field = k.field LIMIT 1) s ON true
  ORDER BY k.at`;

interface Found {
  readonly id: number;
  readonly isNew: boolean;
  readonly first: number | null;
  readonly last: number | null;
}

/** The series that one batch meets. */
export class SeriesRegister {
  readonly all: SeriesEntry[] = [];
  private readonly entries = new SeriesMap((symbol, field) => this.meet(symbol, field));
  private resolvedCount = 0;
  private keptCount = 0;
  private unwritten: SeriesEntry[] = [];

  constructor(private readonly openBatch: OpenBatch) {}

  get isResolved(): boolean {
    return this.resolvedCount === this.all.length;
  }

  entry(symbol: string, field: Field): SeriesEntry {
    return this.entries.get(symbol, field);
  }

  find(symbol: string, field: Field): SeriesEntry | undefined {
    return this.entries.find(symbol, field);
  }

  /** Reading a new history back for its checks would take a quarter as long as writing it. */
  noteWritten(series: SeriesEntry, day: number, value: string | null): void {
    const isFirst = series.stored.isEmpty && series.written.isEmpty;
    if (isFirst && series.field === 'close') series.kept = new Series();
    series.written.widen(day);
    if (!series.kept) return;
    if (value === null || ++this.keptCount > MAX_KEPT_CLOSES) series.kept = undefined;
    else series.kept.append(day, value);
  }

  /** Gives an id to each series met since the last call, and returns them. */
  async resolve(): Promise<SeriesEntry[]> {
    const met = this.all.slice(this.resolvedCount);
    this.resolvedCount += met.length;
    if (met.length === 0) return met;
    const rows = await this.openBatch.tx.query<Found>(LOOK_UP, [
      met.map(({ symbol }) => symbol),
      met.map(({ field }) => field),
    ]);
    met.forEach((series, at) => {
      const { id, isNew, first, last } = required(rows[at], 'a row for each series');
      series.id = id;
      for (const day of [first, last]) if (day !== null) series.stored.widen(day);
      if (isNew) this.unwritten.push(series);
    });
    return met;
  }

  /** Left until a file has been read: from here on, another batch with the same new series must wait. */
  async writeNew(): Promise<void> {
    const { tx, batch } = this.openBatch;
    const lines = this.unwritten.map(({ id, symbol, field }) => lineOf([id, symbol, field, batch]));
    this.unwritten = [];
    await copyInto(tx, 'series (id, symbol, field, batch)', lines);
  }

  private meet(symbol: string, field: Field): SeriesEntry {
    const series = new SeriesEntry(
      symbol,
      field,
      this.openBatch.footprint.rangeFor('symbol', symbol),
    );
    this.all.push(series);
    this.openBatch.series.push(series);
    return series;
  }
}
