import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { withConnection } from '../database/connection.js';
import { appliedMigrations } from '../database/migrate.js';
import { BACKUP_FORMAT, copyTarget, END_OF_TABLE, type Header, tablesOf } from './format.js';

/** Writes the whole database as it is at one instant. The platform may keep running meanwhile. */
export function backUp(databaseUrl: string, target: Writable): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    await pipeline(contentOf(client), createGzip(), target);
  });
}

async function* contentOf(client: pg.Client): AsyncGenerator<string | Buffer> {
  const header: Header = {
    indexdeskBackup: BACKUP_FORMAT,
    migrations: (await appliedMigrations(client)).map(({ name }) => name),
    tables: await tablesOf(client),
  };
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    yield* client.query(
      copyTo(`COPY ${copyTarget(client, table)} TO STDOUT`),
    ) as AsyncIterable<Buffer>;
    yield END_OF_TABLE;
  }
}
