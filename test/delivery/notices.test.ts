import { Alerts } from '#cycle';
import { MAX_GATHERING_MS, QUIET_MS, RETRY_WAITS_MS } from '#delivery';
import { Database } from '#platform';
import { Feed } from '#publication';
import { pricesFile } from '../support/basket.js';
import { decide, opened, SETTING } from '../sign-offs/support.js';
import { eventually } from '../support/platform.js';
import { startSmtp } from '../support/smtp.js';
import { startReceiver } from './receiver.js';
import { IDS, openOffice, PRIVATE } from './support.js';

const URL = 'https://desk.example.com';
let office, platform, api, smtp, receiver, operator, members, subscriber, outsider;

beforeAll(async () => {
  [smtp, receiver] = await Promise.all([startSmtp(), startReceiver()]);
  office = await openOffice({ ...PRIVATE, ...smtp.env, INDEXDESK_PUBLIC_URL: URL });
  ({ platform, api } = office);
  await office.notify();
  operator = await platform.user('operator');
  members = [await platform.user('committee'), await platform.user('committee')];
  subscriber = await platform.user('subscriber', { entitlements: ['PAIR'] });
  outsider = await platform.user('subscriber');
});
beforeEach(() => smtp.messages.splice(0));
afterAll(async () => {
  await platform.stop();
  receiver.stop();
  await smtp.stop();
});

const inTransaction = (work) => platform.app.get(Database).transaction(work);
const addressees = () => smtp.messages.flatMap(({ to }) => to).sort();
const emailsOf = (...users) => users.map(({ email }) => email).sort();
const raise = (subject) =>
  inTransaction((tx) =>
    platform.app
      .get(Alerts)
      .raise(tx, [{ subject, kind: 'failure', message: `${subject} failed.` }]),
  );
const announce = (subject, text) =>
  inTransaction(async (tx) => {
    for (const index of IDS) {
      platform.app.get(Feed).append(tx, { type: 'announcement', index, data: { subject, text } });
    }
  });

test('indices that wait past their cut-off make one message, and one post', async () => {
  const hook = await api.post('/v1/webhooks', { url: `${receiver.url}/staff`, notices: ['alert'] });
  await api.post('/v1/webhooks', { url: `${receiver.url}/client` });
  platform.clock.set('2024-06-06T03:00:00Z');
  await platform.sweep();
  await eventually(async () => expect((await api.get('/v1/alerts')).items).toHaveLength(2));
  await office.notify();
  await office.notify();

  expect(addressees()).toEqual([operator.email]);
  const [{ subject, text }] = smtp.messages;
  expect(subject).toBe('Alerts (2)');
  for (const id of IDS) expect(text).toContain(`${id} has passed its cut-off for 2024-06-05.`);
  const posts = receiver.at('/staff').map(({ body }) => JSON.parse(body));
  expect(posts).toMatchObject([{ type: 'alert', subject, items: [{ path: '/' }, { path: '/' }] }]);
  expect(receiver.at('/client')).toEqual([]);
  expect((await api.get(`/v1/webhooks/${hook.id}/deliveries`)).items).toMatchObject([
    { type: 'alert', status: 'delivered' },
  ]);
  await expect(
    api.call('PATCH', `/v1/webhooks/${hook.id}`, { types: ['publication'] }),
  ).rejects.toThrow(/422.*not both/);
  await office.publishDay();
});

test('a hundred alerts that come over several sweeps make one message', async () => {
  for (let count = 1; count <= 100; count++) {
    await raise(`many:${count}`);
    if (count % 25 > 0) continue;
    await platform.sweep();
    office.moveClock(QUIET_MS / 2);
  }
  await office.notify();
  expect(smtp.messages.map(({ subject }) => subject)).toEqual(['Alerts (100)']);
});

test('alerts that keep coming are not kept back for ever, and a passing one is not told of', async () => {
  await raise('passing:1');
  await raise('steady:1');
  await platform.sweep();
  await inTransaction((tx) => platform.app.get(Alerts).resolveSubject(tx, 'passing:1'));
  office.moveClock(MAX_GATHERING_MS);
  await raise('steady:2');
  await platform.sweep();
  await eventually(() => expect(smtp.messages).toHaveLength(1));
  expect(smtp.messages[0].text.match(/\w+:\d/g)).toEqual(['steady:1', 'steady:2']);
});

