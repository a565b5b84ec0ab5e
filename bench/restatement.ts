import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { INestApplicationContext } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Calendars } from '#calendars';
import { Definitions } from '#indices';
import { Imports } from '#market-data';
import { Clock, Config, Database, EmbeddedDatabase, migrate } from '#platform';
import { Launcher } from '#publication';
import { Restater } from '#restatement';
import { LiveDays, Runner, Runs } from '#runs';
import { type CalendarDate, toDate } from '#values';
import { createContext } from '../apps/worker/worker.js';

const IDS = Array.from({ length: 100 }, (_, at) => `SIM${at}`);
const SYMBOLS = Array.from({ length: 50 }, (_, at) => `S${at}`);
const BASE = toDate('2024-06-07');
const FIRST = toDate('2024-06-10');
const LAST = toDate('2024-06-14');

/** Five days of 100 indices of 50 simulated stocks, and then two corrections to the first of them. */
export async function run() {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'indexdesk-bench-'));
  const server = new EmbeddedDatabase(folder);
  try {
    const url = await server.start();
    await migrate(url);
    const config = new Config({ DATABASE_URL: url, INDEXDESK_LOG_LEVEL: 'error' });
    const app = await createContext(config, new Clock());
    return await measure(app).finally(() => app.close());
  } finally {
    await server.stop();
    await fs.rm(folder, { recursive: true });
  }
}

async function measure(app: INestApplicationContext) {
  await launch(app);
  const days = new Calendars().get('XNYS').businessDays(FIRST, LAST);
  await load(app, ['date,symbol,close', ...days.flatMap(pricesOn)]);
  const publishing = await timed(async () => {
    for (const id of IDS) await app.get(LiveDays).catchUp(id, SYSTEM, LAST);
  });
  const correct = async (lines: string[]) => {
    const before = await levelCount(app);
    const cost = await timed(async () => {
      await load(app, lines);
      for (const id of IDS) await app.get(Restater).settle(id);
    });
    const ratio = cost.seconds / publishing.seconds;
    return { ...cost, ratio, newVersions: (await levelCount(app)) - before };
  };
  return {
    name: 'Restatement',
    publishing,
    price: await correct(['date,symbol,close', `${FIRST},S0,104`]),
    dividend: await correct(['exDate,symbol,type,amount', `${FIRST},S0,cash-dividend,2`]),
  };
}

async function launch(app: INestApplicationContext): Promise<void> {
  await load(app, ['date,symbol,close', ...pricesOn(BASE, 0)]);
  const members = IDS.flatMap((id) => SYMBOLS.map((symbol) => `${id},${BASE},${symbol}`));
  await load(app, ['index,date,symbol', ...members]);
  const definitions = IDS.map((id) => ({
    id,
    name: `Simulated ${id}`,
    engine: 'divisor',
    base: { date: BASE, value: '1000' },
    corrections: { thresholdBps: '0' },
    parameters: { returnType: 'gross', weighting: { scheme: 'equal' } },
  }));
  await app.get(Definitions).apply(SYSTEM, definitions);
  for (const id of IDS) {
    const run = await app.get(Runs).request(SYSTEM, id, BASE);
    await app.get(Runner).execute(run.id);
    await app.get(Launcher).launch(SYSTEM, id);
  }
}

function pricesOn(date: CalendarDate, day: number): string[] {
  return SYMBOLS.map((symbol, at) => `${date},${symbol},${100 + ((at * 7 + day * 3) % 11)}.25`);
}

function load(app: INestApplicationContext, lines: readonly string[]) {
  const request = { name: 'simulated.csv', actor: SYSTEM, reason: 'A benchmark' };
  return app.get(Imports).import(request, [Buffer.from(lines.join('\n'))]);
}

function levelCount(app: INestApplicationContext): Promise<number> {
  return app.get(Database).prisma.level.count();
}

/** The CPU time is that of this process, without the database's. */
async function timed(work: () => Promise<void>) {
  const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
  await work();
  const cpu = process.cpuUsage(cpuBefore);
  return {
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: (cpu.user + cpu.system) / 1e6,
  };
}
