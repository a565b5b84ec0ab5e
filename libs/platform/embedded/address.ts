import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '#values';
import { withConnection } from '../database/connection.js';
import { isRunning } from './data-folder.js';

export const USER = 'indexdesk';

export const clusterOf = (folder: string) => path.join(folder, 'postgres');
export const passwordFileOf = (folder: string) => path.join(folder, 'postgres.password');
const lockFileOf = (folder: string) => path.join(clusterOf(folder), 'postmaster.pid');

export function urlOf(folder: string, port: number): string {
  const file = passwordFileOf(folder);
  if (!fs.existsSync(file)) throw new InputError(`${file} is missing, and the database needs it`);
  return `postgresql://${USER}:${fs.readFileSync(file, 'utf8').trim()}@127.0.0.1:${port}/postgres`;
}

export function answers(url: string): Promise<boolean> {
  return withConnection(url, () => Promise.resolve(true)).catch(() => false);
}

/** The PostgreSQL that is serving this very folder. One that serves a copy of it has another lock file. */
export async function runningServer(
  folder: string,
): Promise<{ pid: number; url: string } | undefined> {
  const lock = readLock(folder);
  if (!lock || !isRunning(lock.pid)) return undefined;
  const url = urlOf(folder, lock.port);
  const isSame = await withConnection(url, async (client) => {
    const sql = `SELECT change FROM pg_stat_file('postmaster.pid')`;
    const { rows } = await client.query<{ change: Date | null }>(sql);
    const changed = Math.floor(fs.statSync(lockFileOf(folder)).ctimeMs / 1000) * 1000;
    return (rows[0]?.change?.getTime() ?? changed) === changed;
  }).catch(() => false);
  return isSame ? { pid: lock.pid, url } : undefined;
}

/** PostgreSQL would do this itself, but takes a process that has ended and not been reaped for alive. */
export function removeStaleLock(folder: string): void {
  const lock = readLock(folder);
  if (lock && !isRunning(lock.pid)) fs.rmSync(lockFileOf(folder));
}

function readLock(folder: string): { pid: number; port: number } | undefined {
  if (!fs.existsSync(lockFileOf(folder))) return undefined;
  const [pid = 0, , , port = 0] = fs
    .readFileSync(lockFileOf(folder), 'utf8')
    .split('\n')
    .map(Number);
  return { pid, port };
}
