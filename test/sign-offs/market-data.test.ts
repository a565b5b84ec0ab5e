import { zipSync } from 'fflate';
import { Imports } from '#market-data';
import { june, livePair, REASON } from '../restatement/support.js';
import { BASKET, csv } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { eventually } from '../support/client.js';
import { longTest } from '../support/long.js';
import { decide, opened, send, startSigningDesk } from './support.js';

// Each index holds 5 A at 100 and 10 B at 50, and is published at 1000 through June 13.
const IDS = ['ANY', 'PRICES', 'SPLIT', 'FIXED', 'HELD', 'CARRY', 'LAPSE', 'JUMP', 'STALE'];
const pairs = {};
let desk, maker, signer;

beforeAll(async () => {
  desk = await startSigningDesk();
  ({ maker, signer } = desk);
  for (const id of IDS) {
    const settings = { corrections: { thresholdBps: '0' }, publication: { maxMove: '5%' } };
    pairs[id] = await livePair(desk, id, settings);
  }
  await maker.import('later.csv', actions('ANY_B,2024-07-01,split,2:1,'));
  await desk.turnOn();
});
afterAll(() => desk.stop());

const actions = (...rows) =>
  csv('symbol,exDate,type,ratio,amount,otherSymbol', ...rows.map(withSixCells));
const withSixCells = (row) => row + ','.repeat(6 - row.split(',').length);
const closesOn14th = ({ closes, A, B }, a = 100) => closes([14, A, a], [14, B, 50]);
const published = (pair, level, day = 14) =>
  eventually(async () => expect(await pair.level(day)).toBe(level));

describe('what bears on a live index waits for a second operator', () => {
  const SPLIT = { symbol: 'ANY_A', exDate: june(20), type: 'split', ratio: '2:1' };
  const split = actions('ANY_A,2024-06-20,split,2:1');
  const members = csv('index,date,symbol,weight', 'ANY,2024-07-01,OTHER,1');
  const prices = csv('date,symbol,close', '2024-06-14,ANY_A,100');
  const zip = zipSync({ 'prices.csv': Buffer.from(prices), 'more/a.csv': Buffer.from(split) });
  const call = (method, path, body) => () => maker.request(method, path, { ...body, ...REASON });
  const file = (text, query) => () => send(maker, text, { ...REASON, ...query });

  test.each([
    ['an action that is entered', call('POST', '/v1/corporate-actions', SPLIT)],
    ['an action in a file', file(split)],
    ['an action beside prices in a ZIP', file(zip, { name: 'day.zip' })],
    [
      'a dividend in a column of a price file',
      file(csv('date,symbol,close,paid', '2024-06-14,ANY_A,100,3'), { column: 'dividend=paid' }),
    ],
    ['a merger into a member', file(actions('OTHER,2024-06-20,merger,1:1,,ANY_A'))],
    ['a rebalance file', file(members)],
    ['its withdrawal', call('POST', '/v1/rebalance-files/ANY/2024-06-03/withdrawal')],
    ['a corrected close', call('PUT', '/v1/series/ANY_A/close/2024-06-12', { value: '101' })],
    ['a corrected close in a file', file(csv('date,symbol,close', '2024-06-12,ANY_A,101'))],
    ['a withdrawn close', call('POST', '/v1/series/ANY_A/close/2024-06-12/withdrawal')],
    ['a share count', call('PUT', '/v1/series/ANY_A/shares/2024-06-14', { value: '7' })],
    ['an attribute', call('PUT', '/v1/attributes/ANY_A/score/2024-06-14', { value: '7' })],
    ["an instrument's details", call('PUT', '/v1/instruments/ANY_A', { maxMove: '0.9' })],
    [
      'a currency in a column of a price file',
      file(csv('date,symbol,close,currency', '2024-06-14,ANY_A,100,EUR')),
    ],
    ['a calendar day', call('PUT', '/v1/calendars/XNYS/days/2024-06-20', { kind: 'closure' })],
  ])('%s', async (_, request) => {
    const before = await desk.lastBatch();
    const id = await opened(request());
    const { indices, signers } = await desk.read(id);
    expect(indices.map(({ index }) => index)).toContain('ANY');
    expect(signers).toEqual(['admin@localhost', signer.email]);
    await desk.reject(id);
    expect(await desk.lastBatch()).toBe(before);
  });

  test('the amendment and the cancellation of an action', async () => {
    const [{ id }] = (await maker.get('/v1/corporate-actions?symbol=ANY_B')).items;
    const path = `/v1/corporate-actions/${encodeURIComponent(id)}`;
    const amended = { symbol: 'OTHER', exDate: '2024-07-01', type: 'split', ratio: '3:1' };
    await desk.reject(await opened(call('PUT', path, amended)()));
    await desk.reject(await opened(call('POST', `${path}/cancellation`)()));
  });

  test('an action on the symbol that a member is about to take', async () => {
    await desk.approve(await opened(file(actions('ANY_B,2024-07-08,symbol-change,,,NEW_B'))()));
    await desk.reject(await opened(file(actions('NEW_B,2024-07-10,split,9:1'))()));
  });

  test('a rebalance file shows the actions that one person stored for its entrants', async () => {
    const entering = csv('index,date,symbol,weight', 'ANY,2024-08-01,ENTRANT,1');
    const id = await opened(send(maker, entering));
    expect((await send(maker, actions('ENTRANT,2024-08-05,split,9:1'))).status).toBe(201);
    expect(await decide(signer, id)).toMatchObject({ status: 409, body: { revision: 2 } });
    expect((await desk.read(id)).preview.changes).toEqual([
      'new: rebalance of ANY on 2024-08-01: ENTRANT 1',
      expect.stringMatching(/^already stored: .*ENTRANT.*ratio 9:1/),
    ]);
    await desk.approve(id);
    await desk.reject(await opened(send(maker, actions('ENTRANT,2024-08-06,split,2:1'))));
  });

  test("a source's new dividends need nobody, and its splits do", async () => {
    const fetched = (text) =>
      desk.app
        .get(Imports)
        .import({ name: 'a.csv', actor: 'source:vendor', isFetched: true }, [Buffer.from(text)]);
    expect(await fetched(actions('ANY_A,2024-07-15,cash-dividend,,1'))).toMatchObject({ added: 1 });
    for (const row of ['ANY_A,2024-07-15,cash-dividend,,2', 'ANY_A,2024-07-16,split,2:1']) {
      const { signOff } = await fetched(actions(row)).catch((error) => error);
      await desk.reject(signOff);
    }
  });
});

