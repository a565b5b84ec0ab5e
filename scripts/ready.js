// Makes a fresh clone ready to run: installs if the packages are missing or outdated, then builds.
// It must work before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

process.chdir(path.resolve(import.meta.dirname, '..'));

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Indexdesk needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

function isInstalled() {
  if (!fs.existsSync('node_modules/.package-lock.json')) return false;
  const packagesOf = (file) => JSON.parse(fs.readFileSync(file, 'utf8')).packages;
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(
    ([name, { version, optional }]) => !name || optional || installed[name]?.version === version,
  );
}

if (!isInstalled()) {
  console.error('Installing packages…');
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund', {
    stdio: ['ignore', process.stderr, process.stderr],
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}

await import('./build.js');
