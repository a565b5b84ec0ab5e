import { Injectable } from '@nestjs/common';
import { indexIdOf, type Tick } from '#facts';
import { MAX_LISTED_FAULTS } from '#formats';
import { Clock, Database } from '#platform';
import { type Fault, FaultsError, type Instant, instantToText, DAY_MS, plural } from '#values';

export const MAX_TICKS_PER_POST = 10_000;
/** Older ticks are refused, and stored ones are dropped at this age. */
export const MAX_TICK_AGE_DAYS = 3;
/** How far a sender's clock may run ahead. Such a tick counts once its time has come. */
export const MAX_TICK_LEAD_SECONDS = 60;

const MAX_AGE_MS = MAX_TICK_AGE_DAYS * DAY_MS;

export interface PostedTick extends Omit<Tick, 'time'> {
  /** Now, if absent. */
  readonly time?: Instant | undefined;
}

// Of two prices for one instant the later posted stays. The order keeps two posts from deadlocking.
const INSERT = `
  INSERT INTO indicative_ticks (symbol, time, price)
  SELECT DISTINCT ON (symbol, time) symbol, time, price
  FROM unnest($1::text[], $2::timestamptz[], $3::numeric[]) WITH ORDINALITY t(symbol, time, price, at)
  ORDER BY symbol, time, at DESC
  ON CONFLICT (symbol, time) DO UPDATE SET price = excluded.price`;

const LATEST = `
  SELECT s.symbol, t.time, t.price FROM unnest($1::text[]) s(symbol), LATERAL (
    SELECT time, price FROM indicative_ticks
    WHERE symbol = s.symbol AND time > $2 AND time <= $3 ORDER BY time DESC LIMIT 1) t`;

const LAST_BEFORE = `
  SELECT DISTINCT s.symbol, t.time, t.price
  FROM unnest($1::text[]) s(symbol), unnest($3::timestamptz[]) m(mark), LATERAL (
    SELECT time, price FROM indicative_ticks
    WHERE symbol = s.symbol AND time >= $2 AND time < m.mark ORDER BY time DESC LIMIT 1) t
  ORDER BY t.time, s.symbol`;

/**
 * The prices behind indicative levels. They are no facts: they have no batch, no official level can
 * read them, and they come too often for the audit log. A fixing keeps those that it used.
 */
@Injectable()
export class Ticks {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Stores all or none. */
  async post(posted: readonly PostedTick[]): Promise<{ accepted: number }> {
    const now = this.clock.now();
    const ticks = posted.map(({ symbol, price, time = now }) => ({
      symbol: symbol.trim(),
      price,
      time,
    }));
    const faults = ticks.flatMap((tick, at) => faultsOf(tick, `ticks.${at}`, now));
    if (faults.length > 0) {
      const summary = `The ticks have ${plural(faults.length, 'fault')}, so none was stored:`;
      throw new FaultsError(summary, faults.slice(0, MAX_LISTED_FAULTS), faults.length);
    }
    await this.database.query(INSERT, [
      ticks.map(({ symbol }) => symbol),
      ticks.map(({ time }) => instantToText(time)),
      ticks.map(({ price }) => price),
    ]);
    return { accepted: ticks.length };
  }

  /** Each symbol's last tick in (`after`, `through`], by its own time and not that of its arrival. */
  latest(symbols: readonly string[], after: Instant, through: Instant): Promise<Tick[]> {
    return this.select(LATEST, [symbols, new Date(after), new Date(through)]);
  }

  /** Each symbol's last tick strictly before each mark, of those from `since` on. Oldest first. */
  lastBefore(
    symbols: readonly string[],
    since: Instant,
    marks: readonly Instant[],
  ): Promise<Tick[]> {
    return this.select(LAST_BEFORE, [symbols, new Date(since), marks.map(instantToText)]);
  }

  async dropOld(): Promise<void> {
    const oldest = new Date(this.clock.now() - MAX_AGE_MS);
    await this.database.query('DELETE FROM indicative_ticks WHERE time < $1', [oldest]);
  }

  private async select(sql: string, values: unknown[]): Promise<Tick[]> {
    const rows = await this.database.query<Omit<Tick, 'time'> & { time: Date }>(sql, values);
    return rows.map((row) => ({ ...row, time: row.time.getTime() }));
  }
}

function faultsOf({ symbol, time }: Tick, place: string, now: Instant): Fault[] {
  const fault = (key: string, cause: string) => [{ place: `${place}.${key}`, cause }];
  if (indexIdOf(symbol) !== undefined) {
    return fault('symbol', "names an index, whose level comes from its constituents' ticks");
  }
  if (time > now + MAX_TICK_LEAD_SECONDS * 1000) {
    const lead = `by over ${MAX_TICK_LEAD_SECONDS} seconds`;
    return fault('time', `is in the future ${lead}: it is now ${instantToText(now)}`);
  }
  return time < now - MAX_AGE_MS ? fault('time', `is over ${MAX_TICK_AGE_DAYS} days ago`) : [];
}
