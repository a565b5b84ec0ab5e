import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiKeys, Users } from '#access';
import { SYSTEM } from '#audit';
import { packagePath } from '#platform';
import { LiveDays } from '#cycle';
import { toDate } from '#values';
import { Client } from '../apps/cli/remote/client.js';
import { BenchPlatform, KEY, xnys } from './support/bench-platform.js';
import { equalWeightIndex, symbolsOf, Walks } from './support/market.js';
import { quantile, type Result, under } from './support/result.js';
import { withServer } from './support/server.js';

const CLIENTS = 50;
const LOAD_MS = 5000;
const FIRST = toDate('2014-06-02');
const LAST = toDate('2024-06-04');
const FILE = `/v1/indices/LIVE/files/${LAST}/close.csv`;

/** Each client asks again as soon as it has its answer, until `until` settles. */
async function load(url: string, keys: readonly string[], until: Promise<unknown>) {
  const agent = new http.Agent({ keepAlive: true });
  const latencies: number[] = [];
  const started = performance.now();
  const state = { isOver: false };
  const clients = keys.map(async (key) => {
    while (!state.isOver) {
      const sent = performance.now();
      const request = http.get(url, { agent, headers: { Authorization: `Bearer ${key}` } });
      const [response] = (await once(request, 'response')) as [http.IncomingMessage];
      if (response.statusCode !== 200)
        throw new Error(`${url} answered ${response.statusCode ?? ''}`);
      await once(response.resume(), 'end');
      latencies.push(performance.now() - sent);
    }
  });
  await Promise.all([until.finally(() => (state.isOver = true)), ...clients]);
  agent.destroy();
  return {
    perSecond: (1000 * latencies.length) / (performance.now() - started),
    p99: quantile(latencies, 0.99),
  };
}

async function warmedRate(url: string, keys: readonly string[]): Promise<number> {
  await load(url, keys, sleep(LOAD_MS / 2));
  return (await load(url, keys, sleep(LOAD_MS))).perSecond;
}

/** A live index of 100 names, a draft of 500 names over ten years, and a key for each client. */
async function prepare(platform: BenchPlatform): Promise<string[]> {
  const { app } = platform;
  const symbols = symbolsOf('S', 500);
  const base = xnys.previous(LAST);
  await platform.import(new Walks(symbols).file(xnys.businessDays(FIRST, LAST)));
  const members = [
    ...symbols.slice(0, 100).map((symbol) => `LIVE,${base},${symbol}\n`),
    ...symbols.map((symbol) => `DRAFT,${FIRST},${symbol}\n`),
  ];
  await platform.import(`index,date,symbol\n${members.join('')}`);
  await platform.goLive([equalWeightIndex('LIVE', base)], base);
  await app.get(LiveDays).catchUp('LIVE', SYSTEM, LAST);
  const keys: string[] = [];
  for (const name of symbolsOf('subscriber', CLIENTS)) {
    const user = {
      email: `${name}@example.com`,
      name,
      roles: ['subscriber'],
      entitlements: ['LIVE'],
    } as const;
    const { id } = await app.get(Users).create(SYSTEM, user);
    keys.push((await app.get(ApiKeys).create(SYSTEM, { userId: id })).key);
  }
  return keys;
}

async function backTest(client: Client): Promise<void> {
  await client.json('POST', '/v1/indices', {
    body: JSON.stringify(equalWeightIndex('DRAFT', FIRST)),
  });
  let run = await client.json<{ id: string; status: string }>('POST', '/v1/indices/DRAFT/runs');
  while (run.status !== 'succeeded') {
    if (run.status === 'failed') throw new Error(`The back-test failed: ${JSON.stringify(run)}`);
    await sleep(200);
    run = await client.json('GET', `/v1/runs/${run.id}`);
  }
}

export function run(): Promise<Result[]> {
  return BenchPlatform.run(async (platform) => {
    const keys = await prepare(platform);
    const file = path.join(platform.folder, 'close.csv');
    const env = {
      DATABASE_URL: platform.config.databaseUrl,
      INDEXDESK_ADMIN_KEY: KEY,
      INDEXDESK_LOG_LEVEL: 'error',
    };
    const start = [packagePath('dist/apps/cli/main.js'), 'start', '--port', '0'];
    const { rate, p99 } = await withServer(start, env, async (url) => {
      const client = new Client({ url, key: KEY });
      fs.writeFileSync(file, await buffer(await client.open('GET', FILE)));
      return {
        rate: await warmedRate(url + FILE, keys),
        ...(await load(url + FILE, keys, backTest(client))),
      };
    });
    const bareRoute = [packagePath('dist/bench/support/bare-route.js'), file];
    const bare = await withServer(bareRoute, {}, (url) => warmedRate(url, keys));
    return [
      {
        work: 'A close file to 50 authenticated clients, against a bare Nest route',
        measured: `${Math.round(rate)}/s against ${Math.round(bare)}/s: ${(rate / bare).toFixed(2)}×`,
        target: 'at least 0.5×',
        isMet: rate / bare >= 0.5,
      },
      under('Its 99th percentile while a back-test runs', p99, 250, 'ms'),
    ];
  });
}
