import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Calculator, Levels, type Pins, type StoredLevel } from '#calculation';
import type { Calendars } from '#calendars';
import { upstreamOf } from '#engines';
import { type Index, Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import { Clock, Database, Hooks, type Transaction } from '#platform';
import { Feed, Publisher } from '#publication';
import { type CalendarDate, earlierOf, required } from '#values';
import { type DueDay, lastClosedDay, nextDueDay } from './closing.js';
import { attemptDay, type Lack, upstreamLack } from './lacks.js';

export interface CatchUp {
  readonly published: number;
  /** What the next day lacks, if it is due and could not be published. */
  readonly waitingFor: string[] | undefined;
}

/** One try at publishing a day whose close has passed. */
export interface Attempt extends DueDay {
  readonly index: Index;
  readonly actor: Actor;
  readonly pins: Pins;
}

export interface Shortfall {
  readonly lacks: readonly Lack[];
  /** Whether any of the day's own prices has come. */
  readonly hasPrices: boolean;
}

interface Request {
  readonly id: string;
  readonly actor: Actor;
  readonly to: CalendarDate | undefined;
  /** Outlives a transaction that fails. */
  attempt?: Attempt | undefined;
}

interface Outcome {
  readonly isPublished?: boolean;
  readonly hasMore?: boolean;
  readonly waitingFor?: string[];
}

/**
 * Publishes a live index's days in order, each from the state that was published the day before. The
 * cycle and a manual run both come through here, so they follow the same rules.
 */
@Injectable()
export class LiveDays {
  /** Asked about a day that lacks something. The day waits unless all that it lacks is excused. */
  readonly excuses = new Hooks<[tx: Transaction, attempt: Attempt, found: Shortfall], boolean>();
  /** Told inside the transaction that publishes a day or ends the index. */
  readonly movedOn = new Hooks<[tx: Transaction, index: Index]>();
  /** Told after the attempt's transaction has been rolled back. */
  readonly failed = new Hooks<[attempt: Attempt, error: unknown]>();

  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly publisher: Publisher,
    private readonly feed: Feed,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Through `to`, or else through the last close. Throws what keeps a day from being calculated. */
  async catchUp(id: string, actor: Actor, to?: CalendarDate): Promise<CatchUp> {
    for (let published = 0; ;) {
      const { isPublished, hasMore, waitingFor } = await this.advance({ id, actor, to });
      if (isPublished) published++;
      if (!hasMore) return { published, waitingFor };
    }
  }

  private async advance(request: Request): Promise<Outcome> {
    try {
      return await this.database.transaction((tx) => this.publishNext(tx, request));
    } catch (error) {
      if (request.attempt) await this.failed.run(request.attempt, error);
      throw error;
    }
  }

  private async publishNext(tx: Transaction, request: Request): Promise<Outcome> {
    const { id, actor } = request;
    const batch = await this.batches.hold(tx);
    const index = await this.indices.lock(tx, id);
    if (index.status !== 'live') return {};
    const last = required(await this.levels.latest(tx, index), 'the levels of a live index');
    const calendars = await this.store.calendars(tx, batch);
    const due = nextDueDay(index.definition, calendars, last.date);
    const rest = await this.restBefore(tx, request, { index, last, due });
    if (rest) return rest;

    const pins = await this.calculator.pin(tx, index, batch, last);
    const attempt = (request.attempt = { ...due, index, actor, pins });
    const prepared = await this.calculator.prepareWith(tx, index.definition, pins, due.date);
    const { day, lacks: gaps } = await attemptDay(prepared);
    const all = [...(await this.upstreamLacks(tx, attempt, calendars)), ...gaps];
    const lacks = [...new Map(all.map((lack) => [lack.message, lack])).values()];
    const found = { lacks, hasPrices: day?.journal.hasFreshPrice ?? false };
    const mayGoOn =
      lacks.length === 0 || (await this.excuses.run(tx, attempt, found)).includes(true);
    if (!day || !mayGoOn) return { waitingFor: lacks.map(({ message }) => message) };

    const level = await this.publisher.publish(tx, { index, actor, prepared }, day);
    await this.movedOn.run(tx, index);
    const next = nextDueDay(index.definition, calendars, level.date);
    const after = await this.restBefore(tx, request, { index, last: level, due: next });
    return { ...after, isPublished: true, hasMore: !after };
  }

  /** The outcome, if there is no day to attempt now. An index that is past its final day ceases. */
  private async restBefore(
    tx: Transaction,
    { actor, to }: Request,
    { index, last, due }: { index: Index; last: StoredLevel; due: DueDay },
  ): Promise<Outcome | undefined> {
    if (index.finalDay && due.date > index.finalDay) {
      await this.cease(tx, actor, index, last);
      return {};
    }
    if (to && due.date > to) return {};
    if (due.closesAt <= this.clock.now()) return undefined;
    return to ? { waitingFor: [`the close of ${index.definition.calendar} on ${due.date}`] } : {};
  }

  /**
   * An upstream must have published each of its days that had closed by this close. The engine's gaps
   * miss one that is behind on a day when its own market is shut, or that is read with a lag.
   */
  private async upstreamLacks(tx: Transaction, attempt: Attempt, calendars: Calendars) {
    const lacks: Lack[] = [];
    for (const upstream of await this.indices.getMany(tx, upstreamOf(attempt.index.definition))) {
      if (upstream.status !== 'live') continue;
      const calendar = calendars.get(upstream.definition.calendar);
      const closed = lastClosedDay(calendar, attempt.closesAt);
      const date = calendar.onOrBefore(earlierOf(closed, attempt.date));
      // As pinned, since the upstream is not locked and may have published since.
      const pin = attempt.pins.upstream[upstream.id];
      const levels = pin ? await this.levels.pinned(tx, pin, date, date) : [];
      const isBehind = levels.length > 0 && levels.at(-1)?.date !== date;
      if (isBehind) lacks.push(upstreamLack(upstream.id, date));
    }
    return lacks;
  }

  private async cease(tx: Transaction, actor: Actor, index: Index, { date, level }: StoredLevel) {
    const { id } = index;
    await this.indices.markCeased(tx, id);
    await this.movedOn.run(tx, index);
    const text = `${id} has ceased. Its final level is ${level}, of ${date}.`;
    this.feed.append(tx, { type: 'announcement', index: id, data: { subject: 'ceased', text } });
    const details = { finalDay: date, level };
    this.audit.record(tx, { actor, action: 'index.ceased', subject: `index:${id}`, details });
  }
}
