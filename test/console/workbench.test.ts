import { WrittenDefinitions } from '../../apps/console/src/pages/new-index/written-definitions.js';
import { csv } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { longTest } from '../support/long.js';
import { membersFile, PRICES, weekly } from '../workbench/support.js';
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

test('a form changes one key of a text, and keeps its comments, its numbers and its references', () => {
  const lines = (id, value) => [
    '# Two indices.',
    `id: ${id}`,
    `base: { date: 2024-01-02, value: ${value} } # As published`,
    'decimals: 08',
    '---',
    'id: B',
    `parameters: { underlying: index:${id}, target: 0.10 }`,
    '',
  ];
  const written = new WrittenDefinitions(lines('A', '1000').join('\n'));
  const changed = written.with(0, { id: 'C', 'base.value': '100.50', 'absent.key': undefined });
  expect(changed.split('\n')).toEqual(lines('C', '100.50'));
  const hostile = new WrittenDefinitions(written.with(1, { name: 'A: b # c' }));
  expect([hostile.ids, hostile.textAt(1, 'name')]).toEqual([['A', 'B'], 'A: b # c']);
  expect(new WrittenDefinitions('id: [A').ids).toEqual([]);
});

describeInBrowser('the workbench', () => {
  let platform, browser, operator;

  beforeAll(async () => ({ platform, browser, operator } = await openDesk()));
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  const itemOf = (page, text) => page.getByRole('listitem').filter({ hasText: text });

  async function pick(page, search, symbol) {
    await page.getByLabel('Symbols', { exact: true }).first().fill(search);
    await page.getByRole('option', { name: new RegExp(`^${symbol} `) }).click();
    await page.keyboard.press('Escape');
  }

  test('leads from an empty platform to compared back-tests, with no YAML written', async () => {
    const { api } = platform;
    const page = await browser.signIn(operator);
    await see(itemOf(page, '1. Import data'), 'To do');
    await see(itemOf(page, '4. Seat the committee'), 'Done');
    await expectUsable(page);
    await api.import('closes.csv', PRICES);
    await api.import('funds.csv', csv('symbol,name', 'AAA,Alpha fund', 'BBB,Beta fund'));

    await follow(page, '2. Define an index');
    const card = page.getByRole('link', { name: /^Equal weight/ });
    await see(card, /third Friday\.$/);
    await see(card, 'Lacks 2 of 2 inputs');
    await card.click();
    await pick(page, 'alpha', 'AAA');
    await see(itemOf(page, 'Closes of the members'), 'There is none for AAA on 2024-01-02.');
    await fill(page, { Id: 'MINE', 'Base date': '2024-06-03' });
    await pick(page, 'beta', 'BBB');
    await see(itemOf(page, 'Closes of the members of MINE'), 'Stored for 2 members.');
    await see(page.getByRole('textbox', { name: 'Definition' }), '2024-06-03');
    await expectUsable(page);

    await click(page, 'Save and back-test');
    // 500 in each fund buys 5 AAA and 10 BBB: 5 × 104 + 10 × 49.
    await see(page.getByRole('region', { name: 'The back-test of MINE' }), '+1.00%');
    await page.getByRole('img', { name: 'The level of MINE over time' }).waitFor();
    await see(page, 'It has not traded since its first day.');
    await expectUsable(page);

    await click(page, 'Duplicate');
    await click(page.getByRole('dialog'), 'Duplicate');
    await see(page, '2 members on 2024-06-03.');
    await page.getByLabel('Weighting').selectOption('By price');
    await click(page, 'Save and back-test');
    // One share of each: (104 + 49) / (100 + 50).
    await see(page.getByRole('region', { name: 'The back-test of MINE-2' }), '+2.00%');

    await page.goto('/new');
    for (const id of ['MINE', 'MINE-2'])
      await page.getByLabel(`Compare ${id}`, { exact: true }).check();
    await follow(page, 'Compare');
    await page.getByPlaceholder('An index or a symbol').fill('AA');
    await click(page, 'AAA', 'option');
    expect((await rowOf(page, 'Statistics', 'Alpha fund'))[1]).toBe('+4.00%');
    expect((await rowOf(page, 'Statistics', 'MINE-2')).slice(0, 2)).toEqual(['MINE-2', '+2.00%']);
    await expectUsable(page);

    await page.goto('/new/back-test?index=MINE-2');
    await click(page, 'Discard');
    await click(page.getByRole('dialog'), 'Discard');
    await see(page, 'MINE-2 is discarded');
    await rowOf(page, 'Drafts', 'MINE');
    expect((await api.get('/v1/indices')).items.map(({ id }) => id)).toEqual(['MINE']);
  });

  longTest('takes weights, marks faults in both places, and warns before a launch', async () => {
    await platform.api.import('closes.csv', PRICES);
    platform.clock.set('2024-06-29T12:00:00Z');
    const look = { ...PHONE, colorScheme: 'dark' };
    const page = await browser.signIn(operator, '/new/edit?template=price-weighted', look);
    await fill(page, { 'Base date': '2024-06-01' });
    await see(page.getByRole('region', { name: 'Rules' }), '2024-06-01 is not a business day');
    await see(page.locator('.cm-line:has(.cm-lintRange-error)'), '2024-06-01');
    await expectUsable(page);
    expect(browser.takeComplaints()).toEqual([expect.stringContaining('422')]);

    await fill(page, { 'Base date': '2024-06-03' });
    await page.getByLabel('Weighting').selectOption('Given with the members');
    await pick(page, 'AAA', 'AAA');
    await pick(page, 'BBB', 'BBB');
    await fill(page, { 'AAA, in %': '80', 'BBB, in %': '20' });
    await see(page, 'The weights sum to 100%.');
    await click(page, 'Save and back-test');
    // 8 × 104 + 4 × 49
    await see(page, '1,028.00 on 2024-06-06');
    await expectUsable(page);
    await click(page, 'Launch');
    await see(
      page.getByRole('dialog'),
      'The data of AAA, BBB ends on 2024-06-06, 15 business days',
    );
  });

  longTest('calc --report gives a page that needs no server', async () => {
    const cwd = folderWith({
      'index.json': JSON.stringify([weekly('ONE'), weekly('TWO')]),
      'data/closes.csv': PRICES,
      'data/one.csv': membersFile('ONE'),
      'data/two.csv': membersFile('TWO'),
    });
    await indexdesk(['calc', 'index.json', '--data', 'data', '--report', 'report.html'], { cwd });
    const page = await browser.newPage(PHONE);
    await page.goto(`file://${cwd}/report.html`);
    await page.getByRole('img', { name: 'Levels, rebased to 100' }).waitFor();
    await expectUsable(page);
    expect(browser.takeComplaints()).toEqual([`loaded file://${cwd}/report.html`]);
  });
});
