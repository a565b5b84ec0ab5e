import { Injectable } from '@nestjs/common';
import { Levels, type StoredLevel } from '#calculation';
import type { Calendars } from '#calendars';
import type { Index } from '#indices';
import { Batches, FactStore } from '#market-data';
import type { Reader } from '#platform';
import { groupBy, required } from '#values';
import { type BlockedDay, BlockedDays } from './blocked-days.js';
import { type DueDay, nextDueDay } from './due-days.js';

/** How far a live index has been published, and what is due next. */
export interface IndexProgress {
  readonly index: Index;
  readonly latest: StoredLevel;
  readonly previous: StoredLevel | undefined;
  readonly next: DueDay;
  /** Why `next` is not published, if it has been attempted. */
  readonly blocked: BlockedDay | undefined;
  /** Whether a day other than `next` is stored as blocked, as when it has since become a closure. */
  readonly hasStaleBlock: boolean;
}

/** Reads the progress of any number of live indices, in a fixed number of queries. */
@Injectable()
export class ProgressReader {
  constructor(
    private readonly levels: Levels,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly blockedDays: BlockedDays,
  ) {}

  async of(
    reader: Reader,
    indices: readonly Index[],
    { missingLimit = 0, withPrevious = false } = {},
  ): Promise<{ batch: number; calendars: Calendars; progress: IndexProgress[] }> {
    const batch = await this.batches.latest(reader);
    const calendars = await this.store.calendars(reader, batch);
    const ids = indices.map(({ id }) => id);
    const blockedDays = await this.blockedDays.of(reader, ids, missingLimit);
    const recent = await this.levels.latestOf(reader, indices, withPrevious ? 2 : 1);
    const byHistory = groupBy(recent, ({ historyId }): number | null => historyId);
    const progress = indices.map((index) => {
      const [first, previous] = byHistory.get(index.historyId) ?? [];
      const latest = required(first, 'the levels of a live index');
      const next = nextDueDay(index.definition, calendars, latest.date);
      const found = blockedDays.get(index.id);
      const blocked = found?.date === next.date ? found : undefined;
      return { index, latest, previous, next, blocked, hasStaleBlock: found !== blocked };
    });
    return { batch, calendars, progress };
  }
}
