import { QUEUE_BACKENDS } from '../support/redis.js';
import { CYCLE, IMPORT, RESTATEMENT, testFaults } from './support/matrix.js';

const ANY = [IMPORT, CYCLE, RESTATEMENT];
const JOB = [CYCLE, RESTATEMENT];

(QUEUE_BACKENDS.includes('redis') ? describe : describe.skip)(
  'two APIs and two workers on PostgreSQL and Redis',
  () => {
    testFaults((site) => site.startCluster(), {
      'a receiver hangs': ANY,
      'kill -9 of a worker': JOB,
      'kill -9 of an API': [IMPORT],
      'a freeze past the job lock': JOB,
      'Redis restarts empty': JOB,
      'PostgreSQL restarts': ANY,
      'kill -9 of PostgreSQL': [],
      'jobs come twice': JOB,
      'an upload is cut short': ANY,
      'SIGTERM to an API': [IMPORT],
      'SIGTERM to a worker': [],
    });
  },
);
