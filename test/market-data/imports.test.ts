import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { BatchHooks } from '#market-data';
import { ConflictError, sha256 } from '#platform';
import { addDays } from '#values';
import { ADMIN_KEY, startPlatform } from '../support/platform.js';
import { actions, closes, closesOf, csv, tryImport } from './support.js';

let platform, api, check;
beforeAll(async () => {
  platform = await startPlatform({ worker: false });
  api = platform.api;
  // A test's own check runs after the platform's.
  const hook = platform.app.get(BatchHooks).check;
  const run = hook.run.bind(hook);
  hook.run = async (tx, written) => [...(await run(tx, written)), await check?.(written)];
});
afterEach(() => (check = undefined));
afterAll(() => platform.stop());

const FACT_TABLES = [
  'series',
  'observations',
  'corporate_actions',
  'instruments',
  'rebalance_files',
  'ticks',
  'option_quotes',
  'calendar_days',
  'rulings',
];
const ALL_TABLES = [
  ...FACT_TABLES,
  'batches',
  'batch_changes',
  'imports',
  'uploads',
  'upload_chunks',
];

async function rowCounts(tables = ALL_TABLES) {
  const counts = tables.map((table) => `(SELECT count(*) FROM ${table}) AS ${table}`);
  return (await platform.sql(`SELECT ${counts.join()}`))[0];
}

/** 45,000 rows, which are written in several chunks. */
const manyRows = (prefix) =>
  Array.from(
    { length: 45_000 },
    (_, at) => `${addDays('2000-01-01', Math.floor(at / 50))},${prefix}${at % 50},1`,
  );

test.each([
  ['observations', 'date,symbol,close,volume\n2024-03-01,A,10.50,7', ['10.50', '10.5', '10.6'], 2],
  ['actions', 'exDate,symbol,type,ratio\n2024-03-04,A,split,3:2', ['3:2', '1.5', '2:1'], 1],
  ['instruments', 'symbol,name,maxMove\nA,"Al\\N\tpha",0.30', ['0.30', '30%', '0.4'], 1],
  [
    'rebalance',
    'index,date,symbol\nX,2024-03-01,A\nX,2024-03-01,B',
    ['B', 'B', 'B\nX,2024-03-01,C'],
    2,
  ],
  ['ticks', 'time,symbol,price\n2024-03-04T15:00:00Z,A,10.50', ['10.50', '10.5', '10.6'], 1],
  [
    'option-quotes',
    'time,root,expiry,strike,right,bid,ask\n2024-03-04T15:00:00Z,R,2024-03-08,10,call,1,2.50',
    ['2.50', '2.5', '2.6'],
    1,
  ],
  [
    'calendar-days',
    'calendar,date,kind\nXNYS,2024-03-06,closure',
    ['closure', 'Closure', 'holiday'],
    1,
  ],
])(
  '%s are added once, compared by value and corrected',
  async (kind, file, [given, same, other], count) => {
    const first = await api.import('file.csv', file);
    expect(first).toMatchObject({ added: count, unchanged: 0, corrected: 0, read: { kind } });
    const stored = await rowCounts(FACT_TABLES);
    const again = await api.import('file.csv', file.replace(given, same));
    expect(again).toMatchObject({ added: 0, unchanged: count, corrected: 0 });
    expect(await rowCounts(FACT_TABLES)).toEqual(stored);
    const changed = await api.import('file.csv', file.replace(given, other));
    expect(changed).toMatchObject({ added: 0, corrected: 1 });
  },
);

test('a correction shows the old and the new value, and the old one can still be read', async () => {
  await api.import('first.csv', closes('2024-03-01,OLD,10', '2024-03-05,OLD,11'));
  const asOf = new Date(platform.clock.now()).toISOString();
  const file = closes('2024-03-01,OLD,10.1', '2024-03-04,OLD,10.5', '2024-03-05,OLD,11');
  expect(await api.import('second.csv', file, { reason: 'Vendor resent' })).toMatchObject({
    added: 1,
    unchanged: 1,
    corrected: 1,
    corrections: [{ fact: 'close of OLD on 2024-03-01', old: '10', new: '10.1' }],
  });
  expect(await closesOf(platform, 'OLD', { asOf })).toEqual({
    '2024-03-01': '10',
    '2024-03-05': '11',
  });
  const { items } = await api.get('/v1/series/OLD/close/2024-03-01/versions');
  expect(items).toMatchObject([
    { value: '10', source: { name: 'first.csv', reason: null } },
    {
      value: '10.1',
      source: { name: 'second.csv', reason: 'Vendor resent', sha256: sha256(file) },
    },
  ]);
});

