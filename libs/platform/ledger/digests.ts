import pg from 'pg';
import type { Coverage } from './coverage.js';

// The SQL that makes every digest, both when it is sealed and when it is verified. Stored seals depend
// on it, so it never changes. It gives the same bytes after a restore, in any locale.

const { escapeIdentifier } = pg;

/** `row` is a table's alias, or a trigger's OLD or NEW. */
export function rowKeySql({ key }: Coverage, row: string): string {
  return `jsonb_build_array(${key.map((name) => `${row}.${escapeIdentifier(name)}`).join()})::text`;
}

export function rowDigestSql(coverage: Coverage, row: string): string {
  return `encode(sha256(convert_to(${recordSql(coverage, row)}::text, 'UTF8')), 'hex')`;
}

/** Selects the `key` and `digest` of all that the table holds. */
export function tableDigestsSql(coverage: Coverage): string {
  const table = escapeIdentifier(coverage.table);
  if (coverage.part) return batchDigestsSql(coverage, partDigestsSql(coverage, 'true'));
  // Grouped, so that a second copy of a row shows.
  return `SELECT ${rowKeySql(coverage, 't')} AS key,
    string_agg(${rowDigestSql(coverage, 't')}, '') AS digest FROM ${table} t GROUP BY 1`;
}

/** Selects a digest for each part of the rows `t` that meet `where`. Binary rows cost half of text. */
export function partDigestsSql(coverage: Coverage, where: string): string {
  const { table, part = 'batch' } = coverage;
  return `SELECT t.batch, count(*) AS count, sha256(${partBytesSql(coverage, part)}) AS digest
    FROM ${escapeIdentifier(table)} t WHERE ${where} GROUP BY t.batch, t.${escapeIdentifier(part)}`;
}

/** Rows that a column puts in order are sent column by column, which is the faster way. */
function partBytesSql(coverage: Coverage, part: string): string {
  const { columns, order } = coverage;
  if (!order) {
    const bytes = `record_send(${recordSql(coverage, 't')})`;
    return `string_agg(${bytes}, '' ORDER BY ${bytes})`;
  }
  const values = columns.map((name) => {
    const value = `t.${escapeIdentifier(name)}`;
    return name === part ? value : `array_agg(${value} ORDER BY t.${escapeIdentifier(order)})`;
  });
  return `record_send(ROW(${values.join()}))`;
}

/** Selects a `key` and a `digest` for each batch among `parts`. The digest is `ROWS:HASH`. */
export function batchDigestsSql(coverage: Coverage, parts: string): string {
  return `SELECT ${rowKeySql(coverage, 'p')} AS key,
    sum(p.count) || ':' || encode(sha256(string_agg(p.digest, '' ORDER BY p.digest)), 'hex') AS digest
    FROM (${parts}) p GROUP BY p.batch`;
}

/** A credential's ciphertext changes when the key is rotated, so only its presence is covered. */
function recordSql({ columns }: Coverage, row: string): string {
  const values = columns.map((name) => {
    const value = `${row}.${escapeIdentifier(name)}`;
    return name.startsWith('encrypted_') ? `${value} IS NULL` : value;
  });
  return `ROW(${values.join()})`;
}
