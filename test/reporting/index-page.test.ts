import { inflateSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { csv } from '../support/basket.js';
import { startPlatform } from '../support/platform.js';
import { DAYS, launchTwelve, TWELVE } from './support.js';

let platform, api, subscriber;
beforeAll(async () => {
  platform = await startPlatform({ now: '2024-06-06T12:00:00Z' });
  api = platform.api;
  await launchTwelve(api);
  await api.import('members.csv', csv('index,date,symbol', `FINE,${DAYS[0]},S1`));
  await api.goLive(
    {
      ...TWELVE,
      id: 'FINE',
      tickers: [],
      benchmark: 'index:TWELVE',
      decimals: '14',
      base: { date: DAYS[0], value: '1234.56789012345678' },
    },
    '2024-06-05',
  );
  subscriber = await platform.user('subscriber', { entitlements: ['TWELVE'] });
});
afterAll(() => platform.stop());

const statusOf = async (client, path) => (await client.request('GET', path)).status;

describe('statistics', () => {
  test('are by period and calendar year, against the definition’s benchmark less its split', async () => {
    const { periods, years, ...rest } = await subscriber.get('/v1/indices/TWELVE/statistics');
    expect(rest).toMatchObject({
      backTestedThrough: '2024-01-01',
      benchmark: { series: 'MARKET', name: 'The whole market' },
      drawdown: { peak: '2023-06-30', trough: '2023-07-03', recovery: '2024-06-05' },
    });
    expect(periods.map(({ period }) => period)).toEqual([
      '1d',
      '1m',
      '3m',
      '6m',
      'ytd',
      '1y',
      'all',
    ]);
    // The fall is from 1200 to 1050.
    expect(periods.at(-1)).toMatchObject({
      return: '0.21',
      maximumDrawdown: '-0.125',
      benchmark: { return: '0.04', excessReturn: '0.17' },
    });
    expect(years.map((each) => [each.year, each.return, each.isPartial])).toEqual([
      [2022, '0', true],
      [2023, '0.1', false],
      [2024, '0.1', true],
    ]);
  });

  test('cover any span, which starts at the last close by its first day', async () => {
    const result = await api.get('/v1/indices/TWELVE/statistics?from=2023-07-01&to=2023-07-04');
    expect(result.periods.at(-1)).toMatchObject({
      from: '2023-06-30',
      to: '2023-07-03',
      return: '-0.125',
    });
  });

  test('come with each day for a chart, and the benchmark meets the index on the first', async () => {
    const { days, backTestedThrough } = await api.get('/v1/indices/TWELVE/performance?period=1m');
    expect(backTestedThrough).toBeNull();
    expect(days[0]).toMatchObject({ date: '2024-05-03', level: '1100.00', benchmark: '1100.00' });
    // 1100 × 52 ÷ 50
    expect(days.at(-1)).toMatchObject({ level: '1210.00', benchmark: '1144.00' });
    expect((await api.get('/v1/indices/TWELVE/performance?period=5y')).from).toBe(DAYS[0]);
  });

  test('give a subscriber no benchmark that they may not see', async () => {
    const path = '/v1/indices/TWELVE/statistics?benchmark=';
    expect(await statusOf(subscriber, `${path}S1`)).toBe(403);
    expect(await statusOf(subscriber, `${path}index:FINE`)).toBe(404);
    expect(await statusOf(api, `${path}NOTHING`)).toBe(404);
    expect((await api.get(`${path}index:FINE`)).periods.at(-1).benchmark.beta).toBe('1');
    const other = await platform.user('subscriber', { entitlements: ['FINE'] });
    expect((await other.get('/v1/indices/FINE/statistics')).benchmark).toBeNull();
  });
});

test('the profile has plain key facts, the largest holdings and the splits', async () => {
  const profile = await subscriber.get('/v1/indices/TWELVE/profile');
  expect(Object.fromEntries(profile.keyFacts.map(({ label, text }) => [label, text]))).toEqual({
    Type: 'An index of securities',
    Return: 'Price return, without regular dividends',
    Weighting: 'By price',
    Rebalancing: 'Quarterly',
    Currency: 'US Dollar (USD)',
    'Calculation days': 'New York Stock Exchange',
    Base: '1,000 on 28 Dec 2022',
    'Back-tested before': '2 Jan 2024',
    Ticker: 'TWLV',
  });
  expect(profile.holdingCount).toBe(12);
  expect(profile.largest.map(({ symbol }) => symbol).join()).toBe(
    'S12,S11,S10,S9,S8,S7,S6,S5,S4,S3',
  );
  // The prices are as 1 to 12, which sum to 78.
  const in78ths = (shares) => shares.map(({ name, weight }) => [name, +(weight * 78).toFixed(6)]);
  expect(in78ths(profile.sectors)).toEqual([
    ['Banks', 42],
    ['Energy', 36],
  ]);
  expect(in78ths(profile.countries)).toEqual([
    ['United States', 77],
    ['Germany', 1],
  ]);
});

describe('the history', () => {
  const query = '?from=2023-12-29&to=2024-01-02';
  async function partsOf(id) {
    const { bytes } = await api.request('GET', `/v1/indices/${id}/history.xlsx${query}`);
    return Object.values(unzipSync(bytes))
      .map((part) => strFromU8(part))
      .join('');
  }

  test('marks back-tested days in CSV', async () => {
    expect(await subscriber.get(`/v1/indices/TWELVE/history.csv${query}`)).toBe(
      csv(
        'date,index,level,version,backTested',
        '2023-12-29,TWELVE,1100.00,1,true',
        '2024-01-02,TWELVE,1100.00,1,false',
      ),
    );
    expect(await statusOf(api, '/v1/indices/TWELVE/history.pdf')).toBe(422);
  });

  test('has dates and numbers in XLSX, but text for a level that a spreadsheet would round', async () => {
    const parts = await partsOf('TWELVE');
    // Day 45,289 of a spreadsheet is December 29, 2023.
    expect(parts).toMatch(/r="A2"[^>]*><v>45289<\/v>/);
    expect(parts).toMatch(/r="C2"[^>]*><v>1100<\/v>/);
    const level = (await api.levels('FINE'))['2023-12-29'];
    expect(String(Number(level))).not.toBe(level);
    expect(await partsOf('FINE')).toContain(`>${level}</t>`);
  });
});

describe('the factsheet', () => {
  const pagesOf = (bytes) => bytes.toString('latin1').match(/\/Type \/Page\b/g).length;

  /** The characters that its fonts map their glyphs to, which are those that it prints. */
  function charactersOf(bytes) {
    const streams = [...bytes.toString('latin1').matchAll(/\nstream\n(.*?)\nendstream/gs)];
    const maps = streams
      .map(([, stream]) => inflateSync(Buffer.from(stream, 'latin1')).toString())
      .filter((text) => text.includes('beginbfrange'));
    const codes = maps.flatMap((text) => /\[(.*)\]/s.exec(text)[1].match(/[\da-f]{4}/g));
    return String.fromCharCode(...codes.map((code) => parseInt(code, 16)));
  }

  test('is a PDF of at most two pages, with the same bytes for the same figures', async () => {
    const { bytes, headers } = await subscriber.request('GET', '/v1/indices/TWELVE/factsheet.pdf');
    expect(headers.get('Content-Type')).toBe('application/pdf');
    expect(headers.get('Content-Disposition')).toContain('TWELVE_factsheet_2024-06-05.pdf');
    expect(pagesOf(bytes)).toBe(2);
    const again = await subscriber.request('GET', '/v1/indices/TWELVE/factsheet.pdf');
    expect(again.bytes.equals(bytes)).toBe(true);
  });

  test('marks back-tested history with an asterisk, and only that', async () => {
    await api.import('members.csv', csv('index,date,symbol', `LIVE,${DAYS[0]},S1`));
    await api.goLive({ ...TWELVE, id: 'LIVE', tickers: [], launchDate: DAYS[0] }, '2024-06-05');
    const printed = async (id) =>
      charactersOf((await api.request('GET', `/v1/indices/${id}/factsheet.pdf`)).bytes);
    expect(await printed('TWELVE')).toContain('*');
    expect(await printed('LIVE')).not.toContain('*');
  });

  test('keeps to two pages with the longest texts, and can be made of a single day', async () => {
    const members = Array.from({ length: 12 }, (_, at) => `LONG,${DAYS[0]},S${at + 1}`);
    await api.import('members.csv', csv('index,date,symbol', ...members));
    const texts = { name: '<b>Wide & '.repeat(20), description: 'Word\n'.repeat(400), tickers: [] };
    await api.post('/v1/indices', { ...TWELVE, id: 'LONG', ...texts });
    expect(await statusOf(api, '/v1/indices/LONG/factsheet.pdf')).toBe(404);
    await api.run('LONG', '2024-06-05');
    const pages = async (query) =>
      pagesOf((await api.request('GET', `/v1/indices/LONG/factsheet.pdf${query}`)).bytes);
    expect(await pages('')).toBe(2);
    expect(await pages(`?date=${DAYS[0]}`)).toBe(1);
  });
});
