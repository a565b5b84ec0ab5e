import { strFromU8, unzipSync } from 'fflate';
import { Calculations, Calculator, daysOf, Levels } from '#calculation';
import { Indices } from '#indices';
import { Database, sha256 } from '#platform';
import { FILE_NAMES, Files, Publisher, renderFiles } from '#publication';
import { Decimal, sum } from '#values';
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
import { startPlatform } from '../support/platform.js';
import { membersFile, publishThrough, SHARE_INSTRUMENTS, sharePrices, SHARES } from './support.js';

let platform, api;
const path = (id, date, name) => `/v1/indices/${id}/files/${date}/${name}`;
const items = async (id, date, kind) => (await api.get(path(id, date, `${kind}.json`))).items;
const statusOf = async (client, url) => (await client.request('GET', url)).status;

beforeAll(async () => {
  platform = await startPlatform({ now: '2024-06-04T22:00:00Z' });
  api = platform.api;
  await api.import('instruments.csv', SHARE_INSTRUMENTS);
  await api.import('zero.csv', ZERO_INSTRUMENT);
  await api.import('rates.csv', ZERO_RATE);
  await api.import('members.csv', membersFile('SHARES'));
  await api.import('weights.csv', weightsFile('PAIR'));
  await api.import(
    'actions.csv',
    csv(
      'exDate,symbol,type,amount,ratio',
      '2024-06-06,USA,split,,2:1',
      '2024-06-20,GER,cash-dividend,1,',
      '2024-09-20,GER,cash-dividend,1,',
    ),
  );
  // 100 + 80 × 1.25 = 200 at the base, so the divisor is 2.
  await api.import(
    'shares.csv',
    sharePrices({ '2024-06-03': [100, 80, 1.25], '2024-06-04': [102, null, 1.2] }),
  );
  await api.import('funds.csv', pricesFile(CLOSES));
  await api.goLive([SHARES, BASKET, follower('TRACK', 'PAIR')], '2024-06-04');
  await api.import(
    'shares.csv',
    sharePrices({ '2024-06-05': [104, 80, 1.3], '2024-06-06': [53, 81, 1.31] }),
  );
  await publishThrough(platform, '2024-06-06', 'SHARES', 'PAIR', 'TRACK');
});
afterAll(() => platform.stop());

