import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import type { MissingInput } from '#engines';
import { Indices } from '#indices';
import { ConflictError, Database, type Transaction } from '#platform';
import { DualControl, effectOf, listedChanges, type SignOff, SignOffHooks } from '#sign-offs';
import { type CalendarDate, decimal } from '#values';
import { Carries, type Carry } from './carries.js';
import { Cycle } from './cycle.js';
import { type LevelHold, LevelHolds } from './level-holds.js';
import { describeMissing, keyOf } from './missing-inputs.js';
import { ALL_MISSING, type BlockedDay, BlockedDays } from './blocked-days.js';
import { ProgressReader } from './progress-reader.js';
import { refuseUnlessLive } from './statuses.js';

export interface Confirmation {
  /** The day that the operator means, so that a late click cannot carry the day after. */
  readonly date: CalendarDate;
  readonly reason: string;
  /** Also goes on without a missing rebalance file, which changes what the index holds. */
  readonly withoutRebalanceFile?: boolean | undefined;
}

export interface LevelRelease {
  readonly date: CalendarDate;
  readonly reason: string;
  /** The level that the operator saw, so that a late click cannot release another. */
  readonly level?: string | undefined;
}

/** What an operator can do for an index whose day is blocked. */
@Injectable()
export class Interventions {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly progressReader: ProgressReader,
    private readonly blockedDays: BlockedDays,
    private readonly carries: Carries,
    private readonly levelHolds: LevelHolds,
    private readonly cycle: Cycle,
    private readonly dualControl: DualControl,
    private readonly audit: Audit,
    signOffHooks: SignOffHooks,
  ) {
    signOffHooks.opened.listen('cycle', (tx, signOff) => this.resumeFor(tx, signOff));
    signOffHooks.closed.listen('cycle', (tx, signOff) => this.resumeFor(tx, signOff));
  }

  /** Covers the inputs that the day lacks now. It still waits for any that cannot be carried. */
  confirmCarry(actor: Actor, id: string, confirmation: Confirmation): Promise<Carry> {
    const { date, reason, withoutRebalanceFile = false } = confirmation;
    return this.database.transaction(async (tx) => {
      // The confirmation holds for the whole family, whose locks are always taken in this order.
      const family = await this.indices.families(tx, [id]);
      for (const index of family) await this.indices.lock(tx, index.id);
      const blocked = await this.wake(tx, id, date);
      for (const index of family) if (index.id !== id) await this.resume(tx, index.id);
      const gaps = blocked.missing.filter(
        ({ kind }) => kind === 'value' || (kind === 'rebalance-file' && withoutRebalanceFile),
      );
      if (gaps.length === 0)
        throw new ConflictError(`${id} has nothing to carry. ${causeOf(blocked)}`);
      const carry = await this.carries.add(tx, { index: id, date, gaps, actor, reason });
      const details = { carry: carry.id, date, reason, inputs: gaps.map(({ message }) => message) };
      this.audit.record(tx, { actor, action: 'carry.confirmed', subject: `index:${id}`, details });
      await this.dualControl.require(tx, {
        role: 'operator',
        summary: `Carry: ${id} on ${date}`,
        preview: { changes: listedChanges(details.inputs.map((input) => `without ${input}`)) },
        effect: effectOf(gaps.map(keyOf).sort()),
        bearsOn: { [id]: date },
      });
      return carry;
    });
  }

  /** Lets a held level go out. If the day's inputs change first, it is checked anew. */
  releaseLevel(
    actor: Actor,
    id: string,
    { date, reason, level }: LevelRelease,
  ): Promise<LevelHold> {
    return this.database.transaction(async (tx) => {
      const blocked = await this.wake(tx, id, date);
      const awaited = blocked.missing.find((input) => input.kind === 'level-release');
      if (!awaited) throw new ConflictError(`${id} has no level to release. ${causeOf(blocked)}`);
      const hold = await this.levelHolds.get(tx, awaited.levelHoldId);
      const what = `the level of ${id} on ${date}`;
      if (hold.release) throw new ConflictError(`${what} has already been released`);
      if (level !== undefined && !decimal(level).eq(hold.level)) {
        throw new ConflictError(`${what} is held at ${hold.level}, not at ${level}`);
      }
      this.audit.record(tx, {
        actor,
        action: 'level.released',
        subject: `index:${id}`,
        details: {
          hold: hold.id,
          date,
          level: hold.level,
          inputsSha256: hold.inputsSha256,
          reason,
        },
      });
      await this.dualControl.require(tx, {
        role: 'operator',
        summary: `Release: ${what}`,
        preview: { changes: describeHold(hold) },
        effect: effectOf([hold.level, hold.inputsSha256]),
        bearsOn: { [id]: date },
      });
      return this.levelHolds.release(tx, hold.id, actor, reason);
    });
  }

  /** Attempts the day again although no input has changed. */
  retry(actor: Actor, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const { date, state } = await this.wake(tx, id);
      const details = { date, state };
      this.audit.record(tx, { actor, action: 'day.retried', subject: `index:${id}`, details });
    });
  }

  /** Has the index's blocked day, if there is one, attempted again. The caller holds the index's lock. */
  async resume(tx: Transaction, id: string): Promise<void> {
    if (await this.blockedDays.wakeNow(tx, id)) tx.afterCommit(() => this.cycle.wake(id));
  }

  /** The lock on batches, which such a sign-off comes and goes under, keeps out every attempt. */
  private async resumeFor(tx: Transaction, { holdsDays, bearsOn }: SignOff): Promise<void> {
    if (holdsDays) for (const id of Object.keys(bearsOn)) await this.resume(tx, id);
  }

  private async wake(tx: Transaction, id: string, date?: CalendarDate): Promise<BlockedDay> {
    const index = await this.indices.lock(tx, id);
    refuseUnlessLive(index);
    const { progress } = await this.progressReader.of(tx, [index], { missingLimit: ALL_MISSING });
    const blocked = progress[0]?.blocked;
    if (!blocked) throw new ConflictError(`${id} is not waiting, and has not failed`);
    if (date && blocked.date !== date) {
      throw new ConflictError(`${id} is held up on ${blocked.date}, not on ${date}`);
    }
    await this.resume(tx, id);
    return blocked;
  }
}

function describeHold({ level, previousLevel, movers }: LevelHold): string[] {
  const percent = (fraction: string) => `${decimal(fraction).times(100).toFixed(2)}%`;
  return [
    `the level goes from ${previousLevel} to ${level}`,
    ...movers.map(({ symbol, contribution }) => `${symbol} moves it by ${percent(contribution)}`),
  ];
}

function causeOf({ error, missing }: BlockedDay): string {
  if (error) return `It failed: ${error}`;
  const isFile = ({ kind }: MissingInput) => kind === 'rebalance-file';
  const hint = missing.some(isFile) ? ' To go on without the file, set withoutRebalanceFile.' : '';
  return `It waits for ${describeMissing(missing)}.${hint}`;
}
