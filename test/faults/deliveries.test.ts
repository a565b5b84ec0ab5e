import fs from 'node:fs';
import path from 'node:path';
import { sha256 } from '#platform';
import { FILE_NAMES } from '#publication';
import { filesIn } from '../delivery/support.js';
import { folderWith } from '../support/cli.js';
import { eventually } from '../support/client.js';
import { newDatabase } from '../support/database.js';
import { describeLong } from '../support/long.js';
import { describeS3, startS3 } from '../support/s3.js';
import { describeSftp, startSftp } from '../support/sftp.js';
import { startSmtp } from '../support/smtp.js';
import { Desk, IDS } from './support/desk.js';
import { diceOf, SEED } from './support/plan.js';
import { Site } from './support/site.js';

const TIMEOUT_MS = 300_000;
const ADDRESS = 'fund@example.com';

describeLong('destinations, with the worker in a process of its own', () => {
  const exchange = folderWith();
  const site = new Site(folderWith());
  const desk = new Desk(site, diceOf(SEED));
  let smtp;
  let onMail = () => undefined;

  beforeAll(async () => {
    smtp = await startSmtp({ refuses: () => void onMail() });
    site.databaseUrl = await newDatabase();
    Object.assign(site.env, smtp.env, {
      DATABASE_URL: site.databaseUrl,
      INDEXDESK_EXCHANGE_DIR: exchange,
    });
    await Promise.all([site.start('api'), site.start('worker')]);
    await desk.open();
  }, TIMEOUT_MS);

  afterAll(async () => {
    await site.stop();
    desk.receiver?.stop();
    await smtp.stop();
  });

  /** Runs `work` with a destination, and then waits, lending no hand, until it has the next day. */
  async function deliverDay(fields, read, work) {
    const { id } = await site.api.post('/v1/destinations', { name: fields.type, ...fields });
    const log = async () => (await site.api.get(`/v1/destinations/${id}/deliveries`)).items;
    const file = desk.nextDay();
    await work(() => desk.deliver(file), log);
    await eventually(async () => {
      expect((await log()).map(({ status }) => status)).toEqual(IDS.map(() => 'delivered'));
    }, TIMEOUT_MS / 2);
    for (const index of IDS) {
      for (const name of FILE_NAMES) {
        const day = `${index}/${desk.days.at(-1)}/v1`;
        expect(await read(`${day}/${name}`)).toBe(await served(`${day}/${name}`));
      }
    }
    await site.api.call('DELETE', `/v1/destinations/${id}`);
    await desk.untilSettled();
    await desk.expectSound();
  }

  async function served(file) {
    const [index, date, , name] = file.split('/');
    return (await site.api.request('GET', `/v1/indices/${index}/files/${date}/${name}`)).text;
  }

  /** `arm` is given the function to call when the delivery is under way. */
  const killing = (arm, inspect) => async (publish, log) => {
    const [worker] = site.all('worker');
    const killed = new Promise((resolve) => arm(() => resolve(site.end(worker, 'SIGKILL'))));
    await publish();
    await killed;
    expect((await log()).map(({ status }) => status)).toContain('pending');
    await inspect?.();
    await site.start('worker');
  };

  /** The day is published, and an alert raised, while the server is away. */
  const without = (server) => async (publish) => {
    await server.stop();
    await publish();
    await desk.untilSettled();
    await eventually(async () => {
      const { items } = await site.api.get('/v1/alerts?status=open');
      const causes = items.filter(({ kind }) => kind === 'delivery').map(({ message }) => message);
      expect(causes.join()).toContain('ECONNREFUSED');
    });
    await server.start();
  };

  const readerOf = (folder) => (file) => fs.readFileSync(path.join(folder, file), 'utf8');

  /** Each visible file is whole, and a manifest stands only beside all its files. */
  async function expectWhole(folder) {
    const read = readerOf(folder);
    for (const file of filesIn(folder).filter((name) => !name.endsWith('.partial'))) {
      expect(read(file)).toBe(await served(file));
      if (!file.endsWith('manifest.json')) continue;
      for (const listed of JSON.parse(read(file)).files) {
        expect(sha256(read(path.join(path.dirname(file), listed.name)))).toBe(listed.sha256);
      }
    }
  }

  function attached(file) {
    const attachments = smtp.messagesTo(ADDRESS).flatMap((message) => message.attachments);
    const { content } = attachments.find(({ filename }) => filename === file.replaceAll('/', '_'));
    return Buffer.from(content).toString();
  }

  const faultTest = (name, run) => test(name, run, TIMEOUT_MS);

  faultTest('kill -9 while a folder is written', () => {
    const folder = path.join(exchange, 'client');
    const arm = (kill) => {
      const day = path.join(folder, IDS[0], desk.days.at(-1), 'v1');
      fs.mkdirSync(day, { recursive: true });
      const watcher = fs.watch(day, () => {
        watcher.close();
        kill();
      });
    };
    const work = killing(arm, () => expectWhole(folder));
    return deliverDay({ type: 'folder', path: 'client' }, readerOf(folder), work);
  });

  describe('by mail', () => {
    const fields = { type: 'email', addresses: [ADDRESS] };

    faultTest('kill -9 while a message is sent', () => {
      const arm = (kill) => {
        onMail = () => {
          onMail = () => undefined;
          kill();
        };
      };
      return deliverDay(fields, attached, killing(arm));
    });

    faultTest('the server goes away and comes back', () =>
      deliverDay(fields, attached, without(smtp)),
    );
  });

  describeSftp('by SFTP', () => {
    let sftp;
    beforeAll(async () => (sftp = await startSftp()));
    afterAll(() => sftp.close());

    faultTest('kill -9 while a file is sent', () => {
      const arm = (kill) => {
        sftp.stallWhen = () => {
          const files = filesIn(sftp.folder);
          if (files.length < 3 || !files.some((name) => name.endsWith('.partial'))) return false;
          sftp.stallWhen = () => false;
          kill();
          return true;
        };
      };
      const work = killing(arm, () => expectWhole(sftp.folder));
      return deliverDay(sftp.fields, readerOf(sftp.folder), work);
    });

    faultTest('the server goes away and comes back', () =>
      deliverDay(sftp.fields, readerOf(sftp.folder), without(sftp)),
    );
  });

  describeS3('by S3', () => {
    faultTest('the server goes away and comes back', async () => {
      const s3 = await startS3();
      const read = (file) => s3.client.getObject(file);
      await deliverDay(s3.fields, read, without(s3)).finally(s3.close);
    });
  });
});
