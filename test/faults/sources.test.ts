import fs from 'node:fs';
import path from 'node:path';
import { BASKET, csv, pricesFile, weightsFile } from '../support/basket.js';
import { folderWith } from '../support/cli.js';
import { eventually } from '../support/client.js';
import { describeLong } from '../support/long.js';
import { describeS3, startS3 } from '../support/s3.js';
import { describeSftp, startSftp } from '../support/sftp.js';
import { closeGate } from './support/gate.js';
import { Site } from './support/site.js';

const TIMEOUT_MS = 300_000;
const BASE = BASKET.base.date;
const DAYS = ['04', '05', '06', '07', '10', '11', '12'].map((day) => `2024-06-${day}`);

describeLong('sources', () => {
  const site = new Site(folderWith());
  const exchange = folderWith({ 'vendor/.keep': '' });
  const names = [];
  const levels = { [BASE]: '1000.00' };

  /** The next day's closes, among enough others that the file crosses a network in many pieces. */
  function nextFile() {
    const date = DAYS[names.length];
    const close = 100 + names.push(`px-${date}.csv`);
    levels[date] = (5 * close + 10 * 50).toFixed(2);
    const others = Array.from({ length: 10_000 }, (_, at) => `${date},OTHER${at},10`);
    return [names.at(-1), pricesFile({ [date]: [close, 50] }) + csv(...others)];
  }

  const add = (name, fields) =>
    site.api.post('/v1/sources', { name, everySeconds: 1, settleSeconds: 1, ...fields });

  async function killWorker() {
    await site.end(site.all('worker')[0], 'SIGKILL');
  }

  async function expectEachOnce() {
    await eventually(async () => expect(await site.api.levels('PAIR')).toEqual(levels), 120_000);
    const { items: imports } = await site.api.get('/v1/imports');
    const fetched = imports.filter(({ actor }) => actor.startsWith('source:')).reverse();
    expect(fetched.map(({ name, added }) => [name, added])).toEqual(
      names.map((it) => [it, 10_002]),
    );
    const { items: files } = await site.api.get('/v1/source-files');
    expect(files.map(({ status }) => status)).toEqual(names.map(() => 'imported'));
    expect(await site.verifyHere()).toMatchObject({ intact: true, differences: [] });
  }

  /** The file is on the server, unseen, while the server is away. */
  async function takeAwayAndBack(server, source, put) {
    const route = `/v1/sources/${source.id}`;
    const alerts = async () =>
      (await site.api.get('/v1/alerts?status=open')).items.filter(({ kind }) => kind === 'source');
    await site.api.call('PATCH', route, { paused: true });
    await put(...nextFile());
    await server.stop();
    await site.api.call('PATCH', route, { paused: false });
    await eventually(async () => expect(await alerts()).toHaveLength(1));
    await server.start();
    await expectEachOnce();
    await eventually(async () => expect(await alerts()).toEqual([]));
    await site.api.call('PATCH', route, { paused: true });
  }

  beforeAll(async () => {
    site.env.INDEXDESK_EXCHANGE_DIR = exchange;
    await site.startEmbedded();
    await site.api.import('weights.csv', weightsFile('PAIR'));
    await site.api.import('closes.csv', pricesFile({ [BASE]: [100, 50] }));
    await site.api.goLive(BASKET, BASE);
    await add('folder', { type: 'folder', path: 'vendor' });
  }, TIMEOUT_MS);
  afterAll(() => site.stop());

  // The file is caught as it is recorded as fetched, and as its import is about to commit.
  test.each(['source_files', 'imports'])(
    'kill -9 of the worker at the table %s loses nothing and repeats nothing',
    async (table) => {
      const gate = await closeGate(site, table);
      try {
        const [name, text] = nextFile();
        fs.writeFileSync(path.join(exchange, 'vendor', name), text);
        await gate.caught();
        await killWorker();
      } finally {
        await gate.open();
      }
      await site.startEmbedded();
      await expectEachOnce();
    },
    TIMEOUT_MS,
  );

  describeSftp('over SFTP', () => {
    let server, source;
    const put = (name, text) => fs.writeFileSync(path.join(server.folder, name), text);

    /** Returns once a part of the next file has been sent, and that session hangs. */
    function stallTransfer() {
      let pieces = 0;
      return new Promise((resolve) => {
        server.stallWhen = (bytes) => {
          const isSecondPiece = bytes >= 10_000 && ++pieces === 2;
          if (isSecondPiece) resolve();
          return isSecondPiece;
        };
        put(...nextFile());
      });
    }

    beforeAll(async () => {
      server = await startSftp();
      source = await add('sftp', server.fields);
    });
    afterAll(() => server.close());

    test(
      'the worker is killed in the middle of a transfer',
      async () => {
        await stallTransfer();
        await killWorker();
        await site.startEmbedded();
        await expectEachOnce();
      },
      TIMEOUT_MS,
    );

    test(
      'the server goes in the middle of a transfer',
      async () => {
        await stallTransfer();
        await server.stop();
        await server.start();
        await expectEachOnce();
      },
      TIMEOUT_MS,
    );

    test(
      'the server is away and comes back',
      () => takeAwayAndBack(server, source, put),
      TIMEOUT_MS,
    );
  });

  describeS3('from S3', () => {
    test(
      'the server is away and comes back',
      async () => {
        const server = await startS3();
        try {
          const source = await add('s3', server.fields);
          await takeAwayAndBack(server, source, (name, text) =>
            server.client.putObject(name, text),
          );
        } finally {
          await server.close();
        }
      },
      TIMEOUT_MS,
    );
  });
});
