import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { INestApplication } from '@nestjs/common';
import { FirstUsers } from '#access';
import { SYSTEM } from '#audit';
import { Calendars } from '#calendars';
import { Definitions, Indices, MAX_DEFINITIONS_PER_REQUEST } from '#indices';
import { Clock, Config, Database, EmbeddedDatabase, migrate } from '#platform';
import { Launcher } from '#publication';
import { BackTests } from '#runs';
import { type CalendarDate, type Instant, MINUTE_MS, slicesOf } from '#values';
import { createApi } from '../../apps/api/api.js';
import { WorkerModule } from '../../apps/worker/worker.module.js';
import { Client } from '../../apps/cli/remote/client.js';

export const KEY = 'benchmark-admin-key';
export const xnys = new Calendars().get('XNYS');

class SetClock extends Clock {
  instant: Instant | undefined;

  override now(): Instant {
    return this.instant ?? super.now();
  }
}

/** The API in this process, on an embedded PostgreSQL with its usual durability. */
export class BenchPlatform {
  private constructor(
    readonly app: INestApplication,
    readonly config: Config,
    readonly folder: string,
    private readonly client: Client,
    private readonly clock: SetClock,
  ) {}

  static async run<T>(work: (platform: BenchPlatform) => Promise<T>, settings = {}): Promise<T> {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-bench-'));
    const database = new EmbeddedDatabase(folder);
    try {
      const config = new Config({
        DATABASE_URL: await database.start(),
        REDIS_URL: process.env.BENCH_REDIS_URL,
        INDEXDESK_ADMIN_KEY: KEY,
        INDEXDESK_EXCHANGE_DIR: folder,
        INDEXDESK_LOG_LEVEL: 'error',
        ...settings,
      });
      await migrate(config.databaseUrl);
      const clock = new SetClock();
      const app = await createApi(config, clock, [WorkerModule]);
      await app.get(FirstUsers).ensure();
      await app.listen(0, '127.0.0.1');
      const client = new Client({ url: await app.getUrl(), key: KEY });
      return await work(new BenchPlatform(app, config, folder, client, clock)).finally(() =>
        app.close(),
      );
    } finally {
      await database.stop();
      fs.rmSync(folder, { recursive: true });
    }
  }

  setClockAfterClose(date: CalendarDate): void {
    this.clock.instant = xnys.closingInstant(date) + 30 * MINUTE_MS;
  }

  import(body: string | AsyncIterable<Uint8Array>, reason?: string) {
    const call = { query: { name: 'simulated.csv', reason }, body };
    return this.client.json<Record<string, unknown>>('POST', '/v1/imports', call);
  }

  get<Answer>(path: string, query: Record<string, string>) {
    return this.client.json<Answer>('GET', path, { query });
  }

  /** Upstream first. */
  async goLive(definitions: readonly { id: string }[], to: CalendarDate): Promise<void> {
    const { app } = this;
    for (const some of slicesOf(definitions, MAX_DEFINITIONS_PER_REQUEST)) {
      await app.get(Definitions).apply(SYSTEM, some);
    }
    const request = { actor: SYSTEM, to, isUpstream: false, onProgress: () => Promise.resolve() };
    for (const { id } of definitions) {
      await app.get(BackTests).run(await app.get(Indices).get(app.get(Database), id), request);
      await app.get(Launcher).launch(SYSTEM, id);
    }
    await app.get(Database).query('VACUUM ANALYZE');
  }

  /** `sql` selects one number, named `count`. */
  async count(sql: string): Promise<number> {
    return (await this.app.get(Database).query<{ count: number }>(sql))[0]?.count ?? NaN;
  }

  /** Fails if the number stands still for a minute. */
  async untilCount(sql: string, wanted: number): Promise<void> {
    for (let [last, since] = [NaN, 0]; ;) {
      await sleep(50);
      const count = await this.count(sql);
      if (count >= wanted) return;
      if (count !== last) [last, since] = [count, performance.now()];
      if (performance.now() - since > MINUTE_MS)
        throw new Error(`Stuck at ${count} of ${wanted}: ${sql}`);
    }
  }
}
