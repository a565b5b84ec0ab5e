import fs from 'node:fs';
import { Calendars } from '#calendars';
import { csv } from '../support/basket.js';
import { randomWalk } from '../support/engines.js';
import { longTest } from '../support/long.js';
import { eventually, startPlatform } from '../support/platform.js';
import { indexOf, simulatedBars } from '../support/strategies.js';

// Monday 8 October 2007 was Columbus Day: the stock market was open, and the bond market shut.
const [FRI, MON, TUE] = ['2007-10-05', '2007-10-08', '2007-10-09'];

let platform, api;
beforeAll(async () => {
  platform = await startPlatform({ now: `${TUE}T23:00:00Z` });
  api = platform.api;
});
afterAll(() => platform.stop());

const base = { date: FRI, value: 100 };
const evidenceStatus = async (id, date) =>
  (await api.request('GET', `/v1/indices/${id}/levels/${date}/evidence.zip`)).status;

test('a live index takes its snaps from imported ticks, and its evidence reproduces them', async () => {
  const bars = ['2007-10-03', '2007-10-04', FRI, MON].map((date) => `${date},U,100,100,100`);
  await api.import('bars.csv', csv('date,symbol,close,high,low', ...bars));
  const ticks = (date, price) =>
    api.import('ticks.csv', csv('time,symbol,price', `${date}T11:00:00-04:00,U,${price}`));
  await ticks('2007-10-04', 101);
  const volatility = { type: 'high-low', snapWindow: { start: '10:00', end: '15:00' } };
  const parameters = { underlying: 'U', target: '10%', exposure: { max: 1 }, volatility };
  await api.goLive(indexOf('volatility-target', parameters, { id: 'SNAP', base }), FRI);
  const waiting = await api.run('SNAP', MON);
  expect(waiting.waitingFor).toContain(
    `the highSnap of U for ${FRI} (no tick from 10:00 to 15:00)`,
  );

  await ticks(FRI, 102);
  await eventually(async () => expect(await api.levels('SNAP')).toHaveProperty(MON));
  const { terms } = await api.get(`/v1/indices/SNAP/levels/${MON}/explain`);
  expect(Number(terms.actualExposure)).toBeCloseTo(0.1 / (Math.sqrt(252) * Math.log(1.02)), 12);
  expect(await evidenceStatus('SNAP', MON)).toBe(200);
});

test("a holiday that is added to a constituent's own calendar restates its basket", async () => {
  const holiday = (date, options) =>
    api.import('days.csv', csv('calendar,date,kind', `XTKS,${date},closure`), options);
  await api.import('instruments.csv', csv('symbol,calendar', 'TOKYO,XTKS'));
  const closes = ['2007-10-03,100', '2007-10-04,100', `${FRI},110`].map((row) => `TOKYO,${row}`);
  await api.import('closes.csv', csv('symbol,date,close', ...closes));
  const parameters = {
    rebalance: { every: 'month', day: 'first business day' },
    constituents: [{ series: 'TOKYO', weight: 1, timezoneLagged: true }],
  };
  await api.goLive(
    indexOf('multi-asset-basket', parameters, { id: 'LAG', base, decimals: 0 }),
    FRI,
  );
  // Tokyo was shut on Monday too, so Tuesday waits for no close of that day.
  expect(await api.run('LAG', TUE)).toMatchObject({ status: 'succeeded' });
  expect(await api.levels('LAG')).toEqual({ [FRI]: '100', [MON]: '110', [TUE]: '110' });

  await holiday(FRI, { reason: 'The exchange was shut' });
  await eventually(async () =>
    expect(await api.levels('LAG')).toEqual({ [FRI]: '100', [MON]: '100', [TUE]: '100' }),
  );
  expect(await evidenceStatus('LAG', TUE)).toBe(200);
});

longTest('the live template does not wait for yields of Columbus Day', async () => {
  const from = '2006-01-03';
  const { closes, fields } = simulatedBars(
    ['SP500TR', 'GLD', 'SPGSCI', 'IEF-TR', 'TLT-TR'],
    from,
    445,
  );
  const bars = Object.entries(closes).flatMap(([symbol, values]) =>
    Object.entries(values).map(([date, close]) =>
      [date, symbol, close, fields.high[symbol][date], fields.low[symbol][date]].join(),
    ),
  );
  const bondMarket = new Calendars().get('USGS');
  const rates = ['UST10Y', 'UST2Y', 'DFF'].flatMap((symbol, seed) =>
    Object.entries(randomWalk(seed, from, 445, { start: 4 }))
      .filter(([date]) => bondMarket.isBusinessDay(date))
      .map(([date, rate]) => `${date},${symbol},${rate},,`),
  );
  await api.import('data.csv', csv('date,symbol,close,high,low', ...bars, ...rates));
  const template = fs.readFileSync('templates/versa.yaml', 'utf8');
  const { items } = await api.post('/v1/indices', template, { 'Content-Type': 'application/yaml' });
  expect(await api.run('VERSA', FRI)).toMatchObject({ status: 'succeeded' });
  for (const { id } of items) await api.post(`/v1/indices/${id}/launch`);
  await platform.sweep();
  await eventually(async () => expect(await api.levels('VERSA')).toHaveProperty(TUE));
});
