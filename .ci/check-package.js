// Installs the package outside the checkout and uses it as a new user would.
//   node .ci/check-package.js [pack|git]   from the file that npm pack writes, or from a git URL
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { startRunning } from '../scripts/running.js';

const checkout = path.resolve(import.meta.dirname, '..');
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-package-'));
const env = { ...process.env, DATABASE_URL: '', REDIS_URL: '' };
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function install(source) {
  const pack = () => run(checkout, 'npm', 'pack', '--silent', '--pack-destination', folder).trim();
  const address = source === 'git' ? `git+${pathToFileURL(checkout)}` : `./${pack()}`;
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--loglevel=error', '--prefer-offline', address, '@types/node@20');
}

const indexdesk = path.join(folder, 'node_modules/.bin/indexdesk');
const [definition, data] = ['index.yaml', 'data'].map(
  (name) => `node_modules/indexdesk/examples/${name}`,
);

/** The example in the manual must compile against the package's types and agree with calc. */
function checkCalcAndLibrary() {
  const rows = run(folder, indexdesk, 'calc', definition, '--data', data)
    .trim()
    .split('\n')
    .slice(1);
  assert.ok(rows.length > 1, 'calc printed no levels');
  const manual = fs.readFileSync(path.join(checkout, 'docs/library.md'), 'utf8');
  const isTyped = '// @ts-expect-error Facts is no number.\nexport const typed: number = facts;\n';
  fs.writeFileSync(path.join(folder, 'example.ts'), /```ts\n([^]*?)```/.exec(manual)[1] + isTyped);
  const options = '--strict --module nodenext --types node example.ts'.split(' ');
  run(folder, process.execPath, path.join(checkout, 'node_modules/typescript/bin/tsc'), ...options);
  const files = fs.readdirSync(path.join(folder, data)).map((name) => path.join(data, name));
  const printed = run(folder, process.execPath, 'example.js', definition, ...files);
  assert.deepEqual(printed.trim().replaceAll(' ', ',').split('\n').sort(), rows.sort());
}

async function checkDemo() {
  const { url, stdout, stop } = await startRunning(indexdesk, ['demo', '--port', '0'], {
    cwd: folder,
    env,
  });
  try {
    const key = /API key: +(\S+)/.exec(stdout)[1];
    const script = /src="(\/[^"]+\.js)"/.exec(await (await fetch(url)).text())[1];
    assert.match((await fetch(url + script)).headers.get('Content-Type'), /javascript/);
    const answer = await fetch(`${url}/v1/indices?status=live`, {
      headers: { Authorization: `Bearer ${key}` },
    });
    assert.ok((await answer.json()).items.length > 15, 'the demo has too few live indices');
  } finally {
    await stop();
  }
}

try {
  install(process.argv[2]);
  checkCalcAndLibrary();
  await checkDemo();
  console.log('The installed package calculates, imports with types, and runs the demo.');
} finally {
  fs.rmSync(folder, { recursive: true });
}