test('the bytes are kept once, with their hash and the uploader', async () => {
  const operator = await platform.user('operator');
  const bytes = gzipSync(closes(...manyRows('KEPT')), { level: 0 });
  const { id, added } = await operator.import('préis "1".csv.gz', bytes);
  const kept = await rowCounts(['upload_chunks', 'observations']);
  expect(added).toBe(45_000);
  expect(await operator.import('again.gz', bytes)).toMatchObject({ added: 0, unchanged: 45_000 });
  expect(await rowCounts(['upload_chunks', 'observations'])).toEqual(kept);
  expect((await api.request('GET', `/v1/imports/${id}/file`)).bytes.equals(bytes)).toBe(true);
  const { items } = await api.get(`/v1/imports?limit=1&after=${id + 1}`);
  expect(items).toMatchObject([{ id, actor: operator.email, sha256: sha256(bytes), added }]);
});

test('a large file is stored whole when its chunks mix new days, new symbols and corrections', async () => {
  await api.import('known.csv', closes('2003-06-01,MIX7,3'));
  const rows = Array.from({ length: 110_000 }, (_, at) => {
    const symbol = at === 45_000 ? 'MIXLATE' : `MIX${at % 50}`;
    return `${addDays('2000-01-01', Math.floor(at / 50))},${symbol},${at + 1}`;
  });
  expect(await api.import('mixed.csv', `date,symbol,close\n${rows.join('\n')}`)).toMatchObject({
    added: 109_999,
    // 2003-06-01 is day 1,247, and 1,247 × 50 + 7 + 1 = 62,358.
    corrections: [{ fact: 'close of MIX7 on 2003-06-01', old: '3', new: '62358' }],
  });
  const [{ total }] = await platform.sql(
    `SELECT sum(value)::text AS total FROM observations o JOIN series s ON s.id = o.series
     WHERE symbol LIKE 'MIX%'`,
  );
  expect(total).toBe(String(3 + (110_000 * 110_001) / 2));
});

test('a dry run reports the same, runs the checks and stores nothing', async () => {
  const file = actions('2024-03-04,DRY,cash-dividend,1,,');
  const before = await rowCounts();
  const seen = [];
  check = (written) => (seen.push(written), { warnings: ['mind'], impact: [{ index: 'X' }] });
  const rehearsed = await api.import('dry.csv', file, { dryRun: 'true' });
  expect(await rowCounts()).toEqual(before);
  expect(rehearsed).toMatchObject({
    id: null,
    added: 1,
    warnings: [expect.stringContaining('actions for DRY, unknown'), 'mind'],
    impact: [{ index: 'X' }],
  });
  expect(await api.import('dry.csv', file)).toEqual({ ...rehearsed, id: expect.any(Number) });
  await api.import('dry.csv', file);
  expect(seen).toMatchObject([{ isDryRun: true, actions: [{ amount: '1' }] }, { isDryRun: false }]);
});

