import { motion, vote } from '../governance/support.js';
import { june, livePair } from '../restatement/support.js';
import { indexdesk } from '../support/cli.js';
import { Client } from '../support/client.js';
import { startPlatform } from '../support/platform.js';
import { decide, opened, PASSWORD, SETTING, startSigningDesk } from './support.js';

const ON = { enabled: true };
const OFF = { enabled: false };

test('it is off at first, and needs two people of each role', async () => {
  const platform = await startPlatform({ worker: false });
  try {
    const turnOn = () => platform.api.request('PUT', SETTING, ON);
    expect(await platform.api.get(SETTING)).toMatchObject({ enabled: false, admins: 1 });
    expect((await turnOn()).body.detail).toContain('has 1 operator');
    const operator = await platform.user('operator', { password: PASSWORD });
    expect(await turnOn()).toMatchObject({
      status: 409,
      body: { detail: expect.stringContaining('has 1 admin') },
    });
    await platform.user('admin');
    const { status, body } = await turnOn();
    expect([status, body.enabled]).toEqual([200, true]);
    const own = ['key', 'password'].map((kind) =>
      expect.objectContaining({ kind, user: operator.email, issuedBy: 'automation@localhost' }),
    );
    expect(body.toReplace).toEqual(expect.arrayContaining(own));
    expect((await operator.get(SETTING)).toReplace).toHaveLength(2);
  } finally {
    await platform.stop();
  }
});

