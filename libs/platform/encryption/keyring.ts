import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { InputError } from '#values';

const MIN_KEY_LENGTH = 32;
const CIPHER = 'aes-256-gcm';
const TAG = { authTagLength: 16 };
const PLAIN_PREFIX = 'plain:';

interface Key {
  /** Stored beside each value, to tell which key encrypted it. */
  readonly id: string;
  readonly bytes: Buffer;
}

/** The platform lacks the key of a stored credential, or the stored value is damaged. */
export class UnreadableSecretError extends InputError {
  override readonly name = 'UnreadableSecretError';
}

/**
 * Encrypts the credentials that the platform must read back, with keys kept outside the database.
 * The first key encrypts, and any of them decrypts. With no key, values are stored as plain text.
 *
 * Keep the result in a text column whose name begins with `encrypted_`, in a table that allows
 * updates. That is how `reencrypt` finds it when a key is added or rotated.
 */
export class Keyring {
  private readonly keys: readonly Key[];

  /** `text` holds the keys, separated by commas or lines. `source` names its place in errors. */
  constructor(text: string, source: string) {
    const secrets = text.split(/[\s,]+/).filter((secret) => secret !== '');
    if (secrets.some((secret) => secret.length < MIN_KEY_LENGTH)) {
      throw new InputError(
        `each key in ${source} must have at least ${MIN_KEY_LENGTH} characters. ` +
          'Make one with: openssl rand -hex 32',
      );
    }
    this.keys = secrets.map(keyOf);
  }

  /** The id of the key that encrypts, or null if there is no key. */
  get keyId(): string | null {
    return this.keys[0]?.id ?? null;
  }

  encrypt(text: string): string {
    const [key] = this.keys;
    if (!key) return PLAIN_PREFIX + text;
    const nonce = randomBytes(12);
    const cipher = createCipheriv(CIPHER, key.bytes, nonce, TAG);
    const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
    const parts = [nonce, cipher.getAuthTag(), body].map((part) => part.toString('base64url'));
    return [CIPHER, key.id, ...parts].join(':');
  }

  /** Throws an `UnreadableSecretError`, whose message is fit to show. */
  decrypt(stored: string): string {
    if (isPlain(stored)) return stored.slice(PLAIN_PREFIX.length);
    const [name, id, nonce = '', tag = '', body = ''] = stored.split(':');
    const key = this.keys.find((each) => each.id === id);
    if (name === CIPHER && !key) {
      throw new UnreadableSecretError(
        `the stored secret needs the encryption key ${id}, which this platform does not have`,
      );
    }
    const text = key && open(key, nonce, tag, body);
    if (text === undefined) throw new UnreadableSecretError('the stored secret is damaged');
    return text;
  }

  canDecrypt(stored: string): boolean {
    try {
      this.decrypt(stored);
      return true;
    } catch (error) {
      if (error instanceof UnreadableSecretError) return false;
      throw error;
    }
  }

  /** Whether a value is stored under the key that encrypts now. */
  isCurrent(stored: string): boolean {
    return stored.startsWith(this.keyId ? `${CIPHER}:${this.keyId}:` : PLAIN_PREFIX);
  }
}

export function isPlain(stored: string): boolean {
  return stored.startsWith(PLAIN_PREFIX);
}

function keyOf(secret: string): Key {
  const derive = (purpose: string, length: number) =>
    Buffer.from(hkdfSync('sha256', secret, '', `indexdesk ${purpose}`, length));
  return { id: derive('key id', 4).toString('hex'), bytes: derive('credentials', 32) };
}

function open(key: Key, nonce: string, tag: string, body: string): string | undefined {
  const bytesOf = (text: string) => Buffer.from(text, 'base64url');
  try {
    const decipher = createDecipheriv(CIPHER, key.bytes, bytesOf(nonce), TAG);
    decipher.setAuthTag(bytesOf(tag));
    return Buffer.concat([decipher.update(bytesOf(body)), decipher.final()]).toString('utf8');
  } catch {
    return undefined;
  }
}
