import { batchDigestsSql, type Coverage, partDigestsSql, recordedCoverage } from '#platform';
import { required } from '#values';
import type { OpenBatch } from './open-batch.js';

/** A row that someone had planted under the batch's number is older than the transaction. */
const WRITTEN_NOW = 't.batch = $1 AND age(t.xmin) <= 0';

const SPANS = `
  SELECT series, DATE '1970-01-01' + min(first) AS first, DATE '1970-01-01' + max(last) AS last
  FROM unnest($2::int[], $3::int[], $4::int[]) k(series, first, last) GROUP BY series`;

/** Commits a digest of the batch's rows in each table to the audit log. Nothing may be written after. */
export async function sealBatch(openBatch: OpenBatch): Promise<void> {
  const { tx, batch } = openBatch;
  const coverages = (await recordedCoverage(tx)).filter(({ part }) => part);
  const series = openBatch.series.filter((each) => !each.written.isEmpty);
  const digests = coverages.map(
    (coverage, position) =>
      `SELECT ${position} AS position, * FROM (${batchDigestsSql(coverage, partsOf(coverage))}) d`,
  );
  const rows = await tx.query<{ position: number; key: string; digest: string }>(
    digests.join(' UNION ALL '),
    [
      batch,
      series.map(({ id }) => id),
      series.map(({ written }) => written.first),
      series.map(({ written }) => written.last),
    ],
  );
  for (const { position, key, digest } of rows) {
    tx.seal([required(coverages[position], 'a sealed table').table, key, null, digest]);
  }
}

/** An index on the batch would slow every import of prices, so they are found by series and dates. */
function partsOf(coverage: Coverage): string {
  if (coverage.table !== 'observations') return partDigestsSql(coverage, WRITTEN_NOW);
  const inSpan = `${WRITTEN_NOW} AND t.series = s.series AND t.date BETWEEN s.first AND s.last`;
  return `SELECT o.* FROM (${SPANS}) s, LATERAL (${partDigestsSql(coverage, inSpan)}) o`;
}
