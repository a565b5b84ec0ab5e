import { Verifier } from '#proof';
import { BASKET, csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { startPlatform } from '../support/platform.js';
import { expectRefusal, membersFile, PRICES, setMembers, weekly } from './support.js';

let platform, api;

beforeAll(async () => {
  platform = await startPlatform({ now: '2024-06-07T12:00:00Z' });
  ({ api } = platform);
  await api.import('closes.csv', PRICES);
  await api.import('zero.csv', ZERO_RATE);
  await api.import('instruments.csv', ZERO_INSTRUMENT);
});
afterAll(() => platform?.stop());

const put = (id, members) => api.request('PUT', `/v1/indices/${id}/members`, { members });
const copy = (id, body) => api.request('POST', `/v1/indices/${id}/copies`, body);
const discard = (id) => api.request('DELETE', `/v1/indices/${id}`);
const membershipOf = async (id) => (await api.get(`/v1/indices/${id}/data-needs`)).memberships[0];
const lastBatch = async () => (await platform.sql('SELECT max(id) FROM batches'))[0].max;

async function backTested(id, more = {}) {
  await api.post('/v1/indices', weekly(id, more));
  await setMembers(api, id, 'AAA', 'BBB');
  expect(await api.run(id)).toMatchObject({ status: 'succeeded' });
}

describe('the members of a draft', () => {
  test('are weighted equally unless each is given a weight', async () => {
    await api.post('/v1/indices', BASKET);
    await setMembers(api, 'PAIR', 'AAA', 'BBB');
    await api.run('PAIR');
    // 5 × 104 + 10 × 49
    expect(await api.levels('PAIR')).toMatchObject({ '2024-06-05': '1010.00' });

    const weighted = (a, b) => [
      { symbol: 'AAA', weight: a },
      { symbol: 'BBB', weight: b },
    ];
    await put('PAIR', weighted('0.8', '0.2'));
    await api.run('PAIR');
    // 8 × 104 + 4 × 49
    expect(await api.levels('PAIR')).toMatchObject({ '2024-06-05': '1028.00' });

    await expectRefusal(put('PAIR', weighted('0.8', '0.1')), 422, 'sum to 90%');
    await expectRefusal(put('PAIR', weighted('1', undefined)), 422, 'BBB has no weight');
    await expectRefusal(put('PAIR', [{ symbol: 'AAA' }, { symbol: 'AAA ' }]), 422, 'twice');
    expect((await membershipOf('PAIR')).members).toEqual(weighted('0.8', '0.2'));
  });

  test('move with its first day, unless it has several files', async () => {
    const from = (date) => api.post('/v1/indices', weekly('MOVE', { base: { date, value: '1' } }));
    await from('2024-06-04');
    await setMembers(api, 'MOVE', 'AAA', 'BBB');
    await from('2024-06-03');
    expect(await membershipOf('MOVE')).toMatchObject({ fileDate: '2024-06-04', isInForce: false });
    const moved = await setMembers(api, 'MOVE', 'AAA');
    expect(moved).toMatchObject({ fileDate: '2024-06-03', isInForce: true, fileCount: 1 });

    await api.import('later.csv', membersFile('MOVE', '2024-06-05'));
    await from('2024-06-04');
    expect(await setMembers(api, 'MOVE', 'BBB')).toMatchObject({ fileCount: 3 });
    await expectRefusal(put('MOVE', [{ symbol: 'AAA', weight: '1' }]), 422, 'Give no weights');
  });

  test('cannot be set once it is live, or if its rules choose them', async () => {
    await backTested('LIVE');
    await api.post('/v1/indices/LIVE/launch');
    await api.post('/v1/indices', follower('RULES', 'LIVE'));
    const before = await lastBatch();
    await expectRefusal(put('LIVE', [{ symbol: 'AAA' }]), 409, 'LIVE is live');
    await expectRefusal(put('RULES', [{ symbol: 'AAA' }]), 409, 'takes no list of members');
    await expectRefusal(put('NOBODY', [{ symbol: 'AAA' }]), 404, 'there is no index');
    expect(await lastBatch()).toBe(before);
  });
});

describe('a duplicate', () => {
  test('has the members and variants, but not the tickers or the launch date', async () => {
    const variants = [{ id: 'TOP-GTR', tickers: ['G'], parameters: { returnType: 'gross' } }];
    await backTested('TOP', { variants, tickers: ['T'], launchDate: '2024-06-04' });
    await api.import('later.csv', csv('index,date,symbol', 'TOP,2024-06-05,AAA'));
    await api.run('TOP');

    const { status, body } = await copy('TOP', { id: 'NEW', name: 'A new one' });
    expect([status, body.items.map(({ id }) => id)]).toEqual([201, ['NEW', 'NEW-GTR']]);
    await api.run('NEW');
    expect(await api.levels('NEW-GTR')).toEqual(await api.levels('TOP-GTR'));
    const { name, family, definition } = await api.get('/v1/indices/NEW');
    expect([name, family.flatMap(({ tickers }) => tickers)]).toEqual(['A new one', []]);
    expect(definition).not.toHaveProperty('launchDate');
    expect(await membershipOf('NEW')).toMatchObject({ fileCount: 2 });

    await setMembers(api, 'NEW', 'BBB');
    expect((await membershipOf('TOP')).members).toHaveLength(2);
  });

  test('replaces nothing, and stores nothing if it is refused', async () => {
    await backTested('ONE', { variants: [{ id: 'ONE-B', name: 'B' }] });
    await api.post('/v1/indices', weekly('TWO-B'));
    await api.import('members.csv', membersFile('FILED'));
    const before = await lastBatch();
    await expectRefusal(copy('ONE', { id: 'ONE' }), 409, 'there is an index ONE already');
    await expectRefusal(copy('ONE', { id: 'TWO' }), 409, 'there is an index TWO-B already');
    await expectRefusal(copy('ONE', { id: 'FILED' }), 409, 'rebalance files for FILED');
    await expectRefusal(copy('ONE', { id: 'no good' }), 422, '1 to 64 letters');
    await expectRefusal(copy('ONE-B', { id: 'THREE' }), 409, 'Duplicate ONE');
    expect(await lastBatch()).toBe(before);
  });

  test('is made once when two ask for one id at the same time', async () => {
    await backTested('RACE');
    const answers = await Promise.all([1, 2].map(() => copy('RACE', { id: 'WON' })));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  });
});

describe('a discarded draft', () => {
  test('is gone with its variants, and leaves nothing to a later index of its id', async () => {
    await backTested('GONE', { variants: [{ id: 'GONE-B', name: 'B' }] });
    const [run] = (await api.get('/v1/runs?index=GONE')).items;
    await api.post('/v1/indices/GONE/documents?kind=methodology&name=rules.txt', 'Old rules');
    await api.call('PUT', '/v1/committees/own', { name: 'Own', quorum: 1, indices: ['GONE'] });

    expect((await discard('GONE')).body).toEqual({ discarded: ['GONE', 'GONE-B'] });
    await expectRefusal(api.request('GET', '/v1/indices/GONE-B/levels'), 404, 'there is no index');
    await expectRefusal(api.request('POST', '/v1/indices/GONE/launch'), 404, 'there is no index');
    await expectRefusal(discard('GONE'), 404, 'there is no index');
    await expectRefusal(api.request('POST', '/v1/indices', follower('F', 'GONE')), 422, 'no index');
    expect((await api.get('/v1/indices')).items.map(({ id }) => id)).not.toContain('GONE');
    expect(await api.get(`/v1/runs/${run.id}`)).toMatchObject({ status: 'succeeded' });
    const committees = (await api.get('/v1/committees')).items;
    expect(committees.find(({ id }) => id === 'own').indices).toEqual([]);

    const { items } = await api.post('/v1/indices', weekly('GONE'));
    expect(items).toEqual([
      { id: 'GONE', status: 'draft', definitionVersion: 2, change: 'created' },
    ]);
    expect(await api.levels('GONE')).toEqual({});
    expect((await membershipOf('GONE')).members).toEqual([]);
    const documents = (await api.get('/v1/indices/GONE/documents')).items;
    expect(documents.map(({ status }) => status)).toEqual(['withdrawn']);

    await setMembers(api, 'GONE', 'AAA');
    await api.run('GONE');
    await api.post('/v1/indices/GONE/launch');
    expect(await api.levels('GONE')).toMatchObject({ '2024-06-05': '1040.00' });
    expect((await platform.app.get(Verifier).verify()).differences).toEqual([]);
  });

  test('is never a live index, a listed variant, or one that another reads', async () => {
    await backTested('KEPT', { variants: [{ id: 'KEPT-B', name: 'B' }] });
    await api.post('/v1/indices', follower('READER', 'KEPT-B'));
    await expectRefusal(discard('KEPT'), 409, 'KEPT is read by READER');
    await expectRefusal(discard('KEPT-B'), 409, 'take it off the variants of KEPT');
    expect((await discard('READER')).status).toBe(200);
    await api.post('/v1/indices/KEPT/launch');
    await expectRefusal(discard('KEPT'), 409, 'only a draft can be discarded');
    expect((await membershipOf('KEPT')).members).toHaveLength(2);
    await expect(
      platform.sql("UPDATE indices SET discarded_at = now() WHERE id = 'KEPT'"),
    ).rejects.toThrow('indices_discarded_check');
  });
});

describe('a back-test', () => {
  test('has a one-way turnover', async () => {
    await backTested('TURN');
    // On Wednesday AAA is 520 of 1010, and goes back to a half: 15 / 1010 is sold.
    expect(await api.get('/v1/indices/TURN/turnover')).toEqual({
      index: 'TURN',
      from: '2024-06-03',
      to: '2024-06-06',
      total: '0.0148514851',
      annualised: null,
      rebalances: 1,
      years: [{ year: 2024, turnover: '0.0148514851', rebalances: 1 }],
    });
    expect(await api.get('/v1/indices/TURN/turnover?from=2024-06-05')).toMatchObject({
      total: '0',
    });

    await setMembers(api, 'TURN', 'AAA');
    await api.run('TURN');
    expect(await api.get('/v1/indices/TURN/turnover')).toMatchObject({ total: '0' });
  });

  test('is compared with others and a benchmark over the days that all have', async () => {
    await backTested('EARLY');
    await backTested('LATE', { base: { date: '2024-06-04', value: '50' } });
    await setMembers(api, 'LATE', 'BBB');
    await api.run('LATE', '2024-06-05');
    const compared = await api.get('/v1/comparison?indices=EARLY,LATE&benchmark=AAA');
    // 1010 / 1020, 48.04 / 50 and 104 / 102
    expect(compared).toMatchObject({
      dates: ['2024-06-04', '2024-06-05'],
      indices: [
        { index: 'EARLY', values: ['100.0000', '99.0196'] },
        { index: 'LATE', values: ['100.0000', '96.0800'] },
      ],
      benchmark: { series: 'AAA', values: ['100.0000', '101.9608'] },
    });
    // −3.92% less 2 / 102
    expect(compared.indices[1].statistics.benchmark.excessReturn).toBe('-0.0588078431');

    await backTested('LAST', { base: { date: '2024-06-06', value: '1' } });
    await api.post('/v1/indices', weekly('UNRUN'));
    const compare = (ids) => api.request('GET', `/v1/comparison?indices=${ids}`);
    await expectRefusal(compare('LATE,LAST'), 422, 'no day in common');
    await expectRefusal(compare('LATE,UNRUN'), 404, 'UNRUN has no levels yet');
    await expectRefusal(compare('A,B,C,D,E,F,G'), 422, '1 to 6');
  });
});
