import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '#values';
import { codeOf } from '../errors.js';

/** Where the embedded default keeps its encryption keys. */
export function keyFileOf(dataDir: string): string {
  return path.resolve(dataDir, 'encryption.key');
}

export function readKeyFile(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch (error) {
    throw new InputError(`cannot read the key file ${file} (${codeOf(error) ?? 'unknown cause'})`);
  }
}

/** Puts a new key first. The earlier ones stay, because older backups still need them. */
export function addKeyTo(file: string): void {
  const earlier = fs.existsSync(file) ? readKeyFile(file) : '';
  const partial = `${file}.partial`;
  try {
    const keys = `${randomBytes(32).toString('hex')}\n${earlier}`;
    fs.writeFileSync(partial, keys, { mode: 0o600, flush: true });
    fs.renameSync(partial, file);
  } catch (error) {
    throw new InputError(`cannot write the key file ${file} (${codeOf(error) ?? 'unknown cause'})`);
  }
}
