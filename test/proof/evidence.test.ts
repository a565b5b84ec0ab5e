import fs from 'node:fs';
import path from 'node:path';
import { sha256 } from '#platform';
import { instantToText } from '#values';
import { chain, definition, newYork } from '../engines/defined-volatility/support.js';
import { DAYS, june, livePair, REASON, startDesk } from '../restatement/support.js';
import { csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { committeeOf, versionOf } from './support.js';

// A pair's level is 5 × A + 10 × B, with A flat at 100 and B at 50.
let desk, api, operator, pair;
beforeAll(async () => {
  desk = await startDesk();
  api = desk.api;
  operator = await desk.user('operator');
  await api.import('rates.csv', ZERO_RATE);
  await api.import('instruments.csv', ZERO_INSTRUMENT);
  pair = await livePair(desk, 'PAIR', { corrections: { thresholdBps: '0' } });
  await api.goLive({ ...follower('FOLLOW', 'PAIR'), corrections: { thresholdBps: '0' } }, june(5));
  await api.run('FOLLOW', june(13));
  await operator.import('fix.csv', pair.closes([11, pair.A, 102]), REASON);
  await versionOf(api, 'FOLLOW', june(11), 2);
});
afterAll(() => desk.stop());

const levelPath = (id, day) => `/v1/indices/${id}/levels/${june(day)}`;
const command = (args, cwd) =>
  indexdesk(args, { cwd, env: { INDEXDESK_URL: desk.url, INDEXDESK_KEY: api.key } });

/** Saves a pack with the real command, and runs the line that its README gives. */
async function reproduce(id, day, ...options) {
  const folder = path.join(folderWith(), 'pack');
  expect(await command(['evidence', id, june(day), folder, ...options])).toMatchObject({
    code: 0,
    stderr: '',
  });
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const line = /^ {4}indexdesk (.+)$/m.exec(read('README.md'))[1];
  const { code, stdout, stderr } = await indexdesk(line.split(' '), { cwd: folder });
  expect({ code, stderr }).toMatchObject({ code: 0 });
  return { folder, read, last: stdout.trim().split('\n').at(-1) };
}

describe('the differences between two versions', () => {
  test('name the changed input, with the import and user behind each side', async () => {
    const found = await api.get(`${levelPath('PAIR', 11)}/differences`);
    // 5 × (102 − 100) = 10, which is 100 bps of 1000.
    expect(found).toMatchObject({
      before: { version: 1, level: '1000.00' },
      after: { version: 2, level: '1010.00' },
      change: '10',
      changeBps: '100',
    });
    const fix = { name: 'fix.csv', actor: operator.email, ...REASON };
    expect(found.inputs.items).toMatchObject([
      {
        name: 'close of PAIR_A on 2024-06-11',
        before: { value: '100', source: { name: 'data.csv' } },
        after: { value: '102', source: fix },
        changedBy: fix,
      },
    ]);
    expect(found.terms.items).toContainEqual({ name: 'basketGrowth', before: '1', after: '1.01' });
    expect(found.holdings.items).toContainEqual({
      name: 'holdings[PAIR_A].price',
      before: '100',
      after: '102',
    });
    expect([found.startingState.total, found.definition.total]).toEqual([0, 0]);
  });

  test('of the next day lie in the state that it took over', async () => {
    const found = await api.get(`${levelPath('PAIR', 12)}/differences`);
    expect(found.inputs.total).toBe(0);
    expect(found.startingState.items).toContainEqual({
      name: 'components[PAIR_A].price',
      before: '100',
      after: '102',
    });
    expect([found.before.continuesFrom, found.after.continuesFrom]).toEqual([
      { date: june(11), version: 1, level: '1000.00' },
      { date: june(11), version: 2, level: '1010.00' },
    ]);
  });

  test('of a dependent index name the versions that it read', async () => {
    const { inputs } = await api.get(`${levelPath('FOLLOW', 11)}/differences`);
    expect(inputs.items).toMatchObject([
      {
        name: 'level of PAIR on 2024-06-11',
        before: { value: '1000', version: 1 },
        after: { value: '1010', version: 2 },
      },
    ]);
  });

  test('name whoever withdrew a value', async () => {
    await operator.post(`/v1/series/${pair.A}/close/${june(12)}/withdrawal`, REASON);
    await versionOf(api, 'PAIR', june(12), 3);
    const { inputs } = await api.get(`${levelPath('PAIR', 12)}/differences`);
    expect(inputs.items).toMatchObject([
      {
        after: { value: '102', carriedFrom: june(11), source: { kind: 'import' } },
        changedBy: { kind: 'withdrawal', actor: operator.email },
      },
    ]);
  });

  test('need two versions that exist', async () => {
    const statusOf = async (day, query) =>
      (await api.request('GET', `${levelPath('PAIR', day)}/differences${query}`)).status;
    expect([await statusOf(4, ''), await statusOf(11, '?from=7')]).toEqual([409, 404]);
  });
});

describe('an evidence pack', () => {
  test('of a basket reproduces each version, and lists its files with their hashes', async () => {
    expect((await reproduce('PAIR', 11, '--version', '1')).last).toBe('2024-06-11,PAIR,1000.00');
    const { last, read, folder } = await reproduce('PAIR', 11);
    expect(last).toBe('2024-06-11,PAIR,1010.00');
    const { files } = JSON.parse(read('manifest.json'));
    const saved = fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => !['data', 'manifest.json'].includes(name));
    expect(Object.fromEntries(files.map((file) => [file.name, file.sha256]))).toEqual(
      Object.fromEntries(saved.map((name) => [name, sha256(read(name))])),
    );
    const again = await command(['evidence', 'PAIR', june(11), folder]);
    expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining('is not empty') });
  });

  test('of an index on an index holds the published levels of the other', async () => {
    const { last, read } = await reproduce('FOLLOW', 11);
    expect(last).toBe('2024-06-11,FOLLOW,101.00');
    expect(read('data/observations.csv')).toContain('2024-06-11,index:PAIR,1010,');
  });

  test('of a divisor index goes through a split, with symbols that look like formulas', async () => {
    const closes = DAYS.flatMap((day) => [
      `${june(day)},=A,${day < 10 ? 100 : 51}`,
      `${june(day)},@B,50`,
    ]);
    await api.import('closes.csv', csv('date,symbol,close', ...closes));
    await api.import('actions.csv', csv('exDate,symbol,type,ratio', `${june(10)},=A,split,2:1`));
    await api.import(
      'members.csv',
      csv('index,date,symbol', `DOW,${june(3)},=A`, `DOW,${june(3)},@B`),
    );
    const parameters = { weighting: { scheme: 'price' } };
    await api.goLive(
      {
        id: 'DOW',
        name: 'Two shares',
        engine: 'divisor',
        base: { date: june(3), value: '100' },
        parameters,
      },
      june(5),
    );
    await api.run('DOW', june(13));
    // The split takes the divisor from 150 / 100 to (50 + 50) / 100, and the closes sum to 101.
    const { last, read } = await reproduce('DOW', 10);
    expect(last).toBe('2024-06-10,DOW,101.00');
    expect(read('data/actions.json')).toContain('"=A"');
  });

  test('reproduces a level that stands on an error which was not restated', async () => {
    const lax = await livePair(desk, 'LAX', { corrections: { thresholdBps: '500' } });
    await lax.correct(3, 98);
    expect(await desk.latest('LAX')).toMatchObject({ status: 'below-threshold' });
    await lax.nextDay(110);
    // The published 5 A give 550 + 500. Bought at 98, they would have been 5.102 and given 1061.22.
    const { last, folder } = await reproduce('LAX', 14);
    expect(last).toBe('2024-06-14,LAX,1050.00');

    fs.writeFileSync(
      path.join(folder, 'checkpoint.json'),
      JSON.stringify({ index: 'LAX', date: june(13), state: { level: '1000' } }),
    );
    const damaged = await indexdesk(
      'calc definition.json --data data --checkpoint checkpoint.json'.split(' '),
      { cwd: folder },
    );
    expect(damaged).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('holds no state of the weighted-return engine (components'),
    });
  });
});

