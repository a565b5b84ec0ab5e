import { z } from 'zod';
import { ACTION_TYPES } from '#facts';
import { DECISIONS, EVENTS, IMPACT_ROLES, PROPOSAL_KINDS, PROPOSAL_STATUSES } from '#governance';
import { CredentialView } from '../access/access.dto.js';
import { anyMapping, dateText, decimalText, instantText, pageView, view } from '../http/index.js';
import { actionTerms } from '../market-data/actions.dto.js';
import { fileMembers } from '../market-data/rebalance-files.dto.js';

const texts = z.array(z.string());
const beforeAndAfter = { before: decimalText.nullable(), after: decimalText.nullable() };

const IndexImpactView = view('ProposalImpact', {
  index: z.string(),
  role: z.enum(IMPACT_ROLES),
  committee: z.string(),
  levels: z.array(
    z.object({
      date: dateText,
      ...beforeAndAfter,
      impactBps: decimalText.nullable(),
      isPublished: z.boolean(),
      isCarried: z.boolean(),
    }),
  ),
  maxImpactBps: decimalText.nullable(),
  date: dateText.describe('The close at which the weights and the divisor stand'),
  weights: z.array(z.object({ symbol: z.string(), ...beforeAndAfter })),
  divisor: z.object(beforeAndAfter),
  waitsFor: texts,
  problems: z.object({ before: z.string().nullable(), after: z.string().nullable() }),
});

const RuleChangeView = view('RuleChange', {
  label: z.string(),
  before: z.string(),
  after: z.string(),
  consequence: z.string().nullable(),
});

export const PreviewView = view('ProposalPreview', {
  headline: z.string(),
  summary: z.string(),
  changes: z
    .array(z.object({ index: z.string(), changes: z.array(RuleChangeView) }))
    .optional()
    .describe('Of a change of parameters or settings'),
  effectiveDate: dateText,
  effects: texts,
  restates: texts,
  indices: z.array(IndexImpactView),
  notes: texts,
});

const StoredPreviewView = view('AssessedPreview', {
  ...PreviewView.shape,
  assessment: z.int(),
  cause: z.string().nullable().describe('The material change that began this assessment'),
  sha256: z.string(),
  calculatedAt: instantText,
});
export const PreviewPage = pageView(StoredPreviewView);

const ProposalSummaryView = view('ProposalSummary', {
  id: z.int(),
  kind: z.enum(PROPOSAL_KINDS),
  status: z.enum(PROPOSAL_STATUSES),
  title: z.string(),
  indices: texts,
  effectiveDate: dateText,
  proposers: texts,
  /** Those whose corrections it would publish, who therefore have no vote on it. */
  correctors: texts,
  restatementId: z.int().nullable(),
  committee: z.string(),
  quorum: z.int(),
  assessment: z.int(),
  obstacle: z.string().nullable().describe('Why it cannot be approved as things stand'),
  approvals: z.int(),
  rejections: z.int(),
  awaiting: texts.describe('The members who have yet to vote'),
  canVote: z.boolean(),
  canWithdraw: z.boolean(),
  openedAt: instantText,
  closedAt: instantText.nullable(),
});
export const ProposalPage = pageView(ProposalSummaryView);

const TermsView = view('ProposalTerms', {
  date: dateText,
  event: z.enum(EVENTS).optional(),
  symbol: z.string().optional(),
  action: z
    .object({
      type: z.enum(ACTION_TYPES),
      exDate: dateText.optional(),
      ...actionTerms,
    })
    .optional(),
  members: fileMembers.optional(),
  toDate: dateText.optional(),
  price: decimalText.optional(),
  parameters: anyMapping.optional(),
  settings: anyMapping.optional(),
  revoke: z.boolean().optional(),
  engineVersion: z.int().optional(),
});

const VoteView = view('Vote', {
  voter: z.string(),
  decision: z.enum(DECISIONS),
  comment: z.string().nullable(),
  assessment: z.int(),
  counts: z.boolean(),
  waivesNotice: z.boolean(),
  credential: CredentialView.nullable(),
  castAt: instantText,
});

export const ProposalView = view('Proposal', {
  ...ProposalSummaryView.shape,
  terms: TermsView,
  rationale: z.string(),
  announcement: z.string().nullable(),
  noticeWaiver: z.string().nullable(),
  preview: StoredPreviewView.nullable(),
  votes: z.array(VoteView),
});
