import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import type { Contribution, LevelMove } from '#engines';
import {
  Clock,
  Database,
  numberAfter,
  pageOf,
  type PageRequest,
  type Reader,
  type Transaction,
} from '#platform';
import { type CalendarDate, required } from '#values';

/** `superseded`: the day's inputs changed before anyone released it. */
export const LEVEL_HOLD_STATUSES = ['open', 'released', 'superseded'] as const;
export type LevelHoldStatus = (typeof LEVEL_HOLD_STATUSES)[number];

export interface NewLevelHold extends LevelMove {
  readonly index: string;
  readonly date: CalendarDate;
  /** Of all that the day read, so that a release covers no other inputs. */
  readonly inputsSha256: string;
  readonly maxMove: string;
  /** The largest effect first. */
  readonly movers: readonly Contribution[];
}

export interface LevelHold extends NewLevelHold {
  readonly id: number;
  readonly status: LevelHoldStatus;
  readonly heldAt: string;
  readonly release: { actor: Actor; reason: string; releasedAt: string } | null;
}

type Row = Omit<LevelHold, 'heldAt' | 'release'> & { heldAt: Date } & (
    | { actor: Actor; reason: string; releasedAt: Date }
    | { actor: null; reason: null; releasedAt: null }
  );

const SELECT = `SELECT * FROM (
  SELECT h.id, h.index_id AS index, h.date, h.inputs_sha256 AS "inputsSha256", h.level,
    h.previous_level AS "previousLevel", h.max_move AS "maxMove", h.movers, h.held_at AS "heldAt",
    r.actor, r.reason, r.released_at AS "releasedAt",
    CASE WHEN r.hold_id IS NOT NULL THEN 'released'
      WHEN s.gaps -> 0 -> 'levelHoldId' = to_jsonb(h.id) THEN 'open' ELSE 'superseded' END AS status
  FROM level_holds h LEFT JOIN level_releases r ON r.hold_id = h.id
    LEFT JOIN stalls s ON s.index_id = h.index_id) holds`;

const LISTED = `index = coalesce($1, index) AND date = coalesce($2, date)
  AND status = coalesce($3, status) AND ($4::int IS NULL OR id < $4) ORDER BY id DESC LIMIT $5`;

const INSERT = `INSERT INTO level_holds
    (index_id, date, inputs_sha256, previous_level, level, max_move, movers, held_at)
  VALUES ($1, $2, $3, $4, $5, $6, $7, $8) RETURNING id`;

/** The append-only record of the levels that were held and released. Callers write the audit entry. */
@Injectable()
export class LevelHolds {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async add(tx: Transaction, hold: NewLevelHold): Promise<LevelHold> {
    const { index, date, inputsSha256, previousLevel, level, maxMove, movers } = hold;
    const [row] = await tx.query<{ id: number }>(INSERT, [
      index,
      date,
      inputsSha256,
      previousLevel,
      level,
      maxMove,
      JSON.stringify(movers),
      this.clock.timestamp(),
    ]);
    return this.get(tx, required(row, 'a level hold').id);
  }

  async release(tx: Transaction, holdId: number, actor: Actor, reason: string): Promise<LevelHold> {
    const data = { holdId, actor, reason, releasedAt: this.clock.timestamp() };
    await tx.prisma.levelRelease.create({ data });
    return this.get(tx, holdId);
  }

  async get(reader: Reader, id: number): Promise<LevelHold> {
    return required((await select(reader, 'id = $1', id))[0], 'a level hold');
  }

  on(reader: Reader, index: string, date: CalendarDate): Promise<LevelHold[]> {
    return select(reader, 'index = $1 AND date = $2', index, date);
  }

  /** Newest first. */
  list(query: PageRequest & { index?: string; date?: CalendarDate; status?: LevelHoldStatus }) {
    const { index, date, status } = query;
    const read = (take: number) =>
      select(this.database, LISTED, index, date, status, numberAfter(query), take);
    return pageOf(query, read, ({ id }) => id);
  }
}

async function select(reader: Reader, where: string, ...values: unknown[]): Promise<LevelHold[]> {
  const rows = await reader.query<Row>(`${SELECT} WHERE ${where}`, values);
  return rows.map(({ actor, reason, releasedAt, heldAt, ...hold }) => ({
    ...hold,
    heldAt: heldAt.toISOString(),
    release: releasedAt && { actor, reason, releasedAt: releasedAt.toISOString() },
  }));
}
