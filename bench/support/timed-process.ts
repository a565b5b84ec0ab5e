import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '#platform';

/** Makes a Node process end by writing its use of resources to descriptor 3. */
const REPORT_USAGE = `data:text/javascript,import fs from 'node:fs';
  process.on('exit', () => fs.writeSync(3, JSON.stringify(process.resourceUsage())))`;

/** One whole process, whose last line of output ends with the last level. */
export function time(folder: string, program: string, ...args: string[]) {
  const started = performance.now();
  const { status, output } = spawnSync(program, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed`);
  const seconds = (performance.now() - started) / 1000;
  return { seconds, level: Number(output[1]?.split(',').at(-1)), usage: output[3] };
}

/** `indexdesk calc` on the folder's `index.json` and `data`. */
export function timeCalc(folder: string, ...flags: string[]) {
  const cli = packagePath('dist/apps/cli/main.js');
  const args = ['--import', REPORT_USAGE, cli, 'calc', 'index.json', '--data', 'data', ...flags];
  const { usage, ...timed } = time(folder, process.execPath, ...args);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(usage ?? '') as NodeJS.ResourceUsage;
  return { ...timed, megabytes: maxRSS / 1024, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6 };
}

export function inTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-bench-'));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
