import { Injectable } from '@nestjs/common';
import { LayoutError, readFacts, type ReadOptions, type ReadSummary } from '#formats';
import {
  Database,
  NotFoundError,
  numberAfter,
  type Page,
  pageOf,
  type PageRequest,
  type Prisma,
  type Transaction,
} from '#platform';
import { Decisions, DualControl, type SignOff } from '#sign-offs';
import { type JsonObject, required } from '#values';
import type { NewBatch } from '../batches.js';
import { type BatchResult, Recorder } from '../recorder.js';
import { sizeClassOf } from '../writing/isolation.js';
import { ColumnMappings } from './column-mappings.js';
import { type SpooledFile, withSpooled } from './spool.js';
import { intactBytes, isIntact } from './intact-bytes.js';
import { keepUpload, uploadedBytes } from './uploads.js';

export interface NewImport extends Omit<NewBatch, 'kind'> {
  readonly options?: ReadOptions;
  /** The name of a saved column mapping. */
  readonly mapping?: string | undefined;
}

export interface ImportReport extends BatchResult {
  readonly name: string;
  readonly sha256: string;
  readonly size: number;
  readonly read: Omit<ReadSummary, 'warnings'>;
}

/** What a caller adds to an import's transaction. They do not run when a sign-off is approved. */
export interface ImportSteps {
  before(tx: Transaction): Promise<void>;
  /** Runs when other batches are kept out, which they may not be before. */
  after(tx: Transaction, report: ImportReport): Promise<void>;
}

export interface StoredImport extends ImportReport {
  readonly id: number;
  readonly actor: string;
  readonly reason: string | null;
  readonly recordedAt: string;
}

/** An import that waits for its sign-off. Its file is kept among the uploads. */
type ImportTerms = NewImport & Pick<SpooledFile, 'sha256' | 'size'>;

const IMPORT_KIND = 'import';
const READ_BYTES = 64 * 1024;
const WITH_BATCH = { recordedIn: true } as const;

/** Files of market data: each is stored whole, with its bytes, or not at all. */
@Injectable()
export class Imports {
  /** By class of size, the import that came last. */
  private readonly lastInLine = new Map<number, Promise<unknown>>();

  constructor(
    private readonly database: Database,
    private readonly recorder: Recorder,
    private readonly mappings: ColumnMappings,
    private readonly dualControl: DualControl,
    decisions: Decisions,
  ) {
    decisions.perform(IMPORT_KIND, (stored) => {
      const terms = stored as unknown as ImportTerms;
      return withSpooled(this.bytesOf(terms), (file) => this.record(terms, file));
    });
  }

  import(
    request: NewImport,
    chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  ): Promise<ImportReport> {
    return withSpooled(chunks, (file) => this.importSpooled(request, file));
  }

  /** For a request that is known in full only once its file has arrived. */
  async importSpooled(
    request: NewImport,
    file: SpooledFile,
    steps?: ImportSteps,
  ): Promise<ImportReport> {
    const { mapping, actor } = request;
    const options = mapping
      ? await this.mappings.optionsWith(mapping, request.options)
      : request.options;
    // The mapping is read now, so that changing it cannot change what a second person approves.
    const terms: ImportTerms = { ...request, options, sha256: file.sha256, size: file.size };
    try {
      return await this.dualControl.submit(
        { maker: actor, kind: IMPORT_KIND, terms: terms as unknown as JsonObject },
        () => this.record(terms, file, steps),
        (tx) => keepUpload(tx, file),
      );
    } catch (error) {
      throw error instanceof LayoutError && !mapping
        ? await this.withOfferOfMappings(error)
        : error;
    }
  }

  /** Newest first. */
  list(page: PageRequest): Promise<Page<StoredImport>> {
    const where = { batch: { lt: numberAfter(page) } };
    const read = async (take: number) => {
      const query = { where, take, include: WITH_BATCH, orderBy: { batch: 'desc' } } as const;
      return (await this.database.prisma.import.findMany(query)).map(storedImportOf);
    };
    return pageOf(page, read, ({ id }) => id);
  }

