import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { describeLong } from '../support/long.js';
import { startPlatform } from '../support/platform.js';
import { describeS3, startS3 } from '../support/s3.js';
import { describeSftp, startSftp } from '../support/sftp.js';
import { closesFile, THU, useSources, WED } from './support.js';

const desk = useSources();

/** Serves `files` by path. One that is a function answers for itself. */
async function startHttp() {
  const server = { files: {}, requests: [] };
  const listener = http.createServer((request, response) => {
    server.requests.push({ url: request.url, authorization: request.headers.authorization });
    const file = server.files[request.url];
    if (typeof file === 'function') file(response);
    else response.writeHead(file === undefined ? 404 : 200).end(file);
  });
  let port = 0;
  server.start = () => once(listener.listen(port, '127.0.0.1'), 'listening');
  server.stop = () => new Promise((resolve) => listener.close(resolve));
  await server.start();
  port = listener.address().port;
  return Object.assign(server, { url: `http://127.0.0.1:${port}`, close: server.stop });
}

/** `put` writes a file on the server, and `secret` is the credential in `fieldsOf`. */
function behavesAsSource(name, { start, fieldsOf, put, secret }) {
  test('it is read, taken away and brought back, and each file is imported once', async () => {
    const server = await start();
    try {
      const source = await desk.add(name, fieldsOf(server));
      await put(server, `px-${WED}.csv`, closesFile(WED, { [name]: 10 }));
      await source.deliver();
      await put(server, `px-${THU}.csv`, closesFile(THU, { [name]: 11 }));
      await server.stop();
      desk.platform.clock.set(`${THU}T21:00:00Z`);
      for (let poll = 0; poll < 3; poll++) await source.poll();
      expect(await desk.alerts('source')).toEqual([
        `The source ${name} cannot be read: the connection failed (ECONNREFUSED)`,
      ]);
      await server.start();
      await source.deliver();
      expect(await desk.importsOf(name)).toEqual([`px-${WED}.csv`, `px-${THU}.csv`]);
      expect(await desk.alerts('source')).toEqual([]);

      const shown = await Promise.all(['/v1/sources', '/v1/audit'].map((it) => desk.api.get(it)));
      const stored = await desk.platform.sql('SELECT * FROM sources');
      expect(shown[0].items).toMatchObject([{ hasCredentials: true, error: null }]);
      expect(JSON.stringify([shown, stored])).not.toContain(secret);
    } finally {
      await server.close();
    }
  }, 200_000);
}

describeSftp('a source on an SFTP server', () => {
  behavesAsSource('SFTP', {
    start: startSftp,
    fieldsOf: ({ fields }) => fields,
    put: ({ folder }, name, text) => fs.writeFileSync(path.join(folder, name), text),
    secret: 'a test password',
  });

  test('a server with another key gets no password, and a test shows its key', async () => {
    const server = await startSftp();
    try {
      const source = await desk.add('pinned', server.fields);
      await server.stop();
      const { fingerprint } = await server.start({ withNewKey: true });
      server.logins = 0;
      await source.poll();
      expect((await desk.api.get(`/v1/sources/${source.id}`)).error).toContain(fingerprint);
      const tested = await desk.api.post(`/v1/sources/${source.id}/test`, {});
      expect([tested.ok, tested.hostKey, server.logins]).toEqual([false, fingerprint, 0]);
    } finally {
      await server.close();
    }
  });
});

describeLong('on a slow server', () => {
  describeS3('a source in an S3 bucket', () => {
    behavesAsSource('S3', {
      start: startS3,
      fieldsOf: ({ fields }) => ({ ...fields, path: 'in' }),
      put: ({ client }, name, text) => client.putObject(`in/${name}`, text),
      secret: 'a-test-secret',
    });
  });
});

describe('a source at an address', () => {
  const authorization = 'Bearer a-test-token';
  let server, other;
  beforeAll(async () => ([server, other] = await Promise.all([startHttp(), startHttp()])));
  afterAll(() => Promise.all([server.stop(), other.stop()]));

  behavesAsSource('HTTP', {
    start: startHttp,
    fieldsOf: ({ url }) => ({ type: 'http', url: `${url}/px-{date}.csv`, authorization }),
    put: ({ files }, name, text) => (files[`/${name}`] = text),
    secret: 'a-test-token',
  });

  test('its credentials follow neither a redirect nor a change to another server', async () => {
    server.files['/moved.csv'] = (answer) =>
      answer.writeHead(302, { location: `${other.url}/a` }).end();
    other.files['/a'] = closesFile(WED, { MOVED: 1 });
    const source = await desk.add('moved', {
      type: 'http',
      url: `${server.url}/moved.csv`,
      authorization,
    });
    await source.deliver();
    expect(await desk.importsOf('moved')).toEqual(['moved.csv']);
    const change = { url: `${other.url}/a` };
    for (const [method, route] of [
      ['PATCH', ''],
      ['POST', '/test'],
    ]) {
      const answer = await desk.api.request(method, `/v1/sources/${source.id}${route}`, change);
      expect(answer.status).toBe(422);
    }
    const sent = ({ requests }) => [...new Set(requests.map((each) => each.authorization))];
    expect([sent(server), sent(other)]).toEqual([[authorization], [undefined]]);
  });

  test('an answer that breaks off after a whole row is not imported', async () => {
    server.files['/cut.csv'] = (answer) => {
      answer.writeHead(200, { 'content-length': 1000, etag: '"1"' });
      answer.write(closesFile(WED, { CUT: 1 }), () => answer.socket?.end());
    };
    const source = await desk.add('cut', { type: 'http', url: `${server.url}/cut.csv` });
    await source.deliver();
    expect(await source.files()).toEqual([]);
    expect((await desk.api.get(`/v1/sources/${source.id}`)).error).toContain('connection failed');
  });

  test('a file that could not be read is taken once it can be, though it has not changed', async () => {
    let requests = 0;
    // The first two requests list the file, and the third reads it.
    server.files['/gone.csv'] = (answer) =>
      answer
        .writeHead(++requests === 3 ? 404 : 200, { etag: '"1"' })
        .end(closesFile(WED, { GONE: 1 }));
    const source = await desk.add('gone', { type: 'http', url: `${server.url}/gone.csv` });
    await source.poll(6);
    expect(await source.statuses()).toEqual(['gone.csv refused']);
    await source.poll();
    expect(await source.statuses()).toEqual(['gone.csv superseded', 'gone.csv imported']);
    expect(await desk.alerts('refused-file')).toEqual([]);
  });

  test('a private address is refused unless the setting allows it', async () => {
    const guarded = await startPlatform({ worker: false });
    try {
      const body = { name: 'private', type: 'http', url: `${server.url}/guarded.csv` };
      for (const route of ['/v1/sources', '/v1/sources/test']) {
        const { status, text } = await guarded.api.request('POST', route, body);
        expect([status, text]).toEqual([422, expect.stringContaining('is not a public address')]);
      }
    } finally {
      await guarded.stop();
    }
  });
});
