import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { EmbeddedDatabase } from '#platform';
import { installedPrograms } from '../../libs/platform/embedded/programs.js';
import {
  appendToServerLog,
  MAX_SERVER_LOG_BYTES,
} from '../../libs/platform/embedded/server-log.js';
import { folderWith } from '../support/cli.js';
import { eventually } from '../support/client.js';
import { longTest } from '../support/long.js';
import { sql, stoppedAfterEach } from './support.js';

const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');
const started = stoppedAfterEach();

test('Compose names every setting, so that each is passed on', () => {
  const { environment } = parse(read('docker-compose.yml'))['x-indexdesk'];
  const settings = read('libs/platform/config.ts').match(/INDEXDESK_[A-Z_]+/g);
  expect(settings.filter((name) => !(name in environment))).toEqual([]);
});

test('the npm scripts use nothing that only a POSIX shell knows', () => {
  const scripts = Object.values(JSON.parse(read('package.json')).scripts);
  const commands = scripts.flatMap((script) => script.split(' && '));
  const portable = /^(node|jest|eslint|prettier|tsc)( [\w ./=-]+)?$/;
  expect(commands.filter((command) => !portable.test(command))).toEqual([]);
});

longTest(
  'the demo of npm start stops when npm is told to',
  async () => {
    const folder = folderWith();
    const args = ['start', '--ignore-scripts', '--', '--port', '0', '--data-dir', folder];
    const env = { ...process.env, DATABASE_URL: '', REDIS_URL: '' };
    const npm = spawn('npm', args, { env, stdio: 'ignore' });
    const pidFile = path.join(folder, 'indexdesk.pid');
    await eventually(() => expect(read(folder, 'postgres.log')).toContain('ready to accept'));
    expect(fs.existsSync(pidFile)).toBe(true);
    npm.kill('SIGTERM');
    await eventually(() => expect(fs.existsSync(pidFile)).toBe(false), 120_000);
    expect(read(folder, 'postgres.log')).toContain('database system is shut down');
  },
  240_000,
);

test('on Windows, postgres.exe is looked for', () => {
  const folder = folderWith();
  for (const name of ['postgres', 'initdb']) {
    const script = `#!/bin/sh\necho '${name} (PostgreSQL) 18.2'\n`;
    fs.writeFileSync(path.join(folder, `${name}.exe`), script, { mode: 0o755 });
  }
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value: 'win32' });
  try {
    expect(installedPrograms(folder)).toBe(folder);
  } finally {
    Object.defineProperty(process, 'platform', { value: platform });
  }
  expect(installedPrograms(folder)).not.toBe(folder);
});

test("the embedded server's log is kept in the data folder, within a limit", async () => {
  const folder = folderWith();
  const url = await started(new EmbeddedDatabase(folder)).start();
  await expect(sql(url, 'SELECT 1 / 0')).rejects.toThrow();
  await eventually(() => expect(read(folder, 'postgres.log')).toContain('division by zero'));
  expect(fs.statSync(path.join(folder, 'postgres.log')).mode & 0o777).toBe(0o600);

  appendToServerLog(folder, Buffer.alloc(MAX_SERVER_LOG_BYTES));
  expect(read(folder, 'postgres.log.1')).toContain('division by zero');
  expect(read(folder, 'postgres.log')).toHaveLength(MAX_SERVER_LOG_BYTES);
});
