import { type ChildProcess, fork, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { CYCLE_WAKE_QUEUE } from '#cycle';
import { Batches } from '#market-data';
import { Clock, Config, Database, freePort, Jobs, Log } from '#platform';
import type { BenchPlatform } from './bench-platform.js';

export const hasRedis = () => spawnSync('redis-server', ['--version']).status === 0;

/** Worker processes on a platform's database, with their queues in a Redis of their own. */
export class RedisWorkers {
  private readonly children: ChildProcess[] = [];

  private constructor(
    private readonly platform: BenchPlatform,
    private readonly env: Record<string, string>,
    private readonly jobs: Jobs,
  ) {}

  static async run<T>(platform: BenchPlatform, work: (workers: RedisWorkers) => Promise<T>) {
    const port = String(await freePort());
    const redis = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '']);
    for await (const chunk of redis.stdout.iterator({ destroyOnReturn: false })) {
      if (String(chunk).includes('Ready to accept')) break;
    }
    const env = {
      DATABASE_URL: platform.config.databaseUrl,
      REDIS_URL: `redis://127.0.0.1:${port}`,
      INDEXDESK_LOG_LEVEL: 'error',
    };
    const config = new Config(env);
    const workers = new RedisWorkers(platform, env, new Jobs(config, new Log(config)));
    try {
      return await work(workers);
    } finally {
      await workers.stop();
      if (redis.kill()) await once(redis, 'exit');
    }
  }

  async add(): Promise<void> {
    const script = new URL('worker-process.js', import.meta.url);
    const child = fork(script, [String(this.now())], { env: { ...process.env, ...this.env } });
    this.children.push(child);
    await Promise.race([once(child, 'message'), once(child, 'exit')]);
    if (child.exitCode !== null) throw new Error('A worker did not start');
  }

  /** Gives them the platform's time, and the job that its latest import put in its own queue. */
  async wake(): Promise<void> {
    for (const child of this.children) {
      child.send(this.now());
      await once(child, 'message');
    }
    const { app } = this.platform;
    const batch = await app.get(Batches).latest(app.get(Database));
    await this.jobs.add(CYCLE_WAKE_QUEUE, { id: String(batch) });
  }

  private now() {
    return this.platform.app.get(Clock).now();
  }

  private async stop(): Promise<void> {
    for (const child of this.children.filter(({ connected }) => connected)) {
      child.disconnect();
      await once(child, 'exit');
    }
    await this.jobs.onApplicationShutdown();
  }
}
