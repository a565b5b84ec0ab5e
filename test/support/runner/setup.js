// Runs once in each process that runs tests.
import { register } from 'node:module';
import { addEventHandler } from 'jest-circus';

const TIME_LIMIT_MS = 120_000;

register('./loader.js', import.meta.url);
process.setSourceMapsEnabled(true);

// A server that a failed test left listening must not keep its worker alive.
process.on('disconnect', () => process.exit());

function withTimeLimit(run, limitMs = TIME_LIMIT_MS) {
  return async () => {
    let timer;
    const limit = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`It did not end within ${limitMs} ms.`)), limitMs);
    });
    try {
      await Promise.race([run(), limit]);
    } finally {
      clearTimeout(timer);
    }
  };
}

// The runner has no time limits of its own, so each test and hook gets one as it is declared.
addEventHandler((event, { currentDescribeBlock: block }) => {
  const declared = { add_test: block.children, add_hook: block.hooks }[event.name]?.at(-1);
  if (declared?.fn) declared.fn = withTimeLimit(declared.fn, declared.timeout);
});
