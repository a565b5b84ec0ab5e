import { Verifier } from '#proof';
import { Feed } from '#publication';
import { LiveDays } from '#cycle';
import { june, livePair, startDesk } from '../restatement/support.js';
import { csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { indexdesk } from '../support/cli.js';
import { startPlatform } from '../support/platform.js';
import { tamperer, versionOf } from './support.js';

// PAIR and DOW are back-tested through June 5th, published through the 13th, and restated from the 11th.
let platform, verifier, afterTampering;
beforeAll(async () => {
  const desk = await startDesk();
  const corrections = { thresholdBps: '0' };
  const pair = await livePair(desk, 'PAIR', { corrections });
  await pair.load(csv('index,date,symbol', `DOW,${june(3)},${pair.B}`));
  const parameters = { weighting: { scheme: 'price' } };
  await desk.api.goLive({ ...pair.definition, id: 'DOW', engine: 'divisor', parameters }, june(5));
  await pair.correct(11, 102);
  await versionOf(desk.api, 'PAIR', june(11), 2);
  await desk.settled('PAIR');
  await desk.api.run('DOW', june(13));
  await desk.stop();
  // With no worker, nothing but the tests writes.
  platform = await startPlatform({
    clock: desk.clock,
    env: { DATABASE_URL: desk.databaseUrl },
    worker: false,
  });
  verifier = platform.app.get(Verifier);
  afterTampering = tamperer(platform, () => verifier.verify());
});
afterAll(() => platform.stop());

const command = (...args) =>
  indexdesk(['verify', ...args], { env: { DATABASE_URL: platform.databaseUrl } });

const level = (day, id = 'PAIR') =>
  `(SELECT id FROM levels WHERE date = '${june(day)}' AND version = 1
    AND history_id = (SELECT history_id FROM indices WHERE id = '${id}'))`;
const DELETE_LAST_DAY = `
  DELETE FROM files WHERE level_id = ${level(13, 'DOW')};
  DELETE FROM calculations WHERE index_id = 'DOW' AND last_date = '${june(13)}';
  DELETE FROM levels WHERE id = ${level(13, 'DOW')};`;
const CHANGE_LEVEL = `UPDATE levels SET level = 1000.01 WHERE id = ${level(7)}`;

test('an untouched platform passes, with all its rows counted', async () => {
  const [stored] = await platform.sql(`SELECT (SELECT count(*) FROM levels) AS levels,
    (SELECT count(state) FROM levels) AS states, (SELECT count(*) FROM files) AS files,
    (SELECT count(*) FROM calculations) AS calculations, (SELECT count(*) FROM uploads) AS uploads,
    (SELECT count(*) FROM batches) AS batches, (SELECT count(*) FROM feed_events) AS "feedEvents",
    (SELECT count(*) FROM audit_entries) AS "auditEntries"`);
  expect(stored.levels).toBeGreaterThan(18);
  expect(await verifier.verify()).toMatchObject({
    intact: true,
    differences: [],
    checked: { indices: 2, ...stored },
  });
});

test.each([
  [
    'a level',
    CHANGE_LEVEL,
    'PAIR',
    '2024-06-07, version 1: level is stored as 1000.01, but its inputs give 1000.00',
  ],
  [
    'a superseded level',
    `UPDATE levels SET level = 1010.00 WHERE id = ${level(11)}`,
    'PAIR',
    '2024-06-11, version 1: level',
  ],
  [
    'a back-tested level',
    `UPDATE levels SET level = 999 WHERE id = ${level(4)}`,
    'PAIR',
    '2024-06-04, version 1: level',
  ],
  [
    'a state',
    `UPDATE levels SET state = replace(state, '"50"', '"51"') WHERE id = ${level(13)}`,
    'PAIR',
    'components[PAIR_B].price is stored as 51',
  ],
  [
    'a state that is no JSON',
    `UPDATE levels SET state = '{' WHERE id = ${level(13)}`,
    'PAIR',
    'cannot be replayed',
  ],
  [
    'an observation',
    `UPDATE observations SET value = 101 WHERE date = '${june(6)}' AND value = 100`,
    'PAIR',
    '2024-06-06, version 1: level is stored as 1000.00, but its inputs give 1005.00',
  ],
  [
    'a holding',
    `UPDATE holding_changes SET units = 6 WHERE level_id = ${level(3)}`,
    'PAIR',
    'units is stored as 6',
  ],
  ['a divisor', 'UPDATE divisor_changes SET divisor = 7', 'DOW', 'divisor is stored as 7'],
  [
    'a file',
    `UPDATE files SET content = 'x' WHERE name = 'close.csv' AND level_id = ${level(7)}`,
    'PAIR',
    'close.csv no longer has its SHA-256',
  ],
  [
    'a file from which another is made',
    `UPDATE files SET content = 'x' WHERE name = 'close.json' AND level_id = ${level(7)}`,
    'PAIR',
    'close.json no longer has its SHA-256',
  ],
  [
    'a file whose bytes are gone',
    `UPDATE files SET content = NULL WHERE name = 'manifest.json' AND level_id = ${level(7)}`,
    'PAIR',
    'manifest.json no longer has its SHA-256',
  ],
  [
    'a file and its hash',
    `UPDATE files SET content = 'x', sha256 = encode(sha256('x'), 'hex') WHERE name = 'open.csv' AND level_id = ${level(7)}`,
    'PAIR',
    'the SHA-256 of open.csv',
  ],
  [
    'a deleted file',
    `DELETE FROM files WHERE name = 'events.json' AND level_id = ${level(7)}`,
    'PAIR',
    'events.json is stored as nothing',
  ],
  [
    'a deleted day',
    `DELETE FROM levels WHERE id = ${level(4)}`,
    'PAIR',
    '2024-06-04 is a business day, but has no level',
  ],
  ['a deleted last day', DELETE_LAST_DAY, 'DOW', 'records levels that are gone'],
  [
    'a starting point',
    `UPDATE calculations SET start_level_id = ${level(5)} WHERE start_level_id = ${level(6)}`,
    'PAIR',
    '2024-06-07 does not continue',
  ],
  [
    'a time of publication',
    `UPDATE levels SET published_at = '2024-01-01' WHERE id = ${level(7)}`,
    'PAIR',
    'time of publication',
  ],
  [
    'a definition',
    "UPDATE definitions SET document = replace(document, 'Two', 'Six') WHERE index_id = 'DOW'",
    'DOW',
    'definition 1.sha256',
  ],
  [
    'a launch',
    "UPDATE indices SET status = 'draft', launched_at = NULL, launched_through = NULL WHERE id = 'DOW'",
    'DOW',
    'it is a draft',
  ],
  [
    'an audit entry',
    "UPDATE audit_entries SET entry = replace(entry, 'data.csv', 'other.csv') WHERE subject = 'batch:1'",
    'audit log',
    'its hash does not follow',
  ],
  [
    'a deleted audit tail',
    "DELETE FROM audit_entries WHERE seq >= (SELECT max(seq) FROM audit_entries WHERE action = 'level.published' AND subject = 'index:DOW')",
    'DOW',
    'has no audit entry',
  ],
  [
    'the user behind a batch',
    "UPDATE batches SET actor = 'other@example.com' WHERE id = 2",
    'batches',
    'batch 2: its actor is stored as other@example.com',
  ],
  [
    'an uploaded file',
    "UPDATE upload_chunks SET bytes = bytes || 'x'",
    'uploads',
    'the file of import 1, data.csv',
  ],
  ['a deleted feed event', 'DELETE FROM feed_events WHERE seq = 1', 'feed', 'event 1 is missing'],
  [
    'a feed event',
    "UPDATE feed_events SET data = replace(data, '1010.00', '1011.00')",
    'PAIR',
    'levels[0].level is stored as 1011.00',
  ],
])('tampering with %s is found', async (_, sql, part, message) => {
  const { intact, differences } = await afterTampering(sql);
  expect(intact).toBe(false);
  expect(differences).toContainEqual({ part, message: expect.stringContaining(message) });
});

test('a head that was noted earlier shows that the log has been cut', async () => {
  await platform.user('subscriber');
  const { head } = await verifier.verify({ index: 'DOW' });
  expect(await verifier.verify({ index: 'DOW', head })).toMatchObject({ intact: true });
  const cut = 'DELETE FROM audit_entries WHERE seq = (SELECT max(seq) FROM audit_entries)';
  const { differences } = await afterTampering(cut, () => verifier.verify({ index: 'DOW', head }));
  expect(differences).toMatchObject([
    { part: 'audit log', message: expect.stringContaining('cut short') },
  ]);
});

test('the command writes nothing, and exits with 2 on a difference', async () => {
  const url = new URL(platform.databaseUrl);
  url.searchParams.set('options', '-c default_transaction_read_only=on');
  expect(await indexdesk(['verify'], { env: { DATABASE_URL: url.href } })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Verified 2 indices/),
  });
  expect(await afterTampering(CHANGE_LEVEL, () => command('--index', 'PAIR'))).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('PAIR: 2024-06-07, version 1: level is stored as 1000.01'),
  });
});

test('days that are published in the middle of a verification raise no alarm', async () => {
  const { api, app, sql } = platform;
  await api.import('zero.csv', ZERO_RATE);
  await api.import('zero-instrument.csv', ZERO_INSTRUMENT);
  await api.post('/v1/indices', follower('DRAFT', 'PAIR'));
  await expect(verifier.verify({ index: 'DRAFT' })).rejects.toThrow('is a draft');
  await api.import(
    'next.csv',
    csv('date,symbol,close', `${june(14)},PAIR_A,100`, `${june(14)},PAIR_B,50`),
  );

  // The feed is read last, so a day that commits just before is in it, unless the snapshot holds.
  const feed = app.get(Feed);
  const after = feed.after.bind(feed);
  feed.after = async (reader, seq, take, indices) => {
    if (indices) await app.get(LiveDays).catchUp(indices[0], 'operator@example.com');
    return after(reader, seq, take, indices);
  };
  expect(await verifier.verify()).toMatchObject({ differences: [] });
  expect(await sql(`SELECT FROM levels WHERE date = '${june(14)}'`)).toHaveLength(2);
});
