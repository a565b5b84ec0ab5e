import fs from 'node:fs';
import path from 'node:path';
import { csv } from '../support/basket.js';
import { folderWith } from '../support/cli.js';
import { eventually } from '../support/client.js';
import { closesFile, THU, useSources, WED } from './support.js';

const desk = useSources();

describe('setting up', () => {
  const refusal = async (fields) => {
    const body = { name: 'bad', type: 'folder', path: 'bad', ...fields };
    const { status, body: problem } = await desk.api.request('POST', '/v1/sources', body);
    return [status, problem.errors?.[0].place ?? problem.detail];
  };

  test.each([
    [{ path: '../elsewhere' }, 'path'],
    [{ pattern: '../*' }, 'pattern'],
    [{ everySeconds: 0 }, 'everySeconds'],
    [{ expectedBy: '25:00' }, 'expectedBy'],
    [{ calendar: 'NOWHERE' }, 'calendar'],
    [{ tolerance: '1%' }, 'tolerance'],
    [{ url: 'https://vendor.invalid/a.csv' }, 'url'],
    [{ options: { column: ['colour=Red'] } }, 'options'],
    [{ mapping: 'none' }, 'there is no column mapping none'],
  ])('%j is refused', async (fields, place) => {
    expect(await refusal(fields)).toEqual([422, place]);
  });

  test('a link leads neither a source nor one of its files out of the exchange folder', async () => {
    const outside = folderWith({ 'secret.csv': closesFile(WED, { OUTSIDE: 1 }) });
    fs.symlinkSync(outside, path.join(desk.exchange, 'link'));
    expect(await refusal({ path: 'link' })).toEqual([422, 'path']);
    const source = await desk.add('linked');
    fs.symlinkSync(path.join(outside, 'secret.csv'), path.join(source.folder, 'a.csv'));
    await source.deliver();
    expect(await source.files()).toMatchObject([{ status: 'refused', sha256: null }]);
  });

  test('a test names the files that match, and imports nothing', async () => {
    const source = await desk.add('tested', { pattern: '*.txt' });
    source.put('a.csv', closesFile(WED, { TESTED: 1 }));
    expect(await desk.api.post(`/v1/sources/${source.id}/test`, { pattern: '*.csv' })).toEqual({
      ok: true,
      message: 'Connected. Found 1 matching file: a.csv',
      hostKey: null,
    });
    const absent = await desk.api.post('/v1/sources/test', { type: 'folder', path: 'absent' });
    expect(absent).toMatchObject({ ok: false, message: expect.stringContaining('ENOENT') });
    await source.deliver();
    expect(await source.files()).toEqual([]);
  });
});

test('the worker polls by itself, and not while the source is paused', async () => {
  const source = await desk.add('timed', { everySeconds: 1, settleSeconds: 0 });
  source.put('a.csv', closesFile(WED, { TIMED: 1 }));
  await eventually(async () => expect(await desk.importsOf('timed')).toEqual(['a.csv']));
  await desk.api.call('PATCH', `/v1/sources/${source.id}`, { paused: true });
  expect((await desk.api.request('POST', `/v1/sources/${source.id}/poll`)).status).toBe(409);
});

test('content is imported once, whatever its name or source, and the files stay', async () => {
  const text = closesFile(WED, { ONCE: 10 });
  const source = await desk.add('once');
  await source.deliver({ 'a.csv': text, 'copy.csv': text });
  await source.deliver({ 'a.csv': text });
  expect(await source.statuses()).toEqual(['a.csv imported', 'copy.csv duplicate']);
  await source.deliver({ 'a.csv': closesFile(THU, { ONCE: 11 }) });
  expect(await desk.importsOf('once')).toEqual(['a.csv', 'a.csv']);
  const other = await desk.add('other');
  await other.deliver({ 'b.csv': text });
  expect(await other.statuses()).toEqual(['b.csv duplicate']);
  expect(fs.readdirSync(source.folder)).toEqual(['a.csv', 'copy.csv']);
});

test('a growing file is left alone, and delays a whole one only for a while', async () => {
  const source = await desk.add('growing');
  source.put('whole.csv', closesFile(WED, { WHOLE: 1 }));
  source.put('slow.csv', closesFile(WED, { SLOW0: 1 }));
  const seen = [];
  for (let row = 1; row <= 5; row++) {
    await source.poll(0);
    seen.push((await desk.importsOf('growing')).join());
    fs.appendFileSync(path.join(source.folder, 'slow.csv'), `${WED},SLOW${row},1\n`);
    desk.platform.clock.instant += 6000;
  }
  // The whole file waits for four times the 5 s of settling.
  expect(seen).toEqual(['', '', '', '', 'whole.csv']);
  await source.deliver();
  const [, slow] = await source.files();
  expect(await desk.api.get(`/v1/imports/${slow.import}`)).toMatchObject({ added: 6 });
});

