import { z } from 'zod';
import { RESTATEMENT_STATUSES, type RestatementStatus } from '#restatement';
import { ChoiceField, dateText, decimalText, instantText, pageView, view } from '../http/index.js';
import { IndexPageQuery } from '../indices/indices.dto.js';
import { SourceView } from '../market-data/recorded.dto.js';

export class RestatementQuery extends IndexPageQuery {
  @ChoiceField(RESTATEMENT_STATUSES, { optional: true })
  status?: RestatementStatus;
}

const status = z.enum(RESTATEMENT_STATUSES);

// Every optional member is for staff alone.

const RestatementSummaryView = view('RestatementSummary', {
  id: z.int(),
  index: z.string(),
  status,
  cause: z.string(),
  firstDate: dateText.nullable(),
  lastDate: dateText.nullable(),
  dayCount: z.int(),
  impactBps: decimalText.nullable(),
  thresholdBps: decimalText.nullable(),
  windowDays: z.int().nullable(),
  publishedAt: instantText.nullable(),
  openedAt: instantText.optional(),
  actors: z.array(z.string()).optional(),
  approvalsNeeded: z.array(z.string()).optional(),
  problem: z.string().nullable().optional(),
  /** What it would do to the levels to come. Null if it was restated without asking. */
  laterImpactBps: decimalText.nullable().optional(),
  /** Set while the index publishes nothing because of it. */
  waitReason: z.string().nullable().optional(),
  settledBy: z.int().nullable().optional(),
});

const RestatedDayView = view('RestatedDay', {
  date: dateText,
  published: decimalText.nullable(),
  recalculated: decimalText.nullable(),
  changeBps: decimalText.nullable(),
  version: z.int().nullable(),
});

const CauseView = view('RestatementCause', {
  summary: z.string(),
  from: dateText,
  reason: z.string().nullable(),
  source: SourceView.nullable(),
  upstreamRestatement: z.int().nullable(),
});

const DecisionView = view('RestatementDecision', {
  decision: z.enum(['approved', 'declined']),
  proposalId: z.string(),
  voters: z.array(z.string()),
});

const EventView = view('RestatementEvent', {
  status,
  note: z.string(),
  actor: z.string(),
  at: instantText,
});

export const RestatementView = view('Restatement', {
  ...RestatementSummaryView.shape,
  days: z.array(RestatedDayView),
  causes: z.array(CauseView).optional(),
  decision: DecisionView.nullable().optional(),
  judgedWith: z.array(z.int()).optional(),
  history: z.array(EventView).optional(),
});

export const RestatementPage = pageView(RestatementSummaryView);
