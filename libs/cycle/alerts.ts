import { Injectable } from '@nestjs/common';
import {
  Clock,
  Database,
  fromDateColumn,
  Log,
  numberAfter,
  pageOf,
  type PageRequest,
  type Rows,
  type Transaction,
} from '#platform';
import type { CalendarDate } from '#values';

export const ALERT_KINDS = [
  'cut-off',
  'failure',
  'rebalance-file',
  'postponed-rebalance',
  'methodology-review',
  'level-move',
  'delivery',
  'source',
  'refused-file',
  'waiting-file',
  'late-file',
] as const;
export const ALERT_STATUSES = ['open', 'resolved'] as const;
export type AlertKind = (typeof ALERT_KINDS)[number];
export type AlertStatus = (typeof ALERT_STATUSES)[number];

/** An index has one alert of a kind for each date. */
export interface IndexAlert {
  readonly index: string;
  readonly kind: AlertKind;
  readonly date: CalendarDate;
  readonly message: string;
}

/** About something other than an index. */
export interface SubjectAlert {
  /** `noun:id`, as in the audit log. */
  readonly subject: string;
  readonly kind: AlertKind;
  /** Without it, the subject has one open alert of the kind, dated the day it was raised in UTC. */
  readonly date?: CalendarDate;
  readonly message: string;
}

export type NewAlert = IndexAlert | SubjectAlert;

const GIVEN = `json_to_recordset($1)
  AS new(subject text, index text, kind text, date date, message text)`;
const IS_SAME = `(alerts.subject, alerts.kind, alerts.date)
  = (new.subject, new.kind, coalesce(new.date, alerts.date))`;

const RAISE = `INSERT INTO alerts AS old (subject, index_id, kind, date, message, raised_at)
  SELECT subject, index, kind, coalesce(date, ($2::timestamptz AT TIME ZONE 'UTC')::date), message, $2
  FROM ${GIVEN}
  WHERE NOT EXISTS (SELECT FROM alerts WHERE ${IS_SAME} AND resolved_at IS NULL)
  ORDER BY subject, date
  ON CONFLICT (subject, kind, date) DO UPDATE
    SET message = excluded.message, raised_at = $2, resolved_at = NULL
    WHERE old.resolved_at IS NOT NULL
  RETURNING subject, index_id AS index, kind, date, message`;

const RESOLVE_OTHERS = `UPDATE alerts SET resolved_at = $3 WHERE kind = $2 AND resolved_at IS NULL
  AND NOT EXISTS (SELECT FROM ${GIVEN} WHERE ${IS_SAME})`;

/** What needs an operator. An alert resolves itself when its cause has gone. */
@Injectable()
export class Alerts {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** One that is already open is left as it is, so each is raised and logged once. */
  async raise(tx: Transaction, alerts: readonly NewAlert[]): Promise<void> {
    if (alerts.length === 0) return;
    const raised = await tx.query<SubjectAlert & { index: string | null }>(RAISE, [
      jsonOf(alerts),
      this.clock.timestamp(),
    ]);
    tx.afterCommit(() => {
      for (const { message, kind, subject, index, date } of raised) {
        this.log.warn(message, { alert: kind, subject, index, date });
      }
    });
  }

  async resolve(tx: Transaction, indexId: string, kind: AlertKind): Promise<void> {
    const where = { indexId, kind, resolvedAt: null };
    await tx.prisma.alert.updateMany({ where, data: { resolvedAt: this.clock.timestamp() } });
  }

  /** Resolves the subject's alerts of one kind, or of every kind. */
  async resolveSubject(tx: Transaction, subject: string, kind?: AlertKind): Promise<void> {
    const where = { subject, kind, resolvedAt: null };
    await tx.prisma.alert.updateMany({ where, data: { resolvedAt: this.clock.timestamp() } });
  }

  /** Makes these the only open alerts of their kind. */
  async replace(tx: Transaction, kind: AlertKind, alerts: readonly NewAlert[]): Promise<void> {
    await tx.query(RESOLVE_OTHERS, [jsonOf(alerts), kind, this.clock.timestamp()]);
    await this.raise(tx, alerts);
  }

  /** Newest first. */
  list(query: PageRequest & { index?: string; status?: AlertStatus }) {
    const { index, status } = query;
    const resolvedAt = status && (status === 'open' ? null : { not: null });
    const where = { indexId: index, resolvedAt, id: { lt: numberAfter(query) } };
    const { alert } = this.database.prisma;
    const read = async (take: number) =>
      (await alert.findMany({ where, orderBy: { id: 'desc' }, take })).map(alertOf);
    return pageOf(query, read, ({ id }) => id);
  }

  countOpen(): Promise<number> {
    return this.database.prisma.alert.count({ where: { resolvedAt: null } });
  }
}

function jsonOf(alerts: readonly NewAlert[]): string {
  const withSubject = (alert: NewAlert) =>
    'index' in alert ? { ...alert, subject: `index:${alert.index}` } : alert;
  return JSON.stringify(alerts.map(withSubject));
}

function alertOf({ id, subject, indexId, kind, date, message, raisedAt, resolvedAt }: Rows.Alert) {
  return {
    id,
    subject,
    index: indexId,
    kind: kind as AlertKind,
    status: resolvedAt ? ('resolved' as const) : ('open' as const),
    date: fromDateColumn(date),
    message,
    raisedAt: raisedAt.toISOString(),
    resolvedAt: resolvedAt?.toISOString() ?? null,
  };
}
