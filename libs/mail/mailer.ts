import { Injectable } from '@nestjs/common';
import { createTransport, type SMTPTransportOptions } from 'nodemailer';
import { codeOf, Config, ConflictError, isLoopback, type MailSettings } from '#platform';
import { InputError, messageOf } from '#values';
import { isMailAddress, oneLine } from './text.js';

/** For the connection, for the greeting, and for each silence after it. */
const TIMEOUT_MS = 20_000;
const MAX_SUBJECT_LENGTH = 200;
const MAX_CAUSE_LENGTH = 200;

export interface Mail {
  /** One address, so that no recipient learns of another. */
  readonly to: string;
  readonly subject: string;
  /** Plain text. No message has an HTML part, so nothing that a user wrote becomes markup. */
  readonly text: string;
  readonly attachments?: readonly { readonly filename: string; readonly content: Buffer }[];
  /** The same for each attempt at one message, so that a mail program can drop a repeat. */
  readonly id?: string;
}

/** The mail server did not take a message. The text is fit to show, and holds no password. */
export class MailError extends Error {
  override readonly name = 'MailError';
}

/** Sends mail through the SMTP server of the settings, if there is one. */
@Injectable()
export class Mailer {
  constructor(private readonly config: Config) {}

  get isEnabled(): boolean {
    return this.config.mail !== undefined;
  }

  /** One attempt. Call it outside any transaction, since the server may be slow. */
  async send({ to, subject, text, attachments = [], id }: Mail): Promise<void> {
    const settings = this.settings();
    if (!isMailAddress(to)) throw new InputError(`"${oneLine(to)}" is not a mail address`);
    const message = {
      from: { name: 'Indexdesk', address: settings.from },
      to: { name: '', address: to },
      subject: oneLine(subject, MAX_SUBJECT_LENGTH),
      text,
      attachments: attachments.map(({ filename, content }) => ({ filename, content })),
      messageId: id && `<${id}@${settings.from.slice(settings.from.indexOf('@') + 1)}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    };
    await createTransport(transportOptions(settings)).sendMail(message).catch(throwMailError);
  }

  /** Connects and signs in, and sends nothing. */
  async verify(): Promise<void> {
    await createTransport(transportOptions(this.settings())).verify().catch(throwMailError);
  }

  /** Refuses, with a 409, whatever cannot be done without a mail server. */
  requireServer(): void {
    this.settings();
  }

  private settings(): MailSettings {
    if (this.config.mail) return this.config.mail;
    throw new ConflictError('there is no mail server. Set INDEXDESK_SMTP_URL to name one.');
  }
}

function transportOptions({ url }: MailSettings): SMTPTransportOptions {
  const server = new URL(url);
  return {
    url,
    // A password crosses no network in the clear.
    requireTLS: server.password !== '' && !isLoopback(server),
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
    dnsTimeout: TIMEOUT_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
  };
}

function throwMailError(error: unknown): never {
  if (codeOf(error) === 'EAUTH') {
    throw new MailError('the mail server refused the user or password');
  }
  const cause = oneLine(messageOf(error), MAX_CAUSE_LENGTH);
  throw new MailError(`the mail server could not be used (${cause})`);
}
