import { createPublicKey, verify } from 'node:crypto';
import { migrate, SEALED_TABLES, UNSEALED_TABLES } from '#platform';
import { Verifier } from '#proof';
import { june, livePair, REASON, startDesk } from '../restatement/support.js';
import { csv } from '../support/basket.js';
import { indexdesk } from '../support/cli.js';
import { eventually, startPlatform } from '../support/platform.js';
import { committeeOf, tamperer, versionOf } from './support.js';

// PAIR is published through June 13th, and restated from the 11th by a vote. The closes of the 14th are
// imported, and in no level yet.
let platform, verifier, afterTampering, subscriber, outsider;
beforeAll(async () => {
  const desk = await startDesk();
  await desk.sweep();
  const committee = await committeeOf(desk);
  const pair = await livePair(desk, 'PAIR');
  await pair.correct(11, 102);
  const [{ id }] = await eventually(async () => {
    const { items } = await desk.api.get('/v1/proposals');
    expect(items).toHaveLength(1);
    return items;
  });
  await committee.vote(id, 'approve');
  await versionOf(desk.api, 'PAIR', june(11), 2);
  await desk.settled('PAIR');
  subscriber = await desk.user('subscriber', { entitlements: ['PAIR'] });
  outsider = await desk.user('subscriber');
  await desk.stop();
  const env = { DATABASE_URL: desk.databaseUrl };
  platform = await startPlatform({ clock: desk.clock, env, worker: false });
  subscriber.url = outsider.url = platform.url;
  await platform.api.import('next.csv', pair.closes([14, pair.A, 104], [14, pair.B, 50]));
  const dividend = `PAIR_A,${june(20)},cash-dividend,1`;
  await platform.api.import('actions.csv', csv('symbol,exDate,type,amount', dividend));
  verifier = platform.app.get(Verifier);
  afterTampering = tamperer(platform, () => verifier.verify());
});
afterAll(() => platform.stop());

const CHANGE_PRICE = 'UPDATE observations SET value = 120 WHERE value = 104';
const PROMOTE = "UPDATE users SET roles = '{admin}' WHERE email = 'subscriber3@example.com'";

test('ordinary use passes, and a dry run or a refusal leaves no seal', async () => {
  const correction = csv('date,symbol,close', `${june(14)},PAIR_A,105`);
  await platform.api.import('dry.csv', correction, { ...REASON, dryRun: true });
  const twice = { email: subscriber.email, name: 'Again', roles: ['subscriber'] };
  expect((await platform.api.request('POST', '/v1/users', twice)).status).toBe(409);
  expect(await verifier.verify()).toMatchObject({
    differences: [],
    checked: { sealedTables: Object.keys(SEALED_TABLES).length, signedHeads: 1 },
  });
});

test('every table is sealed, or says why it is not', async () => {
  const rows = await platform.sql(
    'SELECT tablename FROM pg_tables WHERE schemaname = current_schema()',
  );
  const listed = [...Object.keys(SEALED_TABLES), ...Object.keys(UNSEALED_TABLES)];
  expect(listed.sort()).toEqual(rows.map(({ tablename }) => tablename).sort());
});

test.each([
  ['a changed price', CHANGE_PRICE, 'observations', /a row of batch 4 \(next.csv\) was changed/],
  ['a deleted price', 'DELETE FROM observations WHERE value = 104', 'observations', /lost 1 row/],
  [
    'an inserted price',
    'INSERT INTO observations SELECT series, date + 3, batch, 9 FROM observations WHERE value = 104',
    'observations',
    /gained 1 row/,
  ],
  [
    'a price in a batch that had none',
    'INSERT INTO observations SELECT series, date, 5, 120 FROM observations WHERE value = 104',
    'observations',
    /batch 5 \(actions.csv\) gained 1 row/,
  ],
  ['a renamed series', "UPDATE series SET symbol = symbol || 'X'", 'series', /was changed/],
  ['a changed dividend', 'UPDATE corporate_actions SET amount = 2', 'corporate_actions', /batch 5/],
  [
    'a forgotten input',
    "UPDATE index_inputs SET symbols = '{}'",
    'index_inputs',
    /PAIR was changed/,
  ],
  ['flipped votes', "UPDATE votes SET decision = 'reject'", 'votes', /voter committee1.* changed/],
  ['deleted votes', 'DELETE FROM votes', 'votes', /was deleted/],
  ['a subscriber made admin', PROMOTE, 'users', /email subscriber3@example.com was changed/],
  [
    'a planted key',
    `INSERT INTO api_keys (id, user_id, name, prefix, hash, issued_by, created_at)
     SELECT gen_random_uuid(), id, '', '', 'planted', email, now() FROM users LIMIT 1`,
    'api_keys',
    /was added with no audit entry/,
  ],
  ['a changed quorum', 'UPDATE committees SET quorum = 1', 'committees', /id default was changed/],
  [
    'an altered announcement',
    `UPDATE feed_events SET data = replace(data, '"text":"', '"text":"Not: ') WHERE type = 'announcement'`,
    'feed_events',
    /seq 1 was changed/,
  ],
  ['a deleted last event', 'DELETE FROM feed_events WHERE seq > 7', 'feed_events', /was deleted/],
  [
    'an altered impact',
    'UPDATE restatements SET impact_bps = 1',
    'restatements',
    /id 1 was changed/,
  ],
])('%s is found', async (_, sql, table, message) => {
  expect((await afterTampering(sql)).differences).toContainEqual({
    part: `table ${table}`,
    message: expect.stringMatching(message),
  });
});

