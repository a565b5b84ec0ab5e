import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { isMailAddress, oneLine } from '#mail';
import { Database, ForbiddenError, NotFoundError } from '#platform';
import { isPlainObject } from '#values';
import { AUTOMATION_EMAIL } from './api-keys.js';
import { Attempts } from './attempts.js';
import { FIRST_ADMIN_EMAIL } from './first-users.js';
import { type Claims, IdentityProvider } from './identity-provider.js';
import type { Role } from './principal.js';
import { Sessions } from './sessions.js';
import { SignInSettings } from './sign-in-settings.js';
import { MAX_NAME_LENGTH, type User, Users } from './users.js';

/** The author, in the audit log, of what the provider's claims change. */
const ACTOR: Actor = 'single-sign-on';

export interface ProviderAnswer {
  readonly query: string;
  readonly verifier: string;
  readonly address: string;
}

/** Turns what the identity provider says of a person into a user, their roles and a session. */
@Injectable()
export class SingleSignOn {
  constructor(
    private readonly database: Database,
    private readonly provider: IdentityProvider,
    private readonly settings: SignInSettings,
    private readonly users: Users,
    private readonly sessions: Sessions,
    private readonly attempts: Attempts,
    private readonly audit: Audit,
  ) {}

  /**
   * Returns the token for the cookie. Without `mayGrant`, as under dual control, the provider can
   * take a role away but can neither give one nor add a user.
   */
  async signIn({ query, verifier, address }: ProviderAnswer, mayGrant: boolean): Promise<string> {
    const claims = await this.attempts.from(address, () => this.provider.finish(query, verifier));
    const { issuer, rolesClaim } = this.provider.settings;
    const claimed = this.settings.rolesGrantedBy([claimAt(claims, rolesClaim)].flat());
    const linked = await this.linkedUser(claims);
    const known = linked ?? (await this.userToLink(claims));
    if (known?.disabled) throw new ForbiddenError(`${known.email} is disabled. Ask an admin.`);
    if (claimed.length === 0) {
      // A user cannot be left with no role, and their keys must stop with their last one.
      if (linked) await this.users.change(ACTOR, linked.id, { disabled: true });
      throw new ForbiddenError(`the provider's claim "${rolesClaim}" gives you no role here`);
    }
    const roles = mayGrant ? claimed : claimed.filter((role) => known?.roles.includes(role));
    if (roles.length === 0) {
      if (linked) await this.users.change(ACTOR, linked.id, { disabled: true });
      throw new ForbiddenError(
        `under dual control, two admins must first give you the role ${claimed.join(' or ')}`,
      );
    }
    const user = known ? await this.follow(known, claims, roles) : await this.add(claims, roles);
    if (!linked) await this.link(user, claims);
    return this.sessions.open(user, address, issuer);
  }

  /** For a person whom the provider now knows as another subject. Their next sign-in links again. */
  unlink(actor: Actor, userId: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const { email } = await this.users.get(tx, userId);
      const { count } = await tx.prisma.identity.deleteMany({ where: { userId } });
      if (count === 0) throw new NotFoundError(`${email} has not used single sign-on`);
      await tx.prisma.session.deleteMany({ where: { userId, issuer: { not: null } } });
      this.audit.record(tx, { actor, action: 'user.identity-unlinked', subject: `user:${email}` });
    });
  }

  private async linkedUser({ sub: subject }: Claims): Promise<User | undefined> {
    const where = { issuer: this.provider.settings.issuer, subject };
    const identity = await this.database.prisma.identity.findFirst({ where });
    return identity ? this.users.get(this.database, identity.userId) : undefined;
  }

  /** At a first sign-in, the user who has the person's email address. */
  private async userToLink(claims: Claims): Promise<User | undefined> {
    const user = await this.users.withEmail(this.database, this.emailOf(claims));
    if (!user) return undefined;
    const where = { issuer: this.provider.settings.issuer, userId: user.id };
    if ((await this.database.prisma.identity.count({ where })) === 0) return user;
    throw new ForbiddenError(
      `${user.email} is linked to another account at the provider. An admin can unlink it.`,
    );
  }

  private emailOf({ email, email_verified: verified }: Claims): string {
    if (typeof email !== 'string' || !isMailAddress(email)) {
      throw new ForbiddenError('the provider gave no email address for you');
    }
    // Some providers send the flag as text.
    const flag = verified ?? this.provider.settings.trustsEmail;
    if (flag !== true && flag !== 'true') {
      throw new ForbiddenError(`the provider does not say that it has verified ${email}`);
    }
    if ([AUTOMATION_EMAIL, FIRST_ADMIN_EMAIL].includes(email.toLowerCase())) {
      throw new ForbiddenError(`${email} is the platform's own user, and has no single sign-on`);
    }
    return email;
  }

  private add(claims: Claims, roles: Role[]): Promise<User> {
    const email = this.emailOf(claims);
    return this.users.create(ACTOR, { email, name: nameOf(claims) ?? email, roles });
  }

  private async follow(user: User, claims: Claims, roles: Role[]): Promise<User> {
    const name = nameOf(claims) ?? user.name;
    const hasSameRoles = [...roles].sort().join() === [...user.roles].sort().join();
    if (hasSameRoles && name === user.name) return user;
    return this.users.change(ACTOR, user.id, { name, roles });
  }

  private link({ id: userId, email }: User, { sub }: Claims): Promise<void> {
    const details = { issuer: this.provider.settings.issuer, subject: sub };
    const subject = `user:${email}`;
    return this.database.transaction(async (tx) => {
      await tx.prisma.identity.create({ data: { userId, ...details } });
      this.audit.record(tx, { actor: ACTOR, action: 'user.identity-linked', subject, details });
    });
  }
}

/** The claim of that name, or else the one at that path, such as `realm_access.roles`. */
function claimAt(claims: Claims, name: string): unknown {
  const member = (value: unknown, key: string) => (isPlainObject(value) ? value[key] : undefined);
  return claims[name] ?? name.split('.').reduce<unknown>(member, claims);
}

function nameOf({ name }: Claims): string | undefined {
  return (typeof name === 'string' && oneLine(name, MAX_NAME_LENGTH)) || undefined;
}
