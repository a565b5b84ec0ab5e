import { Injectable } from '@nestjs/common';
import { entitledIds, isEntitled, type Principal } from '#access';
import { type Actor, Audit } from '#audit';
import { Indices } from '#indices';
import {
  ConflictError,
  Database,
  numberAfter,
  type Page,
  pageOf,
  type PageRequest,
  type Reader,
  type Transaction,
} from '#platform';
import type { JsonObject } from '#values';
import { Feed } from './feed.js';

/** The `data` of an announcement in the feed. Each source may add members of its own. */
export interface AnnouncementData extends JsonObject {
  readonly subject: string;
  readonly text: string;
}

export interface NewAnnouncement {
  readonly indices: readonly string[];
  readonly subject: string;
  readonly text: string;
}

export interface Announcement {
  /** That of its feed event. */
  readonly cursor: string;
  readonly index: string;
  readonly at: string;
  readonly subject: string;
  readonly text: string;
  readonly kind?: string;
  readonly effectiveDate?: string;
  readonly consultation?: number;
}

/** What subscribers are told in words. The feed is their only record. */
@Injectable()
export class Announcements {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly feed: Feed,
    private readonly audit: Audit,
  ) {}

  /** Publishes an announcement that staff have written. */
  publish(actor: Actor, { indices: named, subject, text }: NewAnnouncement) {
    return this.database.transaction(async (tx) => {
      const indices = await this.audienceOf(tx, named);
      this.append(tx, indices, { subject, text });
      for (const id of indices) {
        const details = { subject, text };
        this.audit.record(tx, {
          actor,
          action: 'index.announced',
          subject: `index:${id}`,
          details,
        });
      }
      return { indices, subject, text };
    });
  }

  append(tx: Transaction, indices: readonly string[], data: AnnouncementData): void {
    for (const index of indices) this.feed.append(tx, { type: 'announcement', index, data });
  }

  /** The named indices, and the launched variants of each parent among them. Refuses a draft. */
  async audienceOf(reader: Reader, named: readonly string[]): Promise<string[]> {
    for (const id of named) {
      if ((await this.indices.get(reader, id)).status !== 'draft') continue;
      throw new ConflictError(`${id} is a draft, so it has no subscribers to tell`);
    }
    const variants = (await this.indices.families(reader, named)).filter(
      ({ status, definition }) => status !== 'draft' && named.includes(definition.family),
    );
    return [...new Set([...named, ...variants.map(({ id }) => id)])];
  }

  /** Newest first. */
  list(caller: Principal, query: PageRequest & { index?: string }): Promise<Page<Announcement>> {
    const ids = query.index
      ? [query.index].filter((id) => isEntitled(caller, id))
      : entitledIds(caller);
    const where = {
      type: 'announcement',
      indexId: ids && { in: [...ids] },
      seq: { lt: numberAfter(query) },
    };
    const read = async (take: number) => {
      const orderBy = { seq: 'desc' } as const;
      const rows = await this.database.prisma.feedEvent.findMany({ where, orderBy, take });
      return rows.map((row) => ({
        cursor: String(row.seq),
        index: row.indexId,
        at: row.at.toISOString(),
        ...(JSON.parse(row.data) as AnnouncementData),
      }));
    };
    return pageOf(query, read, ({ cursor }) => cursor);
  }

  /** The index's latest announcement whose data holds all of these members. */
  async latest(reader: Reader, index: string, members: JsonObject) {
    const [row] = await reader.query<{ data: string }>(
      `SELECT data FROM feed_events WHERE index_id = $1
         AND CASE WHEN type = 'announcement' THEN data::jsonb @> $2::jsonb END
       ORDER BY seq DESC LIMIT 1`,
      [index, JSON.stringify(members)],
    );
    return row && (JSON.parse(row.data) as AnnouncementData);
  }
}
