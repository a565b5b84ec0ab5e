import { Injectable } from '@nestjs/common';
import type { Principal } from '#access';
import type { ChangeRange } from '#calculation';
import { Indices } from '#indices';
import { Database, NotFoundError, numberAfter, pageOf } from '#platform';
import type { CalendarDate } from '#values';
import { type FixingInputs, NO_TICKS } from './fixings.js';
import { faultFor } from './indicative-levels.js';

interface Row {
  readonly id: number;
  readonly index: string;
  readonly date: CalendarDate;
  readonly name: string;
  readonly at: Date;
  readonly level: string | null;
  readonly lastTickAt: Date | null;
  readonly problem: string | null;
}

const COLUMNS =
  'id, index_id AS index, date, name, at, level, last_tick_at AS "lastTickAt", problem';

/** Reads stored fixings. */
@Injectable()
export class FixingLog {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
  ) {}

  /** Newest first. */
  async list(caller: Principal, index: string, range: ChangeRange) {
    await this.indices.visible(caller, index);
    const sql = `SELECT ${COLUMNS} FROM fixings
      WHERE index_id = $1 AND date BETWEEN $2 AND $3 AND ($4::int IS NULL OR id < $4)
      ORDER BY id DESC LIMIT $5`;
    const values = [index, range.from ?? '-infinity', range.to ?? 'infinity', numberAfter(range)];
    const read = async (take: number) =>
      (await this.database.query<Row>(sql, [...values, take])).map((row) => shown(caller, row));
    return pageOf(range, read, ({ id }) => id);
  }

  /** With the pins and ticks of the index and of each that it read, upstream first. */
  async explain(caller: Principal, id: number) {
    const sql = `SELECT ${COLUMNS}, inputs FROM fixings WHERE id = $1`;
    const [row] = await this.database.query<Row & { inputs: string }>(sql, [id]);
    if (!row) throw new NotFoundError(`there is no fixing ${id}`);
    return { ...shown(caller, row), inputs: JSON.parse(row.inputs) as FixingInputs[] };
  }
}

function shown(caller: Principal, { at, lastTickAt, problem, ...row }: Row) {
  return {
    ...row,
    indicative: true as const,
    at: at.toISOString(),
    lastTickAt: lastTickAt?.toISOString() ?? null,
    problem: problem === null || problem === NO_TICKS ? problem : faultFor(caller, problem),
  };
}
