import { Injectable } from '@nestjs/common';
import type { Field } from '#facts';
import { readFacts, sourceOf } from '#formats';
import { Database, dateAfter, NotFoundError, type Page, pageOf, type PageRequest } from '#platform';
import type { CalendarDate, Instant } from '#values';
import { Batches } from '../batches.js';
import type { ObservationKey } from '../fact-store.js';
import { type Author, type BatchResult, Recorder } from '../recorder.js';

export interface SeriesQuery extends PageRequest {
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  /** Reads the series as it was known at this instant. */
  readonly asOf?: Instant;
  readonly order?: 'asc' | 'desc';
}

export interface DatedValue {
  readonly date: CalendarDate;
  readonly value: string;
  readonly batch: number;
  /** Counts from 1. A withdrawal is a version too. */
  readonly version: number;
}

const SERIES = 'series = (SELECT id FROM series WHERE symbol = $1 AND field = $2)';

const pageSql = (order: 'ASC' | 'DESC') => `
  SELECT * FROM (
    SELECT date, (array_agg(value ORDER BY batch DESC))[1] AS value, max(batch) AS batch,
      count(*) AS version
    FROM observations
    WHERE ${SERIES} AND batch <= $3
      AND date BETWEEN coalesce($4::date, '-infinity') AND coalesce($5::date, 'infinity')
      AND ($6::date IS NULL OR date ${order === 'ASC' ? '>' : '<'} $6)
    GROUP BY date) o
  WHERE value IS NOT NULL ORDER BY date ${order} LIMIT $7`;

const labelOf = ({ symbol, field, date }: ObservationKey) => `${field} of ${symbol} on ${date}`;

/** The values recorded under one symbol, whichever instrument had it. */
@Injectable()
export class Observations {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly recorder: Recorder,
  ) {}

  async list(symbol: string, field: Field, query: SeriesQuery): Promise<Page<DatedValue>> {
    const after = dateAfter(query);
    const batch = await this.batches.at(this.database, query.asOf);
    const sql = pageSql(query.order === 'desc' ? 'DESC' : 'ASC');
    const values = [symbol, field, batch, query.from, query.to, after];
    const read = (take: number) => this.database.query<DatedValue>(sql, [...values, take]);
    return pageOf(query, read, ({ date }) => date);
  }

  /** Oldest first. A withdrawal has no value. */
  async versions(key: ObservationKey) {
    const rows = await this.database.query<{ value: string | null; batch: number }>(
      `SELECT value, batch FROM observations WHERE ${SERIES} AND date = $3 ORDER BY batch`,
      [key.symbol, key.field, key.date],
    );
    if (rows.length === 0) throw new NotFoundError(`there is no ${labelOf(key)}`);
    return this.batches.withSources(this.database, rows);
  }

  enter(author: Author, key: ObservationKey, value: string): Promise<BatchResult> {
    // As a file of one row, it meets the same checks as any other.
    const rows = [{ date: key.date, symbol: key.symbol, [key.field]: value }];
    const source = sourceOf('The entry', Buffer.from(JSON.stringify(rows)));
    return this.recorder.change(author, 'entry', labelOf(key), async (sink) => {
      await readFacts(source, sink, { decimalMark: '.' });
    });
  }

  withdraw(author: Author, key: ObservationKey): Promise<BatchResult> {
    return this.recorder.change(author, 'withdrawal', labelOf(key), (sink) => {
      sink.withdrawObservation(key.symbol, key.field, key.date);
    });
  }
}
