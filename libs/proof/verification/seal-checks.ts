import { Injectable } from '@nestjs/common';
import { Batches } from '#market-data';
import {
  type Coverage,
  missingColumns,
  type Reader,
  readSchema,
  recordedCoverage,
  SEALED_TABLES,
  SEALS_SQL,
  tableDigestsSql,
} from '#platform';
import { groupBy, plural } from '#values';
import type { Difference, Tally } from './findings.js';

const MAX_NAMED_PER_TABLE = 5;

/** A row, or a batch's rows in one table, whose digest is or was not the sealed one. */
interface BrokenSeal {
  /** The table's position among the coverages. */
  readonly position: number;
  readonly key: string;
  readonly sealed: string | null;
  readonly found: string | null;
  /** The audit entry of the seal, and that of a later change which met the alteration. */
  readonly sealedIn: number | null;
  readonly metIn: number | null;
  /** How many there are in the table. */
  readonly total: number;
}

/** Compares every sealed table with the digests in the audit log. */
@Injectable()
export class SealChecks {
  constructor(private readonly batches: Batches) {}

  /** Returns a difference for each table that has any. `reader` must see one snapshot. */
  async check(reader: Reader, tally: Tally): Promise<Difference[]> {
    const recorded = await recordedCoverage(reader);
    if (recorded.length === 0) {
      return [{ part: 'seals', message: 'the audit log holds no record of what is sealed' }];
    }
    const differences: Difference[] = [];
    const report = (table: string, message: string) =>
      differences.push({ part: `table ${table}`, message });
    for (const table of Object.keys(SEALED_TABLES)) {
      if (!recorded.some((each) => each.table === table)) report(table, 'it was never sealed');
    }
    const schema = await readSchema(reader);
    const coverages = recorded.filter((coverage) => {
      const [missing] = missingColumns(coverage, schema);
      if (missing === undefined) return true;
      const what = schema.has(coverage.table) ? `its column ${missing}` : 'it';
      report(coverage.table, `${what} is gone`);
      return false;
    });
    const tables = coverages.map(({ table }) => table);
    const broken = await reader.query<BrokenSeal>(brokenSealsSql(coverages), [tables]);
    const byTable = groupBy(broken, ({ position }) => position);
    for (const [position, coverage] of coverages.entries()) {
      const own = byTable.get(position);
      if (own) report(coverage.table, await this.describe(reader, coverage, own));
      else tally.sealedTables++;
    }
    return differences;
  }

  private async describe(reader: Reader, coverage: Coverage, broken: readonly BrokenSeal[]) {
    const sentences: string[] = [];
    for (const seal of broken) {
      const key = JSON.parse(seal.key) as unknown[];
      const what = coverage.part
        ? await this.changeOfBatch(reader, Number(key[0]), seal)
        : changeOfRow(coverage, key, seal);
      sentences.push(what + whenOf(seal));
    }
    const rest = (broken[0]?.total ?? 0) - broken.length;
    if (rest > 0) sentences.push(`and ${rest} more`);
    return sentences.join('; ');
  }

  private async changeOfBatch(reader: Reader, batch: number, { sealed, found }: BrokenSeal) {
    const source = (await this.batches.sources(reader, [batch])).get(batch);
    const name = source ? `batch ${batch} (${source.name})` : `batch ${batch}`;
    const gained = rowCountOf(found) - rowCountOf(sealed);
    if (gained === 0) return `a row of ${name} was changed`;
    return `${name} ${gained > 0 ? 'gained' : 'lost'} ${plural(Math.abs(gained), 'row')}`;
  }
}

const rowCountOf = (digest: string | null) => Number(digest?.split(':')[0] ?? 0);

function changeOfRow(coverage: Coverage, key: unknown[], { sealed, found }: BrokenSeal): string {
  const names = coverage.key.map((column, position) => `${column} ${String(key[position])}`);
  const verb = sealed === null ? 'added' : found === null ? 'deleted' : 'changed';
  return `the row with ${names.join(', ')} was ${verb}`;
}

function whenOf({ sealedIn, metIn }: BrokenSeal): string {
  if (sealedIn !== null && metIn !== null) return ` between audit entries ${sealedIn} and ${metIn}`;
  if (sealedIn !== null) return ` after audit entry ${sealedIn} sealed it`;
  return metIn === null ? ' with no audit entry' : ` before audit entry ${metIn}`;
}

/** Each seal must go on from the one before it, and the last must be of what is stored now. */
function brokenSealsSql(coverages: readonly Coverage[]): string {
  const stored = coverages.map(
    (coverage, position) =>
      `SELECT ${position} AS position, * FROM (${tableDigestsSql(coverage)}) d`,
  );
  return `
    WITH seals AS (
      SELECT array_position($1::text[], "table") - 1 AS position, key, seq, before, after,
        lag(after) OVER history AS previous, lag(seq) OVER history AS previous_seq,
        lead(seq) OVER history IS NULL AS is_last
      FROM (${SEALS_SQL}) s WHERE "table" = ANY($1)
      WINDOW history AS (PARTITION BY "table", key ORDER BY seq, s.position)),
    broken AS (
      SELECT position, key, previous AS sealed, before AS found,
        previous_seq AS "sealedIn", seq AS "metIn"
      FROM seals WHERE before IS DISTINCT FROM previous
      UNION ALL
      SELECT position, key, after, digest, seq, NULL
      FROM (SELECT * FROM seals WHERE is_last) s
        FULL JOIN (${stored.join(' UNION ALL ')}) t USING (position, key)
      WHERE after IS DISTINCT FROM digest)
    SELECT * FROM (
      SELECT *, count(*) OVER (PARTITION BY position) AS total, row_number() OVER (
        PARTITION BY position ORDER BY "metIn" DESC, "sealedIn", key) AS rank FROM broken) b
    WHERE rank <= ${MAX_NAMED_PER_TABLE} ORDER BY position, rank`;
}
