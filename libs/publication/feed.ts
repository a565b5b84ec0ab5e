import { Injectable } from '@nestjs/common';
import { entitledIds, isEntitled, type Principal } from '#access';
import { type SignedHead, signedHeadOf, SignedHeads } from '#audit';
import {
  Clock,
  Database,
  DEFAULT_PAGE_SIZE,
  Hook,
  numberAfter,
  type PageRequest,
  type Reader,
  type Transaction,
} from '#platform';
import { InputError, type JsonObject } from '#values';

export const FEED_EVENT_TYPES = ['publication', 'restatement', 'announcement'] as const;

export interface NewFeedEvent {
  readonly type: (typeof FEED_EVENT_TYPES)[number];
  readonly index: string;
  /** Subscribers read this. An announcement has `subject` and `text`. */
  readonly data: JsonObject;
}

export interface FeedEvent extends NewFeedEvent {
  readonly cursor: string;
  readonly at: string;
  /** The latest at the time of the event. Absent before the first was signed. */
  readonly auditHead?: SignedHead | undefined;
}

const INSERT = `INSERT INTO feed_events (seq, type, index_id, at, data, head_id)
  SELECT (SELECT coalesce(max(seq), 0) FROM feed_events) + position, type, index, $1, data,
    (SELECT max(id) FROM signed_heads)
  FROM unnest($2::text[], $3::text[], $4::text[]) WITH ORDINALITY AS event(type, index, data, position)`;

/** What subscribers are told, in one order for all of them. Only live indices appear in it. */
@Injectable()
export class Feed {
  /** Told of events as they are appended, to arrange for what should follow the commit. */
  readonly appended = new Hook<
    'deliveries' | 'notices' | 'cycle',
    [tx: Transaction, events: readonly NewFeedEvent[]]
  >(['deliveries', 'notices', 'cycle']);

  constructor(
    private readonly database: Database,
    private readonly signedHeads: SignedHeads,
    private readonly clock: Clock,
  ) {}

  /** Numbered under the ledger's lock, so no event can appear behind a cursor that has passed it. */
  append(tx: Transaction, ...events: readonly NewFeedEvent[]): void {
    tx.appendToLedger(async () => {
      await tx.query(INSERT, [
        this.clock.timestamp(),
        events.map(({ type }) => type),
        events.map(({ index }) => index),
        events.map(({ data }) => JSON.stringify(data)),
      ]);
      await this.appended.run(tx, events);
    });
  }

  /** `next` is never null: it is the cursor to ask with next time, also when nothing was new. */
  async read(caller: Principal, query: PageRequest & { index?: string }) {
    const indices = query.index
      ? [query.index].filter((id) => isEntitled(caller, id))
      : entitledIds(caller);
    const after = numberAfter(query) ?? 0;
    const items = await this.after(this.database, after, query.limit ?? DEFAULT_PAGE_SIZE, indices);
    if (items.length === 0 && after > (await this.head(this.database))) {
      throw new InputError(`the feed has not reached the cursor ${after}`);
    }
    const auditHead = await this.signedHeads.latest(this.database);
    return { items, next: items.at(-1)?.cursor ?? String(after), auditHead };
  }

  async after(
    reader: Reader,
    seq: number,
    take: number,
    indices?: readonly string[],
  ): Promise<FeedEvent[]> {
    const where = { seq: { gt: seq }, indexId: indices && { in: [...indices] } };
    const rows = await reader.prisma.feedEvent.findMany({
      where,
      orderBy: { seq: 'asc' },
      take,
      include: { head: true },
    });
    return rows.map((row) => ({
      cursor: String(row.seq),
      type: row.type as FeedEvent['type'],
      index: row.indexId,
      at: row.at.toISOString(),
      data: JSON.parse(row.data) as JsonObject,
      auditHead: row.head ? signedHeadOf(row.head) : undefined,
    }));
  }

  /** The number of the latest event. */
  async head(reader: Reader): Promise<number> {
    return (await reader.prisma.feedEvent.aggregate({ _max: { seq: true } }))._max.seq ?? 0;
  }
}
