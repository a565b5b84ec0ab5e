import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import { Clock, type Database, LOCK_SPACE, type Reader, type Transaction } from '#platform';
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

/** Beside the platform's own locks, a batch that is being written holds one on its number. */
const NUMBER_LOCK_SPACE = LOCK_SPACE + 1;

/**
 * Numbers the changes to market data. Batches become visible in the order of their numbers, under a lock
 * that lasts until the commit, so "all batches through N" means the same facts for ever. A number may be
 * skipped. Batch 0 is no data at all.
 */
@Injectable()
export class Batches {
  /** For each open transaction that writes a batch, the latest one when it began to. */
  private readonly latestBefore = new WeakMap<Reader, number>();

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

  /** Keeps out other batches until the transaction ends, while days go on being published. */
  async holdWriters(tx: Transaction): Promise<void> {
    await tx.lock('writers');
  }

  /** Waits for and keeps out every other batch and every publication. Returns the latest batch. */
  async holdAlone(tx: Transaction): Promise<number> {
    await this.holdWriters(tx);
    await tx.lock('batches');
    return this.latest(tx);
  }

  /**
   * Gives a number to write rows under, with `headroom` numbers left free below it for the batches that
   * will be recorded meanwhile. It is of no use once a higher one has been recorded.
   */
  async reserve(tx: Transaction, headroom: number): Promise<{ batch: number; previous: number }> {
    const previous = await this.latest(tx);
    if (!this.latestBefore.has(tx)) this.latestBefore.set(tx, previous);
    // The rows refer to their batch, which is stamped and stored last.
    await tx.query('SET CONSTRAINTS ALL DEFERRED');
    const sql = 'SELECT WHERE pg_try_advisory_xact_lock($1, $2)';
    let batch = previous + headroom + 1;
    while ((await tx.query(sql, [NUMBER_LOCK_SPACE, batch])).length === 0) batch++;
    return { batch, previous };
  }

  /** The caller holds the batches alone, unless it will roll back. */
  async store(tx: Transaction, id: number, { kind, name, actor, reason }: NewBatch): Promise<void> {
    const recordedAt = this.clock.timestamp();
    await tx.prisma.batch.create({ data: { id, kind, name, actor, reason, recordedAt } });
  }

  /** Higher numbers may yet be used, or used again after a rollback, so only these may be cached. */
  async isCommitted(reader: Reader, batch: number): Promise<boolean> {
    return batch <= (this.latestBefore.get(reader) ?? (await this.latest(reader)));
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

  /** In order. */
  async idsAfter(reader: Reader, after: number, limit: number): Promise<number[]> {
    const sql = 'SELECT id FROM batches WHERE id > $1 ORDER BY id LIMIT $2';
    return (await reader.query<{ id: number }>(sql, [after, limit])).map(({ id }) => id);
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
