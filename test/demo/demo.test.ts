import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { withConnection } from '#platform';
import { textOf } from '#simulation';
import { demoDefinitions } from '../../apps/demo/definitions.js';
import { filesAfter, historyFiles } from '../../apps/demo/deliveries.js';
import { timelineTo } from '../../apps/demo/timeline.js';
import { CLI, folderWith, indexdesk } from '../support/cli.js';
import { Client, eventually } from '../support/client.js';
import { newDatabase } from '../support/database.js';
import { describeLong } from '../support/long.js';

const ADMIN_KEY = 'demo-test-admin-key';
const DEADLINE_MS = 600_000;

// The live days hold a month's start and Thursday's review of the income indices. Monday is the
// first start, and the second is after the review has taken effect, on the 13th.
const FIRST_START = '2059-02-10T14:00:00Z';
const LAST_DAY = '2059-02-07';
const LATER_START = '2059-02-14T14:00:00Z';
const LATER_DAY = '2059-02-13';

const exchange = folderWith();
let databaseUrl;
let running;

/** The real command, in a process whose clock is set to `now`. */
function launch(now) {
  const lead = Date.parse(now) - Date.now();
  const clock = `data:text/javascript,const real = Date.now; Date.now = () => real() + ${lead};`;
  const env = {
    ...process.env,
    DATABASE_URL: databaseUrl,
    INDEXDESK_ADMIN_KEY: ADMIN_KEY,
    INDEXDESK_EXCHANGE_DIR: exchange,
  };
  const child = spawn(process.execPath, ['--import', clock, CLI, 'demo', '--port', '0'], { env });
  const demo = { child, output: '', exited: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (demo.output += text));
  return (running = demo);
}

async function printed(pattern) {
  const hasEnded = () => running.child.exitCode !== null;
  await eventually(() => hasEnded() || expect(running.output).toMatch(pattern), DEADLINE_MS);
  expect(running.output).toMatch(pattern);
  return pattern.exec(running.output);
}

async function start(now) {
  launch(now);
  const [, url] = await printed(/running at (\S+)/);
  return new Client(url, ADMIN_KEY);
}

async function stop(signal) {
  running.child.kill(signal);
  return (await running.exited)[0];
}

async function signedInRoles({ url }) {
  const roles = [];
  for (const [, email, password] of running.output.matchAll(/(\S+@example\.com) +(\S+)/g)) {
    const session = await new Client(url).post('/v1/session', { email, password });
    roles.push(...session.roles);
  }
  return roles.sort();
}

const itemsOf = async (api, route) => (await api.get(route)).items;

afterAll(() => running && stop('SIGKILL'));

test('a database that holds anything else is refused, and left as it was', async () => {
  const url = await newDatabase('template0');
  await withConnection(url, (client) => client.query('CREATE TABLE positions (id integer)'));
  const { code, stderr } = await indexdesk(['demo', '--port', '0'], { env: { DATABASE_URL: url } });
  expect([code, stderr]).toEqual([1, expect.stringContaining("holds data that is not a demo's")]);
  const sql = "SELECT tablename FROM pg_tables WHERE schemaname IN ('public', 'demo')";
  const { rows } = await withConnection(url, (client) => client.query(sql));
  expect(rows).toEqual([{ tablename: 'positions' }]);
});

