import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { Webhook } from 'standardwebhooks';
import { Keyring, migrate, reencrypt, withConnection } from '#platform';
import { applyMigrations } from '../../libs/platform/database/migrate.js';
import { startReceiver } from '../delivery/receiver.js';
import { BASKET, CLOSES, pricesFile, weightsFile } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { Client } from '../support/client.js';
import { newDatabase } from '../support/database.js';
import { longTest } from '../support/long.js';
import { eventually, startPlatform } from '../support/platform.js';
import { startProcess } from '../support/processes.js';
import { codeAt, PASSWORD, setUpCodes, signIn, trySignIn } from './support.js';

const OLD_KEY = 'a'.repeat(64);
const NEW_KEY = 'b'.repeat(64);
const encryptionOf = async (api) => (await api.get('/v1/settings/security')).encryption;

test('a value that was changed, or whose key is gone, is not decrypted', () => {
  const keyring = new Keyring(OLD_KEY, 'the test');
  const stored = keyring.encrypt('a secret');
  expect(keyring.encrypt('a secret')).not.toBe(stored);
  expect(keyring.decrypt(stored)).toBe('a secret');
  expect(() => keyring.decrypt(stored.slice(0, -4))).toThrow('damaged');
  expect(() => new Keyring(NEW_KEY, 'the test').decrypt(stored)).toThrow(keyring.keyId);
  expect(() => new Keyring('short', 'the test')).toThrow('at least 32 characters');
});

// One database, taken through its life in order.
describe('a webhook of release 1.0.0', () => {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  let DATABASE_URL, receiver, platform, webhookId;

  beforeAll(async () => {
    receiver = await startReceiver();
    DATABASE_URL = await newDatabase('template0');
    const released = fs.readdirSync('migrations').filter((name) => name.startsWith('20261221'));
    await withConnection(DATABASE_URL, async (client) => {
      await applyMigrations(client, released.sort());
      const { rows } = await client.query(
        `INSERT INTO webhooks (id, url, secret, indices, types, cursor, created_at)
         VALUES (gen_random_uuid(), $1, $2, '{}', '{announcement}', 0, now()) RETURNING id`,
        [`${receiver.url}/hook`, secret],
      );
      webhookId = rows[0].id;
    });
    await migrate(DATABASE_URL);
  });
  afterAll(async () => {
    receiver.stop();
    await platform.stop();
  });

  async function restartWith(keys) {
    await platform?.stop();
    await reencrypt(DATABASE_URL, new Keyring(keys, 'the test'));
    platform = await startPlatform({
      env: {
        DATABASE_URL,
        INDEXDESK_ENCRYPTION_KEY: keys,
        INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true',
      },
    });
  }

  const announce = (text) =>
    platform.api.post('/v1/announcements', { indices: ['PAIR'], subject: 'Notice', text });

  async function expectSigned(text) {
    await announce(text);
    await eventually(() => expect(receiver.at('/hook').at(-1).body).toContain(text));
    const { headers, body } = receiver.at('/hook').at(-1);
    const at = new Date(headers['webhook-timestamp'] * 1000);
    const signature = new Webhook(secret).sign(headers['webhook-id'], at, body);
    expect(headers['webhook-signature']).toBe(signature);
  }

  test('works on a platform with no key, which says so', async () => {
    await restartWith('');
    await platform.api.import('funds.csv', pricesFile(CLOSES));
    await platform.api.import('weights.csv', weightsFile('PAIR'));
    await platform.api.goLive(BASKET, '2024-06-05');
    await expectSigned('Without a key');
    expect(await encryptionOf(platform.api)).toMatchObject({
      keyId: null,
      encrypted: 0,
      warnings: [expect.stringContaining('has no encryption key')],
    });
  });

  test('is encrypted by the first key, and outlives that key after a rotation', async () => {
    await restartWith(OLD_KEY);
    expect(JSON.stringify(await platform.sql('SELECT * FROM webhooks'))).not.toContain(secret);
    await reencrypt(DATABASE_URL, new Keyring(`${NEW_KEY},${OLD_KEY}`, 'the test'));
    await restartWith(NEW_KEY);
    await expectSigned('Under the new key');
    const status = await encryptionOf(platform.api);
    expect(status).toMatchObject({ unencrypted: 0, unreadable: 0, warnings: [] });
    expect(await platform.api.get('/v1/audit/verification')).toMatchObject({ intact: true });
  });

  test('fails with the cause while the key is lost, when a recovery code still signs in', async () => {
    const { email } = await platform.user('operator', { password: PASSWORD });
    const codes = await setUpCodes(platform, await signIn(platform, email));
    await restartWith(OLD_KEY);
    await announce('Without the right key');
    await eventually(async () => {
      const deliveries = await platform.api.get(`/v1/webhooks/${webhookId}/deliveries`);
      expect(JSON.stringify(deliveries)).toContain('needs the encryption key');
    });
    const { warnings } = await encryptionOf(platform.api);
    expect(warnings).toEqual([expect.stringContaining('cannot decrypt')]);
    const attempt = async (code) => (await trySignIn(platform, email, { code })).status;
    expect(await attempt(codeAt(platform.clock, codes.secret))).toBe(422);
    expect(await attempt(codes.recoveryCodes[0])).toBe(201);
  });

  test('no credential is in an append-only table, where a rotation could not reach it', async () => {
    const columns = await platform.sql(
      `SELECT table_name AS name, EXISTS (
         SELECT FROM pg_trigger WHERE tgrelid = table_name::regclass AND tgname = 'append_only'
       ) AS "isAppendOnly"
       FROM information_schema.columns
       WHERE table_schema = current_schema() AND starts_with(column_name, 'encrypted_')`,
    );
    expect(columns).toContainEqual({ name: 'webhooks', isAppendOnly: false });
    expect(columns.filter(({ isAppendOnly }) => isAppendOnly)).toEqual([]);
  });
});

longTest(
  'the embedded default makes a key, which can be rotated and taken to a restore',
  async () => {
    const folder = folderWith();
    const env = {
      DATABASE_URL: '',
      INDEXDESK_ADMIN_KEY: 'admin',
      INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true',
    };
    const command = (dir, ...args) =>
      indexdesk([...args, '--data-dir', `${folder}/${dir}`], { env });
    async function runIn(dir, work) {
      const server = await startProcess(
        ['start', '--data-dir', `${folder}/${dir}`, '--port', '0'],
        env,
      );
      const api = new Client(server.url, 'admin');
      try {
        await work?.(api);
        return await encryptionOf(api);
      } finally {
        await server.stop();
      }
    }
    expect((await command('first', 'rotate-key')).stderr).toContain('there is no key file');

    const before = await runIn('first', async (api) => {
      await api.post('/v1/webhooks', { url: 'http://127.0.0.1/unused', paused: true });
      await command('first', 'backup', `${folder}/backup`);
    });
    expect(before).toMatchObject({ unencrypted: 0, warnings: [] });
    const keyFile = `${folder}/first/encryption.key`;
    expect(fs.statSync(keyFile).mode & 0o777).toBe(0o600);

    const { stdout } = await command('first', 'rotate-key');
    await command('second', 'restore', `${folder}/backup`);
    fs.copyFileSync(keyFile, `${folder}/second/encryption.key`);
    const after = await runIn('second');
    expect(after).toEqual({ ...before, keyId: /key (\w+) to/.exec(stdout)[1] });
    expect(after.keyId).not.toBe(before.keyId);
  },
  300_000,
);
