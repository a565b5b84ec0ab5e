import { storesWith } from './support.js';

// Only text is judged here. Nothing is looked up or connected to.
const stores = storesWith();
const hostKey = `SHA256:${'a'.repeat(43)}`;
const sftp = { host: 'sftp.example.com', username: 'desk', hostKey, password: 'secret' };
const s3 = { bucket: 'prices', accessKeyId: 'id', secretAccessKey: 'secret' };

test('settings are kept apart from credentials, and take their defaults', async () => {
  expect(await stores.check('s3', { ...s3, region: 'eu-west-2', path: '/daily/' })).toEqual({
    connection: {
      type: 's3',
      endpoint: 'https://s3.eu-west-2.amazonaws.com',
      region: 'eu-west-2',
      bucket: 'prices',
      path: 'daily',
    },
    credentials: { accessKeyId: 'id', secretAccessKey: 'secret' },
  });
});

test.each([
  ['sftp', { ...sftp, host: '10.0.0.1' }, 'host: 10.0.0.1 is not a public address'],
  ['sftp', { ...sftp, host: '0x7f.1' }, 'host: 127.0.0.1 is not a public address'],
  ['sftp', { ...sftp, host: '::1' }, 'host: ::1 is not a public address'],
  ['sftp', { ...sftp, host: 'localhost' }, 'host: localhost is not a public address'],
  ['sftp', { ...sftp, host: 'desk@example.com:22' }, "is not a host's name"],
  ['sftp', { ...sftp, hostKey: undefined }, 'hostKey: is needed for the type sftp'],
  ['sftp', { ...sftp, hostKey: 'any' }, 'hostKey: must be a fingerprint'],
  ['sftp', { ...sftp, password: undefined }, 'password: is needed, or else a private key'],
  ['sftp', { ...sftp, bucket: 'prices' }, 'bucket: does not belong to the type sftp'],
  ['s3', { ...s3, endpoint: 'http://192.168.0.9' }, 'endpoint: 192.168.0.9 is not a public'],
  ['s3', { ...s3, endpoint: 'https://example.com/prices' }, 'Give the bucket by itself'],
  ['s3', { ...s3, region: 'x.example.com/' }, 'region: may hold only'],
  ['s3', { ...s3, path: '../other' }, 'path: "../other" is not a plain file name'],
  ['s3', { ...s3, secretAccessKey: undefined }, 'secretAccessKey: is needed'],
])('a connection of the type %s is refused: %j', (type, fields, message) =>
  expect(stores.check(type, fields)).rejects.toThrow(message),
);

test('a change keeps the credentials only for the same server and host key', async () => {
  const stored = await stores.check('sftp', sftp);
  expect(await stores.check('sftp', { path: 'eod' }, { stored })).toEqual({
    connection: { ...stored.connection, path: 'eod' },
    credentials: { password: 'secret' },
  });
  const otherKey = `SHA256:${'b'.repeat(43)}`;
  for (const change of [{ host: 'example.org' }, { port: 2222 }, { hostKey: otherKey }]) {
    await expect(stores.check('sftp', change, { stored })).rejects.toThrow('not sent to another');
  }
  const bucket = { stored: await stores.check('s3', s3) };
  await expect(stores.check('s3', { endpoint: 'https://example.org' }, bucket)).rejects.toThrow(
    'not sent to another',
  );
});
