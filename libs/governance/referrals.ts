import { Injectable } from '@nestjs/common';
import { type Actor, SYSTEM } from '#audit';
import { Levels } from '#calculation';
import { Indices } from '#indices';
import type { Transaction } from '#platform';
import { type Restatement, Restatements } from '#restatement';
import { earlierOf, laterOf, required } from '#values';
import { Assessments } from './assessments.js';
import { ChainVotes } from './chain-votes.js';
import { lockProposal, type Proposal, proposalOf } from './proposal.js';
import { Proposals } from './proposals.js';

/** Keeps one proposal open for each restatement that a correction policy leaves to the committee. */
@Injectable()
export class Referrals {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly proposals: Proposals,
    private readonly assessments: Assessments,
    private readonly chainVotes: ChainVotes,
    private readonly restatements: Restatements,
  ) {
    restatements.referred.listen('proposals', (tx, restatement) => this.refer(tx, restatement));
    restatements.withdrawnFromCommittee.listen('proposals', (tx, restatement) =>
      this.withdraw(tx, restatement),
    );
  }

  /**
   * Gives the decision on one index's restatement to those of its family that have the same causes,
   * whose levels its preview showed too. Deciding them apart could leave them with different members.
   */
  async decideFamily(
    tx: Transaction,
    decided: Proposal,
    decision: 'approved' | 'declined',
    voters: readonly Actor[],
  ) {
    if (decided.restatementId === null) return;
    const causes = causesOf(await this.restatements.get(tx, decided.restatementId));
    const ids = (await this.indices.families(tx, decided.indices)).map(({ id }) => id);
    const where = { status: 'open', indices: { hasSome: ids } } as const;
    for (const { id, restatementId } of await tx.prisma.proposal.findMany({ where })) {
      if (restatementId === null) continue;
      const other = await this.restatements.get(tx, restatementId);
      if (other.status !== 'awaiting-committee' || causesOf(other) !== causes) continue;
      const reason = `It was ${decision} with its family, in proposal ${decided.id}`;
      await this.proposals.close(tx, SYSTEM, await lockProposal(tx, id), 'withdrawn', { reason });
      await this.restatements.decide(tx, restatementId, decision, {
        proposalId: String(decided.id),
        voters,
      });
    }
  }

  private async refer(tx: Transaction, restatement: Restatement): Promise<void> {
    if (await this.decideByChain(tx, restatement)) return;
    const { id: restatementId, index, actors, causes } = restatement;
    const date = await this.firstDayOf(tx, restatement);
    const effectiveDate = restatement.firstDate ?? date;
    const reasons = causes.map(({ summary, reason }) => summary + (reason ? `: ${reason}` : ''));
    const current = {
      title: `Restatement of ${index} from ${effectiveDate}`,
      rationale: [...new Set(reasons)].join('\n'),
      proposers: [...actors],
      // No fingerprint equals this, so it is assessed below.
      inputs: '',
    };
    const open = await this.openFor(tx, restatement);
    const motion = { kind: 'restatement', indices: [index], terms: { date } } as const;
    const data = { ...current, terms: JSON.stringify(motion.terms) };
    const proposal = open
      ? proposalOf(await tx.prisma.proposal.update({ where: { id: open.id }, data }))
      : await this.proposals.insert(tx, SYSTEM, {
          ...motion,
          ...current,
          restatementId,
          effectiveDate,
        });
    await this.assessments.refresh(tx, proposal);
  }

  /** A committee that has approved an index's restatement is not asked again for each dependant. */
  private async decideByChain(tx: Transaction, restatement: Restatement): Promise<boolean> {
    const voted = await this.chainVotes.covering(tx, restatement);
    if (!voted) return false;
    const open = await this.openFor(tx, restatement);
    const reason = `It was approved with an index that it reads, in proposal ${voted.proposalId}`;
    if (open) await this.proposals.close(tx, SYSTEM, open, 'withdrawn', { reason });
    await this.restatements.decide(tx, restatement.id, 'approved', voted);
    return true;
  }

  private async withdraw(tx: Transaction, restatement: Restatement): Promise<void> {
    const open = await this.openFor(tx, restatement);
    const reason = `Restatement ${restatement.id} is now ${restatement.status}`;
    if (open) await this.proposals.close(tx, SYSTEM, open, 'withdrawn', { reason });
  }

  /** A corrected value may be older than the index, which read it in a look-back. */
  private async firstDayOf(tx: Transaction, { index: id, from }: Restatement) {
    const index = await this.indices.get(tx, id);
    const latest = required(await this.levels.latest(tx, index), 'a published level');
    return earlierOf(laterOf(from, index.definition.startDate), latest.date);
  }

  private async openFor(tx: Transaction, { id }: Restatement): Promise<Proposal | undefined> {
    const row = await tx.prisma.proposal.findFirst({
      where: { restatementId: id, status: 'open' },
    });
    return row ? lockProposal(tx, row.id) : undefined;
  }
}

/** The same text for restatements that stem from the same corrections. */
function causesOf({ causes }: Restatement): string {
  return [...new Set(causes.map(({ batch, upstreamId }) => `${batch} ${upstreamId}`))]
    .sort()
    .join();
}
