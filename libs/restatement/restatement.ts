import type { Actor } from '#audit';
import type { ApprovalSubject } from '#facts';
import { fromDateColumn, type Prisma } from '#platform';
import { type CalendarDate, earlierOf } from '#values';
import type { DayChange } from './impact.js';

export const RESTATEMENTS_QUEUE = 'restatements';

export const RESTATEMENT_STATUSES = [
  'assessing',
  'below-threshold',
  'awaiting-committee',
  'published',
  'declined',
] as const;
export type RestatementStatus = (typeof RESTATEMENT_STATUSES)[number];

/** How many things a sentence names before it counts the rest. */
const NAMED_IN_TEXT = 10;

export interface Cause {
  /** What subscribers are told, so it holds no reason and no person. */
  readonly summary: string;
  /** The first day that it touches. */
  readonly from: CalendarDate;
  /** The batch of data, or else the restatement of an upstream index. An order has neither. */
  readonly batch: number | null;
  readonly upstreamId: number | null;
  readonly actors: readonly Actor[];
  readonly reason: string | null;
}

export interface Voted {
  readonly proposalId: string;
  readonly voters: readonly Actor[];
}

export interface Decision extends Voted {
  readonly decision: 'approved' | 'declined';
}

/** An extraordinary event or an off-schedule file, and the day on which it is applied. */
export interface Approval extends ApprovalSubject {
  readonly date: CalendarDate;
}

export interface RestatedDay extends DayChange {
  /** The version that the restatement published, once it has. */
  readonly version: number | null;
}

export interface Restatement {
  readonly id: number;
  readonly index: string;
  readonly status: RestatementStatus;
  /** The summaries of its causes. */
  readonly cause: string;
  readonly causes: readonly Cause[];
  /** Who made the corrections. */
  readonly actors: readonly Actor[];
  /** The first day that any of its causes touches. */
  readonly from: CalendarDate;
  /** The first day whose level changes, or if none does, whose holdings or state do. */
  readonly firstDate: CalendarDate | null;
  readonly lastDate: CalendarDate | null;
  readonly dayCount: number;
  readonly impactBps: string | null;
  /** What it would do to the levels to come, if that was measured. */
  readonly laterImpactBps: string | null;
  /** Whether the published states no longer fit the data, until it is published or chain-linked. */
  readonly wouldJump: boolean;
  /** What the index waits for before it publishes another level. */
  readonly waitReason: string | null;
  readonly thresholdBps: string | null;
  readonly windowDays: number | null;
  readonly approvals: readonly Approval[];
  /** The subjects of `approvals`. */
  readonly approvalsNeeded: readonly string[];
  /** The earlier ones, below the threshold, whose errors its figures include. */
  readonly judgedWith: readonly number[];
  /** The restatement that dealt with its errors, if that was another one. */
  readonly settledBy: number | null;
  /** Why it cannot be recalculated for now. */
  readonly problem: string | null;
  readonly decision: Decision | null;
  readonly isOrdered: boolean;
  readonly isReferred: boolean;
  readonly assessedBatch: number | null;
  readonly openedAt: string;
  readonly publishedAt: string | null;
}

/** The days may be thousands, so they are read on their own. */
export const WITH_CAUSES = {
  include: { causes: { orderBy: { id: 'asc' } } },
  omit: { days: true },
} as const;

export function restatementOf(row: Prisma.RestatementGetPayload<typeof WITH_CAUSES>): Restatement {
  const { id, dayCount, windowDays, judgedWith, problem, isOrdered, isReferred } = row;
  const causes = row.causes.map(({ summary, fromDate, batch, upstreamId, actors, reason }) => {
    return { summary, from: fromDateColumn(fromDate), batch, upstreamId, actors, reason };
  });
  const approvals = row.approvals as unknown as Approval[];
  return {
    id,
    dayCount,
    windowDays,
    judgedWith,
    problem,
    isOrdered,
    isReferred,
    causes,
    approvals,
    index: row.indexId,
    status: row.status as RestatementStatus,
    cause: listOf([...new Set(causes.map(({ summary }) => summary))], '; '),
    actors: [...new Set(causes.flatMap(({ actors }) => actors))],
    from: causes.map(({ from }) => from).reduce(earlierOf),
    firstDate: row.firstDate && fromDateColumn(row.firstDate),
    lastDate: row.lastDate && fromDateColumn(row.lastDate),
    impactBps: row.impactBps?.toFixed() ?? null,
    laterImpactBps: row.laterImpactBps?.toFixed() ?? null,
    wouldJump: row.wouldJump,
    waitReason: row.waitReason,
    thresholdBps: row.thresholdBps?.toFixed() ?? null,
    approvalsNeeded: approvals.map(({ subject }) => subject),
    settledBy: row.settledById,
    decision: row.decision as unknown as Decision | null,
    assessedBatch: row.assessedBatch,
    openedAt: row.openedAt.toISOString(),
    publishedAt: row.publishedAt?.toISOString() ?? null,
  };
}

export function listOf(items: readonly string[], separator = ', '): string {
  const rest = items.length - NAMED_IN_TEXT;
  return items.slice(0, NAMED_IN_TEXT).join(separator) + (rest > 0 ? ` and ${rest} more` : '');
}
