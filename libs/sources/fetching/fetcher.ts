import { Injectable } from '@nestjs/common';
import { limited, MAX_FILE_BYTES, tooLarge } from '#formats';
import { Imports, withSpooled } from '#market-data';
import { Clock, Database, toDateColumn, type Transaction } from '#platform';
import { RemoteFileError } from '#remote';
import { type Instant, LimitError } from '#values';
import { FileLog } from '../file-log.js';
import { SourceChecks } from '../source-checks.js';
import type { Source } from '../source.js';
import { type Arrival, markFetched, noteListing } from './listings.js';
import type { ListedFile, Location } from './location.js';
import { Locations } from './locations.js';

/** How many times its settling time a whole file waits for others that are still being written. */
export const GROUP_WAITS = 4;

type Download = { readonly file: ListedFile } & (
  | { readonly sha256: string; readonly refusal?: undefined }
  | { readonly sha256: null; readonly refusal: string }
);

/** Copies a source's new files into the database, once they have stopped changing. */
@Injectable()
export class Fetcher {
  constructor(
    private readonly database: Database,
    private readonly locations: Locations,
    private readonly checks: SourceChecks,
    private readonly imports: Imports,
    private readonly log: FileLog,
    private readonly clock: Clock,
  ) {}

  /**
   * Returns whether files are still arriving. Those that came together are recorded together, so that a
   * connection which breaks after the prices and before the actions lets neither in.
   */
  fetch(source: Source): Promise<boolean> {
    const access = { ...source, credentials: this.checks.credentialsOf(source) };
    return this.locations.using(access, async (location) => {
      // The listing shows the files as they were at some time between these two.
      const listedFrom = this.clock.now();
      const listed = await location.list();
      const arrivals = await noteListing(this.database, source.id, listed, this.clock.timestamp());
      const ready =
        arrivals.length > 0
          ? readyAmong(arrivals, source.settings.settleSeconds * 1000, listedFrom)
          : await this.unreadAmong(source, listed);
      const downloads: Download[] = [];
      for (const file of ready) downloads.push(await this.download(location, file));
      const whole = await unchanged(location, source, downloads);
      if (whole.length > 0) {
        await this.database.transaction(async (tx) => {
          for (const download of whole) await this.record(tx, source, download);
        });
      }
      return whole.length < arrivals.length;
    });
  }

  /** What kept a file from being read, such as its permissions, may pass without its changing. */
  private async unreadAmong(source: Source, listed: readonly ListedFile[]): Promise<ListedFile[]> {
    const where = { sourceId: source.id, status: 'refused', sha256: null };
    const unread = await this.database.prisma.sourceFile.findMany({ where });
    const names = new Set(unread.map(({ name }) => name));
    return listed.filter(({ name }) => names.has(name));
  }

  private async download(location: Location, file: ListedFile): Promise<Download> {
    const { name, size = 0 } = file;
    try {
      if (size > MAX_FILE_BYTES) throw tooLarge(name, MAX_FILE_BYTES);
      return await withSpooled(limited(location.read(name), MAX_FILE_BYTES, name), async (copy) => {
        if (copy.size < size) throw new RemoteFileError(`${name} came shorter than it is listed`);
        await this.imports.keep(copy);
        return { file, sha256: copy.sha256 };
      });
    } catch (error) {
      if (!(error instanceof RemoteFileError || error instanceof LimitError)) throw error;
      return { file, sha256: null, refusal: error.message };
    }
  }

  private async record(tx: Transaction, source: Source, download: Download): Promise<void> {
    const { file, sha256, refusal } = download;
    const isNew = await markFetched(tx, source.id, file);
    const { sourceFile } = tx.prisma;
    const named = { sourceId: source.id, name: file.name };
    const last = await sourceFile.findFirst({ where: named, orderBy: { id: 'desc' } });
    const isReadAtLast = sha256 !== null && last?.sha256 === null;
    if (!isNew && !isReadAtLast) return;
    // A file that was only touched, or that went away and came back, is no new version.
    if (sha256 && last?.sha256 === sha256) return;
    if (last?.status === 'refused') {
      await this.log.settle(tx, source, last, {
        status: 'superseded',
        message: last.message ?? '',
      });
    }
    const date = file.date && toDateColumn(file.date);
    const data = { ...named, date, sha256, fetchedAt: this.clock.timestamp(), status: 'fetched' };
    const row = await sourceFile.create({ data });
    if (refusal) await this.log.settle(tx, source, row, { status: 'refused', message: refusal });
  }
}

/** Files are taken when all have settled. One that never does delays the others only so long. */
function readyAmong(arrivals: readonly Arrival[], settleMs: number, now: Instant): Arrival[] {
  const settled = arrivals.filter(({ changedAt }) => settleMs === 0 || changedAt + settleMs <= now);
  const hasWaited = settled.some(({ changedAt }) => changedAt + GROUP_WAITS * settleMs <= now);
  return settled.length === arrivals.length || hasWaited ? settled : [];
}

/** Leaves out those that were written to while they were being read. A later poll takes them. */
async function unchanged(location: Location, source: Source, downloads: readonly Download[]) {
  // A page that is made for each request changes each time, and is whole each time.
  const isGenerated = source.connection.type === 'http' && source.settings.settleSeconds === 0;
  if (downloads.length === 0 || isGenerated) return downloads;
  const stamps = new Map((await location.list()).map(({ name, stamp }) => [name, stamp]));
  return downloads.filter(({ file }) => stamps.get(file.name) === file.stamp);
}
