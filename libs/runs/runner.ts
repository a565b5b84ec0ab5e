import { Injectable } from '@nestjs/common';
import { LiveDays } from '#cycle';
import { upstreamOf } from '#engines';
import { type Index, Indices } from '#indices';
import {
  Clock,
  Database,
  fromDateColumn,
  isPassingFault,
  Log,
  type Prisma,
  type Rows,
} from '#platform';
import { InputError, messageOf } from '#values';
import { BackTests } from './back-tests.js';
import { Runs } from './runs.js';

/** A run that takes its worker down with it is not tried for ever. */
export const MAX_RUN_STARTS = 20;
const PROGRESS_MS = 300;
const UNFINISHED = ['queued', 'running', 'waiting'] as const;

type Update = Prisma.RunUpdateManyMutationInput;

/** Carries out one run. Doing so twice, even at once, does no harm. */
@Injectable()
export class Runner {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly runs: Runs,
    private readonly backTests: BackTests,
    private readonly liveDays: LiveDays,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** Throws only a fault that may pass, so that the job is tried again. */
  async execute(id: string): Promise<void> {
    const run = await this.database.prisma.run.findUnique({ where: { id } });
    if (!run || run.finishedAt) return;
    await this.log.within({ runId: id, index: run.indexId }, async () => {
      if (run.status !== 'waiting')
        await this.update(run, { status: 'running', starts: { increment: 1 } });
      const outcome = await this.attempt(run).catch(async (error: unknown): Promise<Update> => {
        if (isPassingFault(error)) {
          // The fault is not the run's, so this start does not count against it.
          await this.update(run, { starts: run.starts }).catch(() => undefined);
          throw error;
        }
        if (!(error instanceof InputError)) this.log.error('A run failed', error);
        return { status: 'failed', error: messageOf(error) };
      });
      const finishedAt = outcome.status === 'waiting' ? null : this.clock.timestamp();
      await this.update(run, { waitingFor: [], ...outcome, finishedAt });
      if (finishedAt) this.log.info('A run ended', { status: outcome.status });
    });
  }

  private async attempt(run: Rows.Run): Promise<Update> {
    if (run.starts >= MAX_RUN_STARTS) throw new InputError(`it was cut short ${run.starts} times`);
    const index = await this.indices.get(this.database, run.indexId);
    await this.refuseFailedUpstream(run, index);
    const to = run.to ? fromDateColumn(run.to) : undefined;
    if (index.status === 'draft') {
      const isUpstream = index.definition.family !== (await this.requestedFamily(run));
      const request = { actor: run.actor, to, isUpstream, onProgress: this.progressOf(run) };
      const { days, warnings } = await this.backTests.run(index, request);
      return { status: 'succeeded', daysDone: days, daysTotal: days, warnings };
    }
    const { published, waitingFor, hasUnblocked } = await this.liveDays.catchUp(
      index.id,
      run.actor,
      to,
    );
    if (hasUnblocked) await this.runs.queueDue();
    const days = run.daysDone + published;
    const progress = { daysDone: days, daysTotal: days + (waitingFor ? 1 : 0) };
    return {
      ...progress,
      status: waitingFor ? 'waiting' : 'succeeded',
      waitingFor: waitingFor ?? [],
    };
  }

  private async requestedFamily({ flowId }: Rows.Run): Promise<string> {
    const { indexId } = await this.database.prisma.run.findUniqueOrThrow({ where: { id: flowId } });
    return (await this.indices.get(this.database, indexId)).definition.family;
  }

  /** The message keeps the first cause, so it names the upstream at which the trouble began. */
  private async refuseFailedUpstream(
    { flowId }: Rows.Run,
    { id, definition }: Index,
  ): Promise<void> {
    const where = { flowId, status: 'failed', indexId: { in: upstreamOf(definition) } } as const;
    const failed = await this.database.prisma.run.findFirst({
      where,
      orderBy: { position: 'asc' },
    });
    if (failed)
      throw new InputError(`${id} reads ${failed.indexId}, which failed: ${failed.error ?? ''}`);
  }

  private progressOf(run: Rows.Run) {
    let next = 0;
    return async (daysDone: number, daysTotal: number) => {
      if (performance.now() < next) return;
      next = performance.now() + PROGRESS_MS;
      await this.update(run, { daysDone, daysTotal });
    };
  }

  private async update({ id }: Rows.Run, data: Update): Promise<void> {
    await this.database.prisma.run.updateMany({
      where: { id, status: { in: [...UNFINISHED] } },
      data,
    });
  }
}
