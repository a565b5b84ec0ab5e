import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Mailer } from '#mail';
import { Clock, Database, type Reader, type Transaction } from '#platform';
import { Feed, type NewFeedEvent } from '#publication';
import { type Json, MINUTE_MS } from '#values';
import { Outbox } from '../outbox.js';
import { itemsForUser, itemsForWebhook } from './audience.js';
import { NoticeChoices } from './notice-choices.js';
import { OpenItems } from './open-items.js';
import { type Item, STAFF_TOPICS, type Topic } from './topics.js';

/** A topic's items wait until no more have come for this long, and then make one notice. */
export const QUIET_MS = 10_000;
/** Items that keep coming are not kept back for longer than this. */
export const MAX_GATHERING_MS = 2 * MINUTE_MS;

const GIVEN = `json_to_recordset($1)
  AS given(topic text, key text, index text, text text, path text, audience jsonb)`;

const ADD = `INSERT INTO notice_items (topic, key, index_id, text, path, audience, seen_at)
  SELECT given.*, $2 FROM ${GIVEN} ON CONFLICT DO NOTHING`;

const DROP_SETTLED = `DELETE FROM notice_items i WHERE notice_seq IS NULL AND topic = ANY($2)
  AND NOT EXISTS (SELECT FROM ${GIVEN} WHERE (given.topic, given.key) = (i.topic, i.key))`;

const READY = `SELECT topic FROM notice_items WHERE notice_seq IS NULL
  GROUP BY topic HAVING max(seen_at) <= $1 OR min(seen_at) <= $2`;

const ITEMS = `SELECT topic, key, index_id AS index, text, path, audience FROM notice_items
  WHERE notice_seq = $1 ORDER BY seen_at, index_id, key`;

export interface Notice {
  readonly seq: number;
  readonly topic: Topic;
  readonly at: Date;
  readonly items: readonly Item[];
}

/** Gathers what people should hear of into notices, and gives each to the outbox for its audience. */
@Injectable()
export class Notices {
  constructor(
    private readonly database: Database,
    private readonly openItems: OpenItems,
    private readonly choices: NoticeChoices,
    private readonly outbox: Outbox,
    private readonly mailer: Mailer,
    private readonly clock: Clock,
    feed: Feed,
  ) {
    feed.appended.listen('notices', async (tx, events) => {
      for (const event of events) {
        if (event.type !== 'publication') await this.add(tx, [itemOf(event.type, event)]);
      }
    });
  }

  /** What is settled before its notice is made is not told of. */
  async gather(): Promise<void> {
    const open = await this.openItems.all();
    await this.database.transaction(async (tx) => {
      // Workers take turns here. Reading, and adding items, go on meanwhile.
      await tx.query('LOCK TABLE notices IN SHARE ROW EXCLUSIVE MODE');
      await tx.query(DROP_SETTLED, [JSON.stringify(open), STAFF_TOPICS]);
      await this.add(tx, open);
      const now = this.clock.now();
      const limits = [new Date(now - QUIET_MS), new Date(now - MAX_GATHERING_MS)];
      for (const { topic } of await tx.query<{ topic: Topic }>(READY, limits)) {
        await this.issue(tx, topic);
      }
    });
  }

  async get(reader: Reader, seq: number): Promise<Notice> {
    const { topic, at } = await reader.prisma.notice.findUniqueOrThrow({ where: { seq } });
    return { seq, topic: topic as Topic, at, items: await reader.query<Item>(ITEMS, [seq]) };
  }

  private async add(tx: Transaction, items: readonly Item[]): Promise<void> {
    await tx.query(ADD, [JSON.stringify(items), this.clock.timestamp()]);
  }

  private async issue(tx: Transaction, topic: Topic): Promise<void> {
    const { seq, at } = await tx.prisma.notice.create({
      data: { topic, at: this.clock.timestamp() },
    });
    const where = { topic, noticeSeq: null };
    await tx.prisma.noticeItem.updateMany({ where, data: { noticeSeq: seq } });
    const notice = await this.get(tx, seq);
    const ids = [...(await this.mailboxesFor(tx, notice)), ...(await this.webhooksFor(tx, notice))];
    await tx.prisma.delivery.createMany({
      data: ids.map((recipientId) => ({ recipientId, seq, dueAt: at })),
    });
    tx.afterCommit(() => this.outbox.wake());
  }

  /** A mailbox has its user's id, and is made with their first notice. */
  private async mailboxesFor(tx: Transaction, notice: Notice): Promise<string[]> {
    if (!this.mailer.isEnabled) return [];
    const listeners = await this.choices.listeners(tx, notice.topic);
    const users = listeners.filter((user) => itemsForUser(notice.items, user).length > 0);
    await tx.prisma.recipient.createMany({
      data: users.map(({ id }) => ({ id, kind: 'mailbox', indices: [], types: [] })),
      skipDuplicates: true,
    });
    return users.map(({ id }) => id);
  }

  private async webhooksFor(tx: Transaction, { topic, items }: Notice): Promise<string[]> {
    const where = { webhook: { notices: { has: topic } } };
    const webhooks = await tx.prisma.recipient.findMany({ where });
    return webhooks.filter((each) => itemsForWebhook(items, each).length > 0).map(({ id }) => id);
  }
}

/** It holds only what the feed already shows to the index's subscribers. */
function itemOf(topic: 'announcement' | 'restatement', { index, data }: NewFeedEvent): Item {
  const textOf = (value: Json | undefined) => (typeof value === 'string' ? value : '');
  const item = { topic, key: randomUUID(), index };
  if (topic === 'announcement') {
    const text = `${textOf(data.subject)}\n${textOf(data.text)}`;
    return { ...item, text, path: `/indices/${index}` };
  }
  const text = `${textOf(data.text)}\nCause: ${textOf(data.cause)}`;
  return { ...item, text, path: `/indices/${index}/restatements` };
}
