import { Calculator } from '#calculation';
import { decimal, sum } from '#values';
import { june, livePair, REASON, startDesk } from '../restatement/support.js';
import { csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { eventually } from '../support/platform.js';

let desk, api;
beforeAll(async () => {
  desk = await startDesk();
  api = desk.api;
});
afterAll(() => desk.stop());

const over = (id, from, to) =>
  api.get(`/v1/indices/${id}/attribution?from=${june(from)}&to=${june(to)}`);
const bySymbol = ({ items }) => Object.fromEntries(items.map((i) => [i.symbol, i.contribution]));

/** A level is 5 × A + 10 × B. A is 102 on the 4th, 110 on the 10th and 120 from the 11th; B is 45 on the 13th. */
function movingPair(id, settings) {
  const before = ({ load, closes, A, B }) =>
    load(
      closes([4, A, 102], [10, A, 110], [11, A, 120], [12, A, 120], [13, A, 120], [13, B, 45]),
      REASON,
    );
  return livePair(desk, id, { before, ...settings });
}

describe('an index that is back-tested through the 5th, and published daily since', () => {
  beforeAll(() => movingPair('MOVE'));

  test('sums each holding’s points over the first level: 5 × 20 and 10 × −5 of 1000', async () => {
    expect(await over('MOVE', 3, 13)).toMatchObject({
      fromLevel: '1000.00',
      toLevel: '1050.00',
      return: '0.05',
      items: [
        { symbol: 'MOVE_A', contribution: '0.1' },
        { symbol: 'MOVE_B', contribution: '-0.05' },
      ],
    });
  });

  test('adds up over every span, and agrees with the published levels', async () => {
    const levels = await api.levels('MOVE');
    for (const from of [3, 4, 5, 6, 10]) {
      for (const to of [5, 10, 13].filter((day) => day >= from)) {
        const result = await over('MOVE', from, to);
        const expected = decimal(levels[june(to)]).div(levels[june(from)]).minus(1);
        expect(result.return).toBe(expected.toDecimalPlaces(14).toFixed());
        expect(sum(result.items.map((i) => decimal(i.contribution))).toFixed()).toBe(result.return);
        expect(result.items.filter(({ kind }) => kind === 'index')).toEqual([]);
      }
    }
  });

  test('loads its six live days at once', async () => {
    const calculator = desk.app.get(Calculator);
    const ends = [];
    calculator.prepare = (reader, pins, to) => {
      ends.push(to);
      return Calculator.prototype.prepare.call(calculator, reader, pins, to);
    };
    await over('MOVE', 3, 13).finally(() => delete calculator.prepare);
    expect(ends).toEqual([june(5), june(13)]);
  });

  test('takes a weekend for its Friday, and no dates for the latest day', async () => {
    expect(await over('MOVE', 9, 16)).toMatchObject({ from: june(7), to: june(13) });
    const latest = await api.get('/v1/indices/MOVE/attribution');
    expect(latest).toMatchObject({ from: june(12), to: june(13), return: '-0.04545454545455' });
  });

  test('groups by sectors and countries that were imported after its levels', async () => {
    const rows = csv('symbol,sector,country', 'MOVE_A,Energy,DE', 'MOVE_B,Banks,DE');
    await api.import('instruments.csv', rows, REASON);
    expect(await over('MOVE', 3, 13)).toMatchObject({
      sectors: [
        { name: 'Energy', contribution: '0.1' },
        { name: 'Banks', contribution: '-0.05' },
      ],
      countries: [{ name: 'Germany', contribution: '0.05' }],
    });
  });

  test('is a holding of an index that reads it', async () => {
    await api.import('rates.csv', ZERO_RATE);
    await api.import('instruments.csv', ZERO_INSTRUMENT);
    await api.post('/v1/indices', follower('FOLLOW', 'MOVE'));
    await api.run('FOLLOW', june(13));
    expect(bySymbol(await over('FOLLOW', 3, 13))).toEqual({ 'index:MOVE': '0.05' });
  });

  test('gives a day’s move with its formula, and none for the first day', async () => {
    const move = await api.get(`/v1/indices/MOVE/levels/${june(4)}/move`);
    expect(bySymbol(move.attribution)).toEqual({ MOVE_A: '0.01', MOVE_B: '0' });
    expect(move.formula.at(-1)).toEqual({
      name: 'level',
      value: '1010',
      parts: [
        { name: 'previousLevel', value: '1000' },
        ' × ',
        { name: 'basketGrowth', value: '1.01' },
      ],
    });
    const first = await api.get(`/v1/indices/MOVE/levels/${june(3)}/move`);
    expect(first).toMatchObject({ formula: [], attribution: null });
  });

  test.each([
    ['from=2024-06-10&to=2024-06-05', 'from (2024-06-10) is after to (2024-06-05)'],
    ['from=2024-05-31', 'MOVE has no level by 2024-05-31. Its first is on 2024-06-03.'],
    ['to=2024-05-31', 'MOVE has no level by 2024-05-31'],
    ['from=June', 'from'],
  ])('refuses %s', async (query, detail) => {
    const { status, text } = await api.request('GET', `/v1/indices/MOVE/attribution?${query}`);
    expect({ status, text }).toEqual({ status: 422, text: expect.stringContaining(detail) });
  });

  test('lists its daily runs with its back-test, newest first', async () => {
    const first = await api.get('/v1/indices/MOVE/calculations?limit=5');
    const rest = await api.get(`/v1/indices/MOVE/calculations?after=${first.next}`);
    expect([...first.items, ...rest.items].map(({ kind, lastDate }) => [kind, lastDate])).toEqual([
      ...[13, 12, 11, 10, 7, 6].map((day) => ['daily', june(day)]),
      ['back-test', june(5)],
    ]);
  });
});

test('keeps to the published inputs, even where a later correction gives the same level', async () => {
  const { load, closes, A, B, nextDay } = await movingPair('KEPT', {
    corrections: { thresholdBps: '1000' },
  });
  // 5 × 112 + 10 × 49 is still 1050, but it is not what was published.
  await load(closes([10, A, 112], [10, B, 49]), REASON);
  await desk.settled('KEPT');
  await nextDay(120);
  expect(await desk.versions('KEPT')).toEqual({});
  expect(bySymbol(await over('KEPT', 6, 10))).toEqual({ KEPT_A: '0.05', KEPT_B: '0' });
  expect(bySymbol(await over('KEPT', 6, 14))).toEqual({ KEPT_A: '0.1', KEPT_B: '0' });
});

test('follows a restatement, and explains the replaced version by its own inputs', async () => {
  const { correct } = await movingPair('AGAIN', { corrections: { thresholdBps: '0' } });
  await correct(10, 112);
  await eventually(async () => expect(await desk.versions('AGAIN')).toMatchObject({ 10: 2 }));
  expect(bySymbol(await over('AGAIN', 3, 10))).toEqual({ AGAIN_A: '0.06', AGAIN_B: '0' });
  expect(bySymbol(await over('AGAIN', 3, 13))).toEqual({ AGAIN_A: '0.1', AGAIN_B: '-0.05' });
  const { attribution } = await api.get(`/v1/indices/AGAIN/levels/${june(10)}/move?version=1`);
  expect(bySymbol(attribution)).toEqual({ AGAIN_A: '0.05', AGAIN_B: '0' });
});

test('lists changes of holdings newest first, a page at a time', async () => {
  const before = ({ load, weights, A, B }) => load(weights(10, { [A]: 0.4, [B]: 0.6 }));
  const rebalance = { every: 'week', day: 'monday' };
  await livePair(desk, 'TURN', { before, parameters: { rebalance } });
  const path = '/v1/indices/TURN/holding-changes?order=desc&limit=3';
  const first = await api.get(path);
  const rest = await api.get(`${path}&after=${first.next}`);
  expect([...first.items, ...rest.items].map(({ date, symbol }) => `${date} ${symbol}`)).toEqual([
    '2024-06-10 TURN_A',
    '2024-06-10 TURN_B',
    '2024-06-03 TURN_A',
    '2024-06-03 TURN_B',
  ]);
});

test('counts the gains of a day that was withdrawn as the next day’s', async () => {
  const calendar = (kind, day) =>
    csv('calendar,date,kind,timeZone,usualClose', `OURS,${day},${kind},America/New_York,16:00`);
  await api.import('calendar.csv', calendar('holiday', '2024-01-01'));
  await movingPair('SHUT', {
    calendar: 'OURS',
    engine: 'divisor',
    parameters: { weighting: { scheme: 'equal' } },
  });
  await api.import('calendar.csv', calendar('closure', june(10)), REASON);
  await eventually(async () => {
    const waiting = await desk.latest('SHUT');
    if (waiting.status === 'awaiting-committee') await desk.decide(waiting.id, 'approved');
    expect(await api.levels('SHUT')).not.toHaveProperty(june(10));
  });
  expect(bySymbol(await over('SHUT', 7, 11))).toEqual({ SHUT_A: '0.1', SHUT_B: '0' });
  expect(bySymbol(await over('SHUT', 7, 13))).toEqual({ SHUT_A: '0.1', SHUT_B: '-0.05' });
});