describe("a day's files", () => {
  test('levels marks back-tested days and carried values, and text is no formula', async () => {
    const header = 'date,index,level,version,name,currency,backTested,carried';
    // (102 + 80 × 1.2) / 2 = 99, with GER carried; then (104 + 80 × 1.3) / 2 = 104.
    expect(await api.get(path('SHARES', '2024-06-04', 'levels.csv'))).toBe(
      csv(header, "2024-06-04,SHARES,99.000000,1,'=Two shares,USD,true,true"),
    );
    expect(await api.get(path('SHARES', '2024-06-05', 'levels.csv'))).toBe(
      csv(header, "2024-06-05,SHARES,104.000000,1,'=Two shares,USD,false,false"),
    );
    for (const kind of ['close', 'open']) {
      expect(await items('SHARES', '2024-06-04', kind)).toMatchObject([
        { symbol: 'GER', price: '80', carried: true, carriedFrom: '2024-06-03' },
        { symbol: 'USA', name: '@Acme, Inc.', carried: false, carriedFrom: null },
      ]);
    }
  });

  test('close lists prices, FX, shares, weights and the divisor', async () => {
    expect(await api.get(path('SHARES', '2024-06-05', 'close.csv'))).toBe(
      csv(
        'date,index,version,symbol,name,isin,currency,price,fx,shares,weight,divisor,tos,iwf,awf,carried,carriedFrom,expertPrice',
        '2024-06-05,SHARES,1,GER,Beispiel AG,,EUR,80,1.3,1,0.5,2,,,,false,,false',
        `2024-06-05,SHARES,1,USA,"'@Acme, Inc.",,USD,104,1,1,0.5,2,,,,false,,false`,
      ),
    );
  });

  test("close alone reproduces a divisor index's level", async () => {
    const levels = Object.entries(await api.levels('SHARES'));
    expect(levels).toHaveLength(4);
    for (const [date, level] of levels) {
      const text = (await api.get(path('SHARES', date, 'close.csv'))).replaceAll(/".*"/g, '');
      const [header, ...rows] = text
        .trim()
        .split('\n')
        .map((line) => line.split(','));
      const cell = (row, column) => new Decimal(row[header.indexOf(column)]);
      const value = sum(
        rows.map((row) => cell(row, 'shares').times(cell(row, 'price')).times(cell(row, 'fx'))),
      );
      expect(value.div(cell(rows[0], 'divisor')).toFixed(6)).toBe(level);
    }
  });

  test("open is after the next day's actions, and events lists those of the coming month", async () => {
    // The split halves 104, so the divisor becomes 2 × (52 + 104) / 208 = 1.5.
    expect(await items('SHARES', '2024-06-05', 'open')).toMatchObject([
      { openDate: '2024-06-06', symbol: 'GER', price: '80', divisor: '1.5' },
      { openDate: '2024-06-06', symbol: 'USA', price: '52', divisor: '1.5' },
    ]);
    expect(await items('SHARES', '2024-06-05', 'events')).toMatchObject([
      { exDate: '2024-06-06', symbol: 'USA', type: 'split', ratio: '2:1' },
      { exDate: '2024-06-20', symbol: 'GER', type: 'cash-dividend', amount: '1' },
    ]);
    expect(await items('SHARES', '2024-06-06', 'events')).toMatchObject([{ symbol: 'GER' }]);
  });

  test('pro-forma has rows only in a pro-forma period', async () => {
    expect(await items('PAIR', '2024-06-03', 'pro-forma')).toMatchObject([
      { symbol: 'AAA', effectiveDate: '2024-06-03', shares: '5', weight: '0.5' },
      { symbol: 'BBB', effectiveDate: '2024-06-03', shares: '10', weight: '0.5' },
    ]);
    expect(await api.get(path('PAIR', '2024-06-05', 'pro-forma.csv'))).toMatch(/^date,[\w,]+\n$/);
  });

  test('a strategy lists its components with units and exposure', async () => {
    // It stands at 101 and PAIR at 1010.
    expect(await items('TRACK', '2024-06-05', 'close')).toMatchObject([
      { symbol: 'index:PAIR', price: '1010', units: '0.1', exposure: '1' },
    ]);
  });

  test('the manifest has the hash of each file, and the feed and audit log that of the manifest', async () => {
    const { bytes, body } = await api.request('GET', '/v1/indices/SHARES/files/2024-06-05');
    expect(body.files.map(({ name }) => name)).toEqual(FILE_NAMES.slice(0, -1));
    for (const file of body.files) {
      const served = await api.request('GET', path('SHARES', '2024-06-05', file.name));
      expect(file).toMatchObject({ sha256: sha256(served.bytes), bytes: served.bytes.length });
      expect(served.headers.get('ETag')).toBe(`"${file.sha256}"`);
    }
    const feed = await api.get('/v1/feed?index=SHARES');
    expect(feed.items[1].data).toMatchObject({ date: '2024-06-05', manifest: sha256(bytes) });
    expect(JSON.stringify(await api.get('/v1/audit?limit=1000'))).toContain(sha256(bytes));
  });

  test('are the same when the facts were loaded for a longer span', async () => {
    const database = platform.app.get(Database);
    const get = (type) => platform.app.get(type);
    const index = await get(Indices).get(database, 'SHARES');
    const level = await get(Levels).get(database, index, '2024-06-05');
    const pins = await get(Calculations).get(database, level.calculationId);
    const prepared = await get(Calculator).prepare(
      database,
      { ...pins, startLevelId: null },
      '2024-06-06',
    );
    const days = [];
    for await (const day of daysOf(prepared)) days.push(day);
    const rendered = renderFiles(index, prepared, days[2], 1);
    expect((await get(Files).hashes(database, [level.id])).get(level.id)).toEqual(
      Object.fromEntries(rendered.map((file) => [file.name, file.sha256])),
    );
    expect(await get(Files).damaged(database, [level.id])).toEqual([]);
  });

  test('a CSV file with rows is not stored, but made from its JSON twin', async () => {
    const unstored = await platform.app.get(Database).query(
      `SELECT f.name FROM files f JOIN levels l ON l.id = f.level_id JOIN indices i USING (history_id)
       WHERE i.id = 'SHARES' AND l.date = '2024-06-05' AND f.content IS NULL`,
    );
    const { files } = await api.get('/v1/indices/SHARES/files/2024-06-05');
    const withRows = files.filter(({ name, rows }) => name.endsWith('.csv') && rows > 0);
    const namesOf = (list) => list.map(({ name }) => name).sort();
    expect(namesOf(unstored)).toEqual(namesOf(withRows));
    expect(namesOf(unstored)).toContain('close.csv');
  });

  test('cannot be changed in the database', async () => {
    await expect(platform.sql(`UPDATE files SET content = ''`)).rejects.toThrow(/append-only/);
    await expect(platform.sql('DELETE FROM files')).rejects.toThrow(/append-only/);
  });
});