describeLong('a demo whose first start was killed half-way', () => {
  let api;

  beforeAll(async () => {
    databaseUrl = await newDatabase('template0');
    launch(FIRST_START);
    await printed(/Back-testing/);
    const sql = "SELECT FROM indices WHERE status = 'live'";
    const live = () => withConnection(databaseUrl, (client) => client.query(sql));
    await eventually(async () => expect((await live()).rowCount).toBeGreaterThan(1), DEADLINE_MS);
    await stop('SIGKILL');
    api = await start(FIRST_START);
  }, DEADLINE_MS);

  test('has every index live, and one waiting for a held price', async () => {
    const items = await itemsOf(api, '/v1/status');
    expect(items).toHaveLength(29);
    expect(items.filter(({ latest }) => latest.date !== LAST_DAY)).toMatchObject([
      { index: 'DEFENDER-200', state: 'held', gaps: [{ symbol: 'SIM-GOLD2X' }] },
    ]);
    expect(await api.get('/v1/audit/verification')).toMatchObject({ intact: true });
  });

  test("has had the live days' files from a source", async () => {
    const files = await itemsOf(api, '/v1/source-files');
    expect(files.map(({ name }) => name)).toContainEqual(
      expect.stringMatching(`prices.*${LAST_DAY}`),
    );
    expect(files.filter(({ status }) => status !== 'imported')).toEqual([]);
  });

  test("delivers each published day to the subscriber's folder", async () => {
    const [{ id, path }] = await itemsOf(api, '/v1/destinations');
    await eventually(async () => {
      const log = await itemsOf(api, `/v1/destinations/${id}/deliveries`);
      expect(new Set(log.map(({ status }) => status))).toEqual(new Set(['delivered']));
      const manifest = `${exchange}/${path}/DEFENDER/${LAST_DAY}/v1/manifest.json`;
      expect(JSON.parse(fs.readFileSync(manifest, 'utf8'))).toMatchObject({ date: LAST_DAY });
    });
  });

  test('has a restatement, a coming rebalance and a proposal that would change levels', async () => {
    expect(await itemsOf(api, '/v1/restatements?index=DEFENDER')).toMatchObject([
      { status: 'published', firstDate: '2059-02-04' },
    ]);
    const [next] = await itemsOf(api, '/v1/rebalances?index=DEFENDER');
    expect(next).toMatchObject({ effective: '2059-03-03', fileState: 'received' });
    const proposals = await itemsOf(api, '/v1/proposals?status=open');
    expect(proposals).toMatchObject([{ approvals: 0, quorum: 2, obstacle: null }]);
    const { preview } = await api.get(`/v1/proposals/${proposals[0].id}`);
    expect(Number(preview.indices[0].maxImpactBps)).toBeGreaterThan(0);
  });

  test('is under dual control, with a sign-off for the visitor to decide', async () => {
    expect(await api.get('/v1/settings/dual-control')).toMatchObject({ enabled: true });
    const [open, ...others] = await itemsOf(api, '/v1/sign-offs');
    expect(open).toMatchObject({ status: 'open', signers: ['operator-2@example.com'] });
    expect(open.preview.data.impact.map(({ index }) => index)).toContain('TOP10');
    expect(new Set(others.map(({ status }) => status))).toEqual(new Set(['approved']));
  });

  test(
    'on a later start prints sign-ins that work, and publishes the levels that calc gives',
    async () => {
      expect(await stop('SIGTERM')).toBe(0);
      api = await start(LATER_START);
      expect(await signedInRoles(api)).toEqual([
        'admin',
        'admin',
        'auditor',
        'committee',
        'committee',
        'operator',
        'operator',
        'subscriber',
      ]);
      const operator = new Client(api.url, /idk_\S+/.exec(running.output)[0]);
      await eventually(async () => {
        const dates = (await itemsOf(operator, '/v1/status')).map(({ latest }) => latest.date);
        expect(dates).toEqual(Array(29).fill(LATER_DAY));
      }, DEADLINE_MS);
      expect(await itemsOf(api, '/v1/held-values?status=open')).toEqual([]);

      const ids = ['DEFENDER-200', 'SPXFD356', 'VOI-NTR', 'TOP10-NTR'];
      const expected = await calculated(ids);
      for (const id of ids) {
        const rows = Object.entries(await api.levels(id)).map(([date, level]) => [date, id, level]);
        expect(rows).toEqual(expected.filter(([, index]) => index === id));
      }
    },
    DEADLINE_MS,
  );
});

/** In one unbroken run, from data without the vendor's errors. */
async function calculated(ids) {
  const timeline = timelineTo(LAST_DAY);
  const files = [...historyFiles(timeline), ...filesAfter(timeline.calculatedThrough, LATER_DAY)];
  const cwd = folderWith({
    'index.json': JSON.stringify(await demoDefinitions(timeline)),
    ...Object.fromEntries(files.map((file) => [`data/${file.name}`, textOf(file)])),
  });
  const choice = ids.flatMap((id) => ['--index', id]);
  const args = ['calc', 'index.json', '--data', 'data', '--to', LATER_DAY, ...choice];
  const { code, stdout, stderr } = await indexdesk(args, { cwd });
  expect({ code, stderr }).toMatchObject({ code: 0 });
  return stdout.split('\n').map((line) => line.split(','));
}