test('a subscriber hears of a restatement of their own index alone', async () => {
  await api.import('fix.csv', pricesFile({ '2024-06-05': [106] }), { reason: 'A wrong close' });
  await eventually(async () => {
    for (const id of IDS) expect((await api.levels(id))['2024-06-05']).toBe('1020.00');
  });
  await office.notify();
  expect(addressees()).toEqual([subscriber.email]);
  const [{ subject, text }] = smtp.messages;
  expect(subject).toMatch(/^PAIR is restated/);
  expect(text).toContain(`${URL}/indices/PAIR/restatements`);
  expect(text).not.toContain('OTHER');
});

test("an announcement is said once for all its indices, and its author's text stays text", async () => {
  await operator.call('PUT', '/v1/session/notices', { topics: ['announcement'] });
  await announce('<b>New</b>\rBcc: x@example.com', 'First line\n-- \nSecond line');
  await raise('unwanted:1');
  await office.notify();
  expect(addressees()).toEqual(emailsOf(operator, subscriber));
  const [{ subject, text, html, bcc }] = smtp.messagesTo(operator.email);
  expect([subject, html, bcc]).toEqual([
    'PAIR, OTHER: <b>New</b> Bcc: x@example.com',
    undefined,
    undefined,
  ]);
  expect(text).toContain('\n  First line\n  --\n  Second line\n');
  await operator.call('PUT', '/v1/session/notices', { topics: ['alert', 'hold'] });
});

test('members hear of a vote that waits for them, but not its proposer', async () => {
  const [proposer, voter] = members;
  const { id } = await proposer.post('/v1/proposals', {
    kind: 'cessation',
    indices: ['OTHER'],
    terms: { date: '2024-12-31' },
    rationale: 'Nobody uses it',
  });
  await office.notify();
  expect(addressees()).toEqual([voter.email]);
  expect(smtp.messages[0].text).toContain(`${URL}/committee/proposals/${id}`);
});

test('operators hear of a held close once the mail server is back', async () => {
  await smtp.stop();
  await api.import('funds.csv', pricesFile({ '2024-06-06': [1060, 49] }));
  await office.notify();
  await eventually(async () =>
    expect(await office.alerts()).toEqual([expect.stringContaining(operator.email)]),
  );
  await smtp.start();
  office.moveClock(RETRY_WAITS_MS[0]);
  await platform.sweep();
  await eventually(async () => expect(await office.alerts()).toEqual([]));
  expect(smtp.messagesTo(operator.email).map(({ subject }) => subject)).toEqual([
    expect.stringMatching(/^The close of AAA on 2024-06-06, 1060, is held/),
  ]);
});

test("a subscriber cannot choose the staff's topics, and staff can test their mail", async () => {
  expect(await outsider.get('/v1/session/notices')).toMatchObject({
    hasMailServer: true,
    topics: [
      { topic: 'announcement', wanted: true },
      { topic: 'restatement', wanted: true },
    ],
  });
  const answer = await outsider.request('PUT', '/v1/session/notices', { topics: ['alert'] });
  expect(answer.status).toBe(422);
  expect(await operator.post('/v1/session/notices/test')).toMatchObject({ ok: true });
  expect(addressees()).toEqual([operator.email]);
});

test('under dual control a destination waits for the second admin, who is told', async () => {
  const [maker, signer] = [await platform.user('admin'), await platform.user('admin')];
  await platform.user('operator');
  await maker.call('PUT', SETTING, { enabled: true });
  const body = { name: 'Fund', type: 'email', addresses: ['fund@example.com'] };
  const id = await opened(maker.request('POST', '/v1/destinations', body));
  await office.notify();
  const told = smtp.messages.filter(({ text }) => text.includes(`${URL}/sign-offs/${id}`));
  expect(told.map(({ to }) => to)).toEqual([[signer.email]]);
  expect((await api.get('/v1/destinations')).items).toEqual([]);
  expect((await decide(signer, id)).status).toBe(200);
  expect((await api.get('/v1/destinations')).items).toMatchObject([body]);
});
