import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { messageOf, required } from '#values';
import { Clock } from '../clock.js';
import { Config } from '../config.js';
import { PrismaClient } from '../generated/client.js';
import type { Seal } from '../ledger/audit-chain.js';
import { onRowSeal } from '../ledger/row-seals.js';
import { Log } from '../log.js';
import { namedConnectionOptions, openPool } from './connection.js';
import { queryOn, type Reader } from './reader.js';
import { Transaction } from './transaction.js';
import { Watch } from './watch.js';

/** No timeout to speak of: Prisma would hand the connection back while plain SQL still wrote on it. */
const TRANSACTION_LIMITS = { maxWait: 60_000, timeout: 2 ** 31 - 1 };

type CommitCheck = (tx: Transaction) => Promise<void>;

/** Carries a rehearsal's result out through the rollback. */
class Rehearsed extends Error {
  constructor(readonly result: unknown) {
    super('A rehearsal is always rolled back');
  }
}

/** One pool of connections, shared by Prisma and by plain SQL. */
@Injectable()
export class Database implements Reader, OnModuleInit, OnApplicationShutdown {
  readonly prisma: PrismaClient;
  private readonly pool: pg.Pool;
  private readonly watch: Watch;
  private readonly adapterOptions: { schema?: string } = {};
  private readonly opening = new AsyncLocalStorage<{ client?: pg.PoolClient }>();
  private readonly commitCheck = new AsyncLocalStorage<CommitCheck | undefined>();
  private readonly openOn = new WeakMap<pg.PoolClient, Transaction>();

  constructor(
    config: Config,
    private readonly log: Log,
    private readonly clock: Clock,
  ) {
    const connection = namedConnectionOptions(config.databaseUrl);
    this.watch = new Watch(connection, 2 * config.jobLockMs, log);
    this.pool = openPool({ ...connection, max: config.poolSize });
    this.pool.on('error', (error) => log.warn(`A database connection ended: ${messageOf(error)}`));
    this.pool.on('connect', (client) => onRowSeal(client, (seal) => this.keep(client, seal)));
    this.pool.on('release', (_, client) => this.openOn.delete(client));
    const adapter = new PrismaPg(this.watchedPool(), this.adapterOptions);
    this.prisma = new PrismaClient({ adapter });
  }

  /** Plain SQL follows the search path. Prisma uses `public` unless it is told before its first query. */
  async onModuleInit(): Promise<void> {
    const [row] = await this.query<{ schema: string }>('SELECT current_schema() AS schema');
    this.adapterOptions.schema = row?.schema;
  }

  query<Row extends pg.QueryResultRow>(sql: string, values?: readonly unknown[]): Promise<Row[]> {
    return queryOn<Row>(this.pool, sql, values);
  }

  /** Commits all of `work` or none. Inside it use only `tx`: the pool may have no other connection. */
  async transaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    const opened: { client?: pg.PoolClient } = {};
    const check = this.commitCheck.getStore();
    const { tx, result } = await this.opening.run(opened, () =>
      this.prisma.$transaction(async (prisma) => {
        const tx = new Transaction(prisma, required(opened.client, 'the connection'));
        this.openOn.set(tx.client, tx);
        const result = await work(tx);
        await tx.checkCommit();
        await check?.(tx);
        await tx.writeLedger(this.clock);
        return { tx, result };
      }, TRANSACTION_LIMITS),
    );
    await this.commitCheck
      .run(undefined, () => tx.followUp())
      .catch((error: unknown) => this.log.error('A follow-up failed', error));
    return result;
  }

  /** Every transaction that `work` opens must pass `check` to commit. Their follow-ups need not. */
  checkingCommits<T>(check: CommitCheck, work: () => Promise<T>): Promise<T> {
    return this.commitCheck.run(check, work);
  }

  /** A dry run: the same path as `transaction`, rolled back. */
  async rehearse<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.transaction(async (tx) => {
      throw new Rehearsed(await work(tx));
    }).catch((error: unknown) => {
      if (error instanceof Rehearsed) return error.result as T;
      throw error;
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.prisma.$disconnect();
    await this.pool.end();
    await this.watch.stop();
  }

  private keep(client: pg.PoolClient, seal: Seal): void {
    const tx = this.openOn.get(client);
    if (tx) {
      tx.seal(seal);
      return;
    }
    const cause = new Error(`A row of ${seal[0]} was written outside a transaction`);
    this.log.error('A change was left unsealed, and verify will report it', cause);
  }

  /** Prisma does not tell which connection a transaction has, so its view of the pool notes it. */
  private watchedPool(): pg.Pool {
    const { pool, opening } = this;
    const connect = async () => {
      const opened = opening.getStore();
      const client = await pool.connect();
      if (opened) opened.client ??= client;
      return client;
    };
    const overrides = { connect: { value: connect }, query: { value: pool.query.bind(pool) } };
    return Object.create(pool, overrides) as pg.Pool;
  }
}