describe('the signed head', () => {
  test("is in every client's feed, and tells nothing but a hash", async () => {
    const { items, auditHead } = await subscriber.get('/v1/feed');
    expect(items.at(-1).auditHead).toEqual(auditHead);
    expect(await outsider.get('/v1/feed')).toEqual({ items: [], next: '0', auditHead });
    const { hash, signedAt, publicKey, signature, ...rest } = auditHead;
    expect(rest).toEqual({});
    const key = createPublicKey({
      key: Buffer.from(publicKey, 'base64'),
      format: 'der',
      type: 'spki',
    });
    const statement = Buffer.from(`indexdesk audit head ${hash} ${signedAt}`);
    expect(verify(null, statement, key, Buffer.from(signature, 'base64'))).toBe(true);
  });

  test('is signed once a day with one key, and shows that the newest entries were dropped', async () => {
    const { head } = await verifier.verify({ index: 'PAIR' });
    platform.clock.set('2024-06-15T00:00:01Z');
    await Promise.all([platform.sweep(), platform.sweep()]);
    const { items } = await platform.api.get('/v1/audit/heads');
    expect(items).toMatchObject([{ hash: head, publicKey: items[1].publicKey }, {}]);
    const cut = `DELETE FROM audit_entries WHERE seq >= (SELECT seq FROM audit_entries WHERE hash = '${head}')`;
    expect((await afterTampering(cut)).differences).toContainEqual({
      part: 'signed heads',
      message: expect.stringContaining('cut short'),
    });

    // Only the client's copy is left of it.
    const { auditHead } = await subscriber.get('/v1/feed');
    const command = () =>
      indexdesk(['verify', '--head', auditHead.hash], {
        env: { DATABASE_URL: platform.databaseUrl },
      });
    const result = await afterTampering(`${cut}; DELETE FROM signed_heads WHERE id > 1`, command);
    expect(result).toMatchObject({
      code: 2,
      stdout: expect.stringContaining('no entry has the hash'),
    });
  });

  test('cannot be moved to another time', async () => {
    const { differences } = await afterTampering(
      "UPDATE signed_heads SET signed_at = '2024-01-01'",
    );
    expect(differences).toContainEqual({
      part: 'signed heads',
      message: expect.stringContaining('does not match its signature'),
    });
  });

  test('gets a new key from an admin, and the earlier heads stay valid', async () => {
    const { auditHead } = await subscriber.get('/v1/feed');
    const replaced = await platform.api.post('/v1/audit/signing-key');
    expect(replaced.publicKey).not.toBe(auditHead.publicKey);
    expect((await subscriber.get('/v1/feed')).auditHead).toEqual(replaced);
    expect(await verifier.verify()).toMatchObject({ differences: [], checked: { signedHeads: 3 } });
  });
});

// These leave their marks for good, so they come last.
describe('an upgrade', () => {
  const addColumns = async (name) => {
    await platform.sql(
      `ALTER TABLE users ADD ${name} text; ALTER TABLE observations ADD ${name} int`,
    );
    await migrate(platform.databaseUrl);
  };

  test('that adds columns keeps the seals, and covers the new columns', async () => {
    await addColumns('extra');
    expect(await verifier.verify()).toMatchObject({ differences: [] });
    const { differences } = await afterTampering("UPDATE users SET extra = 'x'");
    expect(differences).toMatchObject([{ part: 'table users' }]);
  });

  test('covers up no alteration, and nor does a later, proper change', async () => {
    await platform.sql(`SET session_replication_role = replica; ${CHANGE_PRICE}; ${PROMOTE}`);
    await platform.api.call('PATCH', `/v1/users/${subscriber.id}`, { name: 'Renamed' });
    await addColumns('further');
    const message = expect.stringMatching(/was changed between audit entries \d+ and \d+/);
    expect((await verifier.verify()).differences).toEqual([
      { part: 'table users', message },
      { part: 'table observations', message },
    ]);
  });
});