describe('with dual control on', () => {
  let desk, first, second, member;

  beforeAll(async () => {
    desk = await startSigningDesk();
    [first, second] = desk.admins;
    member = await desk.person('member@example.com', ['committee']);
    await livePair(desk, 'PAIR');
    await desk.turnOn();
  });
  afterAll(() => desk.stop());

  const emails = async () => (await first.get('/v1/users')).items.map(({ email }) => email);
  const change = (user, body) => first.request('PATCH', `/v1/users/${user.id}`, body);

  test('a new user needs a second admin, whatever key the first one uses', async () => {
    const user = { email: 'voter@example.com', name: 'Voter', roles: ['committee'] };
    const id = await opened(first.request('POST', '/v1/users', user));
    expect(await emails()).not.toContain(user.email);
    expect(await second.get(`/v1/sign-offs/${id}`)).toMatchObject({
      summary: expect.stringContaining(user.email),
      preview: { entries: [{ action: 'user.created', details: user }] },
    });
    const { key } = await first.post('/v1/api-keys', { userId: first.id });
    for (const client of [first, new Client(desk.url, key), desk.signer, member]) {
      expect((await decide(client, id)).status).toBe(403);
    }
    expect((await desk.approve(id, second)).result).toMatchObject(user);
    expect(await emails()).toContain(user.email);
    const { items } = await first.get(`/v1/audit?subject=sign-off:${id}`);
    expect(items.map(({ actor, action }) => [action, actor]).sort()).toEqual([
      ['sign-off.approved', second.email],
      ['sign-off.opened', first.email],
    ]);
  });

  test('a request that would be refused opens no sign-off', async () => {
    const twin = { email: member.email, name: 'Twin', roles: ['committee'] };
    expect((await first.request('POST', '/v1/users', twin)).status).toBe(409);
    expect((await first.request('POST', '/v1/users', {})).status).toBe(422);
    expect((await first.get('/v1/sign-offs?status=open')).items).toEqual([]);
  });

  test("an admin cannot set another person's password or issue their key", async () => {
    const password = 'known to the admin';
    const user = { email: 'new@example.com', name: 'New', roles: ['committee'], password };
    expect((await first.request('POST', '/v1/users', user)).status).toBe(403);
    expect((await change(member, { password })).status).toBe(403);
    expect((await first.request('POST', '/v1/api-keys', { userId: member.id })).status).toBe(403);
  });

  test('a key made with a key that someone else issued is listed to be replaced too', async () => {
    const { id } = await second.post('/v1/api-keys', { userId: second.id });
    expect((await second.get(SETTING)).toReplace).toContainEqual(
      expect.objectContaining({ id, issuedBy: 'automation@localhost' }),
    );
  });

  test('a password that waits is stored encrypted, and shown to nobody', async () => {
    const id = await opened(change(first, { password: PASSWORD }));
    expect(JSON.stringify(await desk.sql('SELECT * FROM sign_offs'))).not.toContain(PASSWORD);
    await desk.approve(id, second);
    await new Client(desk.url).post('/v1/session', { email: first.email, password: PASSWORD });
  });

  test('a quorum is shown again if the committee has changed meanwhile', async () => {
    const quorum = (count) =>
      opened(first.request('PUT', '/v1/committees/default', { name: 'All', quorum: count }));
    const stored = async () => (await first.get('/v1/committees')).items[0].quorum;
    const one = await quorum(1);
    expect(await stored()).toBe(2);
    await desk.approve(await quorum(3), second);
    expect((await decide(second, one)).status).toBe(409);
    expect((await desk.read(one)).preview.entries).toMatchObject([
      { previous: { quorum: 3 }, details: { quorum: 1 } },
    ]);
    await desk.reject(one, second);
    expect(await stored()).toBe(3);
  });

  test("a webhook's address is shown to admins alone, and its secret to its approver", async () => {
    const url = 'https://127.0.0.1:1/hook?token=abc';
    const id = await opened(first.request('POST', '/v1/webhooks', { url, paused: true }));
    expect((await first.get('/v1/webhooks')).items).toEqual([]);
    expect((await second.get(`/v1/sign-offs/${id}`)).request.body.url).toBe(url);
    expect((await desk.maker.request('GET', `/v1/sign-offs/${id}`)).text).not.toContain('token');
    const { result } = await desk.approve(id, second);
    expect(result.secret).toMatch(/^whsec_/);
    await desk.approve(await opened(first.request('DELETE', `/v1/webhooks/${result.id}`)), second);
    expect((await first.get('/v1/webhooks')).items).toEqual([]);
  });

  test('a vote needs a signed-in session', async () => {
    const disruption = motion('market-disruption', 'PAIR', { date: june(14) });
    const proposal = await desk.maker.post('/v1/proposals', disruption);
    expect((await vote(member, proposal)).status).toBe(403);
    const browser = new Client(desk.url);
    const signIn = { email: member.email, password: PASSWORD };
    const { headers, body } = await browser.request('POST', '/v1/session', signIn);
    const session = { Cookie: headers.get('Set-Cookie'), 'X-CSRF-Token': body.csrfToken };
    const path = `/v1/proposals/${proposal.id}/votes`;
    expect(await browser.post(path, { decision: 'approve' }, session)).toMatchObject({
      approvals: 1,
    });
  });

  test('the change of a maker who has lost the role can only be rejected', async () => {
    const path = '/v1/instruments/PAIR_A';
    const id = await opened(desk.maker.request('PUT', path, { name: 'A' }));
    await desk.approve(await opened(change(desk.maker, { disabled: true })), second);
    expect((await decide(desk.signer, id)).status).toBe(409);
    await desk.reject(id);
  });

  test('two admins must remain', async () => {
    const builtIn = (await first.get('/v1/users')).items.find(
      ({ email }) => email === 'admin@localhost',
    );
    await desk.approve(await opened(change(builtIn, { disabled: true })), second);
    expect((await change(second, { roles: ['operator'] })).status).toBe(409);
  });

  test('turning it off needs a second admin', async () => {
    const id = await opened(first.request('PUT', SETTING, OFF));
    expect(await first.get(SETTING)).toMatchObject(ON);
    await desk.approve(id, second);
    expect(await first.get(SETTING)).toMatchObject(OFF);
    expect((await change(member, { name: 'Member' })).status).toBe(200);
  });

  test('a lone admin turns it off from the server, on record', async () => {
    await desk.person('operator@example.com', ['operator']);
    await desk.turnOn();
    const reason = 'The other admin has left';
    const recover = (email) =>
      indexdesk(['recover-dual-control', '--admin', email, '--reason', reason], {
        env: { DATABASE_URL: desk.databaseUrl },
      });
    expect(await recover(member.email)).toMatchObject({ code: 1 });
    expect(await recover(first.email)).toMatchObject({ code: 0 });
    expect(await first.get(SETTING)).toMatchObject({ ...OFF, changedBy: first.email });
    const { items } = await first.get('/v1/audit?action=dual-control.overridden');
    expect(items).toMatchObject([{ actor: first.email, details: { reason } }]);
  });
});
