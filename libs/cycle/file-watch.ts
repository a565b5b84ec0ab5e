import { Injectable } from '@nestjs/common';
import { Batches } from '#market-data';
import { Clock, Database } from '#platform';
import { Rebalances } from '#rebalances';
import { MINUTE_MS } from '#values';
import { Alerts } from './alerts.js';
import type { IndexProgress } from './progress-reader.js';

/** Every zone's date changes on a quarter of an hour. */
const CHECK_MS = 15 * MINUTE_MS;

/** Alerts ahead of a rebalance whose sponsor has sent no file. */
@Injectable()
export class FileWatch {
  private checked = '';

  constructor(
    private readonly database: Database,
    private readonly rebalances: Rebalances,
    private readonly batches: Batches,
    private readonly alerts: Alerts,
    private readonly clock: Clock,
  ) {}

  /** Takes the progress of all live indices, and lays out their schedules only after a change. */
  async check(progress: readonly IndexProgress[], batch: number): Promise<void> {
    const seen = progress.map(
      ({ index, next }) => `${index.id} ${index.definitionVersion} ${index.finalDay} ${next.date}`,
    );
    const signature = [batch, Math.floor(this.clock.now() / CHECK_MS), ...seen].join();
    if (signature === this.checked) return;
    const watched = progress.map(({ index, next }) => ({ index, from: next.date }));
    const missing = await this.rebalances.missingFiles(watched, batch);
    const alerts = missing.map(({ index, effective, determination }) => ({
      index,
      kind: 'rebalance-file' as const,
      date: effective,
      message: `${index} has no rebalance file for ${effective}. It is needed on ${determination}.`,
    }));
    await this.database.transaction(async (tx) => {
      // A sweep that a later batch has overtaken must not reopen what the next one has resolved.
      if ((await this.batches.hold(tx)) > batch) return;
      await this.alerts.replace(tx, 'rebalance-file', alerts);
    });
    this.checked = signature;
  }
}
