import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Clock, Database, NotFoundError, numberAfter, pageOf, type PageRequest } from '#platform';
import type { FeedEvent } from '../feed.js';
import { Outbox } from './outbox.js';
import { Webhooks } from './webhooks.js';

export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed'] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

/** The delivery log: what each webhook was sent, and how each attempt ended. */
@Injectable()
export class Deliveries {
  constructor(
    private readonly database: Database,
    private readonly webhooks: Webhooks,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Newest first. */
  async list(webhookId: string, query: PageRequest & { status?: DeliveryStatus }) {
    await this.webhooks.get(this.database, webhookId);
    const read = async (take: number) => {
      const rows = await this.database.prisma.webhookDelivery.findMany({
        where: { webhookId, status: query.status, eventSeq: { lt: numberAfter(query) } },
        include: {
          event: { select: { type: true, indexId: true } },
          attempts: { orderBy: { number: 'asc' } },
        },
        orderBy: { eventSeq: 'desc' },
        take,
      });
      return rows.map(({ eventSeq, event, status, dueAt, attemptCount, attempts }) => ({
        cursor: String(eventSeq),
        type: event.type as FeedEvent['type'],
        index: event.indexId,
        status,
        nextAttemptAt: dueAt?.toISOString() ?? null,
        // They are read by a later query, which may see one that the delivery does not yet count.
        attempts: attempts.slice(0, attemptCount).map(({ at, statusCode, error }) => {
          return { at: at.toISOString(), statusCode, error };
        }),
      }));
    };
    return pageOf(query, read, ({ cursor }) => cursor);
  }

  /** Makes a delivery due now, however it stands. */
  resend(actor: Actor, webhookId: string, eventSeq: number): Promise<void> {
    return this.database.transaction(async (tx) => {
      const { count } = await tx.prisma.webhookDelivery.updateMany({
        where: { webhookId, eventSeq },
        data: { status: 'pending', dueAt: this.clock.timestamp() },
      });
      if (count === 0) throw new NotFoundError(`webhook ${webhookId} has no delivery ${eventSeq}`);
      const subject = `webhook:${webhookId}`;
      const details = { cursor: String(eventSeq) };
      this.audit.record(tx, { actor, action: 'webhook.resent', subject, details });
      tx.afterCommit(() => this.outbox.wake());
    });
  }
}
