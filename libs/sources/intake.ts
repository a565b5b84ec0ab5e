import { Injectable } from '@nestjs/common';
import { NoRowsError } from '#formats';
import { Imports } from '#market-data';
import { Database, isPassingFault, Log, toDateColumn } from '#platform';
import { InputError, type Instant, required } from '#values';
import { CheckWaits } from './checking/check-waits.js';
import { SecondCloses } from './checking/second-closes.js';
import { FileImporter, optionsFor } from './file-importer.js';
import { FileLog, FileMovedOnError } from './file-log.js';
import { baseNameOf, type FileResult, type SourceFile } from './source-file.js';
import type { Source } from './source.js';
import { survey } from './survey.js';

/** Files with no closes come first, and the others by their last day. Two versions keep their order. */
const ORDER = [
  { lastDay: { sort: 'asc', nulls: 'first' } },
  { rank: 'asc' },
  { id: 'asc' },
] as const;

/** Content with such a status is not taken again. The importer sees to content that was imported. */
const NOT_TAKEN_AGAIN = ['waiting', 'sign-off', 'dismissed', 'compared', 'disputed'];

/** Takes the files that a source has fetched, in an order that works. Each fails alone. */
@Injectable()
export class Intake {
  constructor(
    private readonly database: Database,
    private readonly imports: Imports,
    private readonly importer: FileImporter,
    private readonly secondCloses: SecondCloses,
    private readonly checkWaits: CheckWaits,
    private readonly files: FileLog,
    private readonly log: Log,
  ) {}

  /** Returns when to come back, if a file waits for the second source. */
  async take(source: Source): Promise<Instant | undefined> {
    const { sourceFile } = this.database.prisma;
    const fetched = { sourceId: source.id, status: 'fetched' };
    for (const file of await sourceFile.findMany({ where: { ...fetched, rank: null } })) {
      await this.alone(source, file, () => this.survey(source, file));
    }
    const where = { ...fetched, rank: { not: null } };
    const waits: Instant[] = [];
    for (const file of await sourceFile.findMany({ where, orderBy: [...ORDER] })) {
      const waitUntil = await this.checkWaits.waitOf(source, file);
      if (waitUntil !== undefined) waits.push(waitUntil);
      else await this.alone(source, file, () => this.store(source, file));
    }
    return waits.length > 0 ? waits.reduce((a, b) => Math.min(a, b)) : undefined;
  }

  private async survey(source: Source, file: SourceFile): Promise<void> {
    const { rank, firstDay, lastDay } = await survey(
      this.contentOf(file),
      optionsFor(source, file),
    );
    const data = {
      rank,
      firstDay: firstDay && toDateColumn(firstDay),
      lastDay: lastDay && toDateColumn(lastDay),
    };
    await this.database.prisma.sourceFile.updateMany({ where: { id: file.id }, data });
  }

  private async store(source: Source, file: SourceFile): Promise<void> {
    const where = { sourceId: source.id, sha256: file.sha256, status: { in: NOT_TAKEN_AGAIN } };
    const twin = await this.database.prisma.sourceFile.findFirst({ where });
    if (twin) {
      const result = {
        status: 'duplicate',
        message: `the same content came as ${twin.name}`,
      } as const;
      return this.database.transaction((tx) => this.files.settle(tx, source, file, result));
    }
    return source.checksId
      ? this.secondCloses.take(source, file, this.contentOf(file))
      : this.importer.import(source, file);
  }

  private contentOf(file: SourceFile) {
    const sha256 = required(file.sha256, 'the content of a fetched file');
    return { name: baseNameOf(file), open: () => this.imports.bytesOf({ sha256 }) };
  }

  /** Only a fault of the database stops the files that follow. The next poll takes them. */
  private async alone(source: Source, file: SourceFile, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (error instanceof FileMovedOnError) return;
      if (isPassingFault(error)) throw error;
      if (!(error instanceof InputError)) this.log.error('A file failed', error, { file: file.id });
      await this.database.transaction((tx) => this.files.settle(tx, source, file, resultOf(error)));
    }
  }
}

function resultOf(error: unknown): FileResult {
  // A vendor often sends its file of corporate actions also on a day that has none.
  if (error instanceof NoRowsError) return { status: 'empty', message: error.message };
  if (error instanceof InputError) return { status: 'refused', message: error.message };
  return { status: 'refused', message: "an internal error occurred. The worker's log has it." };
}
