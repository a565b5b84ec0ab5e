import { Injectable } from '@nestjs/common';
import type { Calendars } from '#calendars';
import {
  type FactRequest,
  type Facts,
  type Field,
  listOf,
  type RebalanceFile,
  RECORD_KINDS,
  type RecordKind,
  type RecordLists,
  type Ruling,
} from '#facts';
import type { Reader } from '#platform';
import type { CalendarDate } from '#values';
import { Batches, type Source } from './batches.js';
import { type Changes, readChanges } from './changes.js';
import { loadFacts } from './reading/load.js';
import { Snapshot } from './reading/snapshot.js';
import { unknownAmong } from './screening/unknown-symbols.js';
import { REBALANCE_FILES, RULINGS, TABLES } from './tables/tables.js';

export interface ObservationKey {
  readonly symbol: string;
  readonly field: Field;
  readonly date: CalendarDate;
}

export interface FactKeys extends RecordLists {
  readonly observations: readonly ObservationKey[];
}

type Origin = { readonly batch: number | null; readonly isWithdrawn: boolean } | undefined;

/** The daily cycle reads the latest batch, and a restatement or a replay a few others. */
const CACHED_BATCHES = 4;

const OBSERVATION_BATCHES = `
  SELECT o.batch, o.value IS NULL AS "isWithdrawn"
  FROM unnest($2::text[], $3::text[], $4::date[]) WITH ORDINALITY k(symbol, field, date, at)
    LEFT JOIN LATERAL (
      SELECT value, batch FROM observations
      WHERE series = (SELECT id FROM series WHERE symbol = k.symbol AND field = k.field)
        AND date = k.date AND batch <= $1
      ORDER BY batch DESC LIMIT 1) o ON true
  ORDER BY k.at`;

/** Reads facts as they stood when a batch was the latest. Callers must not change what they get. */
@Injectable()
export class FactStore {
  /** The least recently used first. */
  private readonly snapshots = new Map<number, Snapshot>();

  constructor(private readonly batches: Batches) {}

  async calendars(reader: Reader, batch: number): Promise<Calendars> {
    return (await (await this.snapshot(reader, batch)).calendars(reader)).calendars;
  }

  /** Oldest first. */
  async rulings(reader: Reader, index: string, batch: number): Promise<Ruling[]> {
    return (await this.snapshot(reader, batch)).rulings(reader, index);
  }

  /** The approvals of all indices, in the order in which they were given. */
  async approvals(reader: Reader, batch: number) {
    const rulings = await RULINGS.select(reader, batch, "t.type = 'approval' ORDER BY t.batch");
    return rulings.filter((ruling) => ruling.type === 'approval');
  }

  /** The rulings of all indices for a day or a later one, in the order in which they were given. */
  rulingsFrom(reader: Reader, batch: number, date: CalendarDate): Promise<Ruling[]> {
    return RULINGS.select(reader, batch, 't.date >= $2 ORDER BY t.batch', date);
  }

  /** Every version that an index's file for one day has had. */
  async fileVersions(reader: Reader, file: RebalanceFile): Promise<RebalanceFile[]> {
    return (await REBALANCE_FILES.history(reader, file)).map(({ record }) => record);
  }

  /** All that the request lists but `indices`, whose levels the caller adds with `Facts.publish`. */
  async load(reader: Reader, request: FactRequest, batch: number): Promise<Facts> {
    return loadFacts(reader, await this.snapshot(reader, batch), request);
  }

  /** Reads in one statement what loading each of these requests would read in one of its own. */
  async readAhead(reader: Reader, requests: readonly FactRequest[], batch: number): Promise<void> {
    await (await this.snapshot(reader, batch)).rebalanceFiles.read(reader, requests);
  }

  /** Oldest first. */
  rebalanceFiles(reader: Reader, index: string, batch: number): Promise<RebalanceFile[]> {
    return REBALANCE_FILES.select(reader, batch, 't.index = $2 ORDER BY t.date', index);
  }

  /** The dates of many indices' files from a day on, oldest first. No members are read. */
  rebalanceFileDates(reader: Reader, ids: readonly string[], from: CalendarDate, batch: number) {
    const sql = `SELECT t.index, t.date FROM rebalance_files t
      WHERE ${REBALANCE_FILES.isInForce} AND t.index = ANY($2) AND t.date >= $3 ORDER BY t.date`;
    return reader.query<{ index: string; date: CalendarDate }>(sql, [batch, ids, from]);
  }

  /** The dates before a day for which an index has ever had a file, newest first. */
  async rebalanceFileDays(reader: Reader, index: string, before: string, take: number) {
    const sql = `SELECT DISTINCT date FROM rebalance_files
      WHERE index = $1 AND date < $2 ORDER BY date DESC LIMIT $3`;
    const rows = await reader.query<{ date: CalendarDate }>(sql, [index, before, take]);
    return rows.map(({ date }) => date);
  }

  /** The batch behind each fact, in the order asked. A withdrawn fact has none, unless asked for. */
  async sourcesOf(
    reader: Reader,
    batch: number,
    keys: Partial<FactKeys>,
    { withWithdrawals = false } = {},
  ): Promise<Record<keyof FactKeys, (Source | undefined)[]>> {
    const columns = (['symbol', 'field', 'date'] as const).map((name) =>
      (keys.observations ?? []).map((key) => key[name]),
    );
    const found = new Map<keyof FactKeys, Origin[]>();
    found.set('observations', await reader.query(OBSERVATION_BATCHES, [batch, ...columns]));
    const latest = <Kind extends RecordKind>(kind: Kind) =>
      TABLES[kind].latest(reader, batch, listOf(keys, kind));
    for (const kind of RECORD_KINDS) found.set(`${kind}s`, await latest(kind));
    const idOf = (origin: Origin) =>
      origin?.isWithdrawn && !withWithdrawals ? 0 : (origin?.batch ?? 0);
    const sources = await this.batches.sources(reader, [...found.values()].flat().map(idOf));
    const lists = [...found].map(([name, origins]) => [
      name,
      origins.map((each) => sources.get(idOf(each))),
    ]);
    return Object.fromEntries(lists) as Record<keyof FactKeys, (Source | undefined)[]>;
  }

  /** Those of the symbols that no earlier values, nor any row, recent file or other action, know. */
  unknownSymbols(reader: Reader, batch: number, symbols: readonly string[], from: CalendarDate) {
    return unknownAmong(reader, batch, symbols, from);
  }

  /** What the batches in (`after`, `through`] added, changed or withdrew. */
  changesBetween(reader: Reader, after: number, through: number): Promise<Changes> {
    return readChanges(reader, after, through);
  }

  private async snapshot(reader: Reader, batch: number): Promise<Snapshot> {
    const cached = this.snapshots.get(batch);
    if (!cached && !(await this.batches.isCommitted(reader, batch))) return new Snapshot(batch);
    const snapshot = this.snapshots.get(batch) ?? new Snapshot(batch);
    this.snapshots.delete(batch);
    this.snapshots.set(batch, snapshot);
    const [oldest = batch] = this.snapshots.keys();
    if (this.snapshots.size > CACHED_BATCHES) this.snapshots.delete(oldest);
    return snapshot;
  }
}
