import type { Field } from '#facts';
import { entryOf, required } from '#values';
import { copyInto, lineOf } from '../tables/copy.js';
import { DayRange } from './day-range.js';
import type { OpenBatch } from './open-batch.js';

/** One series that a batch has values for. */
export class SeriesEntry {
  id = 0;
  /** Values outside these days are new, and need no comparison. */
  readonly stored = new DayRange();
  readonly written = new DayRange();
  isCorrected = false;

  constructor(
    readonly symbol: string,
    readonly field: Field,
  ) {}
}

const LOOK_UP = `
  SELECT s.id,
    (SELECT min(date) FROM observations WHERE series = s.id) - DATE '1970-01-01' AS first,
    (SELECT max(date) FROM observations WHERE series = s.id) - DATE '1970-01-01' AS last
  FROM unnest($1::text[], $2::text[]) WITH ORDINALITY k(symbol, field, at)
    LEFT JOIN LATERAL
      (SELECT id FROM series WHERE symbol = k.symbol AND field = k.field LIMIT 1) s ON true
  ORDER BY k.at`;

/** The series that one batch meets. */
export class SeriesRegister {
  readonly all: SeriesEntry[] = [];
  private readonly byField = new Map<Field, Map<string, SeriesEntry>>();
  private resolvedCount = 0;

  constructor(private readonly openBatch: OpenBatch) {}

  entry(symbol: string, field: Field): SeriesEntry {
    return this.find(symbol, field) ?? this.meet(symbol, field);
  }

  find(symbol: string, field: Field): SeriesEntry | undefined {
    return this.byField.get(field)?.get(symbol);
  }

  /** Gives an id to each series met since the last call, and returns them. */
  async resolve(): Promise<SeriesEntry[]> {
    const { tx, batch } = this.openBatch;
    const met = this.all.slice(this.resolvedCount);
    this.resolvedCount += met.length;
    if (met.length === 0) return met;
    const rows = await tx.query<Record<'id' | 'first' | 'last', number | null>>(LOOK_UP, [
      met.map(({ symbol }) => symbol),
      met.map(({ field }) => field),
    ]);
    const [highest] = await tx.query<{ id: number | null }>('SELECT max(id) AS id FROM series');
    let lastId = highest?.id ?? 0;
    const lines: string[] = [];
    met.forEach((series, at) => {
      const { id, first, last } = required(rows[at], 'a row for each series');
      series.id = id ?? ++lastId;
      for (const day of [first, last]) if (day !== null) series.stored.widen(day);
      if (id === null) lines.push(lineOf([series.id, series.symbol, series.field, batch]));
    });
    await copyInto(tx, 'series (id, symbol, field, batch)', lines);
    return met;
  }

  private meet(symbol: string, field: Field): SeriesEntry {
    const series = new SeriesEntry(symbol, field);
    entryOf(this.byField, field, () => new Map<string, SeriesEntry>()).set(symbol, series);
    this.all.push(series);
    this.openBatch.series.push(series);
    return series;
  }
}
