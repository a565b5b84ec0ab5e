import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Clock, Database, Jobs, Log } from '#platform';
import { Feed } from '../feed.js';

export const WEBHOOKS_QUEUE = 'webhooks';

/** Events that commit within this time share one look at the tables. */
const WAKE_DELAY_MS = 200;

// The feed becomes visible in the order of its numbers, so a cursor moved to its head skips nothing.
// A delivery is due from its event's own time, which keeps the feed's order when two fills race.
const FILL = `
  WITH head AS (SELECT max(seq) AS seq FROM feed_events),
  behind AS (
    SELECT id, cursor, indices, types FROM webhooks
    WHERE NOT paused AND cursor < (SELECT seq FROM head) ORDER BY id FOR NO KEY UPDATE),
  moved AS (UPDATE webhooks w SET cursor = head.seq FROM behind, head WHERE w.id = behind.id)
  INSERT INTO webhook_deliveries (webhook_id, event_seq, due_at)
  SELECT w.id, e.seq, e.at FROM behind w JOIN feed_events e ON e.seq > w.cursor
  WHERE (cardinality(w.indices) = 0 OR e.index_id = ANY(w.indices))
    AND (cardinality(w.types) = 0 OR e.type = ANY(w.types))
  ON CONFLICT DO NOTHING`;

const DUE = `
  SELECT w.id, concat_ws('/', w.id, d.event_seq, d.attempt_count) AS key
  FROM webhooks w, LATERAL (
    SELECT event_seq, attempt_count FROM webhook_deliveries
    WHERE webhook_id = w.id AND due_at <= $1 ORDER BY due_at, event_seq LIMIT 1) d
  WHERE NOT w.paused AND coalesce(w.busy_until <= $1, true)`;

/** Derives each webhook's deliveries from the feed, so that a publication writes nothing for them. */
@Injectable()
export class Outbox implements OnModuleDestroy {
  private timer: NodeJS.Timeout | undefined;
  private waking: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
    private readonly log: Log,
    feed: Feed,
  ) {
    feed.appended.listen('deliveries', (tx) => tx.afterCommit(() => this.wake()));
  }

  /** Queues a job for each webhook that has a delivery due and nobody sending to it. */
  async queueDue(): Promise<void> {
    await this.database.query(FILL, []);
    const due = await this.database.query<{ id: string; key: string }>(DUE, [
      this.clock.timestamp(),
    ]);
    await this.jobs.add(WEBHOOKS_QUEUE, ...due);
  }

  /** Does so shortly, without holding up the caller. */
  wake(): void {
    if (this.isClosed) return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.waking = this.queueDue().catch((error: unknown) => {
        this.log.error('Webhooks were left to the next sweep', error);
      });
    }, WAKE_DELAY_MS).unref();
  }

  async onModuleDestroy(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.waking;
  }
}
