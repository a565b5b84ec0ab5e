import { CLOSES, csv, pricesFile } from '../support/basket.js';
import { eventually } from '../support/platform.js';
import {
  click,
  describeInBrowser,
  download,
  expectUsable,
  follow,
  PASSWORD,
  PHONE,
  rowOf,
  see,
  upload,
} from './browser.js';
import { openDesk } from './desk.js';

const MARKUP = '<img src=x onerror=alert(1)><b>Fund</b>';
const REFUSED = (status) => expect.stringContaining(`status of ${status}`);

describeInBrowser('the console', () => {
  let platform, browser, operator, admin, members, liveBasket;

  beforeAll(async () => {
    ({ platform, browser, operator, admin, members, liveBasket } = await openDesk());
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('takes an operator from a template to a launch', async () => {
    const page = await browser.signIn(operator, '/data');
    const files = {
      'funds.csv': csv('symbol,name,type', `AAA,${MARKUP},etf`),
      'closes.csv': pricesFile(CLOSES),
      'members.csv': csv('index,date,symbol', 'EQUAL,2024-06-03,AAA', 'EQUAL,2024-06-03,BBB'),
    };
    for (const [name, text] of Object.entries(files)) {
      await upload(page, name, text);
      await click(page, 'Confirm import');
      await rowOf(page, 'Imports', name);
    }

    await follow(page, 'Indices');
    await follow(page, 'New index');
    await page.getByRole('link', { name: /^Equal weight/ }).click();
    await page.getByLabel('Base date').fill('2024-06-03');
    await see(page, '2 members on 2024-06-03.');
    await click(page, 'Save and back-test');
    // 500 in each fund buys 5 AAA and 10 BBB: 5 × 104 + 10 × 49.
    await see(page, '1,010.00 on 2024-06-05');
    await click(page, 'Launch');
    await click(page.getByRole('dialog'), 'Launch');
    await see(page, 'Launched');
    expect(await platform.api.get('/v1/indices/EQUAL')).toMatchObject({ status: 'live' });

    await follow(page, 'EQUAL');
    await see(page, 'Sampled on 3 days');
    await expectUsable(page);
    await follow(page, 'Constituents');
    expect(await rowOf(page, 'Constituents', 'AAA')).toEqual([
      'AAA',
      MARKUP,
      '104.0000',
      expect.any(String),
      '51.49%',
    ]);
    expect(await page.locator('main img, main b').count()).toBe(0);

    await follow(page, 'Overview');
    const chart = page.getByRole('img', { name: 'The level of EQUAL over time' });
    await chart.locator('.u-over').click();
    await see(page, 'EQUAL on 2024-06-04');
    expect((await rowOf(page, 'Inputs', 'BBB')).join()).toContain(
      `51,closes.csv\n${operator.email}`,
    );
    await expectUsable(page);
  });

  test('takes a correction through two votes to a restated file', async () => {
    await liveBasket('FIX', { corrections: { thresholdBps: '1', windowDays: '0' } });
    const page = await browser.signIn(operator, '/data');
    await upload(page, 'correction.csv', csv('date,symbol,close', '2024-06-04,FIX_A,103'));
    // 5 × 103 + 510 = 1025, which is 5 / 1020 = 49.02 bps more.
    expect(await rowOf(page, 'Effect on published levels', 'FIX')).toEqual([
      'FIX',
      '2024-06-04',
      '49.02 bps',
      '0.00 bps',
      '1.00 bps',
      'Goes to the committee',
    ]);
    await expectUsable(page);
    await page.getByLabel('Reason').fill('The vendor sent a correction');
    await click(page, 'Confirm import');
    await rowOf(page, 'Imports', 'correction.csv');

    for (const [at, look] of [PHONE, { colorScheme: 'dark' }].entries()) {
      expect(await platform.api.levels('FIX')).toMatchObject({ '2024-06-04': '1020.00' });
      const ballot = await browser.signIn(members[at], '/committee', look);
      await follow(ballot, 'Review and vote');
      await see(ballot, '49.02 bps');
      await expectUsable(ballot);
      await click(ballot, 'Approve');
      await ballot.getByLabel('Comment').fill('The close was wrong');
      await click(ballot, 'Cast my vote');
      await see(ballot, `${at + 1} of 2 approvals`);
      await ballot.close();
    }

    await follow(page, 'Restatements');
    await page.getByRole('link', { name: /^No\. / }).click();
    await see(page, `Approved by ${members[0].email} and ${members[1].email}`);
    expect(await rowOf(page, 'Old against new', 'Version 2')).toEqual([
      '2024-06-04',
      '1,020.00',
      '1,025.00',
      '+49.02 bps',
      'Version 2',
    ]);
    await expectUsable(page);
    await page.getByRole('link', { name: 'Version 2' }).first().click();
    expect(await download(page, 'levels.csv')).toContain('1025.00');
    await page.getByRole('combobox', { name: 'Version' }).selectOption('1');
    await page.locator('a[href$="levels.csv?version=1"]').waitFor();
    expect(await download(page, 'levels.csv')).toContain('1020.00');
  });

  test('shows the faults of a definition by line, and those of a file by row', async () => {
    const page = await browser.signIn(operator, '/new/edit?template=price-weighted');
    const editor = page.getByRole('textbox', { name: 'Definition' });
    await see(page, 'The definition is valid');
    await editor.fill(
      'id: X\nname: X\nengine: cash\nbase:\n  date: 2024-06-01\n  value: 1\nparameters: { rate: R }\n',
    );
    await see(page, /Line 5.*2024-06-01 is not a business day/);
    await follow(page, 'Data');
    await upload(
      page,
      'bad.csv',
      csv('date,symbol,close', '2024-06-03,CCC,1', '2024-06-04,CCC,one'),
    );
    expect((await rowOf(page, 'Faults', 'one')).slice(0, 3)).toEqual(['3', 'close', 'one']);
    expect(await page.getByRole('button', { name: 'Confirm import' }).count()).toBe(0);
    expect(browser.takeComplaints()).toEqual([REFUSED(422), REFUSED(422)]);
  });

  test('lets an administrator add a subscriber, who sees only what they are entitled to', async () => {
    await liveBasket('OPEN');
    await liveBasket('SHUT');
    const page = await browser.signIn(admin, '/admin');
    await click(page, 'Add user');
    const fields = {
      Email: 'reader@example.com',
      Name: 'Reader',
      Entitlements: 'OPEN',
      Password: PASSWORD,
    };
    for (const [label, value] of Object.entries(fields))
      await page.getByRole('dialog').getByLabel(label).fill(value);
    await page.getByLabel('Subscriber').check();
    await expectUsable(page);
    await click(page.getByRole('dialog'), 'Add user');
    await rowOf(page, 'Users', 'reader@example.com');

    const reader = await browser.signIn({ email: 'reader@example.com' });
    await rowOf(reader, 'Indices', 'OPEN');
    expect(await reader.getByRole('link').allInnerTexts()).toEqual([
      'Skip to the content',
      'Indices',
      'Restatements',
      'API reference',
      expect.stringContaining('Reader'),
      'OPEN',
    ]);
    await follow(reader, 'OPEN');
    await see(reader, 'Sampled on 3 days');
    await reader.goto('/audit');
    await see(reader, 'Not available to you');
    await click(reader, 'Sign out');
    await reader.getByRole('heading', { name: 'Sign in' }).waitFor();
    expect(await reader.context().cookies()).toEqual([]);
    await expectUsable(reader);
  });

  // This moves the clock on, so it comes after the tests that need June 6 to be unpublished.
  test('offers the remedy for a held price and for a missing one', async () => {
    await liveBasket('HELD');
    await liveBasket('GAP');
    platform.clock.set('2024-06-06T21:00:00Z');
    await platform.api.import(
      'closes.csv',
      csv(
        'date,symbol,close',
        '2024-06-06,HELD_A,1040',
        '2024-06-06,HELD_B,49',
        '2024-06-06,GAP_A,106',
      ),
    );
    await platform.sweep();
    const page = await browser.signIn(operator);
    const task = (text) => page.getByRole('listitem').filter({ hasText: text });
    const dialog = page.getByRole('dialog');

    await click(task('HELD_A closed at 1040'), 'Release');
    await dialog.getByLabel('Reason').fill('The exchange confirms it');
    await click(dialog, 'Preview the effect');
    await click(dialog, 'Release');
    await click(task('GAP has not published'), 'Carry');
    await see(dialog, 'GAP_B');
    await dialog.getByLabel('Reason').fill('The fund did not trade');
    await click(dialog, 'Confirm the carry');

    // The released price moves the level by more than its own limit.
    await eventually(async () => {
      expect((await platform.api.get('/v1/level-holds?index=HELD')).items).toHaveLength(1);
    });
    await page.reload();
    await click(page, 'Release the level');
    await see(dialog, '5,690.00');
    await dialog.getByLabel('Reason').fill('The move is real');
    await click(dialog, 'Release and publish');

    // 5 × 1040 + 10 × 49, and 5 × 106 + 10 × 49.
    await eventually(async () => {
      expect(await platform.api.levels('HELD')).toMatchObject({ '2024-06-06': '5690.00' });
      expect(await platform.api.levels('GAP')).toMatchObject({ '2024-06-06': '1020.00' });
    });
    await page.reload();
    expect(await rowOf(page, 'Live indices', 'GAP')).toEqual([
      'GAP',
      'Two funds',
      'Published Carried',
      '2024-06-06',
      '1,020.00',
      '+0.99%',
    ]);
    await expectUsable(page);
  });
});
