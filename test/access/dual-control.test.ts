import { Verifier } from '#proof';
import { Client } from '../support/client.js';
import { startIdentityProvider } from '../support/identity-provider.js';
import { startPlatform } from '../support/platform.js';
import { startSmtp } from '../support/smtp.js';
import { beginSignOn, PASSWORD, setUpCodes, signIn, tokenIn, trySignIn } from './support.js';

let platform, provider, smtp, stranger, maker, signer, member, invited, signedOn, earlierToken;
beforeAll(async () => {
  smtp = await startSmtp();
  provider = await startIdentityProvider('https://desk.example.com');
  platform = await startPlatform({ env: { ...smtp.env, ...provider.env }, worker: false });
  stranger = new Client(platform.url);
  maker = await platform.user(['admin', 'operator']);
  signer = await platform.user(['admin', 'operator']);
  member = await platform.user('committee', { password: PASSWORD });
  invited = await platform.user('committee');
  signedOn = await platform.user(['operator', 'subscriber']);
  earlierToken = tokenIn((await maker.post(`/v1/users/${invited.id}/links`, { copy: true })).url);
  await maker.call('PUT', '/v1/settings/dual-control', { enabled: true });
});
afterAll(async () => {
  await platform.stop();
  await smtp.stop();
  provider.stop();
});

async function ask(method, path, body) {
  const answer = await maker.request(method, path, body);
  expect(answer).toMatchObject({ status: 202, body: { signOff: expect.any(Number) } });
  return answer.body.signOff;
}

const approve = (id) =>
  signer.post(`/v1/sign-offs/${id}/decision`, { decision: 'approve', comment: 'I know them.' });
const use = async (body) => (await stranger.request('POST', '/v1/sign-in/password', body)).status;

test('a link that no second admin vouched for does not work, and nobody can ask for one', async () => {
  expect(await use({ token: earlierToken, password: PASSWORD })).toBe(404);
  expect(await stranger.get('/v1/sign-in')).toMatchObject({ resetByMail: false });
  const body = { email: member.email };
  expect((await stranger.request('POST', '/v1/sign-in/link-requests', body)).status).toBe(409);
});

test('an invitation is mailed once it is signed off, and neither admin sees it', async () => {
  const signOff = await ask('POST', `/v1/users/${invited.id}/links`, {});
  expect(smtp.messages).toEqual([]);
  const decision = await approve(signOff);
  const token = tokenIn(smtp.messagesTo(invited.email)[0].text);
  expect(JSON.stringify(decision)).not.toContain(token);
  expect((await maker.request('POST', `/v1/users/${invited.id}/links/part`)).status).toBe(404);
  expect(await use({ token, password: PASSWORD })).toBe(204);
});

test('neither admin alone can use a copied link, or remove the codes of its user', async () => {
  await setUpCodes(platform, await signIn(platform, member.email));
  const links = `/v1/users/${member.id}/links`;
  const signOff = await ask('POST', links, { copy: true, removesCodes: true });
  expect((await maker.request('POST', `${links}/part`)).status).toBe(404);
  expect(JSON.stringify(await approve(signOff))).not.toContain('set-password');

  const { email } = member;
  const password = 'another long password';
  const first = await maker.post(`${links}/part`);
  expect(await use({ token: tokenIn(first.url), password })).toBe(403);
  const codePart = await signer.post(`${links}/part`);
  const linkPart = await maker.post(`${links}/part`);
  expect(codePart).toEqual({ email, code: expect.any(String) });
  expect(linkPart).toEqual({ email, url: expect.any(String) });
  const token = tokenIn(linkPart.url);
  expect(await use({ token, password, code: 'a guess' })).toBe(403);
  expect(await use({ token: tokenIn(first.url), password, code: codePart.code })).toBe(404);
  expect((await trySignIn(platform, email)).body).toMatchObject({ needsCode: true });

  expect(await use({ token, password, code: codePart.code })).toBe(204);
  expect((await trySignIn(platform, email, { password })).body.credential.issuedBy).toBe(email);
});

test('the identity provider can take a role away, but can give none and add nobody', async () => {
  const signOn = async (account) => (await beginSignOn(platform, provider, account)).finish();
  provider.put('newcomer', ['it']);
  expect((await signOn('newcomer')).body).toMatchObject({
    status: 403,
    detail: 'under dual control, two admins must first give you the role admin',
  });
  provider.put('known', ['it', 'desk'], { email: signedOn.email });
  expect((await signOn('known')).body).toMatchObject({ id: signedOn.id, roles: ['operator'] });

  provider.put('other', ['desk'], { email: signedOn.email });
  const signOff = await ask('DELETE', `/v1/users/${signedOn.id}/identity`);
  expect((await signOn('other')).status).toBe(403);
  await approve(signOff);
  expect((await signOn('other')).status).toBe(201);
});

test('all of this leaves a record that verifies', async () => {
  expect(await platform.app.get(Verifier).verify({})).toMatchObject({ differences: [] });
});
