import { Injectable } from '@nestjs/common';
import { Config } from '#platform';
import { InputError } from '#values';
import { type Role, ROLES } from './principal.js';

/** The settings of signing in that name roles. A wrong one stops the process as it starts. */
@Injectable()
export class SignInSettings {
  /** Those who have one of these roles need a one-time code with their password. */
  readonly codeRoles: readonly Role[];
  /** What each value of the identity provider's claim grants. */
  readonly grants: readonly { readonly value: string; readonly role: Role }[];

  constructor({ codeRoles, singleSignOn }: Config) {
    this.codeRoles = codeRoles.map((name) => roleOf(name, 'INDEXDESK_TOTP_ROLES'));
    const pairs = singleSignOn?.roles ?? [];
    this.grants =
      pairs.length > 0 ? pairs.map(grantOf) : ROLES.map((role) => ({ value: role, role }));
  }

  requiresCode(roles: readonly Role[]): boolean {
    return roles.some((role) => this.codeRoles.includes(role));
  }

  rolesGrantedBy(values: readonly unknown[]): Role[] {
    const granted = this.grants.filter(({ value }) => values.includes(value));
    return ROLES.filter((role) => granted.some((grant) => grant.role === role));
  }
}

function grantOf(pair: string) {
  const at = pair.lastIndexOf('=');
  if (at < 1) throw new InputError(`INDEXDESK_OIDC_ROLES takes VALUE=ROLE pairs, not "${pair}"`);
  const role = roleOf(pair.slice(at + 1).trim(), 'INDEXDESK_OIDC_ROLES');
  return { value: pair.slice(0, at).trim(), role };
}

function roleOf(name: string, setting: string): Role {
  const role = ROLES.find((each) => each === name);
  if (role) return role;
  throw new InputError(`${setting} names "${name}", which is not one of ${ROLES.join(', ')}`);
}
