import { FactStore, Batches } from '#market-data';
import { Database, Jobs } from '#platform';
import { csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { eventually } from '../support/platform.js';
import { DAYS, freshLevels, june, livePair, REASON, startDesk } from './support.js';

let desk, api;

beforeAll(async () => {
  desk = await startDesk();
  ({ api } = desk);
});
afterAll(() => desk.stop());

const ALWAYS = { corrections: { thresholdBps: '0' } };
const DIVISOR = {
  ...ALWAYS,
  engine: 'divisor',
  parameters: { returnType: 'gross', weighting: { scheme: 'supplied' } },
};
const action = (day, ...cells) =>
  csv(
    'exDate,symbol,type,amount,ratio,otherSymbol',
    [june(day), ...cells, '', '', ''].slice(0, 6).join(),
  );
const withdraw = (write) =>
  desk.transaction((tx) => desk.recordIn(tx, { kind: 'withdrawal', ...REASON }, write));

test('a divisor index gets a new version of just the days that change', async () => {
  const pair = await livePair(desk, 'DIV', DIVISOR);
  await pair.correct(7, 104);
  expect(await desk.latest('DIV')).toMatchObject({ status: 'published', impactBps: '200' });
  await pair.correct(4, 102);
  await desk.settled('DIV');
  expect(await desk.versions('DIV')).toEqual({ 4: 2, 7: 2 });
  expect((await api.get(`/v1/indices/DIV/levels/${june(4)}/explain`)).level).toBe('1010.00');

  // Reinvesting 5 × 2 of 1000 takes the divisor down 1%, and 1000 / 0.99 = 1010.10.
  await pair.load(action(11, pair.A, 'cash-dividend', 2), REASON);
  expect(await desk.latest('DIV')).toMatchObject({ cause: 'Late data for DIV_A', dayCount: 3 });
  expect(await pair.level(13)).toBe('1010.10');
  const { items } = await api.get(`/v1/indices/DIV/divisors?from=${june(11)}`);
  expect(items[0].divisor / items[0].divisorBefore).toBeCloseTo(0.99, 12);
  await pair.nextDay(103);
  await pair.expectFresh(14);
});

test('a fact that a level read needs a reason even if it changes nothing', async () => {
  const parameters = { ...DIVISOR.parameters, returnType: 'price' };
  const before = (pair) => pair.load(action(11, pair.A, 'cash-dividend', 1));
  const pair = await livePair(desk, 'PRICE', { ...DIVISOR, parameters, before });
  await expect(pair.load(action(11, pair.A, 'cash-dividend', 2))).rejects.toThrow('409');
  await pair.load(action(11, pair.A, 'cash-dividend', 2), REASON);
  expect(await desk.latest('PRICE')).toMatchObject({ status: 'below-threshold', impactBps: '0' });
});

test('a withdrawn price is carried, and a late one takes its place again', async () => {
  const before = (pair) => pair.correct(11, 104);
  const pair = await livePair(desk, 'GONE', { ...DIVISOR, before });
  await withdraw((sink) => sink.withdrawObservation(pair.A, 'close', june(11)));
  await desk.settled('GONE');
  expect(await pair.level(11)).toBe('1000.00');
  await expect(pair.load(pair.closes([11, pair.A, 102]))).rejects.toThrow('409');
  await pair.correct(11, 102);
  await desk.settled('GONE');
  expect([await pair.level(11), await desk.versions('GONE')]).toEqual(['1010.00', { 11: 3 }]);
});

test('a late merger goes to the committee whatever the policy, and its approval is recorded', async () => {
  const before = (pair) => pair.correct(13, 110);
  const pair = await livePair(desk, 'MERGE', { ...DIVISOR, before });
  await pair.load(action(12, pair.B, 'merger', '', '', 'BUYER'), REASON);
  const { id, status, approvalsNeeded } = await desk.latest('MERGE');
  expect([status, approvalsNeeded]).toEqual([
    'awaiting-committee',
    [expect.stringContaining('merger')],
  ]);
  expect(await pair.level(13)).toBe('1050.00');
  await desk.decide(id, 'approved');
  expect(await desk.settled('MERGE')).toMatchObject([{ status: 'published' }]);
  // All is in A from the 12th, and A gains 10%.
  expect(await pair.level(13)).toBe('1100.00');
  const [database, batches, store] = [Database, Batches, FactStore].map((each) =>
    desk.app.get(each),
  );
  expect(await store.rulings(database, 'MERGE', await batches.latest(database))).toEqual([
    {
      type: 'approval',
      index: 'MERGE',
      date: june(12),
      subject: approvalsNeeded[0],
      approvalKey: expect.stringContaining('"symbol":"MERGE_B"'),
    },
  ]);
});

test('a declined error is restated only by the committee, even where there is no window', async () => {
  const pair = await livePair(desk, 'NAY', DIVISOR);
  await pair.load(action(12, pair.B, 'merger', '', '', 'BUYER'), REASON);
  await pair.correct(12, 104);
  await desk.decide((await desk.latest('NAY')).id, 'declined');
  // Without the merger, nothing in the declined correction needs an approval of its own.
  const [merger] = (await api.get(`/v1/corporate-actions?symbol=${pair.B}`)).items;
  await api.post(`/v1/corporate-actions/${merger.id}/cancellation`, REASON);
  const { id, status } = await desk.latest('NAY');
  expect([status, await pair.level(12)]).toEqual(['awaiting-committee', '1000.00']);

  await desk.decide(id, 'approved');
  expect((await desk.settled('NAY'))[0]).toMatchObject({ status: 'declined', settledBy: id });
  await pair.correct(11, 102);
  expect((await desk.latest('NAY')).status).toBe('published');
  expect([await pair.level(11), await pair.level(12)]).toEqual(['1010.00', '1020.00']);
});

test('an event in the launched back-test needs no approval to be passed through again', async () => {
  const before = (pair) => pair.load(action(5, pair.B, 'merger', '', '', 'BUYER'));
  const pair = await livePair(desk, 'PAST', { ...DIVISOR, before });
  await pair.correct(4, 101);
  expect(await desk.latest('PAST')).toMatchObject({ status: 'published', approvalsNeeded: [] });
  await pair.expectFresh();
});

describe('a replaced rebalance file', () => {
  const parameters = { rebalance: { every: 'week', day: 'thursday' } };
  let pair;
  beforeAll(async () => {
    const before = async ({ load, weights, A, B }) => {
      for (const day of [6, 13]) await load(weights(day, { [A]: 0.5, [B]: 0.5 }));
    };
    pair = await livePair(desk, 'FILE', { ...ALWAYS, parameters, before });
  });

  test('of the latest close is restated, although no level shows it yet', async () => {
    await pair.load(pair.weights(13, { [pair.A]: 0.8, [pair.B]: 0.2 }), REASON);
    expect(await desk.latest('FILE')).toMatchObject({ status: 'published', impactBps: '0' });
    await pair.nextDay(110);
    expect(await pair.level(14)).toBe('1080.00'); // 80% of 10%
  });

  test('with a member that has no prices says so, and goes on when they come', async () => {
    await pair.load(pair.weights(6, { [pair.A]: 0.5, NEW: 0.5 }), REASON);
    const { id, status, problem } = await desk.latest('FILE');
    expect([status, problem]).toEqual(['assessing', expect.stringContaining('NEW has no close')]);
    await pair.load(pair.closes(...DAYS.map((day) => [day, 'NEW', 100 + day])));
    await eventually(async () =>
      expect(await desk.latest('FILE')).toMatchObject({ id, status: 'published', problem: null }),
    );
    await pair.expectFresh(14);
  });
});

test.each([
  ['a day in the middle', 'MID', 11],
  ['the latest day', 'END', 13],
])(
  'a late closure of %s withdraws its level, once the committee agrees',
  async (_, calendar, day) => {
    const entry = (date, kind) =>
      csv(
        'calendar,date,kind,timeZone,usualClose',
        `${calendar},${date},${kind},America/New_York,16:00`,
      );
    const before = async (pair) => {
      await pair.load(entry('2024-01-01', 'holiday'));
      await pair.correct(day, 104);
    };
    const pair = await livePair(desk, `SHUT_${calendar}`, { ...ALWAYS, calendar, before });
    const asOf = new Date(desk.clock.now()).toISOString();
    await expect(pair.load(entry(june(day), 'closure'))).rejects.toThrow('409');
    await pair.load(entry(june(day), 'closure'), REASON);
    const { id, status } = await desk.latest(pair.id);
    expect(status).toBe('awaiting-committee');
    await desk.decide(id, 'approved');
    expect((await desk.latest(pair.id)).status).toBe('published');
    expect((await api.get(`/v1/restatements/${id}`)).days[0]).toMatchObject({
      date: june(day),
      published: '1020.00',
      recalculated: null,
    });
    expect([await pair.level(day), await pair.level(day, { asOf })]).toEqual([
      undefined,
      '1020.00',
    ]);
    const path = `/v1/indices/${pair.id}/files/${june(day)}/levels.csv`;
    expect((await api.request('GET', path)).status).toBe(404);
    expect(await api.get(`${path}?version=1`)).toContain('1020.00');
    await pair.nextDay(101);
    await pair.expectFresh(14);
  },
);

test('days are published while the closure of the latest one is before the committee', async () => {
  const header = 'calendar,date,kind,timeZone,usualClose';
  const entry = (date, kind) => csv(header, `LATE,${date},${kind},America/New_York,16:00`);
  const before = (pair) => pair.load(entry('2024-01-01', 'holiday'));
  const pair = await livePair(desk, 'PENDING', { ...DIVISOR, calendar: 'LATE', before });
  await pair.load(entry(june(13), 'closure'), REASON);
  const { id } = await desk.latest('PENDING');
  await pair.nextDay(102);
  expect([await pair.level(13), await pair.level(14)]).toEqual(['1000.00', '1010.00']);
  await desk.decide(id, 'approved');
  await desk.settled('PENDING');
  await pair.expectFresh(14);
});

test('a restatement cascades, once to each dependant and under its own policy', async () => {
  const pair = await livePair(desk, 'TOP', ALWAYS);
  await pair.load(ZERO_INSTRUMENT);
  await pair.load(ZERO_RATE);
  const constituents = ['TOP', 'NEAR'].map((id) => ({ series: `index:${id}`, weight: '0.5' }));
  const dependants = [
    { ...follower('NEAR', 'TOP'), ...ALWAYS },
    { ...follower('LAX', 'TOP'), corrections: { thresholdBps: '500' } },
    follower('STRICT', 'TOP'),
    { ...follower('FAR', 'STRICT'), ...ALWAYS },
    { ...follower('LATE', 'TOP', june(12)), ...ALWAYS },
    {
      ...follower('DIAMOND', 'TOP'),
      ...ALWAYS,
      engine: 'multi-asset-basket',
      parameters: { rebalance: { every: 'day' }, constituents },
    },
  ];
  await api.goLive(dependants, june(13));

  const { impact } = await pair.correct(7, 104, { dryRun: true });
  expect(Object.fromEntries(impact.map(({ index, outcome }) => [index, outcome]))).toEqual({
    TOP: 'published',
    NEAR: 'published',
    DIAMOND: 'published',
    LAX: 'below-threshold',
    STRICT: 'awaiting-committee',
    FAR: 'published',
  });
  await pair.correct(7, 104);
  for (const { index, outcome, impactBps } of impact.filter((each) => each.index !== 'FAR')) {
    expect(await desk.settled(index)).toMatchObject([{ status: outcome, impactBps }]);
  }
  expect([await desk.settled('FAR'), await desk.settled('LATE')]).toEqual([[], []]);

  await desk.decide((await desk.latest('STRICT')).id, 'approved');
  expect(await desk.settled('FAR')).toMatchObject([
    { status: 'published', cause: 'A restatement of STRICT' },
  ]);

  // A corrected rate, while the dependants are publishing their next day.
  await pair.nextDay(101);
  const rate = pair.load(csv('date,symbol,close', '2024-05-31,ZERO,5'), REASON);
  const price = pair.correct(14, 103);
  await Promise.all([rate, price, api.run('DIAMOND', june(14)), api.run('LATE', june(14))]);
  await desk.settled('TOP');
  const fresh = await freshLevels([pair.definition, ...dependants], pair.files, june(14));
  for (const id of ['TOP', 'NEAR', 'DIAMOND', 'LATE'])
    expect(await api.levels(id)).toEqual(fresh[id]);
});

test('an assessment whose job was lost is made up by the sweep', async () => {
  const pair = await livePair(desk, 'LOST');
  const jobs = desk.app.get(Jobs);
  jobs.add = async () => undefined;
  await pair.correct(13, 101).finally(() => delete jobs.add);
  expect((await api.get('/v1/restatements?index=LOST')).items[0].status).toBe('assessing');
  await Promise.all([desk.sweep(), desk.sweep()]);
  expect(await desk.settled('LOST')).toMatchObject([{ status: 'published' }]);
  expect(await desk.versions('LOST')).toEqual({ 13: 2 });
});

test('a new symbol needs a reason only if a past review would have admitted it', async () => {
  const closes = (symbol) =>
    csv('date,symbol,close', ...['2023-06-01', june(3)].map((date) => `${date},${symbol},10`));
  const reits = (...symbols) => csv('symbol,type', ...symbols.map((symbol) => `${symbol},reit`));
  const parameters = { universe: { types: ['reit'] }, weighting: { scheme: 'equal' } };
  await api.import('data.csv', reits('HELD', 'MISSED'));
  await api.import('data.csv', closes('HELD'));
  const base = { date: june(3), value: '100' };
  await api.goLive(
    { id: 'SCREEN', name: 'Screened', engine: 'divisor', base, parameters },
    june(3),
  );

  const statusOf = async (text) =>
    (await api.request('POST', '/v1/imports?name=new.csv', text)).status;
  expect([await statusOf(closes('OTHER')), await statusOf(closes('MISSED'))]).toEqual([201, 409]);
});
