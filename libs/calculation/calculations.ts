import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import type { CalculatedDay, Solutions } from '#engines';
import {
  Clock,
  numberAfter,
  pageOf,
  type PageRequest,
  type Reader,
  sha256,
  type Transaction,
} from '#platform';
import { type CalendarDate, groupBy, required } from '#values';
import { Changes } from './changes.js';
import type { DayRecord } from './day-record.js';
import { Inputs } from './inputs.js';
import { LEVEL_COLUMNS, type StoredLevel } from './levels.js';
import type { Pins } from './pins.js';
import type { Prepared } from './prepared.js';

export const CALCULATION_KINDS = ['back-test', 'daily', 'restatement'] as const;
export type CalculationKind = (typeof CALCULATION_KINDS)[number];

export interface Calculation extends Pins {
  readonly id: number;
  readonly historyId: number;
  readonly kind: CalculationKind;
  /** The first and last days that it stored. A restatement may leave days between them as they were. */
  readonly firstDate: CalendarDate;
  readonly lastDate: CalendarDate;
  readonly actor: Actor;
  readonly createdAt: Date;
}

export interface NewCalculation {
  readonly historyId: number;
  readonly kind: CalculationKind;
  readonly actor: Actor;
  readonly prepared: Prepared;
  /** Oldest first, and at least one. */
  readonly days: readonly DayRecord[];
  readonly lastDay: CalculatedDay;
}

const SELECT = `SELECT id, index_id AS "indexId", history_id AS "historyId", kind,
  definition_version AS "definitionVersion", engine_version AS "engineVersion", batch,
  start_level_id AS "startLevelId", upstream, first_date AS "firstDate", last_date AS "lastDate",
  actor, created_at AS "createdAt", earlier_engine_versions AS "earlierEngineVersions",
  layout_version AS "layoutVersion" FROM calculations`;

const WITH_CALCULATIONS = `
  WITH calculation AS (
    INSERT INTO calculations (index_id, history_id, kind, definition_version, engine_version, batch,
      start_level_id, upstream, first_date, last_date, actor, created_at,
      earlier_engine_versions, layout_version)
    SELECT index_id, history_id, kind, definition_version, engine_version, batch,
      start_level_id, upstream, first_date, last_date, actor, $2,
      earlier_engine_versions, layout_version
    FROM json_populate_recordset(NULL::calculations, $1) RETURNING id, history_id, kind)`;

const WITHDRAW = `${WITH_CALCULATIONS}
  INSERT INTO levels (history_id, date, version, level, carried, withdrawn, calculation_id, published_at)
  SELECT c.history_id, old.date, old.version + 1, old.level, old.carried, true, c.id, $2
  FROM calculation c, levels old WHERE old.id = ANY($3) ORDER BY old.date
  RETURNING ${LEVEL_COLUMNS}`;

// Only a restatement, or a day that follows its own withdrawal, counts up. Any other second level for a
// day breaks the unique key, which is what makes a publication happen once.
// The states travel as lines: in an array, each of their many quotes would have to be escaped.
const INSERT = `${WITH_CALCULATIONS}
  INSERT INTO levels (history_id, date, version, level, carried, state, calculation_id, published_at)
  SELECT c.history_id, day.date,
    1 + CASE c.kind WHEN 'restatement'
      THEN (SELECT count(*) FROM levels WHERE history_id = c.history_id AND date = day.date)
      WHEN 'daily' THEN (SELECT coalesce(max(version), 0) FROM levels
        WHERE history_id = c.history_id AND date = day.date AND withdrawn)
      ELSE 0 END,
    day.level, day.carried, day.state, c.id, $2
  FROM calculation c JOIN unnest($3::int[], $4::date[], $5::numeric[], $6::boolean[],
      string_to_array($7, E'\\n', '')) AS day(history_id, date, level, carried, state) USING (history_id)
  ORDER BY c.id, day.date
  RETURNING ${LEVEL_COLUMNS}`;

/** Stores calculations with their pins, levels and changes. */
@Injectable()
export class Calculations {
  constructor(
    private readonly changes: Changes,
    private readonly inputs: Inputs,
    private readonly clock: Clock,
  ) {}

  async get(reader: Reader, id: number): Promise<Calculation> {
    const [calculation] = await reader.query<Calculation>(`${SELECT} WHERE id = $1`, [id]);
    return required(calculation, `calculation ${id}`);
  }

  /** Those of a history that reach `from` or later, in the order in which they were stored. */
  ofHistory(reader: Reader, historyId: number, from?: CalendarDate): Promise<Calculation[]> {
    const sql = `${SELECT} WHERE history_id = $1 AND last_date >= $2 ORDER BY id`;
    return reader.query<Calculation>(sql, [historyId, from ?? '-infinity']);
  }

