import { Client } from '../support/client.js';
import { eventually, startPlatform } from '../support/platform.js';
import { startSmtp } from '../support/smtp.js';
import { advance, PASSWORD, setUpCodes, signIn, statusOf, tokenIn, trySignIn } from './support.js';

let platform, api, stranger, smtp;
beforeAll(async () => {
  smtp = await startSmtp({ refuses: (address) => address.startsWith('gone') });
  const env = { ...smtp.env, INDEXDESK_PUBLIC_URL: 'https://desk.example.com/' };
  platform = await startPlatform({ env, worker: false });
  api = platform.api;
  stranger = new Client(platform.url);
});
afterAll(async () => {
  await platform.stop();
  await smtp.stop();
});

const issue = ({ id }, body = {}) => api.post(`/v1/users/${id}/links`, body);
const copy = async (user, body = {}) => tokenIn((await issue(user, { copy: true, ...body })).url);
const look = async (token) =>
  (await stranger.request('POST', '/v1/sign-in/link', { token })).status;
const use = async (token, password = PASSWORD) =>
  (await stranger.request('POST', '/v1/sign-in/password', { token, password })).status;

test('an invitation is mailed to its user alone, is stored as a hash, and works once', async () => {
  const user = await platform.user('operator');
  expect(await issue(user)).toEqual({
    email: user.email,
    kind: 'invitation',
    expiresAt: expect.stringMatching(/^2024-07-01T12:00/),
    inTwoParts: false,
  });
  const [{ text }] = smtp.messagesTo(user.email);
  expect(text).toContain('https://desk.example.com/set-password#');
  const token = tokenIn(text);
  const stored = 'SELECT l::text FROM password_links l UNION SELECT entry FROM audit_entries';
  expect(JSON.stringify(await platform.sql(stored))).not.toContain(token);

  expect(await use(token, 'short')).toBe(422);
  expect((await Promise.all([use(token), use(token)])).sort()).toEqual([204, 404]);
  expect((await trySignIn(platform, user.email)).body.credential.issuedBy).toBe(user.email);
});

test('a reset ends the sessions, and the record names the admin who copied its link', async () => {
  const user = await platform.user('operator', { password: PASSWORD });
  const session = await signIn(platform, user.email);
  const token = await copy(user);
  expect(smtp.messagesTo(user.email)).toEqual([]);
  expect(await statusOf(session)).toBe(200);
  const password = 'another long password';
  expect(await use(token, password)).toBe(204);
  expect(await statusOf(session)).toBe(401);
  const { body } = await trySignIn(platform, user.email, { password });
  expect(body.credential.issuedBy).toBe('automation@localhost');
});

test('a link ends when it is replaced, when it expires, and when its user is disabled', async () => {
  const user = await platform.user('operator');
  const replaced = await copy(user);
  const expiring = await copy(user);
  advance(platform.clock, 72 * 60 - 1);
  expect([await look(replaced), await look(expiring)]).toEqual([404, 200]);
  advance(platform.clock, 1);
  expect(await look(expiring)).toBe(404);

  const last = await copy(user);
  await api.call('PATCH', `/v1/users/${user.id}`, { disabled: true });
  expect((await api.request('POST', `/v1/users/${user.id}/links`, {})).status).toBe(409);
  await api.call('PATCH', `/v1/users/${user.id}`, { disabled: false });
  expect(await look(last)).toBe(404);
});

test('a reset leaves one-time codes in place, unless it is for a lost device', async () => {
  const user = await platform.user('operator', { password: PASSWORD });
  await setUpCodes(platform, await signIn(platform, user.email));
  await use(await copy(user));
  expect((await trySignIn(platform, user.email)).body).toMatchObject({ needsCode: true });
  await use(await copy(user, { removesCodes: true }));
  expect((await trySignIn(platform, user.email)).status).toBe(201);
});

test("a forgotten password gets a mail, and a stranger's address gets the same answer", async () => {
  const user = await platform.user('operator', { password: PASSWORD });
  const fromAdmin = await copy(user);
  const ask = async (email) =>
    (await stranger.request('POST', '/v1/sign-in/link-requests', { email })).status;
  const unknown = 'nobody@example.com';
  expect([await ask(unknown), await ask(unknown), await ask(unknown)]).toEqual([204, 204, 204]);
  expect([await ask(unknown), await ask(user.email)]).toEqual([429, 204]);
  await eventually(() => expect(smtp.messagesTo(user.email)).toHaveLength(1));
  expect(smtp.messagesTo(unknown)).toEqual([]);
  expect(await look(fromAdmin)).toBe(200);
  expect(await use(tokenIn(smtp.messagesTo(user.email)[0].text))).toBe(204);
  expect(await look(fromAdmin)).toBe(404);
});

test('the admin is told if the mail is refused', async () => {
  const issued = await issue(await platform.user('operator', { email: 'gone@example.com' }));
  expect(issued.mailError).toContain('No such mailbox');
  expect(issued.url).toBeUndefined();
});
