import pg from 'pg';
import { connectionOptions } from '#platform';
import { eventually } from '../support/client.js';
import { june, livePair, startDesk } from './support.js';

let desk, pair;
beforeAll(async () => {
  desk = await startDesk();
  pair = await livePair(desk, 'ASOF');
});
afterAll(() => desk.stop());

const AT_GATE = 'SELECT FROM pg_locks WHERE NOT granted AND relation = $1::regclass';
const READER_WAITS = `SELECT FROM pg_stat_activity WHERE datname = current_database()
  AND wait_event_type = 'Lock' AND query ~ 'FOR SHARE|lock_shared'`;

/** Stops `write` at a table, and returns what `read` gives for that instant, both then and later. */
async function readDuring(table, write, read) {
  const gate = new pg.Client(connectionOptions(desk.databaseUrl));
  await gate.connect();
  await gate.query(`BEGIN; LOCK TABLE ${table} IN SHARE MODE`);
  const written = write();
  await eventually(async () => expect(await desk.sql(AT_GATE, [table])).toHaveLength(1));
  const asOf = new Date(desk.clock.now()).toISOString();
  let isAnswered = false;
  const during = read(asOf).finally(() => (isAnswered = true));
  await eventually(async () =>
    expect(isAnswered || (await desk.sql(READER_WAITS)).length > 0).toBe(true),
  );
  await gate.end();
  await written;
  await desk.settled(pair.id);
  return [await during, await read(asOf)];
}

test('levels as of an instant in the middle of a restatement are the same then and later', async () => {
  const answers = await readDuring(
    'files',
    () => pair.correct(12, 101),
    (asOf) => pair.level(12, { asOf }),
  );
  // 5 × 101 + 500
  expect(answers).toEqual(['1005.00', '1005.00']);
});

test.each([
  // A batch is stamped only when it has been written, and is then waited for.
  ['written', 'observations', 13, '100'],
  ['committed', 'imports', 11, '102'],
])('so are values as of an instant when an import is being %s', async (_, table, day, value) => {
  const path = `/v1/series/${pair.A}/close?from=${june(day)}&to=${june(day)}`;
  const answers = await readDuring(
    table,
    () => pair.correct(day, 102),
    async (asOf) => (await desk.api.get(`${path}&asOf=${asOf}`)).items[0].value,
  );
  expect(answers).toEqual([value, value]);
});
