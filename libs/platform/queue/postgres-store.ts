import {
  DEFAULT_SCHEMA,
  PostgresConnection,
  PostgresQueueBackend,
  type QueueBaseOptions,
} from 'bullmq';
import type pg from 'pg';
import { connectionOptions, openPool } from '../database/connection.js';
import { migrateQueue } from './postgres-schema.js';
import type { Backend, QueueStore } from './store.js';

/** For all the queues of a process. In a worker, one of them listens for new jobs. */
const QUEUE_CONNECTIONS = 3;

/** A worker looks for jobs this often even if it hears of none, so a lost listener costs no more. */
const MAX_WAIT_SECONDS = 5;

const LISTEN = 'LISTEN bullmq_jobs';

type Listener = Awaited<ReturnType<PostgresConnection['getListenClient']>>;

/** BullMQ would give each queue a pool of its own, and each worker a listener besides. */
export class PostgresStore implements QueueStore {
  readonly options: QueueBaseOptions;
  readonly backend: Backend;
  readonly isAway = false;
  private readonly pool: pg.Pool;
  private readonly connection: SharedConnection;

  constructor(url: string, onError: (error: Error) => void) {
    const settings = { ...connectionOptions(url), types: undefined, max: QUEUE_CONNECTIONS };
    this.pool = openPool(settings, `SET search_path = ${DEFAULT_SCHEMA}`);
    this.connection = new SharedConnection(this.pool).on('error', onError);
    const options = { connection: this.pool };
    const backend = (name: string, given: typeof options) =>
      new SharedBackend(this.connection, name, given, false);
    this.options = options;
    this.backend = backend as unknown as Backend;
  }

  async close(): Promise<void> {
    await this.connection.close();
    await this.pool.end();
  }
}

class SharedConnection extends PostgresConnection {
  private migrated: Promise<void> | undefined;
  private readonly shared = new WeakMap<Listener, Listener>();

  constructor(private readonly ownPool: pg.Pool) {
    super(ownPool);
  }

  /** BullMQ would remember a failure for ever. */
  override waitUntilReady(): Promise<void> {
    this.migrated ??= this.migrate().catch((error: unknown) => {
      this.migrated = undefined;
      throw error;
    });
    return this.migrated;
  }

  override async getListenClient(): Promise<Listener> {
    const client = await super.getListenClient();
    const listener = this.shared.get(client) ?? sharedListener(client);
    this.shared.set(client, listener);
    // A worker sends LISTEN only once, and this connection may have replaced the one that took it.
    await listener.query(LISTEN);
    return listener;
  }

  private async migrate(): Promise<void> {
    const client = await this.ownPool.connect();
    await migrateQueue(client).finally(() => client.release());
  }
}

/** Every worker sends LISTEN, and a connection takes one query at a time. So only the first is sent. */
function sharedListener(client: Listener): Listener {
  (client as pg.PoolClient).setMaxListeners(0);
  let listening: Promise<unknown> | undefined;
  const query = () =>
    (listening ??= client.query(LISTEN).catch((error: unknown) => {
      listening = undefined;
      throw error;
    }));
  const on = client.on.bind(client);
  const removeListener = client.removeListener.bind(client);
  return { query, on, removeListener } as unknown as Listener;
}

class SharedBackend extends PostgresQueueBackend {
  override waitForJob(seconds: number) {
    return super.waitForJob(Math.min(seconds, MAX_WAIT_SECONDS));
  }
}
