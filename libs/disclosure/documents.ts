import { Injectable } from '@nestjs/common';
import { isStaff, type Principal } from '#access';
import { type Actor, Audit } from '#audit';
import { type Index, Indices } from '#indices';
import {
  Clock,
  ConflictError,
  Database,
  NotFoundError,
  type Reader,
  sha256,
  type Transaction,
} from '#platform';
import { Announcements } from '#publication';
import { InputError, required } from '#values';

export const DOCUMENT_KINDS = [
  'methodology',
  'benchmark-statement',
  'esg-disclosure',
  'other',
] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

export const MAX_DOCUMENT_BYTES = 20 * 2 ** 20;
export const MAX_DOCUMENTS_PER_INDEX = 500;

const KIND_NAMES: Record<DocumentKind, string> = {
  methodology: 'methodology',
  'benchmark-statement': 'benchmark statement',
  'esg-disclosure': 'ESG disclosure',
  other: 'document',
};

export interface NewDocument {
  readonly kind: DocumentKind;
  /** The file's name. */
  readonly name: string;
  readonly content: Uint8Array;
}

export interface Document extends Omit<NewDocument, 'content'> {
  readonly id: number;
  readonly sha256: string;
  readonly bytes: number;
  readonly attachedAt: string;
  readonly status: 'current' | 'superseded' | 'withdrawn';
}

/** The files that staff attach to an index. A variant has its parent's too. */
@Injectable()
export class Documents {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly announcements: Announcements,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Newest first. Only staff see those that are withdrawn. */
  async list(caller: Principal, id: string): Promise<Document[]> {
    const all = await this.of(this.database, await this.indices.visible(caller, id));
    return all.filter(({ status }) => status !== 'withdrawn' || isStaff(caller));
  }

  async read(caller: Principal, id: string, documentId: number) {
    const document = (await this.list(caller, id)).find((each) => each.id === documentId);
    if (!document) throw unknown(id, documentId);
    const query = { where: { id: documentId }, select: { content: true } };
    const { content } = await this.database.prisma.document.findUniqueOrThrow(query);
    return { ...document, content };
  }

  attach(actor: Actor, id: string, { kind, name, content }: NewDocument): Promise<Document> {
    if (content.length === 0) throw new InputError(`${name} is empty`);
    if (/[/\\\p{Cc}]/u.test(name)) throw new InputError("name must be a file's name, with no path");
    return this.database.transaction(async (tx) => {
      const index = await this.indices.lock(tx, id);
      if ((await tx.prisma.document.count({ where: { indexId: id } })) >= MAX_DOCUMENTS_PER_INDEX) {
        throw new ConflictError(`an index may have ${MAX_DOCUMENTS_PER_INDEX} documents at most`);
      }
      const details = { kind, name, sha256: sha256(content), bytes: content.length };
      const attachedAt = this.clock.timestamp();
      const row = await tx.prisma.document.create({
        data: { ...details, indexId: id, content: new Uint8Array(content), actor, attachedAt },
        select: { id: true },
      });
      this.audit.record(tx, {
        actor,
        action: 'document.attached',
        subject: `index:${id}`,
        details: { document: row.id, ...details },
      });
      const subject = `New ${KIND_NAMES[kind]}`;
      await this.announce(tx, index, row.id, subject, `${name} is among the index's documents.`);
      return required((await this.of(tx, index))[0], 'the document');
    });
  }

  /** It is kept for staff, and the document that it superseded is current again. */
  withdraw(actor: Actor, id: string, documentId: number, reason: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const index = await this.indices.lock(tx, id);
      const where = { id: documentId, indexId: id };
      const select = { name: true, withdrawal: true };
      const row = await tx.prisma.document.findFirst({ where, select });
      if (!row) throw unknown(id, documentId);
      if (row.withdrawal) throw new ConflictError(`${row.name} is already withdrawn`);
      await this.recordWithdrawal(tx, actor, id, documentId, reason);
      await this.announce(tx, index, documentId, 'Document withdrawn', `${row.name} is withdrawn.`);
    });
  }

  /** For a draft that is discarded, so that no later index of its id shows them. */
  async withdrawAll(tx: Transaction, actor: Actor, draft: Index, reason: string): Promise<void> {
    const where = { indexId: draft.id, withdrawal: null };
    for (const { id } of await tx.prisma.document.findMany({ where, select: { id: true } })) {
      await this.recordWithdrawal(tx, actor, draft.id, id, reason);
    }
  }

  private async recordWithdrawal(
    tx: Transaction,
    actor: Actor,
    id: string,
    documentId: number,
    reason: string,
  ): Promise<void> {
    const data = { documentId, actor, reason, withdrawnAt: this.clock.timestamp() };
    await tx.prisma.documentWithdrawal.create({ data });
    const details = { document: documentId, reason };
    const subject = `index:${id}`;
    this.audit.record(tx, { actor, action: 'document.withdrawn', subject, details });
  }

  private async announce(
    tx: Transaction,
    { id, status }: Index,
    document: number,
    subject: string,
    text: string,
  ): Promise<void> {
    if (status === 'draft') return;
    const audience = await this.announcements.audienceOf(tx, [id]);
    this.announcements.append(tx, audience, { subject, text, kind: 'document', document });
  }

  /** A document supersedes the earlier ones of its kind. Under `other`, those of its name. */
  private async of(reader: Reader, { id, definition }: Index): Promise<Document[]> {
    const rows = await reader.prisma.document.findMany({
      where: { indexId: { in: [id, definition.family] } },
      omit: { content: true },
      include: { withdrawal: true },
      orderBy: { id: 'desc' },
    });
    const seen = new Set<string>();
    return rows.map((row) => {
      const series = row.kind === 'other' ? `other/${row.name}` : row.kind;
      const standing = seen.has(series) ? 'superseded' : 'current';
      if (!row.withdrawal) seen.add(series);
      return {
        id: row.id,
        kind: row.kind as DocumentKind,
        name: row.name,
        sha256: row.sha256,
        bytes: row.bytes,
        attachedAt: row.attachedAt.toISOString(),
        status: row.withdrawal ? 'withdrawn' : standing,
      };
    });
  }
}

const unknown = (index: string, id: number) => new NotFoundError(`${index} has no document ${id}`);
