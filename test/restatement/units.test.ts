import { Verifier } from '#proof';
import { BASKET, csv } from '../support/basket.js';
import { eventually } from '../support/client.js';
import { longTest } from '../support/long.js';
import { DAYS, june, livePair, REASON, startDesk } from './support.js';

let desk, api;
beforeAll(async () => {
  desk = await startDesk();
  ({ api } = desk);
});
afterAll(() => desk.stop());

const DIVISOR = { engine: 'divisor', parameters: { weighting: { scheme: 'supplied' } } };
const NO_WINDOW = { corrections: { thresholdBps: '1' } };
const ENGINES = [
  ['WR', {}],
  ['DIV', DIVISOR],
];

/** A's whole history, in cents until now, arrives in dollars. */
const inDollars = (pair, options = REASON) =>
  pair.load(pair.closes(...DAYS.map((day) => [day, pair.A, 1])), options);
const dayAfter = (pair, close) => pair.load(pair.closes([14, pair.A, close], [14, pair.B, 50]));
const levelOf = (pair, day) =>
  eventually(async () => {
    const level = await pair.level(day);
    expect(level).toBeDefined();
    return level;
  });

test.each(ENGINES)('%s: a history in other units is above the threshold', async (id, engine) => {
  const pair = await livePair(desk, `CENTS-${id}`, { ...engine, ...NO_WINDOW });
  await inDollars(pair);
  await pair.nextDay(1);
  // The published state would give 5 × 1 + 500.
  expect(await pair.level(14)).toBe('1000.00');
  expect(await desk.latest(pair.id)).toMatchObject({ status: 'published', impactBps: '0' });
  await pair.expectFresh(14);
});

test('so is a currency that is corrected from pounds to pence', async () => {
  const currency = (pair, code, options) =>
    pair.load(csv('symbol,currency', `${pair.A},${code}`), options);
  const pair = await livePair(desk, 'PENCE', {
    ...DIVISOR,
    ...NO_WINDOW,
    currency: 'GBP',
    before: (early) => currency(early, 'GBP'),
  });
  await currency(pair, 'GBp', REASON);
  await pair.nextDay(100);
  expect(await pair.level(14)).toBe('1000.00');
});

test.each(ENGINES)('%s: so are base weights that no level shows yet', async (id, engine) => {
  const pair = await livePair(desk, `NINETY-${id}`, { ...engine, ...NO_WINDOW });
  await pair.load(pair.weights(3, { [pair.A]: 0.9, [pair.B]: 0.1 }), REASON);
  // Two weights are out by 40 points, and each is judged on a move of 10%.
  expect(await desk.latest(pair.id)).toMatchObject({ status: 'published', laterImpactBps: '800' });
  await pair.nextDay(120);
  // 900 × 1.2 + 100
  expect(await pair.level(14)).toBe('1180.00');
});

test('a small error in the latest price heals on the next day', async () => {
  const pair = await livePair(desk, 'HEALS', { corrections: { thresholdBps: '10' } });
  await pair.correct(13, 100.1);
  expect(await desk.latest('HEALS')).toMatchObject({
    status: 'below-threshold',
    impactBps: '5',
    laterImpactBps: '0',
  });
  await pair.nextDay(100.1);
  // 5 × 100.1 + 500
  expect([await pair.level(13), await pair.level(14)]).toEqual(['1000.00', '1000.50']);
});

test('an index waits for the committee, says why, and goes on when it approves', async () => {
  const pair = await livePair(desk, 'WAITS');
  const { impact } = await inDollars(pair, { dryRun: true });
  // 1000 is 495 above 505.
  expect(impact).toMatchObject([{ impactBps: '0', laterImpactBps: '9801.9802', wouldWait: true }]);
  await inDollars(pair);
  await dayAfter(pair, 1.1);
  const run = await api.run('WAITS', june(14));
  const { id, waitReason } = await desk.latest('WAITS');
  const message = `the committee's decision on restatement ${id}, because the next level would jump by -4950 bps`;
  expect([run.status, run.waitingFor, waitReason]).toEqual(['waiting', [message], message]);
  expect(await api.get('/v1/indices/WAITS/status')).toMatchObject({
    state: 'waiting',
    gaps: [{ kind: 'restatement', restatement: id, message }],
  });
  const carry = { date: june(14), reason: 'It is late' };
  expect((await api.request('POST', '/v1/indices/WAITS/carries', carry)).status).toBe(409);

  await desk.decide(id, 'approved');
  // 500 × 1.1 + 500
  expect(await levelOf(pair, 14)).toBe('1050.00');
  expect((await desk.latest('WAITS')).waitReason).toBeNull();
});

longTest(
  'it waits with the wrong weights too, and keeps them if the committee declines',
  async () => {
    const pair = await livePair(desk, 'KEEPS');
    await pair.load(pair.weights(3, { [pair.A]: 0.9, [pair.B]: 0.1 }), REASON);
    await dayAfter(pair, 120);
    expect((await api.run('KEEPS', june(14))).waitingFor.join()).toContain('the wrong weights');
    await desk.decide((await desk.latest('KEEPS')).id, 'declined');
    expect(await levelOf(pair, 14)).toBe('1100.00');
  },
);

