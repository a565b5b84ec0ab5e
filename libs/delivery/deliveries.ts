import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import {
  Clock,
  Database,
  NotFoundError,
  numberAfter,
  pageOf,
  type PageRequest,
  type Rows,
  type Transaction,
} from '#platform';
import type { FeedEvent } from '#publication';
import { type JsonObject, required } from '#values';
import type { Topic } from './notices/topics.js';
import { Outbox } from './outbox.js';
import { type RecipientKey, Recipients } from './recipients.js';

export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed', 'skipped'] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

const EVENTS = `SELECT seq, type, index_id AS index,
    coalesce(data::json->>'date', data::json->>'firstDate') AS date
  FROM feed_events WHERE seq = ANY($1)`;
const NOTICES = `SELECT seq, topic AS type, '' AS index, NULL AS date
  FROM notices WHERE seq = ANY($1)`;

interface Content {
  readonly seq: number;
  readonly type: FeedEvent['type'] | Topic;
  readonly index: string;
  readonly date: string | null;
}

/** The delivery log: what each webhook and destination was sent, and how each attempt ended. */
@Injectable()
export class Deliveries {
  constructor(
    private readonly database: Database,
    private readonly recipients: Recipients,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Newest first. */
  async list(key: RecipientKey, query: PageRequest & { status?: DeliveryStatus }) {
    const { cursor } = await this.recipients.get(this.database, key);
    const read = async (take: number) => {
      const rows = await this.database.prisma.delivery.findMany({
        where: { recipientId: key.id, status: query.status, seq: { lt: numberAfter(query) } },
        include: { attempts: { orderBy: { number: 'asc' } } },
        orderBy: { seq: 'desc' },
        take,
      });
      const numbers = rows.map(({ seq }) => seq);
      const sql = cursor === null ? NOTICES : EVENTS;
      const contents = await this.database.query<Content>(sql, [numbers]);
      const bySeq = new Map(contents.map((content) => [content.seq, content]));
      return rows.map((row) => shown(row, required(bySeq.get(row.seq), 'what was delivered')));
    };
    return pageOf(query, read, (delivery) => delivery.cursor);
  }

  /** Makes a delivery due now, and whole, however it stands. */
  resend(actor: Actor, key: RecipientKey, seq: number): Promise<void> {
    return this.database.transaction(async (tx) => {
      await this.recipients.get(tx, key);
      const { count } = await tx.prisma.delivery.updateMany({
        where: { recipientId: key.id, seq },
        data: { status: 'pending', dueAt: this.clock.timestamp(), sentParts: [] },
      });
      if (count === 0) throw new NotFoundError(`${key.kind} ${key.id} has no delivery ${seq}`);
      this.recordResent(tx, actor, key, { cursor: String(seq) });
    });
  }

  /** Makes all that is pending or has failed due now, as after an outage. */
  retry(actor: Actor, key: RecipientKey): Promise<void> {
    return this.database.transaction(async (tx) => {
      await this.recipients.get(tx, key);
      const { count } = await tx.prisma.delivery.updateMany({
        where: { recipientId: key.id, status: { in: ['pending', 'failed'] } },
        data: { status: 'pending', dueAt: this.clock.timestamp() },
      });
      this.recordResent(tx, actor, key, { count });
    });
  }

  private recordResent(tx: Transaction, actor: Actor, key: RecipientKey, details: JsonObject) {
    const subject = `${key.kind}:${key.id}`;
    this.audit.record(tx, { actor, action: `${key.kind}.resent`, subject, details });
    tx.afterCommit(() => this.outbox.wake());
  }
}

function shown(row: Rows.Delivery & { attempts: Rows.DeliveryAttempt[] }, content: Content) {
  const { seq, status, dueAt, attemptCount, attempts } = row;
  return {
    cursor: String(seq),
    type: content.type,
    index: content.index,
    date: content.date,
    status,
    nextAttemptAt: dueAt?.toISOString() ?? null,
    // They are read by a later query, which may see one that the delivery does not yet count.
    attempts: attempts.slice(0, attemptCount).map(({ at, statusCode, error }) => {
      return { at: at.toISOString(), statusCode, error };
    }),
  };
}
