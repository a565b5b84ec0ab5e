import { Injectable } from '@nestjs/common';
import { Replayer, type StoredLevel } from '#calculation';
import type { Index } from '#indices';
import { type Reader, sha256, type Transaction } from '#platform';
import { type CalendarDate, entryOf } from '#values';
import { FILE_NAMES, type FileName } from './files/layouts.js';
import { csvOfJson, type DayFile, type RenderedFile, renderFiles } from './files/render.js';

export type FileHashes = Partial<Record<FileName, string>>;

/** A CSV file that is made from its JSON twin has no content. */
interface FileRow extends Omit<DayFile, 'content'> {
  readonly levelId: number;
  readonly content: Buffer | null;
}

// The files travel as one binary parameter: an array of them would be sent as hexadecimal text.
const INSERT = `
  INSERT INTO files (level_id, name, sha256, content)
  SELECT level_id, name, sha256,
    substring($1::bytea FROM (sum(size) OVER (ORDER BY at) - size + 1)::int FOR size)
  FROM unnest($2::int[], $3::text[], $4::text[], $5::int[])
    WITH ORDINALITY AS file(level_id, name, sha256, size, at)`;

const SELECT = `SELECT level_id AS "levelId", name, sha256, content FROM files
  WHERE level_id = ANY($1) AND name = ANY($2) ORDER BY level_id, name`;

/** Whether a day was published after the launch. The files of earlier days are rendered on request. */
export function hasStoredFiles({ launchedThrough }: Index, date: CalendarDate): boolean {
  return launchedThrough !== null && date > launchedThrough;
}

/** The files of each version of a level. */
@Injectable()
export class Files {
  constructor(private readonly replayer: Replayer) {}

  /** By level id. */
  async store(tx: Transaction, days: ReadonlyMap<number, readonly RenderedFile[]>): Promise<void> {
    const files = [...days.values()].flat();
    await tx.query(INSERT, [
      Buffer.concat(files.flatMap(({ content, isInJson }) => (isInJson ? [] : [content]))),
      [...days].flatMap(([levelId, ofDay]) => ofDay.map(() => levelId)),
      files.map(({ name }) => name),
      files.map(({ sha256 }) => sha256),
      files.map(({ content, isInJson }) => (isInJson ? null : content.length)),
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
      const rows = await reader.query<FileRow>(SELECT, [
        [level.id],
        [...names, ...names.map(jsonTwinOf)],
      ]);
      return rows
        .filter(({ name }) => names.includes(name))
        .map((row) => {
          const content = row.content ?? madeFromJson(row, rows);
          if (content) return { name: row.name, sha256: row.sha256, content };
          throw new Error(
            `The ${row.name} of ${index.id} for ${level.date} is damaged. Run verify.`,
          );
        });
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

  /** The files that no longer have their recorded hash. A JSON file comes before the CSV made from it. */
  async damaged(reader: Reader, levelIds: readonly number[]) {
    const rows = await reader.query<FileRow>(SELECT, [levelIds, FILE_NAMES]);
    const altered = rows.filter((row) => row.content && sha256(row.content) !== row.sha256);
    const lost = rows.filter((row) => !row.content && !madeFromJson(row, rows));
    return [...altered, ...lost].map(({ levelId, name }) => ({ levelId, name }));
  }
}

const jsonTwinOf = (name: FileName) => name.replace(/csv$/, 'json');

/** Gives nothing unless the bytes have the hash that was published. */
function madeFromJson(file: FileRow, rows: readonly FileRow[]): Buffer | undefined {
  const name = jsonTwinOf(file.name);
  const json = rows.find((row) => row.levelId === file.levelId && row.name === name)?.content;
  if (!json) return undefined;
  try {
    const content = csvOfJson(json);
    return sha256(content) === file.sha256 ? content : undefined;
  } catch {
    return undefined;
  }
}
