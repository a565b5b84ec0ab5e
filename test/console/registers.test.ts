import { csv } from '../support/basket.js';
import { IS_LONG } from '../support/long.js';
import {
  click,
  describeInBrowser,
  expectUsable,
  fill,
  follow,
  PHONE,
  rowOf,
  see,
} from './browser.js';
import { openDesk } from './desk.js';

(IS_LONG ? describeInBrowser : describe.skip)("the console's registers", () => {
  let platform, browser, operator, admin, members, liveBasket;

  beforeAll(async () => {
    ({ platform, browser, operator, admin, members, liveBasket } = await openDesk());
    await liveBasket('DESK');
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  test('let a member declare an interest, and then stand aside from a vote', async () => {
    const terms = { date: '2024-06-07', symbol: 'DESK_A', price: '101' };
    const motion = { kind: 'expert-price', indices: ['DESK'], terms, rationale: 'It is halted.' };
    const { id } = await operator.post('/v1/proposals', motion);
    const page = await browser.signIn(members[0], '/committee/conflicts');
    const dialog = page.getByRole('dialog');
    await click(page, 'Declare');
    await fill(dialog, { Interest: 'I hold units of the fund', 'Indices (optional)': 'DESK' });
    await click(dialog, 'Declare');
    expect(await rowOf(page, 'Conflicts of interest', 'I hold units')).toContain('DESK');
    await expectUsable(page);

    await page.goto(`/committee/proposals/${id}`);
    await see(page, 'I hold units of the fund');
    await click(page, 'Recuse myself');
    await fill(dialog, { Reason: 'As I declared' });
    await click(dialog, 'Recuse');
    await see(page, `Yet to vote: ${members[1].email}`);
    expect(await page.getByRole('button', { name: 'Approve' }).count()).toBe(0);
    await expectUsable(page);
  });

  test('take a complaint from its receipt to its answer, on a phone and in the dark', async () => {
    const page = await browser.signIn(admin, '/audit/complaints', {
      ...PHONE,
      colorScheme: 'dark',
    });
    const dialog = page.getByRole('dialog');
    await click(page, 'Record a complaint');
    await fill(dialog, {
      From: 'A client',
      Subject: 'The close of June 4',
      Complaint: 'It differs from ours.',
      'Index (optional)': 'DESK',
    });
    await click(dialog, 'Record');
    await follow(page, 'The close of June 4');
    await click(page, 'Assign');
    await fill(dialog, { Email: admin.email });
    await click(dialog, 'Assign');
    await click(page, 'Answer');
    await dialog.getByLabel('Outcome').selectOption('not-upheld');
    await fill(dialog, { Answer: 'The exchange confirms it.' });
    await click(dialog, 'Record the answer');
    await see(page.getByRole('region', { name: 'Answer' }), 'The exchange confirms it.');
    await expectUsable(page);
  });

  test('show kept reconciliations and signed heads, and give the export', async () => {
    const theirs = csv('date,index,level', '2024-06-03,DESK,1001');
    await operator.post('/v1/reconciliations?name=agent.csv', theirs);
    const page = await browser.signIn(admin, '/data/reconcile');
    await follow(page, 'agent.csv');
    expect(await rowOf(page, 'Differences', 'DESK')).toContain('1,001');
    await expectUsable(page);

    await page.goto('/audit/heads');
    await click(page, 'Replace the key');
    await click(page.getByRole('dialog'), 'Replace the key');
    await see(page, 'The key is replaced');
    const { auditHead } = await operator.get('/v1/feed');
    await rowOf(page, 'Signed heads', auditHead.hash.slice(0, 16));
    await expectUsable(page);

    await page.goto('/audit/export?from=2024-06-01&to=2024-06-30');
    const [file] = await Promise.all([page.waitForEvent('download'), follow(page, 'Download')]);
    expect(file.suggestedFilename()).toBe('records-2024-06-01-to-2024-06-30.zip');
    await expectUsable(page);
  });
});
