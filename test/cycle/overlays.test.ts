import fs from 'node:fs';
import path from 'node:path';
import { Verifier } from '#proof';
import { june, REASON, startDesk } from '../restatement/support.js';
import { csv } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { eventually } from '../support/platform.js';

// ROLL holds simulated futures, and leaves NEAR at the close of Thursday 6 June. HEDGED is ROLL in
// euros. DOUBLE is twice a simulated Australian index, whose market is shut on Monday the 10th.
let desk, api;

const index = (id, engine, parameters, more = {}) => ({
  id,
  name: id,
  engine,
  base: { date: june(3), value: '100' },
  corrections: { thresholdBps: '0' },
  parameters,
  ...more,
});
const closes = (symbol, byDay) =>
  csv(
    'date,symbol,close',
    ...Object.entries(byDay).map(([day, close]) => `${june(day)},${symbol},${close}`),
  );
const flat = (symbol, close) =>
  closes(symbol, Object.fromEntries([3, 4, 5, 6, 7, 10].map((day) => [day, close])));
const contract = (symbol, expiry) => csv('symbol,root,expiry', `${symbol},SIM,${expiry}`);
const levelBecomes = (id, day, level) =>
  eventually(async () => expect((await api.levels(id))[june(day)]).toBe(level));

beforeAll(async () => {
  desk = await startDesk({ now: '2024-06-10T22:00:00Z' });
  ({ api } = desk);
  await api.import('near.csv', contract('NEAR', june(7)));
  await api.import('sydney.csv', csv('symbol,calendar,maxStaleDays', 'SYDNEY,XASX,0'));
  await api.import('prices.csv', closes('NEAR', { 3: 50, 4: 51, 5: 52, 6: 55 }));
  await api.import('spot.csv', flat('EURUSD', '1.25'));
  await api.import('forward.csv', flat('EURUSD1M', '1.25'));
  await api.import('index.csv', closes('SYDNEY', { 3: 200, 4: 200, 5: 200, 6: 200, 7: 210 }));
  const hedge = { forward: 'EURUSD1M' };
  await api.goLive(
    [
      index('ROLL', 'futures', { root: 'SIM', roll: ['100%'], rollEndDays: '1' }),
      index(
        'HEDGED',
        'currency',
        { underlying: 'index:ROLL', underlyingCurrency: 'USD', hedge },
        { currency: 'EUR' },
      ),
      index(
        'DOUBLE',
        'leveraged',
        { underlying: 'SYDNEY', leverage: '2' },
        { calendar: { any: ['XASX', 'XNYS'] } },
      ),
    ],
    june(5),
  );
});
afterAll(() => desk.stop());

test("a live index does not wait on its underlying's holiday", async () => {
  expect(await api.run('DOUBLE', june(10))).toMatchObject({ status: 'succeeded' });
  expect(await api.levels('DOUBLE')).toMatchObject({ [june(7)]: '110.00', [june(10)]: '110.00' });
  expect(await api.get('/v1/indices/DOUBLE')).toMatchObject({ calendar: 'any(XASX, XNYS)' });
});

test('a live roll waits for its next contract, and goes on when that is loaded', async () => {
  const run = await api.run('ROLL', june(10));
  expect(run.status).toBe('waiting');
  expect(JSON.stringify(run)).toContain('there is no contract of SIM');
  await api.import('far.csv', contract('FAR', '2024-09-20'));
  const waiting = await api.run('ROLL', june(10));
  expect(JSON.stringify(waiting)).toContain(`the close of FAR for ${june(6)}`);
  await api.import('prices.csv', closes('FAR', { 6: 60, 7: 63, 10: 66 }));
  await levelBecomes('ROLL', 10, '121.00'); // 100 × 55 / 50 × 66 / 60
  await levelBecomes('HEDGED', 10, '121.00');
  expect(await api.get(`/v1/indices/ROLL/levels/${june(7)}/explain`)).toMatchObject({
    terms: { contracts: [{ symbol: 'FAR', previousPrice: '60', price: '63' }] },
  });
});

test('ticks of a contract and of the exchange rate move the indices within the day', async () => {
  const time = '2024-06-11T15:00:00Z';
  desk.clock.set(time);
  const prices = { FAR: '72', EURUSD: '1.2', EURUSD1M: '1.2' };
  const ticks = Object.entries(prices).map(([symbol, price]) => ({ symbol, price, time }));
  await api.post('/v1/ticks', { ticks });
  // ROLL is 132, and HEDGED 132 × 1.25 / 1.2 + 125 × (1 / 1.25 − 1 / 1.2).
  await eventually(async () =>
    expect(await api.get('/v1/indices/HEDGED/intraday')).toMatchObject({ level: '133.33' }),
  );
});

test('a corrected price, or a contract that was left out, restates the chain', async () => {
  await api.import('fix.csv', closes('FAR', { 10: 69 }), REASON);
  await levelBecomes('HEDGED', 10, '126.50'); // 110 × 69 / 60
  await api.import('prices.csv', closes('MIDDLE', { 6: 50, 7: 50, 10: 51 }));
  await api.import('middle.csv', contract('MIDDLE', '2024-07-19'), REASON);
  await levelBecomes('HEDGED', 10, '112.20'); // 110 × 51 / 50
});

test.each(['ROLL', 'HEDGED', 'DOUBLE'])('the evidence of %s gives its level', async (id) => {
  const cwd = path.join(folderWith(), 'pack');
  const env = { INDEXDESK_URL: desk.url, INDEXDESK_KEY: api.key };
  expect(await indexdesk(['evidence', id, june(10), cwd], { env })).toMatchObject({ code: 0 });
  const readme = fs.readFileSync(path.join(cwd, 'README.md'), 'utf8');
  const { stdout } = await indexdesk(/^ {4}indexdesk (.+)$/m.exec(readme)[1].split(' '), { cwd });
  expect(stdout).toContain(`${june(10)},${id},${(await api.levels(id))[june(10)]}`);
});

test("a member's closure reaches an index on a combined calendar", async () => {
  await api.import('days.csv', csv('calendar,date,kind', `XNYS,${june(10)},closure`), REASON);
  expect(await desk.latest('DOUBLE')).toMatchObject({ firstDate: june(10) });
});

test('a built-in calendar cannot be replaced under a launched index', async () => {
  const own = csv('calendar,date,kind,timeZone,usualClose', 'XASX,2024-12-25,holiday,UTC,06:00');
  const { status, body } = await api.request('POST', '/v1/imports?name=own.csv', own);
  expect(status).toBe(409);
  expect(body.detail).toContain('would replace the built-in calendar XASX, which DOUBLE is on');
});

test('all that was published verifies', async () => {
  await desk.settled('HEDGED');
  expect((await desk.app.get(Verifier).verify()).differences).toEqual([]);
});
