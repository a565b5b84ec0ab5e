import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { restore } from '#platform';
import { UpgradeReview, Verifier } from '#proof';
import { versionOf } from '../proof/support.js';
import { csv } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { newDatabase } from '../support/database.js';
import { eventually, startPlatform } from '../support/platform.js';

// Release 1.0.0 made this database with version 1 of the divisor engine: see scripts/release/reviewed.js.
// Its August review read the spin-off of SIM-A as a crash. The tests follow one upgrade, in order.
const MADE = 'test/release/1.0.0-reviewed';
const AUGUST_REVIEW = '2024-08-07';
const FIRST_NEW_DAY = '2024-08-14';
const SEPTEMBER_REVIEW = '2024-09-04';
const LAST_DAY = '2024-09-17';

const served = JSON.parse(fs.readFileSync(`${MADE}.json`, 'utf8'));
let platform;
let api;

beforeAll(async () => {
  const DATABASE_URL = await newDatabase('template0');
  await restore(DATABASE_URL, fs.createReadStream(`${MADE}.backup`));
  platform = await startPlatform({ env: { DATABASE_URL }, now: '2030-01-02T12:00:00Z' });
  api = platform.api;
});
afterAll(() => platform.stop());

const explain = (date) => api.get(`/v1/indices/INCOME/levels/${date}/explain`);
const engineVersionOf = async (date) => (await explain(date)).calculation.engineVersion;
const weightOfParent = ({ proForma }) =>
  Number(proForma.holdings.find(({ symbol }) => symbol === 'SIM-A').weight);

async function expectIntact() {
  expect(await platform.app.get(Verifier).verify()).toMatchObject({ differences: [] });
}

/** The last day of a pack's own command, and what that wrote to standard error. */
async function calculatePack(zip, ...flags) {
  const cwd = folderWith(unzipSync(Uint8Array.from(zip)));
  const { command } = JSON.parse(fs.readFileSync(`${cwd}/manifest.json`, 'utf8'));
  const args = [...command.split(' ').slice(1), '--format', 'json', ...flags];
  const { stdout, stderr } = await indexdesk(args, { cwd });
  return { day: JSON.parse(stdout).at(-1), stderr };
}

test('its levels and files keep their bytes, and explain and verify by the old version', async () => {
  for (const [id, { levels, manifests }] of Object.entries(served)) {
    expect(await api.get(`/v1/indices/${id}/levels`, { Accept: 'text/csv' })).toBe(levels);
    for (const [date, manifest] of Object.entries(manifests)) {
      expect(await api.get(`/v1/indices/${id}/files/${date}/manifest.json`)).toEqual(manifest);
    }
  }
  expect(await engineVersionOf(AUGUST_REVIEW)).toBe(1);
  expect(weightOfParent(await explain(AUGUST_REVIEW))).toBeCloseTo(0.084, 3);
  await expectIntact();
});

test('its evidence pack reproduces the old review, unless a version is asked for', async () => {
  const zip = fs.readFileSync(`${MADE}-evidence.zip`);
  const [old, latest] = await Promise.all([
    calculatePack(zip),
    calculatePack(zip, '--engine-version', 'divisor=2'),
  ]);
  expect(old.day.proForma).toEqual((await explain(AUGUST_REVIEW)).proForma);
  expect(old.stderr).toContain('INCOME is calculated by version 1 of the divisor engine');
  expect(weightOfParent(latest.day)).toBeGreaterThan(0.15);
});

test('verify --upgrade lists the index whose history would differ, and no other', async () => {
  const env = { DATABASE_URL: platform.databaseUrl };
  const { code, stdout } = await indexdesk(['verify', '--upgrade'], { env });
  expect(code).toBe(0);
  // The new basket takes effect at the close of 9 August, so it shows on the 12th and the 13th.
  expect(stdout).toMatch(/INCOME: from 2024-08-07, 2 levels would change, .* It is read by EXCESS/);
  expect(stdout).toContain('counts a spin-off or a rights issue as paid');
  expect(stdout).not.toContain('PLAIN');
});

test("an approval in the release's words still counts as decided", async () => {
  const terms = { event: 'delisting', symbol: 'SIM-Y', date: '2024-08-20' };
  const motion = { kind: 'extraordinary-event', indices: ['PLAIN'], rationale: 'Again', terms };
  expect(await api.request('POST', '/v1/proposals', motion)).toMatchObject({
    status: 409,
    body: { detail: 'the committee has already decided this' },
  });
});

