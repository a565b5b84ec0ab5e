import { z } from 'zod';
import { LINK_KINDS, MAX_PASSWORD_LENGTH, ROLES } from '#access';
import { EmailField, FlagField, instantText, TextField, view } from '../http/index.js';
import { CodeField, PasswordField } from './access.dto.js';

export class NewLinkBody {
  @FlagField({ optional: true, description: 'Answers with the link instead of mailing it.' })
  copy?: boolean;

  @FlagField({ optional: true, description: "Using the link removes the user's one-time codes." })
  removesCodes?: boolean;
}

export class LinkRequestBody {
  @EmailField()
  email!: string;
}

export class LinkBody {
  @TextField(100, { description: 'What follows the # of the link.' })
  token!: string;
}

export class LinkPasswordBody extends LinkBody {
  @PasswordField(false)
  password!: string;

  @TextField(40, { optional: true, description: 'The second part of a link in two parts.' })
  code?: string;
}

export class ProviderAnswerBody {
  @TextField(8000, { description: 'The query with which the provider sent the browser back.' })
  query!: string;
}

export class CurrentPasswordBody {
  @TextField(MAX_PASSWORD_LENGTH)
  password!: string;
}

export class CodeBody {
  @CodeField(false)
  code!: string;
}

export class PasswordAndCodeBody extends CurrentPasswordBody {
  @CodeField(false)
  code!: string;
}

export const SignInOptionsView = view('SignInOptions', {
  singleSignOn: z.boolean(),
  /** Whether people can have a link mailed to themselves. */
  resetByMail: z.boolean(),
});

export const IssuedLinkView = view('IssuedLink', {
  email: z.string(),
  kind: z.enum(LINK_KINDS),
  expiresAt: instantText,
  inTwoParts: z.boolean(),
  url: z.string().optional(),
  mailError: z.string().optional(),
});

export const LinkPartView = view('LinkPart', {
  email: z.string(),
  url: z.string().optional(),
  code: z.string().optional(),
});

export const LinkView = view('PasswordLink', {
  email: z.string(),
  kind: z.enum(LINK_KINDS),
  needsCode: z.boolean(),
});

export const ProviderAddressView = view('ProviderAddress', { url: z.string() });

export const CodesStatusView = view('OneTimeCodesStatus', {
  enabled: z.boolean(),
  required: z.boolean(),
  recoveryCodesLeft: z.int(),
});

export const CodesSecretView = view('OneTimeCodesSecret', { secret: z.string(), uri: z.string() });

export const RecoveryCodesView = view('RecoveryCodes', { recoveryCodes: z.array(z.string()) });

export const SecurityView = view('Security', {
  codeRoles: z.array(z.enum(ROLES)),
  mailsLinks: z.boolean(),
  /** The identity provider, if there is single sign-on. */
  issuer: z.string().nullable(),
  encryption: z.object({
    keyId: z.string().nullable(),
    encrypted: z.int(),
    unencrypted: z.int(),
    unreadable: z.int(),
    warnings: z.array(z.string()),
  }),
});