describe.each(ENGINES)('%s: after the committee declines', (id, engine) => {
  let pair, declined;
  beforeAll(async () => {
    pair = await livePair(desk, `NO-${id}`, engine);
    // The corrected history also has A start at half the price, so that it gives a level of 1500.
    await pair.load(pair.closes(...DAYS.map((day) => [day, pair.A, day === 3 ? 0.5 : 1])), REASON);
    await dayAfter(pair, 1.15);
    declined = await desk.latest(pair.id);
    await desk.decide(declined.id, 'declined');
  });

  test('the index goes on from its published level, with the corrected returns', async () => {
    // A is two thirds of the corrected basket, and gains 15%.
    expect([await levelOf(pair, 14), await desk.versions(pair.id)]).toEqual(['1100.00', {}]);
  });

  test('the day explains the link, and its evidence reproduces it', async () => {
    const cause = `chain link after restatement ${declined.id}`;
    const path = `/v1/indices/${pair.id}/levels/${june(14)}`;
    const { continuesFrom, changes } = await api.get(`${path}/explain`);
    expect(continuesFrom).toMatchObject({ level: '1000.00', version: 1, chainLink: cause });
    expect(changes).toContainEqual(expect.objectContaining({ symbol: pair.A, cause }));
    expect((await api.request('GET', `${path}/evidence.zip`)).status).toBe(200);
  });

  test('a later day is corrected from the link', async () => {
    await pair.correct(14, 1.03);
    await desk.settled(pair.id);
    expect([await pair.level(14), await desk.versions(pair.id)]).toEqual(['1020.00', { 14: 2 }]);
  });

  test('an earlier day is not recalculated from a state in the old units', async () => {
    await pair.correct(13, 1.01);
    const { id: again, status } = await desk.latest(pair.id);
    expect(status).toBe('awaiting-committee');
    await desk.decide(again, 'approved');
    await desk.settled(pair.id);
    await pair.expectFresh(14);
  });
});

longTest('a change of units below the threshold is linked, and so is taking it back', async () => {
  const pair = await livePair(desk, 'LAX', { corrections: { thresholdBps: '500' } });
  const history = (close) =>
    pair.load(pair.closes(...DAYS.map((day) => [day, pair.A, close])), REASON);
  await history(104);
  expect((await desk.latest('LAX')).status).toBe('below-threshold');
  await history(100);
  await pair.nextDay(100);
  expect([await pair.level(14), await desk.versions('LAX')]).toEqual(['1000.00', {}]);
});

longTest('an order from a later day does not start from a state in the old units', async () => {
  const pair = await livePair(desk, 'ORDER');
  await inDollars(pair);
  await desk.order({ index: 'ORDER', from: june(12), cause: 'A review' });
  await desk.settled('ORDER');
  await pair.nextDay(1);
  await pair.expectFresh(14);
});

longTest(
  'a correction that cannot be recalculated holds the index if the level would jump',
  async () => {
    const pair = await livePair(desk, 'STUCK');
    await pair.load(pair.weights(3, { [pair.A]: 0.5, UNPRICED: 0.5 }), REASON);
    expect(await desk.latest('STUCK')).toMatchObject({ status: 'assessing', waitReason: null });
    await inDollars(pair);
    await dayAfter(pair, 1);
    expect((await api.run('STUCK', june(14))).waitingFor.join()).toContain('the recalculation of');
    await pair.load(pair.weights(3, { [pair.A]: 0.5, [pair.B]: 0.5 }), REASON);
    await desk.decide((await desk.latest('STUCK')).id, 'approved');
    expect(await levelOf(pair, 14)).toBe('1000.00');
  },
);

longTest('a declined event is not applied by way of a link', async () => {
  const pair = await livePair(desk, 'EVENT', DIVISOR);
  await inDollars(pair);
  await pair.load(csv('exDate,symbol,type', `${june(11)},${pair.B},delisting`), REASON);
  await dayAfter(pair, 1);
  await desk.decide((await desk.latest('EVENT')).id, 'declined');
  expect((await api.run('EVENT', june(14))).waitingFor.join()).toContain(`delisting of ${pair.B}`);

  const { items } = await api.get(`/v1/corporate-actions?symbol=${pair.B}`);
  await api.post(`/v1/corporate-actions/${items[0].id}/cancellation`, REASON);
  await desk.decide((await desk.latest('EVENT')).id, 'declined');
  expect(await levelOf(pair, 14)).toBe('1000.00');
});

longTest(
  'a dependant waits for its own committee, and a charge in points is not scaled',
  async () => {
    const pair = await livePair(desk, 'TOP', NO_WINDOW);
    const parameters = { underlying: 'index:TOP', points: '365' };
    await api.goLive({ ...BASKET, id: 'LESS', engine: 'decrement', parameters }, june(13));
    // A is a fifth cheaper on the base date, so the upstream gains 12.5% on the next day and keeps it.
    await pair.correct(3, 80);
    await pair.nextDay();
    expect((await api.run('LESS', june(14))).waitingFor.join()).toContain('would jump');
    await desk.decide((await desk.latest('LESS')).id, 'declined');
    await eventually(async () => {
      expect(await api.levels('LESS')).toMatchObject({
        [june(13)]: '990.00',
        [june(14)]: '989.00',
      });
    });
  },
);

test('all of it verifies, and a link that is altered does not', async () => {
  const problems = async () => (await desk.app.get(Verifier).verify({})).differences;
  expect(await problems()).toEqual([]);
  await desk.sql(`SET session_replication_role = replica;
    UPDATE chain_links SET state = replace(state, '"date"', '"levelAtBase":"7","date"')
    WHERE id = (SELECT max(id) FROM chain_links)`);
  expect(await problems()).toMatchObject([
    { part: 'table chain_links' },
    // The link's own check fails, or first that of a level which was calculated from it.
    { message: expect.stringMatching(/its chain link's|but its inputs give/) },
  ]);
});
