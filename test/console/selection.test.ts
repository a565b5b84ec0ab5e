import { CLOSES, csv, pricesFile } from '../support/basket.js';
import { describeLong } from '../support/long.js';
import { click, describeInBrowser, download, expectUsable, fill, rowOf, see } from './browser.js';
import { openDesk } from './desk.js';

const BEST = {
  id: 'BEST',
  name: 'The best simulated score',
  engine: 'divisor',
  base: { date: '2024-06-03', value: '100' },
  parameters: {
    rebalance: { every: 'month', day: 'third friday' },
    universe: { minHistoryDays: '0', selection: { rankBy: 'attribute:score', count: '1' } },
    weighting: { scheme: 'equal' },
  },
};

function journey() {
  let platform, browser, operator;

  beforeAll(async () => {
    ({ platform, browser, operator } = await openDesk());
    const scores = ['2024-06-03,AAA,score,70', '2024-06-03,BBB,score,60'];
    await platform.api.import('closes.csv', pricesFile(CLOSES));
    await platform.api.import('scores.csv', csv('date,symbol,attribute,value', ...scores));
    await platform.api.post('/v1/indices', BEST);
    await platform.api.run('BEST', '2024-06-05');
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('an operator enters a score, and previews the next review with it', async () => {
    const page = await browser.signIn(operator, '/data/series/BBB');
    await click(page, 'Enter an attribute');
    const dialog = page.getByRole('dialog');
    await fill(dialog, {
      Attribute: 'score',
      From: '2024-06-05',
      Value: '80',
      Reason: 'New rating',
    });
    await click(dialog, 'Preview the effect');
    await click(dialog, 'Record the attribute');
    expect((await rowOf(page, 'Attributes', '2024-06-05')).slice(1, 3)).toEqual(['score', '80']);

    await page.goto('/indices/BEST/rebalances');
    expect(await rowOf(page, 'Candidates', 'BBB')).toEqual([
      '2',
      'BBB',
      '60',
      'Out',
      '–',
      'It ranks outside the top 1.',
    ]);
    await page.getByLabel('Review', { exact: true }).selectOption('next');
    await see(page, 'A preview at the close of 2024-06-05. The review is determined on 2024-06-21');
    expect((await rowOf(page, 'Candidates', 'BBB')).slice(0, 4)).toEqual([
      '1',
      'BBB',
      '80',
      'Added',
    ]);
    await expectUsable(page);
    expect(await download(page, 'CSV')).toContain('2024-06-21,BEST,AAA,2,70,dropped');
  });
}

describeLong('selection', () => {
  describeInBrowser('selection in the console', journey);
});
