import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Indices } from '#indices';
import { ConflictError, Database, type Transaction } from '#platform';
import type { CalendarDate } from '#values';
import { Carries, type Carry } from './carries.js';
import { Cycle } from './cycle.js';
import { type DayGap, describeGaps } from './gaps.js';
import { ALL_GAPS, type Stall, Stalls } from './stalls.js';
import { Standings } from './standings.js';
import { refuseUnlessLive } from './statuses.js';

export interface Confirmation {
  /** The day that the operator means, so that a late click cannot carry the day after. */
  readonly date: CalendarDate;
  readonly reason: string;
  /** Also goes on without a missing rebalance file, which changes what the index holds. */
  readonly withoutRebalanceFile?: boolean | undefined;
}

/** What an operator can do for an index that is held up. */
@Injectable()
export class Interventions {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly standings: Standings,
    private readonly stalls: Stalls,
    private readonly carries: Carries,
    private readonly cycle: Cycle,
    private readonly audit: Audit,
  ) {}

  /** Covers the inputs that the day lacks now. It still waits for any that cannot be carried. */
  confirmCarry(actor: Actor, id: string, confirmation: Confirmation): Promise<Carry> {
    const { date, reason, withoutRebalanceFile = false } = confirmation;
    return this.database.transaction(async (tx) => {
      const stall = await this.wake(tx, id);
      if (stall.date !== date) {
        throw new ConflictError(`${id} is held up on ${stall.date}, not on ${date}`);
      }
      const gaps = stall.gaps.filter(
        ({ kind }) => kind === 'value' || (kind === 'rebalance-file' && withoutRebalanceFile),
      );
      if (gaps.length === 0) throw new ConflictError(`${id} has nothing to carry. ${why(stall)}`);
      const carry = await this.carries.add(tx, { index: id, date, gaps, actor, reason });
      const details = { carry: carry.id, date, reason, inputs: gaps.map(({ message }) => message) };
      this.audit.record(tx, { actor, action: 'carry.confirmed', subject: `index:${id}`, details });
      return carry;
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

  private async wake(tx: Transaction, id: string): Promise<Stall> {
    const index = await this.indices.lock(tx, id);
    refuseUnlessLive(index);
    const { standings } = await this.standings.of(tx, [index], { gapLimit: ALL_GAPS });
    const stall = standings[0]?.stall;
    if (!stall) throw new ConflictError(`${id} is not waiting, and has not failed`);
    await this.stalls.wakeNow(tx, id);
    tx.afterCommit(() => this.cycle.wake(id));
    return stall;
  }
}

function why({ error, gaps }: Stall): string {
  if (error) return `It failed: ${error}`;
  const isFile = ({ kind }: DayGap) => kind === 'rebalance-file';
  const hint = gaps.some(isFile) ? ' To go on without the file, set withoutRebalanceFile.' : '';
  return `It waits for ${describeGaps(gaps)}.${hint}`;
}
