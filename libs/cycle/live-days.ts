import { Injectable } from '@nestjs/common';
import { type Actor, Audit, SYSTEM } from '#audit';
import { Calculator, Levels } from '#calculation';
import type { Calendars } from '#calendars';
import type { DatedLevel } from '#facts';
import { type Index, Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import { Clock, Database, Hook, Log, type Transaction } from '#platform';
import { Feed, Publisher } from '#publication';
import { ShareChangeNotices } from '#rebalances';
import { type CalendarDate, messageOf, required } from '#values';
import type { Attempt } from './attempt.js';
import { BlockedDays } from './blocked-days.js';
import { CorrectionHolds } from './correction-holds.js';
import { type ClearedDay, type DayAttempt, DayChecks } from './day-checks.js';
import { type DueDay, nextDueDay } from './due-days.js';
import { FailureRecorder } from './failure-recorder.js';
import { PostponementAlerts } from './postponement-alerts.js';
import { SignOffWaits } from './sign-off-waits.js';

/** After this long, a transaction publishes what it has, and leaves its other indices to the next. */
const CALCULATING_MS = 1000;

export interface CatchUpResult {
  readonly published: number;
  /** What the next day waits for, if it is due and could not be published. */
  readonly waitingFor: string[] | undefined;
  /** Whether a blocked day was published or dropped, so that runs which waited on it can go on. */
  readonly hasUnblocked: boolean;
}

export interface GroupResult extends Pick<CatchUpResult, 'hasUnblocked'> {
  /** The indices whose next day is due and could not be published. */
  readonly blocked: readonly string[];
  /** Those that must be attempted alone. */
  readonly left: readonly string[];
}

/** One transaction, which attempts the next day of each of its indices, and what has come of it. */
class Round {
  /** Kept here so that they outlive a transaction that fails. */
  attempts: readonly Attempt[] = [];
  published = 0;
  hasUnblocked = false;
  readonly waitingFor = new Map<string, string[]>();
  /** The indices with a day for the next round. */
  readonly unfinished = new Set<string>();
  /** Those with a correction that must be measured first. */
  readonly unassessed: string[] = [];

  constructor(
    readonly actor: Actor,
    readonly to?: CalendarDate,
  ) {}
}

/**
 * Publishes live indices' days in order, each from the state that was published the day before. The
 * cycle and a manual run both come through here, so they follow the same rules.
 */
@Injectable()
export class LiveDays {
  /** Runs before each attempt, and outside its transaction. */
  readonly beforeDay = new Hook<'settings-changes', [indices: readonly string[]]>([
    'settings-changes',
  ]);

  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly checks: DayChecks,
    private readonly correctionHolds: CorrectionHolds,
    private readonly signOffWaits: SignOffWaits,
    private readonly blockedDays: BlockedDays,
    private readonly postponementAlerts: PostponementAlerts,
    private readonly failures: FailureRecorder,
    private readonly publisher: Publisher,
    private readonly shareChangeNotices: ShareChangeNotices,
    private readonly feed: Feed,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** Publishes through `to`, or else through the last close. Throws if a day cannot be calculated. */
  async catchUp(id: string, actor: Actor, to?: CalendarDate): Promise<CatchUpResult> {
    let published = 0;
    let hasUnblocked = false;
    for (;;) {
      const round = await this.attemptAlone(id, new Round(actor, to));
      published += round.published;
      hasUnblocked ||= round.hasUnblocked;
      if (round.unfinished.size > 0 || round.unassessed.length > 0) continue;
      return { published, waitingFor: round.waitingFor.get(id), hasUnblocked };
    }
  }

  /**
   * The same for indices that share each transaction. None may hold up the others, so it leaves out one
   * that is locked or has a correction to measure. After a fault it leaves all that are unfinished.
   */
  async catchUpTogether(ids: readonly string[]): Promise<GroupResult> {
    const blocked: string[] = [];
    const left: string[] = [];
    let hasUnblocked = false;
    for (let pending = ids; pending.length > 0;) {
      const round = new Round(SYSTEM);
      try {
        left.push(...(await this.attemptTogether(pending, round)), ...round.unassessed);
      } catch (error) {
        this.log.warn(`A group of indices failed, so each is attempted alone: ${messageOf(error)}`);
        return { hasUnblocked, blocked, left: [...left, ...pending] };
      }
      blocked.push(...round.waitingFor.keys());
      hasUnblocked ||= round.hasUnblocked;
      pending = [...round.unfinished];
    }
    return { hasUnblocked, blocked, left };
  }

  private async attemptAlone(id: string, round: Round): Promise<Round> {
    await this.beforeDay.run([id]);
    try {
      await this.database.transaction(async (tx) => {
        const batch = await this.batches.hold(tx);
        await this.publishNextDays(tx, round, batch, [await this.indices.lock(tx, id)]);
      });
      if (round.unassessed.length > 0) await this.correctionHolds.assess.run(id);
      return round;
    } catch (error) {
      for (const attempt of round.attempts) await this.failures.record(attempt, error);
      throw error;
    }
  }

  /** Returns the indices that it could not lock. */
  private async attemptTogether(ids: readonly string[], round: Round): Promise<string[]> {
    await this.beforeDay.run(ids);
    return this.database.transaction(async (tx) => {
      const batch = await this.batches.hold(tx);
      const locked = await this.indices.lockFree(tx, ids);
      await this.publishNextDays(tx, round, batch, locked);
      return ids.filter((id) => !locked.some((index) => index.id === id));
    });
  }

  private async publishNextDays(tx: Transaction, round: Round, batch: number, locked: Index[]) {
    const calendars = await this.store.calendars(tx, batch);
    const live = locked.filter(({ status }) => status === 'live');
    const attempts = await this.dueAttempts(tx, round, batch, live, calendars);
    round.attempts = attempts;
    const cleared = attempts.length > 0 ? await this.check(tx, round, attempts) : [];
    if (cleared.length === 0) return;

    await this.publisher.publish(tx, cleared);
    round.published = cleared.length;
    const ids = cleared.map(({ index }) => index.id);
    round.hasUnblocked = (await this.blockedDays.clear(tx, ids)) || round.hasUnblocked;
    for (const each of cleared) {
      const { index, prepared, day, signOffs } = each;
      await this.shareChangeNotices.afterPublication(tx, index, prepared);
      await this.signOffWaits.lapse(tx, each, signOffs);
      await this.postponementAlerts.update(tx, index, day);
      if (await this.dayAfter(tx, round, index, day, calendars)) round.unfinished.add(index.id);
    }
  }

  private async dueAttempts(
    tx: Transaction,
    round: Round,
    batch: number,
    indices: readonly Index[],
    calendars: Calendars,
  ): Promise<DayAttempt[]> {
    const latest = await this.levels.latestOf(tx, indices);
    const due = [];
    for (const index of indices) {
      const found = latest.find(({ historyId }) => historyId === index.historyId);
      const start = required(found, 'the levels of a live index');
      const day = await this.dayAfter(tx, round, index, start, calendars);
      if (day) due.push({ index, start, day });
    }
    const pins = await this.calculator.pinEach(tx, due, batch);
    return due.map(({ index, start, day }, at) => {
      return { ...day, index, actor: round.actor, last: start, pins: required(pins[at], 'pins') };
    });
  }

  private async check(tx: Transaction, round: Round, attempts: readonly DayAttempt[]) {
    const deadline = performance.now() + CALCULATING_MS;
    const cleared: ClearedDay[] = [];
    for (const { index } of attempts) round.unfinished.add(index.id);
    for await (const verdict of this.checks.verdicts(tx, attempts)) {
      round.unfinished.delete(verdict.id);
      if (verdict.kind === 'cleared') cleared.push(verdict.cleared);
      else if (verdict.kind === 'blocked') round.waitingFor.set(verdict.id, verdict.waitingFor);
      else round.unassessed.push(verdict.id);
      if (performance.now() > deadline) break;
    }
    return cleared;
  }

  /** The next day, if it is to be attempted now. An index that is past its final day ceases. */
  private async dayAfter(
    tx: Transaction,
    round: Round,
    index: Index,
    last: DatedLevel,
    calendars: Calendars,
  ): Promise<DueDay | undefined> {
    const { id, definition, finalDay } = index;
    const due = nextDueDay(definition, calendars, last.date);
    if (finalDay && due.date > finalDay) {
      await this.cease(tx, round.actor, index, last);
      if (await this.blockedDays.clear(tx, [id])) round.hasUnblocked = true;
      return undefined;
    }
    if (round.to && due.date > round.to) return undefined;
    if (due.closesAt <= this.clock.now()) return due;
    if (round.to) round.waitingFor.set(id, [`the close of ${definition.calendar} on ${due.date}`]);
    return undefined;
  }

  private async cease(tx: Transaction, actor: Actor, index: Index, { date, level }: DatedLevel) {
    const { id } = index;
    await this.indices.markCeased(tx, id);
    await this.postponementAlerts.resolve(tx, index);
    const text = `${id} has ceased. Its final level is ${level}, of ${date}.`;
    this.feed.append(tx, { type: 'announcement', index: id, data: { subject: 'ceased', text } });
    const details = { finalDay: date, level };
    this.audit.record(tx, { actor, action: 'index.ceased', subject: `index:${id}`, details });
  }
}
