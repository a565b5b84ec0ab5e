import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Levels } from '#calculation';
import { upstreamOf } from '#engines';
import { type Index, Indices } from '#indices';
import { Recorder } from '#market-data';
import { Clock, Database, isPassingFault, Jobs, Log } from '#platform';
import { Feed } from '#publication';
import { LiveDays } from '#runs';
import { InputError } from '#values';
import { FileWatch } from './file-watch.js';
import { markOf, Stalls } from './stalls.js';
import { type Standing, Standings } from './standings.js';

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
    private readonly standings: Standings,
    private readonly stalls: Stalls,
    private readonly fileWatch: FileWatch,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
    private readonly log: Log,
    recorder: Recorder,
    feed: Feed,
  ) {
    recorder.recorded.add((tx, batch) => {
      tx.afterCommit(() => jobs.add(CYCLE_WAKE_QUEUE, { id: String(batch) }));
    });
    // A launch, a change of methodology and a cessation are all announced.
    feed.appended.add((tx, { type, index }) => {
      if (type !== 'publication') tx.afterCommit(() => this.wake(index));
      if (type !== 'announcement') tx.afterCommit(() => this.wakeDependants(index));
    });
  }

  async sweep(): Promise<void> {
    const live = await this.indices.withStatus(this.database, 'live');
    const { batch, standings } = await this.standings.of(this.database, live);
    await this.queue(standings, batch);
    this.sweptBatch = batch;
    for (const { index, hasStaleStall } of standings) if (hasStaleStall) await this.forget(index);
    await this.fileWatch.check(standings, batch);
  }

  /** A burst of imports costs few sweeps: one that has seen a batch has seen all before it. */
  async sweepAfter(batch: number): Promise<void> {
    if (batch > this.sweptBatch) await this.sweep();
  }

  /** Queues one index now, if it has a day to attempt. */
  async wake(id: string): Promise<void> {
    await this.queueAmong(await this.indices.getMany(this.database, [id]));
  }

  /** Throws only a fault that may pass, so that the job is tried again. `Holdups` notes the rest. */
  async run(id: string): Promise<void> {
    try {
      const { waitingFor } = await this.liveDays.catchUp(id, SYSTEM);
      if (!waitingFor) return;
    } catch (error) {
      if (isPassingFault(error)) throw error;
      if (!(error instanceof InputError)) this.log.error('A day failed', error, { index: id });
    }
    // Dependants that stood back for this attempt now make their own, to say what they wait for.
    await this.wakeDependants(id);
    await this.wakeIfOvertaken(id);
  }

  /** An upstream that published during the attempt found this job still in the queue. */
  private async wakeIfOvertaken(id: string): Promise<void> {
    const index = await this.indices.get(this.database, id);
    if (upstreamOf(index.definition).length === 0) return;
    const { batch, standings } = await this.standings.of(this.database, [index]);
    const stalled = standings.filter(({ stall }) => stall);
    await this.queue(stalled, batch);
  }

  private async wakeDependants(id: string): Promise<void> {
    await this.queueAmong(await this.indices.dependants(this.database, [id]));
  }

  private async queueAmong(indices: readonly Index[]): Promise<void> {
    const live = indices.filter(({ status }) => status === 'live');
    if (live.length === 0) return;
    const { batch, standings } = await this.standings.of(this.database, live);
    await this.queue(standings, batch);
  }

  private async queue(standings: readonly Standing[], batch: number): Promise<void> {
    const marks = await this.upstreamMarks(standings.filter(({ stall }) => stall));
    const now = this.clock.now();
    const due = standings.filter(({ index, next, stall }) => {
      if (index.finalDay && next.date > index.finalDay) return true;
      if (next.closesAt > now) return false;
      return (
        !stall ||
        stall.batch < batch ||
        stall.definitionVersion < index.definitionVersion ||
        stall.upstreamMark < (marks.get(index) ?? 0) ||
        (stall.wakeAt?.getTime() ?? Infinity) <= now
      );
    });
    // Upstream first: its attempt wakes its dependants, however it ends.
    const dueIds = new Set(due.map(({ index }) => index.id));
    const ready = due.filter(
      ({ index }) => !upstreamOf(index.definition).some((id) => dueIds.has(id)),
    );
    // Each attempt changes the key, so a job that is about to end cannot swallow the next one.
    const jobs = ready.map(({ index: { id }, next, stall }) => ({
      id,
      key: `${id} ${next.date} ${stall?.attempts ?? 0}`,
    }));
    await this.jobs.add(CYCLE_QUEUE, ...jobs);
  }

  private async upstreamMarks(standings: readonly Standing[]): Promise<Map<Index, number>> {
    const ids = new Set(standings.flatMap(({ index }) => upstreamOf(index.definition)));
    if (ids.size === 0) return new Map();
    const upstream = await this.indices.getMany(this.database, [...ids]);
    const byHistory = await this.levels.lastIds(this.database, upstream);
    const lastIds = new Map(upstream.map(({ id, historyId }) => [id, byHistory.get(historyId)]));
    return new Map(
      standings.map(({ index }) => [
        index,
        markOf(upstreamOf(index.definition).map((id) => lastIds.get(id) ?? 0)),
      ]),
    );
  }

  /** Drops the stall of a day that is no longer the next, unless an attempt has replaced it. */
  private forget({ id }: Index): Promise<void> {
    return this.database.transaction(async (tx) => {
      const { standings } = await this.standings.of(tx, [await this.indices.lock(tx, id)]);
      if (standings[0]?.hasStaleStall) await this.stalls.clear(tx, id);
    });
  }
}
