import { Injectable } from '@nestjs/common';
import type { Checkpoint } from '#engines';
import type { DatedLevel } from '#facts';
import { type Index } from '#indices';
import { NotFoundError, type Reader } from '#platform';
import { type CalendarDate, type Instant, required } from '#values';
import type { UpstreamPin } from './pins.js';

export interface StoredLevel extends DatedLevel {
  readonly id: number;
  readonly historyId: number;
  readonly version: number;
  readonly carried: boolean;
  /** This version repeats the one before in order to take it back. Only `versions` gives such. */
  readonly withdrawn: boolean;
  readonly hasState: boolean;
  readonly calculationId: number;
  readonly publishedAt: Date;
}

export interface LevelRange {
  readonly from?: CalendarDate | undefined;
  readonly to?: CalendarDate | undefined;
  /** Gives what had been published by this instant. */
  readonly asOf?: Instant | undefined;
  readonly limit?: number | undefined;
}

export const LEVEL_COLUMNS = `id, history_id AS "historyId", date, version, level, carried, withdrawn,
  state IS NOT NULL AS "hasState", calculation_id AS "calculationId", published_at AS "publishedAt"`;

/** A condition on `levels l`: it is the day's latest version, and no withdrawal. */
export const IS_CURRENT = `NOT l.withdrawn AND NOT EXISTS (SELECT FROM levels later
  WHERE later.history_id = l.history_id AND later.date = l.date AND later.version > l.version)`;

const SELECT = `SELECT ${LEVEL_COLUMNS} FROM levels l`;
const NEWEST = 'ORDER BY date DESC, version DESC LIMIT 1';

/** Reads stored levels. Unless a method says otherwise, it gives each day's latest version. */
@Injectable()
export class Levels {
  /** The last of all, or the last on or before a day. */
  async latest(reader: Reader, { historyId }: Index, by?: CalendarDate) {
    const sql = `${SELECT} WHERE history_id = $1 AND date <= $2 AND ${IS_CURRENT} ${NEWEST}`;
    return (await reader.query<StoredLevel>(sql, [historyId, by ?? 'infinity'])).at(0);
  }

  /** The last `count` days of each of many indices, newest first. */
  latestOf(reader: Reader, indices: readonly Index[], count = 1): Promise<StoredLevel[]> {
    const sql = `SELECT recent.* FROM unnest($1::int[]) AS h(id), LATERAL (
      ${SELECT} WHERE history_id = h.id AND ${IS_CURRENT} ORDER BY date DESC LIMIT $2) recent`;
    return reader.query<StoredLevel>(sql, [indices.map(({ historyId }) => historyId), count]);
  }

  /** One version of one day's level. Throws if there is none. */
  async get(
    reader: Reader,
    index: Index,
    date: CalendarDate | 'latest',
    version?: number,
  ): Promise<StoredLevel> {
    const day = date === 'latest' ? (await this.latest(reader, index))?.date : date;
    if (!day) throw new NotFoundError(`${index.id} has no levels yet`);
    const versions = await this.versions(reader, index, day);
    const level = versions.findLast((each) => each.version === (version ?? each.version));
    if (level?.withdrawn) {
      throw new NotFoundError(
        `the level of ${index.id} for ${day} was withdrawn, as that is not a business day. ` +
          `Ask for version ${level.version - 1} to see what had been published.`,
      );
    }
    if (level) return level;
    const what = versions.length > 0 ? `version ${version ?? ''} of its level` : 'level';
    throw new NotFoundError(`${index.id} has no ${what} for ${day}`);
  }

  /** All versions of one day, oldest first. */
  versions(reader: Reader, { historyId }: Pick<Index, 'historyId'>, date: CalendarDate) {
    const sql = `${SELECT} WHERE history_id = $1 AND date = $2 ORDER BY version`;
    return reader.query<StoredLevel>(sql, [historyId, date]);
  }

  /** The days whose versions do not all have one level. A reissue of a day's files keeps its level. */
  async restatedDays(reader: Reader, { historyId }: Index): Promise<Set<CalendarDate>> {
    const sql = `SELECT date FROM levels WHERE history_id = $1
      GROUP BY date HAVING min(level) <> max(level)`;
    const rows = await reader.query<{ date: CalendarDate }>(sql, [historyId]);
    return new Set(rows.map(({ date }) => date));
  }

  /** The version of a day that was the latest when another level of its history was stored. */
  async inForceAt(reader: Reader, date: CalendarDate, other: StoredLevel) {
    const versions = await this.versions(reader, other, date);
    return required(
      versions.findLast(({ id }) => id < other.id),
      `a level for ${date}`,
    );
  }

  /** Every version of every day, in the order of publication. */
  everyVersion(reader: Reader, { historyId }: Index): Promise<StoredLevel[]> {
    return reader.query<StoredLevel>(`${SELECT} WHERE history_id = $1 ORDER BY id`, [historyId]);
  }

