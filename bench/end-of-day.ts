import { Database, Jobs } from '#platform';
import { CYCLE_CONCURRENCY } from '../apps/worker/queues.js';
import { Worker } from '../apps/worker/worker.js';
import { BenchPlatform } from './support/bench-platform.js';
import { launchFamily } from './support/family.js';
import { symbolsOf } from './support/market.js';
import { hasRedis, RedisWorkers } from './support/redis-workers.js';
import { median, type Result, secondsOf, timesBaseline, under } from './support/result.js';

const INDICES = 1000;
const REPEATS = 3;
const DAYS_PER_YEAR = 252;

/** The tables that grow with each published day, with their keys and long values. */
const PUBLISHED_BYTES = `SELECT sum(pg_total_relation_size(name))::bigint AS count
  FROM unnest('{calculations, levels, holding_changes, divisor_changes, files, feed_events,
    audit_entries}'::regclass[]) AS name`;

type Family = Awaited<ReturnType<typeof launchFamily>>;

/** On the same queue backend, and as many at once as the cycle runs. */
async function emptyJobs(platform: BenchPlatform, count: number): Promise<number> {
  const database = platform.app.get(Database);
  const jobs = platform.app.get(Jobs);
  await database.query('DROP TABLE IF EXISTS bare; CREATE TABLE bare (id text PRIMARY KEY)');
  const worker = jobs.work('bare', CYCLE_CONCURRENCY, async (id) => {
    await database.query('INSERT INTO bare VALUES ($1)', [id]);
  });
  return secondsOf(async () => {
    await jobs.add('bare', ...symbolsOf('job', count).map((id) => ({ id })));
    await platform.untilCount('SELECT count(*) FROM bare', count);
  }).finally(() => worker.close());
}

async function withOwnWorker(platform: BenchPlatform, family: Family, repeats: number) {
  const stop = await platform.app.get(Worker).start();
  const bytesBefore = await platform.count(PUBLISHED_BYTES);
  const days: number[] = [];
  const baselines: number[] = [];
  for (let repeat = 0; repeat < repeats; repeat++) {
    baselines.push(await emptyJobs(platform, INDICES));
    days.push(await secondsOf(family.nextDay().publish));
  }
  await stop();
  const bytesPerDay = ((await platform.count(PUBLISHED_BYTES)) - bytesBefore) / repeats;
  return { seconds: median(days), baseline: median(baselines), bytesPerDay };
}

function twoWorkersAgainstOne(platform: BenchPlatform, family: Family): Promise<Result> {
  return RedisWorkers.run(platform, async (workers) => {
    const withOneMore = async () => {
      await workers.add();
      const days: number[] = [];
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        const { publish } = family.nextDay();
        days.push(await secondsOf(() => publish(() => workers.wake())));
      }
      return median(days);
    };
    const one = await withOneMore();
    return timesBaseline(
      'The same with two workers on Redis, against one',
      await withOneMore(),
      one,
      1,
    );
  });
}

export async function run(isFull: boolean): Promise<Result[]> {
  const results: Result[] = [];
  const small = await BenchPlatform.run(async (platform) => {
    const family = await launchFamily(platform, INDICES);
    const { seconds, baseline, bytesPerDay } = await withOwnWorker(platform, family, REPEATS);
    const work = 'End of day, 1,000 indices, against 1,000 empty jobs';
    results.push(timesBaseline(work, seconds, baseline, 4));
    if (hasRedis()) results.push(await twoWorkersAgainstOne(platform, family));
    const megabytes = (bytesPerDay * DAYS_PER_YEAR) / INDICES / 2 ** 20;
    results.push(under('Storage of an index-year, 100 constituents', megabytes, 10, 'MB'));
    return seconds;
  });
  if (!isFull) return results;
  const large = await BenchPlatform.run(async (platform) =>
    withOwnWorker(platform, await launchFamily(platform, 10 * INDICES), 1),
  );
  return [...results, timesBaseline('10,000 indices, against 1,000', large.seconds, small, 12)];
}
