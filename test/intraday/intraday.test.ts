import { Fixings } from '#intraday';
import {
  BASKET,
  CLOSES,
  csv,
  follower,
  pricesFile,
  weightsFile,
  ZERO_INSTRUMENT,
  ZERO_RATE,
} from '../support/basket.js';
import { Client } from '../support/client.js';
import { ADMIN_KEY, eventually, startPlatform } from '../support/platform.js';
import { publishThrough } from '../publication/support.js';
import { openStream } from './stream.js';

// Two API processes share a database. PAIR is 5 × AAA + 10 × BBB, and TRACK a tenth of it. Both are
// published through 5 June, when AAA closed at 104 and BBB at 49. The tests follow the days after.
let first, second, api, clock;

const FIXINGS = [
  { name: 'Morning', time: '09:00', timeZone: 'America/New_York' },
  { name: 'London close', time: '16:30', timeZone: 'Europe/London' },
];

beforeAll(async () => {
  first = await startPlatform({ now: '2024-06-05T22:00:00Z' });
  ({ api, clock } = first);
  second = await startPlatform({ clock, env: { DATABASE_URL: first.databaseUrl }, worker: false });
  await api.import('zero.csv', ZERO_INSTRUMENT);
  await api.import('rates.csv', ZERO_RATE);
  await api.import('weights.csv', weightsFile('PAIR'));
  await api.import('funds.csv', pricesFile(CLOSES));
  await api.import('actions.csv', csv('exDate,symbol,type,ratio', '2024-06-07,AAA,split,2:1'));
  await api.goLive(
    [BASKET, { ...follower('TRACK', 'PAIR'), publication: { fixings: FIXINGS } }],
    '2024-06-05',
  );
});
afterAll(async () => {
  await second.stop();
  await first.stop();
});

const tick = (symbol, price, time) => api.post('/v1/ticks', { ticks: [{ symbol, price, time }] });
const latest = (id, client = second.api) => client.get(`/v1/indices/${id}/intraday`);
const becomes = (id, wanted, client) =>
  eventually(async () => expect(await latest(id, client)).toMatchObject(wanted));
const levelsIn = ({ events }, id) =>
  events.filter(({ index }) => index === id).map(({ level }) => level);

test('a day that is published has no indicative level', async () => {
  expect(await latest('PAIR')).toMatchObject({
    level: null,
    problem: "the day's level is published",
  });
});

test('ticks posted to one process move an index and its dependant in the other', async () => {
  clock.set('2024-06-06T14:00:00Z');
  const stream = await openStream(second.api, 'PAIR,TRACK');
  await eventually(() => expect(stream.events).toHaveLength(2));
  expect(stream.events[0]).toMatchObject({
    event: 'level',
    indicative: true,
    date: '2024-06-06',
    level: '1010.00',
    lastTickAt: null,
    previous: { date: '2024-06-05', level: '1010.00', version: 1 },
  });
  // The tick that arrives last is the older one. 5 × 110 + 10 × 49 = 1040.
  await tick('AAA', '110', '2024-06-06T09:59:00-04:00');
  await tick('AAA', '90', '2024-06-06T09:58:00-04:00');
  await eventually(() => expect(levelsIn(stream, 'TRACK')).toEqual(['101.00', '104.00']));
  await eventually(() => expect(levelsIn(stream, 'PAIR')).toEqual(['1010.00', '1040.00']));
  await becomes('TRACK', { level: '104.00', lastTickAt: '2024-06-06T13:59:00.000Z' }, api);
  stream.close();
});

test('a burst of ticks gives at most one level a second, and ends on the last', async () => {
  const started = performance.now();
  const stream = await openStream(second.api, 'PAIR');
  for (let price = 31; price <= 50; price++) await tick('BBB', String(price));
  // 5 × 110 + 10 × 50
  await eventually(() => expect(stream.events.at(-1).level).toBe('1050.00'));
  expect(stream.events.length).toBeLessThanOrEqual(1 + (performance.now() - started) / 1000);
  stream.close();
});

test('a stream ends with its key, its entitlement or its server', async () => {
  const third = await startPlatform({
    clock,
    env: { DATABASE_URL: first.databaseUrl },
    worker: false,
  });
  const expiring = await first.user('subscriber', { entitlements: ['TRACK'] });
  const confined = await first.user('subscriber', { entitlements: ['TRACK'] });
  for (const path of [
    'intraday/stream?index=TRACK,PAIR',
    'indices/PAIR/intraday',
    'indices/PAIR/fixings',
  ]) {
    expect((await confined.request('GET', `/v1/${path}`)).status).toBe(404);
  }
  const { key } = await api.post('/v1/api-keys', {
    userId: expiring.id,
    expiresAt: '2024-06-06T15:00:00Z',
  });
  const clients = [new Client(second.url, key), confined, new Client(third.url, ADMIN_KEY)];
  const streams = await Promise.all(clients.map((client) => openStream(client, 'TRACK')));
  clock.set('2024-06-06T15:00:01Z');
  await api.call('PATCH', `/v1/users/${confined.id}`, { entitlements: [] });
  await third.app.close();
  await Promise.all(streams.map(({ ended }) => ended));
  expect(streams.map(({ events }) => events.at(-1))).toEqual(
    ['credential-ended', 'entitlement-ended', 'shutdown'].map((reason) => ({
      event: 'end',
      reason,
    })),
  );
});

