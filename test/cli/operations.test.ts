import fs from 'node:fs';
import path from 'node:path';
import { FILE_NAMES } from '#publication';
import { openOffice } from '../delivery/support.js';
import { pricesFile } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { ADMIN_KEY, eventually } from '../support/platform.js';

let office, api;

beforeAll(async () => {
  office = await openOffice({});
  api = office.api;
  await office.publishDay();
  await api.import('fix.csv', pricesFile({ '2024-06-05': [106] }), { reason: 'A wrong close' });
  await eventually(async () => expect((await api.levels('PAIR'))['2024-06-05']).toBe('1020.00'));
});
afterAll(() => office.platform.stop());

const run = (...args) =>
  indexdesk(args, { env: { INDEXDESK_URL: office.platform.url, INDEXDESK_KEY: ADMIN_KEY } });

test('files lists the latest day, prints an earlier version, and saves a whole day', async () => {
  const out = path.join(folderWith(), 'day');
  const [listed, printed, saved, missing] = await Promise.all([
    run('files', 'PAIR'),
    run('files', 'PAIR', '2024-06-05', 'levels.csv', '--version', '1'),
    run('files', 'PAIR', '--out', out),
    run('files', 'PAIR', '2024-06-20'),
  ]);
  expect(listed.stdout).toMatch(/^index,date,version,name,.*\nPAIR,2024-06-05,2,levels.csv,1,/);
  expect(printed.stdout).toContain('1010.00');
  expect(saved.stdout.trim().split('\n')).toEqual(FILE_NAMES.map((name) => path.join(out, name)));
  expect(fs.readFileSync(path.join(out, 'levels.csv'), 'utf8')).toContain('1020.00');
  expect(missing).toMatchObject({ code: 1, stderr: expect.stringContaining('has no level for') });
});

test('proposals lists those of a status, and prints one', async () => {
  const member = await office.platform.user('committee');
  const { id } = await api.post('/v1/proposals', {
    kind: 'cessation',
    indices: ['OTHER'],
    terms: { date: '2024-12-31' },
    rationale: 'Nobody uses it',
  });
  const [open, rejected, one] = await Promise.all([
    run('proposals', '--status', 'open'),
    run('proposals', '--status', 'rejected', '--format', 'json'),
    run('proposals', String(id)),
  ]);
  expect(open.stdout).toMatch(new RegExp(`\n${id},cessation,open,.*,0,0,2,${member.email}`));
  expect(JSON.parse(rejected.stdout)).toEqual({ items: [] });
  expect(JSON.parse(one.stdout)).toMatchObject({ id, rationale: 'Nobody uses it' });
});

test('status --check fails only once a person is needed', async () => {
  const quiet = await run('status', 'PAIR', '--check');
  expect(quiet).toMatchObject({ code: 0, stdout: expect.stringContaining(',2024-06-05,1020.00') });

  office.platform.clock.set('2024-06-07T03:00:00Z');
  await office.platform.sweep();
  await eventually(async () => expect((await api.get('/v1/alerts')).items).toHaveLength(2));
  const late = await run('status', '--check');
  expect(late.code).toBe(1);
  expect(late.stdout).toContain('\nPAIR,2024-06-06,waiting,true,');
  expect(late.stderr).toContain('alert: PAIR has passed its cut-off for 2024-06-06');
});
