import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { toDate } from '#values';
import { Worker } from '../apps/worker/worker.js';
import { BenchPlatform, xnys } from './support/bench-platform.js';
import { equalWeightIndex, symbolsOf, Walks } from './support/market.js';
import { median, type Result, secondsOf, timesBaseline } from './support/result.js';

const SYMBOLS = 1500;
const DAYS = 2000;
const FIRST = toDate('2015-01-02');
const BASE = toDate('2024-01-02');
const PAUSE_MS = 250;

function writeHistory(folder: string): string {
  const file = path.join(folder, 'history.csv');
  const walks = new Walks(symbolsOf('H', SYMBOLS));
  fs.writeFileSync(file, Walks.HEADER);
  for (const date of xnys.businessDays(FIRST, xnys.shift(FIRST, DAYS - 1))) {
    fs.appendFileSync(file, walks.rows(date));
  }
  return file;
}

/** A two-stock index publishes day after day, for as long as three million other prices take to import. */
export function run(): Promise<Result[]> {
  return BenchPlatform.run(async (platform) => {
    const history = writeHistory(platform.folder);
    const walks = new Walks(['A', 'B']);
    platform.setClockAfterClose(BASE);
    await platform.import(walks.file([BASE]));
    await platform.import(`index,date,symbol\nPAIR,${BASE},A\nPAIR,${BASE},B\n`);
    await platform.goLive([equalWeightIndex('PAIR', BASE)], BASE);
    const stop = await platform.app.get(Worker).start();

    const large = { isRunning: true };
    const importing = secondsOf(() => platform.import(fs.createReadStream(history))).finally(
      () => (large.isRunning = false),
    );
    const days: number[] = [];
    while (large.isRunning) {
      const date = xnys.shift(BASE, days.length + 1);
      platform.setClockAfterClose(date);
      const publish = async () => {
        await platform.import(walks.file([date]));
        await platform.untilCount('SELECT count(*) FROM levels', days.length + 2);
      };
      days.push(await secondsOf(publish));
      await sleep(PAUSE_MS);
    }
    const seconds = await importing;
    await stop();
    const work = `A day's prices and publication during an import of three million, ${days.length} times`;
    return [
      timesBaseline(`${work}: the slowest, against the import`, Math.max(...days), seconds, 0.1),
      timesBaseline('The median, against the import', median(days), seconds, 0.1),
    ];
  });
}
