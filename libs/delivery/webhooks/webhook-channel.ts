import { Injectable } from '@nestjs/common';
import { Webhook as Signer } from 'standardwebhooks';
import { Clock, Config, Database, Keyring, type Rows } from '#platform';
import { Feed } from '#publication';
import { required } from '#values';
import type { AttemptResult, Channel, DueDelivery } from '../channel.js';
import { itemsForWebhook } from '../notices/audience.js';
import { Notices } from '../notices/notices.js';
import { wordingOf } from '../notices/wording.js';
import { post } from './post.js';

/** Posts feed events and notices, signed as Standard Webhooks describes. */
@Injectable()
export class WebhookChannel implements Channel {
  readonly batchSize = 1;
  readonly givesUp = true;

  constructor(
    private readonly database: Database,
    private readonly feed: Feed,
    private readonly notices: Notices,
    private readonly keyring: Keyring,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  send(id: string, due: readonly DueDelivery[]): Promise<AttemptResult[]> {
    return Promise.all(due.map(({ seq }) => this.sendOne(id, seq)));
  }

  private async sendOne(id: string, seq: number): Promise<AttemptResult> {
    const query = { where: { id }, include: { recipient: true } };
    const webhook = await this.database.prisma.webhook.findUnique(query);
    if (!webhook) return { error: 'it was removed', isSkipped: true };
    const { recipient, url, encryptedSecret } = webhook;
    const content = recipient.cursor === null ? this.notice(recipient, seq) : this.event(seq);
    const body = JSON.stringify(await content);
    const at = this.clock.timestamp();
    const messageId = `${id}_${seq}`;
    const signer = new Signer(this.keyring.decrypt(encryptedSecret));
    const headers = {
      'content-type': 'application/json',
      'user-agent': 'Indexdesk',
      'webhook-id': messageId,
      'webhook-timestamp': String(Math.floor(at.getTime() / 1000)),
      'webhook-signature': signer.sign(messageId, at, body),
    };
    const { allowsPrivateWebhooks: allowPrivate, webhookTimeoutMs: timeoutMs } = this.config;
    return post({ url, headers, body }, { allowPrivate, timeoutMs });
  }

  private async event(seq: number): Promise<object> {
    const [event] = await this.feed.after(this.database, seq - 1, 1);
    return required(event, `feed event ${seq}`);
  }

  private async notice(recipient: Rows.Recipient, seq: number): Promise<object> {
    const { topic, at, items: all } = await this.notices.get(this.database, seq);
    const items = itemsForWebhook(all, recipient);
    return {
      cursor: String(seq),
      type: topic,
      at: at.toISOString(),
      ...wordingOf(topic, items, this.config.publicUrl),
      items: items.map(({ index, text, path }) => ({ index, text, path })),
    };
  }
}
