import { Injectable } from '@nestjs/common';
import { type Actor, Audit, SYSTEM } from '#audit';
import {
  Clock,
  Config,
  Database,
  Gathered,
  NotFoundError,
  type Page,
  pageOf,
  type PageRequest,
  type Rows,
  sha256,
} from '#platform';
import { InputError, type Instant, LimitError } from '#values';
import {
  type Authenticated,
  authenticatedOf,
  type CredentialRow,
  PRINCIPAL_COLUMNS,
} from './principal.js';
import { isSameSecret, newToken } from './secrets.js';
import { Users } from './users.js';

/** The user as whom INDEXDESK_ADMIN_KEY acts. */
export const AUTOMATION_EMAIL = 'automation@localhost';

/** The keys in force at which a person can make no more for themselves. */
export const MAX_OWN_KEYS = 50;

export interface ApiKey {
  readonly id: string;
  readonly userId: string;
  readonly name: string;
  readonly prefix: string;
  readonly issuedBy: string;
  readonly createdAt: string;
  readonly expiresAt: string | null;
  readonly revokedAt: string | null;
}

export interface NewApiKey {
  readonly userId: string;
  readonly name?: string;
  readonly expiresAt?: Instant;
}

@Injectable()
export class ApiKeys {
  private readonly holders = new Gathered((hashes: readonly string[]) => this.holdersOf(hashes));

  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly config: Config,
  ) {}

  /** The key itself is returned here and never again. */
  async create(
    actor: Actor,
    request: NewApiKey,
    issuedBy = actor,
  ): Promise<ApiKey & { key: string }> {
    const { userId, name = 'API key' } = request;
    const createdAt = this.clock.timestamp();
    const expiresAt = request.expiresAt === undefined ? null : new Date(request.expiresAt);
    if (expiresAt && expiresAt <= createdAt) throw new InputError('expiresAt is already past');
    const key = `idk_${newToken()}`;
    return this.database.transaction(async (tx) => {
      const { email } = await this.users.get(tx, userId);
      const data = {
        userId,
        name,
        prefix: key.slice(0, 10),
        hash: sha256(key),
        issuedBy,
        createdAt,
        expiresAt,
      };
      const created = keyOf(await tx.prisma.apiKey.create({ data }));
      const details = { id: created.id, name, expiresAt: created.expiresAt };
      this.audit.record(tx, { actor, action: 'key.created', subject: `user:${email}`, details });
      return { ...created, key };
    });
  }

  async createOwn(caller: Authenticated, request: Omit<NewApiKey, 'userId'>) {
    const userId = caller.id;
    const unexpired = [{ expiresAt: null }, { expiresAt: { gt: this.clock.timestamp() } }];
    const where = { userId, revokedAt: null, OR: unexpired };
    if ((await this.database.prisma.apiKey.count({ where })) >= MAX_OWN_KEYS) {
      throw new LimitError(`you may have ${MAX_OWN_KEYS} keys at most. Revoke one first.`);
    }
    return this.create(caller.email, { ...request, userId }, issuerOfOwnKey(caller));
  }

  /** With a `userId`, another user's key is taken not to exist. */
  revoke(actor: Actor, id: string, userId?: string): Promise<ApiKey> {
    return this.database.transaction(async (tx) => {
      const row = await tx.prisma.apiKey.findUnique({
        where: { id, userId },
        include: { user: true },
      });
      if (!row) throw new NotFoundError(`there is no API key ${id}`);
      if (row.revokedAt) return keyOf(row);
      const subject = `user:${row.user.email}`;
      this.audit.record(tx, { actor, action: 'key.revoked', subject, details: { id } });
      const data = { revokedAt: this.clock.timestamp() };
      return keyOf(await tx.prisma.apiKey.update({ where: { id }, data }));
    });
  }

  list(filter: PageRequest & { userId?: string }): Promise<Page<ApiKey>> {
    const where = { userId: filter.userId, prefix: { gt: filter.after } };
    const read = async (take: number) => {
      const orderBy = { prefix: 'asc' } as const;
      return (await this.database.prisma.apiKey.findMany({ where, orderBy, take })).map(keyOf);
    };
    return pageOf(filter, read, ({ prefix }) => prefix);
  }

  /** Asks the database each time, so that revoking a key takes effect at once in every process. */
  async authenticate(key: string): Promise<Authenticated | undefined> {
    const { adminKey } = this.config;
    const isAutomation = adminKey !== undefined && isSameSecret(key, adminKey);
    const hash = sha256(key);
    const row = isAutomation ? await this.automation() : (await this.holders.ask(hash)).get(hash);
    return row && authenticatedOf('key', row);
  }

  private async automation(): Promise<CredentialRow | undefined> {
    const sql = `SELECT ${PRINCIPAL_COLUMNS}, $2::text AS "issuedBy", u.created_at AS "issuedAt"
      FROM users u WHERE email = $1 AND disabled_at IS NULL`;
    return (await this.database.query<CredentialRow>(sql, [AUTOMATION_EMAIL, SYSTEM]))[0];
  }

  private async holdersOf(hashes: readonly string[]): Promise<Map<string, CredentialRow>> {
    const rows = await this.database.query<CredentialRow & { hash: string }>(
      `SELECT k.hash, ${PRINCIPAL_COLUMNS}, k.issued_by AS "issuedBy", k.created_at AS "issuedAt"
       FROM api_keys k JOIN users u ON u.id = k.user_id
       WHERE k.hash = ANY($1) AND k.revoked_at IS NULL AND u.disabled_at IS NULL
         AND (k.expires_at IS NULL OR k.expires_at > $2)`,
      [hashes, this.clock.timestamp()],
    );
    return new Map(rows.map(({ hash, ...row }) => [hash, row]));
  }
}

/** Whoever issued the caller's key or set their password could be the one who makes this key. */
export function issuerOfOwnKey({ email, credential }: Authenticated): string {
  return credential.kind === 'single-sign-on' ? email : credential.issuedBy;
}

function keyOf(row: Rows.ApiKey): ApiKey {
  const { id, userId, name, prefix, issuedBy, createdAt, expiresAt, revokedAt } = row;
  return {
    id,
    userId,
    name,
    prefix,
    issuedBy,
    createdAt: createdAt.toISOString(),
    expiresAt: expiresAt?.toISOString() ?? null,
    revokedAt: revokedAt?.toISOString() ?? null,
  };
}
