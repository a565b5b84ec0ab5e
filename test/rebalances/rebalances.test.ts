import { BASKET, CLOSES, csv, follower, pricesFile, weightsFile } from '../support/basket.js';
import { startPlatform } from '../support/platform.js';

const FIRST_DAY = '2024-06-03';
const LAST_DAY = '2024-06-05';
const quarterly = (day) => ({ every: 'month', months: [2, 5, 8, 11], day });
const EQUAL = {
  ...BASKET,
  id: 'EQUAL',
  engine: 'divisor',
  parameters: {
    determination: quarterly('first thursday'),
    rebalance: quarterly('second thursday'),
    weighting: { scheme: 'equal' },
  },
};
const WEEKLY = {
  ...BASKET,
  id: 'WEEKLY',
  name: `Wöchentlich; a, b \\ ${'€'.repeat(60)}`,
  engine: 'defined-volatility',
  parameters: {
    underlying: 'F',
    target: '30%',
    leverageCap: 5,
    impliedVolatility: { series: 'V' },
  },
};

let platform, api;
beforeAll(async () => {
  platform = await startPlatform({ now: '2024-06-05T21:00:00Z' });
  api = platform.api;
  await api.import('prices.csv', pricesFile(CLOSES));
  await api.import('more.csv', csv('date,symbol,close', `${LAST_DAY},CCC,20`));
  await api.import('weights.csv', weightsFile('PAIR', FIRST_DAY));
  await api.import('members.csv', members(FIRST_DAY, 'AAA', 'BBB'));
  await api.goLive([BASKET, EQUAL], LAST_DAY);
  await api.post('/v1/indices', [WEEKLY, follower('DAILY', 'PAIR')]);
});
afterAll(() => platform.stop());

const members = (date, ...symbols) =>
  csv('index,date,symbol', ...symbols.map((symbol) => `EQUAL,${date},${symbol}`));
const weights = (date, bySymbol, id = 'PAIR') =>
  csv('index,date,symbol,weight', ...Object.entries(bySymbol).map((row) => `${id},${date},${row}`));
const list = async (query) => (await api.get(`/v1/rebalances?${query}`)).items;
const days = (items) => items.map(({ effective }) => effective);

describe('the calendar', () => {
  test("has the live indices' next quarter by default, a page at a time", async () => {
    const all = await list('');
    expect(
      all.map((each) => [each.index, each.determination, each.effective, each.fileState]),
    ).toEqual([
      ['PAIR', '2024-07-01', '2024-07-01', 'missing'],
      ['PAIR', '2024-08-01', '2024-08-01', 'missing'],
      ['EQUAL', '2024-08-01', '2024-08-08', 'optional'],
      ['PAIR', '2024-09-03', '2024-09-03', 'missing'], // After Labor Day
    ]);
    const first = await api.get('/v1/rebalances?limit=3');
    expect([...first.items, ...(await list(`after=${first.next}`))]).toEqual(all);
  });

  test.each([
    ['2024-06-25T21:00:00Z', false],
    // Three business days before July 1.
    ['2024-06-26T21:00:00Z', true],
  ])('at %s, whether the file of July 1 is overdue is %s', async (now, isOverdue) => {
    const before = platform.clock.now();
    platform.clock.set(now);
    const listed = await list('index=PAIR&from=2024-07-01&to=2024-08-01');
    platform.clock.set(new Date(before).toISOString());
    expect(listed.map(({ isFileOverdue }) => isFileOverdue)).toEqual([isOverdue, false]);
  });

  test('has weekly and daily schedules, which follow holidays', async () => {
    expect(await list('index=WEEKLY&from=2025-04-14&to=2025-04-20')).toMatchObject([
      { every: 'week', scheduled: '2025-04-18', effective: '2025-04-17', fileState: 'not-needed' },
    ]);
    const daily = 'index=DAILY&from=2024-07-03&to=2024-07-07';
    expect(days(await list(daily))).toEqual(['2024-07-03', '2024-07-05']);
    expect(await list(`${daily}&daily=false`)).toEqual([]);
  });

  test('rolls a rebalance and its file over a closure at short notice', async () => {
    await api.import('weights.csv', weights('2024-10-01', { AAA: 1 }));
    await api.import('closure.csv', csv('calendar,date,kind', 'XNYS,2024-10-01,closure'));
    expect(await list('index=PAIR&from=2024-10-01&to=2024-10-31')).toMatchObject([
      { effective: '2024-10-02', every: 'month', fileState: 'received', fileDate: '2024-10-01' },
    ]);
  });

  test.each([
    ['from=2024-07-02&to=2024-07-01', 422, /before it begins/],
    ['from=2024-01-01&to=2030-01-01', 413, /800 days at most/],
    ['after=nonsense', 422, /not a cursor/],
    ['index=NONE', 404, /no index NONE/],
  ])('refuses %s', async (query, expected, detail) => {
    const { status, body } = await api.request('GET', `/v1/rebalances?${query}`);
    expect([status, body.detail]).toEqual([expected, expect.stringMatching(detail)]);
  });

  test.each([
    ['from=0001-01-01', 422],
    ['from=9999-12-01', 422],
    ['from=9999-12-30&to=9999-12-31', 200],
  ])('answers %s, which no calendar reaches, with %i', async (query, status) => {
    expect((await api.request('GET', `/v1/rebalances?${query}`)).status).toBe(status);
  });

  test('is not shown to subscribers', async () => {
    const subscriber = await platform.user('subscriber');
    for (const path of ['rebalances', 'rebalances.ics', 'indices/PAIR/rebalance-files']) {
      expect((await subscriber.request('GET', `/v1/${path}`)).status).toBe(403);
    }
  });

  test('comes as iCalendar, escaped and folded at 75 bytes', async () => {
    const path = '/v1/rebalances.ics?index=WEEKLY&from=2024-06-10&to=2024-06-16';
    const { text, headers } = await api.request('GET', path);
    expect(headers.get('Content-Type')).toBe('text/calendar; charset=utf-8');
    expect(
      Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line))),
    ).toBeLessThanOrEqual(75);
    expect(text.replaceAll('\r\n ', '').split('\r\n')).toEqual(
      expect.arrayContaining([
        'DTSTART;VALUE=DATE:20240614',
        'DTEND;VALUE=DATE:20240615',
        `DESCRIPTION:Wöchentlich\\; a\\, b \\\\ ${'€'.repeat(60)}\\nDetermined on 2024-06-14\\, ` +
          'and effective at the close of 2024-06-14.',
      ]),
    );
    const review = await api.get('/v1/rebalances.ics?index=EQUAL');
    expect(review.match(/^(SUMMARY|DTSTART).*/gm)).toEqual([
      'DTSTART;VALUE=DATE:20240801',
      'SUMMARY:EQUAL determination',
      'DTSTART;VALUE=DATE:20240808',
      'SUMMARY:EQUAL rebalance',
    ]);
  });
});

