import { Injectable } from '@nestjs/common';
import { entitledIds, isEntitled, isStaff, type Principal } from '#access';
import {
  Clock,
  Database,
  fromDateColumn,
  NotFoundError,
  numberAfter,
  pageOf,
  type PageRequest,
  type Prisma,
  type Reader,
} from '#platform';

/** One that is `closed` takes no more replies, and waits for its outcome. */
export const CONSULTATION_STATUSES = ['open', 'closed', 'concluded'] as const;
export type ConsultationStatus = (typeof CONSULTATION_STATUSES)[number];

const include = { outcome: true } as const;
type Row = Prisma.ConsultationGetPayload<{ include: typeof include }>;

/** Consultations as each caller may read them. A subscriber sees its own indices and replies. */
@Injectable()
export class ConsultationReader {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Newest first. */
  list(caller: Principal, query: PageRequest & { index?: string }) {
    const ids = query.index
      ? [query.index].filter((id) => isEntitled(caller, id))
      : entitledIds(caller);
    const where = { indices: ids && { hasSome: [...ids] }, id: { lt: numberAfter(query) } };
    const read = async (take: number) => {
      const { consultation } = this.database.prisma;
      const rows = await consultation.findMany({ where, include, orderBy: { id: 'desc' }, take });
      return rows.map((row) => this.shownTo(caller, row));
    };
    return pageOf(query, read, ({ id }) => id);
  }

  async get(reader: Reader, caller: Principal, id: number) {
    const row = await reader.prisma.consultation.findUnique({ where: { id }, include });
    const shown = row && this.shownTo(caller, row);
    if (shown?.indices.length) return shown;
    throw new NotFoundError(`there is no consultation ${id}`);
  }

  /** Oldest first. */
  async replies(caller: Principal, consultationId: number, page: PageRequest) {
    await this.get(this.database, caller, consultationId);
    const author = isStaff(caller) ? undefined : caller.email;
    const where = { consultationId, author, id: { gt: numberAfter(page) } };
    const read = async (take: number) => {
      const { consultationReply } = this.database.prisma;
      const rows = await consultationReply.findMany({ where, orderBy: { id: 'asc' }, take });
      return rows.map(replyOf);
    };
    return pageOf(page, read, ({ id }) => id);
  }

  private shownTo(caller: Principal, row: Row) {
    const { id, subject, text, outcome } = row;
    return {
      id,
      indices: row.indices.filter((index) => isEntitled(caller, index)),
      subject,
      text,
      status: this.statusOf(row),
      openedAt: row.openedAt.toISOString(),
      closesOn: fromDateColumn(row.closesOn),
      closesAt: row.closesAt.toISOString(),
      outcome: outcome && {
        text: outcome.text,
        proposalId: outcome.proposalId,
        publishedAt: outcome.publishedAt.toISOString(),
      },
    };
  }

  private statusOf({ outcome, closesAt }: Row): ConsultationStatus {
    if (outcome) return 'concluded';
    return this.clock.now() < closesAt.getTime() ? 'open' : 'closed';
  }
}

export function replyOf({ id, author, text, sentAt }: Prisma.ConsultationReplyGetPayload<object>) {
  return { id, author, text, sentAt: sentAt.toISOString() };
}
