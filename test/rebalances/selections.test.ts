import { strFromU8, unzipSync } from 'fflate';
import { Verifier } from '#proof';
import { DAYS, june, REASON, startDesk } from '../restatement/support.js';
import { BASKET, csv, weightsFile } from '../support/basket.js';

const TOP = {
  id: 'TOP',
  name: 'The two best simulated scores',
  engine: 'divisor',
  base: { date: june(3), value: '100' },
  corrections: { thresholdBps: '0', windowDays: '30' },
  parameters: {
    determination: { every: 'month', day: 'first wednesday' },
    rebalance: { every: 'month', day: 'first friday' },
    universe: {
      minHistoryDays: '0',
      where: { sector: { not: ['Energy'] } },
      selection: { rankBy: 'attribute:score', count: '2', buffer: { enter: '1', stay: '3' } },
    },
    weighting: { scheme: 'attribute', by: 'score' },
  },
};

const attributes = (...rows) => csv('date,symbol,attribute,value', ...rows);

// Every close is 10, but CCC's is 12 from the 10th, after the rebalance.
const closeOf = (symbol, day) => (symbol === 'CCC' && day >= 10 ? 12 : 10);
const SYMBOLS = ['AAA', 'BBB', 'CCC', 'DDD', 'OIL'];

let desk, api;
beforeAll(async () => {
  desk = await startDesk();
  api = desk.api;
  const closes = DAYS.flatMap((day) =>
    SYMBOLS.map((each) => [june(day), each, closeOf(each, day)]),
  );
  await api.import('prices.csv', csv('date,symbol,close', ...closes));
  const sectors = SYMBOLS.map((each) => [each, each === 'OIL' ? 'Energy' : 'Utilities']);
  await api.import('instruments.csv', csv('symbol,sector', ...sectors));
  await api.import(
    'scores.csv',
    attributes(
      '2023-01-02,AAA,score,1',
      ...[40, 30, 20, 10, 99].map((score, at) => `2024-05-01,${SYMBOLS[at]},score,${score}`),
      `${june(4)},CCC,score,60`,
      `${june(4)},DDD,score,35`,
    ),
  );
  await api.goLive(TOP, june(4));
  expect(await api.run('TOP', june(13))).toMatchObject({ status: 'succeeded' });
});
afterAll(() => desk.stop());

const rowsOf = ({ candidates }) =>
  candidates.map(({ rank, symbol, outcome, reason, weight }) => [
    rank,
    symbol,
    outcome,
    reason,
    weight,
  ]);

const REVIEW_OF_JUNE = [
  [1, 'CCC', 'added', 'rank', '0.6'], // 60 / (60 + 40)
  [2, 'AAA', 'kept', 'buffer', '0.4'],
  [3, 'DDD', 'out', 'outranked', null],
  [4, 'BBB', 'dropped', 'outranked', null],
  [null, 'OIL', 'out', 'screen', null],
];

test('each review has its selection list, as JSON and as CSV', async () => {
  const first = await api.get('/v1/indices/TOP/selections?limit=1');
  const second = await api.get(`/v1/indices/TOP/selections?after=${first.next}`);
  expect([...first.items, ...second.items]).toEqual([
    { determination: june(5), effective: june(7) },
    { determination: june(3), effective: june(3) },
  ]);
  const list = await api.get(`/v1/indices/TOP/selections/${june(5)}`);
  expect(list).toMatchObject({ effective: june(7), isPreview: false, rankBy: 'attribute:score' });
  expect(rowsOf(list)).toEqual(REVIEW_OF_JUNE);
  const file = await api.request('GET', `/v1/indices/TOP/selections/${june(5)}/candidates.csv`);
  expect(file.text.split('\n').slice(0, 2)).toEqual([
    'determination,index,symbol,rank,value,outcome,weight,reason,explanation',
    '2024-06-05,TOP,CCC,1,60,added,0.6,rank,It ranks in the top 1.',
  ]);
  expect((await api.request('GET', `/v1/indices/TOP/selections/${june(6)}`)).status).toBe(404);
});

test('the next review is previewed with the latest data, against the latest members', async () => {
  await api.import(
    'scores.csv',
    attributes(`${june(12)},BBB,score,90`, `${june(20)},DDD,score,95`),
  );
  const preview = await api.get('/v1/indices/TOP/selection-preview');
  expect(preview).toMatchObject({ isPreview: true, asOf: june(13), determination: '2024-07-03' });
  expect(rowsOf(preview).slice(0, 3)).toEqual([
    [1, 'BBB', 'added', 'rank', '0.6'], // 90 / (90 + 60)
    [2, 'CCC', 'kept', 'buffer', '0.4'],
    [3, 'AAA', 'dropped', 'outranked', null],
  ]);
  expect(await desk.settled('TOP')).toEqual([]);
});

test('an index whose files give its members has no selection', async () => {
  await api.import('weights.csv', weightsFile('PAIR'));
  await api.goLive(BASKET, june(13));
  expect((await api.get('/v1/indices/PAIR/selections')).items).toEqual([]);
  expect((await api.request('GET', '/v1/indices/PAIR/selection-preview')).status).toBe(409);
});

