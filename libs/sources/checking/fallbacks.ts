import { Injectable } from '@nestjs/common';
import { CutOffHooks, Cycle } from '#cycle';
import { Batches, type Close, StoredCloses, Recorder } from '#market-data';
import { Clock, Database, type Transaction } from '#platform';
import {
  type CalendarDate,
  dayNumberOf,
  groupBy,
  InputError,
  type Instant,
  MINUTE_MS,
} from '#values';
import { PollSchedule } from '../fetching/poll-schedule.js';
import { FileLog } from '../file-log.js';
import { readSecond } from '../source-rows.js';
import { actorOf, type Source } from '../source.js';
import { CheckWaits } from './check-waits.js';

/** How long a fallback waits for a file that the first source is still bringing. */
const ARRIVING_GRACE_MS = 2 * MINUTE_MS;

const OFFERED = `
  SELECT c.ctid, c.wanted_at, s.checks_id AS first FROM unnest($1::text[], $2::date[]) k(symbol, date)
    JOIN second_closes c USING (symbol, date) JOIN sources s ON s.id = c.source_id
  WHERE NOT c.is_tried AND NOT s.paused AND s.settings -> 'fallback' = 'true'`;

// Many indices lack the same closes at the same cut-off, and none need wait for another to say so.
const WANT = `
  WITH free AS (${OFFERED} AND c.wanted_at IS NULL FOR NO KEY UPDATE OF c SKIP LOCKED),
    wanted AS (UPDATE second_closes SET wanted_at = $3 WHERE ctid IN (SELECT ctid FROM free))
  SELECT DISTINCT first AS id FROM free`;

// Should the first source's poll have passed them over, it is asked again.
const OUTSTANDING = `
  SELECT first AS id, min(wanted_at) < $3 AS "isOverdue" FROM (${OFFERED}) o GROUP BY first`;

const TAKE = `
  UPDATE second_closes SET wanted_at = NULL, is_tried = true WHERE source_id = $1 AND wanted_at <= $2
  RETURNING symbol, date, value, file_id AS "fileId"`;

type Wanted = Close & { readonly fileId: number };

/**
 * Uses a second source's closes where the first has none by an index's cut-off. The cycle says which it
 * lacks. The first source is then polled once more, and what is still missing is recorded.
 */
@Injectable()
export class Fallbacks {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly recorder: Recorder,
    private readonly stored: StoredCloses,
    private readonly checkWaits: CheckWaits,
    private readonly schedule: PollSchedule,
    private readonly cycle: Cycle,
    private readonly log: FileLog,
    private readonly clock: Clock,
    hooks: CutOffHooks,
  ) {
    hooks.lackingCloses.listen('sources', (tx, closes) => this.want(tx, closes));
  }

  /** Records what was wanted before the first source's poll began, and has not come with it. */
  async use(first: Source, polledAt: Instant, isArriving = false): Promise<void> {
    const second = await readSecond(this.database, first);
    if (!second?.settings.fallback) return;
    const wantedBy = new Date(isArriving ? polledAt - ARRIVING_GRACE_MS : polledAt);
    const { secondClose } = this.database.prisma;
    const where = { sourceId: second.id, wantedAt: { lte: wantedBy } };
    if (!(await secondClose.findFirst({ where }))) return;
    await this.database.transaction(async (tx) => {
      await this.batches.holdAlone(tx);
      const wanted = await tx.query<Wanted>(TAKE, [second.id, wantedBy]);
      const absent = await this.stored.absent(tx, wanted);
      for (const [fileId, closes] of groupBy(absent, ({ fileId }) => fileId)) {
        await this.record(tx, { first, second, fileId }, closes);
      }
      await this.cycle.retryBlocked(tx);
    });
  }

  /** Returns whether a source is about to bring any of the closes. */
  private async want(tx: Transaction, closes: readonly Omit<Close, 'value'>[]): Promise<boolean> {
    const keys = [closes.map(({ symbol }) => symbol), closes.map(({ date }) => date)];
    const wanted = await tx.query<{ id: string }>(WANT, [...keys, this.clock.timestamp()]);
    const overdueAt = new Date(this.clock.now() - MINUTE_MS / 2);
    const offers = await tx.query<{ id: string; isOverdue: boolean }>(OUTSTANDING, [
      ...keys,
      overdueAt,
    ]);
    const overdue = offers.filter(({ isOverdue }) => isOverdue);
    const sourceIds = new Set([...wanted, ...overdue].map(({ id }) => id));
    let isComing = offers.length > 0;
    for (const date of new Set<CalendarDate>(closes.map(({ date }) => date))) {
      const wait = await this.checkWaits.cutShort(tx, date);
      for (const id of wait.sourceIds) sourceIds.add(id);
      isComing ||= wait.isPending;
    }
    for (const id of [...sourceIds].sort()) await this.schedule.wake(tx, id);
    return isComing;
  }

  /** The batch's name is what an explanation shows. It has no reason, so it corrects no published level. */
  private async record(
    tx: Transaction,
    { first, second, fileId }: { first: Source; second: Source; fileId: number },
    closes: readonly Close[],
  ): Promise<void> {
    const file = await this.log.get(tx, fileId);
    const name =
      `fallback to ${file.name} from the second source ${second.name}, ` +
      `because ${first.name} had no close by the cut-off`;
    const record = () =>
      this.recorder.record(
        tx,
        { kind: 'entry', name, actor: actorOf(second) },
        (sink) => {
          for (const { symbol, date, value } of closes) {
            sink.observation(symbol, 'close', dayNumberOf(date), value);
          }
        },
        { details: { sha256: file.sha256 } },
      );
    try {
      await tx.rehearse(record);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = `Its closes could not be used as a fallback: ${error.message}`;
      return this.log.settle(tx, second, file, { status: 'disputed', message });
    }
    await record();
  }
}
