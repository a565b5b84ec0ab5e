import fs from 'node:fs';
import path from 'node:path';
import { isRunning } from '#platform';
import { BASKET, CLOSES, csv, LEVELS, pricesFile, weightsFile } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { Client } from '../support/client.js';
import { startProcess } from '../support/processes.js';

// One platform on real processes, taken through its life in order.
const folder = folderWith({
  'data/prices.csv': pricesFile(CLOSES),
  'data/weights.csv': weightsFile('PAIR'),
  'bad.csv': csv('date,symbol,close', '2024-06-06,AAA,twelve'),
  'index.json': JSON.stringify(BASKET),
});
const dataDir = path.join(folder, 'platform');
const start = (dir = dataDir) => startProcess(['start', '--data-dir', dir, '--port', '0']);
const postgresPid = () =>
  Number.parseInt(fs.readFileSync(`${dataDir}/postgres/postmaster.pid`, 'utf8'));

let server, key;
const command = (...args) =>
  indexdesk(args, {
    cwd: folder,
    env: { INDEXDESK_URL: server.url, INDEXDESK_KEY: key, DATABASE_URL: '' },
  });

beforeAll(async () => {
  server = await start();
  key = /API key: +(\S+)/.exec(server.stdout)[1];
});
afterAll(() => server.stop());

test('the printed credentials work, on loopback', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const password = /Password: +(\S+)/.exec(server.stdout)[1];
  const session = await new Client(server.url).post('/v1/session', {
    email: 'admin@localhost',
    password,
  });
  expect(session.roles).toEqual(['admin', 'operator']);
  expect(server.stderr).not.toContain(password);
});

test('the commands take an index from files to explained levels', async () => {
  expect((await command('apply', 'index.json')).stdout).toBe(
    'PAIR: created (draft, definition 1)\n',
  );
  expect(await command('run', 'PAIR')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('rebalance file'),
  });

  const imported = await command('import', 'bad.csv', 'data');
  expect(imported.stdout).toContain('prices.csv: observations; 6 added');
  expect(imported).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/row 2.*twelve[^]*1 of 3 files refused/),
  });

  expect((await command('run', 'PAIR')).stdout).toBe(
    'PAIR is calculated through 2024-06-05: 1010.00\n',
  );
  expect((await command('launch', 'PAIR')).stdout).toContain('PAIR is live');
  expect((await command('levels', 'PAIR', '--from', '2024-06-05')).stdout).toBe(
    csv('date,index,level,version', '2024-06-05,PAIR,1010.00,1'),
  );
  expect(
    JSON.parse((await command('explain', 'PAIR', '2024-06-04')).stdout).terms.basketGrowth,
  ).toBe('1.02');
});

test('a taken port, a folder in use and a wrong key each get a plain message', async () => {
  const port = new URL(server.url).port;
  const answers = await Promise.all([
    command('start', '--port', port, '--data-dir', 'other'),
    command('start', '--port', '0', '--data-dir', dataDir),
    command('levels', 'PAIR', '--key', 'wrong'),
  ]);
  expect(answers.map(({ code, stderr }) => [code, stderr])).toEqual([
    [1, expect.stringMatching(/^indexdesk: port \d+ is in use[^\n]*\n$/)],
    [1, expect.stringMatching(/^indexdesk: the data folder .* is in use[^\n]*\n$/)],
    [1, expect.stringMatching(/^indexdesk: sign in[^\n]*\n$/)],
  ]);
});

test('after kill -9, a restart finds the data and prints no new credentials', async () => {
  const orphan = postgresPid();
  await server.stop('SIGKILL');
  server = await start();
  expect(isRunning(orphan)).toBe(false);
  expect(server.stdout).not.toContain('Password');
  expect(await new Client(server.url, key).levels('PAIR')).toEqual(LEVELS);
});

test('a backup made while running restores whole, and never over data', async () => {
  expect((await command('backup', 'backup.gz', '--data-dir', dataDir)).code).toBe(0);
  const bytes = fs.readFileSync(`${folder}/backup.gz`);
  fs.writeFileSync(`${folder}/cut.gz`, bytes.subarray(0, -20));
  const restore = (file) => command('restore', file, '--data-dir', 'restored');
  expect((await restore('cut.gz')).stderr).toContain('the backup cannot be read');
  expect(await restore('backup.gz')).toMatchObject({ code: 0, stderr: '' });
  expect((await restore('backup.gz')).stderr).toContain('the database is not empty');

  const copy = await start(`${folder}/restored`);
  try {
    const api = new Client(copy.url, key);
    expect(await api.levels('PAIR')).toEqual(LEVELS);
    expect(await api.get('/v1/audit/verification')).toMatchObject({ intact: true });
    await api.import('weights.csv', weightsFile('NEXT'));
    await api.post('/v1/indices', { ...BASKET, id: 'NEXT' });
    expect((await api.run('NEXT')).status).toBe('succeeded');
  } finally {
    await copy.stop();
  }
});

test('SIGTERM stops PostgreSQL too', async () => {
  const postgres = postgresPid();
  expect(await server.stop()).toBe(0);
  expect(isRunning(postgres)).toBe(false);
  expect((await command('levels', 'PAIR')).stderr).toContain('cannot reach');
});

test('a platform that is stopped can be verified', async () => {
  expect(await command('verify', '--data-dir', dataDir)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Verified 1 index, 1 calculation, 3 levels/),
  });
});
