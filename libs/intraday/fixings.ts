import { Injectable } from '@nestjs/common';
import { Audit, SYSTEM } from '#audit';
import { type Index, Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import { Clock, Database, Jobs, sha256 } from '#platform';
import {
  addDays,
  type CalendarDate,
  dateAt,
  InputError,
  type Instant,
  instantAt,
  instantToText,
  DAY_MS,
} from '#values';
import { type Indication, IntradayCalculator, isCalculatedOn } from './intraday-calculator.js';
import { Ticks } from './ticks.js';

export const FIXINGS_QUEUE = 'fixings';

/** How long a fixing waits for ticks that are still on their way. */
const FIXING_DELAY_MS = 5000;
/** After downtime, fixings this old are still made. Their ticks are kept a day longer. */
const MAX_FIXING_AGE_DAYS = 2;

export const NO_TICKS = 'no tick had been posted for the index by then';

const MAX_AGE_MS = MAX_FIXING_AGE_DAYS * DAY_MS;

interface Due {
  readonly date: CalendarDate;
  readonly name: string;
  readonly at: Instant;
}

const INSERT = `
  INSERT INTO fixings (index_id, date, name, at, level, last_tick_at, problem, inputs)
  VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING RETURNING id`;

/** Stores an indicative level at each time that a definition names: once, and never restated. */
@Injectable()
export class Fixings {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly store: FactStore,
    private readonly batches: Batches,
    private readonly intradayCalculator: IntradayCalculator,
    private readonly ticks: Ticks,
    private readonly audit: Audit,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
  ) {}

  async sweep(): Promise<void> {
    await this.ticks.dropOld();
    for (const index of await this.indices.withStatus(this.database, 'live')) {
      const [last] = (await this.due(index)).slice(-1);
      if (last) await this.jobs.add(FIXINGS_QUEUE, { id: index.id, key: `${index.id}/${last.at}` });
    }
  }

  async fixDue(id: string): Promise<void> {
    const index = await this.indices.get(this.database, id);
    for (const due of await this.due(index)) await this.fix(index, due);
  }

  /** Oldest first. */
  private async due(index: Index): Promise<Due[]> {
    const { id, definition, launchedAt } = index;
    const { fixings } = definition.publication;
    if (fixings.length === 0 || !launchedAt) return [];
    const now = this.clock.now();
    const from = Math.max(now - MAX_AGE_MS, launchedAt.getTime());
    const batch = await this.batches.latest(this.database);
    const calendars = await this.store.calendars(this.database, batch);
    // An index whose calendar has been withdrawn has no days. Its status says so.
    if (!calendars.has(definition.calendar)) return [];
    const calendar = calendars.get(definition.calendar);
    const stored = await this.database.query<{ name: string; at: Date }>(
      'SELECT name, at FROM fixings WHERE index_id = $1 AND at >= $2',
      [id, new Date(from)],
    );
    const done = new Set(stored.map(({ name, at }) => `${at.getTime()} ${name}`));
    // A fixing's zone may be a day ahead of UTC, or a day behind.
    const first = addDays(dateAt(from, 'UTC'), -1);
    return Array.from({ length: MAX_FIXING_AGE_DAYS + 3 }, (_, days) => addDays(first, days))
      .filter((date) => calendar.covers(date) && isCalculatedOn(index, calendar, date))
      .flatMap((date) =>
        fixings.map(({ name, time, timeZone }) => ({
          date,
          name,
          at: instantAt(date, time, timeZone),
        })),
      )
      .filter(
        ({ name, at }) => at >= from && at + FIXING_DELAY_MS <= now && !done.has(`${at} ${name}`),
      )
      .sort((a, b) => a.at - b.at);
  }

  private async fix(index: Index, due: Due): Promise<void> {
    const { date, name, at } = due;
    const { level = null, lastTickAt, problem = null, used } = await this.calculate(index, due);
    const inputs = JSON.stringify(
      [...used.values()].flatMap((each) => (each ? [inputsOf(each)] : [])),
    );
    const tickTime = lastTickAt === undefined ? null : new Date(lastTickAt);
    await this.database.transaction(async (tx) => {
      const values = [index.id, date, name, new Date(at), level, tickTime, problem, inputs];
      if ((await tx.query(INSERT, values)).length === 0) return;
      const details = { date, name, at: instantToText(at), level, problem, inputs: sha256(inputs) };
      const subject = `index:${index.id}`;
      this.audit.record(tx, { actor: SYSTEM, action: 'fixing.recorded', subject, details });
    });
  }

  /** From the facts as they stood then, so that a fixing made late knows nothing of the close. */
  private async calculate(index: Index, { date, at }: Due) {
    const moment = { date, at, batch: await this.batches.at(this.database, at) };
    const used = new Map<string, Indication | undefined>();
    const indicate = async (each: Index): Promise<Indication | undefined> => {
      if (!used.has(each.id))
        used.set(each.id, await this.intradayCalculator.indicate(each, moment, indicate));
      return used.get(each.id);
    };
    try {
      const { level, lastTickAt } = (await indicate(index)) ?? {};
      return lastTickAt === undefined ? { problem: NO_TICKS, used } : { level, lastTickAt, used };
    } catch (error) {
      if (error instanceof InputError) return { problem: error.message, used };
      throw error;
    }
  }
}

export type FixingInputs = ReturnType<typeof inputsOf>;

function inputsOf({ pins, level, ticks }: Indication) {
  const used = ticks.map(({ symbol, price, time }) => ({
    symbol,
    price,
    time: instantToText(time),
  }));
  return { index: pins.indexId, level, pins: { ...pins }, ticks: used };
}
