import { FirstUsers } from '#access';
import { Clock, Config, withConnection } from '#platform';
import { createApi } from '../../apps/api/api.js';
import { WorkerModule } from '../../apps/worker/worker.module.js';
import { Worker } from '../../apps/worker/worker.js';
import { Client } from './client.js';
import { newDatabase } from './database.js';

export { eventually } from './client.js';

export const ADMIN_KEY = 'test-admin-key';

/** Stands where it is set, but for a millisecond a reading, so that events keep their order. */
export class TestClock extends Clock {
  constructor(instant) {
    super();
    this.set(instant);
  }

  set(instant) {
    this.instant = Date.parse(instant);
  }

  now() {
    return this.instant++;
  }
}

/**
 * The API and a worker in this process, on a database of their own. `api` has the admin and operator
 * roles. Nothing sweeps unless the test calls `sweep`. Pass `env.DATABASE_URL` to share a database.
 */
export async function startPlatform({
  now = '2024-06-28T12:00:00Z',
  clock,
  env = {},
  worker = true,
  port = 0,
} = {}) {
  clock ??= new TestClock(now);
  const config = new Config({
    DATABASE_URL: env.DATABASE_URL ?? (await newDatabase()),
    INDEXDESK_ADMIN_KEY: ADMIN_KEY,
    INDEXDESK_ENCRYPTION_KEY: 'the-encryption-key-of-the-test-platforms',
    INDEXDESK_LOG_LEVEL: process.env.INDEXDESK_LOG_LEVEL ?? 'error',
    INDEXDESK_SWEEP_SECONDS: '86400',
    ...env,
  });
  const app = await createApi(config, clock, [WorkerModule]);
  await app.get(FirstUsers).ensure();
  await app.listen(port, '127.0.0.1');
  const stopWorking = worker ? await app.get(Worker).start() : undefined;
  const url = await app.getUrl();
  const api = new Client(url, ADMIN_KEY);
  let users = 0;
  return {
    app,
    url,
    api,
    clock,
    databaseUrl: config.databaseUrl,
    sweep: () => app.get(Worker).sweep(),
    /** A client for a new user, with the user's `id` and `email` on it. */
    async user(roles, settings = {}) {
      const email = `${[roles].flat()[0]}${++users}@example.com`;
      const user = await api.post('/v1/users', {
        email,
        name: email,
        roles: [roles].flat(),
        ...settings,
      });
      const { key } = await api.post('/v1/api-keys', { userId: user.id });
      return Object.assign(new Client(url, key), { id: user.id, email: user.email });
    },
    /** Plain SQL as the database's owner. */
    sql: (text, values) =>
      withConnection(config.databaseUrl, async (client) => (await client.query(text, values)).rows),
    async stop() {
      await stopWorking?.();
      app.getHttpServer().closeAllConnections();
      await app.close();
    },
  };
}
