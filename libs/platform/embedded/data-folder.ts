import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '#values';
import { codeOf } from '../errors.js';

/** Makes the folder if need be and keeps other processes out of it. Returns what releases it. */
export function claimDataFolder(folder: string): () => void {
  const file = path.join(folder, 'indexdesk.pid');
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const [pid = '', birth = ''] = fs.existsSync(file)
      ? fs.readFileSync(file, 'utf8').split('\n')
      : [];
    if (pid && isRunning(Number(pid), birth)) {
      throw new InputError(
        `the data folder ${folder} is in use by process ${pid}. ` +
          'Stop that, or choose another folder with --data-dir.',
      );
    }
    if (fs.existsSync(file)) fs.rmSync(file);
    fs.writeFileSync(file, `${process.pid}\n${birthOf(process.pid) ?? ''}\n`, { flag: 'wx' });
  } catch (error) {
    const code = codeOf(error);
    throw code ? new InputError(`cannot use ${folder} as the data folder (${code})`) : error;
  }
  return () => fs.rmSync(file, { force: true });
}

/** After a crash another process may have the same number, so its time of birth must match too. */
export function isRunning(pid: number, birth?: string): boolean {
  if (birthOf(process.pid) !== undefined) {
    return birth === undefined ? birthOf(pid) !== undefined : birthOf(pid) === birth;
  }
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** In clock ticks since boot, where there is a /proc. A process that has ended has none. */
function birthOf(pid: number): string | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return undefined;
  }
}
