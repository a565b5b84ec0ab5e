import { Injectable } from '@nestjs/common';
import { Audit, SYSTEM } from '#audit';
import { type Prepared, Replayer, type StoredLevel } from '#calculation';
import {
  type CalculatedDay,
  describeLevelMove,
  exceeds,
  hashOf,
  type MissingInput,
  moversOf,
  openingAfter,
  signedPercent,
} from '#engines';
import { describeAction, LEAVING_TYPES } from '#facts';
import { Clock, sha256, type Transaction } from '#platform';
import { Decimal, decimal, required, toText } from '#values';
import { Alerts } from './alerts.js';
import { type Attempt, cutOffAlert } from './attempt.js';
import { BlockedDays } from './blocked-days.js';
import { type LevelHold, LevelHolds } from './level-holds.js';
import { firstAfter } from './timing.js';

export const MAX_LISTED_MOVERS = 10;
const MAX_MOVERS_IN_MESSAGE = 3;

/** A day that has all its inputs, and the published level that it follows. */
export interface Candidate {
  readonly prepared: Prepared;
  readonly day: CalculatedDay;
  readonly last: StoredLevel;
}

/** The last check before a publication: a level that jumps waits for an operator. */
@Injectable()
export class LevelCheck {
  constructor(
    private readonly holds: LevelHolds,
    private readonly blockedDays: BlockedDays,
    private readonly replayer: Replayer,
    private readonly alerts: Alerts,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Returns the release that the day waits for, if it has recorded the day as held. */
  async holdIfJump(
    tx: Transaction,
    attempt: Attempt,
    candidate: Candidate,
  ): Promise<MissingInput | undefined> {
    const { index, date } = attempt;
    const move = { previousLevel: candidate.last.level, level: candidate.day.level };
    const { maxMove } = index.definition.publication;
    // Only a change of definition can have widened the limit, so the usual day needs no query.
    if (!exceeds(move, maxMove) && index.definitionVersion === 1) return undefined;
    const earlier = await this.holds.on(tx, index.id, date);
    // A limit that was widened after the day was held does not release it.
    const limit = Decimal.min(maxMove, ...earlier.map((each) => decimal(each.maxMove)));
    if (!exceeds(move, limit)) return undefined;

    const inputsSha256 = hashOfInputs(candidate);
    const known = earlier.find((each) => each.inputsSha256 === inputsSha256);
    if (known?.release) return undefined;
    if (known) return this.block(tx, attempt, known);
    const movers = await this.moversOf(tx, candidate);
    const hold = await this.holds.add(tx, {
      ...move,
      index: index.id,
      date,
      inputsSha256,
      maxMove: toText(limit),
      movers,
    });
    this.audit.record(tx, {
      actor: SYSTEM,
      action: 'level.held',
      subject: `index:${index.id}`,
      details: { ...move, hold: hold.id, date, maxMove: hold.maxMove, inputsSha256 },
    });
    return this.block(tx, attempt, hold);
  }

  private async block(tx: Transaction, attempt: Attempt, hold: LevelHold): Promise<MissingInput> {
    const { index, date, cutOffAt } = attempt;
    const cause = describeHold(hold);
    const message = `an operator's release, since ${cause}`;
    const release = { kind: 'level-release' as const, date, levelHoldId: hold.id, message };
    const before = await this.blockedDays.before(tx, attempt);
    const now = this.clock.now();
    await this.blockedDays.save(tx, attempt, {
      state: 'held',
      missing: [release],
      error: null,
      wakeAt: firstAfter(now, cutOffAt),
      carryAt: before?.carryAt?.getTime(),
    });
    if (before?.state === 'failed') await this.alerts.resolve(tx, index.id, 'failure');
    // The alert of an earlier hold gives another level.
    if (hold.status !== 'open') await this.alerts.resolve(tx, index.id, 'level-move');
    const alert = { index: index.id, date, message: `${index.id} is held for ${date}: ${cause}.` };
    await this.alerts.raise(tx, [{ ...alert, kind: 'level-move' }]);
    if (now >= cutOffAt) await this.alerts.raise(tx, [cutOffAlert(attempt, 'Its level is held.')]);
    return release;
  }

  private async moversOf(tx: Transaction, { prepared, day, last }: Candidate) {
    const { definition, facts, after } = prepared;
    const opening =
      openingAfter(definition, facts, required(after, 'the state of a live index')) ??
      (await this.replayer.replay(tx, last)).day.report();
    const revalued = [...day.journal.actions]
      .filter(({ type, amount }) => LEAVING_TYPES.includes(type) && type !== 'merger' && amount)
      .filter(({ exDate }) => exDate > last.date)
      .map(({ symbol }) => symbol);
    const holdings = { opened: opening.holdings, closed: day.report().holdings, revalued };
    const move = { previousLevel: last.level, level: day.level };
    return moversOf(move, holdings).slice(0, MAX_LISTED_MOVERS);
  }
}

/** Not the batch, since data that the day does not read must leave its release standing. */
function hashOfInputs({ day, last }: Candidate): string {
  const { journal } = day;
  return sha256(
    JSON.stringify([
      last.id,
      day.checkpoint(),
      journal.reads(),
      [...journal.actions].map(describeAction),
      [...journal.rebalanceFiles].map(hashOf),
    ]),
  );
}

function describeHold(hold: LevelHold): string {
  const movers = hold.movers
    .slice(0, MAX_MOVERS_IN_MESSAGE)
    .map(({ symbol, contribution }) => `${symbol} ${signedPercent(decimal(contribution))}`);
  const move = describeLevelMove(hold, decimal(hold.maxMove));
  return movers.length > 0 ? `${move} (${movers.join(', ')})` : move;
}
