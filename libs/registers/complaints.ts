import { Injectable } from '@nestjs/common';
import { ACTING_STAFF, hasRole, Users } from '#access';
import { type Actor, Audit } from '#audit';
import {
  Clock,
  ConflictError,
  Database,
  ForbiddenError,
  fromDateColumn,
  NotFoundError,
  numberAfter,
  pageOf,
  type PageRequest,
  type Reader,
  type Rows,
  toDateColumn,
  type Transaction,
} from '#platform';
import { addDays, type CalendarDate, dateAt, InputError } from '#values';
import { Involvement, type Matter } from './involvement.js';

export const COMPLAINT_STATUSES = ['open', 'assigned', 'answered'] as const;
export type ComplaintStatus = (typeof COMPLAINT_STATUSES)[number];

export const COMPLAINT_OUTCOMES = ['upheld', 'partly-upheld', 'not-upheld'] as const;
export type ComplaintOutcome = (typeof COMPLAINT_OUTCOMES)[number];

export interface NewComplaint extends Matter {
  readonly complainant: string;
  readonly subject: string;
  readonly text: string;
  /** Today, in UTC, if absent. */
  readonly receivedOn?: CalendarDate | undefined;
  /** Users who were involved, besides those whom the records show. */
  readonly involved?: readonly string[] | undefined;
}

export interface ComplaintAnswer {
  readonly outcome: ComplaintOutcome;
  readonly answer: string;
}

/** The register of complaints. Each is answered by someone who had no hand in its matter. */
@Injectable()
export class Complaints {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly involvement: Involvement,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Newest first. */
  async list(query: PageRequest & { readonly status?: ComplaintStatus }) {
    const where = { status: query.status, id: { lt: numberAfter(query) } };
    const read = (take: number) =>
      this.database.prisma.complaint.findMany({ where, orderBy: { id: 'desc' }, take });
    const { items, next } = await pageOf(query, read, ({ id }) => id);
    return { items: items.map(complaintOf), next };
  }

  async get(id: number, reader: Reader = this.database) {
    const row = await reader.prisma.complaint.findUnique({ where: { id } });
    if (!row) throw new NotFoundError(`there is no complaint ${id}`);
    return complaintOf(row);
  }

  async record(actor: Actor, complaint: NewComplaint) {
    const today = dateAt(this.clock.now(), 'UTC');
    const { complainant, subject, text, index, date, proposalId, receivedOn = today } = complaint;
    // East of Greenwich it may already be tomorrow.
    if (receivedOn > addDays(today, 1)) throw new InputError('receivedOn is in the future');
    const involved = await this.involvedIn(complaint, await this.namedIn(complaint));
    const details = { complainant, subject, proposalId, involved };
    const data = {
      ...details,
      text,
      status: 'open',
      indexId: index,
      date: date && toDateColumn(date),
      receivedOn: toDateColumn(receivedOn),
      recordedBy: actor,
      recordedAt: this.clock.timestamp(),
    };
    return this.database.transaction(async (tx) => {
      const row = await tx.prisma.complaint.create({ data });
      this.audit.record(tx, {
        actor,
        action: 'complaint.recorded',
        subject: `complaint:${row.id}`,
        details: { ...details, index, date, receivedOn },
      });
      return complaintOf(row);
    });
  }

  /** It may be given to someone else until it is answered. */
  async assign(actor: Actor, id: number, email: string) {
    const involved = await this.involvedNow(id);
    return this.database.transaction(async (tx) => {
      await this.lockUnanswered(tx, id);
      const user = await this.users.withEmail(tx, email);
      if (!user || user.disabled || !hasRole(user, ACTING_STAFF)) {
        throw new InputError(`${email} is no enabled admin, operator or committee member`);
      }
      const assignee = user.email;
      if (involved.includes(assignee)) {
        throw new ConflictError(`${assignee} was involved in the matter. Assign someone else.`);
      }
      const subject = `complaint:${id}`;
      this.audit.record(tx, {
        actor,
        action: 'complaint.assigned',
        subject,
        details: { assignee },
      });
      const data = { status: 'assigned', involved, assignee, assignedAt: this.clock.timestamp() };
      return complaintOf(await tx.prisma.complaint.update({ where: { id }, data }));
    });
  }

  answer(actor: Actor, id: number, { outcome, answer }: ComplaintAnswer) {
    return this.database.transaction(async (tx) => {
      const { assignee } = await this.lockUnanswered(tx, id);
      if (assignee === null) throw new ConflictError(`complaint ${id} must be assigned first`);
      if (assignee !== actor) {
        throw new ForbiddenError(`complaint ${id} is assigned to ${assignee}, who answers it`);
      }
      const subject = `complaint:${id}`;
      const details = { outcome, answer };
      this.audit.record(tx, { actor, action: 'complaint.answered', subject, details });
      const data = { ...details, status: 'answered', answeredAt: this.clock.timestamp() };
      return complaintOf(await tx.prisma.complaint.update({ where: { id }, data }));
    });
  }

  /** Nobody handles their own complaint, so a complainant who is a user counts as named. */
  private async namedIn({ complainant, involved = [] }: NewComplaint): Promise<Actor[]> {
    const named: Actor[] = [];
    for (const email of involved) {
      const user = await this.users.withEmail(this.database, email);
      if (!user) throw new InputError(`involved names ${email}, who is no user`);
      named.push(user.email);
    }
    const user = await this.users.withEmail(this.database, complainant.trim());
    return user ? [...named, user.email] : named;
  }

  /** Someone may have voted or corrected since the complaint was recorded. */
  private async involvedNow(id: number): Promise<Actor[]> {
    const { index, date, proposalId, involved } = await this.get(id);
    return this.involvedIn(
      { index: index ?? undefined, date: date ?? undefined, proposalId: proposalId ?? undefined },
      involved,
    );
  }

  private async involvedIn(matter: Matter, known: readonly Actor[]): Promise<Actor[]> {
    return [...new Set([...known, ...(await this.involvement.of(matter))])].sort();
  }

  private async lockUnanswered(tx: Transaction, id: number) {
    await tx.query('SELECT FROM complaints WHERE id = $1 FOR NO KEY UPDATE', [id]);
    const complaint = await this.get(id, tx);
    if (complaint.status !== 'answered') return complaint;
    throw new ConflictError(`complaint ${id} has already been answered`);
  }
}

function complaintOf({ indexId, ...row }: Rows.Complaint) {
  return {
    ...row,
    index: indexId,
    status: row.status as ComplaintStatus,
    outcome: row.outcome as ComplaintOutcome | null,
    date: row.date && fromDateColumn(row.date),
    receivedOn: fromDateColumn(row.receivedOn),
    recordedAt: row.recordedAt.toISOString(),
    assignedAt: row.assignedAt?.toISOString() ?? null,
    answeredAt: row.answeredAt?.toISOString() ?? null,
  };
}