test('faulty ticks are refused together, and only operators post', async () => {
  const ticks = [
    { symbol: 'AAA', price: '1' },
    { symbol: 'AAA', price: '1', time: '2024-06-06T16:00:00Z' },
    { symbol: 'AAA', price: '1', time: '2024-05-06T16:00:00Z' },
    { symbol: 'index:PAIR', price: '1' },
  ];
  const { status, body } = await api.request('POST', '/v1/ticks', { ticks });
  expect(status).toBe(422);
  expect(body.errors.map(({ place }) => place)).toEqual([
    'ticks.1.time',
    'ticks.2.time',
    'ticks.3.symbol',
  ]);
  expect(await first.sql('SELECT FROM indicative_ticks WHERE price = 1')).toEqual([]);
  await expect(tick('AAA', 1.5)).rejects.toThrow(/422.*a decimal in quotes/);
  const subscriber = await first.user('subscriber');
  expect((await subscriber.request('POST', '/v1/ticks', { ticks })).status).toBe(403);
});

test('fixings made late use the ticks up to their time, and the official level uses none', async () => {
  clock.set('2024-06-06T22:00:00Z');
  await tick('AAA', '112', '2024-06-06T15:30:00Z');
  await tick('AAA', '200', '2024-06-06T15:30:00.001Z');
  await publishThrough(first, '2024-06-06', 'PAIR');
  expect(await api.levels('PAIR')).not.toHaveProperty('2024-06-06');
  await api.import('funds.csv', pricesFile({ '2024-06-06': [106, 48] }));
  await publishThrough(first, '2024-06-06', 'PAIR', 'TRACK');
  // 5 × 106 + 10 × 48
  expect((await api.levels('PAIR'))['2024-06-06']).toBe('1010.00');

  await Promise.all([first.sweep(), second.sweep()]);
  const list = async () => (await api.get('/v1/indices/TRACK/fixings')).items;
  await eventually(async () => expect(await list()).toHaveLength(2));
  const [london, morning] = await list();
  // (5 × 112 + 10 × 50) / 10
  expect(london).toMatchObject({
    name: 'London close',
    at: '2024-06-06T15:30:00.000Z',
    level: '106.00',
    indicative: true,
  });
  expect(morning).toMatchObject({ level: null, problem: expect.stringMatching(/no tick/) });
  expect((await api.get(`/v1/fixings/${london.id}`)).inputs).toMatchObject([
    { index: 'PAIR', level: '1060.00', ticks: [{ price: '112' }, { price: '50' }] },
    { index: 'TRACK', level: '106.00', ticks: [] },
  ]);
  await expect(first.sql('UPDATE fixings SET level = 1')).rejects.toThrow(/append-only/);
});

test("the day's actions apply, and a tick from before them is not used", async () => {
  await api.post('/v1/ticks', {
    ticks: [
      { symbol: 'AAA', price: '107' },
      { symbol: 'BBB', price: '47' },
    ],
  });
  clock.set('2024-06-07T14:00:00Z');
  // AAA has split: 10 × 106 / 2 + 10 × 47.
  await becomes('PAIR', { date: '2024-06-07', level: '1000.00' });
  await tick('AAA', '55');
  await becomes('PAIR', { level: '1020.00' });
});

test("a fault is named to staff, and a dependant's subscriber learns nothing of its upstream", async () => {
  await tick('BBB', '0');
  await becomes('TRACK', { level: null, problem: expect.stringMatching(/BBB.*above zero/) }, api);
  const subscriber = await first.user('subscriber', { entitlements: ['TRACK'] });
  expect((await latest('TRACK', subscriber)).problem).toBe('its inputs do not allow a level');
});

test('a closed day has no level, an unpublished one is stepped through, and old ticks go', async () => {
  clock.set('2024-06-08T14:00:00Z');
  await becomes('PAIR', { level: null, problem: 'the index has no level on this day' });
  clock.set('2024-06-10T14:00:00Z');
  await tick('AAA', '60');
  // (10 × 60 + 10 × 48) / 10
  await becomes('TRACK', { level: '108.00', previous: { date: '2024-06-06' } });
  clock.set('2024-06-20T14:00:00Z');
  await becomes('PAIR', { level: null, problem: expect.stringMatching(/5 business days behind/) });
  await first.sweep();
  expect(await first.sql('SELECT FROM indicative_ticks')).toEqual([]);
});

test("an index whose calendar is withdrawn does not keep others' fixings from being made", async () => {
  const platform = await startPlatform({ now: '2024-06-05T22:00:00Z' });
  try {
    const { api } = platform;
    const header = 'calendar,date,kind,timeZone,usualClose';
    await api.import('own.csv', csv(header, 'OWN,2024-12-25,holiday,America/New_York,16:00'));
    await api.import('funds.csv', pricesFile(CLOSES));
    for (const [id, calendar] of Object.entries({ LOST: 'OWN', PAIR: 'XNYS' })) {
      await api.import('weights.csv', weightsFile(id));
      await api.goLive(
        { ...BASKET, id, calendar, publication: { fixings: FIXINGS } },
        '2024-06-05',
      );
    }
    await api.post('/v1/calendars/OWN/days/2024-12-25/withdrawal', { reason: 'Not a holiday' });
    platform.clock.set('2024-06-06T12:59:00Z');
    await api.post('/v1/ticks', { ticks: [{ symbol: 'AAA', price: '110' }] });
    platform.clock.set('2024-06-06T13:01:00Z');
    await platform.app.get(Fixings).sweep();
    // 5 × 110 + 10 × 49
    await eventually(async () =>
      expect((await api.get('/v1/indices/PAIR/fixings')).items).toMatchObject([
        { name: 'Morning', level: '1040.00' },
      ]),
    );
  } finally {
    await platform.stop();
  }
});
