import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { backUp, Config, reencrypt, restore } from '#platform';
import { tablesOf } from '../../libs/platform/backup/format.js';
import { withConnection } from '../../libs/platform/database/connection.js';
import { ownTables } from '../../libs/platform/database/own-tables.js';
import { newDatabase } from '../support/database.js';
import { sql } from './support.js';

async function backupOf(url) {
  const file = new PassThrough();
  const [leftOut, bytes] = await Promise.all([backUp(url, file), buffer(file)]);
  return { leftOut, bytes };
}

// A migration that makes a table in a way that `ownTables` cannot read would leave it out of backups.
test('the tables read from the migrations are those that they make', async () => {
  const made = await withConnection(await newDatabase(), tablesOf);
  expect([...ownTables()].sort()).toEqual(made.map(({ name }) => name).sort());
});

test("a stranger's tables and columns are left out, and the backup restores", async () => {
  const url = await newDatabase();
  await sql(
    url,
    `CREATE TABLE accounts (id serial, encrypted_password text);
     INSERT INTO accounts VALUES (1, 'plain:theirs');
     ALTER TABLE sign_in_attempts ADD COLUMN remark text DEFAULT 'theirs';
     INSERT INTO sign_in_attempts VALUES ('kept', 3, now())`,
  );
  const { keyring } = new Config({ DATABASE_URL: url, INDEXDESK_ENCRYPTION_KEY: 'k'.repeat(40) });
  expect(await reencrypt(url, keyring)).toMatchObject({ encrypted: 0, unreadable: 0 });

  const { leftOut, bytes } = await backupOf(url);
  expect(leftOut).toEqual(['accounts']);
  const target = await newDatabase('template0');
  expect(await restore(target, Readable.from(bytes))).toEqual(['sign_in_attempts.remark']);
  expect(await sql(target, 'SELECT * FROM sign_in_attempts')).toEqual([
    { key: 'kept', count: 3, reset_at: expect.any(Date) },
  ]);
});

test("a backup in which an earlier release took a stranger's table restores without it", async () => {
  const text = gunzipSync((await backupOf(await newDatabase())).bytes).toString();
  const header = JSON.parse(text.slice(0, text.indexOf('\n')));
  header.tables.unshift({ name: 'accounts', columns: ['id'] });
  const earlier = `${JSON.stringify(header)}\n1\n2\n\\.${text.slice(text.indexOf('\n'))}`;
  const target = await newDatabase('template0');
  expect(await restore(target, Readable.from(gzipSync(earlier)))).toEqual(['accounts']);
});
