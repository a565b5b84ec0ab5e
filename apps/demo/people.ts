import type { INestApplicationContext } from '@nestjs/common';
import { ALL_INDICES, ApiKeys, newPassword, type NewUser, type User, Users } from '#access';
import { SYSTEM } from '#audit';
import { Database } from '#platform';

export const PEOPLE = {
  operator: { email: 'operator@example.com', name: 'Operator', roles: ['operator'] },
  secondOperator: { email: 'operator-2@example.com', name: 'Second operator', roles: ['operator'] },
  chair: { email: 'committee-1@example.com', name: 'Committee member 1', roles: ['committee'] },
  member: { email: 'committee-2@example.com', name: 'Committee member 2', roles: ['committee'] },
  subscriber: {
    email: 'subscriber@example.com',
    name: 'Subscriber',
    roles: ['subscriber'],
    entitlements: [ALL_INDICES],
  },
  auditor: { email: 'auditor@example.com', name: 'Auditor', roles: ['auditor'] },
  admin: { email: 'admin@example.com', name: 'Administrator', roles: ['admin'] },
  secondAdmin: { email: 'admin-2@example.com', name: 'Second administrator', roles: ['admin'] },
} as const satisfies Record<string, NewUser>;

export interface SignIns {
  readonly people: readonly { role: string; email: string; password: string }[];
  /** The operator's. */
  readonly key: string;
}

/** Makes the user if need be. */
export async function userFor(app: INestApplicationContext, person: NewUser): Promise<User> {
  const users = app.get(Users);
  return (await users.withEmail(app.get(Database), person.email)) ?? users.create(SYSTEM, person);
}

/** Only hashes are stored, so each start makes new secrets. It also undoes any lock-out. */
export async function newSignIns(app: INestApplicationContext): Promise<SignIns> {
  const people = await Promise.all(
    Object.values(PEOPLE).map(async (person) => {
      const { email, roles } = person;
      const { id } = await userFor(app, person);
      const password = newPassword();
      await app.get(Users).change(SYSTEM, id, { password, roles, disabled: false });
      return { role: roles[0], email, password };
    }),
  );
  const userId = (await userFor(app, PEOPLE.operator)).id;
  const { key } = await app.get(ApiKeys).create(SYSTEM, { userId, name: 'Printed by the demo' });
  return { people, key };
}
