import { Injectable } from '@nestjs/common';
import { upstreamOf } from '#engines';
import type { DatedLevel } from '#facts';
import { type Index, Indices } from '#indices';
import type { Reader } from '#platform';
import { type CalendarDate, earlierOf, InputError, toText } from '#values';
import { Assessor, reasonToWait } from './assessor.js';
import { inputErrorOf } from './difference-finder.js';
import type { Impact, PolicyVerdict } from './impact.js';
import { joinable, RestatementStore } from './restatement-store.js';

/** An index, and the first of its published days that a change concerns. */
export interface Concerned {
  readonly index: Index;
  readonly from: CalendarDate;
}

/** What would come of a change for one index. */
export type Forecast = {
  readonly index: string;
  readonly firstDate: CalendarDate;
  readonly days: number;
  readonly impactBps: string | null;
  readonly laterImpactBps: string | null;
  readonly thresholdBps: string;
  /** Whether the index would publish nothing until the committee has decided. */
  readonly wouldWait: boolean;
  /** The status that its restatement would take. It stays `assessing` if there is a `problem`. */
  readonly outcome: PolicyVerdict | 'assessing';
  readonly approvalsNeeded: readonly string[];
  readonly problem: string | null;
  /** The indices that it reads whose restatement, or its approval, these figures assume. */
  readonly through: readonly string[];
};

/** The impact that a dry run shows: the assessments that the real import would bring. */
@Injectable()
export class Forecasts {
  constructor(
    private readonly indices: Indices,
    private readonly restatementStore: RestatementStore,
    private readonly assessor: Assessor,
  ) {}

  /** Upstream first. */
  async of(reader: Reader, concerned: readonly Concerned[], change: Change): Promise<Forecast[]> {
    const direct = new Map(concerned.map(({ index, from }) => [index.id, from]));
    const dependants = await this.indices.allDependants(reader, [...direct.keys()]);
    const ids = [...direct.keys(), ...dependants.map(({ id }) => id)];
    const restated = new Map<string, readonly DatedLevel[]>();
    const forecasts: Forecast[] = [];
    for (const index of await this.indices.withUpstream(reader, ids)) {
      const own = direct.get(index.id);
      const through = upstreamOf(index.definition).filter((id) => restated.has(id));
      const dates = [own, ...through.map((id) => restated.get(id)?.[0]?.date)];
      const [from] = dates.filter((date) => date !== undefined).sort();
      if (!from || index.status === 'draft') continue;
      const isOrdered = change.isOrdered && own !== undefined;
      const forecast = await this.one(reader, { index, from }, { ...change, isOrdered }, restated);
      if (own || forecast.days > 0 || forecast.problem) forecasts.push({ ...forecast, through });
    }
    return forecasts;
  }

  private async one(
    reader: Reader,
    { index, from: touched }: Concerned,
    { batch, isOrdered }: Change,
    upstream: Map<string, readonly DatedLevel[]>,
  ): Promise<Omit<Forecast, 'through'>> {
    const unsettled = await this.restatementStore.unsettled(reader, index.id);
    const from = earlierOf(touched, joinable(unsettled, isOrdered)?.from ?? touched);
    const question = { batch, from, upstream, small: unsettled.small, isDecided: isOrdered };
    const found = await this.assessor.assess(reader, index, question).catch(inputErrorOf);
    const thresholdBps = toText(index.definition.corrections.thresholdBps);
    const common = { index: index.id, firstDate: touched, thresholdBps };
    if (found instanceof InputError) {
      const unknown = {
        days: 0,
        impactBps: null,
        laterImpactBps: null,
        wouldWait: false,
        approvalsNeeded: [],
      };
      return { ...common, ...unknown, outcome: 'assessing', problem: found.message };
    }
    const { outcome, impactBps, firstDate, days, approvals } = found;
    const levels = changedLevelsOf(found);
    if (outcome !== 'below-threshold' && levels.length > 0) upstream.set(index.id, levels);
    return {
      ...common,
      firstDate: firstDate ?? touched,
      days: days.length,
      impactBps,
      outcome,
      laterImpactBps: found.later?.impactBps ?? null,
      wouldWait: outcome === 'awaiting-committee' && reasonToWait(index, found) !== undefined,
      approvalsNeeded: approvals.map(({ subject }) => subject),
      problem: null,
    };
  }
}

function changedLevelsOf({ days }: Impact): DatedLevel[] {
  return days.flatMap(({ date, recalculated, changeBps }) =>
    recalculated && changeBps !== '0' ? [{ date, level: recalculated }] : [],
  );
}

interface Change {
  readonly batch: number;
  readonly isOrdered: boolean;
}