describe('a rebalance file', () => {
  // PAIR holds 520 of AAA and 490 of BBB in 1010.
  test('is previewed in a dry run, which stores nothing', async () => {
    const file = weights('2024-07-01', { AAA: 0.6, CCC: 0.4 });
    const { impact, warnings } = await api.import('july.csv', file, { dryRun: true });
    expect(warnings).toEqual([]);
    expect(impact).toMatchObject([
      {
        kind: 'rebalance',
        index: 'PAIR',
        holdingsDate: LAST_DAY,
        needsApproval: false,
        adds: ['CCC'],
        drops: ['BBB'],
        note: null,
        turnover: '0.4851485149', // All that is sold is BBB: 490 / 1010
        weights: [
          { symbol: 'AAA', before: '0.5148514851', after: '0.6' },
          { symbol: 'BBB', before: '0.4851485149', after: '0' },
          { symbol: 'CCC', before: '0', after: '0.4' },
        ],
      },
    ]);
    expect((await list('index=PAIR'))[0].fileState).toBe('missing');
  });

  test('can be replaced until it takes effect, and each version is kept', async () => {
    await api.import('first.csv', weights('2024-07-01', { AAA: 0.6, CCC: 0.4 }));
    await api.import('second.csv', weights('2024-07-01', { BBB: 1 }));
    const { items } = await api.get('/v1/indices/PAIR/rebalance-files');
    expect(items.find(({ date }) => date === '2024-07-01').versions).toMatchObject([
      { version: 1, memberCount: 2, source: { name: 'first.csv' } },
      { version: 2, memberCount: 1, source: { name: 'second.csv' } },
    ]);
    const path = '/v1/indices/PAIR/rebalance-files/2024-07-01/preview';
    // 520 / 1010
    expect(await api.get(path)).toMatchObject({ drops: ['AAA'], turnover: '0.5148514851' });
    expect(await api.get(`${path}?version=1`)).toMatchObject({ adds: ['CCC'], drops: ['BBB'] });
    expect((await api.request('GET', `${path}?version=3`)).status).toBe(404);
  });

  test("of members alone gets its weights from the index's scheme", async () => {
    const { impact } = await api.import('august.csv', members('2024-08-08', 'AAA', 'BBB', 'CCC'));
    // CCC's third is all that is bought.
    expect(impact).toMatchObject([{ adds: ['CCC'], drops: [], isOffSchedule: false }]);
    expect(Number(impact[0].turnover)).toBeCloseTo(1 / 3, 6);
  });

  test('with a member that has no price yet is shown as written, and says so', async () => {
    const preview = async (file) => (await api.import('f.csv', file, { dryRun: true })).impact[0];
    const note = expect.stringContaining('NEW');
    expect(await preview(weights('2024-08-01', { NEW: 1 }))).toMatchObject({ turnover: '1', note });
    expect(await preview(members('2024-11-14', 'NEW'))).toMatchObject({ turnover: null, note });
  });

  test('off the schedule says that it needs the committee', async () => {
    const { warnings, impact } = await api.import('odd.csv', weights('2024-06-12', { AAA: 1 }));
    expect(warnings).toEqual([
      expect.stringMatching(/2024-06-12 is not a rebalance day.*committee/),
    ]);
    expect(impact[0]).toMatchObject({ isOffSchedule: true, needsApproval: true });
    expect(await list('index=PAIR&to=2024-06-30')).toMatchObject([
      { effective: '2024-06-12', every: 'off-schedule', fileState: 'needs-approval' },
    ]);
  });

  test('is refused if the engine cannot use it, and passes if its index is yet to come', async () => {
    const file = (id) => csv('index,date,symbol', `${id},2024-08-01,AAA`);
    const { status, body } = await api.request('POST', '/v1/imports?name=f.csv', file('PAIR'));
    expect([status, body.detail]).toEqual([
      422,
      expect.stringMatching(/AAA has no weight in PAIR/),
    ]);
    expect(await list('index=PAIR&from=2024-08-01&to=2024-08-01')).toMatchObject([
      { fileDate: null },
    ]);
    expect(await api.import('f.csv', file('LATER'))).toMatchObject({ warnings: [], impact: [] });
    const { warnings } = await api.import('f.csv', file('DAILY'));
    expect(warnings).toEqual(['DAILY does not use rebalance files']);
  });
});
