import { SYSTEM } from '#audit';
import { LiveDays } from '#cycle';
import { type CalendarDate, toDate } from '#values';
import { BenchPlatform, xnys } from './support/bench-platform.js';
import { equalWeightIndex, symbolsOf, Walks } from './support/market.js';
import { median, type Result, secondsOf, under } from './support/result.js';

const NAMES = 500;
const YEAR_DAYS = 252;
const REPEATS = 5;
const TARGET_SECONDS = 2;
const BASE = toDate('2022-01-03');
const LAUNCH = xnys.shift(BASE, YEAR_DAYS);
const END = xnys.shift(LAUNCH, YEAR_DAYS);

/** A year of back-test, and then a year that is published day by day, each day from its own import. */
async function publishTwoYears(platform: BenchPlatform): Promise<void> {
  const symbols = symbolsOf('S', NAMES);
  const walks = new Walks(symbols);
  const rows = symbols.map((symbol, at) => `${symbol},common,Sector ${at % 11}\n`);
  platform.setClockAfterClose(LAUNCH);
  await platform.import(`symbol,type,sector\n${rows.join('')}`);
  await platform.import(walks.file(xnys.businessDays(BASE, LAUNCH)));
  const members = symbols.map((symbol) => `WIDE,${BASE},${symbol}\n`);
  await platform.import(`index,date,symbol\n${members.join('')}`);
  await platform.goLive([equalWeightIndex('WIDE', BASE)], LAUNCH);
  for (const date of xnys.businessDays(xnys.next(LAUNCH), END)) {
    platform.setClockAfterClose(date);
    await platform.import(walks.file([date]));
    await platform.app.get(LiveDays).catchUp('WIDE', SYSTEM, date);
  }
}

async function secondsOver(platform: BenchPlatform, from: CalendarDate, to: CalendarDate) {
  const times: number[] = [];
  while (times.length < REPEATS) {
    const seconds = await secondsOf(async () => {
      const path = '/v1/indices/WIDE/attribution';
      const answer = await platform.get<{ to: string; items: unknown[] }>(path, { from, to });
      if (answer.to !== to || answer.items.length < NAMES) throw new Error(`No year to ${to}`);
    });
    times.push(seconds);
  }
  return median(times);
}

export function run(): Promise<Result[]> {
  return BenchPlatform.run(async (platform) => {
    await publishTwoYears(platform);
    const work = `Attribution of a year of ${NAMES} names`;
    return [
      under(`${work}, back-tested`, await secondsOver(platform, BASE, LAUNCH), TARGET_SECONDS, 's'),
      under(`${work}, live`, await secondsOver(platform, LAUNCH, END), TARGET_SECONDS, 's'),
    ];
  });
}
