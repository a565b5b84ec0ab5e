import fs from 'node:fs';
import path from 'node:path';
import { filesIn, openOffice, PRIVATE } from '../delivery/support.js';
import { folderWith } from '../support/cli.js';
import { describeLong } from '../support/long.js';
import { eventually } from '../support/platform.js';
import { describeSftp, startSftp } from '../support/sftp.js';
import { startSmtp } from '../support/smtp.js';
import {
  click,
  describeInBrowser,
  expectUsable,
  fill,
  follow,
  openBrowser,
  PASSWORD,
  rowOf,
  see,
} from './browser.js';

describeLong('deliveries', () =>
  describeInBrowser('destinations and notices', () => {
    const exchange = folderWith();
    let office, browser, smtp, admin;

    beforeAll(async () => {
      smtp = await startSmtp();
      office = await openOffice({ ...PRIVATE, ...smtp.env, INDEXDESK_EXCHANGE_DIR: exchange });
      admin = await office.platform.user('admin', { password: PASSWORD });
      // The next day is published within the hour, so that the session lasts.
      office.platform.clock.set('2024-06-05T21:30:00Z');
      browser = await openBrowser(office.platform.url);
    });
    afterEach(() => browser.endTest());
    afterAll(async () => {
      await browser.close();
      await office.platform.stop();
      await smtp.stop();
    });

    test('adds a folder, pauses it, and retries what failed', async () => {
      const page = await browser.signIn(admin, '/admin/destinations');
      const dialog = page.getByRole('dialog');
      await click(page, 'Add destination');
      await fill(dialog, { Name: 'Fund', Folder: 'fund', 'Indices (optional)': 'PAIR' });
      await dialog.getByLabel('levels').check();
      await click(dialog, 'Test the connection');
      await see(dialog, 'A test file was written and removed');
      await click(dialog, 'Add destination');
      await click(page, 'Pause');
      await rowOf(page, 'Destinations', /Fund.*Paused/i);

      const blocker = path.join(exchange, 'fund/PAIR');
      fs.writeFileSync(blocker, '');
      await office.publishDay();
      await click(page, 'Resume');
      await eventually(async () => expect(await office.alerts()).toHaveLength(1));
      await page.reload();
      await rowOf(page, 'Destinations', /Fund.*Failing/i);
      await expectUsable(page);
      await follow(page, 'Fund');
      await rowOf(page, 'Deliveries', /PAIR.*2024-06-05.*Pending/i);
      fs.rmSync(blocker);
      await click(page, 'Retry undelivered');
      await rowOf(page, 'Deliveries', /PAIR.*Delivered/i);
      expect(filesIn(blocker).map((file) => path.basename(file))).toEqual([
        'levels.csv',
        'levels.json',
        'manifest.json',
      ]);
    });

    describeSftp('with an SFTP server', () => {
      test("pins the server's key, and tests again without the password", async () => {
        const sftp = await startSftp();
        const { host, port, username, password, hostKey } = sftp.fields;
        try {
          const page = await browser.signIn(admin, '/admin/destinations');
          const dialog = page.getByRole('dialog');
          await click(page, 'Add destination');
          await dialog.getByLabel('Type').selectOption('sftp');
          await fill(dialog, { Name: 'Vendor', Host: host, Port: `${port}`, User: username });
          await fill(dialog, { 'Password (optional)': password });
          await click(dialog, 'Test the connection');
          await click(dialog, 'Pin this key');
          await see(dialog, 'Connected.');
          await click(dialog, 'Add destination');
          await dialog.waitFor({ state: 'detached' });
          await click(page.getByRole('row', { name: 'Vendor' }), 'Edit');
          expect(await dialog.getByLabel('Host key').inputValue()).toBe(hostKey);
          expect(await dialog.getByLabel('Password (optional)').inputValue()).toBe('');
          await click(dialog, 'Test the connection');
          await see(dialog, 'Connected.');
        } finally {
          await sftp.close();
        }
      });
    });

    test('a user chooses their notices, and gets a test message', async () => {
      const page = await browser.signIn(admin, '/account');
      await page.getByLabel('A price, a level or a file is held').check();
      await page.getByLabel('A change waits for your sign-off').uncheck();
      await click(page, 'Send me a test message');
      await see(page, 'The mail server took a message');
      await click(page, 'Save choices');
      await see(page, 'Your choices are saved');
      const { topics } = await admin.get('/v1/session/notices');
      const wanted = topics.filter((choice) => choice.wanted).map(({ topic }) => topic);
      expect([wanted, smtp.messagesTo(admin.email).length]).toEqual([['hold', 'delivery'], 1]);
    });
  }),
);
