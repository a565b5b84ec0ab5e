import fs from 'node:fs';
import path from 'node:path';
import { Verifier } from '#proof';
import { BASKET, csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { longTest } from '../support/long.js';
import { eventually } from '../support/platform.js';
import { EVENING, startDesk } from './support.js';

let desk, api, operator;
beforeAll(async () => {
  desk = await startDesk();
  ({ api, operator } = desk);
});
afterAll(() => desk.stop());
beforeEach(() => desk.clock.set(EVENING));

const june = (day) => `2024-06-${String(day).padStart(2, '0')}`;
const rows = async (id, day, kind, version = '') =>
  (await api.get(`/v1/indices/${id}/files/${june(day)}/${kind}.json${version}`)).items;
const symbols = async (...file) => (await rows(...file)).map(({ symbol }) => symbol);
const actions = (...lines) => csv('exDate,symbol,type,amount,ratio,otherSymbol', ...lines);
const decide = async (...motion) => desk.approve(await desk.propose(...motion));

async function expectRefusal(answer, status, text) {
  expect(await answer).toMatchObject({ status, text: expect.stringContaining(text) });
}

async function publish(id, day, closes = [104, 49]) {
  desk.clock.set(`${june(day)}T22:00:00Z`);
  await desk.prices(id, { [june(day)]: closes });
  expect(await api.run(id, june(day))).toMatchObject({ status: 'succeeded' });
}

/** 1,000 shares each of AAA and BBB, by market capitalisation. */
async function capWeighted(id, settings) {
  const counts = ['AAA', 'BBB'].map((symbol) => `2024-06-03,${id}.${symbol},1000`);
  await operator.import('shares.csv', csv('date,symbol,shares', ...counts));
  await desk.priceWeighted(id, id, {
    parameters: { weighting: { scheme: 'market-cap' } },
    ...settings,
  });
}

describe('a settings-change', () => {
  const settingsOf = (id) => api.get(`/v1/indices/${id}/methodology`);
  const change = (id, day, settings) => ['settings-change', id, { date: june(day), settings }];

  test('takes effect on its day, and changes no published file', async () => {
    await desk.basket('SET');
    const settings = {
      name: 'Renamed',
      tickers: ['NEW'],
      corrections: { thresholdBps: 5 },
      publication: { cutOff: '21:30' },
      governance: { noticeDays: 1 },
    };
    expect((await decide(...change('SET', 7, settings))).status).toBe('approved');
    expect((await desk.announcements('SET'))[0].data.text).toContain('name Two funds → Renamed');
    await publish('SET', 6);
    expect((await settingsOf('SET')).name).toBe(BASKET.name);

    await publish('SET', 7);
    const corrections = { thresholdBps: '5', windowDays: 2 };
    expect(await settingsOf('SET')).toMatchObject({ ...settings, corrections });
    expect(await rows('SET', 6, 'levels')).toMatchObject([{ name: BASKET.name, version: 1 }]);
    expect(await rows('SET', 7, 'levels')).toMatchObject([{ name: 'Renamed' }]);
  });

  test('of a parent gives its variants its policies, but not its name', async () => {
    const variants = [{ id: 'KIN-TR', name: 'Gross', parameters: { returnType: 'gross' } }];
    await desk.priceWeighted('KIN', 'KIN', { variants });
    await decide(...change('KIN', 5, { name: 'Parent', corrections: { windowDays: null } }));
    await decide(...change('KIN-TR', 8, { tickers: ['KINTR'] }));
    desk.clock.set('2024-06-08T04:00:00Z');
    await desk.sweep();
    const corrections = { windowDays: null };
    expect(await settingsOf('KIN')).toMatchObject({ name: 'Parent', tickers: [], corrections });
    expect(await settingsOf('KIN-TR')).toMatchObject({
      name: 'Gross',
      tickers: ['KINTR'],
      corrections,
    });
    expect((await api.get('/v1/restatements?index=KIN')).items).toEqual([]);
  });

  test.each([
    ['KIN', { decimals: 4 }, 'terms.settings.decimals'],
    ['KIN', {}, 'at least one change'],
    ['KIN', { name: 'Parent' }, 'already in force'],
    ['KIN', { publication: { cutOff: 'late' } }, 'cutOff'],
    ['KIN-TR', { governance: { noticeDays: 3 } }, 'must be the same as in KIN'],
    [['KIN', 'SET'], { name: 'Both' }, 'belongs to one index'],
  ])('of %s to %j is refused', (id, settings, text) =>
    expectRefusal(desk.tryToPropose(...change(id, 20, settings)), 422, text),
  );
});

describe('an index with a universe', () => {
  const members = [{ symbol: 'UNI.AAA' }, { symbol: 'UNI.CCC' }];
  const event = (day, terms) => [
    'extraordinary-event',
    'UNI',
    { event: 'other', symbol: 'UNI.BBB', date: june(day), ...terms },
  ];
  const fund = (day) =>
    operator.import('c.csv', csv('date,symbol,close', `${june(day)},UNI.CCC,20`));

  test('holds an approved substitute until its next review', async () => {
    const types = csv('symbol,type', 'UNI.AAA,common', 'UNI.BBB,common', 'UNI.CCC,etf');
    await operator.import('instruments.csv', types);
    await desk.prices('UNI', { [june(3)]: [100, 50], [june(4)]: [100, 50], [june(5)]: [100, 50] });
    await fund(5);
    const parameters = {
      universe: { types: ['common'], minHistoryDays: 0 },
      weighting: { scheme: 'equal' },
      rebalance: { every: 'month', day: 'second monday' },
    };
    await api.goLive({ ...BASKET, id: 'UNI', engine: 'divisor', parameters }, june(5));
    const file = members.map(({ symbol }) => `UNI,${june(6)},${symbol}`);
    const { warnings } = await operator.import('m.csv', csv('index,date,symbol', ...file));
    expect(warnings).toEqual([expect.stringContaining('only as a substitution')]);
    await decide(...event(6));
    const { rebalances } = await api.get(`/v1/indices/UNI/calendar?to=${june(30)}`);
    expect(rebalances.map(({ effective }) => effective)).toEqual([june(6), june(10)]);

    for (const day of [6, 7, 10]) {
      await fund(day);
      await publish('UNI', day, day === 6 ? [100, 50] : [110, 40]);
    }
    expect(await symbols('UNI', 7, 'close')).toEqual(['UNI.AAA', 'UNI.CCC']);
    // Half gained 10%, and BBB's fall is no longer the index's.
    expect((await api.levels('UNI'))[june(7)]).toBe('1050.00');
    expect(await symbols('UNI', 10, 'open')).toEqual(['UNI.AAA', 'UNI.BBB']);
  });

  longTest('gives an evidence pack that makes the substitution too', async () => {
    const cwd = path.join(folderWith(), 'pack');
    const env = { INDEXDESK_URL: desk.url, INDEXDESK_KEY: api.key };
    expect((await indexdesk(['evidence', 'UNI', june(6), cwd], { env })).code).toBe(0);
    const readme = fs.readFileSync(path.join(cwd, 'README.md'), 'utf8');
    const [, line] = /^ {4}indexdesk (.+)$/m.exec(readme);
    const { code, stdout, stderr } = await indexdesk(line.split(' '), { cwd });
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining('1000.00') });
    expect(stderr).not.toContain('is not used');
  });

  test.each([
    [event(10, { members }), 'the review of UNI sets its members'],
    [event(11, { symbol: 'UNI.CCC', action: { type: 'delisting' } }), 'does not hold UNI.CCC'],
    [
      ['methodology-change', 'UNI', { date: june(11), parameters: { returnType: 'price' } }],
      'already in force',
    ],
    [
      [
        'methodology-change',
        'UNI',
        { date: june(11), parameters: { weighting: { yieldGoal: '4%' } } },
      ],
      'only the yield-variance scheme reads it',
    ],
  ])('refuses terms that its engine would ignore: %j', (motion, text) =>
    expectRefusal(desk.tryToPropose(...motion), 422, text),
  );
});

