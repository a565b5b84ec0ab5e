import { type Field, Series } from '#facts';
import { paced, type Reader } from '#platform';
import { type CalendarDate, required, slicesOf } from '#values';
import { type AnsweringRow, SharedAnswers } from './shared-answers.js';

/** A symbol's values in [`from`, `to`], and its last one before `from`. */
export interface Window {
  readonly symbol: string;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

type Fields = ReadonlyMap<Field, Series>;
export type Observations = Map<string, Fields>;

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
  SELECT w.at - 1 AS at, s.field, v.days, v.texts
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

interface Row extends AnsweringRow {
  readonly field: Field;
  readonly days: string | null;
  readonly texts: string | null;
}

/** Reads the values of one batch. */
export class ObservationWindows {
  private readonly shared = new SharedAnswers({
    sizeOf: ({ texts }: Row) => 500 + 4 * (texts?.length ?? 0),
    answerOf: (rows): Fields => new Map(rows.map((row) => [row.field, seriesOf(row)])),
  });

  private readonly wholeCloses = new Map<string, Fields>();

  constructor(private readonly batch: number) {}

  /** A stored series with no value in its windows is there, and empty. */
  async read(
    reader: Reader,
    windows: readonly Window[],
    fields: readonly Field[],
  ): Promise<Observations> {
    const observations: Observations = new Map();
    const fieldsKey = fields.join();
    const unread = windows.filter(({ symbol }) => {
      const whole = fieldsKey === 'close' ? this.wholeCloses.get(symbol) : undefined;
      if (whole) observations.set(symbol, whole);
      return !whole;
    });
    for await (const some of paced(slicesOf(unread, WINDOWS_AT_ONCE))) {
      const answers = await this.shared.answer(
        some,
        ({ symbol, from, to }) => `${fieldsKey} ${from} ${to} ${symbol}`,
        (unknown) => {
          const columns = COLUMNS.map((name) => unknown.map((window) => window[name]));
          return reader.query<Row>(WINDOWS, [this.batch, ...columns, fields]);
        },
      );
      answers.forEach((fields, at) => {
        if (fields.size === 0) return;
        const { symbol } = required(some[at], 'a window');
        const known = observations.get(symbol);
        observations.set(symbol, known ? joined(known, fields) : fields);
      });
    }
    return observations;
  }

  /** All the closes that a symbol has. A read of closes alone gives them whole, whatever its window. */
  know(symbol: string, closes: Series): void {
    this.wholeCloses.set(symbol, new Map([['close', closes.inOrder(cannotDisagree)]]));
  }

  /** For a batch that is still being written, whose values may have changed since the last read. */
  forget(): void {
    this.shared.forget();
  }
}

/** Windows may overlap, but all are of one batch. */
const cannotDisagree = () => undefined;

function seriesOf(row: Row): Series {
  const series = new Series();
  const days = row.days?.split(',') ?? [];
  const texts = row.texts?.split(',') ?? [];
  for (let at = days.length - 1; at >= 0; at--) series.append(Number(days[at]), texts[at] ?? '');
  return series.inOrder(cannotDisagree);
}

/** Of two windows of one symbol, which have the same fields. */
function joined(first: Fields, second: Fields): Fields {
  return new Map(
    [...first].map(([field, own]) => {
      const series = new Series();
      for (const part of [own, required(second.get(field), 'a field in both windows')]) {
        series.appendRange(part, -Infinity, Infinity);
      }
      return [field, series.inOrder(cannotDisagree)];
    }),
  );
}
