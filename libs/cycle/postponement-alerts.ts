import { Injectable } from '@nestjs/common';
import type { CalculatedDay } from '#engines';
import type { Index } from '#indices';
import type { Transaction } from '#platform';
import { Alerts } from './alerts.js';

const KIND = 'postponed-rebalance';

/** Alerts when a rebalance cannot be made on a second business day in a row, until one is made. */
@Injectable()
export class PostponementAlerts {
  constructor(private readonly alerts: Alerts) {}

  /** Takes each day as it is published. */
  async update(tx: Transaction, index: Index, { date, journal }: CalculatedDay): Promise<void> {
    if (!journal.postponement) return this.resolve(tx, index);
    const { scheduled, reason, isRepeated } = journal.postponement;
    if (!isRepeated) return;
    const message =
      `${index.id} has still not rebalanced, and keeps its old leverage. ` +
      `The rebalance scheduled for ${scheduled} was postponed on ${date}: ${reason}.`;
    await this.alerts.raise(tx, [{ index: index.id, kind: KIND, date: scheduled, message }]);
  }

  async resolve(tx: Transaction, { id, definition }: Index): Promise<void> {
    if (definition.engine.postponesRebalances) await this.alerts.resolve(tx, id, KIND);
  }
}
