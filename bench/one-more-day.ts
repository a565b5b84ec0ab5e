import { SYSTEM } from '#audit';
import { ENGINES } from '#engines';
import { Random } from '#simulation';
import { LiveDays } from '#cycle';
import { type CalendarDate, groupBy, required, toDate, yearOf } from '#values';
import { BenchPlatform, xnys } from './support/bench-platform.js';
import { symbolsOf, Walks } from './support/market.js';
import { parametersOf } from './support/parameters.js';
import { median, type Result, secondsOf, timesBaseline } from './support/result.js';

const LAUNCH = toDate('2024-06-03');
const LOOK_BACK = 300;
const TIMED_DAYS = 41;
const MEMBERS = 20;
const END = xnys.shift(LAUNCH, TIMED_DAYS);

/** One contract for each December, with closes in that year and the one before. */
async function importContracts(platform: BenchPlatform, root: string, days: CalendarDate[]) {
  const byYear = groupBy(days, yearOf);
  const rows = ['symbol,root,expiry\n'];
  for (const [year, own] of byYear) {
    rows.push(`${root}${year},${root},${year}-12-15\n`);
    const dates = [...(byYear.get(year - 1) ?? []), ...own];
    await platform.import(new Walks([`${root}${year}`]).file(dates));
  }
  await platform.import(rows.join(''));
}

/** Each age has symbols of its own, so that the older indices also have more stored prices. */
async function launch(platform: BenchPlatform, prefix: string, years: number): Promise<void> {
  const base = xnys.shift(LAUNCH, -252 * years);
  const first = xnys.shift(base, -LOOK_BACK);
  const days = xnys.businessDays(first, END);
  const stocks = symbolsOf(`${prefix}-S`, MEMBERS);
  await platform.import(new Walks(stocks).file(days));
  const ranges = days.map((date) => `${date},${prefix}-S1,101,100\n`);
  await platform.import(`date,symbol,high,low\n${ranges.join('')}`);
  const random = new Random(prefix);
  const usual = { RATE: 2, LONG: 3, SHORT: 2, PE: 18, VOL: 20 };
  const rates = Object.entries(usual).flatMap(([name, level]) =>
    days.map(
      (date) => `${date},${prefix}-${name},${(level * random.between(0.9, 1.1)).toFixed(2)}\n`,
    ),
  );
  await platform.import(Walks.HEADER + rates.join(''));
  await platform.import(Walks.HEADER + days.map((date) => `${date},GBPUSD,1.25\n`).join(''));
  await importContracts(platform, `${prefix}-F`, days);
  const isMonthStart = (date: CalendarDate) => xnys.previous(date).slice(0, 7) !== date.slice(0, 7);
  const weights = (id: string, dates: readonly CalendarDate[]) =>
    dates.flatMap((date) => stocks.map((symbol) => `${prefix}-${id},${date},${symbol},0.05\n`));
  const monthly = [base, ...days.filter((date) => date > base && isMonthStart(date))];
  const files = [...weights('weighted-return', monthly), ...weights('divisor', monthly)];
  await platform.import(`index,date,symbol,weight\n${files.join('')}`);
  const parameters = parametersOf(prefix, first);
  const definitions = ENGINES.map(({ name }) => ({
    id: `${prefix}-${name}`,
    name: 'Simulated',
    engine: name,
    base: { date: base, value: '1000' },
    parameters: required(parameters[name], `parameters for ${name} in bench/support/parameters.ts`),
  }));
  await platform.goLive(definitions, LAUNCH);
}

/** A whole publication: loading, the step, the files and the commit. Old and young take turns. */
export function run(): Promise<Result[]> {
  return BenchPlatform.run(async (platform) => {
    platform.setClockAfterClose(END);
    await launch(platform, 'OLD', 20);
    await launch(platform, 'NEW', 1);
    const milliseconds = async (id: string, date: CalendarDate) =>
      1000 *
      (await secondsOf(async () => {
        const { published, waitingFor } = await platform.app
          .get(LiveDays)
          .catchUp(id, SYSTEM, date);
        if (published !== 1) throw new Error(`${id} waits for ${waitingFor?.join() ?? ''}`);
      }));
    const results: Result[] = [];
    for (const { name } of ENGINES) {
      const [old, young]: [number[], number[]] = [[], []];
      for (const date of xnys.businessDays(xnys.next(LAUNCH), END)) {
        old.push(await milliseconds(`OLD-${name}`, date));
        young.push(await milliseconds(`NEW-${name}`, date));
      }
      const work = `One more day of ${name}, on 20 years against 1`;
      results.push(timesBaseline(work, median(old), median(young), 1.2, 'ms'));
    }
    return results;
  });
}
