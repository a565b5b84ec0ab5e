import { MAX_OWN_KEYS } from '#access';
import { BASKET } from '../support/basket.js';
import { Client } from '../support/client.js';
import { startPlatform } from '../support/platform.js';
import { advance, PASSWORD, signIn, statusOf } from './support.js';

let platform, api;
beforeAll(async () => {
  platform = await startPlatform({ worker: false });
  api = platform.api;
});
afterAll(() => platform.stop());

describe('own keys', () => {
  test("a subscriber makes, lists and revokes their own, and nobody else's", async () => {
    const user = await platform.user('subscriber', { password: PASSWORD });
    const other = await platform.user('subscriber');
    const session = await signIn(platform, user.email);
    const { id, key } = await session.post('/v1/session/keys', { name: 'Nightly' });
    const client = new Client(platform.url, key);
    // The admin who set the password could have made the key.
    expect((await client.get('/v1/session')).credential.issuedBy).toBe('automation@localhost');
    const { items } = await client.get('/v1/session/keys');
    expect(items.map(({ name }) => name).sort()).toEqual(['API key', 'Nightly']);
    expect((await client.request('POST', '/v1/session/keys', {})).status).toBe(403);

    expect((await other.request('DELETE', `/v1/session/keys/${id}`)).status).toBe(404);
    await session.call('DELETE', `/v1/session/keys/${id}`);
    expect(await statusOf(client)).toBe(401);
  });

  test("one that is made with a password of the owner's choice is the owner's alone", async () => {
    const { email } = await platform.user('operator', { password: PASSWORD });
    const password = 'a password of my own';
    const first = await signIn(platform, email);
    await first.call('PUT', '/v1/session/password', { current: PASSWORD, password });
    const session = await signIn(platform, email, { password });
    expect((await session.post('/v1/session/keys', {})).issuedBy).toBe(email);
  });

  test('their number has a limit', async () => {
    const { email } = await platform.user('auditor', { password: PASSWORD });
    const session = await signIn(platform, email);
    // The user has one key already.
    for (let count = 1; count < MAX_OWN_KEYS; count++) await session.post('/v1/session/keys', {});
    expect((await session.request('POST', '/v1/session/keys', {})).status).toBe(413);
  });
});

test('an entitlement to an index that does not exist is warned of, until it does', async () => {
  const { id, warnings } = await api.post('/v1/users', {
    email: 'reader@example.com',
    name: 'Reader',
    roles: ['subscriber'],
    entitlements: ['*', 'PAIR'],
  });
  expect(warnings).toEqual(['There is no index PAIR, so this entitlement gives nothing for now.']);
  await api.post('/v1/indices', BASKET);
  expect((await api.call('PATCH', `/v1/users/${id}`, { name: 'Renamed' })).warnings).toEqual([]);
});

describe('the rate limit', () => {
  let first, second;
  beforeAll(async () => {
    const env = { DATABASE_URL: platform.databaseUrl, INDEXDESK_REQUESTS_PER_MINUTE: '3' };
    first = await startPlatform({ env, now: '2024-06-28T12:00:45Z', worker: false });
    second = await startPlatform({ env, clock: first.clock, worker: false });
  });
  afterAll(() => Promise.all([first.stop(), second.stop()]));

  test('holds across API processes, for each user, until the next minute', async () => {
    const { key } = await platform.user('subscriber');
    const ask = ({ url }) => new Client(url, key).request('GET', '/v1/session');
    const answers = await Promise.all([first, second, first, second, first, second].map(ask));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 429, 429, 429]);
    expect((await ask(first)).headers.get('Retry-After')).toBe('15');
    expect(await statusOf(new Client(first.url, (await platform.user('auditor')).key))).toBe(200);
    advance(first.clock, 1);
    expect((await ask(second)).status).toBe(200);
  });

  test('writes to the database once for a block of requests', async () => {
    const user = await platform.user('subscriber');
    await Promise.all(Array.from({ length: 20 }, () => user.get('/v1/session')));
    const counts = await platform.sql('SELECT count FROM request_counts WHERE caller = $1', [
      user.id,
    ]);
    // One block is 1% of the default of 60,000.
    expect(counts).toEqual([{ count: 600 }]);
  });

  test('is kept by each process while the database refuses the count', async () => {
    const client = new Client(first.url, (await platform.user('subscriber')).key);
    await platform.sql('ALTER TABLE request_counts ADD CHECK (false) NOT VALID');
    const statuses = await Promise.all(Array.from({ length: 4 }, () => statusOf(client)));
    expect(statuses.sort()).toEqual([200, 200, 200, 429]);
  });
});
