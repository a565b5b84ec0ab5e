import { Injectable } from '@nestjs/common';
import { Webhook as Signer } from 'standardwebhooks';
import { Clock, Config, Database, Keyring, Log, UnreadableSecretError } from '#platform';
import { MINUTE_MS, required } from '#values';
import { Feed } from '../feed.js';
import { Outbox } from './outbox.js';
import { type Message, type PostResult, post } from './post.js';

/** The wait after each failed attempt. After the last, about three days on, a delivery has failed. */
export const RETRY_WAITS_MS = [0.25, 1, 5, 30, 120, 300, 600, 840, 1200, 1440].map(
  (minutes) => minutes * MINUTE_MS,
);

/** A job starts no attempt after this long, so that a worker can stop soon. */
const TURN_MS = 2000;
/** How long after its latest possible end a turn is taken to have died with its process. */
const LEASE_MARGIN_MS = 20_000;

const LEASE = `UPDATE webhooks SET busy_until = $3
  WHERE id = $1 AND coalesce(busy_until <= $2, true) RETURNING id`;
const RELEASE = 'UPDATE webhooks SET busy_until = NULL WHERE id = $1 AND busy_until = $2';

const NEXT = `
  SELECT w.id, w.url, w.encrypted_secret AS "encryptedSecret", d.event_seq AS seq,
    d.attempt_count AS "attemptCount"
  FROM webhooks w JOIN webhook_deliveries d ON d.webhook_id = w.id
  WHERE w.id = $1 AND NOT w.paused AND d.due_at <= $2 ORDER BY d.due_at, d.event_seq LIMIT 1`;

const RECORD = `
  WITH delivery AS (
    UPDATE webhook_deliveries SET attempt_count = attempt_count + 1, status = $3, due_at = $4
    WHERE webhook_id = $1 AND event_seq = $2 RETURNING webhook_id, event_seq, attempt_count)
  INSERT INTO webhook_attempts (webhook_id, event_seq, number, at, status_code, error)
  SELECT *, $5, $6, $7 FROM delivery`;

interface Due {
  readonly id: string;
  readonly url: string;
  readonly encryptedSecret: string;
  readonly seq: number;
  readonly attemptCount: number;
}

/**
 * Sends deliveries, at least once each. A webhook has one sender at a time, who holds no connection
 * to the database while it waits, so a receiver that hangs delays only itself.
 */
@Injectable()
export class WebhookSender {
  constructor(
    private readonly database: Database,
    private readonly feed: Feed,
    private readonly outbox: Outbox,
    private readonly keyring: Keyring,
    private readonly config: Config,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  async takeTurn(webhookId: string): Promise<void> {
    const now = this.clock.now();
    const until = new Date(now + TURN_MS + this.config.webhookTimeoutMs + LEASE_MARGIN_MS);
    const leased = await this.database.query(LEASE, [webhookId, new Date(now), until]);
    if (leased.length === 0) return;
    try {
      for (const end = performance.now() + TURN_MS; performance.now() < end;) {
        const [due] = await this.database.query<Due>(NEXT, [webhookId, this.clock.timestamp()]);
        if (!due) break;
        await this.attempt(due);
      }
    } finally {
      await this.database.query(RELEASE, [webhookId, until]);
    }
    // What came due during the turn found the webhook busy, and was not queued.
    this.outbox.wake();
  }

  private async attempt(due: Due): Promise<void> {
    const at = this.clock.timestamp();
    await this.record(due, at, await this.send(due, at));
  }

  private async send(due: Due, at: Date): Promise<PostResult> {
    const { allowsPrivateWebhooks: allowPrivate, webhookTimeoutMs: timeoutMs } = this.config;
    try {
      return await post(await this.messageOf(due, at), { allowPrivate, timeoutMs });
    } catch (error) {
      if (error instanceof UnreadableSecretError) return { statusCode: null, error: error.message };
      throw error;
    }
  }

  private async messageOf({ id, url, encryptedSecret, seq }: Due, at: Date): Promise<Message> {
    const secret = this.keyring.decrypt(encryptedSecret);
    const [event] = await this.feed.after(this.database, seq - 1, 1);
    const body = JSON.stringify(required(event, `feed event ${seq}`));
    const messageId = `${id}_${seq}`;
    const headers = {
      'content-type': 'application/json',
      'user-agent': 'Indexdesk',
      'webhook-id': messageId,
      'webhook-timestamp': String(Math.floor(at.getTime() / 1000)),
      'webhook-signature': new Signer(secret).sign(messageId, at, body),
    };
    return { url, headers, body };
  }

  private async record(
    { id, seq, attemptCount }: Due,
    at: Date,
    { statusCode, error }: PostResult,
  ) {
    const waitMs = error === null ? undefined : RETRY_WAITS_MS[attemptCount];
    const dueAt = waitMs === undefined ? null : new Date(this.clock.now() + waitMs);
    const status = error === null ? 'delivered' : dueAt ? 'pending' : 'failed';
    await this.database.query(RECORD, [id, seq, status, dueAt, at, statusCode, error]);
    if (error) this.log.warn(`A webhook was not delivered: ${error}`, { webhook: id, seq, status });
  }
}
