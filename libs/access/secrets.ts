import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { sha256 } from '#platform';

/** scrypt with 32 MB, one of the settings that OWASP lists. Each hash names its own. */
const COST = { N: 2 ** 15, r: 8, p: 3 };

/** 256 random bits, which no one can guess, so a plain SHA-256 is enough to store them by. */
export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

export function newPassword(): string {
  return randomBytes(15).toString('base64url');
}

/** 80 random bits for a person to type, in four groups of five characters. */
export function newLongCode(): string {
  return randomBytes(10)
    .toString('hex')
    .replace(/.{5}(?=.)/g, '$&-');
}

/** A code as it was meant, however it was typed. */
export function normalisedCode(code: string): string {
  return code.replace(/[\s-]/g, '').toLowerCase();
}

export function hashCode(code: string): string {
  return sha256(normalisedCode(code));
}

export function isSameSecret(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(a)), Buffer.from(sha256(b)));
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  return ['scrypt', COST.N, COST.r, COST.p, salt, await derive(password, salt, COST)].join('$');
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function isPassword(password: string, hash: string | null): Promise<boolean> {
  const [, N, r, p, salt = '', key = ''] = hash?.split('$') ?? [];
  const cost = hash ? { N: Number(N), r: Number(r), p: Number(p) } : COST;
  return isSameSecret(await derive(password, salt, cost), key);
}

function derive(password: string, salt: string, cost: typeof COST): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(password.normalize('NFKC'), salt, 32, options, (error, key) => {
      if (error) reject(error);
      else resolve(key.toString('base64url'));
    });
  });
}
