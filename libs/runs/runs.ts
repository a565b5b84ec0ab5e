import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Calculator } from '#calculation';
import { BlockedDays } from '#cycle';
import { lastDaysOf } from '#engines';
import { type Index, Indices } from '#indices';
import { Batches, BatchHooks } from '#market-data';
import {
  Clock,
  ConflictError,
  Database,
  fromDateColumn,
  Jobs,
  NotFoundError,
  numberAfter,
  pageOf,
  type PageRequest,
  type Reader,
  type Rows,
  toDateColumn,
} from '#platform';
import { type CalendarDate, dateAt, InputError, LimitError } from '#values';

export const RUNS_QUEUE = 'runs';
export const RUN_STATUSES = ['queued', 'running', 'waiting', 'succeeded', 'failed'] as const;
export const MAX_FLOW_INDICES = 500;

const DUE = `SELECT id, index_id AS index, status, "to" FROM runs r
  WHERE status IN ('queued', 'running', 'waiting') AND NOT EXISTS (
    SELECT FROM runs earlier WHERE earlier.flow_id = r.flow_id AND earlier.position < r.position
      AND earlier.status IN ('queued', 'running'))
  ORDER BY created_at, position`;

interface DueRun extends Pick<Rows.Run, 'id' | 'status'> {
  readonly index: string;
  readonly to: CalendarDate | null;
}

/** Requests to calculate an index, and how far they have come. */
@Injectable()
export class Runs {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly calculator: Calculator,
    private readonly batches: Batches,
    private readonly blockedDays: BlockedDays,
    private readonly jobs: Jobs,
    private readonly audit: Audit,
    private readonly clock: Clock,
    batchHooks: BatchHooks,
  ) {
    batchHooks.recorded.listen('back-tests', (tx) => tx.afterCommit(() => this.queueDue()));
  }

  /**
   * Queues a flow with a run for each index of the family, and for each that they read. A flow is a tree, and
   * dependants may share an upstream, so the runs are chained in an order that puts upstream first.
   */
  async request(actor: Actor, indexId: string, to: CalendarDate | undefined) {
    const flowId = randomUUID();
    await this.database.transaction(async (tx) => {
      const index = await this.indices.get(tx, indexId);
      await this.check(tx, index, to);
      // A variant that joins a live family is back-tested without the family's next days.
      const family = (await this.indices.families(tx, [indexId])).filter(
        ({ status }) => status === 'draft' || status === index.status,
      );
      const flow = await this.indices.withUpstream(
        tx,
        family.map(({ id }) => id),
      );
      if (flow.length > MAX_FLOW_INDICES) {
        throw new LimitError(`a run may cover ${MAX_FLOW_INDICES} indices at most`);
      }
      const lastDays = lastDaysOf(
        flow.map(({ definition }) => definition),
        { to },
      );
      const common = { flowId, actor, createdAt: this.clock.timestamp() };
      const data = flow.map(({ id }, position) => ({
        ...common,
        id: id === indexId ? flowId : randomUUID(),
        indexId: id,
        position,
        to: to && toDateColumn(lastDays.get(id) ?? to),
        status: 'queued' as const,
        waitingFor: [],
        warnings: [],
      }));
      await tx.prisma.run.createMany({ data });
      const details = { run: flowId, to };
      this.audit.record(tx, {
        actor,
        action: 'run.requested',
        subject: `index:${indexId}`,
        details,
      });
      tx.afterCommit(() =>
        this.jobs.addChain(
          RUNS_QUEUE,
          data.map(({ id }) => id),
        ),
      );
    });
    return this.get(flowId);
  }

  /** The run of a family has succeeded only when each of its indices' runs has. */
  async get(id: string) {
    const { database } = this;
    const where = { OR: [{ id }, { flowId: id }] };
    const rows = await database.prisma.run.findMany({ where, orderBy: { position: 'asc' } });
    const runs = rows.map(runOf);
    const own = runs.find((run) => run.id === id);
    if (!own) throw new NotFoundError(`there is no run ${id}`);
    // A draft that has been discarded since has no family.
    const relatives = await this.indices.families(database, [own.index]);
    const ids = new Set([own.index, ...relatives.map((each) => each.id)]);
    const family = runs.filter(({ index }) => ids.has(index));
    const upstream = runs.filter(({ index }) => !ids.has(index));
    if (family.length === 1) return { ...own, upstream, family: [] };
    return { ...own, ...combined(family), upstream, family };
  }

  /** Newest first. The cursor counts the runs already listed. */
  async list(query: PageRequest & { index?: string }) {
    const skip = numberAfter(query) ?? 0;
    const read = async (take: number) => {
      const orderBy = [{ createdAt: 'desc' }, { position: 'desc' }, { id: 'asc' }] as const;
      const page = { where: { indexId: query.index }, orderBy: [...orderBy], skip, take };
      return (await this.database.prisma.run.findMany(page)).map(runOf);
    };
    const { items, next } = await pageOf(query, read, () => '');
    return { items, next: next === null ? null : String(skip + items.length) };
  }

  async counts(): Promise<Record<string, number>> {
    const groups = await this.database.prisma.run.groupBy({ by: ['status'], _count: true });
    const countOf = (status: string) => groups.find((group) => group.status === status)?._count;
    return Object.fromEntries(RUN_STATUSES.map((status) => [status, countOf(status) ?? 0]));
  }

  /** Queues the waiting runs and the next run of each flow, unless their jobs are still there. */
  async queueDue(): Promise<void> {
    await this.queue(await this.database.query<DueRun>(DUE));
  }

  /** Like `queueDue`, but leaves a waiting run alone while another attempt would end the same way. */
  async sweep(): Promise<void> {
    const due = await this.database.query<DueRun>(DUE);
    if (due.length === 0) return;
    const blockedDays = await this.blockedDays.of(
      this.database,
      due.map(({ index }) => index),
    );
    const isBlocked = ({ status, index, to }: DueRun) => {
      const day = blockedDays.get(index);
      return (
        status === 'waiting' && !!day && day.state !== 'failed' && day.date <= (to ?? day.date)
      );
    };
    await this.queue(due.filter((run) => !isBlocked(run)));
  }

  private async queue(runs: readonly DueRun[]): Promise<void> {
    await this.jobs.add(RUNS_QUEUE, ...runs.map(({ id }) => ({ id, key: id })));
  }

  private async check(reader: Reader, index: Index, to: CalendarDate | undefined): Promise<void> {
    const { id, status, definition } = index;
    if (status === 'ceased') throw new ConflictError(`${id} has ceased`);
    if (!to) return;
    const calendar = await this.calculator.calendar(
      reader,
      definition,
      await this.batches.latest(reader),
    );
    if (calendar.onOrBefore(to) < definition.startDate) {
      throw new InputError(`${id} begins on ${definition.startDate}, which is after ${to}`);
    }
    if (status === 'live' && to > dateAt(this.clock.now(), calendar.timeZone)) {
      throw new InputError(`${id} is live, and ${to} is yet to come`);
    }
  }
}

