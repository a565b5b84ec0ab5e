import type pg from 'pg';

// A backup is gzipped text: a line of JSON (`Header`), then for each of its tables in order the rows
// in COPY's text format and a line `\.`. No row can be that line, because COPY escapes backslashes.

export const BACKUP_FORMAT = 1;
export const END_OF_TABLE = '\\.\n';

export interface Table {
  readonly name: string;
  readonly columns: readonly string[];
}

export interface Header {
  readonly indexdeskBackup: number;
  /** Those that the database had taken. A restore takes the same, loads, and then takes the rest. */
  readonly migrations: readonly string[];
  readonly tables: readonly Table[];
}

/** Those of our schema. The queue's tables are in a schema of their own, and are not worth keeping. */
export async function tablesOf(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT c.relname AS name, array_agg(a.attname::text ORDER BY a.attnum) AS columns
     FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
       AND a.attgenerated = ''
     WHERE c.relnamespace = current_schema()::regnamespace AND c.relkind = 'r'
       AND c.relname <> '_prisma_migrations'
     GROUP BY c.relname ORDER BY c.relname`,
  );
  return rows;
}

export function copyTarget(client: pg.Client, { name, columns }: Table): string {
  const quoted = columns.map((column) => client.escapeIdentifier(column));
  return `${client.escapeIdentifier(name)} (${quoted.join()})`;
}
