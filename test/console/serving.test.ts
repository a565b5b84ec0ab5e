import { startPlatform } from '../support/platform.js';

let platform;
const get = (path, headers = { Accept: 'text/html' }) =>
  platform.api.request('GET', path, undefined, headers);

beforeAll(async () => {
  platform = await startPlatform({ worker: false });
});
afterAll(() => platform.stop());

test('a view has the page, with a new nonce each time and nothing inline allowed', async () => {
  const answers = [await get('/'), await get('/data/series/BRK.B')];
  const nonces = answers.map(({ text }) => /nonce="([^"]+)"/.exec(text)[1]);
  expect(nonces[0]).not.toBe(nonces[1]);
  for (const [at, { headers }] of answers.entries()) {
    const policy = headers.get('Content-Security-Policy');
    expect(policy).toContain("default-src 'self'");
    expect(policy).toContain(`style-src 'self' 'nonce-${nonces[at]}'`);
    expect(policy).not.toMatch(/unsafe|script-src/);
    expect(headers.get('Cache-Control')).toBe('no-store');
  }
});

test('its script is served, to be kept', async () => {
  const { status, headers } = await get(/src="(\/assets\/.+?)"/.exec((await get('/')).text)[1]);
  expect([status, headers.get('Cache-Control')]).toEqual([
    200,
    'public, max-age=31536000, immutable',
  ]);
});

test.each([
  '/v1',
  '/v1/nothing',
  '/V1/nothing',
  '/v2/indices',
  '/health/nothing',
  '/metrics/nothing',
  '/docs/nothing',
  '/assets/gone.js',
  '/assets/%',
])('%s is a problem, never the page', async (path) => {
  const { status, headers } = await get(path);
  expect([status, headers.get('Content-Type')]).toEqual([
    404,
    'application/problem+json; charset=utf-8',
  ]);
});

test('a program that asks for JSON, or sends a change, never gets the page', async () => {
  expect((await get('/indices', { Accept: 'application/json' })).status).toBe(404);
  expect((await platform.api.request('POST', '/indices', {})).status).toBe(404);
});
