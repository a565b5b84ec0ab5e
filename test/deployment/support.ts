import { randomUUID } from 'node:crypto';
import { withConnection } from '#platform';
import { BASKET, CLOSES, LEVELS, pricesFile, weightsFile } from '../support/basket.js';
import { indexdesk } from '../support/cli.js';
import { newDatabase } from '../support/database.js';

export const sql = (url, text, values) =>
  withConnection(url, async (client) => (await client.query(text, values)).rows);

/** Starts a command that must refuse to run, and gives what it says. */
export async function refusalOf(args, env) {
  const options = { env: { REDIS_URL: '', ...env }, timeout: 60_000 };
  const { code, stderr } = await indexdesk(args, options);
  expect(code).toBe(1);
  return stderr;
}

export async function addBasket(api) {
  await api.import('prices.csv', pricesFile(CLOSES));
  await api.import('weights.csv', weightsFile('PAIR'));
  await api.post('/v1/indices', BASKET);
}

/** Shows that a job goes through the queue. */
export async function expectBackTest(api) {
  expect(await api.run('PAIR', '2024-06-05')).toMatchObject({ status: 'succeeded' });
  expect(await api.levels('PAIR')).toEqual(LEVELS);
}

export async function queueUp(api) {
  return Number(/^indexdesk_queue_up (\d)/m.exec(await api.get('/metrics'))[1]);
}

/** An empty database, and a role that may create tables in it but no schema. */
export async function databaseWithPlainRole() {
  const ownerUrl = await newDatabase('template0');
  const role = `role_${randomUUID().replaceAll('-', '')}`;
  await sql(ownerUrl, `CREATE ROLE ${role} LOGIN PASSWORD 'secret'`);
  await sql(ownerUrl, `GRANT CREATE ON SCHEMA public TO ${role}`);
  const url = Object.assign(new URL(ownerUrl), { username: role, password: 'secret' }).href;
  return { ownerUrl, role, url };
}

/** Gives a function that notes what must be stopped after the test, in the reverse order. */
export function stoppedAfterEach() {
  const started = [];
  afterEach(async () => {
    while (started.length > 0) await started.pop().stop();
  });
  return (server) => {
    started.push(server);
    return server;
  };
}
