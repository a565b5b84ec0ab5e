import fs from 'node:fs';
import { backUp, codeOf, Config, keyFileOf, restore } from '#platform';
import { InputError } from '#values';
import { Lifetime } from './lifetime.js';
import { explainDatabaseFault, startEmbedded } from './parts.js';
import { reachDatabase } from './stored.js';

/** The file gets its name only when whole, so a backup that is cut short never replaces a good one. */
export function backUpTo(file: string, dataDir: string): Promise<void> {
  return Lifetime.task(async (lifetime) => {
    refuseFolder(file);
    const url = await reachDatabase(lifetime, dataDir);
    const partial = `${file}.partial`;
    const target = fs.createWriteStream('', { fd: open(partial, 'w'), flush: true });
    lifetime.onStop(() => fs.rmSync(partial, { force: true }));
    const leftOut = await backUp(url, target).catch(explainDatabaseFault);
    fs.renameSync(partial, file);
    reportLeftOut(leftOut);
    console.log(
      `Backed up to ${file}. It holds password hashes and stored credentials: keep it safe. ` +
        'The encryption key is not in it, and needs a backup of its own.',
    );
  });
}

export function restoreFrom(file: string, dataDir: string): Promise<void> {
  return Lifetime.task(async (lifetime) => {
    refuseFolder(file);
    const source = fs.createReadStream('', { fd: open(file, 'r') });
    const url = process.env.DATABASE_URL
      ? new Config(process.env).databaseUrl
      : await startEmbedded(lifetime, dataDir);
    reportLeftOut(await restore(url, source).catch(explainDatabaseFault));
    console.log(`Restored ${file}. Check it with indexdesk verify.`);
    console.log(
      process.env.DATABASE_URL
        ? 'Start it with the encryption keys of the platform that was backed up.'
        : `If the old platform had an encryption key, copy it to ${keyFileOf(dataDir)} before you start.`,
    );
  });
}

function reportLeftOut(names: readonly string[]): void {
  if (names.length > 0) console.log(`Left out what is not Indexdesk's: ${names.join(', ')}.`);
}

function refuseFolder(file: string): void {
  if (fs.existsSync(file) && fs.statSync(file).isDirectory()) {
    throw new InputError(`${file} is a folder. Name the backup's file.`);
  }
}

function open(file: string, flags: 'r' | 'w'): number {
  try {
    return fs.openSync(file, flags, 0o600);
  } catch (error) {
    throw new InputError(`cannot open ${file} (${codeOf(error) ?? 'unknown cause'})`);
  }
}