  /** Those of all of an index's histories, newest first. */
  list(reader: Reader, indexId: string, request: PageRequest) {
    const sql = `${SELECT} WHERE history_id IN (SELECT id FROM histories WHERE index_id = $1)
      AND ($2::int IS NULL OR id < $2) ORDER BY id DESC LIMIT $3`;
    const read = async (take: number) => {
      const rows = await reader.query<Calculation>(sql, [indexId, numberAfter(request), take]);
      return rows.map(({ id, kind, firstDate, lastDate, actor, createdAt }) => {
        return { id, kind, firstDate, lastDate, actor, createdAt: createdAt.toISOString() };
      });
    };
    return pageOf(request, read, ({ id }) => id);
  }

  async newHistory(tx: Transaction, indexId: string): Promise<number> {
    return (await tx.prisma.history.create({ data: { indexId } })).id;
  }

  /** The caller holds the index's lock, and writes the audit entry with `auditDetailsOf`. */
  async store(tx: Transaction, calculation: NewCalculation): Promise<StoredLevel[]> {
    return (await this.storeEach(tx, [calculation])).flat();
  }

  /** The same for calculations of different histories. Gives the levels of each, in the same order. */
  async storeEach(tx: Transaction, calculations: readonly NewCalculation[]) {
    const days = calculations.flatMap((calculation) => calculation.days);
    const levels = await tx.query<StoredLevel>(INSERT, [
      JSON.stringify(calculations.map((calculation) => rowOf(calculation, calculation.days))),
      this.clock.timestamp(),
      calculations.flatMap((calculation) => calculation.days.map(() => calculation.historyId)),
      days.map(({ date }) => date),
      days.map(({ level }) => level),
      days.map(({ carried }) => carried),
      days.map(({ state }) => state ?? '').join('\n'),
    ]);
    const byHistory = groupBy(levels, ({ historyId }) => historyId);
    const stored: StoredLevel[][] = [];
    for (const calculation of calculations) {
      const own = required(byHistory.get(calculation.historyId), 'the levels of a calculation');
      await this.changes.store(tx, own, calculation.days);
      stored.push(own);
    }
    const added = calculations.flatMap(({ prepared }) => prepared.solutions.added);
    await this.storeSolutions(tx, { added });
    await this.inputs.note(tx, calculations);
    return stored;
  }

  /** Takes back the levels, oldest first, of days that the calculation's calendar no longer has. */
  withdraw(
    tx: Transaction,
    calculation: Pick<NewCalculation, 'historyId' | 'actor' | 'prepared'>,
    levels: readonly StoredLevel[],
  ): Promise<StoredLevel[]> {
    return tx.query<StoredLevel>(WITHDRAW, [
      JSON.stringify([rowOf({ ...calculation, kind: 'restatement' }, levels)]),
      this.clock.timestamp(),
      levels.map(({ id }) => id),
    ]);
  }

  /** Another worker may have solved the same problem meanwhile. Only its digits may then be used. */
  async storeSolutions(tx: Transaction, { added }: Pick<Solutions, 'added'>): Promise<void> {
    if (added.length === 0) return;
    const keys = added.map(({ key }) => key);
    const results = added.map(({ result }) => JSON.stringify(result));
    await tx.query(
      `INSERT INTO solutions (key, date, result)
       SELECT * FROM unnest($1::text[], $2::date[], $3::text[]) ORDER BY 1 ON CONFLICT DO NOTHING`,
      [keys, added.map(({ date }) => date), results],
    );
    const differing = await tx.query(
      `SELECT FROM solutions JOIN unnest($1::text[], $2::text[]) AS ours(key, result) USING (key)
       WHERE solutions.result <> ours.result`,
      [keys, results],
    );
    if (differing.length > 0) throw new Error('A solver gave other digits than those on record');
  }
}

function rowOf(
  { historyId, kind, actor, prepared: { pins } }: Omit<NewCalculation, 'days' | 'lastDay'>,
  days: readonly { date: CalendarDate }[],
) {
  return {
    index_id: pins.indexId,
    history_id: historyId,
    kind,
    definition_version: pins.definitionVersion,
    engine_version: pins.engineVersion,
    batch: pins.batch,
    start_level_id: pins.startLevelId,
    upstream: pins.upstream,
    first_date: days[0]?.date,
    last_date: days.at(-1)?.date,
    actor,
    earlier_engine_versions: pins.earlierEngineVersions,
    layout_version: pins.layoutVersion,
  };
}

/** Ties stored levels into the audit chain, so that changing one is found even without a replay. */
export function auditDetailsOf(levels: readonly StoredLevel[]) {
  const first = required(levels[0], 'a level');
  const last = required(levels.at(-1), 'a level');
  const lines = levels.map(({ date, version, level }) => `${date},${version},${level}\n`);
  return {
    calculation: first.calculationId,
    from: first.date,
    to: last.date,
    level: last.level,
    sha256: sha256(lines.join('')),
  };
}
