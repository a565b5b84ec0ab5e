import type pg from 'pg';
import type { Clock } from '../clock.js';
import type { Prisma } from '../generated/client.js';
import { appendToChain, type AuditEvent, type Seal } from '../ledger/audit-chain.js';
import { queryOn, type Reader } from './reader.js';

/**
 * Advisory locks. To keep clear of deadlocks a transaction takes `writers` first, then
 * `batches`, then rows, and `ledger` last.
 */
export const LOCKS = {
  migrations: 1,
  batches: 2,
  definitions: 3,
  users: 4,
  ledger: 5,
  sources: 6,
  writers: 7,
} as const;

/** Keeps our locks apart from those of other programs in the same database. */
export const LOCK_SPACE = 0x1dde5c;

/** One PostgreSQL transaction, reachable through Prisma and through pg alike. */
export class Transaction implements Reader {
  private readonly ledgerWrites: (() => Promise<void>)[] = [];
  private readonly auditEvents: AuditEvent[] = [];
  private readonly seals: Seal[] = [];
  private readonly commitChecks: (() => Promise<void>)[] = [];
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
   * Defers a write to the feed to just before the commit, under one lock. Rows
   * numbered there become visible in the order of their numbers, and the lock is held only briefly.
   */
  appendToLedger(write: () => Promise<void>): void {
    this.ledgerWrites.push(write);
  }

  /** Features call `Audit.record`. */
  audit(event: AuditEvent): void {
    this.auditEvents.push(event);
  }

  /** The entries that it will add to the audit log. */
  get audited(): readonly AuditEvent[] {
    return this.auditEvents;
  }

  /** Runs when all the work is done. It may write more, or throw to prevent the commit. */
  beforeCommit(check: () => Promise<void>): void {
    this.commitChecks.push(check);
  }

  /** The seal goes into the transaction's first audit entry, or into one of its own. */
  seal(seal: Seal): void {
    this.seals.push(seal);
  }

  /** For waking the queue. It may never run, so the work must also be derivable from the tables. */
  afterCommit(followUp: () => Promise<void> | void): void {
    this.followUps.push(followUp);
  }

  /** A dry run within this transaction: all that `work` writes or defers is undone. */
  async rehearse<T>(work: () => Promise<T>): Promise<T> {
    const deferred = [
      this.ledgerWrites,
      this.auditEvents,
      this.seals,
      this.commitChecks,
      this.followUps,
    ];
    const marks = deferred.map((list) => ({ list, length: list.length }));
    await this.query('SAVEPOINT rehearsal');
    try {
      return await work();
    } finally {
      for (const { list, length } of marks) list.length = length;
      await this.query('ROLLBACK TO rehearsal; RELEASE rehearsal');
    }
  }

  /** Called by `Database` alone. */
  async checkCommit(): Promise<void> {
    for (const check of this.commitChecks) await check();
  }

  /** Called by `Database` alone. */
  async writeLedger(clock: Clock): Promise<void> {
    if (this.ledgerWrites.length + this.auditEvents.length + this.seals.length === 0) return;
    await this.lock('ledger');
    for (const write of this.ledgerWrites) await write();
    await appendToChain(this, clock, this.auditEvents, this.seals);
  }

  /** Called by `Database` alone. */
  async followUp(): Promise<void> {
    for (const followUp of this.followUps) await followUp();
  }
}
