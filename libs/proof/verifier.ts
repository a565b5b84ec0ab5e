import { Injectable } from '@nestjs/common';
import { AuditTrail } from '#audit';
import { Indices } from '#indices';
import { ConflictError, Database, isPassingFault, type Reader } from '#platform';
import { Feed } from '#publication';
import { messageOf } from '#values';
import { BatchChecks } from './verification/batch-checks.js';
import {
  type Difference,
  feedEvents,
  Mismatch,
  newTally,
  type Tally,
} from './verification/findings.js';
import { checkSignedHeads } from './verification/head-checks.js';
import { IndexChecks } from './verification/index-checks.js';
import { SealChecks } from './verification/seal-checks.js';

const MAX_REPORTED_DIFFERENCES = 100;

export interface VerifyOptions {
  /** Only this index, with the audit chain and the feed's numbering. */
  readonly index?: string | undefined;
  /** The `head` of an earlier verification, which the audit chain must still hold. */
  readonly head?: string | undefined;
  readonly onProgress?: (doing: string) => void;
}

export interface Verification {
  readonly intact: boolean;
  /** The first difference in each part, such as `audit log`, `feed`, `table votes` or an index's id. */
  readonly differences: readonly Difference[];
  readonly checked: Readonly<Tally>;
  /** The hash of the last sound audit entry. */
  readonly head: string;
}

/** Checks all that was published against its pins, its hashes and the audit chain. It writes nothing. */
@Injectable()
export class Verifier {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly trail: AuditTrail,
    private readonly feed: Feed,
    private readonly batchChecks: BatchChecks,
    private readonly sealChecks: SealChecks,
    private readonly indexChecks: IndexChecks,
  ) {}

  async verify({ index, head, onProgress }: VerifyOptions = {}): Promise<Verification> {
    const ids = await this.chosen(index);
    const tally = newTally();
    const differences: Difference[] = [];
    const check = async (part: string, work: () => Promise<void>) => {
      if (differences.length >= MAX_REPORTED_DIFFERENCES) return;
      onProgress?.(part);
      await work().catch((error: unknown) => differences.push({ part, message: describe(error) }));
    };

    let soundHead = '';
    await check('audit log', async () => {
      const { entries, firstBroken, ...chain } = await this.trail.verify();
      [tally.auditEntries, soundHead] = [entries, chain.head];
      if (firstBroken) throw new Mismatch(`entry ${firstBroken.seq}: ${firstBroken.cause}`);
      if (head !== undefined) await this.checkHead(head);
    });
    await check('signed heads', () => this.inSnapshot((reader) => checkSignedHeads(reader, tally)));
    await check('feed', () => this.checkFeed(tally));
    if (index === undefined) {
      await check('batches', () =>
        this.inSnapshot((reader) => this.batchChecks.checkBatches(reader, tally)),
      );
      await check('uploads', () => this.batchChecks.checkUploads(tally));
      await check('seals', () =>
        this.inSnapshot(async (reader) => {
          differences.push(...(await this.sealChecks.check(reader, tally)));
        }),
      );
    }
    for (const [at, id] of ids.entries()) {
      const onDay = (date: string) => onProgress?.(`${id} (${at + 1} of ${ids.length}): ${date}`);
      await check(id, () =>
        this.inSnapshot((reader) => this.indexChecks.check(reader, id, { tally, onDay })),
      );
    }
    return { intact: differences.length === 0, differences, checked: tally, head: soundHead };
  }

  /** The audit log counts too, or an index would escape by being deleted or made a draft again. */
  private async chosen(only: string | undefined): Promise<string[]> {
    const ids = new Set(await this.indices.launchedIds(this.database));
    for await (const { subject } of this.trail.entries({ action: 'index.launched' })) {
      ids.add(subject.replace(/^index:/, ''));
    }
    if (only === undefined) return [...ids].sort();
    if (ids.has(only)) return [only];
    await this.indices.get(this.database, only);
    throw new ConflictError(`${only} is a draft, so nothing of it has been published`);
  }

  private async checkHead(head: string): Promise<void> {
    for await (const { hash } of this.trail.entries()) if (hash === head) return;
    throw new Mismatch(`no entry has the hash ${head}, so the log was cut short or written anew`);
  }

  private async checkFeed(tally: Tally): Promise<void> {
    for await (const { cursor } of feedEvents(this.feed, this.database)) {
      if (Number(cursor) !== tally.feedEvents + 1)
        throw new Mismatch(`event ${tally.feedEvents + 1} is missing`);
      tally.feedEvents++;
    }
  }

  /** A publication commits all its rows together, so one snapshot sees all of them or none. */
  private inSnapshot(work: (reader: Reader) => Promise<void>): Promise<void> {
    return this.database.transaction(async (tx) => {
      await tx.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY');
      await work(tx);
    });
  }
}

/** Altered rows can break anything that reads them. Only a database that is away is no finding. */
function describe(error: unknown): string {
  if (error instanceof Mismatch) return error.message;
  if (isPassingFault(error)) throw error;
  return `what is stored cannot be read: ${messageOf(error)}`;
}
