import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { ALL_INDICES } from '#access';
import { Clock, Database, Jobs, Log } from '#platform';
import { Feed } from '#publication';
import { groupBy } from '#values';
import type { RecipientKind } from './channel.js';

/** Each kind has its own queue, so that it waits for no other kind's servers. */
export const DELIVERY_QUEUES = {
  webhook: 'webhooks',
  destination: 'destinations',
  mailbox: 'mail',
} as const satisfies Record<RecipientKind, string>;

/** Events that commit within this time share one look at the tables. */
const WAKE_DELAY_MS = 200;

/** A condition on a recipient `r` and a feed event `e`: its subscriber, if any, may read the event. */
export const IS_ENTITLED = `(r.subscriber_id IS NULL OR EXISTS (
  SELECT FROM users u WHERE u.id = r.subscriber_id AND u.disabled_at IS NULL
    AND 'subscriber' = ANY(u.roles) AND u.entitlements && ARRAY['${ALL_INDICES}', e.index_id]))`;

// The feed becomes visible in the order of its numbers, so a cursor moved to its head skips nothing.
// A delivery is due from its event's own time, which keeps the feed's order when two fills race.
const FILL = `
  WITH head AS (SELECT max(seq) AS seq FROM feed_events),
  behind AS (
    SELECT id, cursor, indices, types, subscriber_id FROM recipients
    WHERE NOT paused AND cursor < (SELECT seq FROM head) ORDER BY id FOR NO KEY UPDATE),
  moved AS (UPDATE recipients r SET cursor = head.seq FROM behind, head WHERE r.id = behind.id)
  INSERT INTO deliveries (recipient_id, seq, due_at)
  SELECT r.id, e.seq, e.at FROM behind r JOIN feed_events e ON e.seq > r.cursor
  WHERE (cardinality(r.indices) = 0 OR e.index_id = ANY(r.indices))
    AND (cardinality(r.types) = 0 OR e.type = ANY(r.types)) AND ${IS_ENTITLED}
  ON CONFLICT DO NOTHING`;

const DUE = `
  SELECT r.id, r.kind, concat_ws('/', r.id, d.seq, d.attempt_count) AS key
  FROM recipients r, LATERAL (
    SELECT seq, attempt_count FROM deliveries
    WHERE recipient_id = r.id AND due_at <= $1 ORDER BY due_at, seq LIMIT 1) d
  WHERE NOT r.paused AND coalesce(r.busy_until <= $1, true)`;

/** Derives deliveries from the feed, so that a publication writes nothing for them, and queues them. */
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

  /** Queues a job for each recipient that has a delivery due and nobody sending to it. */
  async queueDue(): Promise<void> {
    await this.database.query(FILL, []);
    const due = await this.database.query<{ id: string; kind: RecipientKind; key: string }>(DUE, [
      this.clock.timestamp(),
    ]);
    for (const [kind, jobs] of groupBy(due, ({ kind }) => kind)) {
      await this.jobs.add(DELIVERY_QUEUES[kind], ...jobs);
    }
  }

  /** Does so shortly, without holding up the caller. */
  wake(): void {
    if (this.isClosed) return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.waking = this.queueDue().catch((error: unknown) => {
        this.log.error('Deliveries were left to the next sweep', error);
      });
    }, WAKE_DELAY_MS).unref();
  }

  async onModuleDestroy(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.waking;
  }
}
