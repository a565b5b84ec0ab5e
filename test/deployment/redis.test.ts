import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { startMovableAddress } from '../../bench/support/movable-address.js';
import { BASKET, pricesFile } from '../support/basket.js';
import { newDatabase } from '../support/database.js';
import { longTest } from '../support/long.js';
import { eventually, startPlatform } from '../support/platform.js';
import { startProcess } from '../support/processes.js';
import { QUEUE_BACKENDS, startRedis } from '../support/redis.js';
import { describeWith } from '../support/servers.js';
import { addBasket, expectBackTest, queueUp, stoppedAfterEach } from './support.js';

const started = stoppedAfterEach();

async function redisServer() {
  const server = started(await startRedis());
  const client = new Redis(server.port, '127.0.0.1');
  started({ stop: () => client.disconnect() });
  return { ...server, call: (...args) => client.call(...args) };
}

async function platformOn(port) {
  const env = {
    REDIS_URL: `redis://127.0.0.1:${port}`,
    INDEXDESK_SWEEP_SECONDS: '1',
    INDEXDESK_JOB_LOCK_SECONDS: '2',
    INDEXDESK_LOG_LEVEL: 'silent',
  };
  const { api } = started(await startPlatform({ env }));
  await addBasket(api);
  return api;
}

function untilFault(api, pattern) {
  return eventually(async () => {
    expect(await api.request('GET', '/health/queue')).toMatchObject({
      status: 503,
      body: { detail: expect.stringMatching(pattern) },
    });
    expect(await queueUp(api)).toBe(0);
  });
}

async function expectNextDay(api) {
  await api.import('next.csv', pricesFile({ '2024-06-06': [105, 50] }));
  // 5 × 105 + 10 × 50
  await eventually(async () => expect((await api.levels('PAIR'))['2024-06-06']).toBe('1025.00'));
  await eventually(async () => expect(await queueUp(api)).toBe(1));
}

describeWith(QUEUE_BACKENDS.includes('redis'), 'redis-server')('a queue on Redis', () => {
  test('follows a failover, although the old primary keeps its connections', async () => {
    const [old, next] = [await redisServer(), await redisServer()];
    const address = started(await startMovableAddress(old.port));
    const api = await platformOn(address.port);
    await api.goLive(BASKET, '2024-06-05');
    await old.call('REPLICAOF', '127.0.0.1', next.port);
    await untilFault(api, /read-only replica. Point REDIS_URL at the primary/);
    address.moveTo(next.port);
    await expectNextDay(api);
  });

  longTest(
    'follows a failover from a primary that has fallen silent',
    async () => {
      const [old, next] = [await redisServer(), await redisServer()];
      const address = started(await startMovableAddress(old.port));
      const api = await platformOn(address.port);
      await api.goLive(BASKET, '2024-06-05');
      process.kill(old.pid, 'SIGSTOP');
      address.moveTo(next.port);
      await untilFault(api, /does not answer/);
      await expectNextDay(api);
    },
    120_000,
  );

  test('is down while Redis is out of memory, and up again afterwards', async () => {
    const redis = await redisServer();
    const api = await platformOn(redis.port);
    await redis.call('CONFIG', 'SET', 'maxmemory', '1');
    await untilFault(api, /out of memory. Raise its maxmemory/);
    await redis.call('CONFIG', 'SET', 'maxmemory', '0');
    await eventually(async () => expect(await queueUp(api)).toBe(1));
    await expectBackTest(api);
  });

  longTest('says that Redis wants a password, and opens once it is let in', async () => {
    const redis = await redisServer();
    await redis.call('CONFIG', 'SET', 'requirepass', 'secret');
    const api = await platformOn(redis.port);
    await untilFault(api, /password in REDIS_URL/);
    await redis.call('CONFIG', 'SET', 'requirepass', '');
    await eventually(async () => expect(await queueUp(api)).toBe(1));
    await expectBackTest(api);
  });

  longTest('pauses after an error, and logs it once', async () => {
    const [redis, primary] = [await redisServer(), await redisServer()];
    const env = { ...redis.env, DATABASE_URL: await newDatabase(), INDEXDESK_SWEEP_SECONDS: '1' };
    const worker = started(await startProcess(['worker'], env));
    await redis.call('REPLICAOF', '127.0.0.1', primary.port);
    await eventually(() => expect(worker.stderr).toContain('Point REDIS_URL at the primary'));
    await redis.call('CONFIG', 'RESETSTAT');
    await sleep(5000);
    // Eleven workers that each try once a second, with a few commands for each new connection.
    const commands = /total_commands_processed:(\d+)/.exec(await redis.call('INFO', 'stats'))[1];
    expect(Number(commands)).toBeLessThan(1000);
    expect(worker.stderr.match(/The job queue reported/g).length).toBeLessThanOrEqual(3);
    expect(worker.stderr.split('\n').filter((line) => /^[^{]/.test(line))).toEqual([]);
  });
});
