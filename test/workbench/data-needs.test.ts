import { csv } from '../support/basket.js';
import { indexdesk } from '../support/cli.js';
import { ADMIN_KEY, startPlatform } from '../support/platform.js';
import { byName, expectRefusal, PRICES, setMembers, weekly } from './support.js';

let platform, api;

beforeAll(async () => {
  platform = await startPlatform({ now: '2024-06-29T12:00:00Z' });
  ({ api } = platform);
});
afterAll(() => platform?.stop());

const needsOf = async (definition, members) =>
  byName(await api.post('/v1/data-needs', { definitions: JSON.stringify(definition), members }));

describe('on an empty platform', () => {
  test('each template has a summary of one whole sentence, and lacks something', async () => {
    const templates = (await api.get('/v1/templates')).items;
    for (const { summary } of templates) expect(summary).toMatch(/^[A-Z][^\n]{30,240}\.$/);
    const { items } = await api.get('/v1/templates/data-needs');
    const lacking = items.filter(({ needs }) => needs.some(({ status }) => status === 'missing'));
    expect(lacking.map(({ template }) => template)).toEqual(templates.map(({ name }) => name));

    const named = (name) => Object.keys(byName(items.find(({ template }) => template === name)));
    expect(named('equal-weight')).toEqual([
      'The members of EQUAL',
      'Closes of the members of EQUAL',
    ]);
    expect(named('futures')).toEqual([
      'Instruments rows with the root ES',
      'Closes of the ES contracts',
      'SOFR, in percent',
    ]);
    expect(named('score-weighted')).toEqual([
      'Closes of the candidates',
      'The type of each security',
      'The sector of each security',
      'The score of each security',
    ]);
    expect(named('sp-defined-volatility')).toEqual(
      expect.arrayContaining([
        'Ticks or twap of FUTURES',
        'Quotes of the SPXW options',
        expect.stringMatching(/^Some of UST1M, /),
      ]),
    );
  });
});

describe('with data', () => {
  beforeAll(async () => {
    await api.import('closes.csv', PRICES);
    await api.import('shares.csv', csv('date,symbol,shares', '2023-01-03,AAA,1000'));
    await api.import('rows.csv', csv('symbol,type,currency', 'AAA,common,USD', 'BBB,common,GBP'));
  });

  test('the needs follow the members that are picked, saved or not', async () => {
    const definition = weekly('CAP', { parameters: { weighting: { scheme: 'market-cap' } } });
    const picked = [{ index: 'CAP', symbols: ['AAA', 'BBB', 'CCC'] }];
    const expected = {
      'The members of CAP': 'present: 3 members.',
      'Closes of the members of CAP': 'incomplete: There is none for CCC on 2024-06-03.',
      'Shares outstanding of the members of CAP':
        'incomplete: There is none for BBB, CCC on 2024-06-03.',
      'The exchange rate from GBP to USD': 'missing: None is stored. Needed from 2024-06-03.',
    };
    expect(await needsOf(definition, picked)).toEqual(expected);
    await api.post('/v1/indices', definition);
    await setMembers(api, 'CAP', 'AAA', 'BBB', 'CCC');
    expect(byName(await api.get('/v1/indices/CAP/data-needs'))).toEqual(expected);

    await api.import('fx.csv', csv('date,EURUSD,EURGBP', '2024-06-03,1.1,0.85'));
    expect((await needsOf(definition))['The exchange rate from GBP to USD']).toBe(
      'present: Stored as EURGBP and EURUSD.',
    );
  });

  test('a series must cover the first day, and a look-back the days before it', async () => {
    const risk = (date) => ({
      ...weekly('RISK', { engine: 'risk-control', base: { date, value: '100' } }),
      parameters: { underlying: 'AAA', target: '10%', maxLeverage: '100%', windows: ['20'] },
    });
    const stored = 'Stored from 2024-06-03 to 2024-06-06';
    expect(Object.entries(await needsOf(risk('2024-06-05')))).toEqual([
      ['Closes of AAA', `present: ${stored}.`],
      [
        expect.stringMatching(/^History from 2024-05-0\d, before the first day$/),
        'incomplete: The longest series begins on 2024-06-03.',
      ],
    ]);
    for (const date of ['2024-05-31', '2024-06-27']) {
      const needs = await needsOf(risk(date));
      expect(needs['Closes of AAA']).toBe(`incomplete: ${stored}, but needed from ${date}.`);
    }
  });

  test('a withdrawn value does not count', async () => {
    await api.import('one.csv', csv('date,symbol,close', '2024-06-03,ONCE,1'));
    await api.post('/v1/series/ONCE/close/2024-06-03/withdrawal', { reason: 'A mistake' });
    const definition = weekly('CASH', { engine: 'cash', parameters: { rate: 'ONCE' } });
    expect(await needsOf(definition)).toEqual({
      'ONCE, in percent': 'missing: None is stored. Needed from 2024-06-03.',
    });
  });

  test('a faulty definition is refused with its fault', async () => {
    const asked = api.request('POST', '/v1/data-needs', { definitions: 'id: X\nengine: none' });
    await expectRefusal(asked, 422, 'engine');
  });
});

describe('before a launch', () => {
  const warningsOf = async (id) => (await api.get(`/v1/indices/${id}/launch-warnings`)).items;

  test('data that ended long ago and a committee below its quorum are warned of', async () => {
    await api.post('/v1/indices', weekly('OLD'));
    await setMembers(api, 'OLD', 'AAA');
    await api.run('OLD');
    // June 7 to 28 has 16 weekdays, and one of them is Juneteenth.
    const old = 'The data of AAA ends on 2024-06-06, 15 business days ago.';
    expect(await warningsOf('OLD')).toEqual([
      { kind: 'old-data', message: expect.stringContaining(old) },
      { kind: 'quorum', message: expect.stringContaining('0 voting members and a quorum of 2') },
    ]);

    await platform.user('committee');
    const env = { INDEXDESK_URL: platform.url, INDEXDESK_KEY: ADMIN_KEY };
    const { code, stderr } = await indexdesk(['launch', 'OLD'], { env });
    expect([code, stderr]).toEqual([0, expect.stringContaining(`warning: ${old}`)]);
    expect(stderr).toContain('1 voting member and a quorum of 2');
  });

  test('there is none if the data goes on, under any symbol, or may be that old', async () => {
    await platform.user('committee');
    const closes = ['2024-06-03,WAS,10', '2024-06-27,NOW,10', '2024-06-03,SLOW,5'];
    await api.import('closes.csv', csv('date,symbol,close', ...closes));
    await api.import('rows.csv', csv('symbol,maxStaleDays', 'SLOW,30'));
    await api.import(
      'actions.csv',
      csv('exDate,symbol,type,otherSymbol', '2024-06-10,WAS,symbol-change,NOW'),
    );
    await api.post('/v1/indices', weekly('FINE'));
    await setMembers(api, 'FINE', 'WAS', 'SLOW');
    expect(await api.run('FINE', '2024-06-04')).toMatchObject({ status: 'succeeded' });
    expect(await warningsOf('FINE')).toEqual([]);
  });
});