describe('downloads', () => {
  test('latest names its day, and a known ETag gives 304', async () => {
    const url = path('SHARES', 'latest', 'close.csv');
    const { headers } = await api.request('GET', url);
    expect(headers.get('Indexdesk-Date')).toBe('2024-06-06');
    const ask = (etag) => api.request('GET', url, undefined, { 'If-None-Match': etag });
    expect(await ask(`"other", W/${headers.get('ETag')}`)).toMatchObject({ status: 304, text: '' });
    expect((await ask('"other"')).status).toBe(200);
  });

  test.each([
    [path('SHARES', '2024-06-08', 'close.csv'), 404],
    [path('SHARES', '2024-06-05', 'close.csv?version=2'), 404],
    [path('NONE', 'latest', 'close.csv'), 404],
    [path('SHARES', '2024-02-30', 'close.csv'), 422],
    [path('SHARES', 'latest', 'close.xml'), 422],
    ['/v1/files/2024-06-08.zip', 404],
  ])('%s answers %i', async (url, status) => {
    expect(await statusOf(api, url)).toBe(status);
  });

  test('a zip holds the files of many indices, and says which have none', async () => {
    const url = '/v1/files/2024-06-06.zip?index=SHARES,PAIR&kind=close&format=csv';
    const { bytes, headers } = await api.request('GET', url);
    const zip = unzipSync(bytes);
    expect(Object.keys(zip)).toEqual([
      'SHARES/2024-06-06/close.csv',
      'SHARES/2024-06-06/manifest.json',
      'contents.json',
    ]);
    expect(strFromU8(zip['SHARES/2024-06-06/close.csv'])).toBe(
      await api.get(path('SHARES', '2024-06-06', 'close.csv')),
    );
    expect(JSON.parse(strFromU8(zip['contents.json'])).missing).toMatchObject([{ index: 'PAIR' }]);
    const again = await api.request('GET', url, undefined, {
      'If-None-Match': headers.get('ETag'),
    });
    expect(again.status).toBe(304);
  });

  test('a subscriber gets only the launched indices of its entitlement', async () => {
    await api.import('weights.csv', weightsFile('DRAFT'));
    await api.post('/v1/indices', { ...BASKET, id: 'DRAFT' });
    await api.run('DRAFT', '2024-06-04');
    const subscriber = await platform.user('subscriber', { entitlements: ['PAIR', 'DRAFT'] });
    const urls = ['PAIR', 'SHARES', 'DRAFT'].map((id) => path(id, 'latest', 'close.csv'));
    const statuses = (client) => Promise.all(urls.map((url) => statusOf(client, url)));
    expect(await statuses(api)).toEqual([200, 200, 200]);
    expect(await statuses(subscriber)).toEqual([200, 404, 404]);
    expect(await statusOf(subscriber, '/v1/files/latest.zip?index=SHARES')).toBe(404);
    const zip = unzipSync((await subscriber.request('GET', '/v1/files/2024-06-04.zip')).bytes);
    expect(Object.keys(zip)).toEqual([
      ...FILE_NAMES.map((name) => `PAIR/2024-06-04/${name}`),
      'contents.json',
    ]);
  });
});

test('a restatement adds a version, and the earlier files stay as they were', async () => {
  const database = platform.app.get(Database);
  const get = (type) => platform.app.get(type);
  const url = path('SHARES', '2024-06-06', 'levels.csv');
  const first = await api.get(url);
  await database.transaction(async (tx) => {
    const index = await get(Indices).lock(tx, 'SHARES');
    const { calculationId } = await get(Levels).latest(tx, index);
    const prepared = await get(Calculator).prepare(
      tx,
      await get(Calculations).get(tx, calculationId),
      '2024-06-06',
    );
    const { value: day } = await daysOf(prepared).next();
    const restated = { index, actor: 'operator@example.com', prepared, notice: {} };
    await get(Publisher).restate(tx, { ...restated, days: [day], lastDay: day });
  });
  expect(await api.get(url)).toBe(first.replace(',1,', ',2,'));
  expect(await api.get(`${url}?version=1`)).toBe(first);
  const manifest = await api.request('GET', path('SHARES', 'latest', 'manifest.json'));
  expect((await api.get('/v1/feed?index=SHARES')).items.at(-1).data.levels).toMatchObject([
    { version: 2, manifest: sha256(manifest.bytes) },
  ]);
});

test("a fault in tomorrow's actions leaves open empty, and today is still published", async () => {
  await api.import(
    'actions.csv',
    csv('exDate,symbol,type,amount', '2024-06-10,USA,special-dividend,52'),
  );
  await api.import('shares.csv', sharePrices({ '2024-06-07': [51, 81, 1.31] }));
  await publishThrough(platform, '2024-06-07', 'SHARES');
  const problem = expect.stringMatching(/is 52, which is not below the previous close of 51/);
  expect(await api.get(path('SHARES', '2024-06-07', 'open.json'))).toMatchObject({
    problem,
    items: [],
  });
  const { files } = await api.get('/v1/indices/SHARES/files/2024-06-07');
  expect(files.find(({ name }) => name === 'open.csv')).toMatchObject({ problem, rows: 0 });
  expect(await items('SHARES', '2024-06-07', 'close')).toHaveLength(2);
});