describe('nothing is stored of', () => {
  let before;
  beforeEach(async () => (before = await rowCounts()));
  const expectNothingStored = async () => expect(await rowCounts()).toEqual(before);

  test.each([
    [
      'a long file with a bad last row',
      closes(...manyRows('BAD'), '2024-01-02,BAD1,1O'),
      /row 45002/,
    ],
    ['two values for one day', closes('2024-01-02,TWO,1', '2024-01-02,TWO,2'), /TWO/],
    ['rulings', csv('index,date,ruling', 'X,2024-01-02,market-disruption'), /committee/],
    ["an index's own levels", closes('2024-01-02,index:X,1'), /index:X/],
    ['a calendar without a zone', csv('calendar,date,kind', 'XHKG,2024-01-01,holiday'), /timeZone/],
    ['an empty file', '', /file\.csv/],
  ])('%s', async (_, file, cause) => {
    const { status, body } = await tryImport(platform, file);
    expect([status, body.detail]).toEqual([422, expect.stringMatching(cause)]);
    await expectNothingStored();
  });

  test('a file that a check refuses', async () => {
    check = () => Promise.reject(new ConflictError('give a reason'));
    expect((await tryImport(platform, closes('2024-01-02,NO,1'))).status).toBe(409);
    await expectNothingStored();
  });

  test('an upload that is cut short at the end of a row', async () => {
    const headers = {
      Authorization: `Bearer ${ADMIN_KEY}`,
      'Content-Length': 1000,
      Expect: '100-continue',
    };
    const upload = request(`${platform.url}/v1/imports?name=cut.csv`, { method: 'POST', headers });
    upload.on('continue', () =>
      upload.write(closes('2024-01-02,CUT,1'), () => upload.socket.end()),
    );
    await new Promise((resolve) => upload.on('error', () => undefined).on('close', resolve));
    await api.import('next.csv', closes('2024-01-02,NEXT,1'), { dryRun: 'true' });
    await expectNothingStored();
  });
});

test('imports at the same time get a batch each, and add a value once', async () => {
  const file = closes('2024-03-01,RACE,10');
  const reports = await Promise.all(Array.from({ length: 30 }, () => api.import('race.csv', file)));
  expect(new Set(reports.map(({ id }) => id)).size).toBe(30);
  expect(reports.filter(({ added }) => added > 0)).toHaveLength(1);
});

test('options settle what a file cannot tell', async () => {
  const file = csv('date,close', '01/02/2024,5');
  expect((await tryImport(platform, file)).body.detail).toMatch(/dateOrder/);
  await api.import('file.csv', file, { dateOrder: 'dmy', symbol: 'BRK/B' });
  expect(await closesOf(platform, 'BRK/B')).toEqual({ '2024-02-01': '5' });
});

test('a new symbol that looks like a stored one is pointed out', async () => {
  await api.import('file.csv', closes('2024-03-01,BF.B,50'));
  const { warnings } = await api.import('file.csv', actions('2024-03-04,bf-b,split,,2,'));
  expect(warnings).toEqual([expect.stringMatching(/"bf-b" looks like "BF.B"/)]);
});

test('the database refuses to change or delete a fact', async () => {
  for (const table of [...ALL_TABLES, 'held_values', 'hold_outcomes']) {
    await expect(platform.sql(`DELETE FROM ${table}`)).rejects.toThrow(/append-only/);
  }
  await expect(platform.sql('UPDATE observations SET value = 1')).rejects.toThrow(/append-only/);
});

