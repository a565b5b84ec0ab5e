import { Injectable } from '@nestjs/common';
import { Indices } from '#indices';
import { NotFoundError, type Reader, type Rows, type Transaction } from '#platform';
import { Feed } from '#publication';
import { InputError, LimitError } from '#values';
import { Outbox } from './outbox.js';

export const MAX_RECIPIENTS = { webhook: 100, destination: 200 } as const;

/** A recipient that an admin has set up. */
export interface RecipientKey {
  readonly kind: keyof typeof MAX_RECIPIENTS;
  readonly id: string;
}

export interface RecipientSettings {
  /** Empty for all. */
  readonly indices?: string[] | undefined;
  readonly types?: string[] | undefined;
  readonly subscriberId?: string | null | undefined;
  /** A paused recipient keeps its place, and catches up when it is resumed. */
  readonly paused?: boolean | undefined;
}

/** What webhooks and destinations have in common: filters, a place in the feed, and pausing. */
@Injectable()
export class Recipients {
  constructor(
    private readonly indices: Indices,
    private readonly feed: Feed,
    private readonly outbox: Outbox,
  ) {}

  async get(reader: Reader, { kind, id }: RecipientKey): Promise<Rows.Recipient> {
    const recipient = await reader.prisma.recipient.findUnique({ where: { id, kind } });
    if (!recipient) throw new NotFoundError(`there is no ${kind} ${id}`);
    return recipient;
  }

  async lock(tx: Transaction, key: RecipientKey): Promise<Rows.Recipient> {
    await tx.query('SELECT FROM recipients WHERE id = $1 FOR NO KEY UPDATE', [key.id]);
    return this.get(tx, key);
  }

  /** It gets what follows. Returns its id. */
  async add(
    tx: Transaction,
    kind: RecipientKey['kind'],
    { indices = [], types = [], subscriberId, paused }: RecipientSettings,
    gets: 'feed' | 'notices' = 'feed',
  ): Promise<string> {
    await this.checkIndices(tx, indices);
    if ((await tx.prisma.recipient.count({ where: { kind } })) >= MAX_RECIPIENTS[kind]) {
      throw new LimitError(`there may be ${MAX_RECIPIENTS[kind]} ${kind}s at most`);
    }
    const cursor = gets === 'feed' ? await this.feed.head(tx) : null;
    const data = { kind, indices, types, subscriberId, paused, cursor };
    return (await tx.prisma.recipient.create({ data })).id;
  }

  /** The caller holds its lock. */
  async change(tx: Transaction, id: string, settings: RecipientSettings): Promise<void> {
    const { indices, types, subscriberId, paused } = settings;
    await this.checkIndices(tx, indices ?? []);
    const data = { indices, types, subscriberId, paused };
    await tx.prisma.recipient.update({ where: { id }, data });
    tx.afterCommit(() => this.outbox.wake());
  }

  private async checkIndices(reader: Reader, ids: readonly string[]): Promise<void> {
    const known = new Set((await this.indices.getMany(reader, ids)).map(({ id }) => id));
    const unknown = ids.find((id) => !known.has(id));
    if (unknown !== undefined) throw new InputError(`there is no index ${unknown}`);
  }
}
