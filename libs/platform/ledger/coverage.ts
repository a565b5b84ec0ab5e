import type { Sql } from '../database/reader.js';
import { type AuditEvent, SYSTEM } from './audit-chain.js';
import { SEALED_TABLES } from './sealed-tables.js';

/**
 * What goes into the digests of one table. It is recorded in the audit log, so that a column added
 * later changes no digest, and nobody can narrow it unseen.
 */
export type Coverage = {
  readonly table: string;
  readonly key: string[];
  readonly columns: string[];
  /** Set if the table is sealed by batch. */
  readonly part?: string;
  readonly order?: string;
};

/** The columns and the primary key of each table, as they are now. */
export type Schema = ReadonlyMap<string, { columns: string[]; primaryKey: string[] | null }>;

const COVERAGE_ACTION = 'record.covered';

const SCHEMA = `
  SELECT c.relname AS "table", array_agg(a.attname::text ORDER BY a.attname) AS columns,
    array_agg(a.attname::text ORDER BY array_position(k.conkey, a.attnum))
      FILTER (WHERE a.attnum = ANY(k.conkey)) AS "primaryKey"
  FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
    LEFT JOIN pg_constraint k ON k.conrelid = c.oid AND k.contype = 'p'
  WHERE c.relnamespace = current_schema()::regnamespace AND c.relkind = 'r'
  GROUP BY c.relname`;

export async function readSchema(sql: Sql): Promise<Schema> {
  const rows = await sql.query<{ table: string; columns: string[]; primaryKey: string[] | null }>(
    SCHEMA,
  );
  return new Map(rows.map((row) => [row.table, row]));
}

/** What this release would cover in that schema. */
export function declaredCoverage(schema: Schema): Coverage[] {
  return Object.entries(SEALED_TABLES).flatMap(([table, { key, ignore = [], part, order }]) => {
    const found = schema.get(table);
    if (!found) return [];
    const columns = found.columns.filter((column) => !ignore.includes(column));
    if (part) {
      const facts = columns.filter((column) => column !== 'batch');
      return { table, key: ['batch'], columns: facts, part, order };
    }
    return { table, key: [...(key ?? found.primaryKey ?? columns)], columns };
  });
}

/** What the seals in the audit log cover. Nothing, if the database has never been sealed. */
export async function recordedCoverage(sql: Sql): Promise<Coverage[]> {
  const [latest] = await sql.query<{ entry: string }>(
    'SELECT entry FROM audit_entries WHERE action = $1 ORDER BY seq DESC LIMIT 1',
    [COVERAGE_ACTION],
  );
  if (!latest) return [];
  return (JSON.parse(latest.entry) as { details: { tables: Coverage[] } }).details.tables;
}

export function coverageEvent(tables: Coverage[]): AuditEvent {
  return { actor: SYSTEM, action: COVERAGE_ACTION, subject: 'record:tables', details: { tables } };
}

/** The covered columns that the schema does not have. */
export function missingColumns({ table, key, columns }: Coverage, schema: Schema): string[] {
  return [...key, ...columns].filter((column) => !schema.get(table)?.columns.includes(column));
}
