import { BASKET, CLOSES, pricesFile, weightsFile } from '../support/basket.js';
import { eventually, startPlatform } from '../support/platform.js';

let platform;
beforeAll(async () => {
  platform = await startPlatform({ now: '2024-06-05T20:30:00Z' });
});
afterAll(() => platform.stop());

async function figures() {
  const lines = (await platform.api.get('/metrics')).split('\n').filter((line) => /^\w/.test(line));
  return Object.fromEntries(lines.map((line) => line.replace('indexdesk_', '').split(' ')));
}

test('metrics give the delay of publications, failures and the depth of queues', async () => {
  const { api, clock } = platform;
  await api.import('prices.csv', pricesFile(CLOSES));
  await api.import('weights.csv', weightsFile('PAIR'));
  await api.post('/v1/indices', { ...BASKET, id: 'NO-WEIGHTS' });
  await api.run('NO-WEIGHTS', '2024-06-05');
  await api.goLive(BASKET, '2024-06-04');
  // New York closed at 20:00 UTC, half an hour ago.
  await eventually(async () => expect((await figures())['indices{state="published"}']).toBe('1'));
  expect(Number((await figures()).publication_delay_seconds)).toBeCloseTo(1800, -1);

  clock.set('2024-06-06T21:00:00Z');
  await platform.sweep();
  await eventually(async () =>
    expect(await figures()).toMatchObject({
      'indices{state="waiting"}': '1',
      'runs{status="failed"}': '1',
      'queue_depth{queue="cycle"}': '0',
      queue_up: '1',
    }),
  );
  expect(Number((await figures()).overdue_seconds)).toBeCloseTo(3600, -1);
});
