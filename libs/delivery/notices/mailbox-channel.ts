import { Injectable } from '@nestjs/common';
import type { Principal } from '#access';
import { Mailer, MailError } from '#mail';
import { Config, Database } from '#platform';
import type { AttemptResult, Channel, DueDelivery } from '../channel.js';
import { itemsForUser } from './audience.js';
import { NoticeChoices } from './notice-choices.js';
import { Notices } from './notices.js';
import { wordingOf } from './wording.js';

/** Mails notices to users. */
@Injectable()
export class MailboxChannel implements Channel {
  readonly batchSize = 1;
  readonly givesUp = true;

  constructor(
    private readonly database: Database,
    private readonly notices: Notices,
    private readonly choices: NoticeChoices,
    private readonly mailer: Mailer,
    private readonly config: Config,
  ) {}

  send(userId: string, due: readonly DueDelivery[]): Promise<AttemptResult[]> {
    return Promise.all(due.map(({ seq }) => this.sendNotice(userId, seq)));
  }

  /** Sends at once, and says how it went. */
  async sendTest({ email }: Principal): Promise<{ ok: boolean; message: string }> {
    try {
      const text = this.withFooter('Notices from Indexdesk will reach you at this address.');
      await this.mailer.send({ to: email, subject: 'A test message', text });
      return { ok: true, message: `The mail server took a message for ${email}.` };
    } catch (error) {
      if (!(error instanceof MailError)) throw error;
      return { ok: false, message: error.message };
    }
  }

  /** Roles, entitlements and choices count as they are now, since a retry may come days later. */
  private async sendNotice(userId: string, seq: number): Promise<AttemptResult> {
    const { topic, items, at } = await this.notices.get(this.database, seq);
    const [user] = await this.choices.listeners(this.database, topic, userId);
    const theirs = user ? itemsForUser(items, user) : [];
    if (!user || theirs.length === 0) {
      return { error: 'it no longer concerns the user', isSkipped: true };
    }
    const { subject, text } = wordingOf(topic, theirs, this.config.publicUrl);
    const id = `${userId}.${seq}.${at.getTime()}`;
    await this.mailer.send({ to: user.email, subject, text: this.withFooter(text), id });
    return { error: null };
  }

  private withFooter(text: string): string {
    const { publicUrl } = this.config;
    const place = publicUrl ? `at ${publicUrl}/account` : 'on your account page in the console';
    return `${text}\n\n-- \nChoose what you hear of ${place}\n`;
  }
}