describe('by hand', () => {
  const reason = 'Checked against the exchange';
  const put = (path, body) => api.call('PUT', path, body);
  const statusOf = async (...call) => (await api.request(...call)).status;

  test('a value is entered, withdrawn and entered again', async () => {
    const path = '/v1/series/HAND/close/2024-03-04';
    await api.import('file.csv', closes('2024-03-01,HAND,9', '2024-03-05,HAND,11'));
    expect(await put(path, { value: '10.0' })).toMatchObject({ added: 1 });
    expect(await statusOf('POST', `${path}/withdrawal`, {})).toBe(422);
    expect(await api.post(`${path}/withdrawal`, { reason })).toMatchObject({ withdrawn: 1 });
    expect(await statusOf('POST', `${path}/withdrawal`, { reason })).toBe(404);
    expect(await closesOf(platform, 'HAND')).toEqual({ '2024-03-01': '9', '2024-03-05': '11' });
    await put(path, { value: '10' });
    const page = await api.get('/v1/series/HAND/close?order=desc&limit=1&after=2024-03-05');
    expect(page).toMatchObject({ items: [{ value: '10', version: 3 }], next: '2024-03-04' });
  });

  test('an action is entered, amended, moved and cancelled', async () => {
    const path = '/v1/corporate-actions';
    const listed = async () => (await api.get(`${path}?symbol=ACT`)).items;
    const action = { symbol: 'ACT', exDate: '2024-03-04', type: 'cash-dividend', amount: '1' };
    await api.post(path, action);
    expect(await statusOf('POST', path, { ...action, amount: '2' })).toBe(409);
    expect(await statusOf('POST', path, { ...action, type: 'split' })).toBe(422);
    const [{ id }] = await listed();
    expect((await put(`${path}/${id}`, { ...action, amount: '2' })).corrections).toEqual([
      { fact: 'cash-dividend of ACT on 2024-03-04', old: 'amount 1', new: 'amount 2' },
    ]);
    expect(await put(`${path}/${id}`, { ...action, exDate: '2024-03-05' })).toMatchObject({
      added: 1,
      withdrawn: 1,
    });
    expect(await statusOf('PUT', `${path}/${id}`, action)).toBe(409);
    const { items } = await api.get(`${path}/${id}/versions`);
    expect(items.map((each) => [each.amount, each.isWithdrawn])).toEqual([
      ['1', false],
      ['2', false],
      ['2', true],
    ]);
    await api.post(path, { ...action, exDate: '2024-01-02' });
    const { next } = await api.get(`${path}?symbol=ACT&limit=1`);
    await api.post(`${path}/${next}/cancellation`, { reason });
    expect((await api.get(`${path}?symbol=ACT&after=${next}`)).items).toEqual(await listed());
    expect(await listed()).toMatchObject([{ exDate: '2024-01-02' }]);
  });

  test('a file changes only the details that it gives, and an edit sets them all', async () => {
    await api.import('file.csv', csv('symbol,name,isin', 'INST,100% Tools,US0378331005'));
    await api.import('file.csv', csv('symbol,currency', 'INST,GBp'));
    expect((await api.get('/v1/instruments/INST')).details).toEqual({
      name: '100% Tools',
      isin: 'US0378331005',
      currency: 'GBp',
    });
    expect((await api.get('/v1/instruments?search=%25')).items).toMatchObject([{ symbol: 'INST' }]);
    expect(await statusOf('PUT', '/v1/instruments/INST', { isin: 'US0378331006' })).toBe(422);
    const { warnings } = await put('/v1/instruments/INST', { isin: 'US5949181045' });
    expect(warnings).toEqual([expect.stringMatching(/ISIN of INST changes/)]);
    expect((await api.get('/v1/instruments/INST')).details).toEqual({ isin: 'US5949181045' });
    await api.post('/v1/instruments/INST/withdrawal', { reason });
    expect(await statusOf('GET', '/v1/instruments/INST')).toBe(404);
    expect((await api.get('/v1/instruments/INST/versions')).items).toHaveLength(4);
  });

  test('a renamed instrument keeps its details, and its old symbol names another', async () => {
    await api.import('file.csv', csv('symbol,from,name', 'FB,,Meta', 'FB,2024-02-01,A fund'));
    await api.import('file.csv', actions('2022-06-09,FB,symbol-change,,,META'));
    expect(await api.get('/v1/instruments/META')).toMatchObject({
      details: { name: 'Meta' },
      symbols: [
        { symbol: 'FB', from: null, until: '2022-06-09' },
        { symbol: 'META', from: '2022-06-09', until: null },
      ],
    });
    expect((await api.get('/v1/instruments/FB')).details.name).toBe('A fund');
    expect((await api.get('/v1/instruments/FB?date=2020-01-02')).details.name).toBe('Meta');
  });

  test('a closure is added to a calendar and withdrawn', async () => {
    const path = '/v1/calendars/XNYS/days';
    const july = async () =>
      (await api.get(`${path}?year=2025`)).items.filter(({ date }) => date.startsWith('2025-07'));
    const { id } = await put(`${path}/2025-07-08`, { kind: 'closure' });
    expect(await july()).toEqual([
      { date: '2025-07-03', kind: 'early-close', close: '13:00', batch: null },
      { date: '2025-07-04', kind: 'holiday', batch: null },
      { date: '2025-07-08', kind: 'closure', batch: id },
    ]);
    await api.post(`${path}/2025-07-08/withdrawal`, { reason });
    expect(await july()).toHaveLength(2);
    expect((await api.get('/v1/calendars')).items[0]).toMatchObject({
      name: 'XNYS',
      isBuiltIn: true,
    });
  });

  test('a withdrawn rebalance file keeps its versions', async () => {
    await api.import('file.csv', csv('index,date,symbol,weight', 'GONE,2024-03-01,A,1'));
    await api.post('/v1/rebalance-files/GONE/2024-03-01/withdrawal', { reason });
    const { items } = await api.get('/v1/rebalance-files/GONE/2024-03-01/versions');
    expect(items).toMatchObject([
      { members: [{ symbol: 'A', weight: '1' }], isWithdrawn: false },
      { isWithdrawn: true },
    ]);
  });

  test.each([
    [422, 'GET', '/v1/series/A/close?after=soon'],
    [422, 'GET', '/v1/series/A/close?from=0000-01-01'],
    [422, 'GET', '/v1/series/A/close?asOf=0000-01-01T00:00:00Z'],
    [422, 'GET', '/v1/corporate-actions?after=AAAA'],
    [404, 'GET', '/v1/corporate-actions/AAAA/versions'],
    [404, 'GET', '/v1/imports/99999/file'],
    [404, 'POST', '/v1/series/UNKNOWN/close/2024-01-02/withdrawal', { reason }],
    [404, 'POST', '/v1/held-values/99999/release', { reason }],
    [422, 'PUT', '/v1/series/A%09B/close/2024-01-02', { value: '1' }],
    [422, 'PUT', '/v1/series/A/shares/2024-01-02', { value: '-1' }],
    [404, 'PUT', '/v1/calendars/NONE/days/2024-01-02', { kind: 'closure' }],
    [422, 'PUT', '/v1/calendars/XNYS/days/2999-01-02', { kind: 'closure' }],
    [422, 'PUT', '/v1/calendars/XNYS/days/2024-01-02', { kind: 'early-close' }],
  ])('%i answers %s %s', async (status, ...call) => {
    expect(await statusOf(...call.slice(0, 3))).toBe(status);
  });

  test('the committee reads data and cannot change it, and subscribers do neither', async () => {
    const member = await platform.user('committee');
    const subscriber = await platform.user('subscriber');
    expect((await member.request('GET', '/v1/imports')).status).toBe(200);
    expect((await tryImport({ api: member }, closes('2024-01-02,A,1'))).status).toBe(403);
    expect((await subscriber.request('GET', '/v1/series/A/close')).status).toBe(403);
  });
});

