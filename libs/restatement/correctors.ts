import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import { Levels } from '#calculation';
import type { Index } from '#indices';
import type { Reader } from '#platform';
import { addDays, type CalendarDate, earlierOf, required } from '#values';
import { DifferenceFinder } from './difference-finder.js';
import { Recalculator } from './recalculator.js';
import { RestatementStore } from './restatement-store.js';
import type { Cause } from './restatement.js';

/** Says whose corrections a restatement would publish, so that they can be kept from voting on it. */
@Injectable()
export class Correctors {
  constructor(
    private readonly restatementStore: RestatementStore,
    private readonly recalculator: Recalculator,
    private readonly differenceFinder: DifferenceFinder,
    private readonly levels: Levels,
  ) {}

  /** Who made the open, small or declined corrections that restating from a day would take in. */
  async of(reader: Reader, index: Index, from: CalendarDate): Promise<Actor[]> {
    const { open, small } = await this.restatementStore.unsettled(reader, index.id);
    const declined = await this.restatementStore.declined(reader, index.id);
    const first = small.map((each) => each.from).reduce(earlierOf, from);
    const start = await this.recalculator.lastGoodState(reader, index, first);
    const unpublished = [...open, ...small, ...declined];
    for (const id of declined.flatMap(({ judgedWith }) => judgedWith)) {
      unpublished.push(await this.restatementStore.get(reader, id));
    }
    const correctors = new Set<Actor>();
    for (const cause of unpublished.flatMap(({ causes }) => causes)) {
      if (cause.actors.every((actor) => correctors.has(actor))) continue;
      if (start && !(await this.reachesPast(reader, index, cause, start.date))) continue;
      for (const actor of cause.actors) correctors.add(actor);
    }
    return [...correctors];
  }

  /** One file may correct days on both sides of the start. So may a restatement upstream. */
  private async reachesPast(reader: Reader, index: Index, cause: Cause, start: CalendarDate) {
    const { batch, from } = cause;
    if (from > start || batch === null) return true;
    const last = required(await this.levels.latest(reader, index), 'a published level');
    const first = await this.differenceFinder.first(reader, index, {
      batch,
      from: addDays(start, 1),
      last: last.date,
      undo: (pins) => ({ ...pins, batch: batch - 1 }),
    });
    return first !== undefined;
  }
}
