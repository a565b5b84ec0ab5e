import { Injectable } from '@nestjs/common';
import { Calculator, Inputs, Levels, type Prepared } from '#calculation';
import { type CorporateAction, describeAction } from '#facts';
import { type Index, Indices } from '#indices';
import { type BatchCheckResult, BatchHooks, PreparedResult, type WrittenBatch } from '#market-data';
import type { Transaction } from '#platform';
import { type CalendarDate, groupBy, InputError, type JsonObject, plural } from '#values';
import { effectOfActions } from './action-effects.js';

export const MAX_ACTION_PREVIEWS = 50;

/** The actions of one ex-date that a live index has yet to apply. */
interface Coming {
  readonly index: Index;
  /** Its last published day. */
  readonly lastDate: CalendarDate;
  readonly exDate: CalendarDate;
  readonly actions: readonly CorporateAction[];
}

/** Shows what the corporate actions of a batch will do to each live index that holds their symbols. */
@Injectable()
export class ActionPreviews {
  private readonly prepared = new PreparedResult<BatchCheckResult>();

  constructor(
    private readonly indices: Indices,
    private readonly inputs: Inputs,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    batchHooks: BatchHooks,
  ) {
    batchHooks.prepare.listen('action-previews', (tx, written) => this.prepare(tx, written));
    batchHooks.check.listen('action-previews', (tx, written) => this.check(tx, written));
  }

  private async prepare(tx: Transaction, { batch, actions }: WrittenBatch): Promise<void> {
    const coming = await this.coming(tx, actions);
    this.prepared.keep(tx, basisOf(batch, coming), await this.preview(tx, batch, coming));
  }

  private async check(
    tx: Transaction,
    { batch, actions }: WrittenBatch,
  ): Promise<BatchCheckResult> {
    const coming = await this.coming(tx, actions);
    return this.prepared.find(tx, basisOf(batch, coming)) ?? this.preview(tx, batch, coming);
  }

  private async preview(tx: Transaction, batch: number, coming: readonly Coming[]) {
    const impact: JsonObject[] = [];
    const warnings: string[] = [];
    const shown = groupBy(coming.slice(0, MAX_ACTION_PREVIEWS), ({ index }) => index);
    for (const [index, days] of shown) {
      try {
        const prepared = await this.prepareNextDay(tx, index, batch);
        for (const { exDate, actions } of days) {
          const effect = effectOfActions(prepared, exDate, actions);
          const about = { index: index.id, exDate, actions: actions.map(describeAction) };
          impact.push({ kind: 'corporate-action', ...about, ...effect });
          if (effect.problem)
            warnings.push(`${index.id} will fail on ${exDate}: ${effect.problem}`);
        }
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warnings.push(`the effect on ${index.id} has no preview: ${error.message}`);
      }
    }
    const rest = coming.length - MAX_ACTION_PREVIEWS;
    if (rest > 0) warnings.push(`${plural(rest, 'more effect')} on live indices not previewed`);
    return { warnings, impact };
  }

  private async coming(tx: Transaction, actions: readonly CorporateAction[]): Promise<Coming[]> {
    if (actions.length === 0) return [];
    const bySymbol = groupBy(actions, ({ symbol }) => symbol);
    const holders = await this.inputs.holdersOf(tx, [...bySymbol.keys()]);
    const indices = await this.indices.getMany(tx, [...holders.keys()]);
    return indices.flatMap((index) => {
      const held = holders.get(index.id);
      if (!held || index.status !== 'live') return [];
      const ahead = held.symbols
        .flatMap((symbol) => bySymbol.get(symbol) ?? [])
        .filter(({ exDate }) => exDate > held.lastDate);
      const byDate = groupBy(ahead, ({ exDate }) => exDate);
      return [...byDate].map(([exDate, ofDay]) => ({
        index,
        lastDate: held.lastDate,
        exDate,
        actions: ofDay,
      }));
    });
  }

  private async prepareNextDay(tx: Transaction, index: Index, batch: number): Promise<Prepared> {
    const last = await this.levels.get(tx, index, 'latest');
    const calendar = await this.calculator.calendar(tx, index.definition, batch);
    const pins = await this.calculator.pin(tx, index, batch, last);
    return this.calculator.prepareWith(tx, index.definition, pins, calendar.next(last.date));
  }
}

function basisOf(batch: number, coming: readonly Coming[]) {
  return [batch, coming.map(({ index, lastDate, exDate }) => [index.id, lastDate, exDate])];
}