describe('an index that gives notice', () => {
  const announced = async () => (await desk.announcements('CAP')).map(({ data }) => data);
  const shareChange = (day, symbol, amount) =>
    operator.import('a.csv', actions(`${june(day)},CAP.${symbol},share-change,${amount},,`));

  test('announces a share change of over 10%, even one from before its launch', async () => {
    await shareChange(20, 'BBB', 2000);
    await capWeighted('CAP', { governance: { noticeDays: 2 } });
    expect((await shareChange(7, 'AAA', 1200)).warnings).toEqual([]);
    await shareChange(7, 'BBB', 1100);
    await publish('CAP', 6);
    expect(await announced()).toMatchObject([
      { kind: 'share-change', symbol: 'CAP.AAA', effectiveDate: june(7), shares: '1200' },
      { kind: 'share-change', symbol: 'CAP.BBB', effectiveDate: june(20), shares: '2000' },
    ]);
  });

  test('warns of one that comes late, and takes back one that is corrected', async () => {
    desk.clock.set('2024-06-06T23:00:00Z');
    const { warnings } = await shareChange(7, 'BBB', 1500);
    expect(warnings).toContainEqual(expect.stringContaining('less than 2 business days of notice'));
    await shareChange(7, 'BBB', 1050);
    expect((await announced()).at(-1).subject).toBe('Share change of CAP.BBB cancelled');
  });

  test('needs none for a disruption of the same day', async () => {
    desk.clock.set('2024-06-07T15:00:00Z');
    await expectRefusal(
      desk.tryToPropose('market-disruption', 'CAP', { date: june(10) }),
      409,
      'notice',
    );
    expect((await decide('market-disruption', 'CAP', { date: june(7) })).status).toBe('approved');
  });

  test('refuses weights that its scheme would ignore', () => {
    const terms = { date: june(12), members: [{ symbol: 'CAP.AAA', weight: '1' }] };
    return expectRefusal(
      desk.tryToPropose('off-schedule-rebalance', 'CAP', terms),
      422,
      'without weights',
    );
  });
});

