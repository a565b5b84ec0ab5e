import type { Mail } from '#mail';
import type { Config } from '#platform';
import type { Principal } from './principal.js';

export const LINK_KINDS = ['invitation', 'reset'] as const;

export interface PasswordLink {
  readonly kind: (typeof LINK_KINDS)[number];
  /** Only a path, if the platform does not know its public address. */
  readonly url: string;
  readonly expiresAt: string;
}

/** A browser sends no fragment to the server, so the token reaches no proxy's log. */
export function linkUrl({ publicUrl = '' }: Config, token: string): string {
  return `${publicUrl}/set-password#${token}`;
}

const WORDING = {
  invitation: {
    subject: 'Your invitation to Indexdesk',
    opening: 'An account on Indexdesk has been made for you. Choose its password here:',
  },
  reset: {
    subject: 'Reset your Indexdesk password',
    opening: 'Someone asked to reset your Indexdesk password. Choose a new one here:',
  },
};

export function linkMail({ email }: Principal, { kind, url, expiresAt }: PasswordLink): Mail {
  const { subject, opening } = WORDING[kind];
  const until = `${expiresAt.slice(0, 10)} ${expiresAt.slice(11, 16)} UTC`;
  const closing = `The link works once, until ${until}. If you did not expect it, tell an admin.`;
  return { to: email, subject, text: [opening, url, closing].join('\n\n') };
}
