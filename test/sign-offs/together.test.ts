import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { backUp, restore } from '#platform';
import { Verifier } from '#proof';
import { motion } from '../governance/support.js';
import { tamperer } from '../proof/support.js';
import { closesFile, THU, useSources } from '../sources/support.js';
import { csv } from '../support/basket.js';
import { Client } from '../support/client.js';
import { newDatabase } from '../support/database.js';
import { eventually, startPlatform } from '../support/platform.js';
import { decide, opened, send, SETTING } from './support.js';

// Dual control with sources, seals, the auditor's export and a restore.
const desk = useSources();
const REASON = { reason: 'Checked with the exchange' };
let admin, otherAdmin, operator, otherOperator, member;

beforeAll(async () => {
  const { user } = desk.platform;
  [admin, otherAdmin] = [await user('admin'), await user('admin')];
  [operator, otherOperator] = [await user('operator'), await user('operator')];
  member = await user('committee');
  await user('committee');
});

const approve = async (by, id) => expect((await decide(by, id)).status).toBe(200);
const refusal = (text) => ({ status: 409, body: { detail: expect.stringContaining(text) } });
const differencesOf = async ({ app }) => (await app.get(Verifier).verify()).differences;
const askForUser = (email) =>
  admin.request('POST', '/v1/users', { email, name: email, roles: ['subscriber'] });

async function underDualControl(work) {
  await admin.call('PUT', SETTING, { enabled: true });
  try {
    await work();
  } finally {
    await approve(otherAdmin, await opened(admin.request('PUT', SETTING, { enabled: false })));
  }
}

// It comes first, because the end of each test ceases its index behind the platform's back.
test("a second source's hold is undone by two, and all of it is sealed and restored", async () => {
  await desk.launch('PAIR');
  await desk.close(THU);
  const first = await desk.add('first');
  const second = await desk.add('second', { checks: first.id });
  await second.deliver({ 'closes.csv': closesFile(THU, { PAIR_A: 100, PAIR_B: 40 }) });
  await first.deliver({ 'closes.csv': closesFile(THU, { PAIR_A: 104, PAIR_B: 40 }) });
  await operator.call('PUT', '/v1/session/notices', { topics: ['hold'] });

  await underDualControl(async () => {
    const path = `/v1/series/PAIR_A/close/${THU}`;
    const id = await opened(operator.request('PUT', path, { value: '104.01', ...REASON }));
    expect((await operator.get(`/v1/sign-offs/${id}`)).preview.changes).toEqual([
      expect.stringContaining('at 104.01 on 2024-06-06, but at 100 in the second source'),
    ]);
    expect(await desk.level('PAIR', THU)).toBeUndefined();
    await approve(otherOperator, id);
    // 5 × 104.01 + 12.5 × 40
    await eventually(async () => expect(await desk.level('PAIR', THU)).toBe('1020.05'));

    const { id: proposal } = await operator.post(
      '/v1/proposals',
      motion('market-disruption', 'PAIR', { date: '2024-06-07' }),
    );
    const byKey = await member.request('POST', `/v1/proposals/${proposal}/recusals`, REASON);
    expect(byKey.status).toBe(403);
    const complaint = {
      complainant: 'A client',
      subject: 'A close',
      text: 'Too high',
      index: 'PAIR',
    };
    expect((await admin.post('/v1/complaints', complaint)).involved).toContain(otherOperator.email);

    await restoreWithoutTheKey();
  });

  const afterTampering = tamperer(desk.platform, () => differencesOf(desk.platform));
  const differences = await afterTampering(`
    UPDATE second_closes SET value = 120; UPDATE source_files SET status = 'dismissed';
    DELETE FROM notice_choices;
    UPDATE upload_chunks SET bytes = 'x' WHERE sha256 NOT IN (SELECT sha256 FROM imports)`);
  expect(differences.map(({ part }) => part)).toEqual([
    'uploads',
    'table source_files',
    'table second_closes',
    'table notice_choices',
  ]);
});

