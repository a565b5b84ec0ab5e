import { Injectable } from '@nestjs/common';
import { Clock, type Reader, type Transaction } from '#platform';
import type { Attempt } from '#runs';
import type { CalendarDate, Instant } from '#values';
import type { DayGap } from './gaps.js';

/** Why a due day is not published, and what its last attempt read. */
export interface Stall {
  readonly indexId: string;
  readonly date: CalendarDate;
  readonly state: 'waiting' | 'held' | 'failed';
  /** As many as were asked for. */
  readonly gaps: readonly DayGap[];
  readonly gapCount: number;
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

export interface NewStall extends Pick<Stall, 'state' | 'gaps' | 'error'> {
  readonly wakeAt: Instant | undefined;
  readonly carryAt: Instant | undefined;
}

export const ALL_GAPS = 2 ** 30;

const SELECT = `SELECT index_id AS "indexId", date, state, error, attempts, batch,
    CASE WHEN $2 = 0 THEN '[]'
      ELSE jsonb_path_query_array(gaps, '$[0 to $last]', jsonb_build_object('last', $2 - 1)) END AS gaps,
    CASE WHEN $2 = 0 THEN 0 ELSE jsonb_array_length(gaps) END AS "gapCount",
    definition_version AS "definitionVersion", upstream_mark AS "upstreamMark",
    since, carry_at AS "carryAt", attempted_at AS "attemptedAt", wake_at AS "wakeAt"
  FROM stalls WHERE index_id = ANY($1)`;

const SAVE = `INSERT INTO stalls AS old (index_id, date, state, gaps, error, attempts, batch,
    definition_version, upstream_mark, attempted_at, wake_at, carry_at, since)
  VALUES ($1, $2, $3, $4, $5, 1, $6, $7, $8, $9, $10, $11, $9)
  ON CONFLICT (index_id) DO UPDATE SET date = $2, state = $3, gaps = $4, error = $5,
    attempts = CASE WHEN old.date = $2 THEN old.attempts + 1 ELSE 1 END, batch = $6,
    definition_version = $7, upstream_mark = $8, attempted_at = $9, wake_at = $10, carry_at = $11,
    since = CASE WHEN old.date = $2 THEN old.since ELSE $9 END`;

// One statement, because it is on the path of every publication.
const CLEAR = `WITH resolved AS (
    UPDATE alerts SET resolved_at = $2
    WHERE index_id = $1 AND resolved_at IS NULL AND kind IN ('cut-off', 'failure'))
  DELETE FROM stalls WHERE index_id = $1 RETURNING index_id`;

/** Level ids only rise, so their sum changes with any publication or restatement upstream. */
export function markOf(lastLevelIds: readonly number[]): number {
  return lastLevelIds.reduce((total, id) => total + id, 0);
}

/** The rows of the indices that are held up. A writer holds the index's lock. */
@Injectable()
export class Stalls {
  constructor(private readonly clock: Clock) {}

  /** By index, each with its first `gapLimit` gaps. With a limit of 0 they are not counted either. */
  async of(reader: Reader, ids: readonly string[], gapLimit = 0): Promise<Map<string, Stall>> {
    const stalls = await reader.query<Stall>(SELECT, [ids, gapLimit]);
    return new Map(stalls.map((stall) => [stall.indexId, stall]));
  }

  /** What earlier attempts at the same day left. */
  async before(tx: Transaction, { index, date }: Attempt): Promise<Stall | undefined> {
    const stall = (await this.of(tx, [index.id])).get(index.id);
    return stall?.date === date ? stall : undefined;
  }

  async save(tx: Transaction, { index, date, pins }: Attempt, stall: NewStall): Promise<void> {
    const { state, gaps, error, wakeAt, carryAt } = stall;
    const mark = markOf(Object.values(pins.upstream).map(({ lastLevelId }) => lastLevelId));
    await tx.query(SAVE, [
      index.id,
      date,
      state,
      JSON.stringify(gaps),
      error,
      pins.batch,
      pins.definitionVersion,
      mark,
      this.clock.timestamp(),
      ...[wakeAt, carryAt].map((at) => at && new Date(at)),
    ]);
  }

  async wakeNow(tx: Transaction, indexId: string): Promise<void> {
    await tx.prisma.stall.update({ where: { indexId }, data: { wakeAt: this.clock.timestamp() } });
  }

  /** Also resolves the alerts about it. Returns whether the index had been held up. */
  async clear(tx: Transaction, id: string): Promise<boolean> {
    return (await tx.query(CLEAR, [id, this.clock.timestamp()])).length > 0;
  }
}
