import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import { Clock, type Database, type Reader, type Transaction } from '#platform';
import { type Instant, required } from '#values';

export const BATCH_KINDS = ['import', 'entry', 'withdrawal', 'release', 'decision'] as const;

export interface NewBatch {
  /** A file, a single entry, a withdrawal, the release of a held value, or a committee's decision. */
  readonly kind: (typeof BATCH_KINDS)[number];
  /** The file's name, or what was entered. */
  readonly name: string;
  readonly actor: Actor;
  readonly reason?: string | undefined;
  /** Says that the transaction is a rehearsal. */
  readonly isDryRun?: boolean | undefined;
  /** Set if a source that two people have approved brought it. Its new dividends need no sign-off. */
  readonly isFetched?: boolean | undefined;
}

/** The batch behind a fact. */
export interface Source {
  readonly id: number;
  readonly kind: NewBatch['kind'];
  readonly name: string;
  readonly actor: Actor;
  readonly reason: string | null;
  readonly recordedAt: string;
  /** Of the imported file. */
  readonly sha256: string | null;
}

/**
 * Numbers the changes to market data. One is recorded at a time, under a lock that lasts until its
 * commit, so "all batches through N" means the same facts for ever. Batch 0 is no data at all.
 */
@Injectable()
export class Batches {
  /** The first batch that each open transaction has recorded. */
  private readonly opened = new WeakMap<Reader, number>();

  constructor(private readonly clock: Clock) {}

  async latest(reader: Reader): Promise<number> {
    const sql = 'SELECT id FROM batches ORDER BY id DESC LIMIT $1';
    return (await reader.query<{ id: number }>(sql, [1]))[0]?.id ?? 0;
  }

  /**
   * The latest batch, which stays the latest until the transaction ends. Publishing under it means that
   * a correction either comes before the level and is in it, or comes after and sees that it was used.
   */
  async hold(tx: Transaction): Promise<number> {
    await tx.lock('batches', 'shared');
    return this.latest(tx);
  }

  /** Like `hold`, but also waits for and keeps out every publication. Returns the latest batch. */
  async holdAlone(tx: Transaction): Promise<number> {
    await tx.lock('batches');
    return this.latest(tx);
  }

  async open(tx: Transaction, { kind, name, actor, reason }: NewBatch): Promise<number> {
    const id = (await this.holdAlone(tx)) + 1;
    const recordedAt = this.clock.timestamp();
    await tx.prisma.batch.create({ data: { id, kind, name, actor, reason, recordedAt } });
    if (!this.opened.has(tx)) this.opened.set(tx, id);
    return id;
  }

  /** The number of a batch that is rolled back is used again, so only these may be cached. */
  async isCommitted(reader: Reader, batch: number): Promise<boolean> {
    return batch < (this.opened.get(reader) ?? (await this.latest(reader)) + 1);
  }

  /**
   * The latest batch at an instant, or with none, now. A batch is stamped before its commit, so one
   * that is being written is waited for, unless a batch from after the instant is already on record.
   */
  async at(database: Database, instant: Instant | undefined): Promise<number> {
    const latest = await this.latest(database);
    if (instant === undefined) return latest;
    const found = await this.recordedBy(database, instant);
    if (found < latest) return found;
    await database.transaction((tx) => this.hold(tx));
    return this.recordedBy(database, instant);
  }

  private async recordedBy(reader: Reader, instant: Instant): Promise<number> {
    const sql = 'SELECT max(id) AS id FROM batches WHERE recorded_at <= to_timestamp($1 / 1000.0)';
    return (await reader.query<{ id: number | null }>(sql, [instant]))[0]?.id ?? 0;
  }

  async sources(reader: Reader, ids: Iterable<number>): Promise<Map<number, Source>> {
    const rows = await reader.query<Omit<Source, 'recordedAt'> & { recordedAt: Date }>(
      `SELECT b.id, b.kind, b.name, b.actor, b.reason, b.recorded_at AS "recordedAt", i.sha256
       FROM batches b LEFT JOIN imports i ON i.batch = b.id WHERE b.id = ANY($1)`,
      [[...new Set(ids)]],
    );
    return new Map(
      rows.map((row) => [row.id, { ...row, recordedAt: row.recordedAt.toISOString() }]),
    );
  }

  /** Puts the source of each row in the place of its batch's number. */
  async withSources<Row extends { readonly batch: number }>(reader: Reader, rows: readonly Row[]) {
    const sources = await this.sources(
      reader,
      rows.map(({ batch }) => batch),
    );
    return rows.map(({ batch, ...row }) => ({
      ...row,
      source: required(sources.get(batch), 'the batch of a fact'),
    }));
  }
}
