import { Injectable } from '@nestjs/common';
import type { Index } from '#indices';
import type { Reader } from '#platform';
import type { CalendarDate } from '#values';
import { IS_CURRENT } from './levels.js';

const WEEKS = 52;

/** The latest level, the one before it, and the last of the year before. */
export interface Landmarks {
  readonly date: CalendarDate;
  readonly level: string;
  readonly previousLevel: string | null;
  readonly yearEndDate: CalendarDate | null;
  readonly yearEndLevel: string | null;
}

/** The last level of the history `h` among the days that meet a condition. */
const lastWhere = (condition: string) => `LATERAL (SELECT date, level FROM levels l
  WHERE history_id = h.id AND ${condition} AND ${IS_CURRENT} ORDER BY date DESC LIMIT 1)`;

const LATEST = `unnest($1::int[]) AS h(id) CROSS JOIN ${lastWhere('true')} latest`;

const LANDMARKS = `
  SELECT h.id AS "historyId", latest.date, latest.level, previous.level AS "previousLevel",
    year_end.date AS "yearEndDate", year_end.level AS "yearEndLevel"
  FROM ${LATEST}
    LEFT JOIN ${lastWhere('date < latest.date')} previous ON true
    LEFT JOIN ${lastWhere("date < date_trunc('year', latest.date::timestamp)::date")} year_end ON true`;

const WEEKLY = `
  SELECT h.id AS "historyId", array_agg(sample.level::text ORDER BY weeks DESC) AS levels
  FROM ${LATEST} CROSS JOIN generate_series(0, ${WEEKS}) AS weeks
    CROSS JOIN ${lastWhere('date <= latest.date - 7 * weeks')} sample
  GROUP BY h.id`;

/** A few levels of each of many indices, by history. The cost does not grow with a history's length. */
@Injectable()
export class LevelTrends {
  async landmarksOf(reader: Reader, indices: readonly Index[]) {
    const rows = await reader.query<Landmarks & { historyId: number }>(LANDMARKS, [idsOf(indices)]);
    return new Map<number | null, Landmarks>(rows.map((row) => [row.historyId, row]));
  }

  /** A level for each week of the year that ends with the latest, oldest first. */
  async weeklyOf(reader: Reader, indices: readonly Index[]) {
    const rows = await reader.query<{ historyId: number; levels: string[] }>(WEEKLY, [
      idsOf(indices),
    ]);
    return new Map<number | null, string[]>(rows.map((row) => [row.historyId, row.levels]));
  }
}

const idsOf = (indices: readonly Index[]) => indices.map(({ historyId }) => historyId);