describe('the files of a day', () => {
  test('mark an expert price', async () => {
    await capWeighted('DAY');
    await decide('expert-price', 'DAY', { date: june(6), symbol: 'DAY.BBB', price: '48' });
    await operator.import('a.csv', actions(`${june(7)},DAY.BBB,merger,,,DAY.AAA`));
    await publish('DAY', 6, [104]);
    expect(await rows('DAY', 6, 'close')).toMatchObject([
      { symbol: 'DAY.AAA', expertPrice: false },
      { symbol: 'DAY.BBB', expertPrice: true, price: '48', carried: false },
    ]);
  });

  test('show a merger only once it is approved', async () => {
    expect(await rows('DAY', 6, 'events')).toEqual([]);
    expect(await symbols('DAY', 6, 'open')).toEqual(['DAY.AAA', 'DAY.BBB']);
    await decide('extraordinary-event', 'DAY', {
      event: 'merger',
      symbol: 'DAY.BBB',
      date: june(7),
    });
    expect(await rows('DAY', 6, 'events')).toMatchObject([{ type: 'merger', version: 2 }]);
    expect(await symbols('DAY', 6, 'open')).toEqual(['DAY.AAA']);
  });

  test('are reissued for an action that comes after them, with the same level', async () => {
    await capWeighted('LATE');
    await publish('LATE', 6);
    const levels = await api.levels('LATE');
    const split = actions(`${june(7)},LATE.AAA,split,,2:1,`);
    await operator.import('a.csv', split, { dryRun: true });
    const { warnings } = await operator.import('a.csv', split);
    expect(warnings).toEqual([`the open file of LATE for ${june(6)} is reissued as version 2`]);
    expect((await rows('LATE', 6, 'open'))[0]).toMatchObject({
      version: 2,
      shares: '2000',
      price: '52',
    });
    expect((await rows('LATE', 6, 'open', '?version=1'))[0]).toMatchObject({ shares: '1000' });
    expect(await api.levels('LATE')).toEqual(levels);
    expect((await api.get('/v1/feed?index=LATE')).items.at(-1)).toMatchObject({
      type: 'restatement',
      data: { reissued: 'open', impactBps: '0', levels: [{ date: june(6), version: 2 }] },
    });
    // A price index opens as it closed, whatever the dividend.
    const dividend = actions(`${june(7)},LATE.BBB,cash-dividend,1,,`);
    expect((await operator.import('a.csv', dividend)).warnings).toEqual([]);
  });

  test('are reissued too when the ex-date itself is restated', async () => {
    await publish('LATE', 7, [52, 49]);
    const dividend = actions(`${june(7)},LATE.BBB,special-dividend,2,,`);
    await operator.import('a.csv', dividend, { reason: 'It was missed' });
    await eventually(async () => {
      expect((await rows('LATE', 6, 'open'))[1]).toMatchObject({ version: 3, price: '47' });
    });
  });
});

