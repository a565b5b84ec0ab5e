import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import type pg from 'pg';
import { InputError } from '#values';
import { sha256 } from '../hash.js';
import { withResealing } from '../ledger/resealing.js';
import { packagePath } from '../package-root.js';
import { withConnection } from './connection.js';
import { sqlOn } from './reader.js';
import { LOCK_SPACE, LOCKS } from './transaction.js';

// Migrations are recorded as `prisma migrate deploy` records them. This way takes milliseconds, is one
// transaction, seals what it changes, and needs no tool at run time.
const CREATE_RECORD = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
    migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

/**
 * Applies the pending migrations, all or none, and seals what they change. Any number of processes may
 * call it at once.
 */
export async function migrate(databaseUrl: string): Promise<void> {
  await withConnection(databaseUrl, async (client) => {
    await client.query('BEGIN');
    const pending = await pendingAmong(client, shippedMigrations());
    await withResealing(sqlOn(client), pending.map(sqlOf).join('\n'), () => apply(client, pending));
    await client.query('COMMIT');
  });
}

/** For a command that only reads, and so must not migrate. */
export async function refuseOtherSchema(databaseUrl: string): Promise<void> {
  const applied = (await withConnection(databaseUrl, appliedMigrations)).map(({ name }) => name);
  for (const name of applied) sqlOf(name);
  if (shippedMigrations().every((name) => applied.includes(name))) return;
  throw new InputError(
    'the data is from an older Indexdesk. Start the platform once to migrate it.',
  );
}

/** In the caller's transaction, applies those of `names` that the database has not taken. */
export async function applyMigrations(client: pg.Client, names: readonly string[]): Promise<void> {
  await apply(client, await pendingAmong(client, names));
}

/** Takes the lock that keeps the answer true until the transaction ends. */
async function pendingAmong(client: pg.Client, names: readonly string[]): Promise<string[]> {
  await client.query('SELECT pg_advisory_xact_lock($1, $2)', [LOCK_SPACE, LOCKS.migrations]);
  await client.query(CREATE_RECORD);
  const applied = await appliedMigrations(client);
  const edited = applied.find(({ name, checksum }) => sha256(sqlOf(name)) !== checksum);
  if (edited) throw new InputError(`migration ${edited.name} has been edited since it was applied`);
  return names.filter((each) => !applied.some((known) => known.name === each));
}

async function apply(client: pg.Client, names: readonly string[]): Promise<void> {
  for (const name of names) {
    await client.query(sqlOf(name));
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), sha256(sqlOf(name)), name],
    );
  }
}

export async function appliedMigrations(client: pg.Client) {
  const { rows } = await client.query<{ name: string; checksum: string }>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL ORDER BY migration_name`,
  );
  return rows;
}

export function shippedMigrations(): string[] {
  const entries = fs.readdirSync(packagePath('migrations'), { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort();
}

/** A checkout on Windows may have changed the line ends, which is no edit. */
export function sqlOf(name: string): string {
  if (!shippedMigrations().includes(name)) {
    throw new InputError(`the data is from a newer Indexdesk: it has migration ${name}`);
  }
  const sql = fs.readFileSync(packagePath('migrations', name, 'migration.sql'), 'utf8');
  return sql.replaceAll('\r\n', '\n');
}
