import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import {
  Clock,
  ConflictError,
  Database,
  NotFoundError,
  type Page,
  pageOf,
  type PageRequest,
  type Reader,
  type Rows,
  type Transaction,
} from '#platform';
import type { Principal, Role } from './principal.js';
import { hashPassword } from './secrets.js';

export const MAX_NAME_LENGTH = 200;
export const MIN_PASSWORD_LENGTH = 12;
export const MAX_PASSWORD_LENGTH = 200;

export interface User extends Principal {
  readonly hasPassword: boolean;
  readonly disabled: boolean;
  readonly createdAt: string;
}

export interface UserChange {
  readonly name?: string;
  readonly roles?: readonly Role[];
  readonly entitlements?: readonly string[];
  readonly password?: string;
  readonly disabled?: boolean;
}

export interface NewUser extends Omit<UserChange, 'disabled'> {
  readonly email: string;
  readonly name: string;
  readonly roles: readonly Role[];
}

type PasswordColumns = Pick<Rows.User, 'passwordHash' | 'passwordSetBy' | 'passwordSetAt'>;

@Injectable()
export class Users {
  constructor(
    private readonly database: Database,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  async create(actor: Actor, user: NewUser): Promise<User> {
    const { name, roles, entitlements = [], password } = user;
    const email = user.email.toLowerCase();
    const secret = password === undefined ? undefined : await this.passwordColumns(actor, password);
    return this.database.transaction(async (tx) => {
      await tx.lock('users');
      if (await this.withEmail(tx, email)) {
        throw new ConflictError(`there is already a user with the address ${email}`);
      }
      const details = { email, name, roles: unique(roles), entitlements: unique(entitlements) };
      const data = { ...details, ...secret, createdAt: this.clock.timestamp() };
      const row = await tx.prisma.user.create({ data });
      this.audit.record(tx, { actor, action: 'user.created', subject: `user:${email}`, details });
      return userOf(row);
    });
  }

  async change(actor: Actor, id: string, { password, ...change }: UserChange): Promise<User> {
    const secret = password === undefined ? undefined : await this.passwordColumns(actor, password);
    return this.database.transaction((tx) => this.update(tx, actor, id, change, secret));
  }

  /** A new password, or being disabled, ends the user's sessions and their unused links. */
  async update(
    tx: Transaction,
    actor: Actor,
    id: string,
    { disabled, name, roles, entitlements }: Omit<UserChange, 'password'>,
    secret?: PasswordColumns,
  ): Promise<User> {
    await tx.lock('users');
    const before = await this.get(tx, id);
    const lists = {
      roles: roles && unique(roles),
      entitlements: entitlements && unique(entitlements),
    };
    const disabledAt =
      disabled === undefined ? undefined : disabled ? this.clock.timestamp() : null;
    const data = { name, ...lists, ...secret, disabledAt };
    const row = await tx.prisma.user.update({ where: { id }, data });
    if (before.roles.includes('admin')) await this.keepAnAdmin(tx);
    const isSeated = !before.roles.includes('committee') && row.roles.includes('committee');
    if (isSeated && actor === row.email) await this.noteSelfSeated(tx, actor);
    if (secret || disabled) {
      await tx.prisma.session.deleteMany({ where: { userId: id } });
      await tx.prisma.passwordLink.deleteMany({ where: { userId: id } });
    }
    const details = { name, ...lists, disabled, passwordChanged: secret !== undefined };
    const subject = `user:${row.email}`;
    this.audit.record(tx, { actor, action: 'user.changed', subject, details });
    return userOf(row);
  }

  async get(reader: Reader, id: string): Promise<User> {
    const row = await reader.prisma.user.findUnique({ where: { id } });
    if (!row) throw new NotFoundError(`there is no user ${id}`);
    return userOf(row);
  }

  async withEmail(reader: Reader, email: string): Promise<User | undefined> {
    const row = await reader.prisma.user.findUnique({ where: { email: email.toLowerCase() } });
    return row ? userOf(row) : undefined;
  }

  /** Those who are not disabled. */
  async withRole(reader: Reader, role: Role): Promise<User[]> {
    const where = { roles: { has: role }, disabledAt: null };
    return (await reader.prisma.user.findMany({ where, orderBy: { email: 'asc' } })).map(userOf);
  }

  /** Notes that an admin has given themselves a vote. */
  async noteSelfSeated(tx: Transaction, email: string): Promise<void> {
    const data = { selfSeatedAt: this.clock.timestamp() };
    await tx.prisma.user.update({ where: { email }, data });
  }

  /** The email addresses of those who have given themselves a vote at this moment or later. */
  async selfSeatedSince(reader: Reader, since: Date): Promise<string[]> {
    const where = { selfSeatedAt: { gte: since } };
    return (await reader.prisma.user.findMany({ where })).map(({ email }) => email);
  }

  list(page: PageRequest): Promise<Page<User>> {
    const query = { where: { email: { gt: page.after } }, orderBy: { email: 'asc' } } as const;
    const read = async (take: number) =>
      (await this.database.prisma.user.findMany({ ...query, take })).map(userOf);
    return pageOf(page, read, ({ email }) => email);
  }

  /** Gives a look-up of what these users sign in with, besides a password. */
  async signInMethods(users: readonly User[]) {
    const { secondFactor, identity } = this.database.prisma;
    const userId = { in: users.map(({ id }) => id) };
    const idsOf = (rows: { userId: string }[]) => new Set(rows.map((row) => row.userId));
    const coded = idsOf(
      await secondFactor.findMany({ where: { userId, confirmedAt: { not: null } } }),
    );
    const linked = idsOf(await identity.findMany({ where: { userId } }));
    return ({ id }: User) => ({ hasOneTimeCodes: coded.has(id), hasSingleSignOn: linked.has(id) });
  }

  /** Hashing is slow, so call this before the transaction that stores the result. */
  async passwordColumns(actor: Actor, password: string): Promise<PasswordColumns> {
    const passwordHash = await hashPassword(password);
    return { passwordHash, passwordSetBy: actor, passwordSetAt: this.clock.timestamp() };
  }

  private async keepAnAdmin(tx: Transaction): Promise<void> {
    if ((await this.withRole(tx, 'admin')).length > 0) return;
    throw new ConflictError('that would leave no admin. Make another user an admin first.');
  }
}

const unique = <T>(items: readonly T[]) => [...new Set(items)];

function userOf(row: Rows.User): User {
  const { id, email, name, roles, entitlements } = row;
  const state = { hasPassword: row.passwordHash !== null, disabled: row.disabledAt !== null };
  return { id, email, name, roles, entitlements, ...state, createdAt: row.createdAt.toISOString() };
}
