import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { type CorrectionHold, CorrectionHolds, Interventions } from '#cycle';
import { isSameSubject } from '#facts';
import { Indices } from '#indices';
import { Batches, FactStore, Recorder } from '#market-data';
import { Database, Jobs, type Reader, type Transaction } from '#platform';
import { InputError } from '#values';
import { Assessor } from './assessor.js';
import { inputErrorOf } from './difference-finder.js';
import { PolicyEnforcer } from './policy-enforcer.js';
import { RestatementStore, type Unsettled } from './restatement-store.js';
import { type Restatement, RESTATEMENTS_QUEUE } from './restatement.js';

type Turn = 'done' | 'more' | 'needs-batches-alone';

/** Assesses the restatements that are due and acts on them. Doing so twice, even at once, does no harm. */
@Injectable()
export class Restater {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly recorder: Recorder,
    private readonly restatementStore: RestatementStore,
    private readonly assessor: Assessor,
    private readonly enforcer: PolicyEnforcer,
    private readonly interventions: Interventions,
    private readonly jobs: Jobs,
    correctionHolds: CorrectionHolds,
  ) {
    correctionHolds.find.listen('restatements', (reader, ids) => this.holdsOn(reader, ids));
    correctionHolds.assess.listen('restatements', (index) => this.settle(index));
  }

  async queueDue(): Promise<void> {
    const ids = await this.restatementStore.due(
      this.database,
      await this.batches.latest(this.database),
    );
    await this.jobs.add(RESTATEMENTS_QUEUE, ...ids.map((id) => ({ id, key: id })));
  }

  /** What the index reads goes first, so that one error restates it once, however many ways it comes. */
  async settle(indexId: string): Promise<void> {
    for (const { id } of await this.indices.withUpstream(this.database, [indexId])) {
      for (let turn: Turn = 'more'; turn !== 'done';) {
        const isAlone = turn === 'needs-batches-alone';
        turn = await this.database.transaction((tx): Promise<Turn> => this.next(tx, id, isAlone));
      }
    }
  }

  private async holdsOn(reader: Reader, ids: readonly string[]): Promise<CorrectionHold[]> {
    const holding = await this.restatementStore.holding(reader, ids);
    return holding.map(({ id, index, isUnassessed, waitReason }) => ({
      index,
      needsAssessment: isUnassessed,
      missing: waitReason ? [{ kind: 'restatement', restatement: id, message: waitReason }] : [],
    }));
  }

  /** Recording an approval needs the batch lock alone, which cannot be had safely while sharing it. */
  private async next(tx: Transaction, id: string, isAlone: boolean): Promise<Turn> {
    let batch = await (isAlone ? this.batches.holdAlone(tx) : this.batches.hold(tx));
    const index = await this.indices.lock(tx, id);
    const unsettled = await this.restatementStore.unsettled(tx, id);
    const restatement = firstDue(unsettled, batch);
    if (!restatement) return 'done';
    // A variant's approvals are its parent's.
    const filed = { ...restatement, index: index.definition.family };
    const approvals = await this.unrecordedApprovals(tx, filed, batch);
    if (approvals.length > 0) {
      if (!isAlone) return 'needs-batches-alone';
      batch = await this.recordApprovals(tx, filed, approvals);
    }
    const { from, isOrdered, decision } = restatement;
    const question = { batch, from, small: unsettled.small, isDecided: isOrdered || !!decision };
    const found = await this.assessor.assess(tx, index, question).catch(inputErrorOf);
    const work = { ...unsettled, tx, index, batch, restatement };
    if (found instanceof InputError) await this.enforcer.fail(work, found.message);
    else await this.enforcer.apply(work, found);
    await this.interventions.resume(tx, id);
    return unsettled.open.length > 1 ? 'more' : 'done';
  }

  private async unrecordedApprovals(tx: Transaction, restatement: Restatement, batch: number) {
    const { index, decision, approvals } = restatement;
    if (!decision || approvals.length === 0) return [];
    const rulings = await this.store.rulings(tx, index, batch);
    const given = rulings.filter((each) => each.type === 'approval');
    return approvals.filter((needed) => !given.some((each) => isSameSubject(each, needed)));
  }

  private async recordApprovals(
    tx: Transaction,
    { id, index, decision }: Restatement,
    approvals: Restatement['approvals'],
  ): Promise<number> {
    const name = `The approval of restatement ${id}`;
    const reason = `Proposal ${decision?.proposalId ?? ''}`;
    const newBatch = { kind: 'decision', name, actor: SYSTEM, reason } as const;
    const { batch } = await this.recorder.record(tx, newBatch, (sink) => {
      for (const approval of approvals) sink.ruling({ type: 'approval', index, ...approval });
    });
    return batch;
  }
}

/**
 * What a committee has ordered comes before what it may yet have to judge. The exception is a
 * correction of earlier days, which may have spoilt the state that the order would start from.
 */
function firstDue({ open }: Unsettled, batch: number): Restatement | undefined {
  const due = open.filter(
    ({ status, assessedBatch }) => status === 'assessing' && (assessedBatch ?? -1) < batch,
  );
  const order = due.find(({ isOrdered }) => isOrdered);
  return order ? (due.find(({ from }) => from < order.from) ?? order) : due[0];
}
