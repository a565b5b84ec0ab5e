import type pg from 'pg';
import type { Prisma } from '../generated/client.js';
import { queryOn, type Reader } from './reader.js';

/**
 * Advisory locks. To keep clear of deadlocks a transaction takes `batches` first, then rows, and
 * `ledger` last.
 */
export const LOCKS = { migrations: 1, batches: 2, definitions: 3, users: 4, ledger: 5 } as const;

/** Keeps our locks apart from those of other programs in the same database. */
export const LOCK_SPACE = 0x1dde5c;

/** One PostgreSQL transaction, reachable through Prisma and through pg alike. */
export class Transaction implements Reader {
  private readonly ledgerWrites: (() => Promise<void>)[] = [];
  private readonly followUps: (() => Promise<void> | void)[] = [];

  constructor(
    readonly prisma: Prisma.TransactionClient,
    /** For COPY. */
    readonly client: pg.PoolClient,
  ) {}

  query<Row extends pg.QueryResultRow>(sql: string, values?: readonly unknown[]): Promise<Row[]> {
    return queryOn<Row>(this.client, sql, values);
  }

  /** Held until the transaction ends. */
  async lock(name: keyof typeof LOCKS, mode: 'exclusive' | 'shared' = 'exclusive'): Promise<void> {
    const lock = mode === 'shared' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock';
    await this.query(`SELECT ${lock}($1, $2)`, [LOCK_SPACE, LOCKS[name]]);
  }

  /**
   * Defers a write to the audit log or the feed to just before the commit, under one lock. Rows
   * numbered there become visible in the order of their numbers, and the lock is held only briefly.
   */
  appendToLedger(write: () => Promise<void>): void {
    this.ledgerWrites.push(write);
  }

  /** For waking the queue. It may never run, so the work must also be derivable from the tables. */
  afterCommit(followUp: () => Promise<void> | void): void {
    this.followUps.push(followUp);
  }

  /** A dry run within this transaction: all that `work` writes or defers is undone. */
  async rehearse<T>(work: () => Promise<T>): Promise<T> {
    const ledgerWrites = this.ledgerWrites.length;
    const followUps = this.followUps.length;
    await this.query('SAVEPOINT rehearsal');
    try {
      return await work();
    } finally {
      this.ledgerWrites.length = ledgerWrites;
      this.followUps.length = followUps;
      await this.query('ROLLBACK TO rehearsal; RELEASE rehearsal');
    }
  }

  /** Called by `Database` alone. */
  async writeLedger(): Promise<void> {
    if (this.ledgerWrites.length > 0) await this.lock('ledger');
    for (const write of this.ledgerWrites) await write();
  }

  /** Called by `Database` alone. */
  async followUp(): Promise<void> {
    for (const followUp of this.followUps) await followUp();
  }
}
