import { Injectable } from '@nestjs/common';
import { Clock, Config, Database, Log } from '#platform';
import { MINUTE_MS, required } from '#values';
import type { AttemptResult, Channel, DueDelivery, RecipientKind } from './channel.js';
import { DeliveryAlerts } from './delivery-alerts.js';
import { DestinationChannel } from './destinations/destination-channel.js';
import { Failures } from './failures.js';
import { Lease } from './lease.js';
import { MailboxChannel } from './notices/mailbox-channel.js';
import { Outbox } from './outbox.js';
import { WebhookChannel } from './webhooks/webhook-channel.js';

/** The wait after each failed attempt. The last ends about three days after the first. */
export const RETRY_WAITS_MS = [0.25, 1, 5, 30, 120, 300, 600, 840, 1200, 1440].map(
  (minutes) => minutes * MINUTE_MS,
);

/** A job starts no attempt after this long, so that a worker can stop soon. */
const TURN_MS = 2000;

const NEXT = `
  SELECT d.seq, d.attempt_count AS "attemptCount", d.sent_parts AS "sentParts"
  FROM recipients r JOIN deliveries d ON d.recipient_id = r.id
  WHERE r.id = $1 AND NOT r.paused AND d.due_at <= $2 ORDER BY d.due_at, d.seq LIMIT $3`;

const RECORD = `
  WITH delivery AS (
    UPDATE deliveries d SET attempt_count = d.attempt_count + 1, status = result.status,
      due_at = result."dueAt", sent_parts = result."sentParts"
    FROM json_to_recordset($3) AS result(seq int, status delivery_status, "dueAt" timestamptz,
      "sentParts" text[], "statusCode" int, error text)
    WHERE d.recipient_id = $1 AND d.seq = result.seq
    RETURNING d.recipient_id, d.seq, d.attempt_count, result."statusCode", result.error)
  INSERT INTO delivery_attempts (recipient_id, seq, number, status_code, error, at)
  SELECT *, $2 FROM delivery`;

type DueRow = Omit<DueDelivery, 'sentParts'> & { readonly sentParts: string[] };

/**
 * Sends deliveries, at least once each. A recipient has one sender at a time, who holds no connection
 * to the database while it waits, so a server that hangs delays only itself.
 */
@Injectable()
export class Sender {
  private readonly channels: Record<RecipientKind, Channel>;

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly alerts: DeliveryAlerts,
    private readonly failures: Failures,
    private readonly config: Config,
    private readonly clock: Clock,
    private readonly log: Log,
    webhook: WebhookChannel,
    destination: DestinationChannel,
    mailbox: MailboxChannel,
  ) {
    this.channels = { webhook, destination, mailbox };
  }

  async takeTurn(id: string): Promise<void> {
    const recipient = await this.database.prisma.recipient.findUnique({ where: { id } });
    const lease = new Lease(this.database, this.clock, id, this.config.jobLockMs);
    if (!recipient || !(await lease.take())) return;
    try {
      const channel = this.channels[recipient.kind as RecipientKind];
      const end = performance.now() + TURN_MS;
      while (lease.isHeld && performance.now() < end) {
        const due = await this.nextDue(id, channel);
        if (due.length === 0) break;
        await this.attempt(id, channel, due);
      }
    } finally {
      await lease.release();
    }
    // What came due during the turn found the recipient busy, and was not queued.
    this.outbox.wake();
  }

  private async nextDue(id: string, { batchSize }: Channel): Promise<DueDelivery[]> {
    const rows = await this.database.query<DueRow>(NEXT, [id, this.clock.timestamp(), batchSize]);
    return rows.map((row) => ({ ...row, sentParts: new Set(row.sentParts) }));
  }

  private async attempt(id: string, channel: Channel, due: readonly DueDelivery[]): Promise<void> {
    const at = this.clock.timestamp();
    const results = await channel.send(id, due).catch((error: unknown) => {
      const failure = this.failures.resultOf(error);
      return due.map(() => failure);
    });
    const rows = due.map((delivery, position) =>
      this.rowOf(channel, delivery, required(results[position], 'the result of an attempt')),
    );
    await this.database.query(RECORD, [id, at, JSON.stringify(rows)]);
    const failed = rows.find(({ error }) => error !== null);
    if (failed) {
      const { seq, status, error } = failed;
      this.log.warn(`A delivery was not made: ${error ?? ''}`, { recipient: id, seq, status });
    }
    if (failed || due.some(({ attemptCount }) => attemptCount > 0)) await this.alerts.refresh();
  }

  private rowOf({ givesUp }: Channel, delivery: DueDelivery, result: AttemptResult) {
    const { statusCode, error, isSkipped } = result;
    const attempt = { seq: delivery.seq, statusCode, error };
    if (error === null) return { ...attempt, status: 'delivered', sentParts: [] };
    if (isSkipped) return { ...attempt, status: 'skipped', sentParts: [] };
    const sentParts = [...delivery.sentParts];
    const afterLast = givesUp ? undefined : RETRY_WAITS_MS.at(-1);
    const waitMs = RETRY_WAITS_MS[delivery.attemptCount] ?? afterLast;
    if (waitMs === undefined) return { ...attempt, status: 'failed', sentParts };
    return { ...attempt, status: 'pending', sentParts, dueAt: new Date(this.clock.now() + waitMs) };
  }
}
