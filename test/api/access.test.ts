import { Client } from '../support/client.js';
import { startPlatform } from '../support/platform.js';

let platform, api, stranger;
beforeAll(async () => {
  platform = await startPlatform();
  api = platform.api;
  stranger = new Client(platform.url);
});
afterAll(() => platform.stop());

const PASSWORD = 'a long enough password';
const signIn = (email, password = PASSWORD) =>
  stranger.request('POST', '/v1/session', { email, password });

describe('keys', () => {
  test('health and the API reference are open, and other routes are not', async () => {
    expect(await stranger.get('/health/ready')).toEqual({ status: 'ok' });
    expect((await stranger.get('/openapi.json')).paths).toHaveProperty(['/v1/users']);
    expect(await stranger.get('/docs')).toContain('Indexdesk API');
    const refused = await stranger.request('GET', '/v1/users');
    expect(refused.headers.get('Content-Type')).toContain('application/problem+json');
    expect(refused.body).toMatchObject({ status: 401, title: 'Unauthorized' });
  });

  test('a key is stored only as a hash, and stops working when revoked', async () => {
    const user = await platform.user('operator');
    expect(await user.get('/v1/session')).toMatchObject({ roles: ['operator'] });
    expect((await user.request('GET', '/v1/users')).status).toBe(403);
    const stored = await platform.sql(
      'SELECT k::text FROM api_keys k UNION SELECT entry FROM audit_entries',
    );
    expect(JSON.stringify(stored)).not.toContain(user.key);

    const { items } = await api.get(`/v1/api-keys?userId=${user.id}`);
    await api.call('DELETE', `/v1/api-keys/${items[0].id}`);
    expect((await user.request('GET', '/v1/session')).status).toBe(401);
  });

  test('a key expires at its instant', async () => {
    const { id } = await platform.user('subscriber');
    const { key } = await api.post('/v1/api-keys', {
      userId: id,
      expiresAt: '2024-06-28T09:00:00-04:00',
    });
    const client = new Client(platform.url, key);
    platform.clock.set('2024-06-28T12:59:59Z');
    expect((await client.request('GET', '/v1/session')).status).toBe(200);
    platform.clock.set('2024-06-28T13:00:00Z');
    expect((await client.request('GET', '/v1/session')).status).toBe(401);
  });

  test("a disabled user's key is refused", async () => {
    const user = await platform.user('committee');
    await api.call('PATCH', `/v1/users/${user.id}`, { disabled: true });
    expect((await user.request('GET', '/v1/session')).status).toBe(401);
  });
});

describe('requests', () => {
  test('every fault of a body is named at once', async () => {
    const { body } = await api.request('POST', '/v1/users', {
      email: 'x',
      name: 'a\0',
      roles: ['king'],
      extra: 1,
    });
    expect(body.status).toBe(422);
    expect(Object.fromEntries(body.errors.map(({ place, cause }) => [place, cause]))).toEqual({
      email: 'must be an email address',
      name: 'must be text of 1 to 200 characters',
      roles: 'must be a list, each item one of admin, operator, committee, auditor, subscriber',
      extra: 'is not a known property',
    });
  });

  test.each([
    ['broken JSON', '{"email"', 400],
    ['a list', '[]', 400],
    ['deep nesting', `{"a":${'['.repeat(50)}${']'.repeat(50)}}`, 413],
    ['too many bytes', JSON.stringify({ name: 'x'.repeat(3_000_000) }), 413],
  ])('%s is refused', async (_, body, status) => {
    expect((await api.request('POST', '/v1/users', body)).status).toBe(status);
  });

  test('a change is refused, and not made, if dryRun is where its route does not read it', async () => {
    const path = '/v1/series/TRIAL/close/2024-06-03';
    const entry = await api.request('PUT', `${path}?dryRun=true`, { value: '10' });
    expect(entry.body).toMatchObject({
      status: 422,
      errors: [{ place: 'dryRun', cause: 'is in the query, and this route takes none' }],
    });
    expect((await api.request('GET', '/v1/instruments/TRIAL')).status).toBe(404);

    const user = await platform.user('operator');
    const [{ id }] = (await api.get(`/v1/api-keys?userId=${user.id}`)).items;
    const revocation = await api.request('DELETE', `/v1/api-keys/${id}`, { dryRun: true });
    expect(revocation.body).toMatchObject({
      status: 422,
      errors: [{ place: 'dryRun', cause: 'is in the body, and this route takes none' }],
    });
    expect((await user.request('GET', '/v1/session')).status).toBe(200);
  });

  test('an email address has one user, whatever its case', async () => {
    const user = { email: 'Twice@example.com', name: 'Operator', roles: ['operator'] };
    await api.post('/v1/users', user);
    expect(
      (await api.request('POST', '/v1/users', { ...user, email: 'twice@example.com' })).status,
    ).toBe(409);
  });

  test('pages join up', async () => {
    const all = (await api.get('/v1/users')).items;
    const first = await api.get('/v1/users?limit=2');
    const rest = await api.get(`/v1/users?after=${first.next}`);
    expect([...first.items, ...rest.items]).toEqual(all);
    expect(rest.next).toBeNull();
  });
});

