import { createHmac } from 'node:crypto';
import { post, RETRY_WAITS_MS, Sender } from '#delivery';
import { Database } from '#platform';
import { Feed } from '#publication';
import { BASKET, CLOSES, pricesFile, weightsFile } from '../support/basket.js';
import { eventually, startPlatform } from '../support/platform.js';
import { startReceiver } from './receiver.js';
import { publishThrough } from '../publication/support.js';

let platform, api, receiver;

beforeAll(async () => {
  receiver = await startReceiver();
  const env = { INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true', INDEXDESK_WEBHOOK_TIMEOUT_SECONDS: '300' };
  platform = await startPlatform({ now: '2024-06-04T22:00:00Z', env });
  api = platform.api;
  await api.import('funds.csv', pricesFile(CLOSES));
  for (const id of ['PAIR', 'OTHER']) await api.import('weights.csv', weightsFile(id));
  await api.goLive([BASKET, { ...BASKET, id: 'OTHER' }], '2024-06-04');
});
afterEach(async () => {
  for (const { id } of (await api.get('/v1/webhooks')).items)
    await api.call('DELETE', `/v1/webhooks/${id}`);
});
afterAll(async () => {
  receiver.stop();
  await platform.stop();
});

const add = (path, settings) => api.post('/v1/webhooks', { url: receiver.url + path, ...settings });
const logOf = async ({ id }) => (await api.get(`/v1/webhooks/${id}/deliveries`)).items;
const textsAt = (path) => receiver.at(path).map(({ body }) => JSON.parse(body).data.text);
const announce = (text, index = 'PAIR', beforeCommit = async () => {}) =>
  platform.app.get(Database).transaction(async (tx) => {
    platform.app
      .get(Feed)
      .append(tx, { type: 'announcement', index, data: { subject: 'test', text } });
    await beforeCommit(tx);
  });

function isSignedWith(secret, { headers, body }) {
  const signature = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64'))
    .update(`${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`)
    .digest('base64');
  return headers['webhook-signature'] === `v1,${signature}`;
}

/** The only delivery, once it has had so many attempts and its sender has left. */
const afterAttempts = (webhook, count) =>
  eventually(async () => {
    const [delivery] = await logOf(webhook);
    expect(delivery.attempts).toHaveLength(count);
    expect(await platform.sql('SELECT FROM recipients WHERE busy_until IS NOT NULL')).toEqual([]);
    return delivery;
  });

describe('webhooks', () => {
  test('a publication is delivered as its feed event, signed, and the secret is shown once', async () => {
    const webhook = await add('/signed?token=hidden');
    await publishThrough(platform, '2024-06-05', 'PAIR');
    expect(await afterAttempts(webhook, 1)).toMatchObject({
      status: 'delivered',
      type: 'publication',
    });
    const [request] = receiver.at('/signed?token=hidden');
    expect(JSON.parse(request.body)).toEqual((await api.get('/v1/feed')).items.at(-1));
    expect(isSignedWith(webhook.secret, request)).toBe(true);
    expect(Number(request.headers['webhook-timestamp'])).toBe(
      Date.parse('2024-06-05T22:00:00Z') / 1000,
    );

    const audit = JSON.stringify(await api.get('/v1/audit?limit=1000'));
    expect(audit).toContain('webhook.created');
    expect(audit).not.toMatch(/whsec_|hidden/);
    expect(JSON.stringify(await api.get('/v1/webhooks'))).not.toContain('whsec_');
    expect(JSON.stringify(await platform.sql('SELECT * FROM webhooks'))).not.toContain('whsec_');

    const { secret } = await api.post(`/v1/webhooks/${webhook.id}/secret`);
    await api.post(
      `/v1/webhooks/${webhook.id}/deliveries/${JSON.parse(request.body).cursor}/resend`,
    );
    await afterAttempts(webhook, 2);
    const [, again] = receiver.at('/signed?token=hidden');
    expect([isSignedWith(secret, again), isSignedWith(webhook.secret, again)]).toEqual([
      true,
      false,
    ]);
    expect(again.headers['webhook-id']).toBe(request.headers['webhook-id']);
  });

  test('filters choose the events, and a paused webhook catches up in order', async () => {
    await add('/other', { indices: ['OTHER'] });
    const restatements = await add('/restatements', { types: ['restatement'] });
    const paused = await add('/paused', { paused: true });
    await announce('one');
    await announce('two', 'OTHER');
    await eventually(() => expect(textsAt('/other')).toEqual(['two']));
    expect([await logOf(restatements), await logOf(paused)]).toEqual([[], []]);
    await api.call('PATCH', `/v1/webhooks/${paused.id}`, { paused: false });
    await eventually(() => expect(textsAt('/paused')).toEqual(['one', 'two']));
  });

  test('a failing delivery is tried again after each wait, and then given up', async () => {
    receiver.answers['/failing'] = 500;
    const webhook = await add('/failing');
    await announce('unlucky');
    for (const [done, waitMs] of RETRY_WAITS_MS.entries()) {
      const { attempts, nextAttemptAt } = await afterAttempts(webhook, done + 1);
      const waited = Date.parse(nextAttemptAt) - Date.parse(attempts.at(-1).at);
      expect(Math.floor(waited / 1000)).toBe(waitMs / 1000);
      await platform.app.get(Sender).takeTurn(webhook.id);
      expect(receiver.at('/failing')).toHaveLength(done + 1);
      platform.clock.set(nextAttemptAt);
      await (done === 0 ? platform.sweep() : platform.app.get(Sender).takeTurn(webhook.id));
    }
    const last = await afterAttempts(webhook, RETRY_WAITS_MS.length + 1);
    expect(last).toMatchObject({ status: 'failed', nextAttemptAt: null });
    expect(last.attempts[0]).toMatchObject({ statusCode: 500, error: 'the receiver answered 500' });
  });

  test('a receiver that hangs holds up no other', async () => {
    receiver.answers['/hung'] = 'hang';
    await add('/hung');
    await add('/well');
    await announce('one');
    await eventually(() => expect(textsAt('/hung')).toEqual(['one']));
    await announce('two');
    await eventually(() => expect(textsAt('/well')).toEqual(['one', 'two']));
    expect(textsAt('/hung')).toEqual(['one']);
  });

  test('only admins see or set them, and an unknown index is refused', async () => {
    const operator = await platform.user(['operator', 'committee', 'subscriber']);
    const url = `${receiver.url}/refused`;
    expect((await operator.request('GET', '/v1/webhooks')).status).toBe(403);
    expect((await operator.request('POST', '/v1/webhooks', { url })).status).toBe(403);
    await expect(add('/refused', { indices: ['NONE'] })).rejects.toThrow(/422.*no index NONE/);
  });

  test('by default the receiver on loopback cannot be added', async () => {
    const strict = await startPlatform({
      env: { DATABASE_URL: platform.databaseUrl },
      worker: false,
    });
    const answer = await strict.api.request('POST', '/v1/webhooks', {
      url: `${receiver.url}/refused`,
    });
    await strict.stop();
    expect(answer).toMatchObject({ status: 422, text: expect.stringContaining('not a public') });
  });
});

describe('one attempt', () => {
  const resolve = async () => [{ address: '127.0.0.1', family: 4 }];
  const send = (url, rules) =>
    post(
      { url, headers: {}, body: '{}' },
      { allowPrivate: true, timeoutMs: 60_000, resolve, ...rules },
    );

  test('checks the address that a name gives, and connects to that one', async () => {
    const named = `http://receiver.test:${receiver.port}/named`;
    for (const url of [named, `${receiver.url}/named`]) {
      expect((await send(url, { allowPrivate: false })).error).toMatch(/is not a public address/);
    }
    expect(receiver.at('/named')).toEqual([]);
    expect(await send(named)).toEqual({ statusCode: 204, error: null });
  });

  test('follows no redirect', async () => {
    receiver.answers['/moved'] = 307;
    expect((await send(`${receiver.url}/moved`)).error).toMatch(/307, and redirects are not/);
    expect(receiver.at('/elsewhere')).toEqual([]);
  });

  test('gives up on a receiver that does not answer', async () => {
    receiver.answers['/silent'] = 'hang';
    const outcome = await send(`${receiver.url}/silent`, { timeoutMs: 50 });
    expect(outcome).toEqual({ statusCode: null, error: 'no answer within 0.05 s' });
  });
});

describe('the feed', () => {
  /** A consumer: each call reads on from its cursor, in small pages, to the end. */
  async function consumer(client = api) {
    let cursor = (await api.get('/v1/feed?limit=10000')).next;
    const seen = [];
    return async () => {
      for (;;) {
        const { items, next } = await client.get(`/v1/feed?limit=7&after=${cursor}`);
        seen.push(...items.map(({ data }) => data.text));
        cursor = next;
        if (items.length === 0) return seen;
      }
    };
  }

  function gate() {
    let open;
    return { opened: new Promise((resolve) => (open = resolve)), open: () => open() };
  }

  test('an event that began first and commits last comes after the cursor', async () => {
    const read = await consumer();
    const slow = gate();
    const first = announce('slow', 'PAIR', () => slow.opened);
    await announce('quick');
    expect(await read()).toEqual(['quick']);
    slow.open();
    await first;
    expect(await read()).toEqual(['quick', 'slow']);
  });

  test('no event overtakes one that has its number and has not committed', async () => {
    const read = await consumer();
    const numbered = gate();
    const commit = gate();
    const first = announce('numbered', 'PAIR', async (tx) =>
      tx.appendToLedger(() => (numbered.open(), commit.opened)),
    );
    await numbered.opened;
    const second = announce('behind');
    await eventually(async () => {
      const sql = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`;
      expect(await platform.sql(sql)).not.toEqual([]);
    });
    expect(await read()).toEqual([]);
    commit.open();
    await Promise.all([first, second]);
    expect(await read()).toEqual(['numbered', 'behind']);
  });

  test('among racing commits and rollbacks, each reader gets each event once', async () => {
    await add('/all');
    const subscriber = await platform.user('subscriber', { entitlements: ['OTHER'] });
    const readers = [await consumer(), await consumer(subscriber)];
    const committed = [];
    let isWriting = true;
    const following = readers.map(async (read) => {
      while (isWriting) await read();
      return read();
    });
    const write = async (writer) => {
      for (let turn = 0; turn < 10; turn++) {
        const index = turn % 2 ? 'OTHER' : 'PAIR';
        const text = `${index} ${writer}.${turn}`;
        const failsOnceNumbered = async (tx) =>
          tx.appendToLedger(() => tx.query('SELECT 1 / $1::int', [(writer + turn) % 4]));
        await announce(text, index, failsOnceNumbered).then(
          () => committed.push(text),
          () => {},
        );
      }
    };
    await Promise.all([0, 1, 2, 3].map(write));
    isWriting = false;
    const [all, entitled] = await Promise.all(following);
    expect(committed).toHaveLength(30);
    expect(all.toSorted()).toEqual(committed.toSorted());
    expect(entitled).toEqual(all.filter((text) => text.startsWith('OTHER')));
    await eventually(() => expect(textsAt('/all')).toEqual(all));
  });
});
