// Runs acceptance cases through the platform, and compares its levels with those of `calc`. After a build:
//   node .ci/platform-cases.js CASES_FOLDER [NAME-PREFIX...]
// A case is a folder with index.yaml and case.json: { data: [PATH], to: DATE, refuses?: [WORD] }.
// With EVERY_DAY=1, divisor indices are resumed on every day, which takes some minutes longer.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { FirstUsers, newToken } from '#access';
import { Calculator } from '#calculation';
import { factsNeeded, fold, upstreamOf } from '#engines';
import { Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import { Clock, Config, Database, EmbeddedDatabase, migrate, withConnection } from '#platform';
import { yearOf } from '#values';
import { createApi } from '../dist/apps/api/api.js';
import { WorkerModule } from '../dist/apps/worker/worker.module.js';
import { dataFilesIn } from '../dist/apps/cli/files.js';
import { Worker } from '../dist/apps/worker/worker.js';

const CLI = path.resolve(import.meta.dirname, '../dist/apps/cli/main.js');
const KEY = newToken();
const RUN_DEADLINE_MS = 300_000;
const CASES_AT_ONCE = 2;
const QUIET_DAYS_AT_ONCE = 40;
const IS_EVERY_DAY = Boolean(process.env.EVERY_DAY);

/** The platform's own answer that it will not take an input. */
class Refusal extends Error {}

async function withPlatform(server, name, work) {
  await withConnection(server, (client) => client.query(`CREATE DATABASE ${name}`));
  const config = new Config({
    DATABASE_URL: server.replace(/[^/]*$/, name),
    INDEXDESK_ADMIN_KEY: KEY,
    INDEXDESK_LOG_LEVEL: 'error',
  });
  await migrate(config.databaseUrl);
  const app = await createApi(config, new Clock(), [WorkerModule]);
  await app.get(FirstUsers).ensureAutomation();
  await app.listen(0, '127.0.0.1');
  const stopWorking = await app.get(Worker).start();
  try {
    return await work(app, clientOf(await app.getUrl()));
  } finally {
    await stopWorking();
    app.getHttpServer().closeAllConnections();
    await app.close();
  }
}

function clientOf(url) {
  return async (route, { body, type = 'application/json', accept = 'application/json' } = {}) => {
    const headers = { Authorization: `Bearer ${KEY}`, 'Content-Type': type, Accept: accept };
    const response = await fetch(url + route, { method: body ? 'POST' : 'GET', body, headers });
    const text = await response.text();
    if (response.status === 422) throw new Refusal(text);
    if (!response.ok) throw new Error(`${route} answered ${response.status}: ${text}`);
    return accept === 'text/csv' ? text : JSON.parse(text);
  };
}

/** Every level as `date,index,level`. */
async function platformRows(app, call, folder, { data, to }) {
  const places = data.map((place) => path.resolve(folder, place));
  for (const { file } of dataFilesIn(places, { warn: console.warn })) {
    const query = new URLSearchParams({ name: path.basename(file) });
    await call(`/v1/imports?${query}`, { body: fs.readFileSync(file) });
  }
  const definitions = fs.readFileSync(path.join(folder, 'index.yaml'));
  await call('/v1/indices', { body: definitions, type: 'application/yaml' });
  const drafts = await draftsOf(app);
  // A run also calculates what its index reads.
  const upstream = drafts.flatMap(({ definition }) => upstreamOf(definition));
  for (const { id } of drafts) if (!upstream.includes(id)) await run(call, id, to);
  const rows = [];
  for (const { id } of drafts) {
    const csv = await call(`/v1/indices/${id}/levels`, { accept: 'text/csv' });
    rows.push(...rowsOf(csv));
  }
  return rows;
}

const draftsOf = (app) => app.get(Indices).withStatus(app.get(Database), 'draft');

async function run(call, index, to) {
  const { id } = await call(`/v1/indices/${index}/runs`, { body: JSON.stringify({ to }) });
  for (const deadline = Date.now() + RUN_DEADLINE_MS; Date.now() < deadline;) {
    const { status, error } = await call(`/v1/runs/${id}`);
    if (status === 'succeeded') return;
    if (status === 'failed') throw new Refusal(error);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`the run of ${index} did not end`);
}

async function calcRows(folder, { data, to }) {
  const args = [CLI, 'calc', 'index.yaml', ...data.flatMap((each) => ['--data', each]), '--to', to];
  const options = { cwd: folder, maxBuffer: 2 ** 28 };
  return rowsOf((await promisify(execFile)(process.execPath, args, options)).stdout);
}

function rowsOf(csv) {
  const [, ...lines] = csv.trim().split(/\r?\n/);
  return lines.map((line) => line.split(',').slice(0, 3).join());
}

/**
 * A basket of securities needs other facts each day. Here each eventful day is given only what the
 * loader finds for that one day, as a live day is, but waits for no approval or missing value.
 */
async function resumedRows(app, call, { definition }, last) {
  const database = app.get(Database);
  const batch = await app.get(Batches).latest(database);
  const context = await app.get(Calculator).context(database, definition, batch);
  const load = (after, to) =>
    app.get(FactStore).load(database, factsNeeded(definition, context, after, to), batch);
  const days = context.calendar.businessDays(definition.startDate, last);
  const events = await eventDates(call, definition, await load(undefined, last), last);
  const eventful = new Set(events.map((date) => days.find((day) => day >= date)));
  const isStop = (day, at) =>
    IS_EVERY_DAY ||
    eventful.has(day) ||
    eventful.has(days[at + 1]) ||
    (days.length - 1 - at) % QUIET_DAYS_AT_ONCE === 0;
  const rows = [];
  let after;
  for (const to of days.filter(isStop)) {
    const calculated = [...fold(definition, await load(after, to), { after, to })];
    rows.push(...calculated.map(({ date, level }) => `${date},${definition.id},${level}`));
    after = JSON.parse(JSON.stringify(calculated.at(-1).checkpoint()));
  }
  return rows;
}

/** Of reviews, rebalance files, and corporate actions other than regular dividends. */
async function eventDates(call, { id, startDate }, { records }, last) {
  const dates = [
    ...records.actions.filter(({ type }) => type !== 'cash-dividend').map(({ exDate }) => exDate),
    ...records.rebalanceFiles.map(({ date }) => date),
  ];
  for (let year = yearOf(startDate); year <= yearOf(last); year++) {
    const range = `from=${year}-01-01&to=${year}-12-31&limit=1000`;
    const { items } = await call(`/v1/rebalances?index=${id}&${range}`);
    dates.push(...items.flatMap(({ determination, effective }) => [determination, effective]));
  }
  return dates;
}

function compare(what, actual, expected) {
  if (expected.length === 0) throw new Error('calc gave no levels');
  const got = actual.toSorted();
  const wanted = expected.toSorted();
  for (let at = 0; at < Math.max(got.length, wanted.length); at++) {
    if (got[at] === wanted[at]) continue;
    throw new Error(`${what} gives ${got[at] ?? 'no row'}, and calc ${wanted[at] ?? 'no row'}`);
  }
}

async function checkLevels(app, call, folder, spec) {
  const results = await Promise.allSettled([
    platformRows(app, call, folder, spec),
    calcRows(folder, spec),
  ]);
  const [actual, expected] = results.map(({ value, reason }) => {
    if (reason) throw reason;
    return value;
  });
  compare('the platform', actual, expected);
  for (const index of await draftsOf(app)) {
    const { id, definition } = index;
    if (definition.engine.name !== 'divisor' || upstreamOf(definition).length > 0) continue;
    const own = expected.filter((row) => row.split(',')[1] === id);
    compare('resuming', await resumedRows(app, call, index, spec.to), own);
  }
}

async function checkRefusal(app, call, folder, spec) {
  const refusal = await platformRows(app, call, folder, spec).then(
    () => new Error('it was not refused'),
    (error) => error,
  );
  if (!(refusal instanceof Refusal)) throw refusal;
  const said = refusal.message.toLowerCase();
  const absent = spec.refuses.filter((word) => !said.includes(word.toLowerCase()));
  if (absent.length > 0)
    throw new Error(`the refusal lacks ${absent.join(', ')}: ${refusal.message}`);
}

/** Returns whether the case passed. */
async function checkCase(server, folder, number) {
  const started = Date.now();
  const spec = JSON.parse(fs.readFileSync(path.join(folder, 'case.json'), 'utf8'));
  const check = spec.refuses ? checkRefusal : checkLevels;
  const fault = await withPlatform(server, `case_${number}`, (app, call) =>
    check(app, call, folder, spec),
  ).catch((error) => `: ${error.message}`);
  const seconds = ((Date.now() - started) / 1000).toFixed(1);
  console.log(`${fault ? 'FAIL' : 'ok  '} ${path.basename(folder)} (${seconds} s)${fault ?? ''}`);
  return !fault;
}

const [root, ...prefixes] = process.argv.slice(2);
if (!root || !fs.existsSync(root)) {
  console.error('Usage: node .ci/platform-cases.js CASES_FOLDER [NAME-PREFIX...]');
  process.exit(2);
}
const folders = fs
  .readdirSync(root)
  .filter((name) => prefixes.length === 0 || prefixes.some((prefix) => name.startsWith(prefix)))
  .map((name) => path.resolve(root, name))
  .filter((folder) => fs.existsSync(path.join(folder, 'case.json')));

const dataFolder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-cases-'));
const embedded = new EmbeddedDatabase(dataFolder);
async function cleanUp() {
  await embedded.stop();
  fs.rmSync(dataFolder, { recursive: true, force: true });
}
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => cleanUp().finally(() => process.exit(1)));
}
let passed = 0;
try {
  const server = await embedded.start();
  const queue = folders.entries();
  const takeCases = async () => {
    for (const [number, folder] of queue) if (await checkCase(server, folder, number)) passed++;
  };
  await Promise.all(Array.from({ length: CASES_AT_ONCE }, takeCases));
} finally {
  await cleanUp();
}
console.log(`platform cases: ${passed} passed, ${folders.length - passed} failed`);
process.exit(passed > 0 && passed === folders.length ? 0 : 1);
