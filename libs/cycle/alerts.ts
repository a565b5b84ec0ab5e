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
  'methodology-review',
  'level-move',
] as const;
export const ALERT_STATUSES = ['open', 'resolved'] as const;
export type AlertKind = (typeof ALERT_KINDS)[number];
export type AlertStatus = (typeof ALERT_STATUSES)[number];

export interface NewAlert {
  readonly index: string;
  readonly kind: AlertKind;
  readonly date: CalendarDate;
  readonly message: string;
}

const RAISE = `INSERT INTO alerts AS old (index_id, kind, date, message, raised_at)
  SELECT index, kind, date, message, $2
  FROM json_to_recordset($1) AS new(index text, kind text, date date, message text)
  WHERE NOT EXISTS (SELECT FROM alerts
    WHERE (index_id, kind, date) = (new.index, new.kind, new.date) AND resolved_at IS NULL)
  ORDER BY index, date
  ON CONFLICT (index_id, kind, date) DO UPDATE
    SET message = excluded.message, raised_at = $2, resolved_at = NULL
    WHERE old.resolved_at IS NOT NULL
  RETURNING index_id AS index, kind, date, message`;

const RESOLVE_OTHERS = `UPDATE alerts SET resolved_at = $3 WHERE kind = $1 AND resolved_at IS NULL
  AND (index_id, date) NOT IN (SELECT * FROM json_to_recordset($2) AS kept(index text, date date))`;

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
    const raised = await tx.query<NewAlert>(RAISE, [
      JSON.stringify(alerts),
      this.clock.timestamp(),
    ]);
    tx.afterCommit(() => {
      for (const { message, kind, index, date } of raised) {
        this.log.warn(message, { alert: kind, index, date });
      }
    });
  }

  async resolve(tx: Transaction, indexId: string, kind: AlertKind): Promise<void> {
    const where = { indexId, kind, resolvedAt: null };
    await tx.prisma.alert.updateMany({ where, data: { resolvedAt: this.clock.timestamp() } });
  }

  /** Makes these the only open alerts of their kind. */
  async replace(tx: Transaction, kind: AlertKind, alerts: readonly NewAlert[]): Promise<void> {
    await tx.query(RESOLVE_OTHERS, [kind, JSON.stringify(alerts), this.clock.timestamp()]);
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

function alertOf({ id, indexId, kind, date, message, raisedAt, resolvedAt }: Rows.Alert) {
  return {
    id,
    index: indexId,
    kind: kind as AlertKind,
    status: resolvedAt ? ('resolved' as const) : ('open' as const),
    date: fromDateColumn(date),
    message,
    raisedAt: raisedAt.toISOString(),
    resolvedAt: resolvedAt?.toISOString() ?? null,
  };
}