test('it goes on under the new version, which is put on record once', async () => {
  const published = await api.levels('INCOME');
  await api.import('next.csv', fs.readFileSync(`${MADE}-next.csv`));
  // PLAIN has a delisting on 20 August, whose approval is stored in the release's words.
  for (const id of Object.keys(served)) await versionOf(api, id, LAST_DAY, 1);
  expect(await api.levels('INCOME')).toMatchObject(published);
  expect(await engineVersionOf('2024-08-13')).toBe(1);
  expect(await engineVersionOf(FIRST_NEW_DAY)).toBe(2);
  expect(weightOfParent(await explain(SEPTEMBER_REVIEW))).toBeGreaterThan(0.15);

  const audit = await api.get('/v1/audit?action=index.engine-upgraded&subject=index:INCOME');
  expect(audit.items).toMatchObject([
    { details: { previousVersion: 1, version: 2, from: FIRST_NEW_DAY } },
  ]);
  const { items } = await api.get('/v1/feed?index=INCOME');
  expect(items.filter(({ data }) => data.subject === 'engine-version')).toMatchObject([
    { type: 'announcement', data: { effectiveDate: FIRST_NEW_DAY } },
  ]);
});

test('a correction restates each day by the version that published it', async () => {
  const { holdings } = await explain('2024-08-05');
  const { price } = holdings.find(({ symbol }) => symbol === 'SIM-C');
  const close = (Number(price) + 0.01).toFixed(2);
  await api.import('fix.csv', csv('date,symbol,close', `2024-08-05,SIM-C,${close}`), {
    reason: 'A simulated correction',
  });
  for (const id of ['INCOME', 'EXCESS']) await versionOf(api, id, LAST_DAY, 2);

  // A cent on a quarter of the index, at a price of about 50, is half a basis point.
  const [restatement] = (await api.get('/v1/restatements?index=INCOME')).items;
  expect(Number(restatement.impactBps)).toBeLessThan(1);
  const august = await explain(AUGUST_REVIEW);
  expect(august).toMatchObject({ version: 2, calculation: { engineVersion: 1 } });
  expect(weightOfParent(august)).toBeCloseTo(0.084, 3);
  const september = await explain(SEPTEMBER_REVIEW);
  expect(september).toMatchObject({ version: 2, calculation: { engineVersion: 2 } });
  expect(weightOfParent(september)).toBeGreaterThan(0.15);

  const pack = await api.request('GET', `/v1/indices/INCOME/levels/${AUGUST_REVIEW}/evidence.zip`);
  expect((await calculatePack(pack.bytes)).day.proForma).toEqual(august.proForma);
});

test('the committee may have the new version restate the history', async () => {
  const before = await api.levels('INCOME');
  const terms = { date: AUGUST_REVIEW, engineVersion: 2 };
  const motion = { kind: 'restatement', indices: ['INCOME'], rationale: 'The upgrade', terms };
  const older = { ...motion, terms: { ...terms, engineVersion: 1 } };
  expect((await api.request('POST', '/v1/proposals', older)).status).toBe(422);
  const members = [];
  for (const email of ['a@example.com', 'b@example.com']) {
    members.push(await platform.user('committee', { email }));
  }
  const { id, preview } = await api.post('/v1/proposals', motion);
  expect(await engineVersionOf(AUGUST_REVIEW)).toBe(1);

  for (const member of members)
    await member.post(`/v1/proposals/${id}/votes`, { decision: 'approve' });
  for (const index of ['INCOME', 'EXCESS']) await versionOf(api, index, LAST_DAY, 3);
  const after = await api.levels('INCOME');
  expect(after[LAST_DAY]).not.toBe(before[LAST_DAY]);
  expect(preview.indices[0].levels.at(-1)).toMatchObject({
    before: before[LAST_DAY],
    after: after[LAST_DAY],
  });
  expect(await engineVersionOf('2024-08-06')).toBe(1);
  expect(weightOfParent(await explain(AUGUST_REVIEW))).toBeGreaterThan(0.15);
  expect(await platform.app.get(UpgradeReview).differences()).toEqual([]);
  await expectIntact();
});

test('what a newer engine calculated is not explained, continued or corrected', async () => {
  await platform.sql(`SET session_replication_role = replica;
    UPDATE calculations SET engine_version = 99 WHERE index_id = 'PLAIN' AND engine_version > 1`);
  const cause = 'this needs version 99 of the divisor engine';
  const refused = await api.request('GET', `/v1/indices/PLAIN/levels/${LAST_DAY}/explain`);
  expect(refused).toMatchObject({ status: 422, text: expect.stringContaining(cause) });
  await api.import('later.csv', csv('date,symbol,close', '2024-09-18,SIM-X,50'));
  await eventually(async () => {
    expect(JSON.stringify(await api.get('/v1/status'))).toContain(cause);
  });
  const correction = csv('date,symbol,close', `${LAST_DAY},SIM-X,51`);
  const unjudged = await api.request(
    'POST',
    '/v1/imports?name=fix.csv&reason=Simulated',
    correction,
  );
  expect(unjudged).toMatchObject({ status: 422, text: expect.stringContaining(cause) });
  expect(Object.keys(await api.levels('PLAIN')).at(-1)).toBe(LAST_DAY);
});
