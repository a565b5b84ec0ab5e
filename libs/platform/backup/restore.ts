import { PassThrough, pipeline as pipe, Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { InputError, isPlainObject, messageOf } from '#values';
import { withConnection } from '../database/connection.js';
import { applyMigrations, migrate } from '../database/migrate.js';
import {
  BACKUP_FORMAT,
  copyTarget,
  END_OF_TABLE,
  type Header,
  type Table,
  tablesOf,
} from './format.js';

const NEWLINE = 10;
const MAX_HEADER_BYTES = 2 ** 20;

/**
 * Loads a backup into an empty database, whole or not at all, and migrates it to this release. Returns
 * the names of the tables and columns that other programs had added, which are left out.
 */
export async function restore(databaseUrl: string, source: Readable): Promise<string[]> {
  const content = new Content(source);
  const leftOut: string[] = [];
  await withConnection(databaseUrl, async (client) => {
    const header = headerOf(await content.firstLine());
    if ((await tablesOf(client)).length > 0) {
      throw new InputError(
        'the database is not empty. Restore into a new one, or a new data folder.',
      );
    }
    await client.query('BEGIN');
    await applyMigrations(client, header.migrations);
    const own = new Map((await tablesOf(client)).map(({ name, columns }) => [name, columns]));
    await withoutForeignKeys(client, async () => {
      for (const table of header.tables) {
        const columns = own.get(table.name);
        if (columns) {
          leftOut.push(...(await loadTable(client, table, columns, content.rows())));
        } else {
          await finished(Readable.from(content.rows()).resume());
          leftOut.push(table.name);
        }
      }
    });
    await content.end();
    await advanceSequences(client);
    await client.query('COMMIT; ANALYZE');
  });
  await migrate(databaseUrl);
  return leftOut;
}

/** COPY cannot skip a column, so any that is not ours is added for the while. Returns their names. */
async function loadTable(
  client: pg.Client,
  table: Table,
  ownColumns: readonly string[],
  rows: AsyncIterable<Buffer>,
): Promise<string[]> {
  const others = table.columns.filter((column) => !ownColumns.includes(column));
  const quoted = others.map((column) => client.escapeIdentifier(column));
  const alter = `ALTER TABLE ${client.escapeIdentifier(table.name)}`;
  await removeSeededRows(client, table.name);
  for (const column of quoted) await client.query(`${alter} ADD COLUMN ${column} text`);
  await pipeline(rows, client.query(copyFrom(`COPY ${copyTarget(client, table)} FROM STDIN`)));
  for (const column of quoted) await client.query(`${alter} DROP COLUMN ${column}`);
  return others.map((column) => `${table.name}.${column}`);
}

function headerOf(line: string): Header {
  const header: unknown = line.startsWith('{"indexdeskBackup":') ? JSON.parse(line) : undefined;
  if (!isPlainObject(header)) throw new InputError('the file is not an Indexdesk backup');
  if (header.indexdeskBackup === BACKUP_FORMAT) return header as unknown as Header;
  throw new InputError('the backup is from a newer Indexdesk');
}

/** Tables refer to each other in circles. Adding the keys again checks every row. */
async function withoutForeignKeys(client: pg.Client, load: () => Promise<void>): Promise<void> {
  const { rows } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
         pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`,
  );
  for (const { drop } of rows) await client.query(drop);
  await load();
  for (const { add } of rows) await client.query(add);
}

/** A migration may put rows into a new table, and the backup has its own version of them. */
async function removeSeededRows(client: pg.Client, name: string): Promise<void> {
  const table = client.escapeIdentifier(name);
  // An append-only table refuses a DELETE even when it is empty.
  const { rows } = await client.query(`SELECT FROM ${table} LIMIT 1`);
  if (rows.length > 0) await client.query(`DELETE FROM ${table}`);
}

async function advanceSequences(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ sql: string }>(
    `SELECT format('SELECT setval(%L, max(%I)) FROM %I',
       pg_get_serial_sequence(quote_ident(table_name), column_name), column_name, table_name) AS sql
     FROM information_schema.columns
     WHERE table_schema = current_schema() AND column_default LIKE 'nextval(%'`,
  );
  for (const { sql } of rows) await client.query(sql);
}

/** The unpacked text of a backup, taken part by part. */
class Content {
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  /** Begins with the line end that went before it, so that an empty table ends like any other. */
  private rest = Buffer.alloc(0);

  constructor(source: Readable) {
    // An error of any part reaches the reader through the last.
    const text = pipe(source, createGunzip(), new PassThrough(), () => undefined);
    this.chunks = text[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  async firstLine(): Promise<string> {
    while (!this.rest.includes(NEWLINE) && this.rest.length < MAX_HEADER_BYTES) await this.more();
    const line = this.rest.subarray(0, Math.max(0, this.rest.indexOf(NEWLINE)));
    this.rest = this.rest.subarray(line.length);
    return line.toString();
  }

  async *rows(): AsyncGenerator<Buffer> {
    const mark = `\n${END_OF_TABLE}`;
    for (;;) {
      const end = this.rest.indexOf(mark);
      const kept = end >= 0 ? end : Math.max(0, this.rest.length - mark.length);
      const rows = this.rest.subarray(1, kept + 1);
      this.rest = this.rest.subarray(end >= 0 ? end + mark.length - 1 : kept);
      if (rows.length > 0) yield rows;
      if (end >= 0) return;
      await this.more();
    }
  }

  /** Reading to the very end is what checks gzip's checksum. */
  async end(): Promise<void> {
    if (this.rest.length > 1 || (await this.next()))
      throw damaged('it goes on after its last table');
  }

  private async more(): Promise<void> {
    const chunk = await this.next();
    if (!chunk) throw damaged('it ends too soon');
    this.rest = Buffer.concat([this.rest, chunk]);
  }

  private async next(): Promise<Buffer | undefined> {
    try {
      return (await this.chunks.next()).value;
    } catch (error) {
      throw damaged(messageOf(error));
    }
  }
}

const damaged = (cause: string) => new InputError(`the backup cannot be read: ${cause}`);