describe('an expert price', () => {
  test('is taken for a security on the day it joins, and refused once it has left', async () => {
    await desk.basket('SWAP');
    await operator.import('entrant.csv', csv('date,symbol,close', `${june(5)},SWAP.CCC,10`));
    const members = [{ symbol: 'SWAP.CCC', weight: '1' }];
    await decide('off-schedule-rebalance', 'SWAP', { date: june(6), members });
    const late = { symbol: 'SWAP.BBB', date: june(7), price: '50' };
    const refusal = 'SWAP does not read SWAP.BBB on 2024-06-07';
    await expectRefusal(desk.tryToPropose('expert-price', 'SWAP', late), 422, refusal);
    await decide('expert-price', 'SWAP', { symbol: 'SWAP.CCC', date: june(6), price: '8' });
    await publish('SWAP', 6);
    await operator.import('entrant.csv', csv('date,symbol,close', `${june(7)},SWAP.CCC,8.8`));
    await publish('SWAP', 7);
    expect((await api.levels('SWAP'))[june(7)]).toBe('1111.00'); // 1010 × 8.8 / 8
  });

  test("for a variant's exchange rate does not stop its parent", async () => {
    const rates = [3, 4, 5].map((day) => `${june(day)},EURUSD,1.25`);
    await operator.import('rates.csv', csv('date,symbol,close', ...rates));
    const variants = [{ id: 'RATE-EUR', name: 'In euros', currency: 'EUR' }];
    await desk.priceWeighted('RATE', 'RATE', { variants });
    await decide('expert-price', 'RATE', { symbol: 'EURUSD', date: june(6), price: '1.2' });
    await publish('RATE', 6);
    expect((await api.levels('RATE'))[june(6)]).toBe('1020.00');
    expect((await api.levels('RATE-EUR'))[june(6)]).toBe('1062.50'); // 1020 × 1.25 / 1.2
  });
});

test('a spread is refused for a leveraged index that has no rate', async () => {
  await desk.prices('GEAR', { [june(3)]: [100] });
  const parameters = { underlying: 'GEAR.AAA', leverage: 2 };
  await api.goLive({ ...BASKET, id: 'GEAR', engine: 'leveraged', parameters }, june(3));
  const terms = { date: june(6), parameters: { spread: '1%' } };
  const refusal = 'parameters.spread would have no effect: there is no rate';
  await expectRefusal(desk.tryToPropose('methodology-change', 'GEAR', terms), 422, refusal);
});

test('one vote restates the chain of a committee, but not the index of another', async () => {
  const corrections = { windowDays: 0 };
  await desk.basket('TOP', { corrections });
  await api.import('rates.csv', ZERO_RATE);
  await api.import('instruments.csv', ZERO_INSTRUMENT);
  const chain = [follower('MID', 'TOP'), follower('END', 'MID'), follower('OTHER', 'TOP')];
  await api.goLive(
    chain.map((each) => ({ ...each, corrections })),
    june(5),
  );
  await api.call('PUT', '/v1/committees/other', {
    name: 'Other',
    quorum: 2,
    members: [],
    indices: ['OTHER'],
  });
  const open = async () =>
    (await api.get('/v1/proposals?status=open&kind=restatement')).items.map(({ id, indices }) => ({
      id,
      indices,
    }));

  await desk.prices('TOP', { [june(4)]: [112] }, { reason: 'A corrected close' });
  const [proposal] = await eventually(async () => {
    expect(await open()).toMatchObject([{ indices: ['TOP'] }]);
    return open();
  });
  await desk.approve(proposal);
  await eventually(async () => {
    // 5 × 112 + 10 × 51 = 1070, on a base of 1000.
    expect((await api.levels('END'))[june(4)]).toBe('107.00');
    expect(await open()).toMatchObject([{ indices: ['OTHER'] }]);
  });
  const [{ id }] = (await api.get('/v1/restatements?index=END')).items;
  expect((await api.get(`/v1/restatements/${id}`)).decision.proposalId).toBe(String(proposal.id));
});

test('all that these indices have published verifies', async () => {
  expect((await desk.app.get(Verifier).verify()).differences).toEqual([]);
});
