import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { withConnection } from '../database/connection.js';
import { appliedMigrations } from '../database/migrate.js';
import { ownTables } from '../database/own-tables.js';
import { BACKUP_FORMAT, copyTarget, END_OF_TABLE, type Header, tablesOf } from './format.js';

/**
 * Writes all our tables as they are at one instant. The platform may keep running meanwhile. Returns
 * the names of other programs' tables, which are left out.
 */
export function backUp(databaseUrl: string, target: Writable): Promise<string[]> {
  return withConnection(databaseUrl, async (client) => {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const migrations = (await appliedMigrations(client)).map(({ name }) => name);
    const own = ownTables(migrations);
    const found = await tablesOf(client);
    const tables = found.filter(({ name }) => own.has(name));
    const header = { indexdeskBackup: BACKUP_FORMAT, migrations, tables };
    await pipeline(contentOf(client, header), createGzip(), target);
    return found.map(({ name }) => name).filter((name) => !own.has(name));
  });
}

async function* contentOf(client: pg.Client, header: Header): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    yield* client.query(
      copyTo(`COPY ${copyTarget(client, table)} TO STDOUT`),
    ) as AsyncIterable<Buffer>;
    yield END_OF_TABLE;
  }
}
