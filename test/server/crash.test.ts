import { indexdesk } from '../support/cli.js';
import { newDatabase } from '../support/database.js';

/** Throws outside any request or job, once the process says that it is running. */
const FAULT = `const { log } = console;
  console.log = (text) => (log(text), setImmediate(() => { throw new Error('Unforeseen'); }));`;

test('a server that meets an unforeseen error says so, and exits with a failure', async () => {
  const env = {
    DATABASE_URL: await newDatabase(),
    REDIS_URL: '',
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(FAULT)}`,
  };
  expect(await indexdesk(['worker'], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Error: Unforeseen'),
  });
});
