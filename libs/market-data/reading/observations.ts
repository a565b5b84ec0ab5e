import { type Field, Series } from '#facts';
import { paced, type Reader } from '#platform';
import { type CalendarDate, entryOf } from '#values';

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
  SELECT w.symbol, s.field, v.days, v.texts
  FROM unnest($2::text[], $3::date[], $4::date[]) w(symbol, first, last),
    LATERAL (SELECT id, field FROM series
             WHERE symbol = w.symbol AND field = ANY($5) AND batch <= $1 OFFSET 0) s,
    LATERAL (
      SELECT string_agg((date - DATE '1970-01-01')::text, ',') AS days,
        string_agg(value::text, ',') AS texts
      FROM (
        SELECT * FROM ${inForce('date BETWEEN w.first AND w.last')} o WHERE value IS NOT NULL
        UNION ALL
        (SELECT * FROM ${inForce('date < w.first')} o WHERE value IS NOT NULL LIMIT 1)) o) v`;

interface Row {
  readonly symbol: string;
  readonly field: Field;
  readonly days: string | null;
  readonly texts: string | null;
}

/** Bounds the text that one answer holds. */
const WINDOWS_PER_QUERY = 250;

/** A stored series with no value in its windows is there, and empty. */
export async function readObservations(
  reader: Reader,
  batch: number,
  windows: readonly Window[],
  fields: readonly Field[],
): Promise<Observations> {
  const observations: Observations = new Map();
  for (let at = 0; at < windows.length; at += WINDOWS_PER_QUERY) {
    const some = windows.slice(at, at + WINDOWS_PER_QUERY);
    const columns = (['symbol', 'from', 'to'] as const).map((name) => some.map((w) => w[name]));
    const rows = await reader.query<Row>(WINDOWS, [batch, ...columns, fields]);
    for await (const row of paced(rows)) {
      const byField = entryOf(observations, row.symbol, () => new Map<Field, Series>());
      append(
        entryOf(byField, row.field, () => new Series()),
        row,
      );
    }
  }
  for (const byField of observations.values()) {
    // Windows may overlap, but cannot disagree.
    for (const [field, series] of byField)
      byField.set(
        field,
        series.inOrder(() => undefined),
      );
  }
  return observations;
}

function append(series: Series, row: Row): void {
  const [days, texts] = [row.days?.split(',') ?? [], row.texts?.split(',') ?? []];
  for (let at = days.length - 1; at >= 0; at--) series.append(Number(days[at]), texts[at] ?? '');
}