async function restoreWithoutTheKey() {
  const address = { url: `${desk.platform.url}/none.csv`, authorization: 'a-token', paused: true };
  const source = { name: 'web', type: 'http', ...address };
  const withSecret = await opened(admin.request('POST', '/v1/sources', source));
  const without = await opened(askForUser('restored@example.com'));
  const file = `${desk.exchange}/backup`;
  await backUp(desk.platform.databaseUrl, fs.createWriteStream(file));
  const DATABASE_URL = await newDatabase('template0');
  await restore(DATABASE_URL, fs.createReadStream(file));
  const env = {
    DATABASE_URL,
    INDEXDESK_ENCRYPTION_KEY: 'another'.repeat(5),
    INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true',
  };
  const restored = await startPlatform({ env, clock: desk.platform.clock, worker: false });
  try {
    const [maker, signer] = [admin, otherAdmin].map(({ key }) => new Client(restored.url, key));
    await approve(signer, without);
    expect(await decide(signer, withSecret)).toMatchObject(refusal('cannot decrypt'));
    await approve(signer, await opened(maker.request('POST', '/v1/sources', source)));
    expect((await decide(signer, withSecret, 'reject')).status).toBe(200);
    expect(await differencesOf(restored)).toEqual([]);
  } finally {
    await restored.stop();
  }
}

test('a source is shown again if an operator has changed its saved mapping', async () => {
  const mapCloseTo = (header) =>
    operator.call('PUT', '/v1/column-mappings/vendor', {
      header: ['date', 'symbol', 'Last', 'High'],
      column: [`close=${header}`],
    });
  await underDualControl(async () => {
    await mapCloseTo('Last');
    const source = { name: 'mapped', type: 'folder', path: 'in', mapping: 'vendor', paused: true };
    const id = await opened(admin.request('POST', '/v1/sources', source));
    await mapCloseTo('High');
    expect(await decide(otherAdmin, id)).toMatchObject(refusal('its effect has changed'));
    expect(JSON.stringify((await admin.get(`/v1/sign-offs/${id}`)).preview)).toContain('High');
    await approve(otherAdmin, id);
  });
});

test('terms or a file that were altered while they waited are not approved', async () => {
  await desk.launch('WAITS');
  await underDualControl(async () => {
    const user = await opened(askForUser('altered@example.com'));
    const split = csv('symbol,exDate,type,ratio', 'WAITS_A,2024-06-20,split,2:1');
    const file = await opened(send(operator, split));
    await desk.platform.sql(`SET session_replication_role = replica;
      UPDATE sign_offs SET encrypted_terms = 'plain:' || replace(request::text, 'subscriber', 'admin')
      WHERE id = ${user};
      UPDATE upload_chunks SET bytes = bytes || '\\x0a'
      WHERE sha256 = (SELECT request ->> 'sha256' FROM sign_offs WHERE id = ${file})`);
    expect(await decide(otherAdmin, user)).toMatchObject(refusal('have been altered'));
    expect(await decide(otherOperator, file)).toMatchObject(refusal('has been altered'));
    expect((await decide(otherOperator, file, 'reject')).status).toBe(200);
  });
});

test("the auditor's export has each sign-off, without what only admins read", async () => {
  await desk.launch('SHOWN');
  await underDualControl(async () => {
    const webhook = { url: `${desk.platform.url}/hook?token=abc`, paused: true };
    const asked = await opened(admin.request('POST', '/v1/webhooks', webhook));
    const split = csv('symbol,exDate,type,ratio', 'SHOWN_A,2024-06-20,split,2:1');
    const signed = await opened(send(operator, split));
    await decide(otherOperator, signed, 'approve', { comment: 'As announced' });

    const { bytes } = await member.request(
      'GET',
      '/v1/audit/records.zip?from=2024-06-01&to=2024-06-30',
    );
    const text = Buffer.from(unzipSync(bytes)['sign-offs.csv']).toString();
    const rowOf = (id) => text.split('\n').find((line) => line.startsWith(`${id},`));
    expect(rowOf(signed)).toContain(`approved,operator,${operator.email},Import: data.csv,`);
    expect(rowOf(signed)).toMatch(new RegExp(`split.*,${otherOperator.email},[^,]+,As announced,`));
    expect(rowOf(asked)).toMatch(new RegExp(`open,admin,${admin.email},.*webhook.created`));
    expect(text).not.toContain('token=abc');
  });
});
