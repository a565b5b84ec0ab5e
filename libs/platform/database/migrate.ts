import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import type pg from 'pg';
import { InputError } from '#values';
import { sha256 } from '../hash.js';
import { packagePath } from '../package-root.js';
import { withConnection } from './connection.js';
import { LOCK_SPACE, LOCKS } from './transaction.js';

// Migrations are recorded as `prisma migrate deploy` records them, so either may be used. This way
// takes milliseconds, makes each migration one transaction, and needs no tool at run time.
const CREATE_RECORD = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
    migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

/** Applies the pending migrations. Any number of processes may call it at once. */
export async function migrate(databaseUrl: string): Promise<void> {
  const migrations = readMigrations();
  await withConnection(databaseUrl, async (client) => {
    await client.query('SELECT pg_advisory_lock($1, $2)', [LOCK_SPACE, LOCKS.migrations]);
    await client.query(CREATE_RECORD);
    const { rows } = await client.query<{ name: string; checksum: string }>(
      'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL',
    );
    for (const { name, checksum } of rows) {
      const sql = migrations.get(name);
      if (sql === undefined) {
        throw new InputError(`the database is from a newer Indexdesk: it has migration ${name}`);
      }
      if (sha256(sql) !== checksum) {
        throw new InputError(`migration ${name} has been edited since the database took it`);
      }
      migrations.delete(name);
    }
    for (const [name, sql] of migrations) await apply(client, name, sql);
  });
}

function readMigrations(): Map<string, string> {
  const folders = fs.readdirSync(packagePath('migrations'), { withFileTypes: true });
  const names = folders.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const read = (name: string) =>
    fs.readFileSync(packagePath('migrations', name, 'migration.sql'), 'utf8');
  return new Map(names.sort().map((name) => [name, read(name)]));
}

async function apply(client: pg.Client, name: string, sql: string): Promise<void> {
  await client.query('BEGIN');
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), sha256(sql), name],
  );
  await client.query('COMMIT');
}
