import { csv } from '../support/basket.js';
import { june, livePair, REASON, startDesk } from './support.js';

let desk, api;
const told = [];

function record(what, hook) {
  const run = hook.run.bind(hook);
  hook.run = (tx, restatement) => {
    told.push([what, restatement]);
    return run(tx, restatement);
  };
}

beforeAll(async () => {
  desk = await startDesk();
  ({ api } = desk);
  record('referred', desk.restatements.referred);
  record('withdrawn', desk.restatements.withdrawnFromCommittee);
});
afterAll(() => desk.stop());

const toldOf = (id) =>
  told.filter(([, { index }]) => index === id).map(([what, { impactBps }]) => [what, impactBps]);
const send = (text) => api.request('POST', '/v1/imports?name=data.csv', text);
const dividend = (symbol, day, amount) =>
  csv('exDate,symbol,type,amount', `${june(day)},${symbol},cash-dividend,${amount}`);

describe('a correction inside the window', () => {
  let pair, other;
  beforeAll(async () => {
    pair = await livePair(desk, 'FRESH');
    other = await livePair(desk, 'OTHER');
  });

  test('is refused without a reason, naming just the index and days that used the fact', async () => {
    const { status, body } = await send(pair.closes([12, pair.A, 101]));
    expect(status).toBe(409);
    expect(body.detail).toContain('FRESH (2024-06-12 to 2024-06-13)');
    expect(body.affected).toEqual([{ index: 'FRESH', from: june(12), to: june(13) }]);
  });

  test('shows its impact in a dry run, which needs no reason and stores nothing', async () => {
    const report = await pair.load(pair.closes([12, pair.A, 101]), { dryRun: true });
    // 5 × 101 + 10 × 50 = 1005, which is 50 bps over 1000.
    expect(report.impact).toEqual([
      expect.objectContaining({
        index: 'FRESH',
        firstDate: june(12),
        impactBps: '50',
        outcome: 'published',
      }),
    ]);
    expect(report.warnings.join()).toContain('will need a reason');
    expect(await desk.settled('FRESH')).toEqual([]);
  });

  test('is not what old history, an unread field or a new name is', async () => {
    await pair.load(csv('date,symbol,close', `2024-05-01,${pair.A},90`));
    await pair.load(csv('date,symbol,volume', `${june(12)},${pair.A},1000`));
    await pair.load(csv('date,symbol,volume', `${june(12)},${pair.A},2000`));
    await pair.load(csv('symbol,name', `${pair.A},A fund`));
    await pair.load(csv('symbol,name', `${pair.A},The fund`));
    await pair.load(dividend(pair.A, 21, 1));
    expect(await desk.settled('FRESH')).toEqual([]);
  });

  test('is restated at once, and what was published stays to be seen', async () => {
    const path = `/v1/indices/FRESH/files/${june(12)}/close.csv`;
    const first = await api.request('GET', path);
    const asOf = new Date(desk.clock.now()).toISOString();
    const { next } = await api.get('/v1/feed?index=FRESH');
    const { id: batch } = await pair.correct(12, 101);

    const { id, ...summary } = await desk.latest('FRESH');
    expect(summary).toMatchObject({ status: 'published', firstDate: june(12), impactBps: '50' });
    expect([await pair.level(12), await pair.level(12, { asOf })]).toEqual(['1005.00', '1000.00']);
    expect(await desk.versions('FRESH')).not.toHaveProperty('11');
    expect((await api.request('GET', `${path}?version=1`)).bytes).toEqual(first.bytes);
    expect((await api.request('GET', path)).text).toContain('101');
    expect(await desk.settled(other.id)).toEqual([]);

    const { items } = await api.get(`/v1/feed?index=FRESH&after=${next}`);
    const cause = 'Corrected data for FRESH_A';
    expect(items).toMatchObject([{ type: 'restatement', data: { cause, impactBps: '50' } }]);
    const details = await api.get(`/v1/restatements/${id}`);
    expect(details.days[0]).toEqual({
      date: june(12),
      published: '1000.00',
      recalculated: '1005.00',
      changeBps: '50',
      version: 2,
    });
    expect(details.causes).toMatchObject([{ ...REASON, source: { id: batch, name: 'data.csv' } }]);
    expect(details.history.map(({ status }) => status)).toEqual(['assessing', 'published']);
    await expect(desk.sql('DELETE FROM restatement_events')).rejects.toThrow();

    await pair.nextDay(102);
    await pair.expectFresh(14);
  });

  test('is shown to its subscribers once published, without reasons or people', async () => {
    await other.correct(12, 101);
    await desk.settled('OTHER');
    await other.correct(6, 101);
    const [published, awaiting] = await desk.settled('OTHER');
    const subscriber = await desk.user('subscriber', { entitlements: ['OTHER'] });
    const { items } = await subscriber.get('/v1/restatements');
    expect(items.map(({ id }) => id)).toEqual([published.id]);
    expect((await subscriber.get('/v1/restatements?status=awaiting-committee')).items).toEqual([]);
    const details = await subscriber.get(`/v1/restatements/${published.id}`);
    expect(details.days[0]).toMatchObject({ recalculated: '1005.00' });
    expect(JSON.stringify(details)).not.toMatch(/vendor|@|data\.csv/);
    for (const { id } of [awaiting, await desk.latest('FRESH')]) {
      expect((await subscriber.request('GET', `/v1/restatements/${id}`)).status).toBe(404);
    }
    const page = await api.get('/v1/restatements?index=OTHER&limit=1');
    const rest = await api.get(`/v1/restatements?index=OTHER&after=${page.next}`);
    expect([...page.items, ...rest.items].map(({ id }) => id)).toEqual([awaiting.id, published.id]);
  });
});

