import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { CLI, folderWith } from '../support/cli.js';
import { eventually } from '../support/client.js';
import { newDatabase } from '../support/database.js';
import { startProcess } from '../support/processes.js';

const blocks = [
  ...fs.readFileSync('docs/tutorial.md', 'utf8').matchAll(/```(\w+)\n(.*?)```/gs),
].map(([, language, text]) => ({ language, text }));

test('the tutorial prints what it says', async () => {
  // The test does these two itself, to have a free port and a database of its own.
  const [start, exportKey, ...steps] = blocks;
  expect(start.text).toBe('npm run build\nnpx indexdesk start\n');
  expect(exportKey.text).toMatch(/^export INDEXDESK_KEY=\S+\n$/);
  const cwd = folderWith();
  const DATABASE_URL = await newDatabase();
  const server = await startProcess(['start', '--port', '0'], { DATABASE_URL }, { cwd });
  const INDEXDESK_KEY = /API key: +(\S+)/.exec(server.stdout)[1];
  const env = { ...process.env, DATABASE_URL, INDEXDESK_KEY, INDEXDESK_URL: server.url, CLI };
  const run = async (commands) => {
    const script = `set -e\nnpx() { shift; node "$CLI" "$@"; }\n${commands}`;
    return (await promisify(execFile)('bash', ['-c', script], { cwd, env })).stdout;
  };

  try {
    let printed;
    for (const [position, { language, text }] of steps.entries()) {
      if (language !== 'sh') continue;
      const shown = steps[position + 1]?.language === 'text' && steps[position + 1].text;
      if (shown) await eventually(async () => expect(await run(text)).toBe(shown));
      else printed = await run(text);
    }
    expect(printed).toMatch(/^Verified 1 index, 3 calculations, 4 levels/);
  } finally {
    await server.stop();
  }
});
