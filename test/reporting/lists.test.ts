import { BASKET, csv } from '../support/basket.js';
import { eventually } from '../support/client.js';
import { startDesk } from '../governance/support.js';
import { launchTwelve } from './support.js';

let desk, api;

beforeAll(async () => {
  desk = await startDesk();
  ({ api } = desk);
  await launchTwelve(api);
  await desk.basket('PAIR');
  // The variant's id sorts far from its parent's.
  const variants = [{ id: 'A-GROSS', name: 'Gross', parameters: { returnType: 'gross' } }];
  await desk.priceWeighted('PRICE', 'PAIR', { variants });
  await api.post('/v1/indices', { ...BASKET, id: 'DRAFT', name: 'An idea' });
});
afterAll(() => desk?.stop());

describe('the index list', () => {
  const list = (query = '', client = api) => client.get(`/v1/index-list?${query}`);
  const ids = async (query, client = api) => (await list(query, client)).items.map(({ id }) => id);

  test('puts each variant under its parent, and pages through them', async () => {
    const first = await list('limit=3');
    const second = await list(`limit=3&after=${first.next}`);
    expect([first.total, second.next]).toEqual([5, null]);
    const items = [...first.items, ...second.items];
    expect(items.map(({ id, family, familySize }) => [id, family, familySize])).toEqual([
      ['DRAFT', 'DRAFT', 1],
      ['PAIR', 'PAIR', 1],
      ['PRICE', 'PRICE', 2],
      ['A-GROSS', 'PRICE', 2],
      ['TWELVE', 'TWELVE', 1],
    ]);
  });

  test('has the year to date of the statistics, and a level a week', async () => {
    const [twelve] = (await list('search=twlv')).items;
    const { periods } = await api.get('/v1/indices/TWELVE/statistics');
    // 1210 ÷ 1100 − 1
    expect(twelve.yearToDate).toMatchObject({ from: '2023-12-29', return: '0.1' });
    expect(periods.find(({ period }) => period === 'ytd')).toMatchObject({ return: '0.1' });
    // From June 7, 2023: four Wednesdays before July 3, and thirteen more before October 2.
    expect(twelve.sparkline).toEqual([
      ...Array(4).fill('1200.00'),
      ...Array(13).fill('1050.00'),
      ...Array(35).fill('1100.00'),
      '1210.00',
    ]);
    expect((await list('family=PAIR')).items).toMatchObject([
      { yearToDate: null, sparkline: ['1010.00'] },
    ]);
  });

  test.each([
    // The day's changes are +10%, 0%, 0% and −0.98%. The draft has none.
    ['sort=change&order=desc', ['TWELVE', 'A-GROSS', 'PRICE', 'PAIR', 'DRAFT']],
    ['sort=level', ['PAIR', 'A-GROSS', 'PRICE', 'TWELVE', 'DRAFT']],
    ['sort=yearToDate&limit=1', ['TWELVE']],
    ['sort=name&limit=2', ['DRAFT', 'A-GROSS']],
    ['status=draft', ['DRAFT']],
    ['search=price', ['PRICE', 'A-GROSS']],
    ['search=%25', []],
  ])('answers %s', async (query, expected) => {
    expect(await ids(query)).toEqual(expected);
  });

  test('tells a subscriber nothing of a parent that is not theirs', async () => {
    const subscriber = await desk.user('subscriber', { entitlements: ['A-GROSS', 'DRAFT'] });
    const own = await list('', subscriber);
    expect(own).toMatchObject({ total: 1, items: [{ family: 'A-GROSS', familySize: 1 }] });
    expect(JSON.stringify(own)).not.toContain('PRICE');
    expect(await ids('search=PRICE', subscriber)).toEqual([]);
    expect(await ids('family=PRICE', subscriber)).toEqual([]);
  });

  test.each(['sort=colour', 'limit=501', 'after=PAIR'])('refuses %s', async (query) => {
    expect((await api.request('GET', `/v1/index-list?${query}`)).status).toBe(422);
  });
});

test('a symbol names the live indices that hold it, with its weight in each', async () => {
  const path = '/v1/instruments/PAIR.AAA/holders';
  const first = await api.get(`${path}?limit=2`);
  const items = [...first.items, ...(await api.get(`${path}?after=${first.next}`)).items];
  expect(first.total).toBe(3);
  // 104 ÷ 153 by price, and 520 ÷ 1010 in the basket.
  expect(items.map(({ index, date, weight }) => [index, date, weight.slice(0, 6)])).toEqual([
    ['A-GROSS', '2024-06-05', '0.6797'],
    ['PAIR', '2024-06-05', '0.5148'],
    ['PRICE', '2024-06-05', '0.6797'],
  ]);
  expect(await api.get('/v1/instruments/MARKET/holders')).toMatchObject({ items: [], total: 0 });
});

test('coming actions name the indices that they touch, through a change of symbol', async () => {
  await api.import(
    'actions.csv',
    csv(
      'symbol,exDate,type,amount,ratio,otherSymbol',
      'S1,2024-06-05,cash-dividend,0.01,,',
      'MARKET,2024-06-10,cash-dividend,1,,',
      'PAIR.AAA,2024-06-11,split,,2:1,',
      'S2,2024-06-12,symbol-change,,,NEW',
      'NEW,2024-06-13,cash-dividend,0.2,,',
      'S3,2024-06-14,cash-dividend,0.2,,',
      'S4,2024-08-01,cash-dividend,0.2,,',
    ),
    { reason: 'The vendor’s calendar' },
  );
  const [cancelled] = (await api.get('/v1/corporate-actions?symbol=S3')).items;
  await api.post(`/v1/corporate-actions/${cancelled.id}/cancellation`, { reason: 'Called off' });
  const month = await api.get('/v1/coming-actions');
  expect(month.items.map(({ symbol, type, indices }) => [symbol, type, indices])).toEqual([
    ['PAIR.AAA', 'split', ['A-GROSS', 'PAIR', 'PRICE']],
    ['S2', 'symbol-change', ['TWELVE']],
    ['NEW', 'cash-dividend', ['TWELVE']],
  ]);
  expect(await api.get('/v1/coming-actions?days=92&after=3')).toMatchObject({
    total: 4,
    items: [{ symbol: 'S4', indexCount: 1 }],
  });
});

test('a chart marks a day whose level was restated, and not one that was reissued', async () => {
  await desk.priceWeighted('MARKED');
  const lastDay = async () => (await api.get('/v1/indices/MARKED/performance')).days.at(-1);
  const version = (wanted) =>
    eventually(async () => {
      const day = await lastDay();
      expect(day.version).toBe(wanted);
      return day;
    });
  await api.import('split.csv', csv('symbol,exDate,type,ratio', 'MARKED.AAA,2024-06-06,split,2:1'));
  expect(await version(2)).toMatchObject({ level: '1020.00', restated: false });
  await desk.prices('MARKED', { '2024-06-05': [undefined, 52] }, { reason: 'A wrong close' });
  // (104 + 52) ÷ 0.15
  expect(await version(3)).toMatchObject({ level: '1040.00', restated: true });
});
