import http from 'node:http';
import { once } from 'node:events';
import createClient from 'openapi-fetch';
import { BASKET } from '../support/basket.js';
import { ADMIN_KEY, startPlatform } from '../support/platform.js';
import { addBasket } from './support.js';

let platform, api;
beforeAll(async () => {
  platform = await startPlatform();
  api = platform.api;
  await addBasket(api);
  await api.goLive(BASKET, '2024-06-05');
});
afterAll(() => platform.stop());

test('OpenAPI types no JSON as a string, and a client that follows it is understood', async () => {
  const { paths } = await api.get('/openapi.json');
  const bodies = Object.values(paths)
    .flatMap((path) => Object.values(path))
    .flatMap(({ requestBody, responses }) => [requestBody, ...Object.values(responses)]);
  const types = bodies.map((body) => body?.content?.['application/json']?.schema.type);
  expect(types).not.toContain('string');
  const { schema } = paths['/v1/indices'].post.requestBody.content['application/json'];
  expect(schema.oneOf.map(({ type }) => type)).toEqual(['object', 'array']);

  const headers = { Authorization: `Bearer ${ADMIN_KEY}` };
  const client = createClient({ baseUrl: platform.url, headers });
  for (const body of [{ ...BASKET, id: 'ONE' }, [{ ...BASKET, id: 'MANY' }]]) {
    expect((await client.POST('/v1/indices', { body })).response.status).toBe(201);
  }
  for (const file of ['files/2024-06-05/close.json', 'family/2024-06-05/levels.json']) {
    expect((await client.GET(`/v1/indices/PAIR/${file}`)).data).toHaveProperty('items');
  }
});

test.each([
  ['text/csv; charset=utf-8', 'text/csv'],
  ['text/csv;header=present;q=0.9, application/json;q=0.8', 'text/csv'],
  ['text/csv; charset=utf-8; q=0.1, application/json; charset=utf-8', 'application/json'],
  ['*/*', 'application/json'],
])('Accept: %s gives %s', async (accept, type) => {
  const { headers } = await api.request('GET', '/v1/indices/PAIR/levels', undefined, { accept });
  expect(headers.get('Content-Type')).toBe(`${type}; charset=utf-8`);
});

test('a wrong method gets 405 with the right ones, and a wrong address 404', async () => {
  const wrong = await api.request('DELETE', '/v1/indices');
  expect(wrong.body).toMatchObject({
    status: 405,
    detail: 'this address takes GET, HEAD, POST, and not DELETE',
  });
  expect(wrong.headers.get('Allow')).toBe('GET, HEAD, POST');
  expect((await api.request('GET', '/v1/indices/PAIR/launch')).headers.get('Allow')).toBe('POST');
  expect((await api.request('DELETE', '/v1/nothing')).status).toBe(404);
  expect((await api.request('GET', '/v1/indices/NONE')).status).toBe(404);
  expect((await api.request('PUT', '/v1/indices/%E0')).status).toBe(400);
});

test("an idle connection is kept for longer than a load balancer's 60 seconds", async () => {
  const agent = new http.Agent({ keepAlive: true });
  const [response] = await once(http.get(`${platform.url}/health/live`, { agent }), 'response');
  await once(response.resume(), 'end');
  agent.destroy();
  expect(response.headers['keep-alive']).toBe('timeout=75');
});
