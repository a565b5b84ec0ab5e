import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import {
  Calculations,
  Calculator,
  daysOf,
  hasSameInputs,
  Levels,
  type StoredLevel,
} from '#calculation';
import {
  describePostponements,
  type PostponedRebalance,
  Postponements,
  upstreamOf,
} from '#engines';
import { type Index, Indices } from '#indices';
import { Batches } from '#market-data';
import { Clock, ConflictError, Database, type Transaction } from '#platform';
import { type CalendarDate, dateAt } from '#values';
import { Feed } from './feed.js';
import { LaunchControl } from './launch-control.js';
import { VariantLaunchChecks } from './variant-launch-checks.js';

export interface Launch {
  readonly index: Index;
  /** In the histories that have become official, those of the index's family too. */
  readonly postponedRebalances: (PostponedRebalance & { readonly index: string })[];
}

/** Makes a draft's calculated history official. */
@Injectable()
export class Launcher {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly calculations: Calculations,
    private readonly variantChecks: VariantLaunchChecks,
    private readonly control: LaunchControl,
    private readonly batches: Batches,
    private readonly feed: Feed,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Launches all the drafts of the index's family, or none. */
  launch(actor: Actor, id: string): Promise<Launch> {
    return this.database.transaction(async (tx) => {
      const batch = await this.batches.hold(tx);
      const drafts = await this.lockDrafts(tx, id);
      const postponedRebalances = [];
      for (const draft of drafts) {
        const postponed = await this.launchOne(tx, actor, draft, batch);
        postponedRebalances.push(...postponed.map((each) => ({ index: draft.id, ...each })));
      }
      await this.control.check(tx, drafts, batch);
      return { index: await this.indices.get(tx, id), postponedRebalances };
    });
  }

  /** A parent comes first, and each index after those that it reads. */
  private async lockDrafts(tx: Transaction, id: string): Promise<Index[]> {
    const { definition } = await this.indices.get(tx, id);
    const parent = await this.indices.lock(tx, definition.family);
    const ids = [parent.id, ...parent.definition.variants.map((variant) => variant.id)];
    if (!ids.includes(id)) {
      throw new ConflictError(`${id} is no longer among the variants of ${parent.id}`);
    }
    const family: Index[] = [];
    for (const each of await this.indices.withUpstream(tx, ids)) {
      if (ids.includes(each.id)) family.push(await this.indices.lock(tx, each.id));
    }
    const drafts = family.filter(({ status }) => status === 'draft');
    if (drafts.length === 0) throw new ConflictError(`${id} is already ${parent.status}`);
    return drafts;
  }

  /** Returns the rebalances that its history postponed. */
  private async launchOne(tx: Transaction, actor: Actor, draft: Index, batch: number) {
    const { id } = draft;
    const last = await this.check(tx, draft, batch);
    const postponed = await this.replay(tx, draft, batch, last);
    if (draft.definition.variantOf) await this.variantChecks.check(tx, draft, last);
    await this.indices.markLive(tx, id, this.clock.timestamp(), last.date);
    const postponements =
      postponed.length > 0 ? ` In it, ${describePostponements(postponed)}.` : '';
    const text = `${id} is live, with history through ${last.date}.${postponements}`;
    this.feed.append(tx, { type: 'announcement', index: id, data: { subject: 'launch', text } });
    const details = {
      history: last.historyId,
      through: last.date,
      level: last.level,
      ...(postponed.length > 0 && {
        postponedRebalances: postponed.map(({ scheduled }) => scheduled),
      }),
    };
    this.audit.record(tx, { actor, action: 'index.launched', subject: `index:${id}`, details });
    return postponed;
  }

  /** Returns the last level. */
  private async check(tx: Transaction, index: Index, batch: number): Promise<StoredLevel> {
    const { id, definition } = index;
    const last = await this.levels.latest(tx, index);
    if (!last) throw new ConflictError(`${id} has no levels. Run it before launching it.`);
    for (const upstream of await this.indices.getMany(tx, upstreamOf(definition))) {
      if (upstream.status === 'live') continue;
      const remedy =
        upstream.status === 'draft' ? `a draft. Launch ${upstream.id} first.` : 'ceased.';
      throw new ConflictError(`${id} reads ${upstream.id}, which is ${remedy}`);
    }
    if (last.date < definition.base.date) {
      const base = `its base date, ${definition.base.date}, which sets the scale of all its levels`;
      throw new ConflictError(`${id} must first be run through ${base}`);
    }
    const { timeZone } = await this.calculator.calendar(tx, definition, batch);
    if (last.date > dateAt(this.clock.now(), timeZone)) {
      throw new ConflictError(`${id} is calculated through ${last.date}, which is yet to come`);
    }
    return last;
  }

  /**
   * Refuses a history that its inputs no longer give: drafts are not restated, so a correction since
   * the run would otherwise go unnoticed. Returns the rebalances that the history postponed.
   */
  private async replay(tx: Transaction, index: Index, batch: number, last: StoredLevel) {
    const pins = await this.calculator.pin(tx, index, batch);
    const run = await this.calculations.get(tx, last.calculationId);
    if (hasSameInputs(run, pins) && !index.definition.engine.postponesRebalances) return [];
    const cause =
      run.engineVersion === pins.engineVersion
        ? `the inputs of ${index.id} have changed`
        : `the engine of ${index.id} has been upgraded`;
    const stored = await this.levels.between(tx, index);
    const checkpoint = JSON.stringify(await this.levels.checkpoint(tx, last.id));
    const staleOn = (date: CalendarDate) =>
      new ConflictError(
        `${cause} since it was run, which shows on ${date}. ` + 'Run it again before launching it.',
      );
    const postponements = new Postponements();
    let position = 0;
    for await (const day of daysOf(await this.calculator.prepare(tx, pins, last.date))) {
      const { date, level } = stored[position++] ?? {};
      const hasSameState = () =>
        date !== last.date || JSON.stringify(day.checkpoint()) === checkpoint;
      if (day.date !== date || day.level !== level || !hasSameState()) throw staleOn(day.date);
      postponements.add(day);
    }
    const closedSince = stored[position];
    if (closedSince) throw staleOn(closedSince.date);
    return postponements.list();
  }
}
