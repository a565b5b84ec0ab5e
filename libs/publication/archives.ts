import { Injectable } from '@nestjs/common';
import type { Principal } from '#access';
import { Levels, type StoredLevel } from '#calculation';
import { type Index, Indices } from '#indices';
import { Database, NotFoundError, sha256 } from '#platform';
import { type CalendarDate, InputError, LimitError } from '#values';
import { Files } from './files.js';
import {
  FILE_FORMATS,
  FILE_KINDS,
  type FileFormat,
  type FileKind,
  type FileName,
  MANIFEST,
} from './files/layouts.js';
import { type ZipEntry, zipped } from './zip.js';

/** Eleven files of each stay under the 65,535 entries of a plain zip. */
export const MAX_ARCHIVE_INDICES = 5000;

export interface ArchiveRequest {
  readonly date: CalendarDate | 'latest';
  /** If absent, all launched indices that the caller may see. */
  readonly index?: readonly string[] | undefined;
  readonly kind?: readonly FileKind[] | undefined;
  readonly format?: FileFormat | undefined;
}

interface Part {
  readonly index: Index;
  readonly level: StoredLevel | undefined;
}

/** A day's files of many indices as one zip, made as it is sent. */
@Injectable()
export class Archives {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly files: Files,
  ) {}

  /** `tag` changes whenever the content would. No file is read until `chunks` is. */
  async open(caller: Principal, request: ArchiveRequest) {
    const { date, kind = FILE_KINDS, format } = request;
    const parts = await this.partsOf(await this.chosen(caller, request.index), date);
    if (!parts.some(({ level }) => level)) {
      throw new NotFoundError(`none of these indices has files for ${date}`);
    }
    const formats = format ? [format] : FILE_FORMATS;
    const names = kind.flatMap((each) => formats.map((as) => `${each}.${as}` as const));
    const levels = parts.map(({ index, level }) => [index.id, level?.id]);
    return {
      tag: sha256(JSON.stringify([names, levels])),
      chunks: zipped(this.entries(parts, [...names, MANIFEST])),
    };
  }

  private async chosen(caller: Principal, ids: readonly string[] | undefined): Promise<Index[]> {
    const indices: Index[] = [];
    for (const id of new Set(ids)) indices.push(await this.indices.visible(caller, id));
    if (ids) return indices;
    for (const status of ['live', 'ceased'] as const) {
      const limit = MAX_ARCHIVE_INDICES + 1;
      indices.push(...(await this.indices.list(caller, { status, limit })).items);
    }
    if (indices.length <= MAX_ARCHIVE_INDICES) return indices;
    throw new LimitError(`a zip holds ${MAX_ARCHIVE_INDICES} indices at most. Name those wanted.`);
  }

  private async partsOf(indices: readonly Index[], date: CalendarDate | 'latest') {
    const parts: Part[] = [];
    for (const index of indices) {
      const level =
        date === 'latest'
          ? await this.levels.latest(this.database, index)
          : (await this.levels.versions(this.database, index, date)).at(-1);
      parts.push({ index, level: level?.withdrawn ? undefined : level });
    }
    return parts;
  }

  /** `contents.json` comes last, and says which indices are there and why any is not. */
  private async *entries(parts: readonly Part[], names: FileName[]): AsyncGenerator<ZipEntry> {
    const [included, missing]: [object[], object[]] = [[], []];
    for (const { index, level } of parts) {
      try {
        if (!level) throw new NotFoundError('it has no level for this day');
        const files = await this.files.read(this.database, index, level, names);
        for (const { name, content } of files) {
          if (names.includes(name)) yield [`${index.id}/${level.date}/${name}`, content];
        }
        const manifest = files.find(({ name }) => name === MANIFEST)?.sha256;
        included.push({ index: index.id, date: level.date, version: level.version, manifest });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        missing.push({ index: index.id, reason: error.message });
      }
    }
    yield ['contents.json', Buffer.from(`${JSON.stringify({ included, missing })}\n`)];
  }
}
