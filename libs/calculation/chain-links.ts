import { Injectable } from '@nestjs/common';
import type { Checkpoint } from '#engines';
import type { Index } from '#indices';
import { Clock, type Reader, type Transaction } from '#platform';
import { addDays, type CalendarDate, required } from '#values';
import { IS_CURRENT, type StoredLevel } from './levels.js';
import type { Pins } from './pins.js';
import type { Prepared } from './prepared.js';

/** The published days whose states a chain link leaves behind: from `from` until just before `date`. */
export interface LinkedSpan {
  readonly levelId: number;
  readonly from: CalendarDate;
  readonly date: CalendarDate;
}

/** A corrected state, from which an index goes on in the place of a published level's own. */
export interface ChainLink {
  readonly id: number;
  readonly levelId: number;
  /** Those of the recalculation that gave the state. */
  readonly pins: Pins;
  readonly checkpoint: Checkpoint;
}

// A link is pinned as a fact is: it holds for the calculations that read its batch or a later one.
const STARTING_STATES = `SELECT coalesce(
    (SELECT state FROM chain_links WHERE level_id = pin.level AND batch <= pin.batch
      ORDER BY id DESC LIMIT 1),
    (SELECT state FROM levels WHERE id = pin.level)) AS state
  FROM unnest($1::int[], $2::int[]) WITH ORDINALITY AS pin(level, batch, position) ORDER BY position`;

const OF_HISTORY = 'FROM chain_links c JOIN levels l ON l.id = c.level_id WHERE l.history_id = $1';

/** The state from which each calculation goes on. One that begins on the first day has none. */
export async function startingStatesOf(reader: Reader, pins: readonly Pins[]) {
  const rows = await reader.query<{ state: string | null }>(STARTING_STATES, [
    pins.map(({ startLevelId }) => startLevelId),
    pins.map(({ batch }) => batch),
  ]);
  return pins.map(({ startLevelId }, at) => {
    if (startLevelId === null) return undefined;
    return JSON.parse(
      required(rows[at]?.state, `the state of level ${startLevelId}`),
    ) as Checkpoint;
  });
}

@Injectable()
export class ChainLinks {
  constructor(private readonly clock: Clock) {}

  /** The caller holds the index's lock, and `level` is its latest. */
  async add(tx: Transaction, level: StoredLevel, prepared: Prepared, checkpoint: Checkpoint) {
    const { pins, after, definition } = prepared;
    const from = after ? addDays(after.date, 1) : definition.startDate;
    await tx.query(
      `INSERT INTO chain_links (level_id, from_date, batch, pins, state, created_at)
       VALUES ($1, $2, $3, $4, $5, $6)`,
      [
        level.id,
        from,
        pins.batch,
        JSON.stringify(pins),
        JSON.stringify(checkpoint),
        this.clock.timestamp(),
      ],
    );
  }

  /** Those whose level has not been restated since. */
  inForce(reader: Reader, { historyId }: Index): Promise<LinkedSpan[]> {
    const sql = `SELECT l.id AS "levelId", c.from_date AS "from", l.date ${OF_HISTORY} AND ${IS_CURRENT}`;
    return reader.query<LinkedSpan>(sql, [historyId]);
  }

  /** Oldest first. */
  async all(reader: Reader, { historyId }: Index): Promise<ChainLink[]> {
    const sql = `SELECT c.id, l.id AS "levelId", c.pins, c.batch, c.state ${OF_HISTORY} ORDER BY c.id`;
    const rows = await reader.query<
      Omit<ChainLink, 'checkpoint'> & { batch: number; state: string }
    >(sql, [historyId]);
    return rows.map(({ id, levelId, pins, batch, state }) => ({
      id,
      levelId,
      pins: { ...pins, batch },
      checkpoint: JSON.parse(state) as Checkpoint,
    }));
  }
}
