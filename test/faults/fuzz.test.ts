import http from 'node:http';
import { Log } from '#platform';
import { Verifier } from '#proof';
import { startReceiver } from '../delivery/receiver.js';
import { eventually, startPlatform } from '../support/platform.js';
import { Requests } from './fuzz/requests.js';
import { NOW, World } from './fuzz/world.js';
import { longTest } from '../support/long.js';
import { diceOf, SEED } from './support/plan.js';

/** In a round, each operation is called once. */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 50);
const HANG_MS = 60_000;

const dice = diceOf(SEED);
const logged = [];
let platform, receiver, world;

beforeAll(async () => {
  receiver = await startReceiver();
  platform = await startPlatform({ now: NOW, env: { INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true' } });
  // A request that fails after its headers, or a job that fails, shows only here.
  platform.app.get(Log).error = (message, error) => logged.push(`${message}: ${error.stack}`);
  world = new World(platform, receiver, dice);
  await world.populate();
});
afterAll(async () => {
  await platform.stop();
  receiver.stop();
});

/** Not through `fetch`, which would tidy the address. A stream has answered once it has begun. */
function send({ method, path, headers, body }) {
  const length = body === undefined ? {} : { 'Content-Length': Buffer.byteLength(body) };
  const options = {
    method,
    path,
    agent: false,
    signal: AbortSignal.timeout(HANG_MS),
    headers: { Authorization: `Bearer ${world.caller.key}`, ...length, ...headers },
  };
  return new Promise((resolve) => {
    const fail = (error) => resolve(error.message);
    const request = http.request(platform.url, options, (response) => {
      const end = () => resolve(response.statusCode);
      response.on('error', fail).on('end', end).resume();
      if (!/event-stream/.test(response.headers['content-type'])) return;
      end();
      request.destroy();
    });
    request.on('error', fail).end(body);
  });
}

// What a request meets depends on how far the jobs have come, so a seed does not fix the outcome.
longTest(
  `no request gives a 500 or hangs, with seed ${SEED}`,
  async () => {
    const requests = new Requests(await platform.api.get('/openapi.json'), world, dice);
    const faults = new Map();
    const succeeded = new Set();
    for (let round = 0; round < ROUNDS; round++) {
      for (const operation of requests.operations) {
        const request = await requests.make(operation, round % 7 === 0 ? 0 : dice.pick([1, 1, 2]));
        const status = await send(request);
        if (status < 300) succeeded.add(operation.name);
        const errors = logged.splice(0).map((error) => error.slice(0, 700));
        if (status < 500 && errors.length === 0) continue;
        const sent = JSON.stringify(request).slice(0, 500);
        faults.set(`${operation.name} ${status} ${errors[0]?.slice(0, 60)}`, [sent, ...errors]);
      }
    }
    expect(Object.fromEntries(faults)).toEqual({});
    // Otherwise the requests would be testing the validation alone.
    // Most steps of signing in need a secret that the fuzzer does not have.
    const reachable = requests.operations.filter(({ name }) => !/\/(session|sign-in)\//.test(name));
    expect(succeeded.size).toBeGreaterThan(0.8 * reachable.length);
  },
  3_600_000,
);

test.each(['0001-01-01T00:00:00+14:00', '9999-12-31T23:59:59-12:00'])(
  'the instant %s, which in UTC is outside the years 1 to 9999, is refused',
  async (to) => {
    const path = `/v1/audit/export?${new URLSearchParams({ to })}`;
    expect(await platform.api.request('GET', path)).toMatchObject({ status: 422 });
  },
);

longTest(
  'what the requests left behind can be worked on, and verifies',
  async () => {
    platform.clock.set('2024-06-14T23:00:00Z');
    await platform.sweep();
    await eventually(async () => {
      const { items } = await platform.api.get('/v1/runs?limit=10000');
      expect(items.filter(({ status }) => ['queued', 'running'].includes(status))).toEqual([]);
    });
    expect(await platform.app.get(Verifier).verify({})).toMatchObject({ differences: [] });
    expect(logged).toEqual([]);
  },
  600_000,
);
