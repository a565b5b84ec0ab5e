import type { Actor } from '#audit';
import type { ActionType, RebalanceFile } from '#facts';
import {
  ConflictError,
  fromDateColumn,
  NotFoundError,
  type Reader,
  type Rows,
  type Transaction,
} from '#platform';
import type { CalendarDate, JsonObject } from '#values';

export const MAX_PROPOSAL_INDICES = 50;

export const PROPOSAL_KINDS = [
  'extraordinary-event',
  'off-schedule-rebalance',
  'moved-rebalance',
  'market-disruption',
  'expert-price',
  'methodology-change',
  'settings-change',
  'restatement',
  'cessation',
] as const;
export type ProposalKind = (typeof PROPOSAL_KINDS)[number];

export const EVENTS = [
  'merger',
  'takeover-bid',
  'delisting',
  'nationalization',
  'insolvency',
  'other',
] as const;

export const PROPOSAL_STATUSES = ['open', 'approved', 'rejected', 'withdrawn'] as const;
export type ProposalStatus = (typeof PROPOSAL_STATUSES)[number];

export interface ActionTerms {
  readonly type: ActionType;
  /** The proposal's `date` if absent. */
  readonly exDate?: CalendarDate;
  readonly amount?: string;
  readonly currency?: string;
  readonly ratio?: string;
  readonly otherSymbol?: string;
}

/** What is proposed. Each kind says which of the optional terms it takes. */
export interface Terms {
  readonly date: CalendarDate;
  readonly event?: (typeof EVENTS)[number];
  readonly symbol?: string;
  readonly action?: ActionTerms;
  readonly members?: RebalanceFile['members'];
  readonly toDate?: CalendarDate;
  readonly price?: string;
  readonly parameters?: JsonObject;
  readonly settings?: JsonObject;
  readonly revoke?: boolean;
  readonly engineVersion?: number;
}

/** The part of a proposal from which its effect follows. */
export interface Motion {
  readonly kind: ProposalKind;
  readonly indices: readonly string[];
  readonly terms: Terms;
  /** Set if a correction policy, and not a person, sent it to the committee. */
  readonly restatementId?: number | null;
}

export interface NewProposal extends Motion {
  readonly title?: string | undefined;
  readonly rationale: string;
  /** What subscribers are told, in the place of the plan's summary. */
  readonly announcement?: string | undefined;
  /** Asks the committee to waive the notice period, for this reason. */
  readonly noticeWaiver?: string | undefined;
}

export interface Proposal extends Readonly<Omit<Rows.Proposal, 'terms' | 'effectiveDate'>> {
  readonly kind: ProposalKind;
  readonly terms: Terms;
  readonly effectiveDate: CalendarDate;
}

export function proposalOf(row: Rows.Proposal): Proposal {
  return {
    ...row,
    kind: row.kind as ProposalKind,
    terms: JSON.parse(row.terms) as Terms,
    effectiveDate: fromDateColumn(row.effectiveDate),
  };
}

export async function readProposal(reader: Reader, id: number): Promise<Proposal> {
  const row = await reader.prisma.proposal.findUnique({ where: { id } });
  if (!row) throw new NotFoundError(`there is no proposal ${id}`);
  return proposalOf(row);
}

/** Whoever changes a proposal holds this lock, which is what makes a decision happen once. */
export async function lockProposal(tx: Transaction, id: number): Promise<Proposal> {
  await tx.query('SELECT FROM proposals WHERE id = $1 FOR NO KEY UPDATE', [id]);
  return readProposal(tx, id);
}

export function requireOpen({ id, status }: Proposal): void {
  if (status !== 'open') throw new ConflictError(`proposal ${id} is already ${status}`);
}

/** Subscribers can read who recorded a fact and why, so this names no voter and gives no rationale. */
export interface Authority {
  readonly actor: Actor;
  readonly reason: string;
  readonly isDryRun?: boolean;
}

export function authorityOf({ id, committeeId }: Proposal): Authority {
  return { actor: `committee:${committeeId}`, reason: `Committee decision ${id}` };
}

/** In the audit log. */
export const subjectOf = ({ id }: { readonly id: number }) => `proposal:${id}`;
