import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { CYCLE_QUEUE } from '#cycle';
import { Config, Jobs, Log } from '#platform';
import { RESTATEMENTS_QUEUE } from '#restatement';
import { Client, eventually } from '../../support/client.js';
import { startRedis } from '../../support/redis.js';
import { IDS } from './desk.js';
import { JOB_LOCK_SECONDS, KEY } from './site.js';

// Each fault is dealt while `caught`, a process, waits at the gate with its transaction half done.
// `finish` opens the gate and returns once all is as it should be.

const kill = (role) => async (scene) => {
  const { site, finish } = scene;
  const victim = victimOf(role, scene);
  await site.end(victim, 'SIGKILL');
  // Where another process is left, it must manage alone.
  if (site.all(role).length > 0) await finish();
  await site.start(victim.command);
};

const terminate = (role) => async (scene) => {
  const { site, gate, sending } = scene;
  const victim = victimOf(role, scene);
  const ending = site.end(victim, 'SIGTERM');
  await sleep(300);
  await gate.open();
  expect(await ending).toBe(0);
  expect(await sending).toBeDefined();
  await site.start(victim.command);
};

/** The job outlives its lock, and the frozen process takes its transaction past the gate with it. */
async function freeze({ site, gate, caught, finish }) {
  site.freeze(caught);
  try {
    await gate.open();
    await (site.running.size > 0 ? finish() : sleep(2500 * JOB_LOCK_SECONDS));
  } finally {
    site.thaw(caught);
  }
}

async function emptyRedis({ site, desk, gate, sending }) {
  await site.redis.stop();
  await gate.open();
  expect(await sending).toBeDefined();
  await desk.deliver(desk.nextDay());
  site.redis = await startRedis(site.redis.port);
}

/** Told to stop gently, PostgreSQL admits no one, and stays so until the gate's session has left. */
async function restartPostgres({ site, gate }) {
  process.kill(site.postgresPid, 'SIGTERM');
  await eventually(() => expect(site.sql('SELECT 1')).rejects.toThrow());
  await gate.expelOthers();
  for (let round = 0; round < 3; round++, await sleep(500)) {
    expect(new Set(await statusesOf(site))).toEqual(new Set([503]));
  }
  for (const { client } of site.all('api')) await client.get('/health/live');
  await gate.open();
  await untilRecovered(site);
}

async function killPostgres({ site }) {
  const before = site.postgresPid;
  process.kill(before, 'SIGKILL');
  await untilRecovered(site, () => site.postgresPid !== before);
}

/** The jobs are added again while the first ones run, and again after they have ended. */
async function deliverTwice({ site, desk, file, finish }) {
  const config = new Config({ ...site.env, DATABASE_URL: site.databaseUrl });
  const jobs = new Jobs(config, new Log(config));
  const queues = [CYCLE_QUEUE, RESTATEMENTS_QUEUE];
  const requests = IDS.map((id) => ({ id }));
  const addAll = () => Promise.all(queues.map((queue) => jobs.add(queue, ...requests)));
  try {
    const again = desk.send(file, site.all('api').at(-1).client);
    await addAll();
    await sleep(500);
    await finish();
    expect(await again).toBeDefined();
    await addAll();
    await eventually(async () => {
      expect(await Promise.all(queues.map((queue) => jobs.depth(queue)))).toEqual([0, 0]);
    });
  } finally {
    await jobs.onApplicationShutdown();
  }
}

/** What arrives ends with a whole row, so it would pass for a file, and would restate every index. */
async function cutUpload({ site, desk }) {
  const part = `date,symbol,close\n${desk.days[1]},BBB,55\n`;
  for (const framing of [{ 'Content-Length': 1000 }, { 'Transfer-Encoding': 'chunked' }]) {
    const headers = { Authorization: `Bearer ${KEY}`, ...framing };
    const url = `${site.api.url}/v1/imports?name=cut.csv&reason=cut`;
    const request = http.request(url, { method: 'POST', headers, agent: false });
    const ended = once(request, 'error');
    await new Promise((resolve) => request.write(part, resolve));
    await sleep(300);
    request.destroy();
    await ended;
  }
}

/** Levels go on being published, and the other receiver is served meanwhile. */
async function hangReceiver({ desk, finish }) {
  const { answers } = desk.receiver;
  const timeouts = async () => {
    const attempts = (await desk.deliveries('/fickle')).flatMap((delivery) => delivery.attempts);
    return attempts.filter(({ error }) => /no answer within/.test(error)).length;
  };
  const before = await timeouts();
  answers['/fickle'] = 'hang';
  await finish();
  await desk.untilDelivered('/steady');
  await eventually(async () => expect(await timeouts()).toBeGreaterThan(before));
  delete answers['/fickle'];
}

function victimOf(role, { site, caught }) {
  return site.all(role).includes(caught) ? caught : site.all(role)[0];
}

/** Through plain SQL, Prisma, a transaction, and a session's lookup. */
function statusesOf(site) {
  const requests = site
    .all('api')
    .flatMap(({ client, url }) => [
      client.request('GET', '/health/ready'),
      client.request('GET', '/v1/feed'),
      client.request('GET', '/v1/indices/PAIR/levels'),
      client.request('POST', '/v1/imports?name=x.csv&dryRun=true', 'symbol,type\nZERO,rate\n'),
      new Client(url).request('GET', '/v1/session', undefined, { Cookie: 'indexdesk_session=x' }),
    ]);
  return Promise.all(requests.map(async (request) => (await request).status));
}

async function untilRecovered(site, isRestarted = () => true) {
  const seen = new Set();
  await eventually(async () => {
    const isNew = await Promise.resolve()
      .then(isRestarted)
      .catch(() => false);
    const statuses = await statusesOf(site);
    for (const status of statuses) seen.add(status);
    expect(isNew).toBe(true);
    expect(statuses).not.toContain(503);
  });
  expect([...seen].filter((status) => ![200, 201, 401, 503].includes(status))).toEqual([]);
}

export const FAULTS = {
  'a receiver hangs': hangReceiver,
  'kill -9 of a worker': kill('worker'),
  'kill -9 of an API': kill('api'),
  'kill -9 of the process': kill('worker'),
  'SIGTERM to a worker': terminate('worker'),
  'SIGTERM to an API': terminate('api'),
  'SIGTERM to the process': terminate('worker'),
  'a freeze past the job lock': freeze,
  'Redis restarts empty': emptyRedis,
  'PostgreSQL restarts': restartPostgres,
  'kill -9 of PostgreSQL': killPostgres,
  'jobs come twice': deliverTwice,
  'an upload is cut short': cutUpload,
};
