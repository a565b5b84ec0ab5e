import fs from 'node:fs';
import path from 'node:path';
import { decide, opened } from '../sign-offs/support.js';
import { csv } from '../support/basket.js';
import { eventually } from '../support/client.js';
import { closesFile, THU, useSources } from './support.js';

const desk = useSources();

const actionsFile = (row) => csv('symbol,exDate,type,amount,ratio', row);

test('a source is signed off once. Its dividends then need nobody, and the rest a sign-off', async () => {
  const { api, platform } = desk;
  await desk.launch('DUAL', { corrections: { thresholdBps: '0' } });
  await desk.close(THU);
  const user = (role) => platform.user(role);
  const [admin, otherAdmin] = [await user('admin'), await user('admin')];
  const [operator, otherOperator] = [await user('operator'), await user('operator')];
  const approve = async (by, id) => expect((await decide(by, id)).status).toBe(200);
  const setDualControl = (enabled) =>
    admin.request('PUT', '/v1/settings/dual-control', { enabled });
  await setDualControl(true);

  fs.mkdirSync(path.join(desk.exchange, 'dual'));
  const body = { name: 'dual', type: 'folder', path: 'dual', everySeconds: 86_400 };
  const adding = await opened(admin.request('POST', '/v1/sources', body));
  expect((await api.get('/v1/sources')).items).toEqual([]);
  await approve(otherAdmin, adding);
  const source = await desk.sourceOf((await api.get('/v1/sources')).items[0]);

  await source.deliver({
    'dividend.csv': actionsFile(`DUAL_B,${THU},cash-dividend,1,`),
    'prices.csv': closesFile(THU, { DUAL_A: 51, DUAL_B: 39 }),
    'split.csv': actionsFile(`DUAL_A,${THU},split,,2:1`),
    'wrong.csv': actionsFile(`DUAL_B,${THU},special-dividend,2,`),
  });
  const [dividend, prices, split, wrong] = await source.files();
  expect([dividend, prices, split, wrong].map(({ status }) => status)).toEqual([
    'imported',
    'imported',
    'sign-off',
    'sign-off',
  ]);
  await approve(operator, split.signOff);
  expect(await desk.level('DUAL', THU)).toBeUndefined();
  await decide(operator, wrong.signOff, 'reject');
  // 10 × 51 + 12.5 × 39 = 997.5, over the divisor (1000 − 12.5 × 1) / 1000.
  await eventually(async () => expect(await desk.level('DUAL', THU)).toBe('1010.13'));

  await source.deliver({ 'fix.csv': closesFile(THU, { DUAL_A: 50 }) });
  const route = `/v1/source-files/${(await source.files()).at(-1).id}/import`;
  const fixing = await opened(operator.request('POST', route, { reason: 'A correction' }));
  expect((await decide(operator, fixing)).status).toBe(403);
  await approve(otherOperator, fixing);
  await eventually(async () => expect(await desk.level('DUAL', THU)).toBe('1000.00'));
  expect((await source.statuses()).slice(2)).toEqual([
    'split.csv imported',
    'wrong.csv dismissed',
    'fix.csv imported',
  ]);

  const address = { type: 'http', url: `${platform.url}/none.csv`, authorization: 'a-test-token' };
  const secret = await opened(admin.request('POST', '/v1/sources', { name: 'web', ...address }));
  expect(JSON.stringify(await api.get(`/v1/sign-offs/${secret}`))).not.toContain('a-test-token');
  await approve(otherAdmin, await opened(setDualControl(false)));
});
