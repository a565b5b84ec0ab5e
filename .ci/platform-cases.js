// Runs acceptance cases through the platform, and compares its levels with those of `calc`. After a build:
//   node .ci/platform-cases.js CASES_FOLDER [NAME-PREFIX...]
// A case is a folder with index.yaml and case.json: { data: [PATH], to: DATE, refuses?: [WORD] }.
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
import { createApi } from '../dist/apps/api/api.js';
import { dataFilesAt } from '../dist/apps/cli/files.js';
import { startWorking } from '../dist/apps/worker/worker.js';

const CLI = path.resolve(import.meta.dirname, '../dist/apps/cli/main.js');
const KEY = newToken();
const RUN_DEADLINE_MS = 300_000;
const CASES_AT_ONCE = 2;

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
  const app = await createApi(config, new Clock());
  await app.get(FirstUsers).ensureAutomation();
  await app.listen(0, '127.0.0.1');
  const stopWorking = await startWorking(app, config);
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
async function platformRows(call, folder, { data, to }) {
  for (const { file } of data.flatMap((place) => dataFilesAt(path.resolve(folder, place)))) {
    const query = new URLSearchParams({ name: path.basename(file) });
    await call(`/v1/imports?${query}`, { body: fs.readFileSync(file) });
  }
  const definitions = fs.readFileSync(path.join(folder, 'index.yaml'));
  await call('/v1/indices', { body: definitions, type: 'application/yaml' });
  const rows = [];
  for (const { id } of (await call('/v1/indices')).items) {
    await run(call, id, to);
    const csv = await call(`/v1/indices/${id}/levels`, { accept: 'text/csv' });
    rows.push(...rowsOf(csv));
  }
  return rows;
}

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
 * A basket of securities needs other facts each day. Here it is given only what the loader finds for
 * one day at a time, as a live index is, but does not wait for approvals or missing values.
 */
async function dayByDayRows(app, { definition }, last) {
  const database = app.get(Database);
  const batch = await app.get(Batches).latest(database);
  const context = await app.get(Calculator).context(database, definition, batch);
  const rows = [];
  let after;
  for (const to of context.calendar.businessDays(definition.startDate, last)) {
    const needed = factsNeeded(definition, context, after, to);
    const facts = await app.get(FactStore).load(database, needed, batch);
    const [day] = fold(definition, facts, { after, to });
    after = JSON.parse(JSON.stringify(day.checkpoint()));
    rows.push(`${day.date},${definition.id},${day.level}`);
  }
  return rows;
}

function compare(what, actual, expected) {
  if (expected.length === 0) throw new Error('calc gave no levels');
  const [got, wanted] = [actual.toSorted(), expected.toSorted()];
  for (let at = 0; at < Math.max(got.length, wanted.length); at++) {
    if (got[at] === wanted[at]) continue;
    throw new Error(`${what} gives ${got[at] ?? 'no row'}, and calc ${wanted[at] ?? 'no row'}`);
  }
}

async function checkLevels(app, call, folder, spec) {
  const results = await Promise.allSettled([
    platformRows(call, folder, spec),
    calcRows(folder, spec),
  ]);
  const [actual, expected] = results.map(({ value, reason }) => {
    if (reason) throw reason;
    return value;
  });
  compare('the platform', actual, expected);
  for (const index of await app.get(Indices).withStatus(app.get(Database), 'draft')) {
    const { id, definition } = index;
    if (definition.engine.name !== 'divisor' || upstreamOf(definition).length > 0) continue;
    const own = expected.filter((row) => row.split(',')[1] === id);
    compare('one day at a time', await dayByDayRows(app, index, spec.to), own);
  }
}

async function checkRefusal(_, call, folder, spec) {
  const refusal = await platformRows(call, folder, spec).then(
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
let passed = 0;
try {
  const server = await embedded.start();
  const queue = folders.entries();
  const takeCases = async () => {
    for (const [number, folder] of queue) if (await checkCase(server, folder, number)) passed++;
  };
  await Promise.all(Array.from({ length: CASES_AT_ONCE }, takeCases));
} finally {
  await embedded.stop();
  fs.rmSync(dataFolder, { recursive: true, force: true });
}
console.log(`platform cases: ${passed} passed, ${folders.length - passed} failed`);
process.exit(passed > 0 && passed === folders.length ? 0 : 1);
