import fs from 'node:fs';

const { paths } = JSON.parse(fs.readFileSync('docs/openapi.json', 'utf8'));

const WRITES = Object.entries(paths).flatMap(([path, operations]) =>
  Object.entries(operations)
    .filter(([method]) => method !== 'get')
    .map(([method, operation]) => [`${method.toUpperCase()} ${path}`, operation['x-sign-off']]),
);

test('every route that writes says what dual control asks of it', () => {
  expect(WRITES.length).toBeGreaterThan(40);
  expect(WRITES.filter(([, rule]) => !rule).map(([route]) => route)).toEqual([]);
});

test('no route that administers users, committees or webhooks is left to one person', () => {
  const alone = WRITES.filter(([route]) => / \/v1\/(users|committees|webhooks)/.test(route))
    .filter(([, rule]) => rule.needs !== 'always' || rule.role !== 'admin')
    .map(([route]) => route);
  expect(alone.sort()).toEqual([
    'POST /v1/users/{id}/links/part',
    'POST /v1/webhooks/{id}/deliveries/{cursor}/resend',
    'POST /v1/webhooks/{id}/retry',
  ]);
});