test("a committee's price is explained by its decision, not by the close that it replaced", async () => {
  const { A } = await livePair(desk, 'SET');
  await (
    await committeeOf(desk)
  ).decide('expert-price', 'SET', { date: june(12), symbol: A, price: '104' });
  await versionOf(api, 'SET', june(12), 2);
  const { inputs } = await api.get(`${levelPath('SET', 12)}/explain`);
  const [read] = inputs.series.find(({ symbol }) => symbol === A).values;
  expect(read).toMatchObject({ value: '104', isExpertPrice: true });
  expect(inputs.batches.find(({ id }) => id === read.batch)).toMatchObject({ kind: 'decision' });
  expect(inputs.rulings).toMatchObject([{ type: 'expert-price', batch: read.batch }]);
  expect((await reproduce('SET', 12)).last).toBe('2024-06-12,SET,1020.00');
});

test('ticks and option quotes are explained by their imports, and packed with the solution', async () => {
  const quotes = chain(june(7), june(14)).map((quote) =>
    Object.values({ ...quote, time: instantToText(quote.time) }).join(),
  );
  const ticks = ['15:19', '15:25'].map(
    (time) => `${instantToText(newYork(june(7), time))},FUT,4000`,
  );
  const quoted = await api.import(
    'quotes.csv',
    csv('root,time,expiry,strike,right,bid,ask', ...quotes),
  );
  const ticked = await operator.import('ticks.csv', csv('time,symbol,price', ...ticks));
  await api.import(
    'closes.csv',
    csv('date,symbol,close', `${june(7)},FUT,4040`, `${june(6)},UST1M,0`),
  );
  await api.post(
    '/v1/indices',
    definition(june(7), { rebalancePrice: 'twap', impliedVolatility: { options: 'OPT' } }),
  );
  expect(await api.run('DV', june(7))).toMatchObject({ status: 'succeeded' });

  const { inputs, level } = await api.get(`${levelPath('DV', 7)}/explain`);
  expect(inputs.intraday).toMatchObject([
    { kind: 'ticks', symbol: 'FUT', count: 2, from: '2024-06-07T19:19:00.000Z', batch: ticked.id },
    { kind: 'optionQuotes', symbol: 'OPT', count: 6, batch: quoted.id },
  ]);
  expect(inputs.batches).toContainEqual(
    expect.objectContaining({ name: 'ticks.csv', actor: operator.email }),
  );
  const { last, read } = await reproduce('DV', 7);
  expect(last).toBe(`2024-06-07,DV,${level}`);
  expect(JSON.parse(read('solutions.json'))).toMatchObject([{ date: june(7) }]);
});

