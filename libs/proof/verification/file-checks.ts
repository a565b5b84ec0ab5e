import { Injectable } from '@nestjs/common';
import type { Prepared, StoredLevel } from '#calculation';
import type { CalculatedDay } from '#engines';
import type { Index } from '#indices';
import type { Reader } from '#platform';
import { Files, renderFiles } from '#publication';
import { expectSame, Mismatch, nameOf } from './findings.js';

/** Checks the stored files of a level. */
@Injectable()
export class FileChecks {
  constructor(private readonly files: Files) {}

  /** Returns how many there are. */
  async check(
    reader: Reader,
    index: Index,
    level: StoredLevel,
    prepared: Prepared,
    day: CalculatedDay,
  ): Promise<number> {
    const [damaged] = await this.files.damaged(reader, [level.id]);
    if (damaged)
      throw new Mismatch(`${nameOf(level)}: the file ${damaged.name} no longer has its SHA-256`);
    const stored = (await this.files.hashes(reader, [level.id])).get(level.id);
    const fresh = renderFiles(index, prepared, day, level.version);
    const hashes = Object.fromEntries(fresh.map(({ name, sha256 }) => [name, sha256]));
    expectSame(`${nameOf(level)}: the SHA-256 of`, stored, 'its inputs give', hashes);
    return fresh.length;
  }
}