test('actions go in before the prices that they explain, whatever their names', async () => {
  await desk.launch('ORDER');
  await desk.close(THU);
  const source = await desk.add('order');
  await source.deliver({
    'a-prices.csv': closesFile(THU, { ORDER_A: 51, ORDER_B: 39 }),
    'z-actions.csv': csv(
      'symbol,exDate,type,amount,ratio',
      `ORDER_A,${THU},split,,2:1`,
      `ORDER_B,${THU},cash-dividend,1,`,
    ),
    'none.csv': csv('symbol,exDate,type,amount,ratio'),
  });
  expect(await desk.importsOf('order')).toEqual(['z-actions.csv', 'a-prices.csv']);
  expect(await source.statuses()).toContain('none.csv empty');
  // 10 × 51 + 12.5 × 39 = 997.5, over the divisor (1000 − 12.5 × 1) / 1000.
  expect(await desk.level('ORDER', THU)).toBe('1010.13');
});

test('a refused file raises an alert, holds up no other, and is replaced or tried again', async () => {
  const source = await desk.add('mixed');
  await source.deliver({
    'a.csv': closesFile(WED, { MIXED_A: 'ten' }),
    'b.csv': closesFile(WED, { MIXED_B: 10 }),
    'c.csv': csv('Jour,Titre,Dernier', `${WED},MIXED_C,10`),
    'd.csv': '',
  });
  expect(await desk.importsOf('mixed')).toEqual(['b.csv']);
  expect((await desk.alerts('refused-file')).map((text) => text.split(':')[0]).sort()).toEqual(
    ['a', 'c', 'd'].map((name) => `${name}.csv from mixed was refused`),
  );
  const [, , unknown, blank] = await source.files();
  const column = ['date=Jour', 'symbol=Titre', 'close=Dernier'];
  const header = ['Jour', 'Titre', 'Dernier'];
  await desk.api.call('PUT', '/v1/column-mappings/french', { header, column });
  await desk.api.call('PATCH', `/v1/sources/${source.id}`, { mapping: 'french' });
  await desk.api.call('DELETE', '/v1/column-mappings/french');
  await desk.api.post(`/v1/source-files/${unknown.id}/retry`);
  await desk.api.post(`/v1/source-files/${blank.id}/dismissal`, { reason: 'Sent in error' });
  await source.deliver({ 'a.csv': closesFile(WED, { MIXED_A: 10 }) });
  expect(await source.statuses()).toEqual([
    'a.csv superseded',
    'b.csv imported',
    'c.csv imported',
    'd.csv dismissed',
    'a.csv imported',
  ]);
  expect(await desk.alerts('refused-file')).toEqual([]);
});

test('a correction of a published level waits for an operator and a reason', async () => {
  await desk.launch('FIXED', { corrections: { thresholdBps: '0' } });
  await desk.close(THU);
  const source = await desk.add('fixes');
  await source.deliver({ 'a.csv': closesFile(THU, { FIXED_A: 102, FIXED_B: 40 }) });
  expect(await desk.level('FIXED', THU)).toBe('1010.00');
  const correction = closesFile(THU, { FIXED_A: 104 });
  await source.deliver({ 'b.csv': correction, 'c.csv': correction });
  expect(await source.statuses()).toEqual(['a.csv imported', 'b.csv waiting', 'c.csv duplicate']);
  expect(await desk.alerts('waiting-file')).toEqual([
    `b.csv from fixes waits for an operator: this changes what published levels used, in FIXED (${THU}).`,
  ]);
  const route = `/v1/source-files/${(await source.files())[1].id}`;
  expect(await desk.api.get(`${route}/file`)).toBe(correction);
  expect(await desk.api.post(`${route}/import`, { dryRun: true })).toMatchObject({ corrected: 1 });
  expect((await desk.api.request('POST', `${route}/import`, {})).status).toBe(409);
  expect(await desk.level('FIXED', THU)).toBe('1010.00');

  await desk.api.post(`${route}/import`, { reason: 'The vendor corrected its close' });
  // 5 × 104 + 12.5 × 40
  await eventually(async () => expect(await desk.level('FIXED', THU)).toBe('1020.00'));
  expect(await desk.alerts('waiting-file')).toEqual([]);
  expect((await desk.api.request('POST', `${route}/import`, { reason: 'Again' })).status).toBe(409);
});

test.each([
  ['px-{YYYYMMDD}.csv', 'px-20240606.csv'],
  ['px-*.csv', 'px-*.csv'],
])(
  'a file %s that has not come by its time raises an alert, until it comes',
  async (pattern, name) => {
    const symbol = `LATE${pattern.length}`;
    const source = await desk.add(symbol, { pattern, expectedBy: '18:00', calendar: 'XNYS' });
    await source.deliver({ 'px-20240605.csv': closesFile(WED, { [symbol]: 1 }) });
    desk.platform.clock.set(`${THU}T21:59:00Z`);
    await source.poll();
    expect(await desk.alerts('late-file')).toEqual([]);
    desk.platform.clock.set(`${THU}T22:00:00Z`);
    await desk.platform.sweep();
    await eventually(async () =>
      expect(await desk.alerts('late-file')).toEqual([
        `${name} from ${symbol} has not come. It was due by 18:00 (America/New_York) on ${THU}.`,
      ]),
    );
    await source.deliver({ 'px-20240606.csv': closesFile(THU, { [symbol]: 1 }) });
    expect(await desk.alerts('late-file')).toEqual([]);
  },
);