describe('sessions', () => {
  test('the cookie is HttpOnly, and a change needs the CSRF token too', async () => {
    const { email } = await platform.user('operator', { password: PASSWORD });
    const { headers, body } = await signIn(email);
    expect(headers.get('Set-Cookie')).toMatch(/HttpOnly; SameSite=Strict/);
    const cookie = { Cookie: headers.get('Set-Cookie').split(';')[0] };
    expect(await stranger.get('/v1/session', cookie)).toMatchObject({ email });

    const signOut = (extra) =>
      stranger.request('DELETE', '/v1/session', undefined, { ...cookie, ...extra });
    expect((await signOut()).status).toBe(403);
    expect((await signOut({ 'X-CSRF-Token': body.csrfToken })).status).toBe(204);
    expect((await stranger.request('GET', '/v1/session', undefined, cookie)).status).toBe(401);
  });

  test('ten wrong passwords close an account for a quarter of an hour', async () => {
    const { email } = await platform.user('operator', { password: PASSWORD });
    platform.clock.set('2024-06-28T14:00:00Z');
    const wrong = await Promise.all(Array.from({ length: 12 }, () => signIn(email, 'wrong')));
    expect(wrong.filter(({ status }) => status === 401)).toHaveLength(10);
    expect((await signIn(email)).status).toBe(429);
    platform.clock.set('2024-06-28T14:15:01Z');
    expect((await signIn(email)).status).toBe(201);
  });
});

describe('the audit log', () => {
  test('simultaneous changes form one chain, with the instant stored truly', async () => {
    platform.clock.set('2024-07-01T03:30:00Z');
    await Promise.all(Array.from({ length: 10 }, () => platform.user('subscriber')));
    expect(await api.get('/v1/audit/verification')).toMatchObject({ intact: true });
    const found = await api.get('/v1/audit?action=user.&from=2024-07-01T00:00:00Z');
    expect(found.items.map(({ actor }) => actor)).toEqual(Array(10).fill('automation@localhost'));
    const [{ at }] = await platform.sql(
      `SELECT to_char(max(created_at) AT TIME ZONE 'UTC', 'MM-DD HH24:MI') AS at FROM users`,
    );
    expect(at).toBe('07-01 03:30');
    expect(
      (await api.get('/v1/audit/export?action=user.&from=2024-07-01T00:00:00Z')).trim().split('\n'),
    ).toHaveLength(10);
  });

  test('the database refuses a change, and one forced by its owner is found', async () => {
    const forge = `UPDATE audit_entries SET actor = 'another' WHERE seq = 3`;
    await expect(platform.sql(forge)).rejects.toThrow('append-only');
    await platform.sql(`ALTER TABLE audit_entries DISABLE TRIGGER append_only; ${forge}`);
    expect(await api.get('/v1/audit/verification')).toMatchObject({
      intact: false,
      firstBroken: { seq: 3 },
    });
    await platform.sql(
      `UPDATE audit_entries SET entry = replace(entry, 'system', 'another') WHERE seq = 1`,
    );
    expect((await api.get('/v1/audit/verification')).firstBroken.seq).toBe(1);
  });
});
