import { Injectable } from '@nestjs/common';
import type { Authenticated } from '#access';
import { type Actor, Audit } from '#audit';
import { Indices } from '#indices';
import { Batches } from '#market-data';
import { Clock, ConflictError, Database, ForbiddenError, type Transaction } from '#platform';
import { DualControl } from '#sign-offs';
import { Assessments } from './assessments.js';
import { ProposalReader } from './proposal-reader.js';
import { Enactor } from './enactor.js';
import { noticeShortfall } from './notice.js';
import { Planner } from './planner.js';
import { lockProposal, type Proposal, requireOpen, subjectOf } from './proposal.js';
import { Proposals } from './proposals.js';
import { Referrals } from './referrals.js';
import { counts } from './tally.js';

export const DECISIONS = ['approve', 'reject'] as const;

export interface NewVote {
  readonly decision: (typeof DECISIONS)[number];
  readonly comment?: string | undefined;
  /** The assessment that the voter has read. The vote is refused if there is a later one. */
  readonly assessment?: number | undefined;
}

/** Takes votes. The one that decides a proposal also carries it out, in the same transaction. */
@Injectable()
export class Voting {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly indices: Indices,
    private readonly proposals: Proposals,
    private readonly proposalReader: ProposalReader,
    private readonly assessments: Assessments,
    private readonly planner: Planner,
    private readonly enactor: Enactor,
    private readonly referrals: Referrals,
    private readonly dualControl: DualControl,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  async vote(member: Authenticated, id: number, vote: NewVote): Promise<void> {
    if (member.credential.kind === 'key') {
      await this.dualControl.forbid('votes are cast from a signed-in session, not with a key');
    }
    // The preview is brought up to date first, so that no publication waits for it.
    const earlierChange = await this.proposals.reassess(id);
    // A refusal is returned and not thrown, so that the new assessment behind it is committed.
    const refusal = await this.database.transaction(async (tx) => {
      // No data arrives and no day is published between checking the preview and acting on it.
      await this.batches.holdAlone(tx);
      const locked = await lockProposal(tx, id);
      requireOpen(locked);
      const { proposal, change = earlierChange } = await this.assessments.refresh(tx, locked);
      await this.requireSeat(tx, proposal, member.email);
      const { assessment } = proposal;
      const cause = change
        ? `its inputs have changed, and ${change}. Earlier votes no longer count. ` +
          'Read the new preview, and vote again'
        : await this.cast(tx, proposal, member, vote);
      return cause && new ConflictError(`the vote was not taken: ${cause}.`, { assessment });
    });
    if (refusal) throw refusal;
  }

  /** Takes a member out of the vote for good. A vote that they have cast no longer counts. */
  async recuse(
    { email: member, credential }: Authenticated,
    id: number,
    reason: string,
  ): Promise<void> {
    if (credential.kind === 'key') {
      await this.dualControl.forbid('a recusal is made from a signed-in session, not with a key');
    }
    await this.database.transaction(async (tx) => {
      await this.batches.holdAlone(tx);
      const proposal = await lockProposal(tx, id);
      requireOpen(proposal);
      await this.requireSeat(tx, proposal, member);
      const recusedAt = this.clock.timestamp();
      for (const each of await this.decidedTogether(tx, proposal)) {
        const data = { proposalId: each.id, member, reason, recusedAt };
        await tx.prisma.recusal.createMany({ data, skipDuplicates: true });
        const subject = subjectOf(each);
        this.audit.record(tx, {
          actor: member,
          action: 'proposal.recused',
          subject,
          details: { reason },
        });
      }
      // The member may have been the last who had yet to vote.
      const { tally } = await this.proposalReader.ballot(tx, proposal);
      if (tally.outcome === 'rejected') await this.conclude(tx, proposal, member);
    });
  }

