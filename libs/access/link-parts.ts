import { Injectable } from '@nestjs/common';
import { type Actor, Audit, SYSTEM } from '#audit';
import { Clock, Config, Database, NotFoundError, type Rows, sha256 } from '#platform';
import { linkUrl } from './link-mail.js';
import { hashCode, newLongCode, newToken } from './secrets.js';
import { Users } from './users.js';

export interface LinkPart {
  readonly email: string;
  readonly url?: string;
  readonly code?: string;
}

/** Whoever holds a link can become its user, so under dual control no admin gets the whole of one. */
export const isInTwoParts = (link: Pick<Rows.PasswordLink, 'isCopied' | 'isVouched'>) =>
  link.isCopied && link.isVouched;

/** Hands out a vouched link that is not mailed: its address to one admin, and its code to another. */
@Injectable()
export class LinkParts {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly audit: Audit,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  /** The admin who asked for the link gets the address. Each call replaces that part. */
  collect(actor: Actor, userId: string): Promise<LinkPart> {
    return this.database.transaction(async (tx) => {
      await tx.lock('users');
      const { email } = await this.users.get(tx, userId);
      const where = { userId, expiresAt: { gt: this.clock.timestamp() } };
      const link = (await tx.prisma.passwordLink.findMany({ where })).find(isInTwoParts);
      if (!link) throw new NotFoundError(`${email} has no link in two parts to collect`);
      const isIssuer = actor === link.issuedBy;
      const secret = isIssuer ? newToken() : newLongCode();
      await tx.prisma.passwordLink.update({
        where: { hash: link.hash },
        data: isIssuer ? { hash: sha256(secret) } : { codeHash: hashCode(secret) },
      });
      const details = { part: isIssuer ? 'address' : 'code' };
      this.audit.record(tx, {
        actor,
        action: 'user.link-collected',
        subject: `user:${email}`,
        details,
      });
      return isIssuer ? { email, url: linkUrl(this.config, secret) } : { email, code: secret };
    });
  }

  /** Gives a look-up of the unused link that an admin has issued to each of these users. */
  async pending(userIds: readonly string[]) {
    const links = await this.database.prisma.passwordLink.findMany({
      where: {
        userId: { in: [...userIds] },
        issuedBy: { not: SYSTEM },
        expiresAt: { gt: this.clock.timestamp() },
      },
    });
    return new Map(
      links.map((link) => [
        link.userId,
        {
          issuedBy: link.issuedBy,
          expiresAt: link.expiresAt.toISOString(),
          inTwoParts: isInTwoParts(link),
        },
      ]),
    );
  }
}
