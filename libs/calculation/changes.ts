import { Injectable } from '@nestjs/common';
import type { AsText, Change, DivisorChange, HoldingChange } from '#engines';
import type { Index } from '#indices';
import {
  columnNameOf,
  notACursor,
  type Page,
  pageOf,
  type PageRequest,
  type Reader,
  type Transaction,
} from '#platform';
import { type CalendarDate, parseDate, slicesOf } from '#values';
import type { DayRecord } from './day-record.js';
import { IS_CURRENT, type StoredLevel } from './levels.js';

export type Dated<T extends Change> = AsText<T> & {
  readonly date: CalendarDate;
  readonly position: number;
};

export interface ChangeRange extends PageRequest {
  readonly from?: CalendarDate | undefined;
  readonly to?: CalendarDate | undefined;
  /** Of the days. Within a day, changes keep the order in which they were made. */
  readonly order?: 'asc' | 'desc' | undefined;
}

const TABLES = {
  holding: {
    name: 'holding_changes',
    columns: {
      cause: 'text',
      symbol: 'text',
      units: 'numeric',
      weight: 'numeric',
      tos: 'numeric',
      iwf: 'numeric',
      awf: 'numeric',
    },
  },
  divisor: {
    name: 'divisor_changes',
    columns: {
      cause: 'text',
      at: 'text',
      divisorBefore: 'numeric',
      divisor: 'numeric',
      marketValueBefore: 'numeric',
      marketValueAfter: 'numeric',
    },
  },
} as const;

const CHUNK_ROWS = 20_000;

/** The rows that say how holdings and divisors changed, and why. */
@Injectable()
export class Changes {
  async store(
    tx: Transaction,
    levels: readonly StoredLevel[],
    days: readonly DayRecord[],
  ): Promise<void> {
    const ids = new Map(levels.map(({ date, id }) => [date, id]));
    const all = days.flatMap(({ date, changes }) =>
      changes.map((change, position) => ({ ...change, levelId: ids.get(date), position })),
    );
    for (const [kind, { name, columns }] of Object.entries(TABLES)) {
      const typed = Object.entries({ levelId: 'int', position: 'int', ...columns });
      const sql = `INSERT INTO ${name} (${typed.map(([key]) => columnNameOf(key)).join()})
        SELECT * FROM json_to_recordset($1) AS r(${typed.map(([key, type]) => `"${key}" ${type}`).join()})`;
      const rows = all.filter((change) => change.kind === kind);
      for (const some of slicesOf(rows, CHUNK_ROWS)) await tx.query(sql, [JSON.stringify(some)]);
    }
  }

  holdings(reader: Reader, index: Index, range: ChangeRange) {
    return this.list<HoldingChange>(reader, 'holding', index, range);
  }

  divisors(reader: Reader, index: Index, range: ChangeRange) {
    return this.list<DivisorChange>(reader, 'divisor', index, range);
  }

  /** The days on which a rebalance changed the holdings, oldest first. */
  rebalanceDays(reader: Reader, { historyId }: Index) {
    return reader.query<{ date: CalendarDate }>(
      `SELECT l.date FROM levels l
       WHERE l.history_id = $1 AND ${IS_CURRENT} AND EXISTS (
         SELECT FROM holding_changes c WHERE c.level_id = l.id AND c.cause LIKE '%rebalance%')
       ORDER BY l.date`,
      [historyId],
    );
  }

  /** Those stored with these versions of levels, as their day's `changes()` gave them. */
  async ofLevels(reader: Reader, levelIds: readonly number[]) {
    const parts = (['holding', 'divisor'] as const).map(
      (kind) => `SELECT level_id, position, ${jsonOf(kind)} AS change
        FROM ${TABLES[kind].name} c WHERE level_id = ANY($1)`,
    );
    return reader.query<{ levelId: number; change: AsText<Change> }>(
      `SELECT level_id AS "levelId", change FROM (${parts.join(' UNION ALL ')}) c
       ORDER BY level_id, position`,
      [levelIds],
    );
  }

  private list<T extends Change>(
    reader: Reader,
    kind: T['kind'],
    { historyId }: Index,
    range: ChangeRange,
  ): Promise<Page<Dated<T>>> {
    const [direction, beyond] = range.order === 'desc' ? ['DESC', '<'] : ['ASC', '>'];
    const sql = `SELECT l.date, c.position, ${jsonOf(kind)} AS change
      FROM levels l JOIN ${TABLES[kind].name} c ON c.level_id = l.id
      WHERE l.history_id = $1 AND l.date BETWEEN $2 AND $3 AND ${IS_CURRENT}
        AND l.date ${beyond}= $4 AND (l.date <> $4 OR c.position > $5)
      ORDER BY l.date ${direction}, c.position LIMIT $6`;
    const bounds = [range.from ?? '-infinity', range.to ?? 'infinity', ...cursorOf(range)];
    const read = async (take: number) => {
      type Row = { date: CalendarDate; position: number; change: AsText<T> };
      const rows = await reader.query<Row>(sql, [historyId, ...bounds, take]);
      return rows.map(({ change, ...place }) => Object.assign(place, change));
    };
    return pageOf(range, read, ({ date, position }) => `${date}.${position}`);
  }
}

/** The row `c` as JSON with its decimals as text. */
function jsonOf(kind: Change['kind']): string {
  const members = Object.keys(TABLES[kind].columns).map(
    (key) => `'${key}', c.${columnNameOf(key)}::text`,
  );
  return `json_strip_nulls(json_build_object('kind', '${kind}', ${members.join()}))`;
}

function cursorOf({ after, order }: ChangeRange): [string, number] {
  if (!after) return [order === 'desc' ? 'infinity' : '-infinity', 0];
  const [, date = '', position] = /^(.{10})\.(\d{1,9})$/.exec(after) ?? [];
  if (!parseDate(date)) throw notACursor(after);
  return [date, Number(position)];
}
