import { definition } from '../engines/defined-volatility/support.js';
import { csv } from '../support/basket.js';
import { indexdesk } from '../support/cli.js';
import { eventually } from '../support/platform.js';
import { FRI, THU, useLivePlatform, WED } from './support.js';

const desk = useLivePlatform();
const [MON, TUE] = ['2024-06-10', '2024-06-11'];

/** A target of 30% on `ID_FUT`, whose volatility is `ID_VOL`. It starts at 100 and 10%: a leverage of 3. */
async function draft(id, date, parameters, settings) {
  const rows = [`${date},${id}_FUT,100,100`, `${date},${id}_VOL,10,`];
  await desk.api.import('first.csv', csv('date,symbol,close,twap', ...rows));
  const series = { underlying: `${id}_FUT`, impliedVolatility: { series: `${id}_VOL` } };
  await desk.api.post(
    '/v1/indices',
    definition(date, { ...series, ...parameters }, { id, ...settings }),
  );
}

async function launch(id) {
  const run = await desk.api.run(id, WED);
  expect(run.status).toBe('succeeded');
  return { run, launched: await desk.api.post(`/v1/indices/${id}/launch`) };
}

test('a launch lists the postponed rebalances of the history', async () => {
  await draft('LIST', '2024-05-24');
  await desk.prices('LIST', '2024-06-04', { FUT: 100, VOL: 10 });
  const { run, launched } = await launch('LIST');
  const sentence = '1 rebalance was postponed: 2024-05-31 (2 days)';
  expect(run.warnings).toContain(sentence);
  expect(launched.postponedRebalances).toEqual([
    {
      index: 'LIST',
      scheduled: '2024-05-31',
      days: 2,
      through: '2024-06-03',
      reason: 'it lacks the implied volatility of LIST_VOL for 2024-05-31',
    },
  ]);
  expect(JSON.stringify(await desk.api.get('/v1/feed'))).toContain(sentence);
});

test('the launch command prints them', async () => {
  await draft('SAID', '2024-05-24');
  await desk.prices('SAID', '2024-06-03', { FUT: 100, VOL: 10 });
  await desk.api.run('SAID', WED);
  const env = { INDEXDESK_URL: desk.platform.url, INDEXDESK_KEY: desk.api.key };
  expect(await indexdesk(['launch', 'SAID'], { env })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('SAID: the rebalance of 2024-05-31 was postponed on 1 day'),
  });
});

test('an alert is open from the second day of a postponement until the rebalance', async () => {
  await draft('LATE', WED, {}, { publication: { carryAtCutOff: true, cutOff: '17:00' } });
  expect((await launch('LATE')).launched.postponedRebalances).toEqual([]);
  async function alertsAfter(date, prices) {
    await desk.prices('LATE', date, prices);
    await desk.close(date, '23:00');
    await eventually(async () => expect(await desk.level('LATE', date)).toBe('1000.0000'));
    const { items } = await desk.api.get('/v1/alerts?index=LATE&status=open');
    return items.filter(({ kind }) => kind === 'postponed-rebalance');
  }
  expect(await alertsAfter(THU, { FUT: 100 })).toEqual([]);
  expect(await alertsAfter(FRI, { FUT: 100 })).toEqual([]);
  const [alert, ...others] = await alertsAfter(MON, { FUT: 100 });
  expect(alert).toMatchObject({
    date: FRI,
    message: expect.stringContaining(`LATE_VOL for ${MON}`),
  });
  expect(others).toEqual([]);
  expect(await alertsAfter(TUE, { FUT: 100 })).toEqual([alert]);
  expect(await alertsAfter('2024-06-12', { FUT: 100, VOL: 20 })).toEqual([]);
});

test("Thursday's file has the pro-forma holding, and Friday's level the new leverage after the TWAP", async () => {
  await draft('TWAP', WED, { rebalancePrice: 'twap' });
  await launch('TWAP');
  await desk.prices('TWAP', THU, { FUT: 100, VOL: 15 });
  await desk.close(THU);
  await eventually(async () => expect(await desk.level('TWAP', THU)).toBe('1000.0000'));
  // 1000 × 30% / 15% / 100
  const { items } = await desk.api.get(`/v1/indices/TWAP/files/${THU}/pro-forma.json`);
  expect(items).toMatchObject([{ symbol: 'TWAP_FUT', effectiveDate: FRI, units: '20' }]);

  async function expectLevel(time, prices, level) {
    desk.platform.clock.set(`${FRI}T${time}-04:00`);
    const ticks = Object.entries(prices).map(([name, price]) => ({
      symbol: `TWAP_${name}`,
      price,
    }));
    await desk.api.post('/v1/ticks', { ticks });
    await eventually(async () =>
      expect(await desk.api.get('/v1/indices/TWAP/intraday')).toMatchObject({ level }),
    );
  }
  // 1000 × (1 + 3 × 1%), and inside the period 1000 × (1 + 3 × 2%)
  await expectLevel('15:20:30', { FUT: '101', VOL: '30' }, '1030.0000');
  await expectLevel('15:25:30', { FUT: '102' }, '1060.0000');
  // The TWAP is 101.5, which closes the week at 1045. The new leverage is 1: 1045 × 91.35 / 101.5.
  await expectLevel('15:45:00', { FUT: '91.35' }, '940.5000');
});
