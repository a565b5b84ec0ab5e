import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { INestApplicationContext } from '@nestjs/common';
import { FirstUsers } from '#access';
import { Clock, Config, type Environment, freePort, Log } from '#platform';
import { MINUTE_MS } from '#values';
import { Lifetime } from '../cli/server/lifetime.js';
import {
  type Address,
  listen,
  openApi,
  openDatabase,
  startWorkerThread,
} from '../cli/server/parts.js';
import { newSignIns, type SignIns } from './people.js';
import { claimDatabase } from './progress.js';
import { latestClose, seed, topUp } from './seed.js';
import { postTicks, TICK_EVERY_MS } from './ticker.js';

export interface DemoOptions extends Address {
  readonly dataDir: string;
}

/** The platform of `indexdesk start`, filled with simulated data and kept up to date. */
export function demo(options: DemoOptions): Promise<void> {
  return Lifetime.run(async (lifetime) => {
    const seeding = { say: console.error, signal: endOf(lifetime) };
    await freePort(options.port, options.host);
    const environment = await openDemoDatabase(lifetime, options.dataDir);
    await seed(new Config(environment), new Clock(), seeding);
    if (seeding.signal.aborted) return lifetime.untilEnded();
    const app = await openApi(lifetime, environment);
    await app.get(FirstUsers).ensureAutomation();
    const [signIns] = await Promise.all([newSignIns(app), topUp(app, seeding)]);
    startWorkerThread(lifetime, environment);
    console.log(welcome(await listen(lifetime, app, options), signIns));
    // These stand in for the vendors, whose files come after each close, and for a price feed.
    const supplying = Promise.all([
      repeat(app, MINUTE_MS, seeding.signal, () => topUp(app, seeding)),
      repeat(app, TICK_EVERY_MS, seeding.signal, () => postTicks(app)),
    ]);
    lifetime.onStop(() => supplying);
    return lifetime.untilEnded();
  });
}

function openDemoDatabase(lifetime: Lifetime, dataDir: string): Promise<Environment> {
  const defaults = {
    INDEXDESK_LOG_LEVEL: 'warn',
    INDEXDESK_EXCHANGE_DIR: path.resolve(dataDir, 'exchange'),
  };
  // On a shared Redis, the demo's worker would take a real platform's jobs.
  const environment = { ...defaults, ...process.env, REDIS_URL: undefined };
  const place = process.env.DATABASE_URL
    ? 'the database at DATABASE_URL'
    : `the data folder ${path.resolve(dataDir)}`;
  return openDatabase(lifetime, environment, dataDir, (url) =>
    claimDatabase(url, place, latestClose(new Clock())),
  );
}

function endOf(lifetime: Lifetime): AbortSignal {
  const controller = new AbortController();
  const abort = () => controller.abort();
  lifetime.untilEnded().then(abort, abort);
  return controller.signal;
}

async function repeat(
  app: INestApplicationContext,
  everyMs: number,
  signal: AbortSignal,
  supply: () => Promise<void>,
): Promise<void> {
  while (await sleep(everyMs, true, { signal }).catch(() => false)) {
    await supply().catch((error: unknown) => {
      app.get(Log).error('The simulated data could not be supplied', error);
    });
  }
}

function welcome(url: string, { people, key }: SignIns): string {
  return [
    '',
    'All data in this demo is simulated. These sign-ins hold until its next start:',
    ...people.map(
      ({ role, email, password }) => `  ${role.padEnd(12)}${email.padEnd(26)}${password}`,
    ),
    `  API key:    ${key} (the operator's)`,
    '',
    `Indexdesk is running at ${url} (API reference: ${url}/docs). Ctrl-C stops it.`,
  ].join('\n');
}
