import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Batches } from '#market-data';
import {
  Clock,
  ConflictError,
  Database,
  ForbiddenError,
  Jobs,
  toDateColumn,
  type Transaction,
} from '#platform';
import type { JsonObject } from '#values';
import { Assessments } from './assessments.js';
import { Committees } from './committees.js';
import { noticeShortfall } from './notice.js';
import { Planner } from './planner.js';
import type { Preview } from './preview/preview.js';
import { Previewer } from './preview/previewer.js';
import {
  lockProposal,
  type Motion,
  type NewProposal,
  type Proposal,
  proposalOf,
  type ProposalStatus,
  requireOpen,
  subjectOf,
} from './proposal.js';

export const PROPOSALS_QUEUE = 'proposals';
/** That people have opened. A restatement that a policy refers is never turned away. */
export const MAX_OPEN_PROPOSALS = 500;

/** Opens and closes proposals, and keeps the open ones assessed. */
@Injectable()
export class Proposals {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly committees: Committees,
    private readonly planner: Planner,
    private readonly previewer: Previewer,
    private readonly assessments: Assessments,
    private readonly jobs: Jobs,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Stores nothing. */
  preview(motion: Motion): Promise<Preview> {
    return this.database.rehearse(async (tx) => {
      await this.batches.holdWriters(tx);
      await this.committees.governing(tx, motion.indices);
      return this.previewer.preview(tx, await this.planner.plan(tx, motion));
    });
  }

  open(actor: Actor, proposed: NewProposal): Promise<number> {
    return this.database.transaction(async (tx) => {
      await this.batches.holdWriters(tx);
      const where = { status: 'open', restatementId: null } as const;
      if ((await tx.prisma.proposal.count({ where })) >= MAX_OPEN_PROPOSALS) {
        throw new ConflictError(`${MAX_OPEN_PROPOSALS} proposals are open. Close some first.`);
      }
      const plan = await this.planner.plan(tx, proposed);
      const dated = { kind: proposed.kind, effectiveDate: plan.from };
      const shortfall = noticeShortfall(dated, plan.targets, this.clock.now());
      if (shortfall && !proposed.noticeWaiver) {
        throw new ConflictError(`${shortfall}. Choose a later day, or give a noticeWaiver.`);
      }
      const motion = { ...proposed, indices: plan.targets.map(({ index }) => index.id) };
      // Taken first, so that a day which is published during the preview has it calculated again.
      const inputs = await this.assessments.fingerprint(tx, motion);
      const preview = await this.previewer.preview(tx, plan);
      const proposal = await this.insert(tx, actor, {
        ...motion,
        ...dated,
        title: proposed.title ?? plan.headline,
        proposers: [actor],
        correctors: await this.assessments.correctorsOf(tx, plan),
        inputs,
      });
      await this.assessments.store(tx, proposal, preview);
      return proposal.id;
    });
  }

  async insert(
    tx: Transaction,
    actor: Actor,
    proposed: NewProposal &
      Pick<Proposal, 'title' | 'proposers' | 'effectiveDate' | 'inputs'> &
      Partial<Pick<Proposal, 'correctors'>>,
  ): Promise<Proposal> {
    const { kind, title, rationale, announcement, noticeWaiver, restatementId } = proposed;
    const { proposers, inputs, effectiveDate } = proposed;
    const indices = [...proposed.indices];
    const { id: committeeId, quorum, members } = await this.committees.governing(tx, indices);
    const details = {
      kind,
      indices,
      terms: JSON.stringify(proposed.terms),
      restatementId,
      proposers,
      correctors: proposed.correctors,
      title,
      rationale,
      announcement,
      noticeWaiver,
      committeeId,
      quorum,
      roster: members,
    };
    const dates = { effectiveDate: toDateColumn(effectiveDate), openedAt: this.clock.timestamp() };
    const row = await tx.prisma.proposal.create({
      data: { ...details, ...dates, status: 'open', assessment: 1, inputs },
    });
    this.audit.record(tx, { actor, action: 'proposal.opened', subject: subjectOf(row), details });
    return proposalOf(row);
  }

  withdraw(actor: Actor, id: number, reason: string | undefined): Promise<void> {
    return this.database.transaction(async (tx) => {
      const proposal = await lockProposal(tx, id);
      requireOpen(proposal);
      if (!proposal.proposers.includes(actor)) {
        throw new ForbiddenError('only its proposer can withdraw a proposal');
      }
      if (proposal.restatementId !== null) {
        throw new ConflictError('a correction waits for this decision, so it cannot be withdrawn');
      }
      await this.close(tx, actor, proposal, 'withdrawn', { reason });
    });
  }

  async close(
    tx: Transaction,
    actor: Actor,
    { id }: Proposal,
    status: Exclude<ProposalStatus, 'open'>,
    details: JsonObject,
  ): Promise<void> {
    const data = { status, closedAt: this.clock.timestamp() };
    await tx.prisma.proposal.update({ where: { id }, data });
    const subject = subjectOf({ id });
    this.audit.record(tx, { actor, action: `proposal.${status}`, subject, details });
  }

  /** Queues the open proposals whose inputs have changed, so that members read a fresh preview. */
  async queueStale(): Promise<void> {
    const rows = await this.database.prisma.proposal.findMany({ where: { status: 'open' } });
    for (const proposal of rows.map(proposalOf)) {
      if ((await this.assessments.fingerprint(this.database, proposal)) === proposal.inputs)
        continue;
      await this.jobs.add(PROPOSALS_QUEUE, { id: String(proposal.id), key: subjectOf(proposal) });
    }
  }

  /** Returns the material change that it found, if any. Days are published meanwhile. */
  reassess(id: number): Promise<string | undefined> {
    return this.database.transaction(async (tx) => {
      await this.batches.holdWriters(tx);
      const proposal = await lockProposal(tx, id);
      if (proposal.status !== 'open') return undefined;
      return (await this.assessments.refresh(tx, proposal)).change;
    });
  }
}
