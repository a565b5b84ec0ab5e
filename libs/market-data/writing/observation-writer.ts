import type { Field } from '#facts';
import { NotFoundError } from '#platform';
import { type CalendarDate, dateOfDayNumber, dayNumberOf, required } from '#values';
import { copyInto, NULL_CELL } from '../tables/copy.js';
import type { Draft } from './draft.js';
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

/** Appends the observations that are new or differ from the versions in force. */
export class ObservationWriter {
  readonly register: SeriesRegister;
  private pending: NewValue[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly gate: ValueGate,
  ) {
    this.register = new SeriesRegister(draft);
  }

  get pendingCount(): number {
    return this.pending.length;
  }

  add(symbol: string, field: Field, day: number, value: string | null): void {
    this.pending.push({ series: this.register.entry(symbol, field), day, value, old: null });
  }

  /** Writes what is pending, and returns how many rows that took. */
  async flush(): Promise<number> {
    const values = this.pending;
    this.pending = [];
    const met = await this.register.resolve();
    await this.gate.meet(met);
    const [news, overlapping]: [NewValue[], NewValue[]] = [[], []];
    for (const each of values) (each.series.stored.has(each.day) ? overlapping : news).push(each);
    const changed = news.concat(await this.differing(overlapping));
    return this.append(changed.filter((each) => this.gate.admits(each)));
  }

  /** Writes values that have been compared and admitted. */
  async append(values: readonly NewValue[]): Promise<number> {
    const { tx, batch } = this.draft;
    let lines = '';
    for (const each of values) {
      const { series, day, value, old } = each;
      if (!each.isUncounted) this.count(each);
      if (old !== null) series.isCorrected = true;
      series.written.widen(day);
      lines += `${series.id}\t${dateOfDayNumber(day)}\t${batch}\t${value ?? NULL_CELL}\n`;
    }
    await copyInto(tx, 'observations (series, date, batch, value)', lines);
    return values.length;
  }

  /** Writes the closes that a hold takes away or gives back. */
  async adjust(closes: readonly Adjustment[]): Promise<void> {
    const values = closes.map(({ symbol, date, value, old }) => {
      const series = this.register.entry(symbol, 'close');
      return { series, day: dayNumberOf(date), value, old, isUncounted: true };
    });
    await this.register.resolve();
    await this.append(values);
  }

  /** Called once, when all is written. */
  noteChanges(): void {
    for (const { symbol, written, isCorrected } of this.register.all) {
      if (written.isEmpty) continue;
      this.draft.changes.note(['symbol', symbol, dateOfDayNumber(written.first)], isCorrected);
    }
  }

  private async differing(values: readonly NewValue[]): Promise<NewValue[]> {
    if (values.length === 0) return [];
    const rows = await this.draft.tx.query<{ at: number; old: string | null }>(DIFFERING, [
      `{${values.map(({ series }) => series.id).join()}}`,
      `{${values.map(({ day }) => day).join()}}`,
      `{${values.map(({ value }) => value ?? 'NULL').join()}}`,
    ]);
    this.draft.counts.unchanged += values.length - rows.length;
    return rows.map(({ at, old }) => ({ ...required(values[at], 'a compared value'), old }));
  }

  private count({ series, day, value, old }: NewValue): void {
    if (old === null && value !== null) {
      this.draft.counts.added++;
      return;
    }
    const fact = `${series.field} of ${series.symbol} on ${dateOfDayNumber(day)}`;
    if (old === null) throw new NotFoundError(`there is no ${fact}`);
    this.draft.correct(value === null ? 'withdrawn' : 'corrected', () => ({
      fact,
      old,
      new: value,
    }));
  }
}
