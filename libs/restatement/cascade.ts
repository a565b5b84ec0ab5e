import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Levels, type UpstreamPin } from '#calculation';
import { upstreamOf } from '#engines';
import { type Index, Indices } from '#indices';
import type { Transaction } from '#platform';
import { type CalendarDate, compareText } from '#values';
import { DifferenceFinder } from './difference-finder.js';
import { RestatementStore } from './restatement-store.js';
import type { Restatement } from './restatement.js';

export interface Restated {
  readonly restatement: Restatement;
  readonly batch: number;
  /** The first day whose level changed. */
  readonly from: CalendarDate;
  /** The index's levels just before. */
  readonly before: UpstreamPin;
}

/** Opens a restatement for each launched index that read a level which has just been restated. */
@Injectable()
export class Cascade {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly differenceFinder: DifferenceFinder,
    private readonly restatementStore: RestatementStore,
  ) {}

  /**
   * Runs in the transaction that restates, and takes each dependant's lock. A day that a dependant is
   * publishing therefore either ends first and is seen here, or waits and reads the new levels.
   */
  async follow(tx: Transaction, { restatement, batch, from, before }: Restated): Promise<void> {
    const { id: upstreamId, index: upstream, actors } = restatement;
    for (const id of await this.dependantsInLockOrder(tx, upstream)) {
      const index = await this.indices.lock(tx, id);
      const last = index.status !== 'draft' && (await this.levels.latest(tx, index));
      if (!last || last.date < from) continue;
      const first = await this.differenceFinder.first(tx, index, {
        batch,
        from,
        last: last.date,
        undo: (pins) => ({ ...pins, upstream: { ...pins.upstream, [upstream]: before } }),
      });
      if (!first) continue;
      const source = { batch: null, upstreamId, actor: SYSTEM, actors, reason: null };
      const cause = { ...source, summary: `A restatement of ${upstream}`, from: first };
      await this.restatementStore.addCause(tx, id, cause, false);
    }
  }

  /**
   * By depth and then id: an order that all restatements share, so that none deadlocks with another.
   * Drafts count, because one may be launching on the old levels at this moment.
   */
  private async dependantsInLockOrder(tx: Transaction, upstream: string): Promise<string[]> {
    const ids = (await this.indices.dependants(tx, [upstream])).map(({ id }) => id);
    const depths = new Map<string, number>();
    const depthOf = (id: string) => depths.get(id) ?? 0;
    const note = ({ id, definition }: Index) =>
      depths.set(id, 1 + Math.max(0, ...upstreamOf(definition).map(depthOf)));
    (await this.indices.withUpstream(tx, ids)).forEach(note);
    return ids.sort((a, b) => depthOf(a) - depthOf(b) || compareText(a, b));
  }
}
