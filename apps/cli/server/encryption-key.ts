import fs from 'node:fs';
import { addKeyTo, keyFileOf, Keyring, readKeyFile } from '#platform';
import { InputError } from '#values';

/** The processes re-encrypt as they start, so this needs no database. */
export function rotateKey(dataDir: string): void {
  const file = keyFileIn(dataDir);
  addKeyTo(file);
  const { keyId } = new Keyring(readKeyFile(file), file);
  console.log(
    `Added the key ${keyId ?? ''} to ${file}. Back that file up. Then stop every process and ` +
      'start it again, which re-encrypts the stored credentials.',
  );
}

function keyFileIn(dataDir: string): string {
  if (process.env.INDEXDESK_ENCRYPTION_KEY?.trim()) {
    throw new InputError(
      'the keys are in INDEXDESK_ENCRYPTION_KEY, which this command cannot change. Set it to ' +
        'NEW,OLD for every process, and restart them.',
    );
  }
  const given = process.env.INDEXDESK_ENCRYPTION_KEY_FILE?.trim();
  if (given) return given;
  const file = keyFileOf(dataDir);
  if (!process.env.DATABASE_URL && fs.existsSync(file)) return file;
  throw new InputError(
    'there is no key file. Name the folder of an embedded platform with --data-dir, or set ' +
      'INDEXDESK_ENCRYPTION_KEY_FILE.',
  );
}
