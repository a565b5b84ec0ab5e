import { unzipSync } from 'fflate';
import { june, livePair, startDesk } from '../restatement/support.js';
import { follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { Client } from '../support/client.js';
import { ROUTE_ROLES, SIGNED_IN } from './route-roles.js';
import { versionOf } from './support.js';

let desk, api, clients;
beforeAll(async () => {
  desk = await startDesk();
  api = desk.api;
  clients = { nobody: new Client(desk.url) };
  for (const role of SIGNED_IN) clients[role] = await desk.user(role);
});
afterAll(() => desk.stop());

const filled = (path, values) => path.replace(/\{(\w+)\}/g, (_, name) => values[name] ?? '999');

test('the table holds exactly the routes of the OpenAPI document', async () => {
  const { paths } = await api.get('/openapi.json');
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(ROUTE_ROLES.map(([route]) => route).sort()).toEqual(routes.sort());
});

test('an auditor can change nothing but their own credentials', () => {
  const writes = ROUTE_ROLES.filter(([, roles]) => roles.includes('auditor'))
    .map(([route]) => route)
    .filter((route) => !/^GET | \/v1\/(session|sign-in)/.test(route));
  expect(writes).toEqual([]);
});

// The requests name nothing that exists and have no body, so one that is let in changes nothing.
test.each(ROUTE_ROLES)('%s is open to %j alone', async (route, roles) => {
  const [method, path] = route.split(' ');
  const found = {};
  const expected = {};
  for (const [role, client] of Object.entries(clients)) {
    const { status, text } = await client.request(method, filled(path, { date: june(4) }));
    // A route that needs a session says so only to a role that it admits.
    const isRefused = [401, 403].includes(status) && !text.includes('a key cannot');
    found[role] = isRefused || status >= 500 ? status : 'let in';
    expected[role] = roles.includes(role) ? 'let in' : role === 'nobody' ? 401 : 403;
  }
  expect(found).toEqual(expected);
});

describe('a subscriber gets nothing of a draft, or of an index without an entitlement', () => {
  const routes = ROUTE_ROLES.filter(([, roles]) => roles.includes('subscriber'))
    .map(([route]) => route)
    .filter((route) => !/\{(document|consultation)\}/.test(route))
    .filter((route) => !/ \/(health|v1\/session|v1\/sign-in)/.test(route));
  const HIDDEN = ['OTHERS', 'DRAFT'];
  const restatements = { DRAFT: '999', ABSENT: '999' };
  let subscriber;

  beforeAll(async () => {
    for (const id of ['OWN', 'OTHERS']) {
      await (await livePair(desk, id, { corrections: { thresholdBps: '0' } })).correct(12, 102);
      await versionOf(api, id, june(12), 2);
      restatements[id] = (await desk.latest(id)).id;
      await api.post('/v1/consultations', {
        indices: [id],
        subject: 'Views',
        text: 'Wanted',
        closesOn: '2024-12-31',
      });
    }
    await api.import('rates.csv', ZERO_RATE);
    await api.import('instruments.csv', ZERO_INSTRUMENT);
    // It reads OWN, and so is named wherever OWN's dependants are.
    await api.post('/v1/indices', follower('DRAFT', 'OWN'));
    expect(await api.run('DRAFT', june(13))).toMatchObject({ status: 'succeeded' });
    subscriber = await desk.user('subscriber', { entitlements: ['OWN', 'DRAFT'] });
  });

  /** The status and the text, of which a zip gives its files' and a stream its first event. */
  async function read(client, path) {
    const response = await fetch(client.url + path, {
      headers: { Authorization: `Bearer ${client.key}` },
    });
    const { status, headers } = response;
    if (headers.get('Content-Type').includes('event-stream')) {
      for await (const chunk of response.body)
        return { status, text: Buffer.from(chunk).toString() };
    }
    const bytes = new Uint8Array(await response.arrayBuffer());
    const parts = headers.get('Content-Type').includes('zip')
      ? Object.values(unzipSync(bytes))
      : [bytes];
    return { status, text: Buffer.concat(parts).toString() };
  }

  const pathFor = (route, index) => {
    const id = route.includes('/restatements/') ? restatements[index] : index;
    const path = filled(route.split(' ')[1], {
      id,
      date: june(12),
      name: 'close.csv',
      format: 'csv',
    });
    return route.includes('{id}') ? path : `${path}?index=${index}`;
  };

  test.each(routes.filter((route) => !/ \/v1\/(indices|index-list)$/.test(route)))(
    '%s answers as if they did not exist',
    async (route) => {
      const own = await read(subscriber, pathFor(route, 'OWN'));
      expect(own).toEqual({ status: 200, text: expect.not.stringMatching(/OTHERS|DRAFT/) });
      const answerFor = async (index) => {
        const { status, text } = await read(subscriber, pathFor(route, index));
        const { detail, items } = JSON.parse(text);
        return { status, items, detail: detail?.replaceAll(index, 'ID').replace(/\d+/g, 'N') };
      };
      const absent = await answerFor('ABSENT');
      expect(absent.items ?? absent.status).toEqual(absent.items ? [] : 404);
      for (const index of HIDDEN) expect(await answerFor(index)).toEqual(absent);
    },
  );

  test.each(routes.filter((route) => !/\{id\}|stream/.test(route)))(
    '%s leaves them out',
    async (route) => {
      const path = filled(route.split(' ')[1], { date: june(12) });
      expect((await read(api, path)).text).toContain('OTHERS');
      const { text } = await read(subscriber, path);
      expect(text).toContain('OWN');
      expect(text).not.toMatch(/OTHERS|DRAFT/);
    },
  );
});