test('small errors leave history alone, and are judged together', async () => {
  const pair = await livePair(desk, 'SMALL', { corrections: { thresholdBps: '1' } });
  // A dividend of 0.012 on half the index is 0.6 bps on every later level.
  await pair.load(dividend(pair.A, 6, 0.012), REASON);
  expect(await desk.latest('SMALL')).toMatchObject({ status: 'below-threshold', impactBps: '0.6' });
  await pair.nextDay();
  expect([await pair.level(14), await desk.versions('SMALL')]).toEqual(['1000.00', {}]);

  // Recalculating from these would differ from what was published, but not because of them.
  await pair.load(csv('date,symbol,close', `2024-05-31,${pair.B},50`, `${june(1)},${pair.B},49`));
  expect(await desk.settled('SMALL')).toHaveLength(1);

  await pair.load(dividend(pair.A, 11, 0.012), REASON);
  const [first, second] = await desk.settled('SMALL');
  expect(second).toMatchObject({ status: 'published', impactBps: '1.2', firstDate: june(6) });
  expect(first).toMatchObject({ status: 'below-threshold', settledBy: second.id });
  await pair.expectFresh(14);
});

test('an old error waits for the committee while days go on, and is restated through the latest', async () => {
  const pair = await livePair(desk, 'OLD');
  await pair.load(dividend(pair.A, 11, 1), REASON);
  const { id, status } = await desk.latest('OLD');
  expect(status).toBe('awaiting-committee');
  await pair.nextDay();
  expect(await pair.level(14)).toBe('1000.00');

  // 0.5 × 2 / 98 is 102 bps. The same restatement goes back to the committee with them.
  await pair.load(dividend(pair.A, 11, 2), REASON);
  expect(await desk.settled('OLD')).toMatchObject([{ id, status }]);
  expect(toldOf('OLD')).toEqual([
    ['referred', '50.5'],
    ['referred', '102'],
  ]);

  await desk.decide(id, 'approved');
  expect(await desk.latest('OLD')).toMatchObject({ id, status: 'published', lastDate: june(14) });
  // The 10th is reissued, since its open file lacked the dividend.
  expect(await desk.versions('OLD')).toEqual({ 10: 2, 11: 2, 12: 2, 13: 2, 14: 2 });
  expect((await api.get(`/v1/restatements/${id}`)).decision.voters).toHaveLength(2);
  await expect(desk.decide(id, 'declined')).rejects.toThrow(
    `restatement ${id} of OLD is published`,
  );
  await pair.expectFresh(14);
});

