import { csv } from '../support/basket.js';
import { IS_LONG } from '../support/long.js';
import { click, describeInBrowser, download, expectUsable, follow, rowOf, see } from './browser.js';
import { openDesk } from './desk.js';

const FAMILY = {
  id: 'TOP',
  name: 'Top',
  engine: 'divisor',
  base: { date: '2024-06-04', value: '1000' },
  parameters: { weighting: { scheme: 'equal' } },
  variants: [{ id: 'TOP-EUR', name: 'Top in euros', currency: 'EUR' }],
};

(IS_LONG ? describeInBrowser : describe.skip)('a family in the console', () => {
  let platform, browser, operator;

  beforeAll(async () => {
    ({ platform, browser, operator } = await openDesk());
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('is edited through its parent, launched as one, and shown with each of its indices', async () => {
    const { api } = platform;
    await api.import(
      'closes.csv',
      csv('date,AAA,EURUSD', '2024-06-04,100,1.1', '2024-06-05,110,1.21'),
    );
    await api.import('members.csv', csv('index,date,symbol', 'TOP,2024-06-04,AAA'));
    await api.post('/v1/indices', FAMILY);
    const page = await browser.signIn(operator, '/indices/TOP-EUR');
    await follow(page, 'Edit');
    await see(page, 'Already saved as written: TOP, TOP-EUR.');
    await click(page, 'Save and back-test');
    await click(page, 'Launch');
    await click(page.getByRole('dialog'), 'Launch');
    await see(page, 'Each business day is now published');
    expect((await api.get('/v1/runs')).items).toHaveLength(2);

    await follow(page, 'TOP-EUR');
    // The share gains 10% in dollars, and the euro 10% against the dollar.
    expect(await rowOf(page, 'Family', 'USD')).toContain('1,100.00');
    expect(await rowOf(page, 'Family', 'Top in euros')).toContain('1,000.00');
    await expectUsable(page);
    expect(await download(page, 'Latest levels')).toMatch(/TOP,1100.00.*\r?\n.*TOP-EUR,1000.00/);
    await follow(page, 'Files');
    expect(await download(page, "The family's levels")).toContain('2024-06-05,TOP,1100.00');
  });
});
