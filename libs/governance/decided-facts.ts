import { Injectable } from '@nestjs/common';
import { fileSubjectOf } from '#engines';
import {
  actionKey,
  type ApprovalSubject,
  approvalSubjectOf,
  approvedFact,
  type CorporateAction,
  isSameSubject,
  LEAVING_TYPES,
  type RebalanceFile,
} from '#facts';
import { Indices } from '#indices';
import { FactStore, BatchHooks, type WrittenBatch } from '#market-data';
import { ConflictError, type Reader } from '#platform';
import { Previews } from '#rebalances';
import { groupBy, required } from '#values';
import type { Approval, ApprovalsInForce } from './kinds/kind.js';

/** Keeps an operator from undoing an action or a file that a live index's committee has approved. */
@Injectable()
export class DecidedFacts {
  constructor(
    private readonly store: FactStore,
    private readonly indices: Indices,
    private readonly previews: Previews,
    batchHooks: BatchHooks,
  ) {
    batchHooks.check.listen('decided-facts', (tx, written) => this.check(tx, written));
  }

  async approvals(reader: Reader, batch: number): Promise<ApprovalsInForce> {
    const all = await this.store.approvals(reader, batch);
    const indices = await this.indices.getMany(reader, [...new Set(all.map(({ index }) => index))]);
    const live = new Set(indices.filter(({ status }) => status === 'live').map(({ id }) => id));
    const approvals = all.filter(({ index }) => live.has(index));
    return {
      ofAction: (action: CorporateAction) =>
        approvals.filter((approval) => {
          const fact = approvedFact(approval);
          return fact && 'action' in fact && actionKey(fact.action) === actionKey(action);
        }),
      ofFile: async (file: RebalanceFile) => {
        if (!live.has(file.index)) return [];
        const versions = (await this.store.fileVersions(reader, file)).map(fileSubjectOf);
        return approvals.filter((approval) =>
          versions.some((each) => isSameSubject(each, approval)),
        );
      },
    };
  }

  private async check(reader: Reader, written: WrittenBatch): Promise<undefined> {
    const { kind, batch, replacedActions, replacedFiles } = written;
    if (kind === 'decision' || replacedActions.length + replacedFiles.length === 0) return;
    const approvals = await this.approvals(reader, batch);
    for (const { old, now } of replacedActions) {
      const waits = LEAVING_TYPES.includes(old.type);
      refuseUnlessVotedOn(
        approvals.ofAction(old),
        now && approvalSubjectOf({ action: now }),
        waits,
      );
    }
    for (const { old, now } of replacedFiles) {
      const given = await approvals.ofFile(old);
      if (given.length === 0) continue;
      const index = await this.indices.get(reader, old.index);
      const waits = !!now && (await this.previews.planOf(reader, index, batch)).needsApproval(now);
      refuseUnlessVotedOn(given, now && fileSubjectOf(now), waits);
    }
  }
}

/**
 * A new version may be stored if it is what each committee approved last, or if it is of a kind for
 * whose approval the index `waits`, and has none left over from an earlier decision.
 */
function refuseUnlessVotedOn(
  given: Approval[],
  next: ApprovalSubject | undefined,
  waits: boolean,
): void {
  for (const [index, own] of groupBy(given, (each) => each.index)) {
    const last = required(own.at(-1), 'an approval');
    const isNew = next && !own.some((each) => isSameSubject(each, next));
    if ((next && isSameSubject(last, next)) || (waits && isNew)) continue;
    throw new ConflictError(
      `the committee of ${index} has approved the ${last.subject}, so only it can change ` +
        'that. Nothing was stored. Propose the new terms, or propose the same with terms.revoke.',
    );
  }
}
