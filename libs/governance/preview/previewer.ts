import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Inputs } from '#calculation';
import { Indices } from '#indices';
import { Recorder } from '#market-data';
import type { Reader, Transaction } from '#platform';
import { InputError, required } from '#values';
import { Committees } from '../committees.js';
import { Enactor } from '../enactor.js';
import type { Planned } from '../planner.js';
import { effectsOf } from './effects.js';
import { impactOf, isUntouched } from './impact.js';
import { Outlooks } from './outlooks.js';
import type { IndexImpact, Preview } from './preview.js';

/** Besides the named indices. Any more are listed, and not calculated. */
export const MAX_PREVIEWED_INDICES = 50;

const REHEARSAL = { actor: SYSTEM, reason: 'The preview of a proposal', isDryRun: true };

type Role = IndexImpact['role'];

/** Carries a plan out, calculates the indices with and without it, and rolls it back. */
@Injectable()
export class Previewer {
  constructor(
    private readonly indices: Indices,
    private readonly inputs: Inputs,
    private readonly recorder: Recorder,
    private readonly committees: Committees,
    private readonly enactor: Enactor,
    private readonly outlooks: Outlooks,
  ) {}

  /** Throws an `InputError` if the decision would stop one of its indices. */
  async preview(tx: Transaction, plan: Planned): Promise<Preview> {
    const { roles, omitted } = await this.reach(tx, plan);
    const { from, through, restates } = plan;
    const inOrder = await this.indices.withUpstream(tx, [...roles.keys()]);
    const ids = inOrder.map(({ id }) => id).filter((id) => roles.has(id));
    const before = await tx.rehearse(async () => {
      await this.setAsideImported(tx, plan);
      return this.outlooks.of(tx, ids, () => ({ from, through, recalculates: false }));
    });
    const after = await tx.rehearse(async () => {
      // The approvals of a referred restatement change no number, and its caller may hold the batch.
      if (!plan.motion.restatementId) await this.enactor.stage(tx, plan, REHEARSAL);
      const recalculates = (id: string) =>
        roles.get(id) === 'named' ? restates.includes(id) : restates.length > 0;
      return this.outlooks.of(tx, ids, (id) => ({ from, through, recalculates: recalculates(id) }));
    });
    const committees = await this.committees.idsOf(tx, ids);
    const impacts = [...roles].map(([index, role]) => ({
      index,
      role,
      committee: required(committees.get(index), 'a committee'),
      ...impactOf(required(before.get(index), 'an outlook'), required(after.get(index), 'one')),
    }));
    refuseStoppage(plan, impacts);
    const indices = impacts.filter((impact) => impact.role !== 'holder' || !isUntouched(impact));
    const { headline, summary } = plan;
    const [effects, notes] = [effectsOf(plan), notesOf(plan, indices, omitted)];
    return { headline, summary, effectiveDate: from, effects, restates, indices, notes };
  }

  /** The live indices that a plan could touch, the named ones first. */
  private async reach(reader: Reader, { motion, actions = [] }: Planned) {
    const roles = new Map<string, Role>(motion.indices.map((id) => [id, 'named']));
    const symbols = actions.map(({ fact }) => fact.symbol);
    const readers = (await this.inputs.readersOf(reader, symbols)).map(({ index }) => index);
    const others = [
      ['dependent', await this.indices.allDependants(reader, motion.indices)],
      ['holder', await this.indices.getMany(reader, readers)],
    ] as const;
    const omitted = new Set<string>();
    for (const [role, indices] of others) {
      for (const { id, status } of indices) {
        if (status !== 'live' || roles.has(id)) continue;
        if (roles.size < motion.indices.length + MAX_PREVIEWED_INDICES) roles.set(id, role);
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

/** A dependant that is stopped either way is no fault of the proposal, and a correction must be heard. */
function refuseStoppage({ motion }: Planned, impacts: readonly IndexImpact[]): void {
  for (const { role, problems } of impacts) {
    const isOurs = role === 'dependent' && !problems.before && !motion.restatementId;
    if (problems.after && (role === 'named' || isOurs)) {
      throw new InputError(`the proposal cannot be calculated: ${problems.after}`);
    }
  }
}

function notesOf(plan: Planned, impacts: readonly IndexImpact[], omitted: string[]): string[] {
  const notes = impacts.flatMap((impact) => {
    const { index, role, committee, levels } = impact;
    const carried = levels.find(({ isPublished, isCarried }) => !isPublished && isCarried);
    const isRestated = levels.some((day) => day.isPublished && day.before !== day.after);
    return [
      carried && `${index} lacks prices from ${carried.date}, so the latest are carried.`,
      role === 'named' &&
        !plan.finalDay &&
        isUntouched(impact) &&
        `No level, weight or divisor of ${index} changes through ${impact.date}.`,
      role !== 'named' && isRestated && `${index} is restated only as its own policy says.`,
      role === 'holder' && `${index} is affected too, and is for committee ${committee} to decide.`,
    ];
  });
  if (omitted.length > 0) notes.push(`Not calculated, and may be affected: ${omitted.join(', ')}.`);
  return notes.filter((note) => typeof note === 'string');
}
