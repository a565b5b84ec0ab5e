import { Config } from '#platform';
import { Client } from '../support/client.js';
import { startIdentityProvider } from '../support/identity-provider.js';
import { startPlatform } from '../support/platform.js';
import { beginSignOn, SessionClient, statusOf } from './support.js';

let platform, api, provider;
beforeAll(async () => {
  provider = await startIdentityProvider('https://desk.example.com');
  const env = { ...provider.env, INDEXDESK_TOTP_ROLES: 'operator' };
  platform = await startPlatform({ env, worker: false });
  api = platform.api;
});
afterAll(async () => {
  provider.stop();
  await platform.stop();
});

const signOn = async (account) => (await beginSignOn(platform, provider, account)).finish();

test('a first sign-on makes a user, whose roles then follow the claim', async () => {
  provider.put('first', ['desk', 'canteen', 'admin'], { name: 'First operator' });
  const answer = await signOn('first');
  expect(answer.body).toMatchObject({
    email: 'first@example.com',
    name: 'First operator',
    roles: ['operator'],
    credential: { kind: 'single-sign-on', issuedBy: provider.issuer },
    mustSetUpCodes: false,
  });
  const session = new SessionClient(platform.url, answer);
  const { key } = await session.post('/v1/session/keys', {});

  provider.put('first', 'clients', { email: 'renamed@example.com' });
  expect((await signOn('first')).body).toMatchObject({ id: answer.body.id, roles: ['subscriber'] });

  provider.put('first', []);
  expect((await signOn('first')).status).toBe(403);
  expect(await statusOf(session)).toBe(401);
  expect(await statusOf(new Client(platform.url, key))).toBe(401);
});

test('an existing user is linked to one account, until an admin unlinks them', async () => {
  const { id, email } = await platform.user('operator');
  provider.put('old', ['desk'], { email: email.toUpperCase() });
  provider.put('new', ['desk'], { email });
  expect((await signOn('old')).body.id).toBe(id);
  expect((await signOn('new')).body.detail).toContain('linked to another account');
  await api.call('DELETE', `/v1/users/${id}/identity`);
  expect((await signOn('new')).body.id).toBe(id);
  await api.call('PATCH', `/v1/users/${id}`, { disabled: true });
  expect((await signOn('new')).status).toBe(403);
});

test.each([
  ['an unverified address', { email_verified: false }, 'does not say that it has verified'],
  ['no word on the address', { email_verified: undefined }, 'does not say that it has verified'],
  ['no address', { email: undefined }, 'no email address'],
  ["the first admin's address", { email: 'admin@localhost' }, "the platform's own user"],
  ['no role', { access: { groups: ['canteen'] } }, 'gives you no role'],
])('%s is refused', async (_, claims, cause) => {
  provider.put('refused', ['it'], claims);
  const { body } = await signOn('refused');
  expect(body).toMatchObject({ status: 403, detail: expect.stringContaining(cause) });
});

test("the provider's answer is good once, and only in the browser that asked", async () => {
  provider.put('once', ['desk']);
  const own = await beginSignOn(platform, provider, 'once');
  const other = await beginSignOn(platform, provider, 'once');
  expect(own.address.searchParams.get('code_challenge_method')).toBe('S256');
  expect((await own.finish({})).status).toBe(401);
  expect((await own.finish(other.cookie)).status).toBe(401);
  expect([(await own.finish()).status, (await own.finish()).status]).toEqual([201, 401]);
  expect((await signOn('unknown')).body.detail).toContain('the provider answered access_denied');
});

test.each([
  [{ INDEXDESK_OIDC_ISSUER: 'http://id.example.com' }, 'must be an https:// address'],
  [{ INDEXDESK_PUBLIC_URL: '' }, 'single sign-on needs'],
])('the setting %j is refused', (env, cause) => {
  const read = () => new Config({ DATABASE_URL: 'postgres://unused', ...provider.env, ...env });
  expect(read).toThrow(cause);
});
