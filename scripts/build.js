// Builds dist/. Each step is skipped when its inputs are unchanged, so it is cheap to run first.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { transformFileSync } from '@swc/core';

process.chdir(path.resolve(import.meta.dirname, '..'));

function filesIn(...places) {
  return places
    .filter((place) => fs.existsSync(place))
    .flatMap((place) => {
      if (!fs.statSync(place).isDirectory()) return [place];
      return filesIn(...fs.readdirSync(place).map((name) => path.join(place, name)));
    });
}

function step(name, inputs, output, build) {
  if (inputs.length === 0) return;
  const hash = createHash('sha256');
  for (const file of [...inputs, 'scripts/build.js'])
    hash.update(file).update(fs.readFileSync(file));
  const stamp = `.cache/${name}.sha256`;
  const digest = hash.digest('hex');
  if (fs.existsSync(output) && fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest) {
    return;
  }
  console.error(`Building the ${name}…`);
  fs.rmSync(stamp, { force: true });
  build();
  fs.mkdirSync('.cache', { recursive: true });
  fs.writeFileSync(stamp, digest);
}

function run(tool, ...args) {
  execFileSync(process.execPath, [path.join('node_modules', tool), ...args], {
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, CHECKPOINT_DISABLE: '1' },
  });
}

step('database client', filesIn('prisma'), 'libs/platform/generated', () => {
  run('prisma/build/index.js', 'generate', '--no-hints');
});

const consoleFolder = path.join('apps', 'console');
const sources = filesIn('apps', 'libs', 'bench').filter(
  (file) => file.endsWith('.ts') && !file.endsWith('.d.ts') && !file.startsWith(consoleFolder),
);
step('server', [...sources, '.swcrc'], 'dist/apps/cli/main.js', () => {
  for (const folder of ['apps', 'libs', 'bench']) {
    fs.rmSync(path.join('dist', folder), { recursive: true, force: true });
  }
  for (const source of sources) {
    const target = path.join('dist', source.replace(/\.ts$/, '.js'));
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, transformFileSync(source).code);
  }
  fs.chmodSync('dist/apps/cli/main.js', 0o755);
});

// The console is the slow step, and is built from types that the server's build gives.
const consoleSources = process.env.INDEXDESK_BUILD === 'server' ? [] : filesIn(consoleFolder);
step('console', consoleSources, 'dist/console/index.html', () => {
  run('vite/bin/vite.js', 'build', consoleFolder, '--logLevel', 'warn');
});

// A package also holds the library's types. Installing a clone with npm ci has no use for them.
if (process.env.npm_lifecycle_event === 'prepare' && process.env.npm_command !== 'ci') {
  step('library types', sources, 'dist/apps/library/index.d.ts', () => {
    run('typescript/bin/tsc', '--project', 'tsconfig.library.json');
  });
}
