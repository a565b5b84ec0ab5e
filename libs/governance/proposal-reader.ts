import { Injectable } from '@nestjs/common';
import { type Credential, Users } from '#access';
import type { Actor } from '#audit';
import { Database, numberAfter, pageOf, type PageRequest, type Reader, type Rows } from '#platform';
import { Assessments, previewOf } from './assessments.js';
import { Committees } from './committees.js';
import {
  type Proposal,
  type ProposalKind,
  proposalOf,
  type ProposalStatus,
  readProposal,
} from './proposal.js';
import { counts, electorateOf, type Rules, tallyOf } from './tally.js';

export interface ProposalQuery extends PageRequest {
  readonly status?: ProposalStatus;
  readonly kind?: ProposalKind;
  readonly index?: string;
}

/** Proposals as staff read them, with their votes and previews. */
@Injectable()
export class ProposalReader {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly committees: Committees,
    private readonly assessments: Assessments,
  ) {}

  /** Newest first. */
  async list(viewer: Actor, query: ProposalQuery) {
    const { status, kind, index } = query;
    const indices = index === undefined ? undefined : { has: index };
    const where = { status, kind, indices, id: { lt: numberAfter(query) } };
    const read = (take: number) =>
      this.database.prisma.proposal.findMany({ where, orderBy: { id: 'desc' }, take });
    const { items: rows, next } = await pageOf(query, read, ({ id }) => id);
    const items = [];
    for (const row of rows) items.push((await this.summary(viewer, proposalOf(row))).summary);
    return { items, next };
  }

  async get(viewer: Actor, id: number) {
    const proposal = await readProposal(this.database, id);
    const { summary, ballot } = await this.summary(viewer, proposal);
    const latest = await this.assessments.latest(this.database, id);
    const { terms, rationale, announcement, noticeWaiver } = proposal;
    return {
      ...summary,
      terms,
      rationale,
      announcement,
      noticeWaiver,
      preview: latest && storedPreviewOf(latest),
      votes: ballot.votes.map((vote) => {
        const { voter, decision, comment, assessment, waivesNotice } = vote;
        const state = { counts: counts(ballot.rules, vote), castAt: vote.castAt.toISOString() };
        const credential = vote.credential as Credential | null;
        return { voter, decision, comment, assessment, waivesNotice, credential, ...state };
      }),
    };
  }

  /** Newest first. */
  async previews(proposalId: number, page: PageRequest) {
    await readProposal(this.database, proposalId);
    const where = { proposalId, id: { lt: numberAfter(page) } };
    const read = (take: number) =>
      this.database.prisma.proposalPreview.findMany({ where, orderBy: { id: 'desc' }, take });
    const { items, next } = await pageOf(page, read, ({ id }) => id);
    return { items: items.map(storedPreviewOf), next };
  }

  /** Oldest first, and whether the viewer has a seat to give up. */
  async recusals(viewer: Actor, id: number) {
    const proposal = await readProposal(this.database, id);
    const { recusals, electorate } = await this.ballot(this.database, proposal);
    const items = recusals.map(({ member, reason, recusedAt }) => ({
      member,
      reason,
      recusedAt: recusedAt.toISOString(),
    }));
    return { items, next: null, canRecuse: electorate.includes(viewer) };
  }

  /** Every vote and recusal, oldest first, and how the vote stands. */
  async ballot(reader: Reader, proposal: Proposal) {
    const where = { proposalId: proposal.id };
    const votes = await reader.prisma.vote.findMany({ where, orderBy: { castAt: 'asc' } });
    const recusals = await reader.prisma.recusal.findMany({ where, orderBy: { recusedAt: 'asc' } });
    const rules = { ...proposal, recused: recusals.map(({ member }) => member) };
    const electorate = proposal.status === 'open' ? await this.seated(reader, rules, votes) : [];
    return { votes, recusals, rules, electorate, tally: tallyOf(rules, electorate, votes) };
  }

  private async seated(reader: Reader, proposal: Proposal & Rules, votes: readonly Rows.Vote[]) {
    const barred = await this.users.selfSeatedSince(reader, proposal.openedAt);
    const all = await this.committees.voters(reader, []);
    const withRole = all.filter((email) => !barred.includes(email));
    const { voters } = await this.committees.get(reader, proposal.committeeId);
    const counted = votes.filter((vote) => counts(proposal, vote));
    return electorateOf(proposal, withRole, voters, counted);
  }

  private async summary(viewer: Actor, proposal: Proposal) {
    const ballot = await this.ballot(this.database, proposal);
    const { id, kind, status, title, indices, effectiveDate, proposers, quorum } = proposal;
    const { committeeId: committee, assessment, obstacle, restatementId } = proposal;
    const { approvals, rejections, awaiting } = ballot.tally;
    const summary = {
      id,
      kind,
      status,
      title,
      indices,
      effectiveDate,
      proposers,
      correctors: proposal.correctors,
      restatementId,
      committee,
      quorum,
      assessment,
      obstacle,
      approvals,
      rejections,
      awaiting,
      canVote: awaiting.includes(viewer),
      canWithdraw: status === 'open' && restatementId === null && proposers.includes(viewer),
      openedAt: proposal.openedAt.toISOString(),
      closedAt: proposal.closedAt?.toISOString() ?? null,
    };
    return { summary, ballot };
  }
}

function storedPreviewOf(row: Rows.ProposalPreview) {
  const { assessment, cause, sha256, calculatedAt } = row;
  return { ...previewOf(row), assessment, cause, sha256, calculatedAt: calculatedAt.toISOString() };
}