test('a correction that is taken back leaves the committee nothing to vote on', async () => {
  const pair = await livePair(desk, 'MOOT');
  await pair.correct(4, 101);
  expect((await desk.latest('MOOT')).status).toBe('awaiting-committee');
  await pair.correct(4, 100);
  expect(await desk.settled('MOOT')).toMatchObject([{ status: 'below-threshold', dayCount: 0 }]);
  expect(toldOf('MOOT')).toEqual([
    ['referred', '50'],
    ['withdrawn', '0'],
  ]);
});

test('a declined error stands, is not raised by a later one, and can still be ordered', async () => {
  const pair = await livePair(desk, 'KEPT');
  await pair.load(dividend(pair.A, 7, 1), REASON);
  await desk.decide((await desk.latest('KEPT')).id, 'declined');
  await pair.correct(13, 101);
  expect(await desk.settled('KEPT')).toMatchObject([
    { status: 'declined' },
    { status: 'published', impactBps: '50' },
  ]);
  expect([await pair.level(12), await pair.level(13)]).toEqual(['1000.00', '1005.00']);

  await desk.order({ index: 'KEPT', from: june(7), cause: 'On second thoughts' });
  expect((await desk.latest('KEPT')).cause).toBe('A decision of the index committee');
  expect(await desk.versions('KEPT')).toEqual({ 6: 2, 7: 2, 10: 2, 11: 2, 12: 2, 13: 3 });
  await pair.expectFresh();
});

test("a committee's own price is restated whatever the policy", async () => {
  const pair = await livePair(desk, 'EXPERT', {
    corrections: { thresholdBps: '500', windowDays: '0' },
  });
  const ruling = {
    type: 'expert-price',
    index: 'EXPERT',
    date: june(13),
    symbol: pair.A,
    price: '110',
  };
  const decision = { kind: 'decision' };
  await desk.transaction((tx) => desk.recordIn(tx, decision, (sink) => sink.ruling(ruling)));
  expect((await desk.latest('EXPERT')).status).toBe('published');
  // 5 × 110 + 500
  expect([await pair.level(13), toldOf('EXPERT')]).toEqual(['1050.00', []]);
});

test('an order that reaches behind an open referral takes it off the table', async () => {
  const pair = await livePair(desk, 'BOTH');
  await pair.load(dividend(pair.A, 7, 1), REASON);
  await desk.settled('BOTH');
  await desk.order({ index: 'BOTH', from: june(6), cause: 'A review of the week' });
  const [referral, order] = await desk.settled('BOTH');
  expect([referral.status, referral.settledBy]).toEqual(['published', order.id]);
  expect(toldOf('BOTH').map(([what]) => what)).toEqual(['referred', 'withdrawn']);
  await pair.expectFresh();
});

test('a recent correction that makes a jump needs the committee, and undoing one does not', async () => {
  const pair = await livePair(desk, 'TYPO');
  await pair.correct(13, 10000);
  const referred = await desk.latest('TYPO');
  expect(referred).toMatchObject({ status: 'awaiting-committee', impactBps: '495000' });
  expect(await pair.level(13)).toBe('1000.00');
  await desk.decide(referred.id, 'approved');
  await desk.settled('TYPO');
  expect(await pair.level(13)).toBe('50500.00'); // 5 × 10,000 + 500
  await pair.correct(13, 101);
  expect(await desk.latest('TYPO')).toMatchObject({ status: 'published' });
  expect(await pair.level(13)).toBe('1005.00');
});
