import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Inputs } from '#calculation';
import { Indices } from '#indices';
import { type Recorded, Recorder } from '#market-data';
import type { Reader, Transaction } from '#platform';
import { type Forecast, Restatements } from '#restatement';
import { type CalendarDate, earlierOf, required } from '#values';
import { Committees } from '../committees.js';
import { Enactor } from '../enactor.js';
import type { Planned } from '../planner.js';
import { effectsOf } from './effects.js';
import { notesOf, refuseUnsound } from './findings.js';
import { impactOf, isUntouched } from './impact.js';
import { Projections } from './projections.js';
import type { IndexImpact, Preview } from './preview.js';

/** Besides the named indices. Any more are listed, and not calculated. */
const MAX_PREVIEWED_INDICES = 50;

const REHEARSAL = { actor: SYSTEM, reason: 'The preview of a proposal', isDryRun: true };

type Roles = Map<string, IndexImpact['role']>;

/** Carries a plan out, calculates the indices with and without it, and rolls it back. */
@Injectable()
export class Previewer {
  constructor(
    private readonly indices: Indices,
    private readonly inputs: Inputs,
    private readonly recorder: Recorder,
    private readonly restatements: Restatements,
    private readonly committees: Committees,
    private readonly enactor: Enactor,
    private readonly projections: Projections,
  ) {}

  /** Throws an `InputError` if the decision could not be carried out. */
  async preview(tx: Transaction, plan: Planned): Promise<Preview> {
    const { headline, summary, changes, restates, symbol } = plan;
    const effectiveDate = plan.firstChangedDay ?? plan.from;
    const users = await this.inputs.readersOf(tx, symbol ? [symbol] : []);
    const readers = users.map(({ index }) => index);
    const { roles, omitted } = await this.reach(tx, plan, readers);
    const { impacts, forecasts, after } = await this.compare(tx, plan, roles);
    const indices = impacts.filter((impact) => impact.role !== 'holder' || !isUntouched(impact));
    const findings = { plan, indices, forecasts, readers, omitted, after };
    refuseUnsound(findings);
    const effects = effectsOf(plan);
    const notes = notesOf(findings);
    return { headline, summary, changes, effectiveDate, effects, restates, indices, notes };
  }

  private async compare(tx: Transaction, plan: Planned, roles: Roles) {
    const inOrder = await this.indices.withUpstream(tx, [...roles.keys()]);
    const ids = inOrder.map(({ id }) => id).filter((id) => roles.has(id));
    const span = { from: await this.firstDay(tx, plan), through: plan.through };
    const before = await tx.rehearse(async () => {
      await this.setAsideImported(tx, plan);
      return this.projections.of(tx, ids, { ...span, recalculates: false });
    });
    const recalculates = !plan.finalDay && !plan.isSettingsChange;
    const [recorded, after] = await tx.rehearse(
      async () =>
        [
          // The approvals of a referred restatement change no number, and its caller shares the batch.
          plan.motion.restatementId ? undefined : await this.enactor.stage(tx, plan, REHEARSAL),
          await this.projections.of(tx, ids, { ...span, recalculates }),
        ] as const,
    );
    const committees = await this.committees.idsOf(tx, ids);
    const of = <T>(all: ReadonlyMap<string, T>, id: string) => required(all.get(id), `index ${id}`);
    const impacts = [...roles].map(([index, role]) => ({
      index,
      role,
      committee: of(committees, index),
      ...impactOf(of(before, index), of(after, index)),
    }));
    return { impacts, forecasts: forecastsOf(recorded), after };
  }

  /** A restatement also mends the earlier errors that were too small to be restated alone. */
  private async firstDay(reader: Reader, { from, restates }: Planned): Promise<CalendarDate> {
    const days = [from];
    for (const index of restates) days.push(await this.restatements.reach(reader, index, from));
    return days.reduce(earlierOf);
  }

  /** The live indices that a plan could touch, the named ones first. */
  private async reach(reader: Reader, plan: Planned, readers: readonly string[]) {
    const named = plan.targets.map(({ index }) => index.id);
    const actions = plan.actions ?? plan.withdrawnActions;
    const roles: Roles = new Map(named.map((id) => [id, 'named']));
    const others = [
      ['dependent', await this.indices.allDependants(reader, named)],
      // Only an action is a fact about the market. All else is the named indices' own.
      ['holder', actions?.length ? await this.indices.getMany(reader, readers) : []],
    ] as const;
    const omitted = new Set<string>();
    for (const [role, indices] of others) {
      for (const { id, status } of indices) {
        if (status !== 'live' || roles.has(id)) continue;
        if (roles.size < named.length + MAX_PREVIEWED_INDICES) roles.set(id, role);
        else omitted.add(id);
      }
    }
    return { roles, omitted: [...omitted] };
  }

  /** An engine applies what has been imported, approved or not, so "before" must be without it. */
  private async setAsideImported(tx: Transaction, plan: Planned): Promise<void> {
    const actions = (plan.actions ?? []).flatMap(({ stored }) => stored ?? []);
    const files = (plan.files ?? []).flatMap(({ stored }) => stored ?? []);
    if (actions.length + files.length === 0) return;
    await this.recorder.record(tx, { kind: 'decision', name: 'before', ...REHEARSAL }, (sink) => {
      for (const action of actions) sink.withdrawAction(action);
      for (const { index, date } of files) sink.withdrawRebalanceFile(index, date);
    });
  }
}

/** The restatements that the recorded facts themselves would open. */
function forecastsOf(recorded: Recorded | undefined): Forecast[] {
  const forecasts = (recorded?.impact ?? []).filter((each): each is Forecast => 'through' in each);
  return forecasts.filter(({ through, days }) => through.length === 0 && days > 0);
}
