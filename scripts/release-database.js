// Makes test/release/VERSION.backup: a small database of this release, on the simulated example, which
// every later release must open and verify. Run it once for a release, and never again for that one.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startRunning } from './running.js';

await import('./build.js');
const { Client } = await import('../dist/apps/cli/remote/client.js');

const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const target = `test/release/${version}`;
if (fs.existsSync(`${target}.backup`)) throw new Error(`${target}.backup is already made`);

const cli = 'dist/apps/cli/main.js';
const key = crypto.randomUUID();
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-release-'));
const env = { ...process.env, INDEXDESK_ADMIN_KEY: key, INDEXDESK_LOG_LEVEL: 'error' };
try {
  const args = [cli, 'start', '--data-dir', folder, '--port', '0'];
  const server = await startRunning(process.execPath, args, { env });
  await fill(server.url).finally(() => server.stop());
} finally {
  fs.rmSync(folder, { recursive: true });
}

/** A back-test, live days with their files, and a restatement that a committee approved. */
async function fill(url) {
  const command = (...args) =>
    execFileSync(process.execPath, [cli, ...args], {
      env: { ...env, INDEXDESK_URL: url },
    }).toString();
  const api = new Client({ url, key });
  const post = (route, body, client = api) =>
    client.json('POST', route, { body: JSON.stringify(body) });
  const first = async (route) => {
    for (; ; await sleep(200)) for (const item of (await api.json('GET', route)).items) return item;
  };
  command('import', 'examples/data');
  command('apply', 'examples/index.yaml');
  command('run', 'EXAMPLE', '--to', '2024-12-26');
  command('launch', 'EXAMPLE');
  command('run', 'EXAMPLE', '--to', '2024-12-31');

  const [{ symbol, price }] = (await api.json('GET', '/v1/indices/EXAMPLE/constituents/2024-12-30'))
    .holdings;
  const body = `date,symbol,close\n2024-12-30,${symbol},${Math.round(price) + 2}\n`;
  const query = { name: 'simulated-correction.csv', reason: 'A simulated correction' };
  await api.json('POST', '/v1/imports', { query, body });
  const members = [];
  for (const name of ['committee1', 'committee2']) {
    const { id } = await post('/v1/users', {
      email: `${name}@example.com`,
      name,
      roles: ['committee'],
    });
    members.push(new Client({ url, key: (await post('/v1/api-keys', { userId: id })).key }));
  }
  const { id } = await first('/v1/proposals?status=open');
  for (const member of members)
    await post(`/v1/proposals/${id}/votes`, { decision: 'approve' }, member);
  await first('/v1/restatements?status=published');

  fs.writeFileSync(`${target}.csv`, command('levels', 'EXAMPLE'));
  console.log(command('backup', `${target}.backup`, '--data-dir', folder));
}
