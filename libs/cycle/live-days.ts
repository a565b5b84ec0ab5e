import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Calculator, Levels, type StoredLevel } from '#calculation';
import type { Calendars } from '#calendars';
import { type MissingInput, upstreamOf } from '#engines';
import { type Index, Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import { Clock, Database, Hook, type Transaction } from '#platform';
import { Feed, Publisher } from '#publication';
import { ShareChangeNotices } from '#rebalances';
import { type CalendarDate, earlierOf, required } from '#values';
import { type Attempt, calculateDay } from './attempt.js';
import { BlockedDays } from './blocked-days.js';
import { CarryPolicy } from './carry-policy.js';
import { CorrectionHolds } from './correction-holds.js';
import { type DueDay, lastClosedDay, nextDueDay } from './due-days.js';
import { FailureRecorder } from './failure-recorder.js';
import { LevelCheck } from './level-check.js';
import { missingUpstream } from './missing-inputs.js';
import { PostponementAlerts } from './postponement-alerts.js';
import { SignOffWaits } from './sign-off-waits.js';

export interface CatchUpResult {
  readonly published: number;
  /** What the next day waits for, if it is due and could not be published. */
  readonly waitingFor: string[] | undefined;
  /** Whether a blocked day was published or dropped, so that runs which waited on it can go on. */
  readonly hasUnblocked: boolean;
}

interface Request {
  readonly id: string;
  readonly actor: Actor;
  readonly to: CalendarDate | undefined;
  /** Kept here so that it outlives a transaction that fails. */
  attempt?: Attempt | undefined;
}

interface DayResult {
  readonly isPublished?: boolean;
  readonly hasUnblocked?: boolean;
  readonly hasMore?: boolean;
  readonly needsAssessment?: boolean;
  readonly waitingFor?: string[];
}

/**
 * Publishes a live index's days in order, each from the state that was published the day before. The
 * cycle and a manual run both come through here, so they follow the same rules.
 */
@Injectable()
export class LiveDays {
  /** Runs before each attempt, and outside its transaction. */
  readonly beforeDay = new Hook<'settings-changes', [index: string]>(['settings-changes']);

  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly carryPolicy: CarryPolicy,
    private readonly correctionHolds: CorrectionHolds,
    private readonly signOffWaits: SignOffWaits,
    private readonly levelCheck: LevelCheck,
    private readonly blockedDays: BlockedDays,
    private readonly postponementAlerts: PostponementAlerts,
    private readonly failures: FailureRecorder,
    private readonly publisher: Publisher,
    private readonly shareChangeNotices: ShareChangeNotices,
    private readonly feed: Feed,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Publishes through `to`, or else through the last close. Throws if a day cannot be calculated. */
  async catchUp(id: string, actor: Actor, to?: CalendarDate): Promise<CatchUpResult> {
    let published = 0;
    let hasUnblocked = false;
    for (;;) {
      const day = await this.attemptNextDay({ id, actor, to });
      if (day.isPublished) published++;
      if (day.hasUnblocked) hasUnblocked = true;
      if (!day.hasMore) return { published, waitingFor: day.waitingFor, hasUnblocked };
    }
  }

  private async attemptNextDay(request: Request): Promise<DayResult> {
    await this.beforeDay.run(request.id);
    try {
      const result = await this.database.transaction((tx) => this.publishNextDay(tx, request));
      if (result.needsAssessment) await this.correctionHolds.assess.run(request.id);
      return result;
    } catch (error) {
      if (request.attempt) await this.failures.record(request.attempt, error);
      throw error;
    }
  }

  private async publishNextDay(tx: Transaction, request: Request): Promise<DayResult> {
    const { id, actor } = request;
    const batch = await this.batches.hold(tx);
    const index = await this.indices.lock(tx, id);
    if (index.status !== 'live') return {};
    const last = required(await this.levels.latest(tx, index), 'the levels of a live index');
    const calendars = await this.store.calendars(tx, batch);
    const due = nextDueDay(index.definition, calendars, last.date);
    const stop = await this.stopBefore(tx, request, { index, last, due });
    if (stop) return stop;

    const pins = await this.calculator.pin(tx, index, batch, last);
    const attempt = { ...due, index, actor, pins };
    request.attempt = attempt;
    const hold = await this.correctionHolds.of(tx, id);
    if (hold.needsAssessment) return { needsAssessment: true, hasMore: true };
    const signOffs = await this.signOffWaits.bearingOn(tx, attempt);
    const undecided = [...hold.missing, ...(await this.signOffWaits.asMissing(tx, signOffs))];
    if (undecided.length > 0) {
      await this.carryPolicy.carryOrBlock(tx, attempt, undecided, false);
      return { waitingFor: undecided.map(({ message }) => message) };
    }

    const prepared = await this.calculator.prepareWith(tx, index.definition, pins, due.date);
    const { day, missing: missingData } = await calculateDay(prepared);
    const missing = distinct([
      ...(await this.lateUpstream(tx, attempt, calendars)),
      ...missingData,
      ...(await (day
        ? this.carryPolicy.heldThoughNotDue(tx, day)
        : this.carryPolicy.heldAmong(tx, prepared))),
    ]);
    const hasPrices = day?.journal.hasFreshPrice ?? false;
    const carries =
      missing.length > 0
        ? await this.carryPolicy.carryOrBlock(tx, attempt, missing, hasPrices)
        : [];
    if (!day || !carries) return { waitingFor: missing.map(({ message }) => message) };
    const release = await this.levelCheck.holdIfJump(tx, attempt, { prepared, day, last });
    if (release) return { waitingFor: [release.message] };

    if (missing.length > 0) this.carryPolicy.auditCarries(tx, attempt, missing, carries);
    const level = await this.publisher.publish(tx, { index, actor, prepared }, day);
    await this.shareChangeNotices.afterPublication(tx, index, prepared);
    await this.signOffWaits.lapse(tx, attempt, signOffs);
    const hasUnblocked = await this.blockedDays.clear(tx, id);
    await this.postponementAlerts.update(tx, index, day);
    const next = nextDueDay(index.definition, calendars, level.date);
    const after = await this.stopBefore(tx, request, { index, last: level, due: next });
    return { ...after, isPublished: true, hasUnblocked, hasMore: !after };
  }

  /** Gives a result if `due` is not to be attempted now. An index that is past its final day ceases. */
  private async stopBefore(
    tx: Transaction,
    { actor, to }: Request,
    { index, last, due }: { index: Index; last: StoredLevel; due: DueDay },
  ): Promise<DayResult | undefined> {
    if (index.finalDay && due.date > index.finalDay) {
      await this.cease(tx, actor, index, last);
      return { hasUnblocked: await this.blockedDays.clear(tx, index.id) };
    }
    if (to && due.date > to) return {};
    if (due.closesAt <= this.clock.now()) return undefined;
    return to ? { waitingFor: [`the close of ${index.definition.calendar} on ${due.date}`] } : {};
  }

  /**
   * An upstream index must have published each of its days that had closed by this close. The engine
   * does not notice one that is behind on a day when its own market is shut, or that is read with a lag.
   */
  private async lateUpstream(tx: Transaction, attempt: Attempt, calendars: Calendars) {
    const missing: MissingInput[] = [];
    for (const upstream of await this.indices.getMany(tx, upstreamOf(attempt.index.definition))) {
      if (upstream.status !== 'live') continue;
      const calendar = calendars.get(upstream.definition.calendar);
      const closed = lastClosedDay(calendar, attempt.closesAt);
      const date = calendar.onOrBefore(earlierOf(closed, attempt.date));
      // The upstream index is not locked and may have published since, so it is read as pinned.
      const pin = attempt.pins.upstream[upstream.id];
      const levels = pin ? await this.levels.pinned(tx, pin, date, date) : [];
      const isBehind = levels.length > 0 && levels.at(-1)?.date !== date;
      if (isBehind) missing.push(missingUpstream(upstream.id, date));
    }
    return missing;
  }

  private async cease(tx: Transaction, actor: Actor, index: Index, { date, level }: StoredLevel) {
    const { id } = index;
    await this.indices.markCeased(tx, id);
    await this.postponementAlerts.resolve(tx, index);
    const text = `${id} has ceased. Its final level is ${level}, of ${date}.`;
    this.feed.append(tx, { type: 'announcement', index: id, data: { subject: 'ceased', text } });
    const details = { finalDay: date, level };
    this.audit.record(tx, { actor, action: 'index.ceased', subject: `index:${id}`, details });
  }
}

function distinct(inputs: readonly MissingInput[]): MissingInput[] {
  return [...new Map(inputs.map((input) => [input.message, input])).values()];
}
