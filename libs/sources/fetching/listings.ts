import type { Reader } from '#platform';
import type { Instant } from '#values';
import type { ListedFile } from './location.js';

/** A file that is new or has changed, and is not fetched yet. */
export interface Arrival extends ListedFile {
  readonly changedAt: Instant;
}

// The source may have been removed while it was being listed.
const NOTE = `
  WITH listed AS (SELECT * FROM unnest($2::text[], $3::text[]) AS l(name, stamp)),
    gone AS (
      DELETE FROM source_listings
      WHERE source_id = $1 AND name IN (
        SELECT name FROM source_listings WHERE source_id = $1 EXCEPT SELECT name FROM listed))
  INSERT INTO source_listings (source_id, name, stamp, changed_at, is_fetched)
  SELECT $1, name, stamp, $4, false FROM (
    SELECT * FROM listed EXCEPT SELECT name, stamp FROM source_listings WHERE source_id = $1) changed
  WHERE EXISTS (SELECT FROM sources WHERE id = $1 FOR KEY SHARE)
  ON CONFLICT (source_id, name) DO UPDATE SET stamp = excluded.stamp, changed_at = $4,
    is_fetched = false`;

/** Compares a listing with the one before, and returns the files that are still to be fetched. */
export async function noteListing(
  reader: Reader,
  sourceId: string,
  files: readonly ListedFile[],
  now: Date,
): Promise<Arrival[]> {
  const names = files.map(({ name }) => name);
  await reader.query(NOTE, [sourceId, names, files.map(({ stamp }) => stamp), now]);
  const rows = await reader.prisma.sourceListing.findMany({
    where: { sourceId, isFetched: false },
  });
  const byName = new Map(rows.map((row) => [row.name, row]));
  return files.flatMap((file) => {
    const row = byName.get(file.name);
    if (!row) return [];
    return { ...file, changedAt: row.changedAt.getTime() };
  });
}

/** False if another worker has fetched this version already. */
export async function markFetched(reader: Reader, sourceId: string, { name, stamp }: ListedFile) {
  const where = { sourceId, name, stamp, isFetched: false };
  return (
    (await reader.prisma.sourceListing.updateMany({ where, data: { isFetched: true } })).count > 0
  );
}
