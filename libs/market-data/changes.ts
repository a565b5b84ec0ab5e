import type { Reader, Transaction } from '#platform';
import { type CalendarDate, earlierOf, entryOf, required } from '#values';
import { copyInto, lineOf } from './tables/copy.js';

export type Scope = 'symbol' | 'index' | 'calendar';

/** What a fact is about, and its day. No day is all time. */
export type Touch = readonly [scope: Scope, name: string, from: CalendarDate | undefined];

/** What some batches added, changed or withdrew. Each `from` is the earliest day touched. */
export interface Changes {
  /** Also option roots. A correction changed or withdrew a fact, and did not only add one. */
  readonly symbols: { symbol: string; from: CalendarDate | undefined; isCorrection: boolean }[];
  readonly indices: { index: string; from: CalendarDate }[];
  readonly calendars: { calendar: string; from: CalendarDate }[];
}

interface Change {
  readonly scope: Scope;
  readonly name: string;
  from: CalendarDate | undefined;
  isCorrection: boolean;
}

/** Gathers what one batch touches. */
export class ChangeLog {
  private readonly changes = new Map<string, Change>();

  get isEmpty(): boolean {
    return this.changes.size === 0;
  }

  note([scope, name, from]: Touch, isCorrection: boolean): void {
    const first = () => ({ scope, name, from, isCorrection });
    const change = entryOf(this.changes, `${scope} ${name}`, first);
    change.from = from && change.from && earlierOf(from, change.from);
    change.isCorrection ||= isCorrection;
  }

  async write(tx: Transaction, batch: number): Promise<void> {
    const lines = [...this.changes.values()].map(({ scope, name, from, isCorrection }) =>
      lineOf([batch, scope, name, from, isCorrection]),
    );
    const target = 'batch_changes (batch, scope, name, from_date, is_correction)';
    await copyInto(tx, target, lines);
  }
}

function selectChanges(reader: Reader, after: number, through: number) {
  return reader.query<Omit<Change, 'from'> & { from: CalendarDate | null }>(
    `SELECT scope, name, bool_or(is_correction) AS "isCorrection",
       CASE WHEN every(from_date IS NOT NULL) THEN min(from_date) END AS "from"
     FROM batch_changes WHERE batch > $1 AND batch <= $2 GROUP BY scope, name ORDER BY name`,
    [after, through],
  );
}

export async function readTouches(
  reader: Reader,
  after: number,
  through: number,
): Promise<Touch[]> {
  const changes = await selectChanges(reader, after, through);
  return changes.map(({ scope, name, from }) => [scope, name, from ?? undefined]);
}

export async function readChanges(
  reader: Reader,
  after: number,
  through: number,
): Promise<Changes> {
  const changes: Changes = { symbols: [], indices: [], calendars: [] };
  for (const { scope, name, from, isCorrection } of await selectChanges(reader, after, through)) {
    if (scope === 'symbol') {
      changes.symbols.push({ symbol: name, from: from ?? undefined, isCorrection });
    } else if (scope === 'index') {
      changes.indices.push({ index: name, from: required(from, 'the day of a change') });
    } else {
      changes.calendars.push({ calendar: name, from: required(from, 'the day of a change') });
    }
  }
  return changes;
}
