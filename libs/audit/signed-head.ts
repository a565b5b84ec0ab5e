import { createPublicKey, generateKeyPairSync, sign, verify } from 'node:crypto';
import type { Rows } from '#platform';

/** The platform's word that its audit log once ended in this hash. It tells nothing of the entries. */
export interface SignedHead {
  readonly hash: string;
  readonly signedAt: string;
  /** Ed25519, as base64 of its SubjectPublicKeyInfo. */
  readonly publicKey: string;
  /** Base64, of the text `indexdesk audit head HASH SIGNED_AT`. */
  readonly signature: string;
}

export interface KeyPair {
  readonly publicKey: string;
  /** PEM. */
  readonly privateKey: string;
}

const statementOf = (hash: string, signedAt: string) =>
  Buffer.from(`indexdesk audit head ${hash} ${signedAt}`);

export function newKeyPair(): KeyPair {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  return {
    publicKey: publicKey.export({ type: 'spki', format: 'der' }).toString('base64'),
    privateKey: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
  };
}

export function signHead(hash: string, signedAt: string, keys: KeyPair): SignedHead {
  const signature = sign(null, statementOf(hash, signedAt), keys.privateKey).toString('base64');
  return { hash, signedAt, publicKey: keys.publicKey, signature };
}

export function hasValidSignature({ hash, signedAt, publicKey, signature }: SignedHead): boolean {
  const der = Buffer.from(publicKey, 'base64');
  const key = createPublicKey({ key: der, type: 'spki', format: 'der' });
  return verify(null, statementOf(hash, signedAt), key, Buffer.from(signature, 'base64'));
}

export function signedHeadOf({
  hash,
  signedAt,
  publicKey,
  signature,
}: Rows.SignedHead): SignedHead {
  return { hash, signedAt: signedAt.toISOString(), publicKey, signature };
}
