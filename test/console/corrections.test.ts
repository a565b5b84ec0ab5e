import { csv } from '../support/basket.js';
import { eventually } from '../support/client.js';
import { click, describeInBrowser } from './browser.js';
import { openDesk } from './desk.js';

describeInBrowser('a correction that holds an index', () => {
  let desk;
  beforeAll(async () => {
    desk = await openDesk();
  });
  afterAll(async () => {
    await desk.browser.close();
    await desk.platform.stop();
  });

  test('is explained on the Today page, and stops intraday values too', async () => {
    const { platform, browser, operator, members } = desk;
    const { api } = platform;
    await desk.liveBasket('CENTS');
    const rows = [1, 1.02, 1.04, 1.04].map((close, at) => `2024-06-0${3 + at},CENTS_A,${close}`);
    const file = csv('date,symbol,close', ...rows, '2024-06-06,CENTS_B,49');
    await operator.import('dollars.csv', file, { reason: 'The vendor now quotes in dollars' });
    platform.clock.set('2024-06-06T15:00:00Z');
    expect(await api.get('/v1/indices/CENTS/intraday')).toMatchObject({
      level: null,
      problem: 'CENTS waits for a correction to be settled',
    });
    platform.clock.set('2024-06-06T21:00:00Z');
    await api.run('CENTS', '2024-06-06');

    const page = await browser.signIn(operator);
    await page.getByText("It waits for the committee's decision on restatement 1").waitFor();
    await page.screenshot({ path: '/tmp/corr_today.png' });
    await click(page, 'See the restatement', 'link');
    await page.getByText('CENTS publishes no further level for now').waitFor();
    await page.screenshot({ path: '/tmp/corr_rest.png' });

    const [{ id }] = (await api.get('/v1/proposals?status=open')).items;
    for (const member of members)
      await member.post(`/v1/proposals/${id}/votes`, { decision: 'reject' });
    await eventually(async () => expect((await api.levels('CENTS'))['2024-06-06']).toBe('1010.00'));
    await page.goto(`/committee/proposals/${id}`);
    await page.waitForTimeout(2500);
    await page.screenshot({ path: '/tmp/corr_prop.png' });
    await page.goto('/indices/CENTS/levels/2024-06-06');
    await page.getByText('by a chain link after restatement 1').waitFor();
    await page.screenshot({ path: '/tmp/corr_expl.png' });
    await browser.endTest();
  });
});
