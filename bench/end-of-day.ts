import { Database, Jobs } from '#platform';
import { CYCLE_CONCURRENCY } from '../apps/worker/queues.js';
import { Worker } from '../apps/worker/worker.js';
import { BenchPlatform } from './support/bench-platform.js';
import { launchFamily } from './support/family.js';
import { symbolsOf } from './support/market.js';
import { median, type Result, secondsOf, timesBaseline } from './support/result.js';

const INDICES = 1000;
const REPEATS = 3;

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

function measure(count: number, repeats: number) {
  return BenchPlatform.run(async (platform) => {
    const family = await launchFamily(platform, count);
    const stop = await platform.app.get(Worker).start();
    const [days, baselines]: [number[], number[]] = [[], []];
    for (let repeat = 0; repeat < repeats; repeat++) {
      baselines.push(await emptyJobs(platform, INDICES));
      days.push(await secondsOf(family.nextDay().publish));
    }
    await stop();
    return { seconds: median(days), baseline: median(baselines) };
  });
}

export async function run(isFull: boolean): Promise<Result[]> {
  const { seconds, baseline } = await measure(INDICES, REPEATS);
  const results = [
    timesBaseline('End of day, 1,000 indices, against 1,000 empty jobs', seconds, baseline, 10),
  ];
  if (!isFull) return results;
  const large = await measure(10 * INDICES, 1);
  return [...results, timesBaseline('10,000 indices, against 1,000', large.seconds, seconds, 12)];
}
