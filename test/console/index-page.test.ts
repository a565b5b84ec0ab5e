import { launchTwelve } from '../reporting/support.js';
import { IS_LONG } from '../support/long.js';
import {
  describeInBrowser,
  download,
  expectUsable,
  follow,
  PASSWORD,
  PHONE,
  rowOf,
  see,
} from './browser.js';
import { openDesk } from './desk.js';

describeInBrowser('an index’s pages', () => {
  let platform, browser, operator, liveBasket;

  beforeAll(async () => {
    ({ platform, browser, operator, liveBasket } = await openDesk());
    await launchTwelve(platform.api);
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  const choose = (page, label) => page.getByText(label, { exact: true }).first().click();

  test('give a subscriber the figures, the downloads and the reasons, in plain words', async () => {
    const announcement = { indices: ['TWELVE'], subject: 'A new member', text: 'S13 joins.' };
    await platform.api.post('/v1/announcements', announcement);
    const settings = { entitlements: ['TWELVE'], password: PASSWORD };
    const page = await browser.signIn(
      await platform.user('subscriber', settings),
      '/indices/TWELVE',
    );
    expect(await rowOf(page, 'Returns', 'Since')).toEqual([
      'Since the start*',
      '+21.00%',
      '+4.00%',
      expect.stringMatching(/^\+14\.\d\d%$/),
    ]);
    expect(await rowOf(page, 'Calendar years', '2023')).toContain('+10.00%');
    // 12 of the 78 parts.
    expect(await rowOf(page, 'Largest holdings', 'Company')).toEqual([
      'S12',
      'Company 12',
      '15.38%',
    ]);
    expect(await rowOf(page, 'Sectors', 'Banks')).toEqual(['Banks', '53.85%']);
    await see(page, 'New York Stock Exchange');
    await see(page, 'S13 joins.');
    await expectUsable(page);
    expect(await page.locator('body').innerText()).not.toMatch(/batch|divisor|XNYS/i);
    expect(await download(page, 'Factsheet (PDF)')).toMatch(/^%PDF/);
    expect(await download(page, 'History (CSV)')).toContain('2024-06-05,TWELVE,1210.00,1,false');

    await follow(page, 'Why it moved');
    await see(page, 'TWELVE rose 10.00%, from 1,100.00 on 2024-06-04 to 1,210.00 on 2024-06-05.');
    await choose(page, 'All');
    await see(page, 'TWELVE rose 21.00%');
    await choose(page, 'Sectors');
    // 21% × 42 ÷ 78
    expect(await rowOf(page, 'Contributions', 'Banks')).toEqual(['Banks', '+11.308%']);
    expect(await rowOf(page, 'Contributions', 'Total')).toEqual(['Total', '+21.000%']);
    await expectUsable(page);
  });

  (IS_LONG ? test : test.skip)(
    'open a day with its move and formula, on a dark phone',
    async () => {
      await liveBasket('PAIR');
      const look = { ...PHONE, colorScheme: 'dark' };
      const page = await browser.signIn(operator, '/indices/PAIR?benchmark=index:TWELVE', look);
      await see(page, 'Twelve shares (rebased)');
      await see(page, 'Sampled on 3 days');
      await expectUsable(page);
      await follow(page, 'Why it moved');
      // 5 × (104 − 102) and 10 × (49 − 51), over 1020.
      await see(page, 'PAIR_A added the most (+0.980%). PAIR_B took away the most (−1.961%).');
      expect(await page.locator('.equation').last().innerText()).toMatch(
        /= 1,020 × 0\.99019608\s+= 1,010/,
      );
      await expectUsable(page);

      await page.goto('/indices/TWELVE/attribution?from=2023-06-30&to=2023-07-03');
      await see(page, 'TWELVE fell 12.50%');
      await follow(page, 'Runs');
      expect(await rowOf(page, 'Runs', 'Back-test')).toContain('2022-12-28 to 2024-06-05');
      await follow(page, 'Changes');
      expect((await rowOf(page, 'Holding changes', 'S1'))[0]).toBe('2024-03-15');
      await page.setViewportSize({ width: 1280, height: 800 });
      await follow(page.getByLabel('Sections'), 'Rebalances');
      await rowOf(page, 'Rebalances', 'Quarterly');
    },
  );
});
