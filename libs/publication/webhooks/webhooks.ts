import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Indices } from '#indices';
import {
  Clock,
  Config,
  Database,
  Keyring,
  NotFoundError,
  type Reader,
  type Rows,
  type Transaction,
} from '#platform';
import { checkUrl } from '#remote';
import { InputError, type JsonObject, LimitError } from '#values';
import { Feed, type FeedEvent } from '../feed.js';
import { Outbox } from './outbox.js';

export const MAX_WEBHOOKS = 100;

export interface WebhookSettings {
  readonly url?: string | undefined;
  readonly description?: string | undefined;
  /** Empty for all. */
  readonly indices?: string[] | undefined;
  readonly types?: FeedEvent['type'][] | undefined;
  /** A paused webhook keeps its place in the feed, and catches up when it is resumed. */
  readonly paused?: boolean | undefined;
}

/** The receivers of the feed's events. A secret leaves here only in the answer that made it. */
@Injectable()
export class Webhooks {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly feed: Feed,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly keyring: Keyring,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  async list() {
    const rows = await this.database.prisma.webhook.findMany({ orderBy: { createdAt: 'asc' } });
    return { items: rows.map(shown), next: null };
  }

  async get(reader: Reader, id: string) {
    const row = await reader.prisma.webhook.findUnique({ where: { id } });
    if (!row) throw new NotFoundError(`there is no webhook ${id}`);
    return shown(row);
  }

  /** It gets the events that follow. */
  create(actor: Actor, settings: WebhookSettings & { readonly url: string }) {
    return this.database.transaction(async (tx) => {
      await this.check(tx, settings);
      if ((await tx.prisma.webhook.count()) >= MAX_WEBHOOKS) {
        throw new LimitError(`there may be ${MAX_WEBHOOKS} webhooks at most`);
      }
      const { url, description, indices = [], types = [], paused } = settings;
      const secret = newSecret();
      const encryptedSecret = this.keyring.encrypt(secret);
      const createdAt = this.clock.timestamp();
      const cursor = await this.feed.head(tx);
      const row = await tx.prisma.webhook.create({
        data: { url, description, indices, types, paused, encryptedSecret, cursor, createdAt },
      });
      this.record(tx, actor, 'webhook.created', row);
      return { ...shown(row), secret };
    });
  }

  change(actor: Actor, id: string, settings: WebhookSettings) {
    return this.database.transaction(async (tx) => {
      await this.lock(tx, id);
      await this.check(tx, settings);
      const row = await tx.prisma.webhook.update({ where: { id }, data: { ...settings } });
      this.record(tx, actor, 'webhook.changed', row);
      tx.afterCommit(() => this.outbox.wake());
      return shown(row);
    });
  }

  /** The old secret signs nothing more. */
  replaceSecret(actor: Actor, id: string) {
    return this.database.transaction(async (tx) => {
      await this.lock(tx, id);
      const secret = newSecret();
      const data = { encryptedSecret: this.keyring.encrypt(secret) };
      const row = await tx.prisma.webhook.update({ where: { id }, data });
      this.record(tx, actor, 'webhook.secret-replaced', row);
      return { ...shown(row), secret };
    });
  }

  /** Its delivery log goes with it. */
  remove(actor: Actor, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      await this.lock(tx, id);
      this.record(tx, actor, 'webhook.removed', await tx.prisma.webhook.delete({ where: { id } }));
    });
  }

  private async lock(tx: Transaction, id: string): Promise<void> {
    await tx.query('SELECT FROM webhooks WHERE id = $1 FOR NO KEY UPDATE', [id]);
    await this.get(tx, id);
  }

  private async check(tx: Transaction, { url, indices = [] }: WebhookSettings): Promise<void> {
    if (url !== undefined) checkUrl(url, this.config.allowsPrivateWebhooks);
    const known = new Set((await this.indices.getMany(tx, indices)).map(({ id }) => id));
    const unknown = indices.find((id) => !known.has(id));
    if (unknown !== undefined) throw new InputError(`there is no index ${unknown}`);
  }

  /** All staff read the audit log, and the rest of a URL may hold a token. */
  private record(tx: Transaction, actor: Actor, action: string, row: Rows.Webhook): void {
    const { indices, types, paused } = row;
    const details: JsonObject = { origin: new URL(row.url).origin, indices, types, paused };
    this.audit.record(tx, { actor, action, subject: `webhook:${row.id}`, details });
  }
}

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

function shown({ id, url, description, indices, types, paused, createdAt }: Rows.Webhook) {
  const filters = { indices, types: types as FeedEvent['type'][] };
  return { id, url, description, ...filters, paused, createdAt: createdAt.toISOString() };
}
