import { Injectable } from '@nestjs/common';
import { Calculator, Levels } from '#calculation';
import { approvedFact, type CorporateAction, type Ruling } from '#facts';
import { Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import { Clock, ConflictError, type Reader } from '#platform';
import { Restatements } from '#restatement';
import {
  type CalendarDate,
  dateAt,
  daysBetween,
  earlierOf,
  InputError,
  laterOf,
  LimitError,
  required,
} from '#values';
import { coveredBy, parentsOf } from './covered-indices.js';
import { DecidedFacts } from './decided-facts.js';
import type { Plan, Target } from './kinds/kind.js';
import { planOf } from './kinds/kinds.js';
import type { Motion } from './proposal.js';
import { namingDayOf, requestFor, symbolInUse } from './symbols.js';

/** Calendar days from today to the last day on which a proposal takes effect. */
const MAX_DAYS_AHEAD = 731;

export interface Planned extends Plan {
  readonly motion: Motion;
  readonly targets: readonly Target[];
  /** The first and the last of `days`. */
  readonly from: CalendarDate;
  readonly through: CalendarDate;
  /** The ids of the targets that have published `from`. */
  readonly restates: readonly string[];
}

/** Works out what a proposal would do if it were approved now. */
@Injectable()
export class Planner {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly restatements: Restatements,
    private readonly decidedFacts: DecidedFacts,
    private readonly clock: Clock,
  ) {}

  async plan(reader: Reader, motion: Motion): Promise<Planned> {
    const batch = await this.batches.latest(reader);
    const targets = await this.targets(reader, motion, batch);
    const plan = await planOf(await this.underSymbolInUse(reader, motion, targets, batch), {
      targets: parentsOf(targets),
      covered: targets,
      ...(await this.referralOf(reader, motion)),
      approvals: () => this.decidedFacts.approvals(reader, batch),
      actionsOf: (symbol, exDate) => this.actionsOf(reader, batch, symbol, exDate),
      fileOf: async (index, date) =>
        (await this.store.rebalanceFiles(reader, index, batch)).find((file) => file.date === date),
      dependantsOf: (index) => this.indices.dependants(reader, [index]),
    });
    const from = plan.days.reduce(earlierOf);
    const through = plan.days.reduce(laterOf);
    if (daysBetween(dateAt(this.clock.now(), 'UTC'), through) > MAX_DAYS_AHEAD) {
      throw new LimitError(`a proposal may take effect ${MAX_DAYS_AHEAD} days ahead at most`);
    }
    // Cessation changes no level, and may move a final day that has been set.
    const changing = plan.finalDay ? [] : targets;
    for (const target of changing) requireWithinLife(target, from);
    const restated = changing.filter(({ lastPublished }) => from <= lastPublished);
    const restates = plan.isSettingsChange ? [] : restated.map(({ index }) => index.id);
    return { ...plan, motion, targets, from, through, restates };
  }

  /** The named indices and the rest of their families. */
  async targets(reader: Reader, motion: Motion, batch: number): Promise<Target[]> {
    const { kind, indices } = motion;
    for (const [position, id] of indices.entries()) {
      if (indices.indexOf(id) < position) throw new InputError(`${id} is named twice`);
      await this.indices.get(reader, id);
    }
    const targets: Target[] = [];
    for (const index of coveredBy(motion, await this.indices.families(reader, indices))) {
      const { id } = index;
      if (index.status === 'draft') {
        throw new ConflictError(`${id} is a draft, which needs no committee to change it`);
      }
      if (index.status === 'ceased' && kind !== 'restatement') {
        throw new ConflictError(`${id} has ceased, and can only be restated`);
      }
      const context = await this.calculator.context(reader, index.definition, batch);
      const latest = required(await this.levels.latest(reader, index), 'a published level');
      targets.push({ index, context, lastPublished: latest.date });
    }
    return targets;
  }

  /** A proposal means the instrument, whose symbol may change before the effective day. */
  private async underSymbolInUse(
    reader: Reader,
    motion: Motion,
    targets: readonly Target[],
    batch: number,
  ): Promise<Motion> {
    const { kind, terms } = motion;
    const { symbol, date, action, revoke } = terms;
    if (!symbol || (revoke && targets.some((target) => hasDecisionOn(target, symbol, date))))
      return motion;
    // With no action of its own, an extraordinary event is about one that ends the listing.
    const type = action?.type ?? 'delisting';
    const day =
      kind === 'extraordinary-event' ? namingDayOf({ type, exDate: action?.exDate ?? date }) : date;
    const facts = await this.store.load(reader, requestFor([symbol], day), batch);
    return { ...motion, terms: { ...terms, symbol: symbolInUse(facts, symbol, day) } };
  }

  private async referralOf(reader: Reader, { restatementId }: Motion) {
    if (!restatementId) return { approvalsNeeded: [], firstChangedDay: undefined };
    const restatement = await this.restatements.get(reader, restatementId);
    const index = (await this.indices.get(reader, restatement.index)).definition.family;
    const { approvals, firstDate } = restatement;
    return {
      approvalsNeeded: approvals.map((each): Ruling => ({ type: 'approval', index, ...each })),
      firstChangedDay: firstDate ?? undefined,
    };
  }

  private async actionsOf(
    reader: Reader,
    batch: number,
    symbol: string,
    date: CalendarDate,
  ): Promise<CorporateAction[]> {
    const { records } = await this.store.load(reader, requestFor([symbol], date), batch);
    return records.actions.filter((action) => action.symbol === symbol && action.exDate === date);
  }
}

/** A decision can stand under a symbol that is no longer in use, and must be open to cancellation. */
function hasDecisionOn({ context }: Target, symbol: string, date: CalendarDate): boolean {
  return context.rulings.some((ruling) => {
    if (ruling.date !== date) return false;
    if (ruling.type === 'expert-price') return ruling.symbol === symbol;
    const fact = ruling.type === 'approval' ? approvedFact(ruling) : undefined;
    return fact !== undefined && 'action' in fact && fact.action.symbol === symbol;
  });
}

function requireWithinLife({ index }: Target, date: CalendarDate): void {
  const { id, definition, finalDay } = index;
  if (date < definition.startDate) {
    throw new InputError(`${date} is before the first day of ${id}, ${definition.startDate}`);
  }
  if (finalDay && date > finalDay) {
    throw new ConflictError(`${date} is after the final day of ${id}, ${finalDay}`);
  }
}
