import { ForbiddenError } from '#platform';

export const ROLES = ['admin', 'operator', 'committee', 'auditor', 'subscriber'] as const;
export type Role = (typeof ROLES)[number];

/** The staff who may record something. An auditor only reads. */
export const ACTING_STAFF = ['admin', 'operator', 'committee'] as const satisfies readonly Role[];

/** Those who work at the index provider or audit it, and so see drafts, inputs and deliberations. */
export const STAFF = [...ACTING_STAFF, 'auditor'] as const satisfies readonly Role[];

export const ALL_INDICES = '*';

/** The user behind a request. */
export interface Principal {
  readonly id: string;
  /** Also names the user in records and in the audit log. */
  readonly email: string;
  readonly name: string;
  readonly roles: readonly Role[];
  readonly entitlements: readonly string[];
}

export const CREDENTIAL_KINDS = ['key', 'password', 'single-sign-on'] as const;

/** What a request was made with. Whoever issued it could have made the request too. */
export interface Credential {
  readonly kind: (typeof CREDENTIAL_KINDS)[number];
  readonly issuedBy: string;
  readonly issuedAt: string;
}

export interface Authenticated extends Principal {
  readonly credential: Credential;
  /** Their role requires one-time codes. Until they have them, their session can do nothing else. */
  readonly mustSetUpCodes?: boolean;
}

export type CredentialRow = Principal & { readonly issuedBy: string; readonly issuedAt: Date };

export function authenticatedOf(kind: Credential['kind'], row: CredentialRow): Authenticated {
  const { issuedBy, issuedAt, ...principal } = row;
  return { ...principal, credential: { kind, issuedBy, issuedAt: issuedAt.toISOString() } };
}

/** `purpose` completes "sign in to …". */
export function requireSession({ credential }: Authenticated, purpose: string): void {
  if (credential.kind === 'key') throw new ForbiddenError(`sign in to ${purpose}: a key cannot`);
}

export function hasRole({ roles }: Principal, wanted: readonly Role[]): boolean {
  return wanted.some((role) => roles.includes(role));
}

export function isStaff(principal: Principal): boolean {
  return hasRole(principal, STAFF);
}

/** The ids of the indices that a user is confined to, or nothing if there is no such list. */
export function entitledIds(principal: Principal): readonly string[] | undefined {
  const isUnconfined = isStaff(principal) || principal.entitlements.includes(ALL_INDICES);
  return isUnconfined ? undefined : principal.entitlements;
}

export function isEntitled(principal: Principal, indexId: string): boolean {
  return entitledIds(principal)?.includes(indexId) ?? true;
}

/** Selects a `Principal` from `users u`. */
export const PRINCIPAL_COLUMNS = 'u.id, u.email, u.name, u.roles::text[] AS roles, u.entitlements';
