import { Injectable } from '@nestjs/common';
import { Levels } from '#calculation';
import { Indices } from '#indices';
import { Clock, Database, isPassingFault } from '#platform';
import { InputError, messageOf } from '#values';
import { Alerts } from './alerts.js';
import { type Attempt, cutOffAlert, failureAlert } from './attempt.js';
import { BlockedDays } from './blocked-days.js';
import { backOffMs, firstAfter } from './timing.js';

/** Records a day whose attempt threw, after that attempt's transaction has been rolled back. */
@Injectable()
export class FailureRecorder {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly blockedDays: BlockedDays,
    private readonly alerts: Alerts,
    private readonly clock: Clock,
  ) {}

  /** A fault in the inputs lasts until an input changes. Any other may pass, so it is tried again. */
  record(attempt: Attempt, error: unknown): Promise<void> {
    return this.database.transaction(async (tx) => {
      const index = await this.indices.lock(tx, attempt.index.id);
      const last = await this.levels.latest(tx, index);
      if (index.status !== 'live' || last?.id !== attempt.pins.startLevelId) return;
      const before = await this.blockedDays.before(tx, attempt);
      const now = this.clock.now();
      const message = messageOf(error);
      const retryAt = error instanceof InputError ? undefined : now + backOffMs(before);
      await this.blockedDays.save(tx, attempt, {
        state: 'failed',
        missing: [],
        error: message,
        wakeAt: firstAfter(now, retryAt, attempt.cutOffAt),
        carryAt: before?.carryAt?.getTime(),
      });
      if (!isPassingFault(error)) await this.alerts.raise(tx, [failureAlert(attempt, message)]);
      if (now >= attempt.cutOffAt) {
        await this.alerts.raise(tx, [cutOffAlert(attempt, `It failed: ${message}`)]);
      }
    });
  }
}
