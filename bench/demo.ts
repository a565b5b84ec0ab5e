import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '#platform';
import { type Result, under } from './support/result.js';
import { withServer } from './support/server.js';

/** Seconds from the command to the console's first page. */
function timeStart(folder: string): Promise<number> {
  const demo = [packagePath('dist/apps/cli/main.js'), 'demo', '--data-dir', folder, '--port', '0'];
  const started = performance.now();
  return withServer(demo, { DATABASE_URL: '' }, async (url) => {
    const { ok, status } = await fetch(url);
    if (!ok) throw new Error(`${url} answered ${status}`);
    return (performance.now() - started) / 1000;
  });
}

export async function run(): Promise<Result[]> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-bench-'));
  try {
    return [
      under("The demo's first start", await timeStart(folder), 60, 's'),
      under('A later start', await timeStart(folder), 10, 's'),
    ];
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
