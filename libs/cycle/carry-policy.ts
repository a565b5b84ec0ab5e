import { Injectable } from '@nestjs/common';
import { Audit, SYSTEM } from '#audit';
import type { Prepared } from '#calculation';
import type { CalculatedDay, MissingInput } from '#engines';
import { Indices } from '#indices';
import { FactStore, HeldValues } from '#market-data';
import { Clock, type Transaction } from '#platform';
import { MINUTE_MS } from '#values';
import { Alerts } from './alerts.js';
import { type Attempt, cutOffAlert } from './attempt.js';
import { BlockedDays } from './blocked-days.js';
import { Carries, type Carry } from './carries.js';
import { CutOffHooks } from './cut-off-hooks.js';
import { describeMissing, keyOf } from './missing-inputs.js';
import { alertTime, carryTime, firstAfter } from './timing.js';

const BY_DEFINITION = 'The definition carries the last value at the cut-off.';
const BY_DISRUPTION = 'The committee has declared the day disrupted.';

/** Decides whether a due day waits for its missing inputs, or is published with them carried. */
@Injectable()
export class CarryPolicy {
  constructor(
    private readonly indices: Indices,
    private readonly store: FactStore,
    private readonly heldValues: HeldValues,
    private readonly blockedDays: BlockedDays,
    private readonly alerts: Alerts,
    private readonly carries: Carries,
    private readonly hooks: CutOffHooks,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /**
   * Returns the carries, if an operator or a rule carries every missing input. Otherwise it records
   * the day as blocked. `hasPrices` says whether any of the day's own prices has come.
   */
  async carryOrBlock(
    tx: Transaction,
    attempt: Attempt,
    inputs: readonly MissingInput[],
    hasPrices: boolean,
  ): Promise<Carry[] | undefined> {
    const missing = await this.withHeldValues(tx, inputs);
    const carries = await this.carriesOf(tx, attempt);
    const confirmed = new Set(carries.flatMap((carry) => carry.gaps.map(keyOf)));
    const unconfirmed = missing.filter((input) => !confirmed.has(keyOf(input)));
    if (unconfirmed.length > 0) {
      const byRule = await this.carryByRuleOrBlock(tx, attempt, unconfirmed, hasPrices);
      if (!byRule) return undefined;
      carries.push(byRule);
    }
    return carries;
  }

  /** A day that cannot be calculated names no input, but a held close may be why, as on a spin-off. */
  async heldAmong(tx: Transaction, { facts, request }: Prepared): Promise<MissingInput[]> {
    return (await this.heldValues.open(tx))
      .filter(({ symbol, date }) => date === request.to && facts.records.observations.has(symbol))
      .map(({ id, symbol, date }) => ({
        kind: 'data',
        heldId: id,
        message: `the close of ${symbol} for ${date}`,
      }));
  }

  /** A day does not wait for a series that is not due, unless a value has come for it and is held. */
  async heldThoughNotDue(tx: Transaction, day: CalculatedDay): Promise<MissingInput[]> {
    const notDue = day.journal.notDue().filter(({ input }) => input.field === 'close');
    if (notDue.length === 0) return [];
    const held = await this.heldValues.open(tx);
    return notDue.flatMap(({ instrument, input, observedOn }) => {
      const hold = held.find(
        ({ symbol, date }) =>
          date > observedOn && date <= input.date && symbol === instrument.symbolOn(date),
      );
      return hold ? [{ ...input, heldId: hold.id }] : [];
    });
  }

  /** What an operator has confirmed for one index holds for its whole family. */
  private async carriesOf(tx: Transaction, { index, date }: Attempt): Promise<Carry[]> {
    const family = await this.indices.families(tx, [index.id]);
    const carries = await this.carries.on(
      tx,
      family.map(({ id }) => id),
      date,
    );
    return carries.filter((carry) => carry.index === index.id || carry.actor !== SYSTEM);
  }

  /** Also raises the cut-off alert once it is time, whichever of the two happens. */
  private async carryByRuleOrBlock(
    tx: Transaction,
    attempt: Attempt,
    missing: readonly MissingInput[],
    hasPrices: boolean,
  ): Promise<Carry | undefined> {
    const { index, date } = attempt;
    const reason = await this.reasonToCarry(tx, attempt);
    const before = await this.blockedDays.before(tx, attempt);
    if (before?.state === 'failed') await this.alerts.resolve(tx, index.id, 'failure');
    const now = this.clock.now();
    const alertAt = alertTime(attempt, before, missing, now);
    const carryAt = reason ? carryTime(attempt, before, hasPrices, now) : undefined;
    if (now >= alertAt) {
      await this.alerts.raise(tx, [cutOffAlert(attempt, `It lacks ${describeMissing(missing)}.`)]);
    }
    const isComing = now >= attempt.cutOffAt && (await this.isAnyComing(tx, missing));
    if (!isComing && reason && carryAt && now >= carryAt && missing.every(isCarriedByRule)) {
      return this.carries.add(tx, { index: index.id, date, gaps: missing, actor: SYSTEM, reason });
    }
    const state = missing.some(({ heldId }) => heldId) ? 'held' : 'waiting';
    const wakeAt = firstAfter(now, alertAt, carryAt, isComing ? now + MINUTE_MS : undefined);
    await this.blockedDays.save(tx, attempt, { state, missing, error: null, wakeAt, carryAt });
    return undefined;
  }

  /** A source's close, even a second source's, is better than a carried one. */
  private async isAnyComing(tx: Transaction, missing: readonly MissingInput[]): Promise<boolean> {
    const closes = missing.flatMap((input) =>
      input.kind === 'value' && input.field === 'close' && !input.heldId ? input : [],
    );
    return closes.length > 0 && (await this.hooks.lackingCloses.run(tx, closes)).includes(true);
  }

  /** The rule, if there is one, by which this day's values are carried without an operator. */
  private async reasonToCarry(tx: Transaction, { index, date, pins }: Attempt) {
    if (index.definition.publication.carryAtCutOff) return BY_DEFINITION;
    const rulings = await this.store.rulings(tx, index.definition.family, pins.batch);
    const isDisrupted = rulings.some((it) => it.type === 'market-disruption' && it.date === date);
    return isDisrupted ? BY_DISRUPTION : undefined;
  }

  /** Marks the inputs whose value is held, and puts them first: an operator can settle them at once. */
  private async withHeldValues(tx: Transaction, inputs: readonly MissingInput[]) {
    const held = await this.heldValues.open(tx);
    const ids = new Map(held.map(({ id, symbol, date }) => [`${date} ${symbol}`, id]));
    const marked = inputs.map((input): MissingInput => {
      const isClose = input.kind === 'value' && input.field === 'close';
      const heldId = isClose && ids.get(`${input.date} ${input.symbol}`);
      return heldId ? { ...input, heldId } : input;
    });
    return marked.sort((a, b) => Number(!a.heldId) - Number(!b.heldId));
  }

  /** Names only the inputs that are still missing. One may have come since its carry was confirmed. */
  auditCarries(
    tx: Transaction,
    { index, date, actor }: Attempt,
    missing: readonly MissingInput[],
    carries: readonly Carry[],
  ): void {
    const messages = new Map(missing.map((input) => [keyOf(input), input.message]));
    const carried = carries
      .map(({ id, actor: by, reason, gaps }) => {
        const inputs = gaps.flatMap((input) => messages.get(keyOf(input)) ?? []);
        return { carry: id, by, reason, inputs };
      })
      .filter(({ inputs }) => inputs.length > 0);
    const subject = `index:${index.id}`;
    this.audit.record(tx, { actor, action: 'level.carried', subject, details: { date, carried } });
  }
}

/** A suspect value, a sponsor's file, an approval and another index's level all need people. */
function isCarriedByRule({ kind, heldId }: MissingInput): boolean {
  return kind === 'value' && !heldId;
}
