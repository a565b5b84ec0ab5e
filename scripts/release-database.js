// Makes the small databases of a release in test/release, which every later release must open and verify.
//   node scripts/release-database.js [CHECKOUT]
// CHECKOUT is a built copy of the release, by default this one. A database that exists is never made again.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fillExample } from './release/example.js';
import { fillReviewed } from './release/reviewed.js';
import { startRunning } from './running.js';

await import('./build.js');
const { Client } = await import('../dist/apps/cli/remote/client.js');

const [checkout = '.'] = process.argv.slice(2);
const { version } = JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'));
const cli = path.join(checkout, 'dist/apps/cli/main.js');

await make(`test/release/${version}`, fillExample);
// It holds the numbers of a fault that only the first release has.
if (version === '1.0.0') await make(`test/release/${version}-reviewed`, fillReviewed);

async function make(target, fill) {
  if (fs.existsSync(`${target}.backup`)) return console.log(`${target}.backup is already made.`);
  const key = crypto.randomUUID();
  const env = { ...process.env, INDEXDESK_ADMIN_KEY: key, INDEXDESK_LOG_LEVEL: 'error' };
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-release-'));
  const args = [cli, 'start', '--data-dir', folder, '--port', '0'];
  const server = await startRunning(process.execPath, args, { env });
  try {
    const desk = await deskAt(server.url, key, env);
    await fill(desk, target);
    console.log(desk.command('backup', `${target}.backup`, '--data-dir', folder));
  } finally {
    await server.stop();
    fs.rmSync(folder, { recursive: true });
  }
}

/** An admin's hold on a running platform, with a committee of two. */
async function deskAt(url, key, env) {
  const api = new Client({ url, key });
  const post = (route, body, client = api) =>
    client.json('POST', route, { body: JSON.stringify(body) });
  const members = [];
  for (const name of ['committee1', 'committee2']) {
    const user = { email: `${name}@example.com`, name, roles: ['committee'] };
    const { id } = await post('/v1/users', user);
    members.push(new Client({ url, key: (await post('/v1/api-keys', { userId: id })).key }));
  }
  return {
    api,
    post,
    command: (...args) =>
      execFileSync(process.execPath, [cli, ...args], {
        env: { ...env, INDEXDESK_URL: url },
      }).toString(),
    /** Waits until a list has an item. */
    async first(route) {
      for (;;) {
        const [item] = (await api.json('GET', route)).items;
        if (item) return item;
        await sleep(200);
      }
    },
    async approve({ id }) {
      for (const member of members) {
        await post(`/v1/proposals/${id}/votes`, { decision: 'approve' }, member);
      }
    },
  };
}
