import { Injectable } from '@nestjs/common';
import { Cycle } from '#cycle';
import { Batches } from '#market-data';
import { Clock, Database, type Transaction } from '#platform';
import { type CalendarDate, DAY_MS, type Instant } from '#values';
import type { SourceFile } from '../source-file.js';
import { readSecond } from '../source-rows.js';
import type { Source } from '../source.js';

/** Even after a cut-off, a file waits so long for a second source's that came at the same time. */
const LEAST_WAIT_MS = 10_000;

const OF_DAY = `status = 'fetched' AND $1 BETWEEN first_day AND last_day
  AND source_id IN (SELECT id FROM sources WHERE NOT paused AND checks_id IS NULL)`;

const CUT_SHORT = `
  UPDATE source_files SET wait_until = fetched_at + $2 * interval '1 millisecond'
  WHERE id IN (
    SELECT id FROM source_files
    WHERE ${OF_DAY} AND wait_until > fetched_at + $2 * interval '1 millisecond'
    FOR NO KEY UPDATE SKIP LOCKED)
  RETURNING source_id AS id`;

/**
 * A day is published as soon as its closes are in. So that they can be checked first, the first
 * source's file waits for the second's, until its time is up or an index reaches its cut-off.
 */
@Injectable()
export class CheckWaits {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly cycle: Cycle,
    private readonly clock: Clock,
  ) {}

  /** The time until which the file waits, if it does. */
  async waitOf(source: Source, file: SourceFile): Promise<Instant | undefined> {
    const second = file.lastDay && (await readSecond(this.database, source));
    if (!second || !file.lastDay) return undefined;
    const now = this.clock.now();
    const until =
      file.waitUntil?.getTime() ?? file.fetchedAt.getTime() + second.settings.waitSeconds * 1000;
    if (until <= now) return undefined;
    const where = { sourceId: second.id, date: { gte: file.lastDay, lte: new Date(now + DAY_MS) } };
    if (await this.database.prisma.secondClose.findFirst({ where })) return undefined;
    if (!file.waitUntil) await this.begin(file, second, until);
    return until;
  }

  /** Ends the wait of the files with a day's closes. Gives the sources that are to be polled for it. */
  async cutShort(tx: Transaction, date: CalendarDate) {
    const changed = await tx.query<{ id: string }>(CUT_SHORT, [date, LEAST_WAIT_MS]);
    const pending = await tx.query(`SELECT FROM source_files WHERE ${OF_DAY} LIMIT 1`, [date]);
    return { sourceIds: changed.map(({ id }) => id), isPending: pending.length > 0 };
  }

  private begin({ id }: SourceFile, second: Source, until: Instant): Promise<void> {
    return this.database.transaction(async (tx) => {
      await this.batches.holdAlone(tx);
      const data = {
        waitUntil: new Date(until),
        message: `waits for the closes of ${second.name}`,
      };
      await tx.prisma.sourceFile.updateMany({ where: { id, status: 'fetched' }, data });
      // An index that is already past its cut-off ends the wait.
      await this.cycle.retryBlocked(tx);
    });
  }
}
