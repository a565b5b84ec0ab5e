import { Injectable } from '@nestjs/common';
import { Levels, type StoredLevel } from '#calculation';
import type { Calendars } from '#calendars';
import type { Index } from '#indices';
import { Batches, FactStore } from '#market-data';
import type { Reader } from '#platform';
import { type DueDay, nextDueDay } from '#runs';
import { groupBy, required } from '#values';
import { type Stall, Stalls } from './stalls.js';

/** Where a live index stands. */
export interface Standing {
  readonly index: Index;
  readonly latest: StoredLevel;
  readonly previous: StoredLevel | undefined;
  readonly next: DueDay;
  /** Of `next`. */
  readonly stall: Stall | undefined;
  /** A stall of a day that is not `next`, as when the day has since been declared a closure. */
  readonly hasStaleStall: boolean;
}

/** Reads where any number of live indices stand, in a fixed number of queries. */
@Injectable()
export class Standings {
  constructor(
    private readonly levels: Levels,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly stalls: Stalls,
  ) {}

  async of(
    reader: Reader,
    indices: readonly Index[],
    { gapLimit = 0, withPrevious = false } = {},
  ): Promise<{ batch: number; calendars: Calendars; standings: Standing[] }> {
    const batch = await this.batches.latest(reader);
    const calendars = await this.store.calendars(reader, batch);
    const ids = indices.map(({ id }) => id);
    const stalls = await this.stalls.of(reader, ids, gapLimit);
    const recent = await this.levels.latestOf(reader, indices, withPrevious ? 2 : 1);
    const byHistory = groupBy(recent, ({ historyId }): number | null => historyId);
    const standings = indices.map((index) => {
      const [first, previous] = byHistory.get(index.historyId) ?? [];
      const latest = required(first, 'the levels of a live index');
      const next = nextDueDay(index.definition, calendars, latest.date);
      const found = stalls.get(index.id);
      const stall = found?.date === next.date ? found : undefined;
      return { index, latest, previous, next, stall, hasStaleStall: found !== stall };
    });
    return { batch, calendars, standings };
  }
}
