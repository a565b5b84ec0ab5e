import { Injectable } from '@nestjs/common';
import { Calculator, Levels, Replayer, type StoredLevel } from '#calculation';
import { ReviewPreview } from '#engines';
import { type Index, Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import {
  ConflictError,
  Database,
  dateAfter,
  NotFoundError,
  pageOf,
  type PageRequest,
} from '#platform';
import { addDays, type CalendarDate, earlierOf } from '#values';
import type { Plan } from './plan.js';
import { Previews } from './previews.js';
import { MAX_REBALANCE_RANGE_DAYS } from './rebalances.js';

interface ReviewDays {
  readonly determination: CalendarDate;
  readonly effective: CalendarDate;
}

/** The selection lists of the indices whose rules choose their members. None is stored. */
@Injectable()
export class Selections {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly replayer: Replayer,
    private readonly previews: Previews,
  ) {}

  /** The reviews that have been determined, newest first. */
  async list(id: string, page: PageRequest) {
    const index = await this.indices.get(this.database, id);
    const before = dateAfter(page);
    const last = await this.levels.latest(this.database, index);
    const read = async (take: number) => {
      if (!last) return [];
      const through = before ? earlierOf(last.date, addDays(before, -1)) : last.date;
      const reviews: ReviewDays[] = [];
      for (const review of reviewsFrom(
        await this.planOf(index),
        index.definition.startDate,
        through,
      )) {
        if (review.determination > through) break;
        reviews.push(review);
      }
      return reviews.reverse().slice(0, take);
    };
    return pageOf(page, read, ({ determination }) => determination);
  }

  /** The list that a version of the determination day's level was calculated with. */
  async get(id: string, date: CalendarDate, version?: number) {
    const index = await this.indices.get(this.database, id);
    const level = await this.levels.get(this.database, index, date, version);
    const { day } = await this.replayer.replay(this.database, level);
    const list = day.selection();
    if (!list) throw new NotFoundError(`no review of ${id} selected its members on ${date}`);
    const effective = day.report().proForma?.effective ?? date;
    return {
      index: id,
      effective,
      ...list,
      asOf: date,
      isPreview: false,
      warnings: day.journal.warnings,
    };
  }

  /** The next review, as if it were determined at the index's latest close, from today's data. */
  async preview(id: string) {
    const { database } = this;
    const index = await this.indices.get(database, id);
    const last = await this.levels.get(database, index, 'latest');
    const batch = await this.batches.latest(database);
    const plan = await this.previews.planOf(database, index, batch);
    const next = nextReview(plan, last.date);
    if (!next)
      throw new ConflictError(`${id} has no coming review that selects its members by rule`);
    const checkpoint = await this.checkpointOf(last);
    const preview = new ReviewPreview(index.definition, checkpoint, next.determination);
    const context = await this.calculator.context(database, index.definition, batch);
    const list = preview.calculate(
      await this.store.load(database, preview.factsNeeded(context), batch),
    );
    if (!list) throw new ConflictError(`${id} does not select its members by rule`);
    return { index: id, ...list, ...next, asOf: last.date, isPreview: true };
  }

  private async checkpointOf(level: StoredLevel) {
    if (level.hasState) return this.levels.checkpoint(this.database, level.id);
    return (await this.replayer.replay(this.database, level)).day.checkpoint();
  }

  private async planOf(index: Index): Promise<Plan> {
    return this.previews.planOf(this.database, index, await this.batches.latest(this.database));
  }
}

function nextReview(plan: Plan, after: CalendarDate): ReviewDays | undefined {
  for (const review of reviewsFrom(plan, after, after)) {
    if (review.determination > after) return review;
  }
  return undefined;
}

/** Oldest first, by effective day from `from`. They reach well past `through`, if the caller goes on. */
function* reviewsFrom(
  plan: Plan,
  from: CalendarDate,
  through: CalendarDate,
): Generator<ReviewDays> {
  const { engine, startDate } = plan.index.definition;
  if (!engine.previewReview) return;
  const selects = (date: CalendarDate) => plan.rulesOn(date).files === 'none';
  if (from === startDate && selects(from)) yield { determination: from, effective: from };
  const end = addDays(through, MAX_REBALANCE_RANGE_DAYS);
  for (let date = from; date <= end; date = addDays(date, 1)) {
    const rebalance = plan.on(date);
    if (!rebalance || rebalance.every === 'off-schedule') continue;
    const { determination, effective } = rebalance;
    if (determination > startDate && selects(determination)) yield { determination, effective };
  }
}
