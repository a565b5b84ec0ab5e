import { Clock, Config, Database, isPassingFault, Log } from '#platform';
import { MAX_RUN_STARTS, Runner } from '../../libs/runs/runner.js';
import { newDatabase } from '../support/database.js';
import { startPlatform } from '../support/platform.js';
import { addBasket, sql, stoppedAfterEach } from './support.js';

const started = stoppedAfterEach();

/** Has the server answer each write to a table with this SQLSTATE. */
const failWrites = (url, table, code) =>
  sql(
    url,
    `CREATE OR REPLACE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS
       $$ BEGIN RAISE EXCEPTION 'simulated fault' USING ERRCODE = '${code}'; END $$;
     CREATE OR REPLACE TRIGGER fail BEFORE INSERT ON ${table} EXECUTE FUNCTION fail()`,
  );

const PASSING = ['53100', '53200', '57P02', '08006', '25006'];

test('a full disk, too little memory, a lost connection and a demotion do not fail a run', async () => {
  const env = { INDEXDESK_LOG_LEVEL: 'silent' };
  const { api, app, databaseUrl } = started(await startPlatform({ env, worker: false }));
  await addBasket(api);
  const { id } = await api.post('/v1/indices/PAIR/runs', { to: '2024-06-05' });
  const execute = () => app.get(Runner).execute(id);

  // Prisma writes the histories. There are more faults than a run may have starts.
  for (let fault = 0; fault <= MAX_RUN_STARTS; fault++) {
    await failWrites(databaseUrl, 'histories', PASSING[fault % PASSING.length]);
    await expect(execute()).rejects.toMatchObject({ code: 'P2039' });
  }
  await sql(databaseUrl, 'DROP TRIGGER fail ON histories');
  await execute();
  expect(await api.get(`/v1/runs/${id}`)).toMatchObject({ status: 'succeeded' });

  const statuses = [];
  for (const code of [...PASSING, '22012']) {
    await failWrites(databaseUrl, 'users', code);
    const user = { email: 'new@example.com', name: 'New', roles: ['auditor'] };
    statuses.push((await api.request('POST', '/v1/users', user)).status);
  }
  expect(statuses).toEqual([503, 503, 503, 503, 503, 500]);
});

test('a connection to a server that has become read-only is not used again', async () => {
  const url = await newDatabase('template0');
  await sql(url, 'CREATE TABLE notes (note text)');
  const setReadOnly = (value) =>
    sql(
      process.env.TEST_DATABASE_URL,
      `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_read_only = ${value}`,
    );
  const config = new Config({ DATABASE_URL: url, INDEXDESK_LOG_LEVEL: 'silent' });
  const database = new Database(config, new Log(config), new Clock());
  started({ stop: () => database.onApplicationShutdown() });
  const write = () => database.transaction((tx) => tx.query("INSERT INTO notes VALUES ('kept')"));

  // The setting holds for a connection's life, as the server behind it does.
  await setReadOnly('on');
  expect(await write().catch(isPassingFault)).toBe(true);
  await setReadOnly('off');
  await write();
  expect(await sql(url, 'SELECT note FROM notes')).toEqual([{ note: 'kept' }]);
});
