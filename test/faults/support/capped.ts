import fs from 'node:fs';
import http from 'node:http';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { folderWith } from '../../support/cli.js';
import { Client } from '../../support/client.js';
import { newDatabase } from '../../support/database.js';
import { startProcess } from '../../support/processes.js';

const KEY = 'limits-admin-key';
const HEAP_MEGABYTES = 512;

/** `indexdesk start` with a capped heap. Past the cap it dies, and so does the test. */
export async function startCapped() {
  const server = await startProcess(['start', '--port', '0', '--data-dir', folderWith()], {
    DATABASE_URL: await newDatabase(),
    INDEXDESK_ADMIN_KEY: KEY,
    NODE_OPTIONS: `--max-old-space-size=${HEAP_MEGABYTES}`,
  });
  return Object.assign(server, {
    api: new Client(server.url, KEY),
    /** Sends chunks as they are made, and stops when the answer comes. */
    upload: (path, chunks, headers = {}) =>
      new Promise((resolve, reject) => {
        // A connection that a refusal has cut off in mid-body is of no use to the next request.
        const agent = new http.Agent({ keepAlive: true });
        const options = {
          method: 'POST',
          agent,
          headers: { Authorization: `Bearer ${KEY}`, ...headers },
        };
        const request = http.request(server.url + path, options, (response) => {
          json(response)
            .then((body) => resolve({ status: response.statusCode, body }), reject)
            .finally(() => agent.destroy());
        });
        Readable.from(chunks).pipe(request.on('error', reject));
      }),
    /** The most memory that it has held, on and off the heap. Known only where there is a /proc. */
    peakMegabytes() {
      const file = `/proc/${server.pid}/status`;
      const status = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
      return Math.round(/VmHWM:\s*(\d+)/.exec(status)?.[1] / 1024);
    },
  });
}

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** A header and `count` lines, in chunks. */
export function* linesOf(header, count, lineOf) {
  yield `${header}\n`;
  for (let from = 0; from < count; from += 5000) {
    yield times(Math.min(5000, count - from), (at) => `${lineOf(from + at)}\n`).join('');
  }
}
