import { Injectable } from '@nestjs/common';
import { Database, NotFoundError } from '#platform';
import type { CalendarDate } from '#values';
import { Batches } from '../batches.js';
import { type Author, type BatchResult, Recorder } from '../recorder.js';
import { REBALANCE_FILES } from '../tables/tables.js';

/** The versions of rebalance files. They are added and replaced by imports. */
@Injectable()
export class RebalanceFiles {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly recorder: Recorder,
  ) {}

  /** Oldest first. */
  async versions(index: string, date: CalendarDate) {
    const key = { index, date, members: [] };
    const history = await REBALANCE_FILES.history(this.database, key);
    if (history.length === 0) {
      throw new NotFoundError(`there is no ${REBALANCE_FILES.shape.label(key)}`);
    }
    const rows = history.map(({ record, ...version }) => ({ ...record, ...version }));
    return this.batches.withSources(this.database, rows);
  }

  withdraw(author: Author, index: string, date: CalendarDate): Promise<BatchResult> {
    const name = REBALANCE_FILES.shape.label({ index, date, members: [] });
    return this.recorder.change(author, 'withdrawal', name, (sink) => {
      sink.withdrawRebalanceFile(index, date);
    });
  }
}
