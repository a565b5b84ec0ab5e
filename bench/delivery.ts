import fs from 'node:fs';
import path from 'node:path';
import { SYSTEM } from '#audit';
import { Destinations } from '#delivery';
import { FILE_NAMES } from '#publication';
import { Worker } from '../apps/worker/worker.js';
import { BenchPlatform } from './support/bench-platform.js';
import { launchFamily } from './support/family.js';
import { median, type Result, secondsOf, timesBaseline } from './support/result.js';

const INDICES = 1000;
const REPEATS = 3;
const DELIVERED = "SELECT count(*) FROM deliveries WHERE status = 'delivered'";

/** From the start of the price import until the last manifest is in the folder. */
async function deliveredDay(platform: BenchPlatform, count: number, publish: () => Promise<void>) {
  const destinations = platform.app.get(Destinations);
  const { id } = await destinations.create(SYSTEM, { name: 'Bench', type: 'folder', path: 'out' });
  const seconds = await secondsOf(async () => {
    await publish();
    await platform.untilCount(DELIVERED, count);
  });
  await destinations.remove(SYSTEM, id);

  const folder = path.join(platform.folder, 'out');
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).length;
  if (files !== count * FILE_NAMES.length) throw new Error(`The folder has ${files} files`);
  fs.rmSync(folder, { recursive: true });
  return seconds;
}

/** Days with no destination and days with one take turns. */
export function measure(count: number, repeats: number) {
  return BenchPlatform.run(async (platform) => {
    const family = await launchFamily(platform, count);
    const stop = await platform.app.get(Worker).start();
    const published: number[] = [];
    const delivered: number[] = [];
    for (let repeat = 0; repeat < repeats; repeat++) {
      published.push(await secondsOf(family.nextDay().publish));
      delivered.push(await deliveredDay(platform, count, family.nextDay().publish));
    }
    await stop();
    return { seconds: median(delivered), baseline: median(published) };
  });
}

export async function run(): Promise<Result[]> {
  const { seconds, baseline } = await measure(INDICES, REPEATS);
  const work = '1,000 indices published and in a folder, against published alone';
  return [timesBaseline(work, seconds, baseline, 2)];
}
