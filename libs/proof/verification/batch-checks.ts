import { Injectable } from '@nestjs/common';
import { AuditTrail, recordOf } from '#audit';
import { Batches, Imports } from '#market-data';
import { Database, type Reader } from '#platform';
import { required } from '#values';
import { expectSame, Mismatch, type Tally } from './findings.js';

const CHUNK_BATCHES = 2000;

/** Checks the record of who loaded what. */
@Injectable()
export class BatchChecks {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly imports: Imports,
    private readonly trail: AuditTrail,
  ) {}

  /** Batches and their audit entries are written in one order, so the two lists must run in step. */
  async checkBatches(reader: Reader, tally: Tally): Promise<void> {
    const batches = this.all(reader);
    for await (const row of this.trail.entries({ action: 'data.' }, reader)) {
      if (!row.subject.startsWith('batch:')) continue;
      const { value: batch } = await batches.next();
      if (!batch || batch.id > Number(row.subject.slice('batch:'.length))) {
        throw new Mismatch(`audit entry ${row.seq} records ${row.subject}, which is gone`);
      }
      const { subject, actor, details } = recordOf(row);
      expectSame(
        `batch ${batch.id}: its`,
        {
          subject: `batch:${batch.id}`,
          actor: batch.actor,
          name: batch.name,
          reason: batch.reason,
          sha256: batch.sha256,
        },
        `audit entry ${row.seq} says`,
        { subject, actor, name: details.name, reason: details.reason, sha256: details.sha256 },
      );
      tally.batches++;
    }
    const { value: unrecorded } = await batches.next();
    if (unrecorded) throw new Mismatch(`batch ${unrecorded.id} has no audit entry`);
  }

  async checkUploads(tally: Tally): Promise<void> {
    const seen = new Set<string>();
    const check = async (sha256: string, what: string) => {
      if (seen.has(sha256)) return;
      seen.add(sha256);
      if (!(await this.imports.isIntact(sha256))) {
        throw new Mismatch(`${what} no longer has its SHA-256`);
      }
      tally.uploads++;
    };
    for await (const { id, name, sha256 } of this.all(this.database)) {
      if (sha256 !== null) await check(sha256, `the file of import ${id}, ${name},`);
    }
    // The others wait for a sign-off or an operator, or are a second source's.
    for (const { sha256 } of await this.database.prisma.upload.findMany()) {
      await check(sha256, `the stored file ${sha256}`);
    }
  }

  private async *all(reader: Reader) {
    for (let after = 0; ;) {
      const ids = await this.batches.idsAfter(reader, after, CHUNK_BATCHES);
      if (ids.length === 0) return;
      const sources = await this.batches.sources(reader, ids);
      for (const id of ids) yield required(sources.get(id), `batch ${id}`);
      after = Math.max(...ids);
    }
  }
}
