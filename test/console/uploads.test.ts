import { zipOf } from '../formats/support.js';
import { csv } from '../support/basket.js';
import { IS_LONG } from '../support/long.js';
import { click, describeInBrowser, expectUsable, fill, rowOf, see, upload } from './browser.js';
import { openDesk } from './desk.js';

(IS_LONG ? describeInBrowser : describe.skip)('uploads in the console', () => {
  let platform, browser, operator;

  beforeAll(async () => {
    ({ platform, browser, operator } = await openDesk());
  });
  afterEach(() => browser.endTest());
  afterAll(() => Promise.all([browser?.close(), platform?.stop()]));

  const fileOf = (date) =>
    csv('Wann,Papier,Art,Endstand', `${date},SIM,EQ,101.5`, `${date},SIM,BL,99`);

  test('an unknown layout is mapped, saved, and offered for the next file', async () => {
    const page = await browser.signIn(operator, '/data');
    await upload(page, 'monday.csv', fileOf('2024-06-03'));
    expect(await rowOf(page, 'First rows', '101.5')).toEqual(['2024-06-03', 'SIM', 'EQ', '101.5']);
    const fields = { Wann: 'date', Papier: 'symbol', Endstand: 'close' };
    for (const [header, field] of Object.entries(fields)) {
      await page.getByLabel(`Field of ${header}`).selectOption(field);
    }
    await fill(page, { 'Only rows whose Art is': 'EQ' });
    await expectUsable(page);
    await click(page, 'Read with these columns');
    await see(page, 'Endstand as close');
    await click(page, 'Save the mapping');
    await fill(page.getByRole('dialog'), { Name: 'Vendor A' });
    await click(page.getByRole('dialog'), 'Save');
    await rowOf(page, 'Column mappings', 'Vendor A');
    const reason = '訂正'.repeat(1000);
    await fill(page, { 'Reason (optional)': reason });
    await click(page, 'Confirm import');
    await rowOf(page, 'Imports', 'monday.csv');

    await upload(page, 'tuesday.csv', fileOf('2024-06-04'));
    await click(page, 'Use Vendor A');
    await click(page, 'Confirm import');
    await rowOf(page, 'Imports', 'tuesday.csv');
    const { items } = await platform.api.get('/v1/imports');
    expect(items).toMatchObject([{ added: 1 }, { added: 1, reason }]);
    expect(browser.takeComplaints()).toEqual(Array(2).fill(expect.stringContaining('422')));
  });

  test('a ZIP shows what was read and ignored in each of its files', async () => {
    const page = await browser.signIn(operator, '/data');
    const zip = zipOf({
      'long.csv': csv('Date,Ticker,Last,Remark', '2024-06-03,ONE,1,x'),
      'wide.csv': csv('date,TWO,THREE', '2024-06-03,2,3'),
      'terms.pdf': '',
    });
    await upload(page, 'day.zip', zip);
    expect(await rowOf(page, 'Files in the ZIP', 'long.csv')).toContain('Remark');
    expect(await rowOf(page, 'Files in the ZIP', 'wide.csv')).toContain('TWO, THREE');
    await see(page, 'terms.pdf is not a table of data');
    await expectUsable(page);
  });
});
