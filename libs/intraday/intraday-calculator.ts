import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import {
  Calculator,
  daysOf,
  Levels,
  type Pins,
  type Prepared,
  type StoredLevel,
  symbolsOf,
} from '#calculation';
import type { Calendar } from '#calendars';
import { CorrectionHolds } from '#cycle';
import { Solutions, upstreamOf } from '#engines';
import type { DatedLevel, Tick } from '#facts';
import { type Index, Indices } from '#indices';
import { Database } from '#platform';
import { type CalendarDate, InputError, type Instant, required } from '#values';
import { overlaid, usableTicks } from './overlay.js';
import { Ticks } from './ticks.js';
import { tradeTicks } from './trade-ticks.js';

/** Days that wait to be published are stepped through with their gaps carried, up to this many. */
const MAX_UNPUBLISHED_DAYS = 5;

const CACHED_INDICES = 2000;

/** When a level is wanted for, and the batch of facts that stood then. */
export interface Moment {
  readonly date: CalendarDate;
  readonly at: Instant;
  readonly batch: number;
}

export interface Indication extends Moment {
  readonly level: string;
  /** All the days since `start`, the last being `date`. */
  readonly levels: readonly DatedLevel[];
  /** The published level that it goes on from. */
  readonly start: StoredLevel;
  /** The time of the newest tick in it, also by way of another index. */
  readonly lastTickAt: Instant | undefined;
  readonly pins: Pins;
  readonly ticks: readonly Tick[];
}

/** Gives an upstream index's indication, so that a caller can share it among dependants. */
export type Indicate = (index: Index) => Promise<Indication | undefined>;

/** The engine's own step from the last published state, with the latest ticks as the day's closes. */
@Injectable()
export class IntradayCalculator {
  /** By index. Between two ticks the pins seldom change, and loading costs more than the step. */
  private readonly loaded = new LRUCache<string, { key: string; prepared: Prepared }>({
    max: CACHED_INDICES,
  });

  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly correctionHolds: CorrectionHolds,
    private readonly ticks: Ticks,
  ) {}

  /** Nothing if the index has no level on that day. Throws an `InputError` if it cannot be had. */
  async indicate(
    index: Index,
    moment: Moment,
    indicate: Indicate,
  ): Promise<Indication | undefined> {
    const { date, at, batch } = moment;
    const calendar = await this.calculator.calendar(this.database, index.definition, batch);
    if (!isCalculatedOn(index, calendar, date)) return undefined;
    await this.refuseIfHeld(index);
    const start = await this.startOf(index, calendar, date);
    const prepared = await this.prepare(index, moment, start);
    const since = calendar.closingInstant(calendar.previous(date));
    const posted = await this.ticks.latest(symbolsOf(prepared), since, at);
    const ticks = usableTicks(prepared.facts, calendar, date, posted);
    const upstream = await this.upstreamOf(index, moment, indicate);
    const traded = await tradeTicks(this.ticks, prepared, at);
    const facts = overlaid(prepared.facts, date, ticks, upstream, traded.all);
    const levels: DatedLevel[] = [];
    // What a solver finds at passing prices must not pile up in what is cached.
    for await (const day of daysOf({ ...prepared, facts, solutions: new Solutions() })) {
      levels.push({ date: day.date, level: day.level });
    }
    const times = [
      ...ticks.map(({ time }) => time),
      ...upstream.flatMap((each) => each.lastTickAt ?? []),
    ];
    const lastTickAt = times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : undefined;
    const { level } = required(levels.at(-1), 'the day itself');
    const used = [...traded.posted, ...ticks];
    return { ...moment, level, levels, start, lastTickAt, pins: prepared.pins, ticks: used };
  }

  /** Whether the day's official level was out by then. */
  async isPublished(index: Index, { date, at }: Moment): Promise<boolean> {
    const range = { from: date, to: date, asOf: at };
    return (await this.levels.between(this.database, index, range)).length > 0;
  }

  /** An indicative level starts from the published state too, so it would show the same jump. */
  private async refuseIfHeld(index: Index): Promise<void> {
    const { needsAssessment, missing } = await this.correctionHolds.of(this.database, index.id);
    if (needsAssessment) {
      await this.correctionHolds.assess.run(index.id);
      return this.refuseIfHeld(index);
    }
    // Subscribers may read this, and a restatement is not theirs to see until it is published.
    if (missing.length > 0)
      throw new InputError(`${index.id} waits for a correction to be settled`);
  }

  private async startOf(index: Index, calendar: Calendar, date: CalendarDate) {
    const start = await this.levels.resumableBefore(this.database, index, date);
    if (start && calendar.countBetween(start.date, date) <= MAX_UNPUBLISHED_DAYS + 1) return start;
    throw new InputError(
      `${index.id} is over ${MAX_UNPUBLISHED_DAYS} business days behind with publishing`,
    );
  }

  private async prepare(index: Index, { date, batch }: Moment, start: StoredLevel) {
    const pins = await this.calculator.pin(this.database, index, batch, start);
    const key = JSON.stringify([pins, date]);
    const cached = this.loaded.get(index.id);
    if (cached?.key === key) return cached.prepared;
    const prepared = await this.calculator.prepare(this.database, pins, date);
    this.loaded.set(index.id, { key, prepared });
    return prepared;
  }

  private async upstreamOf({ definition }: Index, moment: Moment, indicate: Indicate) {
    const upstream = [];
    for (const index of await this.indices.getMany(this.database, upstreamOf(definition))) {
      const indication = (await this.isPublished(index, moment))
        ? undefined
        : await indicate(index);
      const { levels = [], lastTickAt } = indication ?? {};
      upstream.push({ index: index.definition, levels, lastTickAt });
    }
    return upstream;
  }
}

export function isCalculatedOn(index: Index, calendar: Calendar, date: CalendarDate): boolean {
  const { launchedThrough, finalDay } = index;
  const isInLife = launchedThrough !== null && date > launchedThrough && date <= (finalDay ?? date);
  return isInLife && calendar.isBusinessDay(date);
}
