import { once } from 'node:events';
import http from 'node:http';
import { BASKET, CLOSES, csv, pricesFile, weightsFile } from '../support/basket.js';
import { Client } from '../support/client.js';
import { longTest } from '../support/long.js';
import { eventually, startPlatform } from '../support/platform.js';
import {
  click,
  describeInBrowser,
  download,
  expectUsable,
  fill,
  follow,
  openBrowser,
  PASSWORD,
  PHONE,
  rowOf,
  see,
  upload,
} from './browser.js';

const MARKUP = '<img src=x onerror=alert(1)><b>Fund</b>';
const REFUSED = (status) => expect.stringContaining(`status of ${status}`);

describeInBrowser('the console', () => {
  let platform, browser, operator, admin, members;

  /** A live copy of the basket on funds of its own, `ID_A` and `ID_B`, published through June 5. */
  async function liveBasket(id, settings = {}) {
    const own = (file) => file.replaceAll('AAA', `${id}_A`).replaceAll('BBB', `${id}_B`);
    await platform.api.import('weights.csv', own(weightsFile(id)));
    await platform.api.import('closes.csv', own(pricesFile(CLOSES)));
    await platform.api.goLive({ ...BASKET, id, ...settings }, '2024-06-05');
  }

  beforeAll(async () => {
    platform = await startPlatform({
      now: '2024-06-06T12:00:00Z',
      env: { INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true' },
    });
    const user = (role) => platform.user(role, { password: PASSWORD });
    [operator, admin] = [await user('operator'), await user('admin')];
    members = [await user('committee'), await user('committee')];
    browser = await openBrowser(platform.url);
  });

  afterEach(async () => {
    const complaints = browser.takeComplaints();
    await browser.closePages();
    expect(complaints).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await platform?.stop();
  });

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
    const editor = page.getByRole('textbox', { name: 'Definition' });
    await editor.fill((await editor.inputValue()).replace('2024-01-02', '2024-06-03'));
    await see(page, 'Saving adds EQUAL');
    await expectUsable(page);
    await click(page, 'Save and continue');
    await click(page, 'Run the back-test');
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

  longTest('puts a proposal to the committee only after its effect has been seen', async () => {
    await liveBasket('SET');
    const page = await browser.signIn(operator, '/committee/new?index=SET');
    await page.getByLabel('Kind').selectOption('expert-price');
    const fields = {
      'Day of the price': '2024-06-05',
      Symbol: 'SET_B',
      Price: '51',
      Rationale: 'Trading was halted',
    };
    await fill(page, fields);
    await click(page, 'Preview the effect');
    await see(page, 'Largest impact');
    await page.getByLabel('Price', { exact: true }).fill('50');
    await click(page, 'Preview the effect');
    // 520 + 10 × 50 = 1020, which is 10 / 1010 = 99.01 bps more.
    await see(page, '99.01 bps');
    await expectUsable(page);
    await click(page, 'Put it to the committee');
    await see(page, '0 of 2 approvals');
    expect(await page.getByRole('button', { name: 'Approve' }).count()).toBe(0);
  });

  longTest(
    'records an action, a closure and a rebalance, each after showing its effect',
    async () => {
      await liveBasket('DESK');
      const page = await browser.signIn(operator, '/data/actions');
      const dialog = page.getByRole('dialog');
      async function enter(button, fields, submit) {
        await click(page, button);
        await fill(dialog, { ...fields, Reason: 'Announced today' });
        await click(dialog, 'Preview the effect');
        await click(dialog, submit);
        await dialog.waitFor({ state: 'hidden' });
      }
      await enter(
        'Enter an action',
        { Symbol: 'DESK_A', 'Ex-date': '2024-06-20', 'Amount per share': '0.25' },
        'Record the action',
      );
      expect((await rowOf(page, 'Corporate actions', 'DESK_A')).slice(0, 4)).toEqual([
        '2024-06-20',
        'DESK_A',
        'Cash dividend',
        '0.25',
      ]);

      await page.goto('/admin/calendars?year=2024');
      await enter('Add a day', { Date: '2024-08-14' }, 'Add the day');
      expect(await rowOf(page, 'Special days', '2024-08-14')).toContain('Closure');

      await page.goto('/rebalances/DESK/2024-07-01');
      await click(page, 'Upload a file');
      await upload(dialog, 'july.csv', csv('symbol,weight', 'DESK_A,0.75', 'DESK_B,0.25'));
      // 520 of 1010 is 51.49%.
      expect(await rowOf(dialog, 'Weights before and after', 'DESK_A')).toEqual([
        'DESK_A',
        '51.49%',
        '75.00%',
        '+23.51%',
      ]);
      await click(dialog, 'Confirm import');
      expect(await rowOf(page, 'Versions', 'july.csv')).toContain('2 members');

      await page.goto('/data/reconcile');
      await upload(page, 'agent.csv', csv('date,index,level', '2024-06-03,DESK,1001'));
      await click(page, 'Compare');
      expect((await rowOf(page, 'Differences', 'DESK')).slice(2, 4)).toEqual(['1,000.00', '1,001']);
    },
  );

  longTest(
    'makes a key and a committee, and returns to the sign-in when the session ends',
    async () => {
      const page = await browser.signIn(admin, '/admin/keys');
      const dialog = page.getByRole('dialog');
      await click(page, 'Make a key');
      await dialog.getByLabel('User').selectOption(operator.email);
      await click(dialog, 'Make a key');
      const holder = new Client(platform.url, await page.locator('.notice code').innerText());
      expect(await holder.get('/v1/session')).toMatchObject({ email: operator.email });

      await follow(page, 'Committees');
      await click(page, 'Add committee');
      await fill(dialog, {
        Id: 'bonds',
        Name: 'Bond committee',
        Quorum: '1',
        'Members (optional)': members[0].email,
      });
      await click(dialog, 'Save');
      expect((await rowOf(page, 'Committees', 'bonds')).slice(1, 3)).toEqual([
        members[0].email,
        '1',
      ]);

      await page.context().clearCookies();
      await follow(page, 'Users');
      await fill(page, { Email: admin.email, Password: PASSWORD });
      await click(page, 'Sign in');
      await rowOf(page, 'Users', admin.email);
      expect(
        new Set(browser.takeComplaints().map((text) => /status of (\d+)/.exec(text)?.[1])),
      ).toEqual(new Set(['401']));
    },
  );

  longTest('adds a webhook, and shows its deliveries', async () => {
    const receiver = http.createServer((_, response) => response.end()).listen(0, '127.0.0.1');
    await once(receiver.unref(), 'listening');
    const address = `http://127.0.0.1:${receiver.address().port}/`;
    const page = await browser.signIn(admin, '/admin/webhooks');
    await click(page, 'Add webhook');
    await fill(page, { Address: address });
    await click(page.getByRole('dialog'), 'Add webhook');
    await see(page, 'whsec_');
    await liveBasket('HOOK');
    await platform.sweep();
    await follow(page, address);
    expect((await rowOf(page, 'Deliveries', /HOOK.*Delivered/)).slice(0, 2)).toEqual([
      'Announcement',
      'HOOK',
    ]);
    await expectUsable(page);
    await follow(page, 'Webhooks');
    await click(page, 'Remove');
    await click(page.getByRole('dialog'), 'Remove');
    await see(page, 'There is no webhook');
    receiver.close();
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

  longTest(
    'opens every other view by its address, on a phone and in the dark',
    async () => {
      await liveBasket('TOUR');
      const everyone = await platform.user(['admin', 'operator', 'committee'], {
        password: PASSWORD,
      });
      const page = await browser.signIn(everyone, '/account', { ...PHONE, colorScheme: 'dark' });
      const tabs = (base, names) => names.split(' ').map((name) => `${base}/${name}`);
      const addresses = [
        ...[
          '/',
          '/indices',
          '/new',
          '/audit',
          '/restatements',
          '/rebalances',
          '/rebalances/TOUR/2024-07-01',
        ],
        ...tabs('/indices/TOUR', 'levels changes files runs definition'),
        ...tabs('/data', 'series series/TOUR_A actions held reconcile'),
        ...tabs('/committee', 'record reviews'),
        ...tabs('/admin', 'committees keys webhooks calendars'),
      ];
      for (const address of addresses) {
        await page.goto(address);
        await expectUsable(page);
        expect([
          address,
          await page.getByText('Page not found').or(page.getByRole('alert')).count(),
        ]).toEqual([address, 0]);
      }
    },
    600_000,
  );
});
