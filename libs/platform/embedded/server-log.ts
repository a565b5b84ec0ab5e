import fs from 'node:fs';
import path from 'node:path';

export const MAX_SERVER_LOG_BYTES = 10 * 2 ** 20;

/** Keeps the embedded server's log in the data folder. A full one replaces the one before it. */
export function appendToServerLog(folder: string, text: Buffer): void {
  const file = path.join(folder, 'postgres.log');
  try {
    const size = fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    if (size + text.length > MAX_SERVER_LOG_BYTES) fs.renameSync(file, `${file}.1`);
    fs.appendFileSync(file, text, { mode: 0o600 });
  } catch {
    // A full disk must not end the process, which can still serve what is published.
  }
}
