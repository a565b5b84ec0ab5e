// One PostgreSQL for the whole run. Each platform under test gets a copy of a migrated database.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { EmbeddedDatabase, migrate, withConnection } from '#platform';

export default async function setUp() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-tests-'));
  const database = new EmbeddedDatabase(folder);
  globalThis.stopDatabase = async () => {
    await database.stop();
    fs.rmSync(folder, { recursive: true });
  };
  const url = await database.start();
  await withConnection(url, async (client) => {
    await client.query('CREATE DATABASE migrated');
    // Nothing here outlives the run, so nothing need wait for the disk.
    await client.query('ALTER SYSTEM SET fsync = off');
    await client.query('ALTER SYSTEM SET synchronous_commit = off');
    // It would keep visiting the databases of all the tests that have ended.
    await client.query('ALTER SYSTEM SET autovacuum = off');
    await client.query('SELECT pg_reload_conf()');
  });
  await migrate(url.replace(/postgres$/, 'migrated'));
  process.env.TEST_DATABASE_URL = url;
  // Far from UTC and from the databases' zone, so that a date that depends on either is caught.
  process.env.TZ = 'Pacific/Auckland';
}
