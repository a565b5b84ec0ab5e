import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { EmbeddedDatabase, freePort } from '#platform';
import { folderWith, indexdesk } from '../support/cli.js';
import { Client, eventually } from '../support/client.js';
import { newDatabase } from '../support/database.js';
import { longTest } from '../support/long.js';
import { ADMIN_KEY } from '../support/platform.js';
import { startProcess } from '../support/processes.js';
import { describeWith } from '../support/servers.js';
import { addBasket, expectBackTest, refusalOf, sql, stoppedAfterEach } from './support.js';

const PGBOUNCER = '/usr/sbin/pgbouncer';
const started = stoppedAfterEach();

/** A PgBouncer with its default settings, in front of an empty database. Gives its address. */
async function startPgBouncer(mode) {
  const url = new URL(await newDatabase('template0'));
  const port = await freePort();
  const folder = folderWith({
    users: `"${url.username}" "${url.password}"\n`,
    'pgbouncer.ini': [
      '[databases]',
      `* = host=127.0.0.1 port=${url.port}`,
      '[pgbouncer]',
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = scram-sha-256',
      'auth_file = users',
      `pool_mode = ${mode}`,
      'default_pool_size = 40',
    ].join('\n'),
  });
  fs.chmodSync(folder, 0o755);
  const account = process.getuid() === 0 ? ['--user', 'nobody'] : [];
  const server = spawn(PGBOUNCER, [...account, 'pgbouncer.ini'], { cwd: folder, stdio: 'ignore' });
  started({ stop: async () => server.kill('SIGKILL') && (await once(server, 'exit')) });
  url.port = port;
  await eventually(() => sql(url.href, 'SELECT 1'));
  return url.href;
}

async function expectWorking(url) {
  const env = { DATABASE_URL: url, INDEXDESK_ADMIN_KEY: ADMIN_KEY };
  const args = ['start', '--port', '0', '--data-dir', folderWith()];
  const server = started(await startProcess(args, env));
  const api = new Client(server.url, ADMIN_KEY);
  await addBasket(api);
  await expectBackTest(api);
  await api.post('/v1/indices/PAIR/launch');
  expect(await indexdesk(['verify'], { env })).toMatchObject({ code: 0 });
  expect(server.stderr.split('\n').filter((line) => /^[^{]/.test(line))).toEqual([]);
}

describeWith(fs.existsSync(PGBOUNCER), 'pgbouncer')('behind PgBouncer', () => {
  test('a connection has our settings', async () => {
    const url = await startPgBouncer('session');
    expect(await sql(url, 'SHOW TimeZone')).toEqual([{ TimeZone: 'UTC' }]);
  });

  longTest('the platform works in session mode', async () => {
    await expectWorking(await startPgBouncer('session'));
  });

  longTest('transaction mode fails the start, with the remedy', async () => {
    const env = { DATABASE_URL: await startPgBouncer('transaction') };
    expect(await refusalOf(['worker'], env)).toContain("Set PgBouncer's pool_mode to session");
  });
});

longTest(
  "sslmode=require checks the server's certificate, and no-verify does not",
  async () => {
    const folder = folderWith();
    const url = await started(new EmbeddedDatabase(folder)).start();
    const cluster = path.join(folder, 'postgres');
    const request = 'req -x509 -nodes -newkey rsa:2048 -keyout server.key -out server.crt';
    const subject = [
      '-subj',
      '/CN=localhost',
      '-addext',
      'subjectAltName=DNS:localhost,IP:127.0.0.1',
    ];
    execFileSync('openssl', [...request.split(' '), ...subject], { cwd: cluster, stdio: 'ignore' });
    const { uid, gid } = fs.statSync(cluster);
    fs.chownSync(path.join(cluster, 'server.key'), uid, gid);
    await sql(url, 'ALTER SYSTEM SET ssl = on');
    await sql(url, 'SELECT pg_reload_conf()');

    const isEncrypted = 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()';
    const unchecked = await eventually(() => sql(`${url}?sslmode=no-verify`, isEncrypted));
    expect(unchecked).toEqual([{ ssl: true }]);
    expect(await refusalOf(['worker'], { DATABASE_URL: `${url}?sslmode=require` })).toMatch(
      /^indexdesk: cannot use the database: self-signed certificate.*sslrootcert/,
    );
    await expectWorking(`${url}?sslmode=require&sslrootcert=${path.join(cluster, 'server.crt')}`);
  },
  120_000,
);
