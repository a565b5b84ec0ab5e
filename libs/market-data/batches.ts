import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import { Clock, type Reader, type Transaction } from '#platform';

export interface NewBatch {
  /** A file, a single entry, a withdrawal, the release of a held value, or a committee's decision. */
  readonly kind: 'import' | 'entry' | 'withdrawal' | 'release' | 'decision';
  /** The file's name, or what was entered. */
  readonly name: string;
  readonly actor: Actor;
  readonly reason?: string | undefined;
}

/**
 * Numbers the changes to market data. One is recorded at a time, under a lock that lasts until its
 * commit, so "all batches through N" means the same facts for ever. Batch 0 is no data at all.
 */
@Injectable()
export class Batches {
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

  async open(tx: Transaction, batch: NewBatch): Promise<number> {
    const id = (await this.holdAlone(tx)) + 1;
    await tx.prisma.batch.create({ data: { ...batch, id, recordedAt: this.clock.timestamp() } });
    return id;
  }
}
