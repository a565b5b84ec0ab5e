import fs from 'node:fs';
import path from 'node:path';
import { describeLong } from '../support/long.js';
import { describeS3, startS3 } from '../support/s3.js';
import { describeSftp, startSftp } from '../support/sftp.js';
import { behavesAsStore, storesWith, textOf } from './support.js';

const stores = storesWith({ INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true' });

const remoteOf = (server, changes = {}, options = {}) =>
  stores.check(server.fields.type, { ...server.fields, ...changes }, options);

/** A public-looking name that leads to the test's own server. */
async function testByName(server, changes, allowPrivate) {
  const guarded = storesWith();
  const resolve = async () => [{ address: '127.0.0.1', family: 4 }];
  Object.assign(guarded.rules, { resolve, allowPrivate });
  const remote = await guarded.check(server.fields.type, { ...server.fields, ...changes });
  return guarded.test(remote, 'read');
}

describeSftp('an SFTP server', () => {
  let server;
  beforeAll(async () => (server = await startSftp()));
  afterAll(() => server.close());
  const tested = async (changes, options) =>
    stores.test(await remoteOf(server, changes, options), 'read');

  behavesAsStore(async (work) => stores.using(await remoteOf(server, { path: 'in' }), work));

  test('takes a private key, and names a refused login', async () => {
    const byKey = await tested({ password: undefined, privateKey: server.userKey.text });
    expect(byKey).toEqual({
      ok: true,
      message: 'Connected. The folder has 0 files.',
      hostKey: null,
    });
    expect((await tested({ password: 'wrong' })).message).toBe(
      'the server refused the password or key of desk',
    );
    expect((await tested({ privateKey: 'no key' })).message).toContain('Cannot parse privateKey');
  });

  test('is sent no credential until its host key is the pinned one', async () => {
    const { hostKey } = server.fields;
    const { logins } = server;
    const unpinned = await tested({ hostKey: undefined }, { isTrial: true });
    expect(unpinned).toMatchObject({ ok: false, hostKey });
    const otherKey = `ecdsa-sha2-nistp256 ${server.userKey.publicKey.toString('base64')} note`;
    expect((await tested({ hostKey: otherKey })).message).toContain(
      `is ${hostKey}, not the pinned ${server.userKey.fingerprint}`,
    );
    expect(server.logins).toBe(logins);
  });

  test('is not reached by a name that has a private address', async () => {
    const byName = { host: 'sftp.example.test' };
    expect((await testByName(server, byName, false)).message).toContain('not a public address');
    expect((await testByName(server, byName, true)).ok).toBe(true);
  });

  test.each([
    ['read', (store) => textOf(store.read('cut/whole.csv'))],
    ['write', (store) => store.write('cut/whole.csv', Buffer.alloc(1_000_000, 'b'))],
  ])('fails a %s that is cut off, and keeps the old file whole', async (_, transfer) => {
    const remote = await remoteOf(server);
    const whole = Buffer.alloc(1_000_000, 'a');
    await stores.using(remote, (store) => store.write('cut/whole.csv', whole));
    let passed = 0;
    let stopped;
    server.stallWhen = (bytes) => (passed += bytes) > 300_000 && (stopped ??= server.stop());
    await expect(stores.using(remote, transfer)).rejects.toMatchObject({ name: 'RemoteError' });
    await stopped;
    expect(fs.readFileSync(path.join(server.folder, 'cut/whole.csv')).equals(whole)).toBe(true);
    expect((await tested()).message).toBe('the connection failed (ECONNREFUSED)');
    server.stallWhen = () => false;
    await server.start();
  });

  test('is given up when it stays silent', async () => {
    const impatient = storesWith();
    Object.assign(impatient.rules, { allowPrivate: true, timeoutMs: 100 });
    server.stallWhen = () => true;
    const result = await impatient.test(await remoteOf(server), 'read');
    expect(result.message).toBe('no answer within 0.1 s');
  });
});

describeLong('with SeaweedFS', () => {
  describeS3('an S3 bucket', () => {
    let server;
    beforeAll(async () => (server = await startS3()));
    afterAll(() => server.close());
    const tested = async (changes) => stores.test(await remoteOf(server, changes), 'read');

    behavesAsStore(async (work) => stores.using(await remoteOf(server, { path: 'in' }), work));

    test('names a wrong secret and a missing bucket', async () => {
      expect((await tested({ secretAccessKey: 'wrong' })).message).toBe(
        'the bucket exchange cannot be listed (the server answered 403, SignatureDoesNotMatch)',
      );
      expect((await tested({ bucket: 'other' })).message).toBe('there is no bucket other');
      expect((await stores.test(await remoteOf(server), 'write')).message).toContain('removed.');
    });

    test('is not reached by a name that has a private address', async () => {
      const byName = { endpoint: server.fields.endpoint.replace('127.0.0.1', 's3.example.test') };
      expect((await testByName(server, byName, false)).message).toContain('not a public address');
      expect((await testByName(server, byName, true)).ok).toBe(true);
    });
  });
});
