import { startPlatform } from '../support/platform.js';
import { advance, codeAt, PASSWORD, setUpCodes, signIn, statusOf, trySignIn } from './support.js';

let platform, clock;
beforeAll(async () => {
  platform = await startPlatform({ env: { INDEXDESK_TOTP_ROLES: 'committee' }, worker: false });
  clock = platform.clock;
});
afterAll(() => platform.stop());

const CODES = '/v1/session/one-time-codes';

async function withCodes(role = 'operator') {
  const { email } = await platform.user(role, { password: PASSWORD });
  const session = await signIn(platform, email);
  const attempt = async (code) => (await trySignIn(platform, email, { code })).status;
  return { email, session, attempt, ...(await setUpCodes(platform, session)) };
}

test('a sign-in needs a code of about now, and no code works twice', async () => {
  const { email, secret, attempt } = await withCodes();
  const { body, headers } = await trySignIn(platform, email);
  expect(body).toMatchObject({ status: 401, needsCode: true });
  expect(headers.get('Set-Cookie')).toBeNull();
  expect(await attempt(codeAt(clock, secret, 2))).toBe(401);
  const code = codeAt(clock, secret);
  expect((await Promise.all([attempt(code), attempt(code)])).sort()).toEqual([201, 401]);
});

test('a recovery code works once, and neither it nor the secret is stored readably', async () => {
  const { session, secret, recoveryCodes, attempt } = await withCodes();
  const [first, second, third] = recoveryCodes;
  const stored = JSON.stringify(await platform.sql('SELECT * FROM second_factors'));
  for (const text of [secret, first, first.replaceAll('-', '')]) expect(stored).not.toContain(text);
  expect([await attempt(first.toUpperCase()), await attempt(first)]).toEqual([201, 401]);
  expect((await session.get(CODES)).recoveryCodesLeft).toBe(9);
  await session.post(`${CODES}/recovery-codes`, { password: PASSWORD, code: second });
  expect(await attempt(third)).toBe(401);
});

test('five wrong codes close the account for a quarter of an hour', async () => {
  const { secret, attempt } = await withCodes();
  const wrong = await Promise.all(Array.from({ length: 5 }, () => attempt('no code')));
  expect(wrong).toEqual([401, 401, 401, 401, 401]);
  expect(await attempt(codeAt(clock, secret))).toBe(429);
  advance(clock, 15);
  expect(await attempt(codeAt(clock, secret))).toBe(201);
});

test('a role that requires codes can do nothing in a session without them', async () => {
  const user = await platform.user('committee', { password: PASSWORD });
  const other = await signIn(platform, user.email);
  const session = await signIn(platform, user.email);
  expect(await session.get('/v1/session')).toMatchObject({ mustSetUpCodes: true });
  expect(await statusOf(session, '/v1/indices')).toBe(403);
  expect((await session.request('POST', '/v1/session/keys', {})).status).toBe(403);
  expect((await user.request('POST', CODES, { password: PASSWORD })).status).toBe(403);

  const { secret } = await setUpCodes(platform, session);
  expect([await statusOf(session, '/v1/indices'), await statusOf(other)]).toEqual([200, 401]);
  expect((await session.request('POST', CODES, { password: PASSWORD })).status).toBe(409);

  const remove = async (code) =>
    (await session.request('POST', `${CODES}/removal`, { password: PASSWORD, code })).status;
  expect([await remove('no code'), await remove(codeAt(clock, secret))]).toEqual([401, 204]);
  expect(await statusOf(session, '/v1/indices')).toBe(403);
});

test('a role that does not exist stops the start', async () => {
  const env = { DATABASE_URL: platform.databaseUrl, INDEXDESK_TOTP_ROLES: 'admin, king' };
  await expect(startPlatform({ env })).rejects.toThrow('INDEXDESK_TOTP_ROLES names "king"');
});
