import { z } from 'zod';
import {
  CREDENTIAL_KINDS,
  MAX_NAME_LENGTH,
  MAX_PASSWORD_LENGTH,
  MIN_PASSWORD_LENGTH,
  type Role,
  ROLES,
} from '#access';
import type { Instant } from '#values';
import {
  ChoiceField,
  EmailField,
  FlagField,
  IndexIdField,
  InstantField,
  instantText,
  PageQuery,
  pageView,
  TextField,
  UuidField,
  view,
} from '../http/index.js';

const MAX_ENTITLEMENTS = 20_000;

const ROLE_LIST = { min: 1, max: ROLES.length };

export const PasswordField = (optional: boolean) =>
  TextField(MAX_PASSWORD_LENGTH, { min: MIN_PASSWORD_LENGTH, optional });

export const CodeField = (optional: boolean) =>
  TextField(40, { optional, description: 'A one-time code, or a recovery code.' });

class UserSettings {
  @IndexIdField({
    optional: true,
    list: { max: MAX_ENTITLEMENTS },
    description: 'The ids of the live indices that a subscriber may read, or `*` for all.',
  })
  entitlements?: string[];

  @PasswordField(true)
  password?: string;
}

export class NewUserBody extends UserSettings {
  @EmailField()
  email!: string;

  @TextField(MAX_NAME_LENGTH)
  name!: string;

  @ChoiceField(ROLES, { list: ROLE_LIST })
  roles!: Role[];
}

export class UserChangeBody extends UserSettings {
  @TextField(MAX_NAME_LENGTH, { optional: true })
  name?: string;

  @ChoiceField(ROLES, { list: ROLE_LIST, optional: true })
  roles?: Role[];

  @FlagField({ optional: true })
  disabled?: boolean;
}

export class OwnKeyBody {
  @TextField(200, { optional: true })
  name?: string;

  @InstantField({ optional: true })
  expiresAt?: Instant;
}

export class NewApiKeyBody extends OwnKeyBody {
  @UuidField()
  userId!: string;
}

export class ApiKeysQuery extends PageQuery {
  @UuidField({ optional: true })
  userId?: string;
}

export class SignInBody {
  @TextField(254)
  email!: string;

  @TextField(MAX_PASSWORD_LENGTH)
  password!: string;

  @CodeField(true)
  code?: string;
}

export class PasswordBody {
  @TextField(MAX_PASSWORD_LENGTH)
  current!: string;

  @PasswordField(false)
  password!: string;
}

const principal = {
  id: z.string(),
  email: z.string(),
  name: z.string(),
  roles: z.array(z.enum(ROLES)),
  entitlements: z.array(z.string()),
};

export const CredentialView = view('Credential', {
  kind: z.enum(CREDENTIAL_KINDS),
  issuedBy: z.string(),
  issuedAt: instantText,
});

export const SessionView = view('Session', {
  ...principal,
  credential: CredentialView,
  csrfToken: z.string().optional(),
  mustSetUpCodes: z.boolean().optional(),
});

export const UserView = view('User', {
  ...principal,
  hasPassword: z.boolean(),
  hasOneTimeCodes: z.boolean(),
  hasSingleSignOn: z.boolean(),
  /** An invitation or a reset that has not been used. */
  link: z
    .object({ issuedBy: z.string(), expiresAt: instantText, inTwoParts: z.boolean() })
    .nullable(),
  disabled: z.boolean(),
  createdAt: instantText,
  warnings: z.array(z.string()),
});
export const UserPage = pageView(UserView);

export const ApiKeyView = view('ApiKey', {
  id: z.string(),
  userId: z.string(),
  name: z.string(),
  prefix: z.string(),
  issuedBy: z.string(),
  createdAt: instantText,
  expiresAt: instantText.nullable(),
  revokedAt: instantText.nullable(),
});
export const ApiKeyPage = pageView(ApiKeyView);
export const NewApiKeyView = view('NewApiKey', { ...ApiKeyView.shape, key: z.string() });
