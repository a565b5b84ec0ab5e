// How long work stands still after each fault of docs/faults.md, at the default settings.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { runningServer } from '#platform';
import { required } from '#values';
import { Client } from '../apps/cli/remote/client.js';
import { KEY } from './support/bench-platform.js';
import { startMovableAddress } from './support/movable-address.js';
import { RecoverySite, until } from './support/recovery-site.js';
import { RedisServer } from './support/redis-server.js';
import { type Result, secondsOf, under } from './support/result.js';

const TARGET_SECONDS = 90;
const OUTAGE_MS = 5000;
/** Keeps the cases' starts, which are busy, apart. */
const STAGGER_MS = 4000;

type Fault = (site: RecoverySite, redis: Primary) => Promise<number>;

/** A Redis behind an address that a failover moves. */
interface Primary {
  server: RedisServer;
  moveTo(port: number): void;
}

const signalWorker =
  (signal: NodeJS.Signals): Fault =>
  async (site) => {
    const victim = await site.startVictim();
    await site.duringPublication(async () => {
      await site.startWorker();
      victim.kill(signal);
    });
    return secondsOf(() => site.untilPublished());
  };

/** The receiver does not answer the first attempt, during which the worker is killed. */
const killDuringDelivery: Fault = async (site) => {
  const receiver = http.createServer();
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  try {
    const client = new Client({ url: await site.platform.app.getUrl(), key: KEY });
    const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`;
    await client.json('POST', '/v1/webhooks', { body: JSON.stringify({ url }) });
    const victim = await site.startVictim();
    await Promise.all([once(receiver, 'request'), site.sendNextDay()]);
    victim.kill('SIGKILL');
    return await secondsOf(() => Promise.all([once(receiver, 'request'), site.startWorker()]));
  } finally {
    receiver.close().closeAllConnections();
  }
};

const killPostgres =
  (hasRecovered: (site: RecoverySite) => Promise<void>): Fault =>
  async (site) => {
    const { folder } = site.platform;
    const { pid } = required(await runningServer(folder), 'the server');
    await site.startWorker();
    // SIGQUIT ends every session at once, and the next start recovers as from a crash.
    await site.duringPublication(() => Promise.resolve(process.kill(pid, 'SIGQUIT')));
    return secondsOf(async () => {
      await until(async () => ((await runningServer(folder))?.pid ?? pid) !== pid);
      await hasRecovered(site);
    });
  };

const untilAnswering = ({ platform }: RecoverySite) =>
  until(() => platform.get('/v1/indices/INDEX/levels', {}).then(() => true));

/** Timed from Redis's return. The day's closes arrive while it is away. */
const emptyRedis: Fault = async (site, primary) => {
  await site.startWorker();
  await primary.server.stop();
  await site.sendNextDay();
  await sleep(OUTAGE_MS);
  primary.server = await RedisServer.start(primary.server.port);
  return secondsOf(() => site.untilPublished());
};

/** The new primary is empty, which is the worst case. The old one keeps its connections. */
const failOver =
  (retire: (old: RedisServer, next: RedisServer) => Promise<void> | void): Fault =>
  async (site, primary) => {
    await site.startWorker();
    const old = primary.server;
    primary.server = await RedisServer.start();
    await retire(old, primary.server);
    primary.moveTo(primary.server.port);
    const recover = () => site.sendNextDay().then(() => site.untilPublished());
    return secondsOf(recover).finally(() => old.stop());
  };

const demote = (old: RedisServer, next: RedisServer) =>
  old.call('REPLICAOF', '127.0.0.1', next.port);

const CASES: readonly [work: string, queue: 'PostgreSQL' | 'Redis', fault: Fault][] = [
  ['a worker is killed', 'PostgreSQL', signalWorker('SIGKILL')],
  ['a worker is killed', 'Redis', signalWorker('SIGKILL')],
  ['a worker freezes', 'PostgreSQL', signalWorker('SIGSTOP')],
  ['a worker freezes', 'Redis', signalWorker('SIGSTOP')],
  ['a worker is killed during a delivery', 'PostgreSQL', killDuringDelivery],
  ['PostgreSQL crashes, for requests', 'PostgreSQL', killPostgres(untilAnswering)],
  ['PostgreSQL crashes, for jobs', 'PostgreSQL', killPostgres((site) => site.untilPublished())],
  ['Redis comes back empty', 'Redis', emptyRedis],
  ["Redis's primary is demoted", 'Redis', failOver(demote)],
  ["Redis's primary falls silent", 'Redis', failOver((old) => old.freeze())],
];

async function measure(fault: Fault, isOnRedis: boolean): Promise<number> {
  const server = await RedisServer.start();
  const address = await startMovableAddress(server.port);
  const primary: Primary = { server, moveTo: (port) => address.moveTo(port) };
  try {
    const port = isOnRedis ? address.port : undefined;
    return await RecoverySite.run(port, (site) => fault(site, primary));
  } finally {
    address.stop();
    await primary.server.stop();
  }
}

/** The cases mostly wait, so they run side by side, each on servers of its own. */
export function run(isFull: boolean): Promise<Result[]> {
  const results = CASES.map(async ([work, queue, fault], position) => {
    await sleep(position * STAGGER_MS);
    const times: number[] = [];
    for (let repeat = 0; repeat < (isFull ? 3 : 1); repeat++) {
      times.push(await measure(fault, queue === 'Redis'));
    }
    const name = `Recovery after ${work}, with the queue on ${queue}`;
    return under(name, Math.max(...times), TARGET_SECONDS, 's');
  });
  return Promise.all(results);
}
