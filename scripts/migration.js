// Compares the Prisma schema with the migrations, on a PostgreSQL that lasts only for this run.
//   node scripts/migration.js NAME   writes a migration with the difference
//   node scripts/migration.js        fails if there is one
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

process.env.INDEXDESK_BUILD = 'server';
await import('./build.js');
const { EmbeddedDatabase, migrate } = await import('#platform');

const [name] = process.argv.slice(2);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-migration-'));
const database = new EmbeddedDatabase(folder);
try {
  const url = await database.start();
  await migrate(url);
  const diff = 'migrate diff --from-config-datasource --to-schema prisma --script --exit-code';
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['node_modules/prisma/build/index.js', ...diff.split(' ')],
    { env: { ...process.env, DATABASE_URL: url, CHECKPOINT_DISABLE: '1' }, encoding: 'utf8' },
  );
  if (status === 0) {
    console.log('The migrations match the Prisma schema.');
  } else if (status === 2 && name) {
    const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
    const file = path.join('migrations', `${stamp}_${name}`, 'migration.sql');
    fs.mkdirSync(path.dirname(file));
    fs.writeFileSync(file, stdout);
    console.log(`Wrote ${file}. Add its checks, and make_append_only for tables of facts.`);
  } else {
    console.error(`The migrations do not match the Prisma schema:\n${stdout}${stderr}`);
    process.exitCode = 1;
  }
} finally {
  await database.stop();
  fs.rmSync(folder, { recursive: true });
}
