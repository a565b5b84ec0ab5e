import { AsyncLocalStorage } from 'node:async_hooks';
import { Cycle, CYCLE_QUEUE, CYCLE_WAKE_QUEUE, Statuses } from '#cycle';
import { Indices } from '#indices';
import { Database, Jobs } from '#platform';
import { RUNS_QUEUE } from '#runs';
import { BASKET, csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { eventually, startPlatform } from '../support/platform.js';

// Each test has its own pair of simulated funds, ID-A at 100 and ID-B at 50 on Wednesday 2024-06-05.
// 1000 buys 5 of A and 10 of B. New York closes at 20:00Z, and the default cut-off is at 00:00Z.
const WED = '2024-06-05';
const THU = '2024-06-06';
const FRI = '2024-06-07';
const AFTER_CLOSE = '2024-06-06T20:30:00Z';
const AFTER_CUT_OFF = '2024-06-07T00:00:00Z';

let platform, api;
beforeAll(async () => {
  platform = await startPlatform();
  api = platform.api;
  await api.import('rates.csv', ZERO_RATE);
  await api.import('instruments.csv', ZERO_INSTRUMENT);
});
afterAll(() => platform.stop());
beforeEach(() => platform.clock.set('2024-06-05T21:00:00Z'));
// Ends the test's indices, so that the next test can set the clock back.
afterEach(async () => {
  await idle();
  await platform.sql(
    `UPDATE indices SET status = 'ceased', final_day = '2024-06-28' WHERE status = 'live'`,
  );
});

const prices = (id, date, closes) => {
  const rows = Object.entries(closes).map(([fund, close]) => `${date},${id}-${fund},${close}`);
  return api.import('prices.csv', csv('date,symbol,close', ...rows));
};
const weights = (id, date) => {
  const rows = ['A', 'B'].map((fund) => `${id},${date},${id}-${fund},0.5`);
  return api.import('weights.csv', csv('index,date,symbol,weight', ...rows));
};

async function launch(id, settings = {}) {
  await prices(id, WED, { A: 100, B: 50 });
  await weights(id, WED);
  await api.goLive({ ...BASKET, id, base: { date: WED, value: '1000' }, ...settings }, WED);
}

const idle = () =>
  eventually(async () => {
    const jobs = platform.app.get(Jobs);
    for (const queue of [CYCLE_WAKE_QUEUE, CYCLE_QUEUE]) expect(await jobs.depth(queue)).toBe(0);
  });

async function sweepAt(instant) {
  await idle();
  platform.clock.set(instant);
  await platform.sweep();
  await idle();
}

async function status(id) {
  await idle();
  return api.get(`/v1/indices/${id}/status`);
}

const alerts = async (id) => (await api.get(`/v1/alerts?index=${id}`)).items;
const carry = (id, body) =>
  api.request('POST', `/v1/indices/${id}/carries`, { date: THU, reason: 'Halted', ...body });

async function audited(id, action) {
  const sql = 'SELECT entry FROM audit_entries WHERE subject = $1 AND action = $2 ORDER BY seq';
  return (await platform.sql(sql, [`index:${id}`, action])).map(({ entry }) => JSON.parse(entry));
}

test('an index publishes after the close and not before, and an import wakes it', async () => {
  await launch('EASY');
  await prices('EASY', THU, { A: 102 });
  await sweepAt('2024-06-06T19:59:00Z');
  expect(await status('EASY')).toMatchObject({ state: 'not-due', date: THU, attempts: 0 });

  await sweepAt(AFTER_CLOSE);
  await sweepAt('2024-06-06T20:40:00Z');
  expect(await status('EASY')).toMatchObject({
    state: 'waiting',
    attempts: 1,
    gaps: [{ kind: 'value', symbol: 'EASY-B', field: 'close', date: THU }],
    cutOffAt: '2024-06-07T00:00:00.000Z',
  });

  await prices('EASY', THU, { B: 51 });
  await idle();
  expect(await api.get('/v1/status')).toMatchObject({
    counts: { published: 1, waiting: 0 },
    items: [
      {
        state: 'published',
        date: THU,
        latest: { level: '1020.00', carried: false }, // 510 + 510
        previous: { level: '1000.00' },
        gaps: [],
      },
    ],
  });
  const { publicationDelaySeconds } = await platform.app.get(Statuses).figures();
  expect(publicationDelaySeconds).toBe(40 * 60);
  expect(await alerts('EASY')).toEqual([]);
});

test('the cut-off alerts once, and an operator carries with a reason', async () => {
  await launch('LATE');
  await prices('LATE', THU, { A: 102 });
  expect((await carry('LATE')).status).toBe(409);
  await sweepAt(AFTER_CLOSE);
  await sweepAt(AFTER_CUT_OFF);
  await api.post('/v1/indices/LATE/retry');
  expect(await status('LATE')).toMatchObject({ state: 'waiting', isLate: true, attempts: 3 });
  expect(await alerts('LATE')).toMatchObject([
    { kind: 'cut-off', status: 'open', date: THU, message: expect.stringContaining('LATE-B') },
  ]);

  expect((await carry('LATE', { reason: ' ' })).status).toBe(422);
  expect((await carry('LATE', { date: FRI })).status).toBe(409);
  const committee = await platform.user('committee');
  const body = { date: THU, reason: 'Halted' };
  expect((await committee.request('POST', '/v1/indices/LATE/carries', body)).status).toBe(403);
  const operator = await platform.user('operator');
  await operator.post('/v1/indices/LATE/carries', body);

  // 510 + 500
  expect((await status('LATE')).latest).toMatchObject({ level: '1010.00', carried: true });
  expect(await alerts('LATE')).toMatchObject([{ status: 'resolved' }]);
  const [{ details }] = await audited('LATE', 'level.carried');
  expect(details.carried).toMatchObject([
    { by: operator.email, reason: 'Halted', inputs: [expect.stringContaining('LATE-B')] },
  ]);
  await expect(platform.sql('DELETE FROM carries')).rejects.toThrow();

  await prices('LATE', FRI, { A: 103 });
  await sweepAt('2024-06-08T01:00:00Z');
  expect(await status('LATE')).toMatchObject({ state: 'waiting', date: FRI });
});

test('a definition carries at a cut-off on the next morning, in a manual run too', async () => {
  await launch('AUTO', { publication: { cutOff: '07:00', carryAtCutOff: true } });
  await prices('AUTO', THU, { A: 104 });
  await sweepAt('2024-06-07T10:59:00Z');
  expect(await status('AUTO')).toMatchObject({ state: 'waiting' });

  platform.clock.set('2024-06-07T11:00:00Z');
  expect(await api.run('AUTO', THU)).toMatchObject({ status: 'succeeded' });
  expect((await api.levels('AUTO'))[THU]).toBe('1020.00'); // 520 + 500
  expect(await alerts('AUTO')).toMatchObject([{ kind: 'cut-off', status: 'resolved' }]);
  expect((await api.get('/v1/carries?index=AUTO')).items).toMatchObject([
    { actor: 'system', date: THU, gaps: [{ symbol: 'AUTO-B' }] },
  ]);
});

test('after downtime, a day with no prices at all is given time before it is carried', async () => {
  await launch('GONE', { publication: { carryAtCutOff: true } });
  await sweepAt('2024-06-08T12:00:00Z');
  await prices('GONE', THU, { A: 102 });
  expect(await status('GONE')).toMatchObject({ state: 'waiting', date: THU, gapCount: 1 });
  expect(await alerts('GONE')).toMatchObject([{ kind: 'cut-off', status: 'open' }]);
  await prices('GONE', THU, { B: 51 });
  await sweepAt('2024-06-08T12:59:00Z');
  expect(await status('GONE')).toMatchObject({ date: FRI, latest: { carried: false } });
  await sweepAt('2024-06-08T13:01:00Z');
  expect((await status('GONE')).latest).toMatchObject({
    date: FRI,
    level: '1020.00',
    carried: true,
  });
});

test('a missed day that fails at first keeps that time, and its failure alert ends', async () => {
  await launch('TRIP', { publication: { carryAtCutOff: true } });
  await idle();
  await platform.sql(`ALTER TABLE stalls ADD CONSTRAINT broken CHECK (state = 'failed') NOT VALID`);
  await sweepAt('2024-06-07T12:00:00Z');
  await platform.sql('ALTER TABLE stalls DROP CONSTRAINT broken');
  expect(await status('TRIP')).toMatchObject({ state: 'failed', date: THU });

  await sweepAt('2024-06-07T12:01:00Z');
  expect(await status('TRIP')).toMatchObject({
    state: 'waiting',
    date: THU,
    // An hour from the first attempt, not from this one. The clock runs on after it is set.
    nextAttemptAt: expect.stringMatching(/^2024-06-07T13:00:/),
  });
  const states = (await alerts('TRIP')).map((alert) => `${alert.kind} ${alert.status}`);
  expect(states.sort()).toEqual(['cut-off open', 'failure resolved']);
});

test('a held value is not carried by the definition until it is rejected', async () => {
  await launch('HELD', { publication: { carryAtCutOff: true } });
  platform.clock.set(AFTER_CLOSE);
  await prices('HELD', THU, { A: 102 });
  await prices('HELD', THU, { B: 5000 });
  expect(await status('HELD')).toMatchObject({ state: 'held' });
  await sweepAt(AFTER_CUT_OFF);
  const { state, gaps } = await status('HELD');
  expect(state).toBe('held');

  await api.post(`/v1/held-values/${gaps[0].heldId}/rejection`, { reason: 'In cents' });
  expect((await status('HELD')).latest).toMatchObject({ level: '1010.00', carried: true });
});

test('a held value is published once it is released, or explained by a split', async () => {
  for (const id of ['FREED', 'SPLIT']) {
    await launch(id);
    await prices(id, THU, { A: 50, B: 50 });
  }
  await sweepAt(AFTER_CLOSE);
  const [{ heldId }] = (await status('FREED')).gaps;
  await api.post(`/v1/held-values/${heldId}/release`, { reason: 'It did halve' });
  // 5 × 50 + 500
  expect((await status('FREED')).latest).toMatchObject({ level: '750.00', carried: false });

  expect((await status('SPLIT')).state).toBe('held');
  await api.import('actions.csv', csv('exDate,symbol,type,ratio', `${THU},SPLIT-A,split,2:1`));
  // 10 × 50 + 500
  expect((await status('SPLIT')).latest).toMatchObject({ date: THU, level: '1000.00' });
});

test('a sweep leaves a waiting run alone, and an import still ends it', async () => {
  await launch('IDLE');
  await sweepAt(AFTER_CLOSE);
  const { id } = await api.run('IDLE', THU);
  const attempts = async () => {
    await eventually(async () => expect(await platform.app.get(Jobs).depth(RUNS_QUEUE)).toBe(0));
    return (await status('IDLE')).attempts;
  };
  const before = await attempts();
  await platform.sweep();
  expect(await attempts()).toBe(before);
  await prices('IDLE', THU, { A: 102, B: 51 });
  await eventually(async () => expect((await api.get(`/v1/runs/${id}`)).status).toBe('succeeded'));
});

test("another index's level is never carried, and its publication wakes the dependant", async () => {
  await launch('UP');
  await api.goLive({ ...follower('DOWN', 'UP', WED), publication: { carryAtCutOff: true } }, WED);
  await sweepAt(AFTER_CUT_OFF);
  expect(await status('DOWN')).toMatchObject({
    state: 'waiting',
    gaps: [{ kind: 'upstream', index: 'UP', date: THU }],
  });
  // It was first attempted after its cut-off, when UP might only have been catching up.
  expect(await alerts('DOWN')).toEqual([]);
  await sweepAt('2024-06-07T02:00:00Z');
  expect(await alerts('DOWN')).toMatchObject([{ kind: 'cut-off', status: 'open' }]);
  expect((await carry('DOWN')).body.detail).toMatch(/nothing to carry.*level of UP/);

  await prices('UP', THU, { A: 102, B: 51 });
  expect((await status('DOWN')).latest).toMatchObject({ date: THU, level: '102.00' });
});

test('a missing rebalance file alerts ahead, and only an explicit confirmation passes it', async () => {
  const parameters = { rebalance: { every: 'month', day: 'second tuesday' } };
  await launch('FILE', { parameters, publication: { carryAtCutOff: true } });
  await sweepAt('2024-06-05T22:00:00Z');
  expect(await alerts('FILE')).toEqual([]);
  // Three business days before Tuesday the 11th.
  await sweepAt('2024-06-06T12:00:00Z');
  const alert = { kind: 'rebalance-file', date: '2024-06-11' };
  expect(await alerts('FILE')).toMatchObject([{ ...alert, status: 'open' }]);

  for (const date of [THU, FRI, '2024-06-10', alert.date]) {
    await prices('FILE', date, { A: 102, B: 51 });
  }
  await sweepAt('2024-06-12T01:00:00Z');
  expect(await status('FILE')).toMatchObject({ state: 'waiting', gaps: [alert] });
  expect((await carry('FILE', { date: alert.date })).body.detail).toMatch(/withoutRebalanceFile/);
  await carry('FILE', { date: alert.date, withoutRebalanceFile: true });
  expect((await status('FILE')).latest).toMatchObject({ date: alert.date, level: '1020.00' });
  await platform.sweep();
  expect((await alerts('FILE')).map((each) => each.status)).toEqual(['resolved', 'resolved']);
});

test('an approval cannot be carried', async () => {
  await launch('OFF', { publication: { carryAtCutOff: true } });
  await weights('OFF', THU);
  await prices('OFF', THU, { A: 102, B: 51 });
  await sweepAt(AFTER_CUT_OFF);
  expect(await status('OFF')).toMatchObject({ state: 'waiting', gaps: [{ kind: 'approval' }] });
  expect((await carry('OFF', { withoutRebalanceFile: true })).status).toBe(409);
});

test('a fault of the input fails one index alone, and is not retried until something changes', async () => {
  await launch('BAD');
  await launch('GOOD');
  const spinOff = csv('exDate,symbol,type,ratio,otherSymbol', `${THU},BAD-A,spin-off,1:1,NEW`);
  await api.import('actions.csv', spinOff);
  for (const id of ['BAD', 'GOOD']) await prices(id, THU, { A: 102, B: 51 });
  await sweepAt(AFTER_CLOSE);
  await sweepAt('2024-06-06T23:00:00Z');
  const error = expect.stringContaining('spin-off');
  expect(await status('BAD')).toMatchObject({ state: 'failed', attempts: 1, error });
  expect(await alerts('BAD')).toMatchObject([{ kind: 'failure', message: error }]);
  expect(await status('GOOD')).toMatchObject({ state: 'published' });
});

test('any other fault is retried after pauses that double', async () => {
  await launch('FLAKY');
  await prices('FLAKY', THU, { A: 102, B: 51 });
  await idle();
  await platform.sql(`ALTER TABLE feed_events ADD CONSTRAINT broken CHECK (false) NOT VALID`);
  const attemptsAt = async (time) => {
    await sweepAt(`2024-06-06T${time}Z`);
    return (await status('FLAKY')).attempts;
  };
  const attempts = [];
  for (const time of ['20:30:00', '20:30:14', '20:30:16', '20:30:44', '20:30:47']) {
    attempts.push(await attemptsAt(time));
  }
  await platform.sql('ALTER TABLE feed_events DROP CONSTRAINT broken');
  expect(attempts).toEqual([1, 1, 2, 2, 3]);
  expect(await api.levels('FLAKY')).toEqual({ [WED]: '1000.00' });
  await sweepAt('2024-06-06T20:31:48Z');
  expect(await status('FLAKY')).toMatchObject({ state: 'published', error: null });
});

test('an index ceases with its final day', async () => {
  await launch('END');
  const { app } = platform;
  await app.get(Database).transaction((tx) => app.get(Indices).setFinalDay(tx, 'END', THU));
  for (const date of [THU, FRI]) await prices('END', date, { A: 102, B: 51 });
  await sweepAt('2024-06-07T21:00:00Z');
  expect((await api.get('/v1/indices/END')).status).toBe('ceased');
  expect(Object.keys(await api.levels('END'))).toEqual([WED, THU]);
  expect(await audited('END', 'index.ceased')).toMatchObject([{ details: { finalDay: THU } }]);
  const { items } = await api.get('/v1/feed?index=END');
  expect(items.at(-1)).toMatchObject({ type: 'announcement', data: { subject: 'ceased' } });
});

test('a closure at short notice ends the wait, and a calendar that runs out fails its index', async () => {
  const header = 'calendar,date,kind,timeZone,usualClose';
  await api.import('own.csv', csv(header, 'OWN,2024-01-01,holiday,America/New_York,16:00'));
  await launch('SHUT', { calendar: 'OWN' });
  await sweepAt(AFTER_CUT_OFF);
  expect(await alerts('SHUT')).toMatchObject([{ status: 'open' }]);
  await api.import('closure.csv', csv('calendar,date,kind', `OWN,${THU},closure`));
  expect(await status('SHUT')).toMatchObject({ state: 'not-due', date: FRI, gaps: [] });
  expect(await alerts('SHUT')).toMatchObject([{ status: 'resolved' }]);

  const base = { date: '2024-12-31', value: '100' };
  await api.import('rates.csv', csv('date,symbol,close', `${base.date},YEAR-END,1`));
  await sweepAt('2025-01-02T22:00:00Z');
  const cash = { id: 'SHORT', name: 'Cash', engine: 'cash', calendar: 'OWN', base };
  await api.goLive({ ...cash, parameters: { rate: 'YEAR-END' } }, base.date);
  const error = expect.stringContaining('covers 2024 to 2024');
  expect(await status('SHORT')).toMatchObject({ state: 'failed', error });
});

test('a sweep makes as many queries for four indices as for one', async () => {
  const queriesOfSweep = async () => {
    await sweepAt(AFTER_CLOSE);
    // Jobs use the same database meanwhile, and their queries are not the sweep's.
    const sweeping = new AsyncLocalStorage();
    const database = platform.app.get(Database);
    const query = database.query.bind(database);
    let count = 0;
    const spy = jest.spyOn(database, 'query').mockImplementation((...args) => {
      if (sweeping.getStore()) count++;
      return query(...args);
    });
    await sweeping.run(true, () => platform.app.get(Cycle).sweep());
    spy.mockRestore();
    expect(count).toBeGreaterThan(0);
    return count;
  };
  // A sweep that finds a cache cold makes one more.
  const fewestQueries = async () =>
    Math.min(await queriesOfSweep(), await queriesOfSweep(), await queriesOfSweep());
  await launch('Q1');
  const ofOne = await fewestQueries();
  for (const id of ['Q2', 'Q3', 'Q4']) await launch(id);
  expect(await fewestQueries()).toBe(ofOne);
  expect(ofOne).toBeGreaterThan(0);
});
