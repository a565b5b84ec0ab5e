import { plural } from '#values';
import { withConnection } from '../database/connection.js';
import { ownTables } from '../database/own-tables.js';
import { type Sql, sqlOn } from '../database/reader.js';
import { isPlain, type Keyring } from './keyring.js';

const COLUMNS = `
  SELECT quote_ident(table_name) AS "table", quote_ident(column_name) AS "column"
  FROM information_schema.columns
  WHERE table_schema = current_schema() AND table_name = ANY($1)
    AND starts_with(column_name, 'encrypted_')`;

interface StoredSecret {
  readonly table: string;
  readonly column: string;
  readonly value: string;
}

export interface EncryptionStatus {
  /** The key that encrypts, or null if the platform has none. */
  readonly keyId: string | null;
  readonly encrypted: number;
  readonly unencrypted: number;
  /** Encrypted with a key that the platform does not have, or damaged. */
  readonly unreadable: number;
  /** What an admin should know, in sentences. */
  readonly warnings: string[];
}

/** Brings every readable credential under the current key. Several processes may do so at once. */
export function reencrypt(databaseUrl: string, keyring: Keyring): Promise<EncryptionStatus> {
  return withConnection(databaseUrl, async (client) => {
    const sql = sqlOn(client);
    for (const { table, column, value } of await storedSecrets(sql)) {
      if (keyring.isCurrent(value) || !keyring.canDecrypt(value)) continue;
      // Matching by value leaves alone a credential that someone has replaced meanwhile.
      await client.query(`UPDATE ${table} SET ${column} = $2 WHERE ${column} = $1`, [
        value,
        keyring.encrypt(keyring.decrypt(value)),
      ]);
    }
    return encryptionStatus(sql, keyring);
  });
}

export async function encryptionStatus(sql: Sql, keyring: Keyring): Promise<EncryptionStatus> {
  const values = (await storedSecrets(sql)).map(({ value }) => value);
  const unencrypted = values.filter(isPlain).length;
  const unreadable = values.filter((value) => !keyring.canDecrypt(value)).length;
  const warnings = [];
  if (keyring.keyId === null) {
    warnings.push(
      'The platform has no encryption key, so it stores webhook secrets and other credentials ' +
        'unencrypted. Set INDEXDESK_ENCRYPTION_KEY for every process.',
    );
  } else if (unencrypted > 0) {
    warnings.push(
      `A process with no encryption key has stored ${plural(unencrypted, 'credential')} ` +
        'unencrypted. Give every process the key, and restart it.',
    );
  }
  if (unreadable > 0) {
    warnings.push(
      `The platform cannot decrypt ${plural(unreadable, 'stored credential')}. Add the earlier ` +
        'encryption key to its keys and restart it, or enter the credentials again.',
    );
  }
  const encrypted = values.length - unencrypted - unreadable;
  return { keyId: keyring.keyId, encrypted, unencrypted, unreadable, warnings };
}

async function storedSecrets(sql: Sql): Promise<StoredSecret[]> {
  const secrets: StoredSecret[] = [];
  const columns = await sql.query<{ table: string; column: string }>(COLUMNS, [[...ownTables()]]);
  for (const { table, column } of columns) {
    const rows = await sql.query<{ value: string }>(
      `SELECT ${column} AS value FROM ${table} WHERE ${column} IS NOT NULL`,
    );
    for (const { value } of rows) secrets.push({ table, column, value });
  }
  return secrets;
}
