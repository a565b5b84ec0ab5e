import { Injectable } from '@nestjs/common';
import type { ReadOptions } from '#formats';
import {
  type Author,
  Batches,
  type ImportReport,
  Imports,
  type NewImport,
  withSpooled,
} from '#market-data';
import { ConflictError, Database, fromDateColumn, type Reader, type Transaction } from '#platform';
import { type SignOff, SignOffHooks, SignOffOpened, SignOffs } from '#sign-offs';
import { required } from '#values';
import { FileLog } from './file-log.js';
import { baseNameOf, type FileResult, type SourceFile } from './source-file.js';
import { readSource } from './source-rows.js';
import { actorOf, type Source } from './source.js';

// Another source's import counts only if it read the file in the same way.
const IMPORTED_BEFORE = `
  SELECT i.batch FROM imports i
  WHERE i.sha256 = $1 AND NOT EXISTS (
    SELECT FROM source_files f JOIN sources s ON s.id = f.source_id
    WHERE f.batch = i.batch AND f.status = 'imported' AND s.id <> $2 AND s.reading <> $3)
  ORDER BY i.batch LIMIT 1`;

/** Rolls back the import of content that has been imported before. */
class DuplicateError extends ConflictError {
  constructor(readonly batch: number) {
    super(`the same content is import ${batch}`);
  }
}

/** Each file takes the columns and conditions that it has a use for. A stated form of dates always holds. */
export function optionsFor({ reading }: Source, { date }: SourceFile): ReadOptions {
  const isGeneral = !reading.dateOrder && !reading.decimalMark;
  return { ...reading, date: date ? fromDateColumn(date) : undefined, onlyIfAmbiguous: isGeneral };
}

/** Imports a fetched file, and marks it as imported, in one transaction. */
@Injectable()
export class FileImporter {
  constructor(
    private readonly database: Database,
    private readonly imports: Imports,
    private readonly batches: Batches,
    private readonly signOffs: SignOffs,
    private readonly log: FileLog,
    hooks: SignOffHooks,
  ) {
    hooks.closed.listen('sources', (tx, signOff) => this.follow(tx, signOff));
  }

  /** As the source. It gives no reason, so it can change nothing that a published level used. */
  async import(source: Source, file: SourceFile): Promise<void> {
    try {
      await this.store({ actor: actorOf(source), isFetched: true }, source, file);
    } catch (error) {
      if (error instanceof SignOffOpened) return this.awaitSignOff(source, file, error.signOff);
      const result = resultOf(error);
      if (!result) throw error;
      await this.database.transaction((tx) => this.log.settle(tx, source, file, result));
    }
  }

  /** As an operator. */
  async importFor(author: Author, source: Source, file: SourceFile): Promise<ImportReport> {
    try {
      return await this.store(author, source, file);
    } catch (error) {
      if (error instanceof SignOffOpened) await this.awaitSignOff(source, file, error.signOff);
      throw error;
    }
  }

  private awaitSignOff(source: Source, file: SourceFile, id: number): Promise<void> {
    return this.database.transaction(async (tx) => {
      // It may have been decided since it was opened, but cannot be from here to the commit.
      await this.batches.hold(tx);
      await this.log.settle(tx, source, file, { status: 'sign-off', signOff: id });
      await this.follow(tx, await this.signOffs.get(tx, id));
    });
  }

  /** Says in the log of files how a sign-off ended. */
  private async follow(tx: Transaction, { id, status, closedBy }: SignOff): Promise<void> {
    if (status === 'open') return;
    const where = { status: 'sign-off', signOff: id };
    for (const file of await tx.prisma.sourceFile.findMany({ where })) {
      const source = await readSource(tx, file.sourceId);
      const batch = await importOf(tx, source, file);
      const results = {
        approved: { status: 'imported', batch },
        rejected: { status: 'dismissed', message: `${closedBy} rejected its sign-off` },
        withdrawn: { status: 'waiting', message: 'its sign-off was withdrawn' },
        lapsed: { status: 'waiting', message: 'its sign-off has lapsed' },
      } as const;
      await this.log.settle(tx, source, file, results[status]);
    }
  }

  private store(author: Omit<NewImport, 'name'>, source: Source, file: SourceFile) {
    const sha256 = required(file.sha256, 'the content of a fetched file');
    const request = { ...author, name: baseNameOf(file), options: optionsFor(source, file) };
    const refuseDuplicate = async (tx: Transaction, own?: number | null) => {
      // The file's row may be locked only after the batches, so the lock is given back.
      await tx.rehearse(() => this.log.lock(tx, file));
      const batch = await importOf(tx, source, file);
      if (batch !== undefined && batch !== own) throw new DuplicateError(batch);
    };
    const before = (tx: Transaction) => refuseDuplicate(tx);
    const after = async (tx: Transaction, { id }: ImportReport) => {
      await refuseDuplicate(tx, id);
      await this.log.settle(tx, source, file, { status: 'imported', batch: id });
    };
    return withSpooled(this.imports.bytesOf({ sha256 }), (spooled) =>
      this.imports.importSpooled(request, spooled, { before, after }),
    );
  }
}

async function importOf(reader: Reader, source: Source, { sha256 }: SourceFile) {
  const values = [sha256, source.id, JSON.stringify(source.reading)];
  return (await reader.query<{ batch: number }>(IMPORTED_BEFORE, values))[0]?.batch;
}

/** For an import that was turned down through no fault of the file. */
function resultOf(error: unknown): FileResult | undefined {
  if (error instanceof DuplicateError) {
    return { status: 'duplicate', message: error.message, batch: error.batch };
  }
  if (!(error instanceof ConflictError && error.details.affected)) return undefined;
  // The rest of the message tells an uploader how to send the file again.
  return { status: 'waiting', message: error.message.replace(/ Nothing was stored\..*/s, '') };
}
