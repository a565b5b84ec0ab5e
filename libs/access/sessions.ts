import { Injectable } from '@nestjs/common';
import { Audit } from '#audit';
import { Clock, Database, sha256, UnauthorizedError } from '#platform';
import { MINUTE_MS } from '#values';
import { Attempts } from './attempts.js';
import { OneTimeCodes } from './one-time-codes.js';
import {
  type Authenticated,
  authenticatedOf,
  type CredentialRow,
  type Principal,
  PRINCIPAL_COLUMNS,
} from './principal.js';
import { isPassword, newToken } from './secrets.js';
import { SignInSettings } from './sign-in-settings.js';

export const SESSION_MS = 12 * 60 * MINUTE_MS;

export interface Session extends Authenticated {
  /** A request that changes anything must repeat this in a header, which other sites cannot. */
  readonly csrfToken: string;
}

export interface PasswordSignIn {
  readonly email: string;
  readonly password: string;
  /** A one-time code or a recovery code, from a user who has set them up. */
  readonly code?: string;
}

type Account = Pick<Principal, 'id' | 'email'>;

interface SessionRow extends CredentialRow {
  readonly csrfToken: string;
  readonly isSingleSignOn: boolean;
  readonly hasCodes: boolean;
}

const SESSION = `
  SELECT ${PRINCIPAL_COLUMNS}, s.csrf_token AS "csrfToken",
    s.issuer IS NOT NULL AS "isSingleSignOn", f.confirmed_at IS NOT NULL AS "hasCodes",
    coalesce(s.issuer, u.password_set_by) AS "issuedBy",
    CASE WHEN s.issuer IS NULL THEN u.password_set_at ELSE s.created_at END AS "issuedAt"
  FROM sessions s JOIN users u ON u.id = s.user_id LEFT JOIN second_factors f ON f.user_id = u.id
  WHERE s.hash = $1 AND s.expires_at > $2 AND u.disabled_at IS NULL`;

/** The console's sessions, and signing in to one with a password. */
@Injectable()
export class Sessions {
  constructor(
    private readonly database: Database,
    private readonly attempts: Attempts,
    private readonly codes: OneTimeCodes,
    private readonly settings: SignInSettings,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Returns the token for the cookie. */
  async signIn(request: PasswordSignIn, address: string): Promise<string> {
    return this.open(await this.checkCredentials(request, address), address);
  }

  /** For a user who has proved who they are, to us or to the identity provider named `issuer`. */
  async open({ id: userId, email }: Account, address: string, issuer?: string): Promise<string> {
    const token = newToken();
    await this.database.transaction(async (tx) => {
      const createdAt = this.clock.timestamp();
      await tx.prisma.session.deleteMany({ where: { userId, expiresAt: { lt: createdAt } } });
      const expiresAt = new Date(createdAt.getTime() + SESSION_MS);
      await tx.prisma.session.create({
        data: { hash: sha256(token), userId, csrfToken: newToken(), issuer, createdAt, expiresAt },
      });
      const subject = `user:${email}`;
      const details = { address, issuer };
      this.audit.record(tx, { actor: email, action: 'user.signed-in', subject, details });
    });
    return token;
  }

  async signOut(token: string): Promise<void> {
    await this.database.prisma.session.deleteMany({ where: { hash: sha256(token) } });
  }

  async authenticate(token: string): Promise<Session | undefined> {
    const values = [sha256(token), this.clock.timestamp()];
    const [row] = await this.database.query<SessionRow>(SESSION, values);
    if (!row) return undefined;
    const { csrfToken, isSingleSignOn, hasCodes, ...holder } = row;
    // After a single sign-on, a second factor is the identity provider's business.
    const mustSetUpCodes = !isSingleSignOn && !hasCodes && this.settings.requiresCode(row.roles);
    const kind = isSingleSignOn ? 'single-sign-on' : 'password';
    return { ...authenticatedOf(kind, holder), csrfToken, mustSetUpCodes };
  }

  /** Checks the password, and then the code of a user who has a second factor. */
  async checkCredentials(request: PasswordSignIn, address: string): Promise<Account> {
    const account = await this.checkPassword(request.email, request.password, address);
    await this.codes.check(account, request.code);
    return account;
  }

  checkPassword(givenEmail: string, password: string, address: string): Promise<Account> {
    const email = givenEmail.toLowerCase();
    return this.attempts.from(address, async () => {
      await this.attempts.count('email', email);
      const where = { email, disabledAt: null };
      const user = await this.database.prisma.user.findUnique({ where });
      if (!(await isPassword(password, user?.passwordHash ?? null)) || !user) {
        throw new UnauthorizedError('the email address or the password is wrong');
      }
      await this.attempts.reset('email', email);
      return { id: user.id, email };
    });
  }
}
