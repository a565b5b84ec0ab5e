import { Injectable } from '@nestjs/common';
import { Audit, SYSTEM } from '#audit';
import { Levels } from '#calculation';
import { Indices } from '#indices';
import { FactStore, HeldValues } from '#market-data';
import { Clock, Database, isPassingFault, type Transaction } from '#platform';
import { type Attempt, type Lack, LiveDays, Runs, type Shortfall } from '#runs';
import { InputError, messageOf } from '#values';
import { type AlertKind, Alerts } from './alerts.js';
import { Carries, type Carry } from './carries.js';
import { type DayGap, describeGaps, keyOf } from './gaps.js';
import { Stalls } from './stalls.js';
import { alertTime, backOffMs, carryTime, firstAfter } from './timing.js';

const BY_DEFINITION = 'The definition carries the last value at the cut-off.';
const BY_DISRUPTION = 'The committee has declared the day disrupted.';

interface Holdup extends Shortfall {
  readonly gaps: DayGap[];
  readonly hasRule: boolean;
}

/** Decides what becomes of a due day that lacks an input or fails, whoever attempted it. */
@Injectable()
export class Holdups {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly store: FactStore,
    private readonly heldValues: HeldValues,
    private readonly stalls: Stalls,
    private readonly alerts: Alerts,
    private readonly carries: Carries,
    private readonly audit: Audit,
    private readonly clock: Clock,
    liveDays: LiveDays,
    runs: Runs,
  ) {
    liveDays.excuses.add((tx, attempt, found) => this.excuse(tx, attempt, found));
    runs.isHeldUp.add(async (id, to) => {
      const stall = (await stalls.of(database, [id])).get(id);
      return !!stall && stall.state !== 'failed' && stall.date <= (to ?? stall.date);
    });
    liveDays.failed.add((attempt, error) => this.noteFailure(attempt, error));
    liveDays.movedOn.add(async (tx, { id }) => {
      if (await stalls.clear(tx, id)) tx.afterCommit(() => runs.queueDue());
    });
  }

  private async excuse(tx: Transaction, attempt: Attempt, found: Shortfall): Promise<boolean> {
    const { index, date } = attempt;
    const gaps = await this.withHeld(tx, found.lacks);
    const carries = await this.carries.on(tx, index.id, date);
    const confirmed = new Set(carries.flatMap((carry) => carry.gaps.map(keyOf)));
    const open = gaps.filter((gap) => !confirmed.has(keyOf(gap)));
    if (open.length > 0) {
      const reason = await this.ruleFor(tx, attempt);
      const waits = await this.waits(tx, attempt, { ...found, gaps: open, hasRule: !!reason });
      if (waits || !reason) return false;
      const rule = { index: index.id, date, gaps: open, actor: SYSTEM, reason };
      carries.push(await this.carries.add(tx, rule));
    }
    this.recordCarried(tx, attempt, gaps, carries);
    return true;
  }

  /** The reason for which this day's missing values are carried with no operator's word, if any. */
  private async ruleFor(tx: Transaction, { index, date, pins }: Attempt) {
    if (index.definition.publication.carryAtCutOff) return BY_DEFINITION;
    const rulings = await this.store.rulings(tx, index.id, pins.batch);
    const isDisrupted = rulings.some((it) => it.type === 'market-disruption' && it.date === date);
    return isDisrupted ? BY_DISRUPTION : undefined;
  }

  /** Alerts once it is time. Unless a rule now carries these gaps, notes the wait. */
  private async waits(tx: Transaction, attempt: Attempt, { gaps, hasPrices, hasRule }: Holdup) {
    const before = await this.stalls.before(tx, attempt);
    if (before?.state === 'failed') await this.alerts.resolve(tx, attempt.index.id, 'failure');
    const now = this.clock.now();
    const alertAt = alertTime(attempt, before, gaps, now);
    const carryAt = hasRule ? carryTime(attempt, before, hasPrices, now) : undefined;
    if (now >= alertAt) await this.alert(tx, attempt, 'cut-off', `It lacks ${describeGaps(gaps)}.`);
    if (carryAt && now >= carryAt && gaps.every(isCarriedByRule)) return false;
    const state = gaps.some(({ heldId }) => heldId) ? 'held' : 'waiting';
    const wakeAt = firstAfter(now, alertAt, carryAt);
    await this.stalls.save(tx, attempt, { state, gaps, error: null, wakeAt, carryAt });
    return true;
  }

  /** Held ones first, since they are what an operator can settle at once. */
  private async withHeld(tx: Transaction, lacks: readonly Lack[]): Promise<DayGap[]> {
    const held = await this.heldValues.open(tx);
    const ids = new Map(held.map(({ id, symbol, date }) => [`${date} ${symbol}`, id]));
    const gaps = lacks.map((lack): DayGap => {
      const isClose = lack.kind === 'value' && lack.field === 'close';
      const heldId = isClose && ids.get(`${lack.date} ${lack.symbol}`);
      return heldId ? { ...lack, heldId } : lack;
    });
    return gaps.sort((a, b) => Number(!a.heldId) - Number(!b.heldId));
  }

  /** Only what was still missing: an input may have come since its carry was confirmed. */
  private recordCarried(tx: Transaction, attempt: Attempt, gaps: DayGap[], carries: Carry[]) {
    const { index, date, actor } = attempt;
    const missing = new Map(gaps.map((gap) => [keyOf(gap), gap.message]));
    const carried = carries
      .map(({ id, actor: by, reason, gaps: allowed }) => {
        const inputs = allowed.flatMap((gap) => missing.get(keyOf(gap)) ?? []);
        return { carry: id, by, reason, inputs };
      })
      .filter(({ inputs }) => inputs.length > 0);
    const subject = `index:${index.id}`;
    const details = { date, carried };
    this.audit.record(tx, { actor, action: 'level.carried', subject, details });
  }

  /** A fault of the input lasts until an input changes. Any other may pass, so it is tried again. */
  private noteFailure(attempt: Attempt, error: unknown): Promise<void> {
    return this.database.transaction(async (tx) => {
      const index = await this.indices.lock(tx, attempt.index.id);
      const last = await this.levels.latest(tx, index);
      if (index.status !== 'live' || last?.id !== attempt.pins.startLevelId) return;
      const before = await this.stalls.before(tx, attempt);
      const now = this.clock.now();
      const message = messageOf(error);
      const retryAt = error instanceof InputError ? undefined : now + backOffMs(before);
      await this.stalls.save(tx, attempt, {
        state: 'failed',
        gaps: [],
        error: message,
        wakeAt: firstAfter(now, retryAt, attempt.cutOffAt),
        carryAt: before?.carryAt?.getTime(),
      });
      if (!isPassingFault(error)) await this.alert(tx, attempt, 'failure', message);
      if (now >= attempt.cutOffAt)
        await this.alert(tx, attempt, 'cut-off', `It failed: ${message}`);
    });
  }

  private alert(tx: Transaction, { index, date }: Attempt, kind: AlertKind, why: string) {
    const what = kind === 'cut-off' ? 'has passed its cut-off' : 'could not be calculated';
    const message = `${index.id} ${what} for ${date}. ${why}`;
    return this.alerts.raise(tx, [{ index: index.id, kind, date, message }]);
  }
}

/** A suspect value, a sponsor's file, an approval and another index's level all need people. */
function isCarriedByRule({ kind, heldId }: DayGap): boolean {
  return kind === 'value' && !heldId;
}
