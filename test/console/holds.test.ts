import { csv } from '../support/basket.js';
import { IS_LONG } from '../support/long.js';
import { eventually } from '../support/platform.js';
import { click, describeInBrowser, expectUsable, fill, rowOf, see } from './browser.js';
import { openDesk } from './desk.js';

(IS_LONG ? describeInBrowser : describe.skip)("the console's checks", () => {
  let platform, browser, operator, liveBasket;

  beforeAll(async () => {
    ({ platform, browser, operator, liveBasket } = await openDesk());
    const parameters = { returnType: 'gross', weighting: { scheme: 'supplied' } };
    await liveBasket('JUMP', { engine: 'divisor', parameters, publication: { maxMove: '5%' } });
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('show what a corporate action will do before it is recorded', async () => {
    const page = await browser.signIn(operator, '/data/actions');
    const dialog = page.getByRole('dialog');
    await click(page, 'Enter an action');
    await dialog.getByLabel('Type').selectOption('cash-dividend');
    await fill(dialog, { Symbol: 'JUMP_A', 'Ex-date': '2024-06-19', Reason: 'Announced today' });
    await dialog.getByLabel(/^Amount/).fill('20.2');
    await click(dialog, 'Preview the effect');
    await see(dialog, 'falls on a holiday');
    // 5 × 20.2 of 1010 is paid out, which leaves 419 of 909 in A.
    await see(dialog, '−10.0000%');
    expect(await rowOf(dialog, 'Weights before and after', 'JUMP_A')).toContain('46.09%');
  });

  test('let an operator release a held level, and keep the release in view', async () => {
    const closes = csv('date,symbol,close', '2024-06-06,JUMP_A,124.2', '2024-06-06,JUMP_B,49');
    await platform.api.import('closes.csv', closes);
    platform.clock.set('2024-06-06T20:30:00Z');
    await platform.sweep();
    await eventually(async () =>
      expect((await platform.api.get('/v1/status')).counts.held).toBe(1),
    );
    const page = await browser.signIn(operator);
    const dialog = page.getByRole('dialog');
    await click(page, 'Release the level');
    // 5 × 20.2 on 1010
    expect(await rowOf(dialog, 'Holdings that moved the level', 'JUMP_A')).toContain('+10.00%');
    await fill(dialog, { Reason: 'A takeover bid' });
    await click(dialog, 'Release and publish');
    expect(await rowOf(page, 'Level holds and releases', 'A takeover bid')).toContain('Released');
    await rowOf(page, 'Live indices', '1,111.00');
    await expectUsable(page);
  });
});
