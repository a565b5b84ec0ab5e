import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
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
import type { FeedEvent } from '#publication';
import { checkUrl } from '#remote';
import { InputError } from '#values';
import type { StaffTopic } from '../notices/topics.js';
import { type RecipientKey, Recipients } from '../recipients.js';

export interface WebhookSettings {
  readonly url?: string | undefined;
  readonly description?: string | undefined;
  /** Empty for all. */
  readonly indices?: string[] | undefined;
  readonly types?: FeedEvent['type'][] | undefined;
  /** With any of these, it gets notices in place of the feed's events. */
  readonly notices?: StaffTopic[] | undefined;
  readonly paused?: boolean | undefined;
}

const include = { recipient: true };
const keyOf = (id: string): RecipientKey => ({ kind: 'webhook', id });

/** The receivers of the feed's events or of notices. A secret leaves only in the answer that made it. */
@Injectable()
export class Webhooks {
  constructor(
    private readonly database: Database,
    private readonly recipients: Recipients,
    private readonly audit: Audit,
    private readonly keyring: Keyring,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  async list() {
    const { webhook } = this.database.prisma;
    const rows = await webhook.findMany({ include, orderBy: { createdAt: 'asc' } });
    return { items: rows.map(shown), next: null };
  }

  async get(reader: Reader, id: string) {
    const row = await reader.prisma.webhook.findUnique({ where: { id }, include });
    if (!row) throw new NotFoundError(`there is no webhook ${id}`);
    return shown(row);
  }

  /** It gets the events or notices that follow. */
  create(actor: Actor, settings: WebhookSettings & { readonly url: string }) {
    const { url, description, notices = [] } = settings;
    const gets = notices.length > 0 ? 'notices' : 'feed';
    return this.database.transaction(async (tx) => {
      this.check(settings, gets);
      const id = await this.recipients.add(tx, 'webhook', settings, gets);
      const secret = newSecret();
      const encryptedSecret = this.keyring.encrypt(secret);
      const createdAt = this.clock.timestamp();
      const data = { id, url, description, notices, encryptedSecret, createdAt };
      await tx.prisma.webhook.create({ data });
      return { ...(await this.record(tx, actor, 'webhook.created', id)), secret };
    });
  }

  change(actor: Actor, id: string, settings: WebhookSettings) {
    const { url, description, notices } = settings;
    return this.database.transaction(async (tx) => {
      const { cursor } = await this.recipients.lock(tx, keyOf(id));
      this.check(settings, cursor === null ? 'notices' : 'feed');
      await this.recipients.change(tx, id, settings);
      await tx.prisma.webhook.update({ where: { id }, data: { url, description, notices } });
      return this.record(tx, actor, 'webhook.changed', id);
    });
  }

  /** The old secret signs nothing more. */
  replaceSecret(actor: Actor, id: string) {
    return this.database.transaction(async (tx) => {
      await this.recipients.lock(tx, keyOf(id));
      const secret = newSecret();
      const encryptedSecret = this.keyring.encrypt(secret);
      await tx.prisma.webhook.update({ where: { id }, data: { encryptedSecret } });
      return { ...(await this.record(tx, actor, 'webhook.secret-replaced', id)), secret };
    });
  }

  /** Its delivery log goes with it. */
  remove(actor: Actor, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      await this.recipients.lock(tx, keyOf(id));
      await this.record(tx, actor, 'webhook.removed', id);
      await tx.prisma.recipient.delete({ where: { id } });
    });
  }

  /** The feed is for clients and notices are for staff, so no webhook gets both. */
  private check({ url, types = [], notices }: WebhookSettings, gets: 'feed' | 'notices'): void {
    if (url !== undefined) checkUrl(url, this.config.allowsPrivateWebhooks);
    if (gets === 'notices' ? types.length > 0 : notices?.length) {
      throw new InputError("a webhook gets the feed's events or notices, not both. Add another.");
    }
    if (gets === 'notices' && notices?.length === 0) {
      throw new InputError('a webhook that gets notices needs at least one topic');
    }
  }

  /** All staff read the audit log, and the rest of a URL may hold a token. */
  private async record(tx: Transaction, actor: Actor, action: string, id: string) {
    const webhook = await this.get(tx, id);
    const { url, indices, types, notices, paused } = webhook;
    const details = { origin: new URL(url).origin, indices, types, notices, paused };
    this.audit.record(tx, { actor, action, subject: `webhook:${id}`, details });
    return webhook;
  }
}

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

function shown({ recipient, ...row }: Rows.Webhook & { recipient: Rows.Recipient }) {
  return {
    id: row.id,
    url: row.url,
    description: row.description,
    indices: recipient.indices,
    types: recipient.types as FeedEvent['type'][],
    notices: row.notices as StaffTopic[],
    paused: recipient.paused,
    createdAt: row.createdAt.toISOString(),
  };
}
