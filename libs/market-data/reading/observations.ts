import { type Field, Series } from '#facts';
import { paced, type Reader } from '#platform';
import { type CalendarDate, entryOf, slicesOf } from '#values';
import { type Answer, SharedRows } from './shared-rows.js';

/** A symbol's values in [`from`, `to`], and its last one before `from`. */
export interface Window {
  readonly symbol: string;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

export type Observations = Map<string, Map<Field, Series>>;

/**
 * The versions in force of series `s`, latest day first: one backward walk of the primary key. `+ 0`
 * keeps the batch out of the index condition, where it would make a skip scan over every date.
 */
const inForce = (days: string) => `(
  SELECT DISTINCT ON (date) date, value FROM observations
  WHERE series = s.id AND ${days} AND batch + 0 <= $1 ORDER BY date DESC, batch DESC)`;

// A row holds a whole window, since the driver takes longer over a row than the database does.
// OFFSET 0 keeps the planner from scanning all series in order to join them.
const WINDOWS = `
  SELECT w.at - 1 AS at, w.symbol, s.field, v.days, v.texts
  FROM unnest($2::text[], $3::date[], $4::date[]) WITH ORDINALITY w(symbol, first, last, at),
    LATERAL (SELECT id, field FROM series
             WHERE symbol = w.symbol AND field = ANY($5) AND batch <= $1 OFFSET 0) s,
    LATERAL (
      SELECT string_agg((date - DATE '1970-01-01')::text, ',') AS days,
        string_agg(value::text, ',') AS texts
      FROM (
        SELECT * FROM ${inForce('date BETWEEN w.first AND w.last')} o WHERE value IS NOT NULL
        UNION ALL
        (SELECT * FROM ${inForce('date < w.first')} o WHERE value IS NOT NULL LIMIT 1)) o) v`;

const COLUMNS = ['symbol', 'from', 'to'] as const;

/** Bounds the text that one answer holds, and the time that it takes to unpack. */
const WINDOWS_AT_ONCE = 125;

interface Row extends Answer {
  readonly symbol: string;
  readonly field: Field;
  readonly days: string | null;
  readonly texts: string | null;
}

/** Reads the values of one batch. */
export class ObservationWindows {
  private readonly shared = new SharedRows<Row>(({ texts }) => 100 + 2 * (texts?.length ?? 0));

  constructor(private readonly batch: number) {}

  /** A stored series with no value in its windows is there, and empty. */
  async read(
    reader: Reader,
    windows: readonly Window[],
    fields: readonly Field[],
  ): Promise<Observations> {
    const observations: Observations = new Map();
    const fieldsKey = fields.join();
    for await (const some of paced(slicesOf(windows, WINDOWS_AT_ONCE))) {
      const answers = await this.shared.answer(
        some,
        ({ symbol, from, to }) => `${fieldsKey} ${from} ${to} ${symbol}`,
        (unknown) => {
          const columns = COLUMNS.map((name) => unknown.map((window) => window[name]));
          return reader.query<Row>(WINDOWS, [this.batch, ...columns, fields]);
        },
      );
      for (const row of answers.flat()) append(observations, row);
    }
    for (const byField of observations.values()) {
      for (const [field, series] of byField) byField.set(field, series.inOrder(cannotDisagree));
    }
    return observations;
  }

  /** For a batch that is still being written, whose values may have changed since the last read. */
  forget(): void {
    this.shared.forget();
  }
}

/** Windows may overlap, but all are of one batch. */
const cannotDisagree = () => undefined;

function append(observations: Observations, row: Row): void {
  const byField = entryOf(observations, row.symbol, () => new Map<Field, Series>());
  const series = entryOf(byField, row.field, () => new Series());
  const days = row.days?.split(',') ?? [];
  const texts = row.texts?.split(',') ?? [];
  for (let at = days.length - 1; at >= 0; at--) series.append(Number(days[at]), texts[at] ?? '');
}