test('an unknown layout is refused with its first rows, and is read once its columns are named', async () => {
  const file = csv('Day,Sec,"Mark, final",Board', '2024-03-01,MAP,7,EQ', '2024-03-01,MAP,9,N1');
  const refused = await tryImport(platform, file);
  expect(refused.status).toBe(422);
  expect(refused.body.layout).toMatchObject({
    missing: ['symbol', 'close'],
    unplaced: ['Sec', 'Mark, final', 'Board'],
    rows: [
      ['2024-03-01', 'MAP', '7', 'EQ'],
      ['2024-03-01', 'MAP', '9', 'N1'],
    ],
  });
  const query = 'column=symbol%3DSec&column=close%3DMark,%20final&where=Board%3DEQ';
  expect((await api.request('POST', `/v1/imports?name=a.csv&${query}`, file)).status).toBe(201);
  expect(await closesOf(platform, 'MAP')).toEqual({ '2024-03-01': '7' });
});

test("a vendor's file of splits counts unless the closes are adjusted for them", async () => {
  await tryImport(platform, csv('date,RAW,ADJ', '2024-03-01,100,50', '2024-03-04,51,51'));
  const splits = csv('Date,Stock Splits', '2024-03-04 00:00:00-05:00,2.0');
  const importFor = async (symbol) =>
    (await tryImport(platform, splits, { name: `${symbol}_splits.csv` })).body;
  expect(await importFor('RAW')).toMatchObject({ added: 1, warnings: [] });
  expect(await importFor('ADJ')).toMatchObject({
    added: 0,
    warnings: [expect.stringContaining('split of ADJ on 2024-03-04 was left out')],
  });
  expect(await importFor('UNPRICED')).toMatchObject({
    added: 1,
    warnings: [
      expect.stringContaining('no closes around it yet'),
      expect.stringContaining('actions for UNPRICED, unknown'),
    ],
  });
});
