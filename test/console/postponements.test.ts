import { definition } from '../engines/defined-volatility/support.js';
import { csv } from '../support/basket.js';
import { IS_LONG } from '../support/long.js';
import { eventually } from '../support/platform.js';
import { click, describeInBrowser, expectUsable, see } from './browser.js';
import { openDesk } from './desk.js';

(IS_LONG ? describeInBrowser : describe.skip)('a postponed rebalance', () => {
  let platform, browser, operator;

  beforeAll(async () => ({ platform, browser, operator } = await openDesk()));
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('is listed at the launch, and then needs a person', async () => {
    const { api } = platform;
    const closes = ['2024-05-24,FUT,100', '2024-05-24,VOL,10', '2024-06-05,FUT,100'];
    await api.import('closes.csv', csv('date,symbol,close', ...closes));
    await api.post(
      '/v1/indices',
      definition('2024-05-24', {}, { publication: { carryAtCutOff: true } }),
    );
    await api.run('DV', '2024-06-05');
    const page = await browser.signIn(operator, '/new/back-test?index=DV');
    await click(page, 'Launch');
    await click(page.getByRole('dialog'), 'Launch');
    await see(page, 'DV: the rebalance of 2024-05-31 was postponed on 4 days');

    await api.import('closes.csv', csv('date,symbol,close', '2024-06-06,FUT,100'));
    platform.clock.set('2024-06-07T01:00:00Z');
    await platform.sweep();
    await eventually(async () => expect(await api.levels('DV')).toHaveProperty('2024-06-06'));
    const today = await browser.signIn(operator);
    await see(today, 'DV has still not rebalanced');
    await expectUsable(today);
  });
});
