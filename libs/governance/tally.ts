import type { Rows } from '#platform';
import type { Proposal } from './proposal.js';

export interface Rules extends Pick<
  Proposal,
  'quorum' | 'roster' | 'proposers' | 'correctors' | 'assessment'
> {
  readonly recused: readonly string[];
}

type Cast = Pick<Rows.Vote, 'voter' | 'decision' | 'assessment'>;

export interface Tally {
  readonly approvals: number;
  readonly rejections: number;
  /** Those who may vote and have not. */
  readonly awaiting: readonly string[];
  readonly outcome: 'approved' | 'rejected' | undefined;
}

function isBarred({ proposers, correctors, recused }: Rules, member: string): boolean {
  return [proposers, correctors, recused].some((barred) => barred.includes(member));
}

/** Someone who voted and then made a further correction, or recused themselves, is barred from then on. */
export function counts(rules: Rules, vote: Cast): boolean {
  return vote.assessment === rules.assessment && !isBarred(rules, vote.voter);
}

/**
 * Who may vote, of `withRole`: the enabled users with the committee role. A committee of named members
 * votes as it stood when the proposal was opened, so that changing it sways no vote in progress. Its
 * `present` members join in only if too few of those are left ever to make the quorum.
 */
export function electorateOf(
  rules: Rules,
  withRole: readonly string[],
  present: readonly string[],
  votes: readonly Cast[],
): string[] {
  const { roster, quorum } = rules;
  const able = withRole.filter((email) => !isBarred(rules, email));
  if (roster.length === 0) return able;
  const seated = able.filter((email) => roster.includes(email));
  const voted = votes.map(({ voter }) => voter).filter((email) => roster.includes(email));
  if (new Set([...seated, ...voted]).size >= quorum) return seated;
  return able.filter((email) => seated.includes(email) || present.includes(email));
}

/** A quorum of either kind of vote decides. So does a full vote that has not approved. */
export function tallyOf(
  rules: Rules,
  electorate: readonly string[],
  votes: readonly Cast[],
): Tally {
  const counted = votes.filter((vote) => counts(rules, vote));
  const approvals = counted.filter(({ decision }) => decision === 'approve').length;
  const rejections = counted.length - approvals;
  const awaiting = electorate.filter((email) => !counted.some(({ voter }) => voter === email));
  const isExhausted = awaiting.length === 0 && counted.length >= rules.quorum;
  const isRejected = rejections >= rules.quorum || isExhausted;
  const outcome = approvals >= rules.quorum ? 'approved' : isRejected ? 'rejected' : undefined;
  return { approvals, rejections, awaiting, outcome };
}
