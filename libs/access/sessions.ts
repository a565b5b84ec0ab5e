import { Injectable } from '@nestjs/common';
import { Audit } from '#audit';
import { Clock, Database, RateLimitError, sha256, UnauthorizedError } from '#platform';
import { MINUTE_MS, plural } from '#values';
import {
  type Authenticated,
  authenticatedOf,
  type CredentialRow,
  PRINCIPAL_COLUMNS,
} from './principal.js';
import { isPassword, newToken } from './secrets.js';

export const SESSION_MS = 12 * 60 * MINUTE_MS;
const SIGN_IN_WINDOW_MS = 15 * MINUTE_MS;
export const MAX_SIGN_IN_FAILURES = { email: 10, address: 100 };

export interface Session extends Authenticated {
  /** A request that changes anything must repeat this in a header, which other sites cannot. */
  readonly csrfToken: string;
}

/** Signing in to the console with a password. */
@Injectable()
export class Sessions {
  constructor(
    private readonly database: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Returns the token for the cookie. */
  async signIn(email: string, password: string, address: string): Promise<string> {
    const actor = email.toLowerCase();
    const user = await this.checkPassword(actor, password, address);
    const token = newToken();
    await this.database.transaction(async (tx) => {
      const now = this.clock.timestamp();
      await tx.prisma.session.deleteMany({ where: { userId: user.id, expiresAt: { lt: now } } });
      const expiresAt = new Date(now.getTime() + SESSION_MS);
      await tx.prisma.session.create({
        data: { hash: sha256(token), userId: user.id, csrfToken: newToken(), expiresAt },
      });
      const subject = `user:${actor}`;
      this.audit.record(tx, { actor, action: 'user.signed-in', subject, details: { address } });
    });
    return token;
  }

  async signOut(token: string): Promise<void> {
    await this.database.prisma.session.deleteMany({ where: { hash: sha256(token) } });
  }

  async authenticate(token: string): Promise<Session | undefined> {
    const [row] = await this.database.query<CredentialRow & Pick<Session, 'csrfToken'>>(
      `SELECT ${PRINCIPAL_COLUMNS}, s.csrf_token AS "csrfToken",
         u.password_set_by AS "issuedBy", u.password_set_at AS "issuedAt"
       FROM sessions s JOIN users u ON u.id = s.user_id
       WHERE s.hash = $1 AND s.expires_at > $2 AND u.disabled_at IS NULL`,
      [sha256(token), this.clock.timestamp()],
    );
    return row && { ...authenticatedOf('password', row), csrfToken: row.csrfToken };
  }

  /** An attempt is counted before it is checked, so that many at once cannot pass the limit. */
  async checkPassword(email: string, password: string, address: string): Promise<{ id: string }> {
    const { prisma } = this.database;
    await prisma.signInAttempts.deleteMany({ where: { resetAt: { lte: this.clock.timestamp() } } });
    const byAddress = `address ${address}`;
    const byEmail = `email ${email}`;
    await this.count(byAddress, MAX_SIGN_IN_FAILURES.address);
    await this.count(byEmail, MAX_SIGN_IN_FAILURES.email);
    const user = await prisma.user.findUnique({ where: { email, disabledAt: null } });
    if (!(await isPassword(password, user?.passwordHash ?? null)) || !user) {
      throw new UnauthorizedError('the email address or the password is wrong');
    }
    await prisma.signInAttempts.deleteMany({ where: { key: byEmail } });
    const data = { count: { decrement: 1 } };
    await prisma.signInAttempts.updateMany({ where: { key: byAddress }, data });
    return { id: user.id };
  }

  private async count(key: string, limit: number): Promise<void> {
    const now = this.clock.now();
    const { count, resetAt } = await this.database.prisma.signInAttempts.upsert({
      where: { key },
      create: { key, count: 1, resetAt: new Date(now + SIGN_IN_WINDOW_MS) },
      update: { count: { increment: 1 } },
    });
    if (count <= limit) return;
    const seconds = Math.ceil((resetAt.getTime() - now) / 1000);
    const wait = plural(Math.ceil(seconds / 60), 'minute');
    throw new RateLimitError(`too many failed sign-ins. Try again in ${wait}.`, seconds);
  }
}
