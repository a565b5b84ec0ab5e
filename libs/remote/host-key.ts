import { createHash } from 'node:crypto';
import { InputError } from '#values';
import { RemoteError } from './store.js';

/** An SFTP server showed another key than the pinned one, and was sent no credential. */
export class HostKeyError extends RemoteError {
  override readonly name = 'HostKeyError';

  constructor(
    readonly offered: string,
    pinned: string,
  ) {
    super(
      pinned
        ? `the server's host key is ${offered}, not the pinned ${pinned}. Ask its owner whether it has changed.`
        : `the server's host key is ${offered}. Confirm that with its owner, and pin it.`,
    );
  }
}

/** As `ssh-keygen -l` prints it. */
export function fingerprintOf(key: Uint8Array): string {
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
}

/** The fingerprint in a line of `ssh-keygen -l`, of `ssh-keyscan` or of a public key's file. */
export function readHostKey(text: string): string {
  const fingerprint = /SHA256:[A-Za-z\d+/]{43}(?![A-Za-z\d+/])/.exec(text)?.[0];
  if (fingerprint) return fingerprint;
  const key = /(?:^|\s)(AAAA[A-Za-z\d+/]{40,}=*)(?:\s|$)/.exec(text)?.[1];
  if (key) return fingerprintOf(Buffer.from(key, 'base64'));
  throw new InputError('must be a fingerprint, such as SHA256:…, or the public key itself');
}
