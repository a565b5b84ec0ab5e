import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Config, ConflictError, Database } from '#platform';
import { ApiKeys, AUTOMATION_EMAIL } from './api-keys.js';
import { OneTimeCodes } from './one-time-codes.js';
import { newPassword } from './secrets.js';
import { type NewUser, type User, Users } from './users.js';

export const FIRST_ADMIN_EMAIL = 'admin@localhost';

const FIRST_ADMIN = {
  email: FIRST_ADMIN_EMAIL,
  name: 'First admin',
  roles: ['admin', 'operator'],
} as const;

export interface Credentials {
  readonly email: string;
  readonly password: string;
  readonly key: string;
}

/** The users that a platform needs before anyone can make others. */
@Injectable()
export class FirstUsers {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly keys: ApiKeys,
    private readonly codes: OneTimeCodes,
    private readonly config: Config,
  ) {}

  /** Returns the first admin's credentials if this call made that user. */
  async ensure(): Promise<Credentials | undefined> {
    await this.ensureAutomation();
    const admin = await this.createOnce(FIRST_ADMIN);
    return admin && this.resetAdmin();
  }

  /** Makes the user as whom INDEXDESK_ADMIN_KEY acts, if that is set. */
  async ensureAutomation(): Promise<void> {
    if (this.config.adminKey === undefined) return;
    await this.createOnce({ ...FIRST_ADMIN, email: AUTOMATION_EMAIL, name: 'Automation' });
  }

  /** For when the credentials are lost. It takes access to the server, not to the API. */
  async resetAdmin(): Promise<Credentials> {
    const { email, roles } = FIRST_ADMIN;
    const { id } =
      (await this.users.withEmail(this.database, email)) ??
      (await this.users.create(SYSTEM, FIRST_ADMIN));
    const password = newPassword();
    await this.users.change(SYSTEM, id, { password, roles, disabled: false });
    await this.codes.remove(SYSTEM, { id, email });
    const { key } = await this.keys.create(SYSTEM, { userId: id, name: 'Printed at start' });
    return { email, password, key };
  }

  private createOnce(user: NewUser): Promise<User | undefined> {
    return this.users.create(SYSTEM, user).catch((error: unknown) => {
      if (error instanceof ConflictError) return undefined;
      throw error;
    });
  }
}
