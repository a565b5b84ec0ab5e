import { IS_LONG } from '../support/long.js';
import { click, describeInBrowser, expectUsable, fill, PASSWORD, PHONE, see } from './browser.js';
import { openDesk } from './desk.js';

(IS_LONG ? describeInBrowser : describe.skip)("the console's disclosure", () => {
  let platform, browser, operator, liveBasket, subscriber;

  beforeAll(async () => {
    ({ platform, browser, operator, liveBasket } = await openDesk());
    await liveBasket('OPEN');
    subscriber = await platform.user('subscriber', { password: PASSWORD, entitlements: ['OPEN'] });
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('shows a subscriber the rules, and takes a reply to a consultation', async () => {
    const words = {
      indices: ['OPEN'],
      subject: 'A quarterly rebalance',
      text: 'Should it have one?',
    };
    const { id } = await operator.post('/v1/consultations', { ...words, closesOn: '2024-06-20' });
    await operator.post('/v1/indices/OPEN/documents?kind=methodology&name=rules.pdf', 'Rules');
    const page = await browser.signIn(subscriber, '/indices/OPEN/methodology', PHONE);
    await see(page, 'rules.pdf');
    await expectUsable(page);

    await page.goto(`/consultations/${id}`);
    await click(page, 'Reply');
    await fill(page, { 'Your reply': 'Yes, in March.' });
    await click(page, 'Send');
    await see(page, 'Your reply is on record.');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    const { items } = await operator.get(`/v1/consultations/${id}/replies`);
    expect(items).toMatchObject([{ author: subscriber.email, text: 'Yes, in March.' }]);
    await expectUsable(page);
  });

  test('lets an operator propose new settings', async () => {
    const page = await browser.signIn(operator, '/committee/new?index=OPEN');
    await page.getByLabel('Kind').selectOption('settings-change');
    await fill(page, {
      'First day of the settings': '2024-06-12',
      'Settings that change': 'name: Renamed',
      Rationale: 'The sponsor has a new name.',
    });
    await click(page, 'Preview the effect');
    await see(page, /this changes: name .+ → .?Renamed/);
  });
});
