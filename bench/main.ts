// npm run bench -- [--full] [NAME…]. docs/performance.md gives the method.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import { parseArgs } from 'node:util';
import type { Result } from './support/result.js';

const NAMES = [
  'calc',
  'variants',
  'end-of-day',
  'delivery',
  'one-more-day',
  'import',
  'busy-import',
  'correction',
  'attribution',
  'index-list',
  'serving',
  'voi-review',
  'selection',
  'demo',
  'recovery',
];

interface Benchmark {
  run(isFull: boolean): Promise<Result[]> | Result[];
}

const { values, positionals } = parseArgs({
  options: { full: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !NAMES.includes(name));

if (unknown) {
  console.error(`There is no benchmark ${unknown}. Use ${NAMES.join(', ')}.`);
  process.exitCode = 1;
} else if (positionals.length === 1) {
  const benchmark = (await import(`./${positionals.join()}.js`)) as Benchmark;
  for (const { work, measured, target, isMet } of await benchmark.run(values.full)) {
    console.log(`| ${work} | ${measured} | ${target} | ${isMet ? 'met' : '**missed**'} |`);
  }
} else {
  const memory = Math.round(os.totalmem() / 2 ** 30);
  console.log(
    `${os.availableParallelism()} × ${os.cpus()[0]?.model ?? ''}, ${memory} GB, Node ${process.version}\n`,
  );
  console.log('| Work | Measured | Target | |\n| --- | --- | --- | --- |');
  // A process for each, so that none inherits another's memory or warmed-up code.
  for (const name of positionals.length > 0 ? positionals : NAMES) {
    const child = fork(new URL(import.meta.url), [name, ...(values.full ? ['--full'] : [])]);
    await once(child, 'exit');
    if (child.exitCode !== 0) process.exitCode = 1;
  }
}
