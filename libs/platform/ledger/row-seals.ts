import pg from 'pg';
import type { Sql } from '../database/reader.js';
import type { Seal } from './audit-chain.js';
import type { Coverage } from './coverage.js';
import { rowDigestSql, rowKeySql } from './digests.js';

// A trigger tells the connection that changed a row, and stores nothing. So the platform learns of its
// own changes without a further query, and a change made by any other connection stays unsealed.

const { escapeIdentifier, escapeLiteral } = pg;

/** The SQLSTATE of those messages. */
const SEAL_CODE = 'ID001';

const INSTALLED = `
  SELECT c.relname AS "table", CASE WHEN t.tgenabled = 'O' THEN p.prosrc END AS body
  FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid JOIN pg_proc p ON p.oid = t.tgfoid
  WHERE t.tgname = 'seal' AND c.relnamespace = current_schema()::regnamespace`;

/** The listener hears of each changed row before the statement that changed it returns. */
export function onRowSeal(client: pg.ClientBase, listener: (seal: Seal) => void): void {
  client.on('notice', ({ code, message }) => {
    if (code === SEAL_CODE && message) listener(JSON.parse(message) as Seal);
  });
}

/** Gives each table that is sealed by row its trigger, and no other. Sound ones are left alone. */
export async function installTriggers(sql: Sql, coverages: readonly Coverage[]): Promise<void> {
  const rows = await sql.query<{ table: string; body: string | null }>(INSTALLED);
  const installed = new Map(rows.map(({ table, body }) => [table, body]));
  for (const coverage of coverages.filter(({ part }) => !part)) {
    const { table } = coverage;
    const body = triggerBody(coverage);
    const isSound = installed.get(table) === body;
    installed.delete(table);
    if (isSound) continue;
    await removeTrigger(sql, table);
    await sql.query(`
      CREATE FUNCTION ${functionOf(table)} RETURNS trigger LANGUAGE plpgsql AS ${escapeLiteral(body)};
      CREATE TRIGGER seal AFTER INSERT OR UPDATE OR DELETE ON ${escapeIdentifier(table)}
        FOR EACH ROW EXECUTE FUNCTION ${functionOf(table)}`);
  }
  for (const table of installed.keys()) await removeTrigger(sql, table);
}

export async function removeTrigger(sql: Sql, table: string): Promise<void> {
  await sql.query(`DROP TRIGGER IF EXISTS seal ON ${escapeIdentifier(table)};
    DROP FUNCTION IF EXISTS ${functionOf(table)} CASCADE`);
}

const functionOf = (table: string) => `${escapeIdentifier(`seal_${table}`)}()`;

/** INFO reaches the client whatever `client_min_messages` says, and by default not the server's log. */
function triggerBody(coverage: Coverage): string {
  const tell = (key: string, before: string, after: string) =>
    `RAISE INFO USING ERRCODE = '${SEAL_CODE}',
      MESSAGE = json_build_array(TG_TABLE_NAME, ${key}, ${before}, ${after})`;
  return `
  DECLARE old_key text; old_digest text; new_key text; new_digest text;
  BEGIN
    IF TG_OP <> 'INSERT' THEN
      old_key := ${rowKeySql(coverage, 'OLD')};
      old_digest := ${rowDigestSql(coverage, 'OLD')};
    END IF;
    IF TG_OP <> 'DELETE' THEN
      new_key := ${rowKeySql(coverage, 'NEW')};
      new_digest := ${rowDigestSql(coverage, 'NEW')};
    END IF;
    IF old_key = new_key THEN
      IF old_digest <> new_digest THEN ${tell('new_key', 'old_digest', 'new_digest')}; END IF;
    ELSE
      IF old_key IS NOT NULL THEN ${tell('old_key', 'old_digest', 'NULL')}; END IF;
      IF new_key IS NOT NULL THEN ${tell('new_key', 'NULL', 'new_digest')}; END IF;
    END IF;
    RETURN NULL;
  END`;
}
