// A million simulated closes, imported over HTTP and loaded by a bare COPY into the same PostgreSQL.
import { once } from 'node:events';
import fs from 'node:fs';
import { request } from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { FirstUsers } from '#access';
import { Clock, Config, EmbeddedDatabase, migrate, withConnection } from '#platform';
import { addDays, dateOf } from '#values';
import { createApi } from '../apps/api/api.js';

const [SYMBOLS, DAYS] = [500, 2000];
const KEY = 'benchmark-admin-key';

const symbolsFrom = (prefix: string) =>
  Array.from({ length: SYMBOLS }, (_, at) => prefix + String(at));

/** Day by day, as vendors send them. */
function* simulatedCloses(prefix: string): Generator<string> {
  yield 'date,symbol,close\n';
  const symbols = symbolsFrom(prefix);
  for (let day = 0; day < DAYS; day++) {
    const date = addDays(dateOf(2015, 1, 1), day);
    const closeOf = (at: number) => (100 + at + 20 * Math.sin(day / 30 + at)).toFixed(4);
    yield symbols.map((symbol, at) => `${date},${symbol},${closeOf(at)}\n`).join('');
  }
}

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** Into a table that has the one key that any store of prices needs. */
function bareCopy(databaseUrl: string, file: string): Promise<number> {
  return withConnection(databaseUrl, async (client) => {
    await client.query(
      'CREATE TABLE bare (date date, symbol text, close numeric, PRIMARY KEY (symbol, date))',
    );
    const copy = copyFrom('COPY bare FROM STDIN (FORMAT csv, HEADER)');
    return secondsOf(() => pipeline(fs.createReadStream(file), client.query(copy)));
  });
}

async function upload(
  url: string,
  body: Readable,
  expected: Record<string, number>,
): Promise<void> {
  const headers = { Authorization: `Bearer ${KEY}` };
  const sending = request(`${url}/v1/imports?name=file.csv`, { method: 'POST', headers });
  const [[response]] = await Promise.all([
    once(sending, 'response') as Promise<[Readable]>,
    pipeline(body, sending),
  ]);
  const report = (await json(response)) as Record<string, unknown>;
  if (Object.entries(expected).every(([name, count]) => report[name] === count)) return;
  throw new Error(`The import answered ${JSON.stringify(report)}`);
}

async function measure(folder: string, databaseUrl: string, url: string) {
  const rows = SYMBOLS * DAYS;
  const [plain, typed] = [path.join(folder, 'plain.csv'), path.join(folder, 'typed.csv')];
  await pipeline(simulatedCloses('P'), fs.createWriteStream(plain));
  await pipeline(simulatedCloses('S'), fs.createWriteStream(typed));
  const time = (file: string, expected: Record<string, number>) =>
    secondsOf(() => upload(url, fs.createReadStream(file), expected));
  const baselineSeconds = await bareCopy(databaseUrl, plain);
  const seconds = await time(plain, { added: rows });
  const repeatSeconds = await time(plain, { unchanged: rows });
  const securities = symbolsFrom('S').map((symbol) => `${symbol},common\n`);
  await upload(url, Readable.from(['symbol,type\n', ...securities]), { added: SYMBOLS });
  return {
    name: 'Import',
    rows,
    seconds,
    baselineSeconds,
    timesBaseline: seconds / baselineSeconds,
    repeatSeconds,
    withPriceChecksSeconds: await time(typed, { added: rows }),
    /** Of this whole process, which is the client too. */
    peakMegabytes: process.resourceUsage().maxRSS / 1024,
  };
}

export async function run() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-bench-'));
  const database = new EmbeddedDatabase(folder);
  try {
    const databaseUrl = await database.start();
    await migrate(databaseUrl);
    const settings = {
      DATABASE_URL: databaseUrl,
      INDEXDESK_ADMIN_KEY: KEY,
      INDEXDESK_LOG_LEVEL: 'error',
    };
    const app = await createApi(new Config(settings), new Clock());
    try {
      await app.get(FirstUsers).ensure();
      await app.listen(0, '127.0.0.1');
      return await measure(folder, databaseUrl, await app.getUrl());
    } finally {
      await app.close();
    }
  } finally {
    await database.stop();
    fs.rmSync(folder, { recursive: true });
  }
}
