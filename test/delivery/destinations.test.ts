import fs from 'node:fs';
import path from 'node:path';
import { checkPattern, RETRY_WAITS_MS, Sender } from '#delivery';
import { FILE_NAMES } from '#publication';
import { csv, pricesFile } from '../support/basket.js';
import { folderWith } from '../support/cli.js';
import { eventually } from '../support/platform.js';
import { filesIn, openOffice } from './support.js';

const exchange = folderWith();
const outside = folderWith();
const at = (...parts) => path.join(exchange, ...parts);
const read = (...parts) => fs.readFileSync(at(...parts), 'utf8');
const LEVELS_ONLY = { indices: ['PAIR'], kinds: ['levels'], formats: ['csv'] };
let office, api;

beforeAll(async () => {
  office = await openOffice({ INDEXDESK_EXCHANGE_DIR: exchange });
  api = office.api;
});
afterEach(() => office.removeDestinations());
afterAll(() => office.platform.stop());

describe('a folder', () => {
  test("gets each file of its indices' days as the API serves it, the manifest last", async () => {
    const destination = await office.add({ path: 'all', indices: ['PAIR'] });
    const day = `PAIR/2024-06-05/v1`;
    fs.mkdirSync(at('all', day), { recursive: true });
    const seen = [];
    const watcher = fs.watch(at('all', day), (type, name) => seen.push(`${type} ${name}`));
    const date = await office.publishDay();
    const [entry] = await office.untilLogged(destination, 'delivered 1');
    watcher.close();

    expect(entry).toMatchObject({ type: 'publication', index: 'PAIR', date });
    expect(filesIn(at('all'))).toEqual(FILE_NAMES.map((name) => `${day}/${name}`).sort());
    for (const name of FILE_NAMES) {
      const served = await api.request('GET', `/v1/indices/PAIR/files/${date}/${name}`);
      expect(read('all', day, name)).toBe(served.text);
    }
    // No file is written to under its own name.
    const visible = seen.filter((event) => !event.endsWith('.partial'));
    expect(visible).toEqual(FILE_NAMES.map((name) => `rename ${name}`));
  });

  test('gets a restatement as a new version, under its own pattern', async () => {
    const pattern = '{yyyy}{mm}{dd}/{index}_{kind}_v{version}.{format}';
    const destination = await office.add({ path: 'restated', pattern, ...LEVELS_ONLY });
    const date = await office.publishDay();
    await api.import('fix.csv', pricesFile({ [date]: [106] }), { reason: 'A wrong close' });
    await office.untilLogged(destination, 'delivered 1', 'delivered 1');
    expect(filesIn(at('restated'))).toEqual([
      '20240606/PAIR_levels_v1.csv',
      '20240606/PAIR_levels_v2.csv',
      '20240606/PAIR_manifest_v1.json',
      '20240606/PAIR_manifest_v2.json',
    ]);
    expect(read('restated/20240606/PAIR_levels_v1.csv')).toContain('1010.00');
    // 5 × 106 + 10 × 49
    expect(read('restated/20240606/PAIR_levels_v2.csv')).toContain('1020.00');
  });

  test('is told of a day that is taken back', async () => {
    const destination = await office.add({ path: 'withdrawn', ...LEVELS_ONLY });
    const date = await office.publishDay();
    const closure = csv('calendar,date,kind', `WEEKDAYS,${date},closure`);
    await api.import('closure.csv', closure, { reason: 'The market was closed' });
    const members = [
      await office.platform.user('committee'),
      await office.platform.user('committee'),
    ];
    const open = async () => (await api.get('/v1/proposals?status=open')).items;
    await eventually(async () => expect(await open()).toHaveLength(2));
    for (const { id } of await open()) {
      for (const member of members) {
        await member.post(`/v1/proposals/${id}/votes`, { decision: 'approve' });
      }
    }
    await office.untilLogged(destination, 'delivered 1', 'delivered 1');
    expect(JSON.parse(read('withdrawn/PAIR', date, 'v2/manifest.json'))).toEqual({
      index: 'PAIR',
      date,
      version: 2,
      withdrawn: true,
      files: [],
    });
  });

  test('catches up after a pause, and is sent a delivery again on request', async () => {
    const destination = await office.add({ path: 'paused', paused: true, ...LEVELS_ONLY });
    const route = `/v1/destinations/${destination.id}`;
    await office.publishDay();
    await office.platform.sweep();
    expect(await office.logOf(destination)).toEqual([]);
    await api.call('PATCH', route, { paused: false });
    const [{ cursor }] = await office.untilLogged(destination, 'delivered 1');
    fs.rmSync(at('paused'), { recursive: true });
    await api.post(`${route}/deliveries/${cursor}/resend`);
    await office.untilLogged(destination, 'delivered 2');
    expect(filesIn(at('paused'))).toHaveLength(2);
    expect((await api.request('GET', `/v1/webhooks/${destination.id}/deliveries`)).status).toBe(
      404,
    );
  });

  test('that fails raises an alert, holds up no other, and is never given up', async () => {
    const dead = await office.add({ name: 'Blocked', path: 'blocked', ...LEVELS_ONLY });
    const well = await office.add({ path: 'well', ...LEVELS_ONLY });
    const blocker = at('blocked/PAIR/2024-06-11/v1/levels.csv');
    fs.mkdirSync(blocker, { recursive: true });
    await office.publishDay();
    await office.untilLogged(well, 'delivered 1');
    await office.untilLogged(dead, 'pending 1');
    expect(filesIn(at('blocked'))).toEqual([]);
    await eventually(async () =>
      expect(await office.alerts()).toEqual([
        'A delivery did not reach Blocked: PAIR/2024-06-11/v1/levels.csv cannot be written (EISDIR). It will be tried again.',
      ]),
    );

    const sql = 'UPDATE deliveries SET attempt_count = $2, due_at = $3 WHERE recipient_id = $1';
    await office.platform.sql(sql, [dead.id, RETRY_WAITS_MS.length, new Date(0)]);
    await eventually(async () => {
      await office.platform.app.get(Sender).takeTurn(dead.id);
      await office.logOf(dead).then(([{ attempts }]) => expect(attempts).toHaveLength(2));
    });
    const [{ status, nextAttemptAt }] = await office.logOf(dead);
    expect([status, nextAttemptAt.slice(0, 13)]).toEqual(['pending', '2024-06-12T22']);

    fs.rmdirSync(blocker);
    await api.post(`/v1/destinations/${dead.id}/retry`);
    await office.untilLogged(dead, 'delivered 3');
    await eventually(async () => expect(await office.alerts()).toEqual([]));
  });

  test("of a subscriber keeps to their entitlements, also for what's waiting", async () => {
    const { id, email } = await office.platform.user('subscriber', { entitlements: ['OTHER'] });
    await expect(office.add({ path: 'x', subscriber: email, indices: ['PAIR'] })).rejects.toThrow(
      /422.*is not entitled to PAIR/,
    );
    const destination = await office.add({ path: 'theirs', subscriber: email });
    await office.publishDay();
    const [{ cursor }] = await office.untilLogged(destination, 'delivered 1');
    expect(fs.readdirSync(at('theirs'))).toEqual(['OTHER']);

    fs.rmSync(at('theirs'), { recursive: true });
    await api.call('PATCH', `/v1/users/${id}`, { entitlements: [] });
    await api.post(`/v1/destinations/${destination.id}/deliveries/${cursor}/resend`);
    await office.publishDay();
    await office.platform.sweep();
    await office.untilLogged(destination, 'skipped 2');
    expect(filesIn(at('theirs'))).toEqual([]);
  });

  test('is not written through a link that leads out of the exchange folder', async () => {
    const destination = await office.add({ path: 'linked', ...LEVELS_ONLY });
    fs.mkdirSync(at('linked'));
    fs.symlinkSync(outside, at('linked/PAIR'));
    await office.publishDay();
    const [{ attempts }] = await office.untilLogged(destination, 'pending 1');
    expect(attempts[0].error).toContain('does not lead to a place inside');
    expect(fs.readdirSync(outside)).toEqual([]);
  });

  test('is tested without being saved, and the test leaves nothing', async () => {
    const result = await api.post('/v1/destinations/test', { type: 'folder', path: 'trial' });
    expect(result).toMatchObject({ ok: true });
    expect([filesIn(at('trial')), (await api.get('/v1/destinations')).items]).toEqual([[], []]);
  });
});