  /** A vote on one restatement of a family may decide the others. */
  private async decidedTogether(tx: Transaction, proposal: Proposal): Promise<{ id: number }[]> {
    if (proposal.restatementId === null) return [proposal];
    const family = (await this.indices.families(tx, proposal.indices)).map(({ id }) => id);
    return tx.prisma.proposal.findMany({
      where: { status: 'open', restatementId: { not: null }, indices: { hasSome: family } },
    });
  }

  private async requireSeat(tx: Transaction, proposal: Proposal, voter: Actor): Promise<void> {
    if (proposal.proposers.includes(voter)) {
      const role = proposal.restatementId === null ? 'made this proposal' : 'made the correction';
      throw new ForbiddenError(`you ${role}, so you cannot vote on it`);
    }
    if (proposal.correctors.includes(voter)) {
      throw new ForbiddenError(
        'it would publish a correction that you made, so you cannot vote on it',
      );
    }
    const { electorate, rules } = await this.proposalReader.ballot(tx, proposal);
    if (electorate.includes(voter)) return;
    if (rules.recused.includes(voter)) {
      throw new ForbiddenError('you have recused yourself from this proposal');
    }
    throw new ForbiddenError(
      `you have no seat on committee ${proposal.committeeId} for this proposal. A seat does not ` +
        'count if you gave it to yourself, or joined its named members, after the proposal opened.',
    );
  }

  /** Returns why the vote cannot be taken, if so. */
  private async cast(tx: Transaction, proposal: Proposal, member: Authenticated, vote: NewVote) {
    const voter = member.email;
    const credential = { ...member.credential };
    const { id: proposalId, assessment, obstacle, noticeWaiver } = proposal;
    const { decision, comment } = vote;
    if ((vote.assessment ?? assessment) !== assessment) {
      return `the proposal is at assessment ${assessment}. Read its preview, and vote again`;
    }
    if (await tx.prisma.vote.count({ where: { proposalId, assessment, voter } })) {
      return 'you have already voted';
    }
    const isApproval = decision === 'approve';
    if (isApproval && obstacle) return obstacle.replace(/\.$/, '');
    const shortfall = isApproval ? await this.shortfall(tx, proposal) : undefined;
    if (shortfall && !noticeWaiver) {
      return `${shortfall}. It must be proposed again, for a later day or with a noticeWaiver`;
    }
    const preview = await this.assessments.latest(tx, proposalId);
    const waivesNotice = isApproval && !!noticeWaiver;
    const details = { assessment, decision, comment, waivesNotice, credential };
    const data = { ...details, proposalId, voter, previewId: preview?.id };
    await tx.prisma.vote.create({ data: { ...data, castAt: this.clock.timestamp() } });
    this.audit.record(tx, {
      actor: voter,
      action: 'proposal.voted',
      subject: subjectOf(proposal),
      details: { ...details, preview: preview?.sha256 },
    });
    await this.conclude(tx, proposal, voter, shortfall);
    return undefined;
  }

  private async shortfall(tx: Transaction, proposal: Proposal): Promise<string | undefined> {
    const targets = await this.planner.targets(tx, proposal, await this.batches.latest(tx));
    return noticeShortfall(proposal, targets, this.clock.now());
  }

  private async conclude(tx: Transaction, proposal: Proposal, actor: Actor, shortfall?: string) {
    const { votes, rules, tally } = await this.proposalReader.ballot(tx, proposal);
    if (!tally.outcome) return;
    const isApproved = tally.outcome === 'approved';
    const voters = votes
      .filter((vote) => counts(rules, vote) && (vote.decision === 'approve') === isApproved)
      .map(({ voter }) => voter);
    const noticeWaived = isApproved && shortfall ? proposal.noticeWaiver : undefined;
    await this.proposals.close(tx, actor, proposal, tally.outcome, { voters, noticeWaived });
    await this.enactor[isApproved ? 'approve' : 'reject'](tx, proposal, voters);
    await this.referrals.decideFamily(tx, proposal, isApproved ? 'approved' : 'declined', voters);
  }
}
