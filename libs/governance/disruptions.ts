import { Injectable } from '@nestjs/common';
import { Audit, SYSTEM } from '#audit';
import { Calculator } from '#calculation';
import { Clock, type Transaction } from '#platform';
import { type Attempt, type Lack, LiveDays } from '#runs';

/** On a day that its committee has declared disrupted, an index carries the prices that never come. */
@Injectable()
export class Disruptions {
  constructor(
    private readonly calculator: Calculator,
    private readonly audit: Audit,
    private readonly clock: Clock,
    liveDays: LiveDays,
  ) {
    liveDays.excuses.add((tx, attempt, { lacks }) => this.excuse(tx, attempt, lacks));
  }

  private async excuse(tx: Transaction, attempt: Attempt, lacks: readonly Lack[]) {
    const { index, date, cutOffAt, pins } = attempt;
    // Until the cut-off, the prices of whatever did trade may still arrive.
    if (this.clock.now() < cutOffAt || lacks.some(({ kind }) => kind !== 'value')) return false;
    const context = await this.calculator.context(tx, index.definition, pins.batch);
    if (!context.isDisrupted(date)) return false;
    const details = { date, carried: lacks.map(({ message }) => message) };
    const subject = `index:${index.id}`;
    this.audit.record(tx, { actor: SYSTEM, action: 'disruption.carried', subject, details });
    return true;
  }
}
