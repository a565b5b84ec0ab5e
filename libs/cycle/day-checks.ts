import { Injectable } from '@nestjs/common';
import { Calculator, Levels, type Prepared, type StoredLevel } from '#calculation';
import type { Calendars } from '#calendars';
import { type CalculatedDay, type MissingInput, upstreamOf } from '#engines';
import { Indices } from '#indices';
import type { Transaction } from '#platform';
import type { SignOff } from '#sign-offs';
import { earlierOf, required } from '#values';
import { type Attempt, calculateDay } from './attempt.js';
import { CarryPolicy } from './carry-policy.js';
import { CorrectionHolds } from './correction-holds.js';
import { lastClosedDay } from './due-days.js';
import { LevelCheck } from './level-check.js';
import { missingUpstream } from './missing-inputs.js';
import { SignOffWaits } from './sign-off-waits.js';

export interface DayAttempt extends Attempt {
  /** The published level that the day follows. */
  readonly last: StoredLevel;
}

/** A day that has passed every check. */
export interface ClearedDay extends DayAttempt {
  readonly prepared: Prepared;
  readonly day: CalculatedDay;
  /** Open, and no reason to wait. */
  readonly signOffs: readonly SignOff[];
}

export type Verdict =
  | { readonly kind: 'cleared'; readonly id: string; readonly cleared: ClearedDay }
  | { readonly kind: 'blocked'; readonly id: string; readonly waitingFor: string[] }
  | { readonly kind: 'unassessed'; readonly id: string };

/** Calculates due days, and decides whether each may be published. One that may not is recorded as blocked. */
@Injectable()
export class DayChecks {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly carryPolicy: CarryPolicy,
    private readonly correctionHolds: CorrectionHolds,
    private readonly signOffWaits: SignOffWaits,
    private readonly levelCheck: LevelCheck,
  ) {}

  /** One for each attempt. The caller holds their locks, and may stop early. */
  async *verdicts(tx: Transaction, attempts: readonly DayAttempt[]): AsyncGenerator<Verdict, void> {
    const ids = attempts.map(({ index }) => index.id);
    const holdOf = await this.correctionHolds.among(tx, ids);
    const signOffsByIndex = await this.signOffWaits.bearingOn(tx, attempts);
    const unheld: Omit<ClearedDay, 'prepared' | 'day'>[] = [];
    for (const attempt of attempts) {
      const { id } = attempt.index;
      const hold = holdOf(id);
      const signOffs = signOffsByIndex.get(id) ?? [];
      const undecided = [...hold.missing, ...(await this.signOffWaits.asMissing(tx, signOffs))];
      if (hold.needsAssessment) {
        yield { kind: 'unassessed', id };
      } else if (undecided.length > 0) {
        await this.carryPolicy.carryOrBlock(tx, attempt, undecided, false);
        yield blockedBy(attempt, undecided);
      } else {
        unheld.push({ ...attempt, signOffs });
      }
    }

    const pinned = unheld.map(({ index, pins, date }) => {
      return { definition: index.definition, pins, to: date };
    });
    for await (const prepared of this.calculator.prepareEach(tx, pinned)) {
      yield await this.verdictOn(tx, { ...required(unheld.shift(), 'an attempt'), prepared });
    }
  }

  private async verdictOn(tx: Transaction, attempt: Omit<ClearedDay, 'day'>): Promise<Verdict> {
    const { index, prepared, last } = attempt;
    const { day, missing: missingData } = await calculateDay(prepared);
    const missing = distinct([
      ...(await this.lateUpstream(tx, attempt, prepared.facts.calendars)),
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
    if (!day || !carries) return blockedBy(attempt, missing);
    const release = await this.levelCheck.holdIfJump(tx, attempt, { prepared, day, last });
    if (release) return blockedBy(attempt, [release]);

    if (missing.length > 0) this.carryPolicy.auditCarries(tx, attempt, missing, carries);
    return { kind: 'cleared', id: index.id, cleared: { ...attempt, day } };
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
}

function blockedBy({ index }: Attempt, inputs: readonly MissingInput[]): Verdict {
  return { kind: 'blocked', id: index.id, waitingFor: inputs.map(({ message }) => message) };
}

function distinct(inputs: readonly MissingInput[]): MissingInput[] {
  return [...new Map(inputs.map((input) => [input.message, input])).values()];
}
