import { withConnection } from '#platform';
import { toDate } from '#values';
import { BenchPlatform, xnys } from './support/bench-platform.js';
import { equalWeightIndex, symbolsOf, Walks } from './support/market.js';
import { median, type Result, secondsOf, under } from './support/result.js';

const INDICES = 10_000;
const REPEATS = 5;
const TARGET_SECONDS = 1;
const BASE = toDate('2023-06-01');
const LAUNCH = xnys.shift(BASE, 270);

// Launching so many would take far longer than the work that is measured, so one index's rows are copied.
const COPIES = `
  INSERT INTO histories (index_id) SELECT 'COPY-' || n FROM generate_series(2, ${INDICES}) AS n;
  INSERT INTO indices (id, status, definition_version, history_id, launched_at, launched_through)
    SELECT h.index_id, status, 1, h.id, launched_at, launched_through
    FROM indices, histories h WHERE h.index_id <> 'FIRST';
  INSERT INTO definitions (index_id, version, document, upstream, actor, recorded_at)
    SELECT i.id, 1, replace(document, 'FIRST', i.id), upstream, actor, recorded_at
    FROM definitions, indices i WHERE i.id <> 'FIRST';
  INSERT INTO levels (history_id, date, version, level, carried, calculation_id, published_at)
    SELECT h.id, date, 1, round(level * (1 + random() / 50)::numeric, 2), false, calculation_id, published_at
    FROM levels, histories h WHERE h.index_id <> 'FIRST' ORDER BY date`;

async function fill(platform: BenchPlatform): Promise<void> {
  const symbols = symbolsOf('S', 5);
  platform.setClockAfterClose(LAUNCH);
  await platform.import(new Walks(symbols).file(xnys.businessDays(BASE, LAUNCH)));
  const members = symbols.map((symbol) => `FIRST,${BASE},${symbol}\n`);
  await platform.import(`index,date,symbol\n${members.join('')}`);
  await platform.goLive([equalWeightIndex('FIRST', BASE)], LAUNCH);
  await withConnection(platform.config.databaseUrl, async (client) => {
    // The copies are sound, and checking each one's keys would take most of the time.
    await client.query(`SET session_replication_role = replica; ${COPIES}`);
    await client.query('VACUUM ANALYZE');
  });
}

async function secondsFor(platform: BenchPlatform, query: Record<string, string>) {
  return secondsOf(async () => {
    const { items } = await platform.get<{ items: unknown[] }>('/v1/index-list', query);
    if (items.length !== 100) throw new Error(`The page has ${items.length} indices`);
  });
}

export function run(): Promise<Result[]> {
  return BenchPlatform.run(async (platform) => {
    await fill(platform);
    const work = `A page of the list of ${INDICES.toLocaleString('en')} indices`;
    const results = [under(`${work}, the first request`, await secondsFor(platform, {}), 3, 's')];
    const queries = {
      'by family': {},
      searched: { search: 'copy-12' },
      'by year to date': { sort: 'yearToDate', order: 'desc' },
    };
    for (const [name, query] of Object.entries(queries)) {
      const times: number[] = [];
      while (times.length < REPEATS) times.push(await secondsFor(platform, query));
      results.push(under(`${work}, ${name}`, median(times), TARGET_SECONDS, 's'));
    }
    return results;
  });
}
