import { launchTwelve } from '../reporting/support.js';
import { csv } from '../support/basket.js';
import { IS_LONG } from '../support/long.js';
import {
  click,
  describeInBrowser,
  expectUsable,
  follow,
  PASSWORD,
  PHONE,
  rowOf,
  see,
} from './browser.js';
import { openDesk } from './desk.js';

describeInBrowser('the questions of operators and members', () => {
  let platform, browser, operator, members, liveBasket;

  beforeAll(async () => {
    ({ platform, browser, operator, members, liveBasket } = await openDesk());
    const { api } = platform;
    await launchTwelve(api);
    await liveBasket('PAIR', { decimals: '4' });
    const parameters = { underlying: 'index:PAIR', percent: '5%' };
    const base = { date: '2024-06-03', value: '1000' };
    const charged = { id: 'CHARGED', name: 'Less 5%', engine: 'decrement', base, parameters };
    await api.goLive(charged, '2024-06-05');
    await api.import('split.csv', csv('symbol,exDate,type,ratio', 'PAIR_A,2024-06-12,split,2:1'));
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  const tableOf = (page, name) => page.getByRole('table', { name, exact: true });
  const firstCells = (page, name) => tableOf(page, name).locator('td:first-child').allInnerTexts();

  test('Today leads from a coming action to the symbol’s holders, and its tables sort', async () => {
    const page = await browser.signIn(operator, '/', { timezoneId: 'America/New_York' });
    await see(page, 'As of 2024-06-06 08:00 EDT');
    await see(page, 'of 3, with every level published');
    expect(await rowOf(page, 'Coming corporate actions', 'PAIR_A')).toEqual([
      '2024-06-12',
      'PAIR_A',
      'Split',
      '2:1',
      'PAIR',
    ]);
    expect(await rowOf(page, 'Live indices', 'Two funds')).toContain('1,010.0000');
    await click(tableOf(page, 'Live indices'), 'Change');
    // −0.99%, −0.98% and +10%.
    expect(await firstCells(page, 'Live indices')).toEqual(['CHARGED', 'PAIR', 'TWELVE']);
    await click(tableOf(page, 'Live indices'), 'Change');
    expect(await firstCells(page, 'Live indices')).toEqual(['TWELVE', 'PAIR', 'CHARGED']);
    await expectUsable(page);

    await follow(page, 'PAIR_A');
    // 520 ÷ 1010
    expect(await rowOf(page, 'Holders', 'PAIR')).toEqual([
      'PAIR',
      'Two funds',
      '2024-06-05',
      '51.49%',
    ]);
    await expectUsable(page);

    await page.goto('/rebalances');
    expect(await rowOf(page, 'Rebalances', '2024-08-01')).toContain('Due by 2024-08-01');
  });

  test('a member reads a change as old and new, with its consequence', async () => {
    const { id } = await operator.post('/v1/proposals', {
      kind: 'methodology-change',
      indices: ['CHARGED'],
      terms: { date: '2024-06-07', parameters: { percent: '0.5%' } },
      rationale: 'A cheaper product.',
    });
    const page = await browser.signIn(members[0], `/committee/proposals/${id}`, PHONE);
    await page.getByText('5% → 0.5%', { exact: true }).waitFor();
    await see(
      page,
      /If prices stay as they are, CHARGED would have 1,009\.\d\d on 2024-06-\d\d instead of/,
    );
    await expectUsable(page);
  });

  (IS_LONG ? test : test.skip)('a subscriber sorts the list, and meets no jargon', async () => {
    const settings = { entitlements: ['TWELVE', 'PAIR'], password: PASSWORD };
    const page = await browser.signIn(await platform.user('subscriber', settings), '/indices');
    expect(await rowOf(page, 'Indices', 'Two funds')).toContain('1,010.0000');
    await page.getByRole('img', { name: 'From 1,200.00 to 1,210.00' }).waitFor();
    await click(page, 'YTD');
    await page.waitForURL(/sort=yearToDate/);
    await tableOf(page, 'Indices').locator('tbody tr:first-child', { hasText: 'TWELVE' }).waitFor();
    const tabs = ['', 'attribution', 'levels', 'constituents', 'changes', 'files', 'restatements'];
    for (const address of ['/indices', ...tabs.map((tab) => `/indices/TWELVE/${tab}`)]) {
      await page.goto(address);
      await expectUsable(page);
      expect(await page.locator('body').innerText()).not.toMatch(/batch|divisor|XNYS/i);
    }
  });
});
