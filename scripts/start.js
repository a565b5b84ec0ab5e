// `npm start`: runs the demo in this process.
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const CHECK_MS = 200;

// npm passes SIGTERM to a shell, which may end without passing it on. The demo must not outlive it.
const parent = process.ppid;
const watch = setInterval(() => {
  if (process.ppid === parent) return;
  clearInterval(watch);
  process.kill(process.pid, 'SIGTERM');
}, CHECK_MS).unref();

const main = path.resolve(import.meta.dirname, '..', 'dist', 'apps', 'cli', 'main.js');
process.argv.splice(1, 1, main, 'demo');
await import(pathToFileURL(main).href);
