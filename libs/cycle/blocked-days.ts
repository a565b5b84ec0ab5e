import { Injectable } from '@nestjs/common';
import type { MissingInput } from '#engines';
import { Clock, type Reader, type Transaction } from '#platform';
import type { CalendarDate, Instant } from '#values';
import type { Attempt } from './attempt.js';

/** Why a due day is not published, and what its last attempt read. */
export interface BlockedDay {
  readonly indexId: string;
  readonly date: CalendarDate;
  readonly state: 'waiting' | 'held' | 'failed';
  /** The first of them, up to the limit that was asked for. */
  readonly missing: readonly MissingInput[];
  readonly missingCount: number;
  readonly error: string | null;
  readonly attempts: number;
  readonly batch: number;
  readonly definitionVersion: number;
  readonly upstreamMark: number;
  readonly since: Date;
  readonly carryAt: Date | null;
  readonly attemptedAt: Date;
  readonly wakeAt: Date | null;
}

export interface NewBlockedDay extends Pick<BlockedDay, 'state' | 'missing' | 'error'> {
  readonly wakeAt: Instant | undefined;
  readonly carryAt: Instant | undefined;
}

export const ALL_MISSING = 2 ** 30;

const SELECT = `SELECT index_id AS "indexId", date, state, error, attempts, batch,
    CASE WHEN $2 = 0 THEN '[]'
      ELSE jsonb_path_query_array(gaps, '$[0 to $last]', jsonb_build_object('last', $2 - 1)) END AS missing,
    CASE WHEN $2 = 0 THEN 0 ELSE jsonb_array_length(gaps) END AS "missingCount",
    definition_version AS "definitionVersion", upstream_mark AS "upstreamMark",
    since, carry_at AS "carryAt", attempted_at AS "attemptedAt", wake_at AS "wakeAt"
  FROM stalls WHERE index_id = ANY($1)`;

// A day that now waits for something else has no level to release.
const SAVE = `WITH resolved AS (
    UPDATE alerts SET resolved_at = $9
    WHERE index_id = $1 AND kind = 'level-move' AND resolved_at IS NULL
      AND (date <> $2 OR NOT $4::jsonb @> '[{"kind": "level-release"}]'))
  INSERT INTO stalls AS old (index_id, date, state, gaps, error, attempts, batch,
    definition_version, upstream_mark, attempted_at, wake_at, carry_at, since)
  VALUES ($1, $2, $3, $4, $5, 1, $6, $7, $8, $9, $10, $11, $9)
  ON CONFLICT (index_id) DO UPDATE SET date = $2, state = $3, gaps = $4, error = $5,
    attempts = CASE WHEN old.date = $2 THEN old.attempts + 1 ELSE 1 END, batch = $6,
    definition_version = $7, upstream_mark = $8, attempted_at = $9, wake_at = $10, carry_at = $11,
    since = CASE WHEN old.date = $2 THEN old.since ELSE $9 END`;

// One statement, because it is on the path of every publication.
const CLEAR = `WITH resolved AS (
    UPDATE alerts SET resolved_at = $2
    WHERE index_id = ANY($1) AND resolved_at IS NULL AND kind IN ('cut-off', 'failure', 'level-move'))
  DELETE FROM stalls WHERE index_id = ANY($1) RETURNING index_id`;

/** Level ids only rise, so their sum changes with any publication or restatement upstream. */
export function markOf(lastLevelIds: readonly number[]): number {
  return lastLevelIds.reduce((total, id) => total + id, 0);
}

/** Keeps the blocked day of each live index that has one. A writer holds the index's lock. */
@Injectable()
export class BlockedDays {
  constructor(private readonly clock: Clock) {}

  /** By index. With a `missingLimit` of 0, the missing inputs are neither listed nor counted. */
  async of(
    reader: Reader,
    ids: readonly string[],
    missingLimit = 0,
  ): Promise<Map<string, BlockedDay>> {
    const days = await reader.query<BlockedDay>(SELECT, [ids, missingLimit]);
    return new Map(days.map((day) => [day.indexId, day]));
  }

  /** What earlier attempts at the same day left. */
  async before(tx: Transaction, { index, date }: Attempt): Promise<BlockedDay | undefined> {
    const blocked = (await this.of(tx, [index.id])).get(index.id);
    return blocked?.date === date ? blocked : undefined;
  }

  async save(
    tx: Transaction,
    { index, date, pins }: Attempt,
    blocked: NewBlockedDay,
  ): Promise<void> {
    const { state, missing, error, wakeAt, carryAt } = blocked;
    const mark = markOf(Object.values(pins.upstream).map(({ lastLevelId }) => lastLevelId));
    await tx.query(SAVE, [
      index.id,
      date,
      state,
      JSON.stringify(missing),
      error,
      pins.batch,
      pins.definitionVersion,
      mark,
      this.clock.timestamp(),
      ...[wakeAt, carryAt].map((at) => at && new Date(at)),
    ]);
  }

  /** Returns whether the index has a blocked day. */
  async wakeNow(tx: Transaction, indexId: string): Promise<boolean> {
    const { count } = await tx.prisma.blockedDay.updateMany({
      where: { indexId },
      data: { wakeAt: this.clock.timestamp() },
    });
    return count > 0;
  }

  /** Returns the indices whose day lacks an input. The caller keeps out every publication. */
  async wakeWaiting(tx: Transaction): Promise<string[]> {
    const sql = "UPDATE stalls SET wake_at = $1 WHERE state <> 'failed' RETURNING index_id AS id";
    return (await tx.query<{ id: string }>(sql, [this.clock.timestamp()])).map(({ id }) => id);
  }

  /** Also resolves the alerts about them. Returns whether any of the indices had a blocked day. */
  async clear(tx: Transaction, ids: readonly string[]): Promise<boolean> {
    return (await tx.query(CLEAR, [ids, this.clock.timestamp()])).length > 0;
  }
}
