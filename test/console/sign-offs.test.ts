import { BASKET, csv } from '../support/basket.js';
import { IS_LONG } from '../support/long.js';
import { eventually } from '../support/platform.js';
import {
  click,
  describeInBrowser,
  expectUsable,
  fill,
  follow,
  PASSWORD,
  rowOf,
  see,
} from './browser.js';
import { openDesk } from './desk.js';

(IS_LONG ? describeInBrowser : describe.skip)('dual control in the console', () => {
  let platform, browser, operator, admin, liveBasket, secondOperator, secondAdmin;

  beforeAll(async () => {
    ({ platform, browser, operator, admin, liveBasket } = await openDesk());
    secondOperator = await platform.user('operator', { password: PASSWORD });
    secondAdmin = await platform.user('admin', { password: PASSWORD });
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('is urged before the first launch, and turned on by an admin', async () => {
    await operator.post('/v1/indices', { ...BASKET, id: 'FIRST' });
    const launching = await browser.signIn(operator, '/new/back-test?index=FIRST');
    await see(launching, 'Turn on dual control before you launch');
    await expectUsable(launching);
    const parameters = { returnType: 'gross', weighting: { scheme: 'supplied' } };
    await liveBasket('TWO', { engine: 'divisor', parameters });
    const page = await browser.signIn(admin, '/sign-offs');
    await click(page, 'Turn on');
    await click(page.getByRole('dialog'), 'Turn on');
    await rowOf(page, 'Keys and passwords to replace', admin.email);
    await expectUsable(page);
  });

  test('takes an action from its maker to a second operator, while the day waits', async () => {
    const making = await browser.signIn(operator, '/data/actions');
    const dialog = making.getByRole('dialog');
    await click(making, 'Enter an action');
    await dialog.getByLabel('Type').selectOption('cash-dividend');
    await fill(dialog, { Symbol: 'TWO_A', 'Ex-date': '2024-06-06', Reason: 'Announced today' });
    await dialog.getByLabel(/^Amount/).fill('10.1');
    await click(dialog, 'Preview the effect');
    // 5 × 10.1 of 1010 is paid out.
    await see(dialog, '−5.0000%');
    await dialog.locator('button[type=submit]').click();
    await follow(dialog, 'Sign-off 1');
    await making.getByRole('button', { name: 'Withdraw' }).waitFor();
    expect(await making.getByRole('button', { name: 'Approve' }).count()).toBe(0);

    const closes = csv('date,symbol,close', '2024-06-06,TWO_A,93.9', '2024-06-06,TWO_B,49');
    await operator.import('closes.csv', closes);
    platform.clock.set('2024-06-06T20:30:00Z');
    await platform.sweep();
    const signing = await browser.signIn(secondOperator);
    await see(signing, new RegExp(`It waits for sign-off 1 .*${secondOperator.email}`));
    await expectUsable(signing);
    await follow(signing, 'Review');
    await see(signing, '−5.0000%');
    await see(signing, 'Announced today');
    await expectUsable(signing);
    await click(signing, 'Approve');
    await click(signing.getByRole('dialog'), 'Approve');
    await eventually(async () =>
      expect(await operator.levels('TWO')).toMatchObject({ '2024-06-06': '1010.00' }),
    );
  });

  test("shows a webhook's address to the second admin, and then its secret", async () => {
    const url = 'http://127.0.0.1:1/hook';
    const { signOff } = await admin.post('/v1/webhooks', { url, paused: true });
    const page = await browser.signIn(secondAdmin, `/sign-offs/${signOff}`);
    await see(page, url);
    await click(page, 'Approve');
    await click(page.getByRole('dialog'), 'Approve');
    await see(page, /^whsec_/);
    await expectUsable(page);
  });
});
