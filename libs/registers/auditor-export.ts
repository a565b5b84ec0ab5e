import { Injectable } from '@nestjs/common';
import { type CsvCell, toCsv } from '#formats';
import { chainHead, Clock, Database, type Reader, sha256 } from '#platform';
import type { ZipEntry } from '#publication';
import { type CalendarDate, InputError, LimitError } from '#values';
import { EXPORT_FILES, type ExportFile } from './export-files.js';

export const MAX_EXPORT_FILE_ROWS = 100_000;

/** Days in UTC, both included. */
export interface Period {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

/** All that people decided in a period, as CSV files with a manifest. */
@Injectable()
export class AuditorExport {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async files({ from, to }: Period): Promise<ZipEntry[]> {
    if (from > to) throw new InputError('from must not be after to');
    return this.database.transaction(async (tx) => {
      await tx.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY');
      const entries: ZipEntry[] = [];
      const files = [];
      for (const file of EXPORT_FILES) {
        const rows = await rowsOf(tx, file, { from, to });
        const csv = toCsv(Object.keys(file.columns), rows);
        entries.push([file.name, Buffer.from(csv)]);
        files.push({ name: file.name, rows: rows.length, sha256: sha256(csv) });
      }
      const exportedAt = this.clock.timestamp().toISOString();
      const manifest = { from, to, exportedAt, auditHead: (await chainHead(tx)).hash, files };
      return [...entries, ['manifest.json', Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`)]];
    });
  }
}

/** The matters that were under way at some time in the period. */
async function rowsOf(reader: Reader, file: ExportFile, period: Period): Promise<CsvCell[][]> {
  const { name, columns, from, began, ended = began, key } = file;
  const selected = Object.entries(columns).map(([header, sql]) => `${sql} AS "${header}"`);
  const rows = await reader.query<Record<string, unknown>>(
    `SELECT ${selected.join()} FROM ${from}
     WHERE ${began} < $2::date + 1 AND coalesce(${ended} >= $1::date, true)
     ORDER BY ${began}, ${key} LIMIT $3`,
    [period.from, period.to, MAX_EXPORT_FILE_ROWS + 1],
  );
  if (rows.length > MAX_EXPORT_FILE_ROWS) {
    const limit = MAX_EXPORT_FILE_ROWS.toLocaleString('en');
    throw new LimitError(`${name} would have more than ${limit} rows. Export a shorter period.`);
  }
  return rows.map((row) => Object.values(row).map(cellOf));
}

function cellOf(value: unknown): CsvCell {
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value) && value.every((each) => typeof each === 'string')) {
    return value.join(' ');
  }
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : (value as CsvCell);
}