test.each([
  [{ path: `../${path.basename(outside)}` }, 422, 'does not lead to a place inside'],
  [{ path: outside }, 422, 'does not lead to a place inside'],
  [{}, 422, 'is needed for the type folder'],
  [{ path: 'x', indices: ['NONE'] }, 422, 'there is no index NONE'],
  [{ path: 'x', pattern: '{name}' }, 422, 'the pattern needs {index}'],
  [{ path: 'x', subscriber: 'nobody@example.com' }, 422, 'is not a subscriber'],
  [{ path: 'x', addresses: ['a@example.com'] }, 422, 'does not belong to the type folder'],
  [{ type: 'email', addresses: ['a@example.com'] }, 409, 'there is no mail server'],
])('the destination %j is refused', async (fields, status, cause) => {
  const body = { name: 'Refused', type: 'folder', ...fields };
  expect(await api.request('POST', '/v1/destinations', body)).toMatchObject({
    status,
    text: expect.stringContaining(cause),
  });
});

test.each([
  ['{index}/{date}/{name}', 'needs {version}'],
  ['{index}/{yyyy}/{version}/{name}', 'needs {date}, or {yyyy} and {mm} and {dd}'],
  ['{index}/{date}/{version}/{kind}.csv', 'needs {name}, or {kind} and {format}'],
  ['{index}/{day}/{version}/{name}', 'has {day}, which is not one of'],
  ['../{index}/{date}/{version}/{name}', 'begin with a dot'],
  ['/{index}/{date}/{version}/{name}', 'may not be empty'],
  ['{index}\n{date}/{version}/{name}', 'must be made of letters'],
])('the pattern %j is refused', (pattern, cause) => {
  expect(() => checkPattern(pattern)).toThrow(cause);
});
