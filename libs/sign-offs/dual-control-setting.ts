import { Injectable } from '@nestjs/common';
import { AUTOMATION_EMAIL, type Credential } from '#access';
import { type Actor, Audit, SYSTEM } from '#audit';
import { Clock, Config, ConflictError, Database, type Reader, type Transaction } from '#platform';
import { InputError, type JsonObject, plural } from '#values';
import { DualControl } from './dual-control.js';
import { effectOf } from './effect.js';
import { PEOPLE_NEEDED, SIGNING_ROLES, type SigningRole } from './sign-off.js';
import { SignOffs } from './sign-offs.js';

/** A key or a password that someone other than its owner has seen. */
export interface IssuedCredential extends Credential {
  readonly user: string;
  /** These two are a key's. */
  readonly id: string | null;
  readonly name: string | null;
}

const ISSUED = `
  SELECT * FROM (
    SELECT 'key' AS kind, u.email AS "user", k.id::text AS id, k.name, k.issued_by AS "issuedBy",
      k.created_at AS "issuedAt", u.disabled_at
    FROM api_keys k JOIN users u ON u.id = k.user_id
    WHERE k.revoked_at IS NULL AND (k.expires_at IS NULL OR k.expires_at > $1)
    UNION ALL
    SELECT 'password', email, NULL, NULL, password_set_by, password_set_at, disabled_at
    FROM users WHERE password_hash IS NOT NULL
    UNION ALL
    SELECT 'key', email, NULL, 'INDEXDESK_ADMIN_KEY', $3, created_at, disabled_at
    FROM users WHERE email = $2) issued
  WHERE "issuedBy" <> "user" AND disabled_at IS NULL ORDER BY "user", "issuedAt"`;

/** Turns dual control on and off. */
@Injectable()
export class DualControlSetting {
  constructor(
    private readonly database: Database,
    private readonly dualControl: DualControl,
    private readonly signOffs: SignOffs,
    private readonly audit: Audit,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  async get(reader: Reader = this.database) {
    const row = await reader.prisma.dualControlSetting.findFirst({ orderBy: { id: 'desc' } });
    return {
      enabled: row?.enabled ?? false,
      changedBy: row?.actor ?? null,
      changedAt: row?.changedAt.toISOString() ?? null,
      operators: await this.countOf(reader, 'operator'),
      admins: await this.countOf(reader, 'admin'),
    };
  }

  /** They keep working, for sign-offs too, and should be replaced by their owners. */
  async issuedCredentials(): Promise<IssuedCredential[]> {
    const automation = this.config.adminKey === undefined ? null : AUTOMATION_EMAIL;
    const rows = await this.database.query<Omit<IssuedCredential, 'issuedAt'> & { issuedAt: Date }>(
      ISSUED,
      [this.clock.timestamp(), automation, SYSTEM],
    );
    return rows.map(({ kind, user, id, name, issuedBy, issuedAt }) => ({
      kind,
      user,
      id,
      name,
      issuedBy,
      issuedAt: issuedAt.toISOString(),
    }));
  }

  set(actor: Actor, enabled: boolean): Promise<void> {
    return this.database.transaction(async (tx) => {
      await tx.lock('users');
      if (enabled === (await this.dualControl.isOn(tx))) return;
      if (enabled) await this.requirePeople(tx);
      await this.dualControl.require(tx, {
        role: 'admin',
        summary: 'Turn dual control off',
        preview: { changes: ['One person alone will be able to make any change.'] },
        effect: effectOf(enabled),
      });
      const action = enabled ? 'dual-control.enabled' : 'dual-control.disabled';
      await this.write(tx, actor, enabled, action);
    });
  }

  /** Turns it off without a second admin. It takes access to the server, not to the API. */
  recover(admin: string, reason: string): Promise<void> {
    if (reason.trim() === '') throw new InputError('give a reason, for the audit log');
    return this.database.transaction(async (tx) => {
      await tx.lock('users');
      if (!(await this.dualControl.isOn(tx)))
        throw new ConflictError('dual control is already off');
      const admins = await this.signOffs.people(tx, 'admin');
      const actor = admin.toLowerCase();
      if (!admins.includes(actor)) throw new ConflictError(`${admin} is not an enabled admin`);
      await this.write(tx, actor, false, 'dual-control.overridden', { reason, admins });
    });
  }

  private async write(
    tx: Transaction,
    actor: Actor,
    enabled: boolean,
    action: string,
    details: JsonObject = {},
  ): Promise<void> {
    const data = { enabled, actor, changedAt: this.clock.timestamp() };
    await tx.prisma.dualControlSetting.create({ data });
    this.audit.record(tx, { actor, action, subject: 'setting:dual-control', details });
  }

  private async requirePeople(tx: Transaction): Promise<void> {
    for (const role of SIGNING_ROLES) {
      const count = await this.countOf(tx, role);
      if (count >= PEOPLE_NEEDED) continue;
      throw new ConflictError(
        `dual control needs two operators and two admins, and the platform has ${plural(count, role)}`,
      );
    }
  }

  private async countOf(reader: Reader, role: SigningRole): Promise<number> {
    return (await this.signOffs.people(reader, role)).length;
  }
}
