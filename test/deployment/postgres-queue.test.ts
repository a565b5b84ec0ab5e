import { setTimeout as sleep } from 'node:timers/promises';
import { migrate } from '#platform';
import { Client } from '../support/client.js';
import { newDatabase } from '../support/database.js';
import { longTest } from '../support/long.js';
import { ADMIN_KEY, eventually, startPlatform } from '../support/platform.js';
import { startProcess } from '../support/processes.js';
import {
  addBasket,
  databaseWithPlainRole,
  expectBackTest,
  queueUp,
  refusalOf,
  sql,
  stoppedAfterEach,
} from './support.js';

const started = stoppedAfterEach();
const start = async (env, options) =>
  started(await startPlatform({ env: { INDEXDESK_LOG_LEVEL: 'silent', ...env }, ...options }));
const withOptions = (url, options) => `${url}?options=${encodeURIComponent(options)}`;

const SESSIONS = `SELECT count(*) FROM pg_stat_activity
  WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()`;

test("options in the address are kept, and displace neither our settings nor the queue's", async () => {
  const options = '-c statement_timeout=90s -c search_path=public -c TimeZone=Asia/Tokyo';
  const { api, databaseUrl } = await start({
    DATABASE_URL: withOptions(await newDatabase(), options),
  });
  await addBasket(api);
  await expectBackTest(api);
  const settings = `SELECT current_setting('statement_timeout') AS timeout, current_setting('TimeZone') AS zone`;
  expect(await sql(databaseUrl, settings)).toEqual([{ timeout: '90s', zone: 'UTC' }]);
});

longTest('a search_path in the address puts the tables in that schema', async () => {
  const url = await newDatabase('template0');
  await sql(url, 'CREATE SCHEMA desk');
  const env = {
    DATABASE_URL: withOptions(url, '-c search_path=desk'),
    INDEXDESK_ADMIN_KEY: ADMIN_KEY,
  };
  started(await startProcess(['worker'], env));
  const api = new Client(started(await startProcess(['api', '--port', '0'], env)).url, ADMIN_KEY);
  await addBasket(api);
  await expectBackTest(api);
  expect(await sql(url, 'SELECT count(*) FROM desk.runs')).toEqual([{ count: 1 }]);
});

test('a queue that cannot open shows the remedy, and works once that is applied', async () => {
  const { ownerUrl, role, url } = await databaseWithPlainRole();
  await migrate(url);
  const { api } = await start({ DATABASE_URL: url });
  const remedy = `CREATE SCHEMA bullmq AUTHORIZATION ${role}`;
  expect(await api.request('GET', '/health/queue')).toMatchObject({
    status: 503,
    body: { detail: expect.stringContaining(remedy) },
  });
  expect((await api.get('/health/ready')).queueFault).toContain(remedy);
  expect(await queueUp(api)).toBe(0);

  await sql(ownerUrl, remedy);
  await eventually(async () => expect(await queueUp(api)).toBe(1));
  expect(await api.get('/health/ready')).toEqual({ status: 'ok' });
  await addBasket(api);
  await expectBackTest(api);
});

longTest('a role that may not have the schema fails the start, with the remedy', async () => {
  const { ownerUrl, role, url } = await databaseWithPlainRole();
  expect(await refusalOf(['api', '--port', '0'], { DATABASE_URL: url })).toContain(
    `"CREATE SCHEMA bullmq AUTHORIZATION ${role}" or "GRANT CREATE ON DATABASE`,
  );
  await sql(ownerUrl, 'CREATE SCHEMA bullmq');
  expect(await refusalOf(['worker'], { DATABASE_URL: url })).toContain('DROP SCHEMA bullmq');
});

test('a worker hears of jobs on one connection, and on a new one after that is cut', async () => {
  const { api, databaseUrl } = await start();
  const listeners = `FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%'`;
  const untilListening = () =>
    eventually(async () => expect(await sql(databaseUrl, `SELECT ${listeners}`)).toHaveLength(1));
  await addBasket(api);
  await untilListening();
  await sql(databaseUrl, `SELECT pg_terminate_backend(pid, 5000) ${listeners}`);
  await expectBackTest(api);
  await untilListening();
});

longTest(
  'two APIs and three workers keep within 16 connections each, and log only JSON',
  async () => {
    const env = { DATABASE_URL: await newDatabase(), INDEXDESK_ADMIN_KEY: ADMIN_KEY };
    const count = async () => (await sql(env.DATABASE_URL, SESSIONS))[0].count;
    const start = async (...args) => started(await startProcess(args, env));
    const workers = [await start('worker')];
    // Long enough for the connections of its start to be closed as idle.
    await sleep(12_000);
    expect(await count()).toBeLessThanOrEqual(8);

    workers.push(await start('worker'), await start('worker'));
    const apis = [await start('api', '--port', '0'), await start('api', '--port', '0')];
    const clients = apis.map(({ url }) => new Client(url, ADMIN_KEY));
    await addBasket(clients[0]);
    await expectBackTest(clients[1]);
    const scrapes = clients.flatMap((api) => Array.from({ length: 50 }, () => queueUp(api)));
    expect(new Set(await Promise.all(scrapes))).toEqual(new Set([1]));
    expect(await count()).toBeLessThanOrEqual(5 * 16);
    const lines = [...workers, ...apis].flatMap(({ stderr }) => stderr.split('\n').slice(0, -1));
    expect(lines.filter((line) => !line.startsWith('{'))).toEqual([]);
  },
  180_000,
);
