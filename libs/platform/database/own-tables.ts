import { shippedMigrations, sqlOf } from './migrate.js';

const TABLE_CHANGE =
  /^\s*(?:CREATE TABLE "?(?<created>\w+)|DROP TABLE "?(?<dropped>\w+)|ALTER TABLE "?(?<old>\w+)"? RENAME TO "?(?<renamed>\w+))/gm;

/** The tables that these migrations leave. The schema may also hold those of other programs. */
export function ownTables(migrations: readonly string[] = shippedMigrations()): Set<string> {
  const tables = new Set<string>();
  for (const { groups = {} } of migrations.map(sqlOf).join('\n').matchAll(TABLE_CHANGE)) {
    const removed = groups.dropped ?? groups.old;
    const added = groups.created ?? groups.renamed;
    if (removed) tables.delete(removed);
    if (added) tables.add(added);
  }
  return tables;
}
