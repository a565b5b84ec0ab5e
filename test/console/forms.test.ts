import { once } from 'node:events';
import http from 'node:http';
import { csv } from '../support/basket.js';
import { Client, eventually } from '../support/client.js';
import { IS_LONG } from '../support/long.js';
import {
  click,
  describeInBrowser,
  download,
  expectUsable,
  fill,
  follow,
  PASSWORD,
  PHONE,
  rowOf,
  see,
  upload,
} from './browser.js';
import { openDesk } from './desk.js';

/** Opens a dialog that changes market data, and confirms it after its preview. */
async function enter(scope, button, fields, submit = button) {
  const dialog = (scope.page?.() ?? scope).getByRole('dialog');
  await click(scope, button);
  await fill(dialog, { ...fields, Reason: 'Announced today' });
  await click(dialog, 'Preview the effect');
  await click(dialog, submit);
  await dialog.waitFor({ state: 'hidden' });
}

(IS_LONG ? describeInBrowser : describe.skip)("the console's other forms and views", () => {
  let platform, browser, operator, admin, members, liveBasket;

  beforeAll(async () => {
    ({ platform, browser, operator, admin, members, liveBasket } = await openDesk());
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('puts a proposal to the committee only after its effect has been seen', async () => {
    await liveBasket('SET');
    const page = await browser.signIn(operator, '/committee/new?index=SET');
    await page.getByLabel('Kind').selectOption('expert-price');
    const fields = {
      'Day of the price': '2024-06-05',
      Symbol: 'SET_B',
      'Price (optional)': '51',
      Rationale: 'Trading was halted',
    };
    await fill(page, fields);
    await click(page, 'Preview the effect');
    await see(page, 'Largest impact');
    await page.getByLabel('Price (optional)').fill('50');
    await click(page, 'Preview the effect');
    // 520 + 10 × 50 = 1020, which is 10 / 1010 = 99.01 bps more.
    await see(page, '99.01 bps');
    await expectUsable(page);
    await click(page, 'Put it to the committee');
    await see(page, '0 of 2 approvals');
    expect(await page.getByRole('button', { name: 'Approve' }).count()).toBe(0);
  });

  test('records an action, a closure and a rebalance, each after showing its effect', async () => {
    await liveBasket('DESK');
    const page = await browser.signIn(operator, '/data/actions');
    const dialog = page.getByRole('dialog');
    await enter(
      page,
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
    await enter(page.getByRole('row').filter({ hasText: 'DESK_A' }), 'Amend', {
      'Amount per share': '0.3',
    });
    await rowOf(page, 'Corporate actions', /DESK_A.*dividend0\.3/);

    await page.goto('/admin/calendars?year=2024');
    await enter(page, 'Add a day', { Date: '2024-08-14' }, 'Add the day');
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
    await enter(page, 'Withdraw the file', {});
    await page.getByText('Versions of the file').waitFor({ state: 'hidden' });
    const versions = await platform.api.get('/v1/rebalance-files/DESK/2024-07-01/versions');
    expect(versions.items.map(({ isWithdrawn }) => isWithdrawn)).toEqual([false, true]);
    // The page may ask once more for the turnover of the file that has gone.
    expect(browser.takeComplaints().filter((text) => !text.includes('404'))).toEqual([]);

    await page.goto('/data/reconcile');
    await upload(
      page,
      'agent.csv',
      csv('date,index,level', '2024-06-03,DESK,1001', '2024-06-03,DSEK,1000'),
    );
    await click(page, 'Compare');
    await see(page, "1 level compared. 1 level of the agent's lay outside");
    expect((await rowOf(page, 'Differences', 'DESK')).slice(2, 4)).toEqual(['1,000.00', '1,001']);
  });

  test('makes a key and a committee, and returns to the sign-in when the session ends', async () => {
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
    expect((await rowOf(page, 'Committees', 'bonds')).slice(1, 3)).toEqual([members[0].email, '1']);

    await page.context().clearCookies();
    await follow(page, 'Users');
    await fill(page, { Email: admin.email, Password: PASSWORD });
    await click(page, 'Sign in');
    await rowOf(page, 'Users', admin.email);
    expect(
      new Set(browser.takeComplaints().map((text) => /status of (\d+)/.exec(text)?.[1])),
    ).toEqual(new Set(['401']));
  });

  test('adds a webhook, and shows its deliveries', async () => {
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

  test("edits an instrument's details, and keeps those that were not touched", async () => {
    await platform.api.import(
      'funds.csv',
      csv('symbol,name,type,maxStaleDays,frequency', 'EDIT,Old name,etf,3,weekly'),
    );
    const page = await browser.signIn(operator, '/data/series/EDIT');
    await enter(page, 'Edit details', { 'Name (optional)': 'New name' }, 'Record the details');
    await see(page, 'New name · etf');
    expect((await platform.api.get('/v1/instruments/EDIT')).rows).toEqual([
      { symbol: 'EDIT', name: 'New name', type: 'etf', maxStaleDays: 3, frequency: 'weekly' },
    ]);
  });

  test('revokes a decision by another vote', async () => {
    await liveBasket('UNDO');
    const page = await browser.signIn(operator, '/committee/new?index=UNDO');
    const files = () => platform.api.get('/v1/rebalances?index=UNDO&from=2024-06-12&to=2024-06-12');
    async function propose(enterTerms) {
      await page.goto('/committee/new?index=UNDO');
      await page.getByLabel('Kind').selectOption('off-schedule-rebalance');
      await page.locator('input[type=date]').fill('2024-06-12');
      await fill(page, { Rationale: 'The sponsor asked for it' });
      await enterTerms();
      await click(page, 'Preview the effect');
      await click(page, 'Put it to the committee');
      await see(page, '0 of 2 approvals');
      const votes = `/v1/proposals/${page.url().split('/').at(-1)}/votes`;
      for (const member of members) await member.post(votes, { decision: 'approve' });
    }
    await propose(() => fill(page, { 'Members (optional)': 'UNDO_A 0.75\nUNDO_B 0.25' }));
    expect((await files()).items).toHaveLength(1);
    await propose(() => page.getByLabel('Cancel the one already approved').check());
    expect((await files()).items).toEqual([]);
  });

  test('downloads the rebalances of the days that are shown', async () => {
    await liveBasket('ICS');
    const page = await browser.signIn(operator, '/indices/ICS/rebalances?from=2025-01-01');
    const [first] = (await download(page, 'iCalendar')).match(/DTSTART.*/);
    expect(first).toBe('DTSTART;VALUE=DATE:20250102');
  });

  test('gives the reason of an ordered restatement, and no files for a withdrawn day', async () => {
    const { api } = platform;
    async function approveAndOpen(page, index) {
      const { id } = await eventually(async () => {
        const { items } = await api.get(`/v1/proposals?index=${index}&status=open`);
        expect(items).toHaveLength(1);
        return items[0];
      });
      for (const member of members) {
        await member.post(`/v1/proposals/${id}/votes`, { decision: 'approve' });
      }
      const { items } = await api.get(`/v1/restatements?index=${index}`);
      await page.goto(`/restatements/${items[0].id}`);
      return id;
    }
    // Its calendar is its own, so that the closure reaches no other test's index.
    await liveBasket('SHUT', { calendar: 'WEEKDAYS' });
    const page = await browser.signIn(operator);
    const closure = { kind: 'closure', reason: 'The market did not open' };
    await operator.call('PUT', '/v1/calendars/WEEKDAYS/days/2024-06-04', closure);
    await approveAndOpen(page, 'SHUT');
    await page.getByRole('columnheader', { name: 'Files' }).waitFor();
    const withdrawn = await rowOf(page, 'Old against new', '2024-06-04');
    expect(withdrawn).toEqual(['2024-06-04', '1,020.00', '–', '–', '']);

    const order = { kind: 'restatement', indices: ['SHUT'], terms: { date: '2024-06-05' } };
    await operator.post('/v1/proposals', { ...order, rationale: 'To be sure' });
    const proposal = await approveAndOpen(page, 'SHUT');
    await see(page, `Restatement from 2024-06-05 (proposal ${proposal})`);
  });

  test("changes a user's own password", async () => {
    const user = await platform.user('operator', { password: PASSWORD });
    const page = await browser.signIn(user, '/account');
    await fill(page, { 'Current password': PASSWORD, 'New password': 'another long password' });
    await click(page, 'Change password');
    await fill(page, { Email: user.email, Password: 'another long password' });
    await click(page, 'Sign in');
    await page.getByRole('heading', { name: 'Your account' }).waitFor();
    expect(browser.takeComplaints().filter((text) => !text.includes('401'))).toEqual([]);
  });

  test('opens every other view by its address, on a phone and in the dark', async () => {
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
      ...tabs('/admin', 'committees keys destinations webhooks calendars'),
    ];
    for (const address of addresses) {
      await page.goto(address);
      await expectUsable(page);
      expect([
        address,
        await page.getByText('Page not found').or(page.getByRole('alert')).count(),
      ]).toEqual([address, 0]);
    }
  }, 600_000);

  // This moves the clock on, so it comes last.
  test('offers a retry for a day that failed, and a review that is due', async () => {
    await liveBasket('FAIL');
    await platform.api.import(
      'actions.csv',
      csv('exDate,symbol,type,amount', '2024-06-06,FAIL_A,cash-dividend,500'),
    );
    platform.clock.set('2024-06-06T21:00:00Z');
    await platform.api.import('closes.csv', csv('date,symbol,close', '2024-06-06,FAIL_B,49'));
    await platform.sweep();
    const page = await browser.signIn(operator);
    await click(page.getByRole('listitem').filter({ hasText: 'FAIL has not published' }), 'Retry');
    await see(page, 'FAIL is being tried again');
    await page.close();

    platform.clock.set('2025-07-01T12:00:00Z');
    const member = await browser.signIn(members[0]);
    await member
      .getByRole('link', { name: 'Open the reviews' })
      .or(member.getByRole('button', { name: 'Show more' }))
      .first()
      .waitFor();
    if (await member.getByRole('button', { name: 'Show more' }).count())
      await click(member, 'Show more');
    await follow(member, 'Open the reviews');
    await click(member.getByRole('row').filter({ hasText: 'FAIL' }), 'Record');
    await fill(member, { Findings: 'The rules still fit' });
    await click(member.getByRole('dialog'), 'Record');
    expect(await rowOf(member, 'Reviews', /FAIL.*2025-07-01/)).toContain('2026-07-01');
  });
});
