import { Injectable } from '@nestjs/common';
import { entitledIds, isStaff, type Principal } from '#access';
import { Batches } from '#market-data';
import {
  Database,
  NotFoundError,
  numberAfter,
  pageOf,
  type PageRequest,
  type Prisma,
} from '#platform';
import {
  type RestatedDay,
  type Restatement,
  restatementOf,
  type RestatementStatus,
  WITH_CAUSES,
} from './restatement.js';

export interface RestatementQuery extends PageRequest {
  readonly index?: string | undefined;
  readonly status?: RestatementStatus | undefined;
}

/** Restatements as the API shows them. A subscriber sees what was published, and no reason or person. */
@Injectable()
export class RestatementReports {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
  ) {}

  /** Newest first. */
  list(caller: Principal, query: RestatementQuery) {
    const asked = { indexId: query.index, status: query.status, id: { lt: numberAfter(query) } };
    const where = { AND: [asked, visibleTo(caller)] };
    const read = async (take: number) => {
      const search = { where, take, orderBy: { id: 'desc' }, ...WITH_CAUSES } as const;
      const rows = await this.database.prisma.restatement.findMany(search);
      return rows.map((row) => summaryOf(caller, restatementOf(row)));
    };
    return pageOf(query, read, ({ id }) => id);
  }

  async details(caller: Principal, id: number) {
    const row = await this.database.prisma.restatement.findFirst({
      where: { id, ...visibleTo(caller) },
      include: { ...WITH_CAUSES.include, events: { orderBy: { id: 'asc' } } },
    });
    if (!row) throw new NotFoundError(`there is no restatement ${id}`);
    const restatement = restatementOf(row);
    const open = { ...summaryOf(caller, restatement), days: row.days as unknown as RestatedDay[] };
    if (!isStaff(caller)) return open;
    const { decision, judgedWith } = restatement;
    const history = row.events.map(({ status, note, actor, at }) => {
      return { status: status as RestatementStatus, note, actor, at: at.toISOString() };
    });
    return { ...open, causes: await this.causesOf(restatement), decision, judgedWith, history };
  }

  private async causesOf({ causes }: Restatement) {
    const batches = causes.flatMap(({ batch }) => batch ?? []);
    const sources = await this.batches.sources(this.database, batches);
    return causes.map(({ summary, from, batch, upstreamId, reason }) => ({
      summary,
      from,
      reason,
      source: sources.get(batch ?? 0) ?? null,
      upstreamRestatement: upstreamId,
    }));
  }
}

function visibleTo(caller: Principal): Prisma.RestatementWhereInput {
  if (isStaff(caller)) return {};
  const ids = entitledIds(caller);
  return { status: 'published', settledById: null, indexId: ids && { in: [...ids] } };
}

function summaryOf(caller: Principal, restatement: Restatement) {
  const { id, index, status, cause, firstDate, lastDate, dayCount, publishedAt } = restatement;
  const { impactBps, thresholdBps, windowDays } = restatement;
  const { actors, approvalsNeeded, problem, settledBy, openedAt } = restatement;
  const { laterImpactBps, waitReason } = restatement;
  return {
    id,
    index,
    status,
    cause,
    firstDate,
    lastDate,
    dayCount,
    publishedAt,
    impactBps,
    thresholdBps,
    windowDays,
    ...(isStaff(caller) && {
      actors,
      approvalsNeeded,
      problem,
      laterImpactBps,
      waitReason,
      settledBy,
      openedAt,
    }),
  };
}