describe("reconciliation with an agent's file", () => {
  const theirs = csv(
    'Date;Level',
    '04.06.2024;1000,00',
    '06.06.2024;1000,10',
    '08.06.2024;999,00',
    '28.06.2024;1,00',
  );

  test('gives the breaks in basis points, and the days that one side lacks', async () => {
    const found = await api.post('/v1/reconciliations?index=PAIR&toleranceBps=1', theirs);
    // −0.10 / 1000.10 is −0.9999 bps.
    expect(found).toMatchObject({
      agrees: true,
      compared: 2,
      outside: 1,
      breaks: [
        {
          date: june(6),
          ours: '1000.00',
          theirs: '1000.1',
          differenceBps: '-0.9999',
          isOverTolerance: false,
        },
      ],
    });
    expect(found.missing.slice(0, 3)).toMatchObject([
      { date: june(5), missingFrom: 'theirs' },
      { date: june(7), missingFrom: 'theirs' },
      { date: june(8), missingFrom: 'ours' },
    ]);
  });

  test('refuses a file that names no index', async () => {
    const { status, body } = await api.request('POST', '/v1/reconciliations', theirs);
    expect([status, body.detail]).toEqual([422, expect.stringContaining('names no index')]);
  });

  test('by command covers several indices, and exits with 2 on a break', async () => {
    const rows = [`${june(11)},PAIR,1000`, `${june(11)},FOLLOW,101`, `${june(11)},OTHER,5`];
    const folder = folderWith({ 'agent.csv': csv('date,index,level', ...rows) });
    expect(await command(['reconcile', 'agent.csv'], folder)).toMatchObject({
      code: 2,
      stdout: csv(
        'date,index,ours,theirs,differenceBps,status',
        '2024-06-11,PAIR,1010.00,1000,100.0000,break',
      ),
      stderr: expect.stringContaining('Compared 2 levels: 1 break'),
    });
  });
});
