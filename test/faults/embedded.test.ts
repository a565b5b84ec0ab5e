import { CYCLE, IMPORT, RESTATEMENT, testFaults } from './support/matrix.js';

const ANY = [IMPORT, CYCLE, RESTATEMENT];

describe('the embedded default', () => {
  testFaults((site) => site.startEmbedded(), {
    'a receiver hangs': [],
    'kill -9 of the process': ANY,
    'a freeze past the job lock': [],
    'PostgreSQL restarts': [],
    'kill -9 of PostgreSQL': ANY,
    'jobs come twice': [],
    'an upload is cut short': [],
    'SIGTERM to the process': [],
  });
});
