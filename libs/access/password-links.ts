import { Injectable } from '@nestjs/common';
import { type Actor, Audit, SYSTEM } from '#audit';
import { Mailer, MailError } from '#mail';
import {
  Clock,
  Config,
  ConflictError,
  Database,
  ForbiddenError,
  Log,
  NotFoundError,
  type Reader,
  sha256,
} from '#platform';
import { messageOf, MINUTE_MS } from '#values';
import { AUTOMATION_EMAIL } from './api-keys.js';
import { Attempts } from './attempts.js';
import { linkMail, linkUrl, type PasswordLink } from './link-mail.js';
import { isInTwoParts } from './link-parts.js';
import { OneTimeCodes } from './one-time-codes.js';
import { hashCode, newToken } from './secrets.js';
import { type User, Users } from './users.js';

const HOUR_MS = 60 * MINUTE_MS;
const LIFETIMES_MS = { invitation: 72 * HOUR_MS, reset: 24 * HOUR_MS, forgotten: HOUR_MS };

export interface LinkRequest {
  /** Gives the link to the admin even though it could be mailed. */
  readonly copy?: boolean;
  /** For a lost device: using the link also removes the user's one-time codes. */
  readonly removesCodes?: boolean;
}

export interface IssuedLink extends Omit<PasswordLink, 'url'> {
  readonly email: string;
  /** Two admins each collect one part of it. */
  readonly inTwoParts: boolean;
  /** Left out if the link is in two parts, or for mailing. */
  readonly url?: string;
  readonly mailError?: string;
}

export interface LinkUse {
  readonly token: string;
  /** The second part of a link in two parts. */
  readonly code?: string;
  readonly password: string;
}

interface Terms {
  readonly lifetimeMs: number;
  readonly isCopied: boolean;
  readonly isVouched: boolean;
  readonly removesCodes: boolean;
}

/** Invitations and password resets: links that let a user set their password once. */
@Injectable()
export class PasswordLinks {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly codes: OneTimeCodes,
    private readonly attempts: Attempts,
    private readonly mailer: Mailer,
    private readonly audit: Audit,
    private readonly config: Config,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** A mailed link needs the console's address, which is never taken from a request. */
  get canMail(): boolean {
    return this.mailer.isEnabled && this.config.publicUrl !== undefined;
  }

  /** An admin's link, which ends the user's earlier ones. `isVouched`: a second admin agreed. */
  async issue(
    actor: Actor,
    userId: string,
    { copy = false, removesCodes = false }: LinkRequest,
    isVouched: boolean,
  ): Promise<IssuedLink> {
    const user = await this.users.get(this.database, userId);
    if (user.disabled) throw new ConflictError(`${user.email} is disabled`);
    if (user.email === AUTOMATION_EMAIL) throw new ConflictError(`${user.email} is not a person`);
    const isCopied = copy || !this.canMail;
    const lifetimeMs = LIFETIMES_MS[kindFor(user)];
    const link = await this.create(actor, user, { lifetimeMs, isCopied, isVouched, removesCodes });
    const inTwoParts = isInTwoParts({ isCopied, isVouched });
    const issued = { email: user.email, kind: link.kind, expiresAt: link.expiresAt, inTwoParts };
    if (inTwoParts) return issued;
    if (isCopied) return { ...issued, url: link.url };
    try {
      await this.mailer.send(linkMail(user, link));
      return issued;
    } catch (error) {
      if (error instanceof MailError) return { ...issued, mailError: error.message };
      throw error;
    }
  }

  /** For a forgotten password. Neither the answer nor its timing tells who has an account. */
  async request(givenEmail: string, address: string): Promise<void> {
    const email = givenEmail.toLowerCase();
    await this.attempts.count('address', address);
    await this.attempts.count('mail', email);
    this.mailForgotten(email).catch((error: unknown) => {
      this.log.warn(`A password link was not mailed: ${messageOf(error)}`);
    });
  }

