import {
  BASKET,
  CLOSES,
  csv,
  follower,
  LEVELS,
  pricesFile,
  weightsFile,
  ZERO_INSTRUMENT,
  ZERO_RATE,
} from '../support/basket.js';
import { eventually, startPlatform } from '../support/platform.js';
import { QUEUE_BACKENDS, startQueueBackend } from '../support/redis.js';
import { Runner } from '#runs';

describe.each(QUEUE_BACKENDS)('with queues on %s', (name) => {
  let backend, platform, api;
  beforeAll(async () => {
    backend = await startQueueBackend(name);
    platform = await startPlatform({ env: backend.env, now: '2024-06-05T21:00:00Z' });
    api = platform.api;
    await api.import('prices.csv', pricesFile(CLOSES));
    await api.import('rates.csv', ZERO_RATE);
    await api.import('instruments.csv', ZERO_INSTRUMENT);
  });
  afterAll(async () => {
    await platform.stop();
    await backend.stop();
  });

  async function basket(id) {
    await api.import('weights.csv', weightsFile(id));
    await api.post('/v1/indices', { ...BASKET, id });
  }

  test('a back-test runs as a job, as far as the data goes', async () => {
    await basket('PAIR');
    expect(await api.run('PAIR')).toMatchObject({
      status: 'succeeded',
      progress: { done: 3, total: 3 },
    });
    expect(await api.levels('PAIR')).toEqual(LEVELS);
  });

  test('a flow calculates upstream first, and a shared upstream once', async () => {
    await basket('ROOT');
    const constituents = ['LEFT', 'RIGHT'].map((id) => ({ series: `index:${id}`, weight: '0.5' }));
    const parameters = { rebalance: { every: 'day' }, constituents };
    const top = { ...follower('TOP'), engine: 'multi-asset-basket', parameters };
    await api.post('/v1/indices', [top, follower('LEFT', 'ROOT'), follower('RIGHT', 'ROOT')]);

    const run = await api.run('TOP', '2024-06-05');
    expect(run.upstream.map(({ index, status }) => `${index} ${status}`)).toEqual([
      'ROOT succeeded',
      'LEFT succeeded',
      'RIGHT succeeded',
    ]);
    // Each half follows ROOT, which goes from 1000 to 1010.
    expect((await api.levels('TOP'))['2024-06-05']).toBe('101.00');
    await api.run('LEFT', '2024-06-04');
    expect(await platform.sql(`SELECT id FROM calculations WHERE index_id = 'ROOT'`)).toHaveLength(
      1,
    );
  });

  test('a failed run names the upstream that failed, and why', async () => {
    await api.post('/v1/indices', [
      { ...BASKET, id: 'EMPTY' },
      follower('MID', 'EMPTY'),
      follower('END', 'MID'),
    ]);
    const { status, error } = await api.run('END', '2024-06-05');
    expect(status).toBe('failed');
    expect(error).toMatch(/END reads MID.*MID reads EMPTY.*EMPTY on 2024-06-03.*rebalance file/);
  });

  test('a run whose job is lost is made up by the sweep, and a doubled one stores once', async () => {
    await basket('LOST');
    const id = crypto.randomUUID();
    await platform.sql(
      `INSERT INTO runs (id, flow_id, position, index_id, status, actor, created_at, waiting_for, warnings)
       VALUES ($1, $1, 0, 'LOST', 'queued', 'system', now(), '{}', '{}')`,
      [id],
    );
    const runner = platform.app.get(Runner);
    await Promise.all([platform.sweep(), runner.execute(id), runner.execute(id)]);
    expect(await api.levels('LOST')).toEqual(LEVELS);
    expect(await platform.sql(`SELECT id FROM histories WHERE index_id = 'LOST'`)).toHaveLength(1);
  });

  test('a back-test carries a missing price, and a live day waits for it', async () => {
    await basket('LIVE');
    await api.goLive({ ...BASKET, id: 'LIVE' }, '2024-06-05');
    platform.clock.set('2024-06-06T21:00:00Z');
    await api.import('late.csv', pricesFile({ '2024-06-06': [106] }));

    const draft = await api.run('PAIR', '2024-06-06');
    expect(draft.warnings).toEqual(['prices were carried on 1 day, first on 2024-06-06']);
    expect((await api.levels('PAIR'))['2024-06-06']).toBe('1020.00'); // 530 + 490

    const live = await api.run('LIVE', '2024-06-06');
    expect(live).toMatchObject({
      status: 'waiting',
      waitingFor: [expect.stringMatching(/BBB for 2024-06-06/)],
    });
    expect(await api.levels('LIVE')).toEqual(LEVELS);

    await api.import('later.csv', csv('date,symbol,close', '2024-06-06,BBB,50'));
    await eventually(async () => {
      await platform.sweep();
      expect((await api.get(`/v1/runs/${live.id}`)).status).toBe('succeeded');
    });
    expect((await api.levels('LIVE'))['2024-06-06']).toBe('1030.00'); // 530 + 500
    const { items } = await api.get('/v1/feed?index=LIVE');
    expect(items.map(({ type }) => type)).toEqual(['announcement', 'publication']);
  });
});