  /** Oldest first. Before its launch, nothing of a live index had been published. */
  async between(reader: Reader, index: Index, range: LevelRange = {}): Promise<StoredLevel[]> {
    const { from = '-infinity', to = 'infinity', asOf = Infinity, limit } = range;
    if (index.launchedAt && asOf < index.launchedAt.getTime()) return [];
    const sql = `SELECT * FROM (SELECT DISTINCT ON (date) ${LEVEL_COLUMNS} FROM levels
        WHERE history_id = $1 AND date BETWEEN $2 AND $3 AND published_at <= $4
        ORDER BY date, version DESC) l
      WHERE NOT withdrawn ORDER BY date LIMIT $5`;
    const instant = asOf === Infinity ? 'infinity' : new Date(asOf);
    return reader.query<StoredLevel>(sql, [index.historyId, from, to, instant, limit]);
  }

  /** The latest level before a day from which a calculation can go on. */
  async resumableBefore(reader: Reader, { historyId }: Index, date: CalendarDate) {
    const sql = `${SELECT}
      WHERE history_id = $1 AND date < $2 AND state IS NOT NULL AND ${IS_CURRENT} ${NEWEST}`;
    return (await reader.query<StoredLevel>(sql, [historyId, date])).at(0);
  }

  /** The latest level with a state that the same calculation made between its first day and this one. */
  async resumableWithin(reader: Reader, level: StoredLevel, firstDate: CalendarDate) {
    const sql = `${SELECT} WHERE history_id = $1 AND date >= $2 AND date < $3
      AND calculation_id = $4 AND state IS NOT NULL ${NEWEST}`;
    const values = [level.historyId, firstDate, level.date, level.calculationId];
    return (await reader.query<StoredLevel>(sql, values)).at(0);
  }

  async checkpoint(reader: Reader, levelId: number): Promise<Checkpoint> {
    const sql = 'SELECT state FROM levels WHERE id = $1';
    const [row] = await reader.query<{ state: string | null }>(sql, [levelId]);
    return JSON.parse(required(row?.state, `the state of level ${levelId}`)) as Checkpoint;
  }

  /** By id, the SHA-256 of the state of each of the levels that has one. */
  async stateHashes(reader: Reader, levels: readonly StoredLevel[]): Promise<Map<number, string>> {
    const sql = `SELECT id, encode(sha256(convert_to(state, 'UTF8')), 'hex') AS hash
      FROM levels WHERE id = ANY($1) AND state IS NOT NULL`;
    const ids = levels.map(({ id }) => id);
    const rows = await reader.query<{ id: number; hash: string }>(sql, [ids]);
    return new Map(rows.map(({ id, hash }) => [id, hash]));
  }

  /** Nothing if the index has no levels. */
  async pin(reader: Reader, { historyId }: Index): Promise<UpstreamPin | undefined> {
    const sql = `SELECT history_id AS "historyId", id AS "lastLevelId" FROM levels
      WHERE history_id = $1 ORDER BY history_id DESC, id DESC LIMIT 1`;
    return (await reader.query<UpstreamPin>(sql, [historyId]))[0];
  }

  /** By history, the id of the level that was stored last. It rises with each restatement too. */
  async lastIds(reader: Reader, indices: readonly Index[]): Promise<Map<number | null, number>> {
    const sql = `SELECT h.id AS "historyId", last.id FROM unnest($1::int[]) AS h(id), LATERAL (
      SELECT id FROM levels WHERE history_id = h.id ORDER BY history_id DESC, id DESC LIMIT 1) last`;
    const histories = indices.map(({ historyId }) => historyId);
    const rows = await reader.query<{ historyId: number; id: number }>(sql, [histories]);
    return new Map(rows.map(({ historyId, id }) => [historyId, id]));
  }

  /** The pinned versions of the days in [`from`, `to`] and of the last day before, oldest first. */
  pinned(reader: Reader, pin: UpstreamPin, from: CalendarDate, to: CalendarDate) {
    const sql = `WITH pinned AS NOT MATERIALIZED (
        SELECT date, level, version FROM levels l
        WHERE history_id = $1 AND NOT withdrawn AND version = (
          SELECT max(version) FROM levels WHERE history_id = $1 AND date = l.date AND id + 0 <= $2))
      SELECT * FROM pinned WHERE date <= $4
        AND date >= coalesce((SELECT date FROM pinned WHERE date < $3 ORDER BY date DESC LIMIT 1), $3)
      ORDER BY date`;
    // The `+ 0` keeps the planner on the index by date, which reads only the days asked for.
    const values = [pin.historyId, pin.lastLevelId, from, to];
    return reader.query<DatedLevel & { version: number }>(sql, values);
  }
}
