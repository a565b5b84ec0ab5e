import fs from 'node:fs';
import path from 'node:path';
import { csv } from '../support/basket.js';
import { folderWith } from '../support/cli.js';
import { IS_LONG } from '../support/long.js';
import { eventually } from '../support/platform.js';
import { click, describeInBrowser, expectUsable, fill, follow, rowOf, see } from './browser.js';
import { openDesk } from './desk.js';

(IS_LONG ? describeInBrowser : describe.skip)("the console's sources", () => {
  const exchange = folderWith({
    'vendor/bad.csv': csv('date,symbol,close', '2024-06-06,FED_A,ten'),
  });
  let platform, browser, operator, admin, liveBasket;

  beforeAll(async () => {
    const env = { INDEXDESK_EXCHANGE_DIR: exchange };
    ({ platform, browser, operator, admin, liveBasket } = await openDesk(env));
    await liveBasket('FED');
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('let an admin test, add and change a source, and add a check on it', async () => {
    const page = await browser.signIn(admin, '/data/sources');
    const dialog = page.getByRole('dialog');
    await click(page, 'Add source');
    await fill(dialog, {
      Name: 'Vendor',
      Folder: 'vendor',
      'Seconds between polls': '1',
      'Seconds that a file must stay unchanged': '0',
    });
    await click(dialog, 'Test the connection');
    await see(dialog, 'Found 1 matching file: bad.csv');
    await expectUsable(page);
    await click(dialog, 'Add source');
    await rowOf(page, 'Sources', 'Vendor');
    await click(page, 'Edit');
    await fill(dialog, { 'File names': '*.csv' });
    await click(dialog, 'Save');
    await rowOf(page, 'Sources', '*.csv');

    await click(page, 'Add source');
    await fill(dialog, { Name: 'Backup', Folder: 'backup' });
    await dialog.getByLabel('A check on').selectOption({ label: 'Vendor' });
    await dialog.getByLabel('Use its closes').check();
    await dialog.getByLabel('Paused').check();
    await click(dialog, 'Add source');
    await rowOf(page, 'Sources', 'a check on Vendor');
    const { items } = await platform.api.get('/v1/sources');
    expect(items).toMatchObject([{ fallback: true, checks: items[1].id }, { everySeconds: 1 }]);
  });

  test('lead an operator from an alert to a waiting file, its effect and its import', async () => {
    const correction = csv('date,symbol,close', '2024-06-05,FED_A,105');
    fs.writeFileSync(path.join(exchange, 'vendor', '.fix'), correction);
    fs.renameSync(path.join(exchange, 'vendor', '.fix'), path.join(exchange, 'vendor', 'fix.csv'));
    const open = async () => (await platform.api.get('/v1/source-files?status=open')).items;
    await eventually(async () => expect(await open()).toHaveLength(2));
    const page = await browser.signIn(operator);
    const dialog = page.getByRole('dialog');
    await follow(
      page.getByRole('listitem').filter({ hasText: 'fix.csv from Vendor waits' }),
      'Open',
    );
    await click(page, 'Import');
    await fill(dialog, { Reason: 'The vendor corrected it' });
    await click(dialog, 'Preview the effect');
    expect(await rowOf(dialog, 'Corrections', 'FED_A')).toEqual(
      expect.arrayContaining(['104', '105']),
    );
    await click(dialog, 'Import');
    await dialog.waitFor({ state: 'detached' });
    await click(page.getByRole('row').filter({ hasText: 'bad.csv' }), 'Dismiss');
    await fill(dialog, { Reason: 'Sent in error' });
    await click(dialog, 'Dismiss');
    await see(page, 'No file needs a person.');
  });
});