test('a corrected attribute needs a reason, restates the index, and leaves the old list', async () => {
  const correction = attributes(`${june(4)},CCC,score,160`);
  expect((await api.levels('TOP'))[june(13)]).toBe('112.00'); // 100 × (0.6 × 1.2 + 0.4)
  await expect(api.import('scores.csv', correction)).rejects.toThrow(/reason/);
  await api.import('scores.csv', correction, REASON);
  expect(await desk.latest('TOP')).toMatchObject({ status: 'published' });
  expect((await api.levels('TOP'))[june(13)]).toBe('116.00'); // 160 / 200 = 0.8, and 0.8 × 1.2 + 0.2
  const path = `/v1/indices/TOP/selections/${june(5)}`;
  expect((await api.get(path)).candidates[0]).toMatchObject({ value: '160', weight: '0.8' });
  expect(rowsOf(await api.get(`${path}?version=1`))).toEqual(REVIEW_OF_JUNE);
  const { inputs } = await api.get(`/v1/indices/TOP/levels/${june(5)}/differences`);
  expect(inputs.items).toMatchObject([
    { kind: 'attribute', name: 'score of CCC', before: { value: '60' }, after: { value: '160' } },
  ]);
});

test('a review is explained, packed as evidence and verified with the attributes that it read', async () => {
  const day = `/v1/indices/TOP/levels/${june(5)}`;
  const { inputs } = await api.get(`${day}/explain`);
  const score = inputs.attributes.find(({ symbol }) => symbol === 'CCC');
  expect(score).toMatchObject({ date: june(4), attribute: 'score', value: '160' });
  expect(inputs.batches.find(({ id }) => id === score.batch)).toMatchObject(REASON);
  const pack = unzipSync((await api.request('GET', `${day}/evidence.zip?version=1`)).bytes);
  const [, packed] = Object.entries(pack).find(([name]) => name.endsWith('data/attributes.csv'));
  expect(strFromU8(packed)).toContain('2024-06-04,CCC,score,60');
  expect(strFromU8(packed)).not.toContain('2023-01-02');
  expect(await desk.app.get(Verifier).verify()).toMatchObject({ intact: true });
});

test('an attribute is entered, corrected and withdrawn singly, and keeps its versions', async () => {
  const path = `/v1/attributes/AAA/rating/${june(3)}`;
  expect(await api.call('PUT', path, { value: '7.50' })).toMatchObject({ added: 1 });
  expect(await api.call('PUT', path, { value: '7.5' })).toMatchObject({ unchanged: 1 });
  expect((await api.call('PUT', path, { value: 'AA' })).corrections).toEqual([
    { fact: 'rating of AAA from 2024-06-03', old: 'value 7.5', new: 'value AA' },
  ]);
  expect((await api.request('PUT', path, { value: 'n/a' })).status).toBe(422);
  const first = await api.get('/v1/attributes/AAA?limit=1');
  const rest = await api.get(`/v1/attributes/AAA?after=${first.next}`);
  expect([...first.items, ...rest.items].map(({ value }) => value)).toEqual(['AA', '40', '1']);
  await api.post(`${path}/withdrawal`, REASON);
  expect((await api.get('/v1/attributes/AAA?attribute=rating')).items).toEqual([]);
  const { items } = await api.get(`${path}/versions`);
  expect(items.map(({ value, isWithdrawn }) => [value, isWithdrawn])).toEqual([
    ['7.5', false],
    ['AA', false],
    ['AA', true],
  ]);
  expect((await api.request('POST', `${path}/withdrawal`, REASON)).status).toBe(404);
});

test('an attribute under a look-alike of a known symbol gets a warning', async () => {
  const { warnings } = await api.import('scores.csv', attributes(`${june(20)},aaa,score,5`));
  expect(warnings).toEqual([
    '"aaa" looks like "AAA", which has data, but is taken as another symbol',
  ]);
});

test('a renamed instrument keeps its attributes, though its old symbol has later ones', async () => {
  const actions = csv('exDate,symbol,type,otherSymbol', '2024-02-01,WAS,symbol-change,NOW');
  await api.import('actions.csv', actions);
  await api.import('prices.csv', csv('date,symbol,close', `${june(3)},NOW,10`));
  await api.import(
    'tags.csv',
    attributes('2024-01-02,WAS,theme,water', '2024-03-01,WAS,theme,coal'),
  );
  const universe = { minHistoryDays: '0', where: { theme: 'water' } };
  await api.post('/v1/indices', {
    ...TOP,
    id: 'WATER',
    parameters: { universe, weighting: { scheme: 'equal' } },
  });
  expect(await api.run('WATER', june(3))).toMatchObject({ status: 'succeeded' });
  const { candidates } = await api.get(`/v1/indices/WATER/selections/${june(3)}`);
  expect(candidates[0]).toMatchObject({ symbol: 'NOW', weight: '1' });
});
