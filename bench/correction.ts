import { decimal, required } from '#values';
import { Worker } from '../apps/worker/worker.js';
import { BenchPlatform } from './support/bench-platform.js';
import { launchFamily } from './support/family.js';
import { Walks } from './support/market.js';
import { type Result, secondsOf, timesBaseline } from './support/result.js';

const INDICES = 100;
const DAYS = 5;
const RESTATED = `SELECT count(*) FROM feed_events WHERE type = 'restatement'`;

export function run(): Promise<Result[]> {
  return BenchPlatform.run(async (platform) => {
    const family = await launchFamily(platform, INDICES);
    const stop = await platform.app.get(Worker).start();
    await family.nextDay().publish();
    let ordinary = 0;
    let wrong = '';
    for (let count = 0; count < DAYS; count++) {
      const { file, publish } = family.nextDay();
      wrong ||= required(file.split('\n')[1], 'the close of S0');
      ordinary += await secondsOf(publish);
    }
    const right = wrong.replace(/[\d.]+$/, (close) => decimal(close).plus(1).toFixed(2));
    const seconds = await secondsOf(async () => {
      await platform.import(`${Walks.HEADER}${right}\n`, 'The vendor corrected it');
      await platform.untilCount(RESTATED, INDICES);
    });
    await stop();
    const work = 'A price 5 days old corrected in 100 indices, against those 500 publications';
    return [timesBaseline(work, seconds, ordinary, 2)];
  });
}
