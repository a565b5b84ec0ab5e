import { Injectable } from '@nestjs/common';
import type { Principal } from '#access';
import { Audit } from '#audit';
import { Calculator } from '#calculation';
import { readProposal } from '#governance';
import { Indices } from '#indices';
import { Batches } from '#market-data';
import {
  Clock,
  ConflictError,
  Database,
  type Reader,
  sha256,
  toDateColumn,
  type Transaction,
} from '#platform';
import { Announcements, type NewAnnouncement } from '#publication';
import {
  addDays,
  type CalendarDate,
  dateAt,
  daysBetween,
  InputError,
  instantAt,
  LimitError,
  required,
} from '#values';
import { ConsultationReader, replyOf } from './consultation-reader.js';

export const MAX_CONSULTATION_DAYS = 366;
export const MAX_REPLIES_PER_USER = 20;

export interface NewConsultation extends NewAnnouncement {
  /** The last day for replies. */
  readonly closesOn: CalendarDate;
}

export interface NewOutcome {
  readonly text: string;
  readonly proposalId?: number | undefined;
}

/** Asks an index's subscribers for their views, takes their replies, and tells them the outcome. */
@Injectable()
export class Consultations {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly batches: Batches,
    private readonly calculator: Calculator,
    private readonly consultationReader: ConsultationReader,
    private readonly announcements: Announcements,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  open(caller: Principal, { indices: named, subject, text, closesOn }: NewConsultation) {
    return this.database.transaction(async (tx) => {
      const actor = caller.email;
      const indices = await this.announcements.audienceOf(tx, named);
      const { id } = await tx.prisma.consultation.create({
        data: {
          indices,
          subject,
          text,
          closesOn: toDateColumn(closesOn),
          closesAt: await this.endOf(tx, required(indices[0], 'an index'), closesOn),
          actor,
          openedAt: this.clock.timestamp(),
        },
      });
      const details = { indices, subject, text, closesOn };
      const action = 'consultation.opened';
      this.audit.record(tx, { actor, action, subject: subjectOf(id), details });
      this.announcements.append(tx, indices, {
        subject: `Consultation: ${subject}`,
        text: `${text}\n\nReplies are welcome through ${closesOn}.`,
        kind: 'consultation',
        consultation: id,
      });
      return this.consultationReader.get(tx, caller, id);
    });
  }

  reply(caller: Principal, consultationId: number, text: string) {
    return this.database.transaction(async (tx) => {
      const author = caller.email;
      const { status } = await this.lock(tx, caller, consultationId);
      if (status !== 'open') {
        throw new ConflictError(
          `consultation ${consultationId} is ${status}, and takes no replies`,
        );
      }
      const where = { consultationId, author };
      if ((await tx.prisma.consultationReply.count({ where })) >= MAX_REPLIES_PER_USER) {
        throw new ConflictError(`a user may reply ${MAX_REPLIES_PER_USER} times at most`);
      }
      const data = { ...where, text, sentAt: this.clock.timestamp() };
      const row = await tx.prisma.consultationReply.create({ data });
      this.audit.record(tx, {
        actor: author,
        action: 'consultation.replied',
        subject: subjectOf(consultationId),
        details: { reply: row.id, sha256: sha256(text) },
      });
      return replyOf(row);
    });
  }

  /** Before its closing date a consultation can be called off, but can lead to no proposal. */
  conclude(caller: Principal, id: number, { text, proposalId }: NewOutcome) {
    return this.database.transaction(async (tx) => {
      const actor = caller.email;
      const { status, indices, subject, closesOn } = await this.lock(tx, caller, id);
      if (status === 'concluded') throw new ConflictError(`consultation ${id} has its outcome`);
      if (proposalId !== undefined) {
        await requireConcerns(tx, proposalId, indices);
        if (status === 'open') {
          throw new ConflictError(
            `consultation ${id} takes replies through ${closesOn}. Wait until it has closed, or ` +
              'call it off with an outcome that names no proposal.',
          );
        }
      }
      await tx.prisma.consultationOutcome.create({
        data: { consultationId: id, text, proposalId, actor, publishedAt: this.clock.timestamp() },
      });
      const details = { text, proposalId };
      const action = 'consultation.concluded';
      this.audit.record(tx, { actor, action, subject: subjectOf(id), details });
      this.announcements.append(tx, indices, {
        subject: `Outcome of the consultation: ${subject}`,
        text,
        kind: 'consultation-outcome',
        consultation: id,
      });
      return this.consultationReader.get(tx, caller, id);
    });
  }

  /** No reply is taken while an outcome is being written. */
  private async lock(tx: Transaction, caller: Principal, id: number) {
    await tx.query('SELECT FROM consultations WHERE id = $1 FOR NO KEY UPDATE', [id]);
    return this.consultationReader.get(tx, caller, id);
  }

  /** The end of the closing date, on the clocks of an index's calendar. */
  private async endOf(reader: Reader, index: string, closesOn: CalendarDate): Promise<Date> {
    const { definition } = await this.indices.get(reader, index);
    const batch = await this.batches.latest(reader);
    const { timeZone } = await this.calculator.calendar(reader, definition, batch);
    const today = dateAt(this.clock.now(), timeZone);
    if (closesOn < today) throw new InputError(`closesOn has passed: today is ${today}`);
    if (daysBetween(today, closesOn) > MAX_CONSULTATION_DAYS) {
      throw new LimitError(`a consultation may be open for ${MAX_CONSULTATION_DAYS} days at most`);
    }
    return new Date(instantAt(addDays(closesOn, 1), '00:00', timeZone));
  }
}

async function requireConcerns(reader: Reader, proposalId: number, indices: readonly string[]) {
  const proposal = await readProposal(reader, proposalId);
  if (proposal.indices.some((index) => indices.includes(index))) return;
  throw new InputError(`proposal ${proposalId} is about none of ${indices.join(', ')}`);
}

const subjectOf = (id: number) => `consultation:${id}`;
