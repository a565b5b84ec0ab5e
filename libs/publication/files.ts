import { Injectable } from '@nestjs/common';
import { Replayer, type StoredLevel } from '#calculation';
import type { Index } from '#indices';
import type { Reader, Transaction } from '#platform';
import { type CalendarDate, entryOf } from '#values';
import type { FileName } from './files/layouts.js';
import { type DayFile, renderFiles } from './files/render.js';

export type FileHashes = Partial<Record<FileName, string>>;

// The files travel as one binary parameter: an array of them would be sent as hexadecimal text.
const INSERT = `
  INSERT INTO files (level_id, name, sha256, content)
  SELECT $1, name, sha256, substring($2::bytea FROM (sum(size) OVER (ORDER BY at) - size + 1)::int FOR size)
  FROM unnest($3::text[], $4::text[], $5::int[]) WITH ORDINALITY AS file(name, sha256, size, at)`;

/** Whether a day was published after the launch. The files of earlier days are rendered on request. */
export function hasStoredFiles({ launchedThrough }: Index, date: CalendarDate): boolean {
  return launchedThrough !== null && date > launchedThrough;
}

/** The files of each version of a level. */
@Injectable()
export class Files {
  constructor(private readonly replayer: Replayer) {}

  async store(tx: Transaction, levelId: number, files: readonly DayFile[]): Promise<void> {
    await tx.query(INSERT, [
      levelId,
      Buffer.concat(files.map(({ content }) => content)),
      files.map(({ name }) => name),
      files.map(({ sha256 }) => sha256),
      files.map(({ content }) => content.length),
    ]);
  }

  /** At least those named. A replay gives all the files of its day. */
  async read(
    reader: Reader,
    index: Index,
    level: StoredLevel,
    names: readonly FileName[],
  ): Promise<DayFile[]> {
    if (hasStoredFiles(index, level.date)) {
      const sql = `SELECT name, sha256, content FROM files
        WHERE level_id = $1 AND name = ANY($2) ORDER BY name`;
      return reader.query<DayFile>(sql, [level.id, names]);
    }
    const { prepared, day } = await this.replayer.replay(reader, level);
    return renderFiles(index, prepared, day, level.version);
  }

  /** The recorded hashes, by level id. A level with no stored files has no entry. */
  async hashes(reader: Reader, levelIds: readonly number[]): Promise<Map<number, FileHashes>> {
    const rows = await reader.query<{ levelId: number; name: FileName; sha256: string }>(
      'SELECT level_id AS "levelId", name, sha256 FROM files WHERE level_id = ANY($1)',
      [levelIds],
    );
    const hashes = new Map<number, FileHashes>();
    for (const { levelId, name, sha256 } of rows) {
      entryOf(hashes, levelId, (): FileHashes => ({}))[name] = sha256;
    }
    return hashes;
  }

  /** The stored files whose bytes no longer have their recorded hash. */
  damaged(reader: Reader, levelIds: readonly number[]) {
    return reader.query<{ levelId: number; name: FileName }>(
      `SELECT level_id AS "levelId", name FROM files
       WHERE level_id = ANY($1) AND encode(sha256(content), 'hex') <> sha256 ORDER BY 1, 2`,
      [levelIds],
    );
  }
}