  /** Whose link a token is. With `needsVouching`, only one that two admins agreed to is good. */
  describe(token: string, address: string, needsVouching: boolean) {
    return this.attempts.from(address, async () => {
      const { link, user } = await this.find(this.database, token, needsVouching);
      return { email: user.email, kind: kindFor(user), needsCode: isInTwoParts(link) };
    });
  }

  /** Sets the password, which ends the user's sessions and links. It signs nobody in. */
  async use(use: LinkUse, address: string, needsVouching: boolean): Promise<void> {
    const { email } = await this.attempts.from(address, async () => {
      return (await this.findWhole(this.database, use, needsVouching)).user;
    });
    const columns = await this.users.passwordColumns(email, use.password);
    await this.database.transaction(async (tx) => {
      await tx.lock('users');
      const { link, user } = await this.findWhole(tx, use, needsVouching);
      // An admin who held the whole link could have used it, and the password's record says so.
      const passwordSetBy = link.isCopied && !isInTwoParts(link) ? link.issuedBy : email;
      const details = { issuedBy: link.issuedBy, copied: link.isCopied, address };
      const subject = `user:${email}`;
      this.audit.record(tx, { actor: email, action: 'user.link-used', subject, details });
      await this.users.update(tx, email, user.id, {}, { ...columns, passwordSetBy });
      if (link.removesCodes) await this.codes.clear(tx, link.issuedBy, user);
    });
    await this.attempts.reset('email', email);
  }

  private async mailForgotten(email: string): Promise<void> {
    const user = await this.users.withEmail(this.database, email);
    if (!user?.hasPassword || user.disabled) return;
    const lifetimeMs = LIFETIMES_MS.forgotten;
    const terms = { lifetimeMs, isCopied: false, isVouched: false, removesCodes: false };
    await this.mailer.send(linkMail(user, await this.create(SYSTEM, user, terms)));
  }

  private create(actor: Actor, user: User, { lifetimeMs, ...terms }: Terms): Promise<PasswordLink> {
    const token = newToken();
    const expiresAt = new Date(this.clock.now() + lifetimeMs);
    const shown = { kind: kindFor(user), expiresAt: expiresAt.toISOString() };
    return this.database.transaction(async (tx) => {
      await tx.lock('users');
      // Anyone can ask for a forgotten password, and that must not end an admin's link.
      const earlier = { userId: user.id, issuedBy: actor === SYSTEM ? SYSTEM : undefined };
      await tx.prisma.passwordLink.deleteMany({ where: earlier });
      await tx.prisma.passwordLink.create({
        data: { hash: sha256(token), userId: user.id, issuedBy: actor, expiresAt, ...terms },
      });
      const details = {
        kind: shown.kind,
        copied: terms.isCopied,
        removesCodes: terms.removesCodes,
      };
      const subject = `user:${user.email}`;
      this.audit.record(tx, { actor, action: 'user.link-issued', subject, details });
      return { ...shown, url: linkUrl(this.config, token) };
    });
  }

  private async findWhole(reader: Reader, { token, code = '' }: LinkUse, needsVouching: boolean) {
    const found = await this.find(reader, token, needsVouching);
    if (!isInTwoParts(found.link) || found.link.codeHash === hashCode(code)) return found;
    throw new ForbiddenError('this link needs the code that a second admin gives you');
  }

  private async find(reader: Reader, token: string, needsVouching: boolean) {
    const where = { hash: sha256(token), expiresAt: { gt: this.clock.timestamp() } };
    const link = await reader.prisma.passwordLink.findUnique({ where });
    if (!link || (needsVouching && !link.isVouched)) {
      throw new NotFoundError('this link is used, replaced or expired. Ask for a new one.');
    }
    return { link, user: await this.users.get(reader, link.userId) };
  }
}

const kindFor = ({ hasPassword }: User): PasswordLink['kind'] =>
  hasPassword ? 'reset' : 'invitation';
