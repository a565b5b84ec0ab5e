import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { withConnection } from '#platform';
import { toDate } from '#values';
import { BenchPlatform, xnys } from './support/bench-platform.js';
import { symbolsOf, Walks } from './support/market.js';
import { median, type Result, secondsOf, timesBaseline, under } from './support/result.js';

const SYMBOLS = 500;
const DAYS = 2000;
const REPEATS = 3;
const FIRST = toDate('2015-01-02');

/** Day by day, as vendors send them. */
function writePrices(folder: string, prefix: string, shape = (rows: string) => rows): string {
  const file = path.join(folder, `${prefix}.csv`);
  const walks = new Walks(symbolsOf(prefix, SYMBOLS));
  fs.writeFileSync(file, Walks.HEADER);
  for (const date of xnys.businessDays(FIRST, xnys.shift(FIRST, DAYS - 1))) {
    fs.appendFileSync(file, shape(walks.rows(date)));
  }
  return file;
}

/** Prices as the rows that an import makes of them: series, date, batch and value. */
const asObservations = (rows: string) => rows.replace(/^(.+),\D+(\d+),/gm, '$2,$1,1,');

function bareCopy({ config }: BenchPlatform, file: string, columns: string): Promise<number> {
  return withConnection(config.databaseUrl, async (client) => {
    await client.query(`DROP TABLE IF EXISTS bare; CREATE TABLE bare (${columns})`);
    const copy = copyFrom('COPY bare FROM STDIN (FORMAT csv, HEADER)');
    return secondsOf(() => pipeline(fs.createReadStream(file), client.query(copy)));
  });
}

function timeImport(platform: BenchPlatform, file: string): Promise<number> {
  return secondsOf(async () => {
    const report = await platform.import(fs.createReadStream(file));
    if (report.added !== SYMBOLS * DAYS)
      throw new Error(`The import gave ${JSON.stringify(report)}`);
  });
}

/** On a database of its own, so that every round starts with an empty table. */
function round() {
  return BenchPlatform.run(async (platform) => {
    const plain = writePrices(platform.folder, 'P');
    const typed = writePrices(platform.folder, 'S');
    const ready = writePrices(platform.folder, 'R', asObservations);
    const keyless = await bareCopy(platform, plain, 'date date, symbol text, close numeric');
    const unchecked = await timeImport(platform, plain);
    const keyed = await bareCopy(platform, ready, 'LIKE observations INCLUDING ALL');
    const securities = symbolsOf('S', SYMBOLS).map((symbol) => `${symbol},common\n`);
    await platform.import(`symbol,type\n${securities.join('')}`);
    const checked = await timeImport(platform, typed);
    const megabytes = process.resourceUsage().maxRSS / 1024;
    return { keyless, unchecked, keyed, checked, megabytes };
  });
}

export async function run(): Promise<Result[]> {
  const first = await round();
  const rounds = [first];
  while (rounds.length < REPEATS) rounds.push(await round());
  const seconds = (name: keyof typeof first) => median(rounds.map((each) => each[name]));
  const [unchecked, keyed] = [seconds('unchecked'), seconds('keyed')];
  const intoSame = 'against COPY into the same table';
  return [
    timesBaseline(`Importing a million prices, ${intoSame}`, unchecked, keyed, 1.5),
    timesBaseline(`The same with price checks, ${intoSame}`, seconds('checked'), keyed, 1.5),
    timesBaseline(
      'The import without checks, against COPY into a table with no key',
      unchecked,
      seconds('keyless'),
      3,
    ),
    under('Their peak memory, client included', first.megabytes, 500, 'MB'),
  ];
}