  async get(id: number): Promise<StoredImport> {
    const query = { where: { batch: id }, include: WITH_BATCH };
    const row = await this.database.prisma.import.findUnique(query);
    if (!row) throw new NotFoundError(`there is no import ${id}`);
    return storedImportOf(row);
  }

  /** Keeps a file that may be imported later, so that `bytesOf` gives it. */
  keep(file: SpooledFile): Promise<void> {
    return this.database.transaction((tx) => keepUpload(tx, file));
  }

  /** The file as it was uploaded. Reading it to its end fails if it has been altered since. */
  bytesOf({ sha256 }: Pick<StoredImport, 'sha256'>): AsyncIterable<Buffer> {
    return intactBytes(uploadedBytes(this.database, sha256), sha256);
  }

  isIntact(sha256: string): Promise<boolean> {
    return isIntact(uploadedBytes(this.database, sha256), sha256);
  }

  /** The file that a sign-off is about. */
  fileOf({ id, kind, request }: SignOff): Pick<StoredImport, 'name' | 'sha256'> {
    if (kind !== IMPORT_KIND) throw new NotFoundError(`sign-off ${id} is not about a file`);
    return request as unknown as ImportTerms;
  }

  private record(
    request: NewImport,
    file: SpooledFile,
    steps?: ImportSteps,
  ): Promise<ImportReport> {
    return this.inTurn(file, () =>
      this.recorder.transact({ isDryRun: request.isDryRun, fileBytes: file.size }, async (tx) => {
        await steps?.before(tx);
        const report = await this.store(tx, request, file);
        await steps?.after(tx, report);
        return report;
      }),
    );
  }

  private async store(tx: Transaction, request: NewImport, file: SpooledFile) {
    const { name, options, mapping, isDryRun } = request;
    const { sha256, size } = file;
    let summary: ReadSummary | undefined;
    const { batch, ...recorded } = await this.recorder.record(
      tx,
      { ...request, kind: 'import' },
      async (sink, openBatch) => {
        summary = await readFacts({ name, open: () => file.read(READ_BYTES) }, sink, options);
        openBatch.fileWarnings.push(...summary.warnings);
      },
      { details: { sha256, options: { ...options }, mapping }, keep: () => keepUpload(tx, file) },
    );
    const { warnings: _, ...read } = required(summary, 'the summary of a file');
    const report = {
      name,
      ...recorded,
      sha256,
      size,
      read,
    };
    if (isDryRun) return { id: null, ...report };
    const sql = 'INSERT INTO imports (batch, sha256, report) VALUES ($1, $2, $3)';
    await tx.query(sql, [batch, sha256, JSON.stringify(report)]);
    return { id: batch, ...report };
  }

  private async withOfferOfMappings(error: LayoutError): Promise<LayoutError> {
    const header = error.layout?.columns.map((column) => column.header);
    const names = header ? await this.mappings.namesFor(header) : [];
    if (names.length === 0) return error;
    error.message += ` Saved for this header: ${names.join(', ')}. Use one with --mapping NAME (over REST, mapping=NAME).`;
    return error;
  }

  /** An import that waits here holds no connection. None waits for a much larger one. */
  private inTurn<T>(file: SpooledFile, work: () => Promise<T>): Promise<T> {
    const line = sizeClassOf(file.size);
    const result = (this.lastInLine.get(line) ?? Promise.resolve()).then(work);
    this.lastInLine.set(
      line,
      result.catch(() => undefined),
    );
    return result;
  }
}

function storedImportOf(
  row: Prisma.ImportGetPayload<{ include: typeof WITH_BATCH }>,
): StoredImport {
  const { id, actor, reason, recordedAt } = row.recordedIn;
  const report = row.report as unknown as Omit<ImportReport, 'id'>;
  return { id, ...report, actor, reason, recordedAt: recordedAt.toISOString() };
}
