import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Levels } from '#calculation';
import { upstreamOf } from '#engines';
import { type Index, Indices } from '#indices';
import { BatchHooks } from '#market-data';
import { Clock, Database, isPassingFault, Jobs, Log, type Transaction } from '#platform';
import { Feed } from '#publication';
import { InputError } from '#values';
import { BlockedDays, markOf } from './blocked-days.js';
import { indicesOf, type JobPlan, jobsAlone, jobsInGroups } from './cycle-jobs.js';
import { FileWatch } from './file-watch.js';
import { LiveDays } from './live-days.js';
import { type IndexProgress, ProgressReader } from './progress-reader.js';

export const CYCLE_QUEUE = 'cycle';
export const CYCLE_WAKE_QUEUE = 'cycle-wake';

/** Derives from the tables which live indices have a day to attempt, and attempts them. */
@Injectable()
export class Cycle {
  private sweptBatch = 0;

  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly liveDays: LiveDays,
    private readonly progressReader: ProgressReader,
    private readonly blockedDays: BlockedDays,
    private readonly fileWatch: FileWatch,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
    private readonly log: Log,
    batchHooks: BatchHooks,
    feed: Feed,
  ) {
    batchHooks.recorded.listen('cycle', (tx, batch) => {
      tx.afterCommit(() => jobs.add(CYCLE_WAKE_QUEUE, { id: String(batch) }));
    });
    // A launch, a change of methodology and a cessation are all announced.
    feed.appended.listen('cycle', (tx, events) => {
      const changed = events.filter(({ type }) => type !== 'publication').map(({ index }) => index);
      const moved = events.filter(({ type }) => type !== 'announcement').map(({ index }) => index);
      tx.afterCommit(async () => {
        await this.wake(...changed);
        await this.wakeDependants(moved);
      });
    });
  }

  async sweep(): Promise<void> {
    const live = await this.indices.withStatus(this.database, 'live');
    const { batch, progress } = await this.progressReader.of(this.database, live);
    await this.queue(progress, batch, jobsInGroups);
    this.sweptBatch = batch;
    for (const { index, hasStaleBlock } of progress) if (hasStaleBlock) await this.forget(index);
    await this.fileWatch.check(progress, batch);
  }

  /** A burst of imports costs few sweeps: one that has seen a batch has seen all before it. */
  async sweepAfter(batch: number): Promise<void> {
    if (batch > this.sweptBatch) await this.sweep();
  }

  /** Queues these indices now, if they have a day to attempt. */
  async wake(...ids: readonly string[]): Promise<void> {
    await this.queueAmong(await this.indices.getMany(this.database, ids));
  }

  /** Has each day that lacks an input attempted again. The caller holds the lock on batches alone. */
  async retryBlocked(tx: Transaction): Promise<void> {
    const ids = await this.blockedDays.wakeWaiting(tx);
    tx.afterCommit(async () => this.queueAmong(await this.indices.getMany(this.database, ids)));
  }

  /**
   * Publishes the due days of a job's indices, and returns whether that cleared a blocked day. It throws
   * only a fault that may pass, so that the job is tried again. Any other is recorded on the blocked day.
   */
  async run(job: string): Promise<boolean> {
    const ids = indicesOf(job);
    return ids.length === 1 ? this.runAlone(job) : this.runTogether(ids);
  }

  private async runAlone(id: string): Promise<boolean> {
    let hasUnblocked = false;
    try {
      const result = await this.liveDays.catchUp(id, SYSTEM);
      hasUnblocked = result.hasUnblocked;
      if (!result.waitingFor) return hasUnblocked;
    } catch (error) {
      if (isPassingFault(error)) throw error;
      if (!(error instanceof InputError)) this.log.error('A day failed', error, { index: id });
    }
    await this.afterBlocking([id]);
    return hasUnblocked;
  }

  /** An index may also be in another job, which may have made its attempt already. */
  private async runTogether(ids: readonly string[]): Promise<boolean> {
    const { batch, progress } = await this.progressOf(
      await this.indices.getMany(this.database, ids),
    );
    const due = (await this.dueAmong(progress, batch)).map(({ index }) => index.id);
    const { hasUnblocked, blocked, left } = await this.liveDays.catchUpTogether(due);
    await this.queueAmong(await this.indices.getMany(this.database, left), jobsAlone);
    await this.afterBlocking(blocked);
    return hasUnblocked;
  }

  private async afterBlocking(ids: readonly string[]): Promise<void> {
    // Queue the indices that were waiting for these, so that each records what it is missing.
    await this.wakeDependants(ids);
    // An upstream index that published during the attempt could not queue these, which were running.
    const indices = await this.indices.getMany(this.database, ids);
    const { batch, progress } = await this.progressOf(
      indices.filter(({ definition }) => upstreamOf(definition).length > 0),
    );
    const blocked = progress.filter(({ blocked }) => blocked);
    await this.queue(blocked, batch, jobsInGroups);
  }

  private async wakeDependants(ids: readonly string[]): Promise<void> {
    if (ids.length > 0) await this.queueAmong(await this.indices.dependants(this.database, ids));
  }

  private async queueAmong(indices: readonly Index[], jobsOf = jobsInGroups): Promise<void> {
    const { batch, progress } = await this.progressOf(indices);
    await this.queue(progress, batch, jobsOf);
  }

  private async progressOf(indices: readonly Index[]) {
    const live = indices.filter(({ status }) => status === 'live');
    if (live.length === 0) return { batch: 0, progress: [] };
    return this.progressReader.of(this.database, live);
  }

  private async queue(progress: readonly IndexProgress[], batch: number, jobsOf: JobPlan) {
    const due = await this.dueAmong(progress, batch);
    // Upstream first: its attempt wakes its dependants, however it ends.
    const dueIds = new Set(due.map(({ index }) => index.id));
    const ready = due.filter(
      ({ index }) => !upstreamOf(index.definition).some((id) => dueIds.has(id)),
    );
    await this.jobs.add(CYCLE_QUEUE, ...jobsOf(ready, progress));
  }

  private async dueAmong(progress: readonly IndexProgress[], batch: number) {
    const marks = await this.upstreamMarks(progress.filter(({ blocked }) => blocked));
    const now = this.clock.now();
    return progress.filter(({ index, next, blocked }) => {
      if (index.finalDay && next.date > index.finalDay) return true;
      if (next.closesAt > now) return false;
      return (
        !blocked ||
        blocked.batch < batch ||
        blocked.definitionVersion < index.definitionVersion ||
        blocked.upstreamMark < (marks.get(index) ?? 0) ||
        (blocked.wakeAt?.getTime() ?? Infinity) <= now
      );
    });
  }

  private async upstreamMarks(progress: readonly IndexProgress[]): Promise<Map<Index, number>> {
    const ids = new Set(progress.flatMap(({ index }) => upstreamOf(index.definition)));
    if (ids.size === 0) return new Map();
    const upstream = await this.indices.getMany(this.database, [...ids]);
    const byHistory = await this.levels.lastIds(this.database, upstream);
    const lastIds = new Map(upstream.map(({ id, historyId }) => [id, byHistory.get(historyId)]));
    return new Map(
      progress.map(({ index }) => [
        index,
        markOf(upstreamOf(index.definition).map((id) => lastIds.get(id) ?? 0)),
      ]),
    );
  }

  /** Drops a blocked day that is no longer the next, unless an attempt has replaced it. */
  private forget({ id }: Index): Promise<void> {
    return this.database.transaction(async (tx) => {
      const { progress } = await this.progressReader.of(tx, [await this.indices.lock(tx, id)]);
      if (progress[0]?.hasStaleBlock) await this.blockedDays.clear(tx, [id]);
    });
  }
}
