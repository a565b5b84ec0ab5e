import { zipOf } from '../formats/support.js';
import { csv } from '../support/basket.js';
import { startPlatform } from '../support/platform.js';
import { load, requestFor, valuesOf } from './support.js';

let platform, api;
beforeAll(async () => {
  platform = await startPlatform();
  api = platform.api;
});
afterAll(() => platform.stop());

const dividends = (...rows) => csv('exDate,symbol,type,amount,ratio,currency', ...rows);

const grossIndex = (id, currency) => ({
  id,
  name: 'Simulated',
  engine: 'divisor',
  currency,
  base: { date: '2024-06-03', value: 1000 },
  parameters: { returnType: 'gross', weighting: { scheme: 'supplied' } },
});

describe("an action's currency", () => {
  test('is stored, converted, explained and proved', async () => {
    await api.import('instruments.csv', csv('symbol,currency', 'OIL,NOK'));
    await api.import(
      'prices.csv',
      csv('date,OIL,USDNOK', '2024-06-03,300,10', '2024-06-04,290,12'),
    );
    await api.import('members.csv', csv('index,date,symbol,weight', 'OSLO,2024-06-03,OIL,1'));
    const dividend = { symbol: 'OIL', exDate: '2024-06-04', type: 'cash-dividend', amount: '1' };
    await api.post('/v1/corporate-actions', { ...dividend, currency: 'usd' });
    const { items } = await api.get('/v1/corporate-actions?symbol=OIL');
    expect(items).toMatchObject([{ ...dividend, currency: 'USD' }]);

    await api.goLive(grossIndex('OSLO', 'NOK'), '2024-06-04');
    // The dollar was 10 kroner at the previous close, and the price fell by 10.
    const explanation = await api.get('/v1/indices/OSLO/levels/2024-06-04/explain');
    expect(explanation.level).toBe('1000.00');
    expect(explanation.inputs.actions).toMatchObject([{ amount: '1', currency: 'USD' }]);
    expect(explanation.inputs.series).toContainEqual(
      expect.objectContaining({
        symbol: 'USDNOK',
        values: [expect.objectContaining({ date: '2024-06-03', value: '10' })],
      }),
    );
    // A pack is calculated from its own files before it is sent.
    const pack = await api.request('GET', '/v1/indices/OSLO/levels/2024-06-04/evidence.zip');
    expect(pack.status).toBe(200);
    const corrected = csv('date,USDNOK', '2024-06-03,11');
    await expect(api.import('fx.csv', corrected)).rejects.toThrow(/409.*OSLO/s);
  });

  test('needs no reason to be added, where it is the one that was assumed', async () => {
    await api.import('prices.csv', csv('date,PLAIN', '2024-06-03,300', '2024-06-04,290'));
    await api.import('members.csv', csv('index,date,symbol,weight', 'PLAIN,2024-06-03,PLAIN,1'));
    const fileIn = (currency) => dividends(`2024-06-04,PLAIN,dividend,10,,${currency}`);
    await api.import('a.csv', fileIn(''));
    await api.goLive(grossIndex('PLAIN', 'USD'), '2024-06-04');
    expect(await api.import('a.csv', fileIn('USD'))).toMatchObject({ corrected: 1, impact: [] });
    await expect(api.import('a.csv', fileIn('NOK'))).rejects.toThrow(/409.*PLAIN/s);
  });

  test('is left out of a row with no cash, and must be a currency', async () => {
    await api.import('a.csv', dividends('2024-06-03,SPLIT,split,,2,USD'));
    const { items } = await api.get('/v1/corporate-actions?symbol=SPLIT');
    expect(items[0]).not.toHaveProperty('currency');
    await expect(api.import('a.csv', dividends('2024-06-03,X,dividend,1,,kr'))).rejects.toThrow(
      /422.*not a currency code/s,
    );
  });

  test('brings the rates before it, however old it is', async () => {
    await api.import('a.csv', dividends('2020-03-03,OLD,dividend,1,,CHF'));
    const rates = ['2019-01-02,1', '2019-01-03,2', '2020-03-02,3', '2022-01-03,4', '2023-01-03,5'];
    await api.import('fx.csv', csv('date,CHFUSD', ...rates));
    const wanted = { symbols: ['OLD'], currencies: ['USD'], dividendsFrom: '2020-01-01' };
    const facts = await load(platform, requestFor('2024-06-03', '2024-06-04', wanted));
    expect(valuesOf(facts.instrument('CHFUSD', '2024-06-03').series('close'))).toEqual({
      '2019-01-03': '2',
      '2020-03-02': '3',
      '2023-01-03': '5',
    });
  });
});

describe('the currency column of a prices file', () => {
  const prices = (...rows) => csv('date,symbol,close,currency', ...rows);
  const currencyOf = async (symbol) => {
    const facts = await load(
      platform,
      requestFor('2024-06-03', '2024-06-04', { symbols: [symbol] }),
    );
    return facts.instrument(symbol, '2024-06-03').details.currency;
  };

  test('sets a currency once, and then refuses another', async () => {
    const first = await api.import('p.csv', prices('2024-06-03,PARIS,1,EUR'));
    expect(first.warnings).toEqual([expect.stringMatching(/set the currency .* PARIS EUR$/)]);
    const next = await api.import('p.csv', prices('2024-06-04,PARIS,1,EUR'));
    expect(next).toMatchObject({ added: 1, corrected: 0, warnings: [] });
    const other = prices('2024-06-05,PARIS,1,USD');
    const { status, body } = await api.request('POST', '/v1/imports?name=p.csv', other);
    expect([status, body.detail]).toEqual([422, expect.stringMatching(/PARIS are in USD.*is EUR/)]);
    expect(await currencyOf('PARIS')).toBe('EUR');
  });

  test('is joined with, and checked against, the instruments of the same ZIP', async () => {
    const zipWith = (instruments) =>
      zipOf({ 'a.csv': prices('2024-06-03,BERN,1,CHF'), 'b.csv': instruments });
    await expect(api.import('d.zip', zipWith('symbol,currency\nBERN,EUR'))).rejects.toThrow('422');
    await api.import('d.zip', zipWith('symbol,name\nBERN,Bern'));
    expect(await currencyOf('BERN')).toBe('CHF');
  });
});
