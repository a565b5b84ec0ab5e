import { ApiKeys, Users } from '#access';
import { SYSTEM } from '#audit';
import { startDesk } from '../restatement/support.js';
import { Client, eventually } from '../support/client.js';

export const PASSWORD = 'a password for tests';
export const SETTING = '/v1/settings/dual-control';

/** The id of the sign-off that a request has opened. */
export async function opened(request) {
  const { status, body } = await request;
  expect({ status, body }).toEqual({ status: 202, body: { signOff: expect.any(Number) } });
  return body.signOff;
}

export function decide(client, id, decision = 'approve', more = {}) {
  return client.request('POST', `/v1/sign-offs/${id}/decision`, { decision, ...more });
}

export function send(client, text, query = {}) {
  const search = new URLSearchParams({ name: 'data.csv', ...query });
  return client.request('POST', `/v1/imports?${search}`, text);
}

/** A platform on the evening of June 14, 2024, with two operators and two admins. Dual control is off. */
export async function startSigningDesk() {
  const desk = await startDesk({ env: { INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true' } });
  const { api, app } = desk;
  const maker = await desk.user('operator');
  const signer = await desk.user('operator');
  const admins = [await desk.user('admin'), await desk.user('admin')];
  const approve = async (id, by = signer) => {
    const { status, body } = await decide(by, id);
    expect({ status, body }).toMatchObject({ status: 200, body: { status: 'approved' } });
    return body;
  };
  return {
    ...desk,
    maker,
    signer,
    admins,
    approve,
    turnOn: () => admins[0].call('PUT', SETTING, { enabled: true }),
    read: (id) => api.get(`/v1/sign-offs/${id}`),
    reject: async (id, by = signer) => expect((await decide(by, id, 'reject')).status).toBe(200),
    lastBatch: async () => (await desk.sql('SELECT max(id) AS id FROM batches'))[0].id,
    /** Waits until the index's next day is blocked by exactly these kinds of input. */
    waitsFor: (index, ...kinds) =>
      eventually(async () => {
        await desk.sweep();
        const { gaps } = await api.get(`/v1/indices/${index}/status`);
        expect(gaps.map(({ kind }) => kind)).toEqual(kinds);
        return gaps;
      }),
    /** A user made behind the API's back, who has a key and a password. */
    async person(email, roles) {
      const user = { email, name: email, roles, password: PASSWORD };
      const { id } = await app.get(Users).create(SYSTEM, user);
      const { key } = await app.get(ApiKeys).create(SYSTEM, { userId: id });
      return Object.assign(new Client(desk.url, key), { id, email });
    },
  };
}
