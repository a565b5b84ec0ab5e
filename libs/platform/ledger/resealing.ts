import pg from 'pg';
import { Clock } from '../clock.js';
import type { Sql } from '../database/reader.js';
import { LOCK_SPACE, LOCKS } from '../database/transaction.js';
import { appendToChain, MAX_SEALS_PER_ENTRY, type Seal } from './audit-chain.js';
import {
  type Coverage,
  coverageEvent,
  declaredCoverage,
  missingColumns,
  readSchema,
  recordedCoverage,
  type Schema,
} from './coverage.js';
import { tableDigestsSql } from './digests.js';
import { installTriggers, removeTrigger } from './row-seals.js';

const { escapeIdentifier, escapeLiteral } = pg;

const NO_DIGESTS = 'SELECT NULL::text AS key, NULL::text AS digest WHERE false';

/**
 * Runs migrations, and seals what they change in the caller's transaction. The rows of a table that
 * was not covered are sealed as they are found. Every other seal names the digest that it replaces,
 * so neither an upgrade nor a restart covers up an alteration.
 */
export async function withResealing(
  sql: Sql,
  pendingSql: string,
  applyMigrations: () => Promise<void>,
): Promise<void> {
  const oldSchema = await readSchema(sql);
  const recorded = oldSchema.has('audit_entries') ? await recordedCoverage(sql) : [];
  const words = new Set(pendingSql.match(/\w+/g));
  const before = new Map<string, string>();
  // A migration can reach a table that it does not name, but the tables of facts are slow to read.
  const mayChange = ({ table, part }: Coverage) => (part ? words.has(table) : words.size > 0);
  for (const coverage of recorded.filter(mayChange)) {
    before.set(coverage.table, await keepDigests(sql, coverage, oldSchema));
  }

  await applyMigrations();

  const schema = await readSchema(sql);
  const declared = declaredCoverage(schema);
  for (const coverage of recorded.filter((each) => !isAmong(declared, each))) {
    if (before.has(coverage.table)) continue;
    before.set(coverage.table, await keepDigests(sql, coverage, schema));
  }
  const added = declared.filter((each) => !isAmong(recorded, each));
  for (const { table } of added) {
    await lockTable(sql, table);
    if (!before.has(table)) before.set(table, NO_DIGESTS);
  }
  await installTriggers(sql, declared);
  if (before.size === 0) return;

  await sql.query('SELECT pg_advisory_xact_lock($1, $2)', [LOCK_SPACE, LOCKS.ledger]);
  if (added.length > 0 || declared.length !== recorded.length) {
    await appendToChain(sql, new Clock(), [coverageEvent(declared)]);
  }
  const changes = [...before].map(([table, digests]) => {
    const coverage = declared.find((each) => each.table === table);
    return changesSql(table, digests, coverage ? tableDigestsSql(coverage) : NO_DIGESTS);
  });
  await sealAll(sql, changes.join(' UNION ALL '));
}

function isAmong(coverages: readonly Coverage[], coverage: Coverage): boolean {
  return coverages.some((each) => JSON.stringify(each) === JSON.stringify(coverage));
}

async function lockTable(sql: Sql, table: string): Promise<void> {
  await sql.query(`LOCK TABLE ${escapeIdentifier(table)} IN EXCLUSIVE MODE`);
}

/** Notes a table's digests until the commit, and returns the SQL that selects them. */
async function keepDigests(sql: Sql, coverage: Coverage, schema: Schema): Promise<string> {
  if (missingColumns(coverage, schema).length > 0) return NO_DIGESTS;
  const kept = `pg_temp.${escapeIdentifier(`digests_of_${coverage.table}`)}`;
  await lockTable(sql, coverage.table);
  await sql.query(`CREATE TEMP TABLE ${kept} ON COMMIT DROP AS ${tableDigestsSql(coverage)}`);
  // It names the columns, which a migration may drop.
  await removeTrigger(sql, coverage.table);
  return `SELECT key, digest FROM ${kept}`;
}

function changesSql(table: string, before: string, after: string): string {
  return `SELECT json_build_array(${escapeLiteral(table)}, key, b.digest, a.digest) AS seal
    FROM (${before}) b FULL JOIN (${after}) a USING (key) WHERE b.digest IS DISTINCT FROM a.digest`;
}

async function sealAll(sql: Sql, changes: string): Promise<void> {
  await sql.query(`DECLARE changes CURSOR FOR ${changes}`);
  for (;;) {
    const rows = await sql.query<{ seal: Seal }>(`FETCH ${MAX_SEALS_PER_ENTRY} FROM changes`);
    if (rows.length === 0) break;
    const seals = rows.map(({ seal }) => seal);
    await appendToChain(sql, new Clock(), [], seals);
  }
  await sql.query('CLOSE changes');
}
