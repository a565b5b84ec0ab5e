import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { type Author, type ImportReport, Imports } from '#market-data';
import {
  ConflictError,
  Database,
  fromDateColumn,
  NotFoundError,
  numberAfter,
  pageOf,
  type PageRequest,
  type Transaction,
} from '#platform';
import { PollSchedule } from './fetching/poll-schedule.js';
import { FileImporter } from './file-importer.js';
import { FileLog } from './file-log.js';
import {
  baseNameOf,
  fileSubjectOf,
  OPEN_STATUSES,
  type SourceFile,
  type SourceFileStatus,
} from './source-file.js';
import { readSource } from './source-rows.js';

export interface SourceFileQuery extends PageRequest {
  readonly source?: string | undefined;
  /** `open` stands for all that need a person. */
  readonly status?: SourceFileStatus | 'open' | undefined;
}

/** The files that sources have brought, and operators' decisions on those that did not go in. */
@Injectable()
export class SourceFiles {
  constructor(
    private readonly database: Database,
    private readonly log: FileLog,
    private readonly importer: FileImporter,
    private readonly imports: Imports,
    private readonly schedule: PollSchedule,
    private readonly audit: Audit,
  ) {}

  /** Newest first. */
  list(query: SourceFileQuery) {
    const status = query.status === 'open' ? { in: [...OPEN_STATUSES] } : query.status;
    const where = { sourceId: query.source, status, id: { lt: numberAfter(query) } };
    const include = { source: { select: { id: true, name: true } } };
    const { sourceFile } = this.database.prisma;
    const read = async (take: number) =>
      (await sourceFile.findMany({ where, include, orderBy: { id: 'desc' }, take })).map(shown);
    return pageOf(query, read, ({ id }) => id);
  }

  /** The file as it was fetched. */
  async content(id: number) {
    const file = await this.log.get(this.database, id);
    const { sha256 } = file;
    if (!sha256) throw new NotFoundError(`${file.name} could not be fetched`);
    return { name: baseNameOf(file), bytes: this.imports.bytesOf({ sha256 }) };
  }

  /** Imports a file that waits, on an operator's word. */
  async import(author: Author, id: number): Promise<ImportReport> {
    const file = await this.withStatus(id, ['waiting']);
    return this.importer.importFor(author, await readSource(this.database, file.sourceId), file);
  }

  /** Has the source take a refused file again, as after its reading options have been mended. */
  async retry(actor: Actor, id: number): Promise<void> {
    const file = await this.withStatus(id, ['refused']);
    const { sourceId, sha256 } = file;
    await this.database.transaction(async (tx) => {
      // One that could not be read is tried by every poll.
      if (sha256) {
        await this.log.settle(tx, await readSource(tx, sourceId), file, { status: 'fetched' });
        await tx.prisma.sourceFile.update({ where: { id }, data: { rank: null } });
      }
      await this.schedule.wake(tx, sourceId);
      this.record(tx, actor, 'source-file.retried', file);
    });
  }

  /** Leaves a file out for good, and resolves its alert. */
  async dismiss(actor: Actor, id: number, reason: string): Promise<void> {
    const file = await this.withStatus(id, ['waiting', 'refused', 'disputed']);
    await this.database.transaction(async (tx) => {
      const result = { status: 'dismissed', message: `${actor}: ${reason}` } as const;
      await this.log.settle(tx, await readSource(tx, file.sourceId), file, result);
      this.record(tx, actor, 'source-file.dismissed', file, reason);
    });
  }

  private async withStatus(id: number, allowed: readonly string[]): Promise<SourceFile> {
    const file = await this.log.get(this.database, id);
    if (allowed.includes(file.status)) return file;
    throw new ConflictError(
      `the status of ${file.name} is ${file.status}, not ${allowed.join(' or ')}`,
    );
  }

  private record(tx: Transaction, actor: Actor, action: string, file: SourceFile, reason?: string) {
    const { sourceId, name, sha256, message } = file;
    const details = { source: sourceId, name, sha256, cause: message, reason };
    this.audit.record(tx, { actor, action, subject: fileSubjectOf(file), details });
  }
}

function shown(file: SourceFile & { source: { id: string; name: string } }) {
  const { id, source, name, date, sha256, message, batch, signOff } = file;
  return {
    id,
    source,
    name,
    date: date && fromDateColumn(date),
    sha256,
    fetchedAt: file.fetchedAt.toISOString(),
    status: file.status as SourceFileStatus,
    message,
    import: batch,
    signOff,
  };
}
