// Builds dist/. Each step is skipped when its inputs are unchanged, so it is cheap to run first.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { transformFileSync } from '@swc/core';
import { bundleInPlace } from './bundle.js';

process.chdir(path.resolve(import.meta.dirname, '..'));

function filesIn(...places) {
  return places
    .filter((place) => fs.existsSync(place))
    .flatMap((place) => {
      if (!fs.statSync(place).isDirectory()) return [place];
      return filesIn(...fs.readdirSync(place).map((name) => path.join(place, name)));
    });
}

function digestOf(files) {
  const hash = createHash('sha256');
  for (const file of [...files, 'scripts/build.js'])
    hash.update(file).update(fs.readFileSync(file));
  return hash.digest('hex');
}

async function step(name, inputs, output, build) {
  if (inputs.length === 0) return;
  const stamp = `.cache/${name}.sha256`;
  const digest = digestOf(inputs);
  if (fs.existsSync(output) && fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest) {
    return;
  }
  console.error(`Building the ${name}…`);
  fs.rmSync(stamp, { force: true });
  fs.mkdirSync('.cache', { recursive: true });
  await build();
  fs.writeFileSync(stamp, digest);
}

function run(tool, ...args) {
  execFileSync(process.execPath, [path.join('node_modules', tool), ...args], {
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, CHECKPOINT_DISABLE: '1' },
  });
}

await step('database client', filesIn('prisma'), 'libs/platform/generated', () => {
  run('prisma/build/index.js', 'generate', '--no-hints');
});

const consoleFolder = path.join('apps', 'console');
const sources = filesIn('apps', 'libs', 'bench').filter(
  (file) => file.endsWith('.ts') && !file.endsWith('.d.ts') && !file.startsWith(consoleFolder),
);
const serverInputs = [...sources, '.swcrc', 'scripts/bundle.js', 'package-lock.json'];
await step('server', serverInputs, 'dist/apps/cli/main.js', async () => {
  const targets = new Map(
    sources.map((source) => [path.join('dist', source.replace(/\.ts$/, '.js')), source]),
  );
  for (const file of filesIn('dist/apps', 'dist/libs', 'dist/bench')) {
    if (!targets.has(file)) fs.rmSync(file);
  }
  // Only the files that changed since the last build are compiled.
  const record = '.cache/compiled.json';
  const before = fs.existsSync(record) ? JSON.parse(fs.readFileSync(record, 'utf8')) : {};
  fs.rmSync(record, { force: true });
  const compiled = {};
  for (const [target, source] of targets) {
    compiled[source] = digestOf([source, '.swcrc']);
    if (compiled[source] === before[source] && fs.existsSync(target)) continue;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, transformFileSync(source).code);
  }
  await bundleInPlace('dist/apps/cli/calc/run.js');
  // The bundle has taken its place, so the next build must compile it again.
  delete compiled[path.normalize('apps/cli/calc/run.ts')];
  fs.writeFileSync(record, JSON.stringify(compiled));
  fs.chmodSync('dist/apps/cli/main.js', 0o755);
});

// The console is the slow step, and is built from types that the server's build gives.
const consoleSources = process.env.INDEXDESK_BUILD === 'server' ? [] : filesIn(consoleFolder);
await step('console', consoleSources, 'dist/console/index.html', () => {
  run('vite/bin/vite.js', 'build', consoleFolder, '--logLevel', 'warn');
});

// A package also holds the library's types. Installing a clone with npm ci has no use for them.
if (process.env.npm_lifecycle_event === 'prepare' && process.env.npm_command !== 'ci') {
  await step('library types', sources, 'dist/apps/library/index.d.ts', () => {
    run('typescript/bin/tsc', '--project', 'tsconfig.library.json');
  });
}
