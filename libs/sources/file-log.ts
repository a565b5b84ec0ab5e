import { Injectable } from '@nestjs/common';
import { type AlertKind, Alerts } from '#cycle';
import { ConflictError, NotFoundError, type Reader, type Transaction } from '#platform';
import {
  type FileResult,
  fileSubjectOf,
  type SourceFile,
  type SourceFileStatus,
} from './source-file.js';
import type { Source } from './source.js';

/** A refusal may list a hundred faults, and an alert is read in a list or a mail. */
const MAX_ALERT_LENGTH = 600;

const ALERTS: Partial<Record<SourceFileStatus, { kind: AlertKind; verb: string }>> = {
  refused: { kind: 'refused-file', verb: 'was refused' },
  waiting: { kind: 'waiting-file', verb: 'waits for an operator' },
  disputed: { kind: 'waiting-file', verb: 'needs an operator' },
};

/** Another worker, or an operator, has dealt with the file meanwhile. */
export class FileMovedOnError extends ConflictError {}

/** Records what becomes of each fetched file, and keeps its alert in step. */
@Injectable()
export class FileLog {
  constructor(private readonly alerts: Alerts) {}

  async get(reader: Reader, id: number): Promise<SourceFile> {
    const file = await reader.prisma.sourceFile.findUnique({ where: { id } });
    if (!file) throw new NotFoundError(`there is no source file ${id}`);
    return file;
  }

  /** Keeps the file's status as the caller read it, until the transaction ends. */
  async lock(tx: Transaction, { id, name, status }: SourceFile): Promise<void> {
    const sql = 'SELECT FROM source_files WHERE id = $1 AND status = $2 FOR NO KEY UPDATE';
    if ((await tx.query(sql, [id, status])).length > 0) return;
    throw new FileMovedOnError(`${name} has been dealt with meanwhile`);
  }

  async settle(tx: Transaction, source: Source, file: SourceFile, result: FileResult) {
    const { status, batch, signOff } = result;
    // A refusal may quote a file's bytes, and PostgreSQL stores no NUL.
    const message = result.message?.replaceAll('\0', ' ') ?? null;
    await this.lock(tx, file);
    const data = { status, message, batch, signOff, waitUntil: null };
    await tx.prisma.sourceFile.update({ where: { id: file.id }, data });
    const subject = fileSubjectOf(file);
    await this.alerts.resolveSubject(tx, subject);
    const alert = ALERTS[status];
    if (!alert) return;
    const text = `${file.name} from ${source.name} ${alert.verb}: ${message}`;
    await this.alerts.raise(tx, [{ subject, kind: alert.kind, message: shortened(text) }]);
  }
}

function shortened(text: string): string {
  const characters = Array.from(text.replace(/\s+/g, ' '));
  const kept = characters.slice(0, MAX_ALERT_LENGTH).join('');
  return characters.length > MAX_ALERT_LENGTH ? `${kept}…` : kept;
}
