import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { CLI, folderWith, indexdesk } from '../support/cli.js';

/** The exit code of a command whose reader has gone before the first line. */
async function unread(args, cwd) {
  const child = spawn(process.execPath, [CLI, ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  child.stdout.destroy();
  const [code] = await once(child, 'exit');
  return code;
}

test('calc keeps its exit code when its reader stops early', async () => {
  const cwd = folderWith({
    'index.yaml':
      '{ id: C, name: Cash, engine: cash, base: { date: 2024-03-01, value: 100 }, parameters: { rate: R } }',
    'R.csv': 'date,close\n2024-03-01,0',
    'agent.csv': 'date,level\n2024-03-01,101',
  });
  const calc = (...flags) => unread(['calc', 'index.yaml', '--data', 'R.csv', ...flags], cwd);
  expect(await calc('--reconcile', 'agent.csv')).toBe(2);
  expect(await calc('--format', 'json')).toBe(0);
});

test("--version gives the release, and leaves a command's own --version to it", async () => {
  const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  expect(await indexdesk(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
  expect(await indexdesk(['explain', 'C', '2024-03-01', '--version'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("'--version <number>' argument missing"),
  });
});

describe('import', () => {
  const warnings = Array.from({ length: 25 }, (_, at) => `doubt ${at}`);
  const counts = { added: 1, unchanged: 0, corrected: 0, held: 0 };
  const read = {
    kind: 'observations',
    rows: 1,
    columns: { recognised: [], ignored: [] },
    notes: [],
  };
  const report = { ...counts, warnings, impact: [], read };
  const received = [];
  const platform = http.createServer((request, response) => {
    if (request.method === 'POST') received.push(request.url);
    request.resume().on('end', () => response.end(JSON.stringify(report)));
  });
  beforeAll(() => once(platform.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => once(platform.close(), 'close'));

  const cwd = folderWith({ 'A.csv': 'a', 'B.csv': 'b', 'C.csv': 'c' });
  const args = (place) => {
    const url = `http://127.0.0.1:${platform.address().port}`;
    return ['import', place, '--url', url, '--key', 'any'];
  };

  test('sends every file although its reader stops early', async () => {
    received.length = 0;
    expect(await unread(args('.'), cwd)).toBe(0);
    expect(received).toEqual(['A', 'B', 'C'].map((name) => `/v1/imports?name=${name}.csv`));
  });

  test('shows every warning that the platform lists', async () => {
    const { stderr } = await indexdesk(args('A.csv'), { cwd });
    expect(stderr.trim().split('\n').slice(1)).toEqual(
      warnings.map((each) => `warning: A.csv: ${each}`),
    );
  });
});

test.each(['backup', 'restore'])('%s refuses a folder in place of its file', async (command) => {
  const cwd = folderWith({ 'backups/old': '' });
  const { code, stderr } = await indexdesk([command, 'backups'], {
    cwd,
    env: { DATABASE_URL: '' },
  });
  expect([code, stderr]).toEqual([1, "indexdesk: backups is a folder. Name the backup's file.\n"]);
});