test("the day's prices, dry runs and data that no live index reads need nobody", async () => {
  const pair = pairs.PRICES;
  expect((await send(maker, pair.closes([14, pair.A, 103]))).status).toBe(201);
  expect((await send(maker, closesOn14th(pair, 102))).status).toBe(201);
  await published(pair, '1010.00');
  expect((await send(maker, closesOn14th(pair, 102))).body).toMatchObject({ unchanged: 2 });
  expect((await send(maker, closesOn14th(pair, 104), { dryRun: true })).status).toBe(201);
  expect((await send(maker, actions('UNREAD,2024-06-20,split,2:1'))).status).toBe(201);
});

test('a day waits for the sign-off that bears on it, and says for whom', async () => {
  const pair = pairs.SPLIT;
  const file = actions('SPLIT_A,2024-06-14,split,21:20');
  const id = await opened(send(maker, file));
  expect(await opened(send(maker, file))).toBe(id);
  expect((await signer.request('GET', `/v1/sign-offs/${id}/file`)).text).toBe(file);
  await send(maker, closesOn14th(pair));
  const [gap] = await desk.waitsFor('SPLIT', 'sign-off');
  expect(gap).toMatchObject({ signOff: id, message: expect.stringContaining(signer.email) });
  expect(await maker.run('SPLIT', june(14))).toMatchObject({ status: 'waiting' });

  expect((await decide(maker, id)).status).toBe(403);
  expect((await decide(desk.admins[0], id)).status).toBe(403);
  const answers = await Promise.all([decide(signer, id), decide(desk.api, id)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  // 5.25 × 100 + 10 × 50
  await published(pair, '1025.00');
  const [{ source }] = (await maker.get('/v1/corporate-actions?symbol=SPLIT_A')).items;
  expect(source.actor).toBe(maker.email);
});

test('a correction has the preview of its dry run, and is restated once approved', async () => {
  const pair = pairs.FIXED;
  const file = pair.closes([12, pair.A, 102]);
  expect((await send(maker, file)).status).toBe(409);
  const { body: dryRun } = await send(maker, file, { ...REASON, dryRun: true });
  const id = await opened(send(maker, file, REASON));
  const { preview } = await desk.read(id);
  expect(preview.data.impact).toMatchObject([{ index: 'FIXED', impactBps: '100' }]);
  expect(dryRun).toMatchObject(preview.data);
  expect(await desk.settled('FIXED')).toEqual([]);
  await desk.approve(id);
  await published(pair, '1010.00', 12);
});

test('a change whose effect has changed is shown again, and a withdrawn one frees its day', async () => {
  const pair = pairs.STALE;
  const first = await opened(send(maker, pair.closes([12, pair.A, 102]), REASON));
  await desk.approve(await opened(send(maker, pair.closes([12, pair.A, 104]), REASON)));
  await published(pair, '1020.00', 12);
  expect(await decide(signer, first)).toMatchObject({ status: 409, body: { revision: 2 } });
  expect((await desk.read(first)).preview.data.corrections).toMatchObject([{ old: '104' }]);
  expect((await decide(signer, first, 'approve', { revision: 1 })).status).toBe(409);

  await send(maker, closesOn14th(pair));
  await desk.waitsFor('STALE', 'sign-off');
  const withdrawal = `/v1/sign-offs/${first}/withdrawal`;
  expect((await signer.request('POST', withdrawal, {})).status).toBe(403);
  expect(await maker.post(withdrawal, {})).toMatchObject({ status: 'withdrawn' });
  await published(pair, '1000.00');
  expect((await decide(signer, first)).status).toBe(409);
});

test('one person cannot release a hold, not even by writing the close before it', async () => {
  const pair = pairs.HELD;
  expect((await send(maker, pair.closes([17, pair.A, 190]))).body.held).toBe(1);
  await desk.reject(await opened(send(maker, pair.closes([14, pair.A, 120]))));
  const [{ id }] = (await maker.get('/v1/held-values?status=open')).items;
  await desk.reject(await opened(maker.request('POST', `/v1/held-values/${id}/rejection`, REASON)));
  const release = await opened(maker.request('POST', `/v1/held-values/${id}/release`, REASON));
  expect((await maker.get('/v1/held-values?status=open')).items).toHaveLength(1);
  await desk.approve(release);
  expect((await maker.get('/v1/held-values?status=open')).items).toEqual([]);
});

describe('a blocked day', () => {
  const intervene = (id, what) =>
    opened(maker.request('POST', `/v1/indices/${id}/${what}`, { date: june(14), ...REASON }));

  test('is carried by two', async () => {
    await send(maker, pairs.CARRY.closes([14, 'CARRY_A', 102]));
    await desk.waitsFor('CARRY', 'value');
    const id = await intervene('CARRY', 'carries');
    expect((await maker.get('/v1/carries')).items).toEqual([]);
    await desk.approve(id);
    await published(pairs.CARRY, '1010.00');
  });

  test('goes on when its prices come, and the carry lapses', async () => {
    await desk.waitsFor('LAPSE', 'value', 'value');
    const id = await intervene('LAPSE', 'carries');
    await send(maker, closesOn14th(pairs.LAPSE));
    await published(pairs.LAPSE, '1000.00');
    expect(await desk.read(id)).toMatchObject({ status: 'lapsed' });
  });

  test('has its level released by two, and only the level that both saw', async () => {
    const heldAt = async (close, level) => {
      await send(maker, closesOn14th(pairs.JUMP, close));
      await eventually(async () =>
        expect((await maker.get('/v1/level-holds?status=open')).items).toMatchObject([{ level }]),
      );
    };
    await heldAt(112, '1060.00');
    const id = await intervene('JUMP', 'level-releases');
    await heldAt(120, '1100.00');
    expect((await decide(signer, id)).status).toBe(409);
    expect((await desk.read(id)).preview.changes[0]).toContain('to 1100.00');
    await desk.approve(id);
    await published(pairs.JUMP, '1100.00');
  });
});

test('a launch shows all that one person prepared, from the command line too', async () => {
  const as = (client, ...args) => indexdesk([...args, '--url', desk.url, '--key', client.key]);
  await send(maker, csv('index,date,symbol,weight', 'NEW,2024-06-03,NEW_A,1'));
  await send(maker, csv('date,symbol,close', '2024-06-03,NEW_A,100', '2024-06-04,NEW_A,101'));
  await maker.post('/v1/indices', { ...BASKET, id: 'NEW' });
  await maker.run('NEW', june(4));
  const launch = await as(maker, 'launch', 'NEW');
  expect(launch).toMatchObject({ code: 3, stdout: expect.stringMatching(/nothing has changed/) });
  const [id] = /\d+/.exec(launch.stdout);
  expect(await maker.get('/v1/indices/NEW')).toMatchObject({ status: 'draft' });

  expect((await send(maker, actions('NEW_A,2024-06-20,split,9:1'))).status).toBe(201);
  expect((await decide(signer, id)).status).toBe(409);
  expect((await desk.read(id)).preview).toMatchObject({
    changes: [expect.stringContaining('1010.00'), expect.stringContaining('ratio 9:1')],
    definitions: [{ id: 'NEW' }],
  });
  expect(await as(signer, 'decide', id, 'approve')).toMatchObject({ code: 0 });
  expect(await maker.get('/v1/indices/NEW')).toMatchObject({ status: 'live' });

  const folder = folderWith({ 'a.csv': actions('NEW_A,2024-06-21,split,2:1') });
  expect(await as(maker, 'import', folder)).toMatchObject({ code: 3, stderr: '' });
  const { stdout } = await as(signer, 'sign-offs', '--status', 'open');
  expect(stdout).toContain(`open,Import: a.csv,${maker.email}`);
});

longTest('the record is intact after all of it', async () => {
  const env = { DATABASE_URL: desk.databaseUrl };
  expect(await indexdesk(['verify'], { env })).toMatchObject({ code: 0 });
});