function runOf(row: Rows.Run) {
  const { id, status, waitingFor, warnings, error, actor } = row;
  return {
    id,
    index: row.indexId,
    status,
    waitingFor,
    warnings,
    error,
    actor,
    to: row.to && fromDateColumn(row.to),
    progress: { done: row.daysDone, total: row.daysTotal },
    createdAt: row.createdAt.toISOString(),
    finishedAt: row.finishedAt?.toISOString() ?? null,
  };
}

/** The runs of a family as one, whose status is that of the run that is least done. */
function combined(runs: readonly ReturnType<typeof runOf>[]) {
  const has = (status: string) => runs.some((run) => run.status === status);
  const isQueued = runs.every(({ status }) => status === 'queued');
  const unfinished = isQueued ? 'queued' : 'running';
  const ended = has('failed') ? 'failed' : has('waiting') ? 'waiting' : 'succeeded';
  const ends = runs.flatMap(({ finishedAt }) => finishedAt ?? []).sort();
  return {
    status: has('queued') || has('running') ? unfinished : ended,
    waitingFor: [...new Set(runs.flatMap(({ waitingFor }) => waitingFor))],
    warnings: [...new Set(runs.flatMap(({ warnings }) => warnings))],
    error: runs.find(({ error }) => error)?.error ?? null,
    finishedAt: ends.length === runs.length ? (ends.at(-1) ?? null) : null,
  } as const;
}
