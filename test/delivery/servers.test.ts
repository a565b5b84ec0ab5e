import fs from 'node:fs';
import path from 'node:path';
import { RETRY_WAITS_MS } from '#delivery';
import { describeLong } from '../support/long.js';
import { eventually } from '../support/platform.js';
import { describeS3, startS3 } from '../support/s3.js';
import { describeSftp, startSftp } from '../support/sftp.js';
import { startSmtp } from '../support/smtp.js';
import { openOffice, PRIVATE } from './support.js';

const refused = new Set();
let office, api, smtp;

beforeAll(async () => {
  smtp = await startSmtp({ refuses: (address) => refused.has(address) });
  office = await openOffice({ ...PRIVATE, ...smtp.env });
  api = office.api;
});
afterEach(() => office.removeDestinations());
afterAll(async () => {
  await office.platform.stop();
  await smtp.stop();
});

const served = async (date) =>
  (await api.request('GET', `/v1/indices/PAIR/files/${date}/close.csv`)).text;

/** One day arrives, the next finds the server away, and arrives by itself once it is back. */
async function survivesOutage(server, fields, closeFileOf) {
  const destination = await office.add({ ...fields, indices: ['PAIR'] });
  const test = () => api.post('/v1/destinations/test', { id: destination.id });
  expect(await test()).toMatchObject({ ok: true });
  const first = await office.publishDay();
  await office.untilLogged(destination, 'delivered 1');
  expect(await closeFileOf(first)).toBe(await served(first));

  await server.stop();
  const second = await office.publishDay();
  await office.untilLogged(destination, 'pending 1', 'delivered 1');
  await eventually(async () => expect((await office.alerts()).join()).toMatch(/ECONNREFUSED/));
  expect(await test()).toMatchObject({ ok: false });

  await server.start();
  office.moveClock(RETRY_WAITS_MS[0]);
  await office.platform.sweep();
  await office.untilLogged(destination, 'delivered 2', 'delivered 1');
  expect(await closeFileOf(second)).toBe(await served(second));
  await eventually(async () => expect(await office.alerts()).toEqual([]));
}

describeSftp('an SFTP destination', () => {
  let sftp;
  beforeAll(async () => (sftp = await startSftp()));
  afterAll(() => sftp.close());

  test('loses nothing while its server is away', () =>
    survivesOutage(sftp, { ...sftp.fields, path: 'in' }, (date) =>
      fs.readFileSync(path.join(sftp.folder, 'in/PAIR', date, 'v1/close.csv'), 'utf8'),
    ));

  test('keeps its password through a change, and shows it nowhere', async () => {
    const created = await office.add(sftp.fields);
    const { id } = created;
    const changed = await api.call('PATCH', `/v1/destinations/${id}`, { path: 'other' });
    expect(await api.post('/v1/destinations/test', { id })).toMatchObject({ ok: true });
    const everything = [
      created,
      changed,
      await api.get('/v1/destinations'),
      await api.get('/v1/audit?limit=10000'),
      await office.platform.sql('SELECT * FROM destinations'),
    ];
    expect(JSON.stringify(everything)).not.toContain(sftp.fields.password);
  });

  test('is sent neither password nor file once its server shows another key', async () => {
    const destination = await office.add({ ...sftp.fields, indices: ['PAIR'] });
    await sftp.stop();
    const { fingerprint } = await sftp.start({ withNewKey: true });
    const { logins } = sftp;
    await office.publishDay();
    const [{ attempts }] = await office.untilLogged(destination, 'pending 1');
    expect([attempts[0].error, sftp.logins]).toEqual([
      expect.stringContaining(fingerprint),
      logins,
    ]);

    const change = { hostKey: fingerprint, password: sftp.fields.password };
    await api.call('PATCH', `/v1/destinations/${destination.id}`, change);
    await office.untilLogged(destination, 'delivered 2');
  });
});

describeLong('with a server that is slow to start', () => {
  describeS3('an S3 destination', () => {
    test('loses nothing while its server is away', async () => {
      const s3 = await startS3();
      const closeFileOf = (date) => s3.client.getObject(`in/PAIR/${date}/v1/close.csv`);
      await survivesOutage(s3, { ...s3.fields, path: 'in' }, closeFileOf).finally(s3.close);
    }, 240_000);
  });
});

describe('a mail destination', () => {
  test('loses nothing while the server is away', () =>
    survivesOutage(smtp, { type: 'email', addresses: ['fund@example.com'] }, (date) => {
      const { subject, text, attachments } = smtp.messagesTo('fund@example.com').at(-1);
      expect(subject).toBe(`PAIR is published for ${date}`);
      expect(text).toContain(`${date}: 1010.00 (version 1)`);
      expect(attachments.at(-1).filename).toBe(`PAIR_${date}_v1_manifest.json`);
      const file = attachments.find(({ filename }) => filename.endsWith('_close.csv'));
      return Buffer.from(file.content).toString();
    }));

  test('tries again only the address that was refused', async () => {
    const addresses = ['full@example.com', 'open@example.com'];
    const counts = () => addresses.map((address) => smtp.messagesTo(address).length);
    refused.add(addresses[0]);
    const destination = await office.add({ type: 'email', addresses, indices: ['PAIR'] });
    await office.publishDay();
    const [{ attempts }] = await office.untilLogged(destination, 'pending 1');
    expect([attempts[0].error, counts()]).toEqual([expect.stringMatching(/^full@/), [0, 1]]);
    refused.clear();
    await api.post(`/v1/destinations/${destination.id}/retry`);
    await office.untilLogged(destination, 'delivered 2');
    expect(counts()).toEqual([1, 1]);
  });

  test('takes only plain addresses', () =>
    expect(
      office.add({ type: 'email', addresses: ['a@example.com\nBcc: b@example.com'] }),
    ).rejects.toThrow(/422.*not a plain mail address/));
});
