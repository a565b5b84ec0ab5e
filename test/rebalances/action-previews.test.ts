import { THU, FRI, useLivePlatform, WED } from '../cycle/support.js';
import { actions } from '../market-data/support.js';
import { BASKET, csv } from '../support/basket.js';

const desk = useLivePlatform();

const enter = (action) =>
  desk.api.request('POST', '/v1/corporate-actions', { exDate: THU, dryRun: true, ...action });
const dividend = async (symbol, amount, more) =>
  (await enter({ symbol, type: 'cash-dividend', amount, ...more })).body;

test('an entry shows the divisor and weights of each live index that holds the symbol', async () => {
  await desk.launch('SHOW');
  await desk.api.import('w.csv', csv('index,date,symbol,weight', `SOLE,${WED},SHOW_A,1`));
  await desk.api.goLive({ ...BASKET, id: 'SOLE', base: { date: WED, value: '100' } }, WED);
  const { impact, warnings } = await dividend('SHOW_A', '4', { exDate: '2024-06-20' });
  expect(warnings).toEqual([]);
  const show = impact.find(({ index }) => index === 'SHOW');
  expect(show).toMatchObject({
    kind: 'corporate-action',
    exDate: '2024-06-20',
    holdingsDate: WED,
    problem: null,
    weights: [
      { symbol: 'SHOW_A', before: '0.5', after: '0.4897959184' }, // 480 / 980
      { symbol: 'SHOW_B', before: '0.5', after: '0.5102040816' },
    ],
  });
  expect(show.divisorAfter / show.divisorBefore).toBeCloseTo(0.98, 12);
  expect(impact.find(({ index }) => index === 'SOLE')).toMatchObject({ divisorAfter: null });

  const { body } = await enter({ symbol: 'SHOW_A', type: 'delisting' });
  expect(body.warnings).toEqual([
    expect.stringMatching(/^SOLE will fail .* extraordinary adjustment/),
  ]);
});

test('a dividend is previewed after the split that comes before it', async () => {
  await desk.launch('LATER');
  await desk.api.import('actions.csv', actions(`${THU},LATER_A,split,,2:1,`));
  const [{ divisorBefore, divisorAfter }] = (await dividend('LATER_A', '2', { exDate: FRI }))
    .impact;
  expect(divisorAfter / divisorBefore).toBeCloseTo(0.98, 12); // 1000 − 10 × 2
});

test('a dividend above the close, a holiday, a stranger and a repeat are each warned of', async () => {
  await desk.launch('DOUBT');
  expect(await dividend('DOUBT_A', '240', { exDate: FRI })).toMatchObject({
    warnings: [
      expect.stringMatching(/is 240, which is not below the close of 100/),
      expect.stringMatching(/^DOUBT will fail on 2024-06-07: .* on 2024-06-07 is 240/),
    ],
    impact: [{ index: 'DOUBT', problem: expect.stringMatching(/not below/) }],
  });
  expect((await dividend('DOUBT_A', '1', { exDate: '2024-06-19' })).warnings).toEqual([
    expect.stringMatching(/2024-06-19 falls on a holiday or weekend of XNYS/),
  ]);
  expect(await dividend('DUOBT_A', '1')).toMatchObject({
    warnings: [expect.stringMatching(/corporate actions for DUOBT_A, unknown/)],
    impact: [],
  });
  await dividend('DOUBT_A', '1', { dryRun: false });
  expect((await dividend('DOUBT_A', '1', { exDate: FRI })).warnings).toEqual([
    expect.stringMatching(/2024-06-06 and .* 2024-06-07 have the same amount/),
  ]);
});

test("a day's prices warn of a symbol that nothing else knows, and a history does not", async () => {
  await desk.launch('FILE');
  await desk.instruments('symbol,type', 'FILE_ROW,common');
  await desk.api.import('w.csv', csv('index,date,symbol', `OTHER,${FRI},FILE_MEMBER`));
  const { warnings } = await desk.prices('FILE', THU, { A: 101, BB: 41, ROW: 5, MEMBER: 6 });
  expect(warnings).toEqual([expect.stringMatching(/^there are prices for FILE_BB, unknown/)]);
  expect((await desk.prices('FILE', THU, { ALONE: 41 })).warnings).toHaveLength(1);
  expect((await desk.prices('FILE', '2020-01-02', { OLD: 41 })).warnings).toEqual([]);
});

test('a change to the symbol of another priced instrument is refused', async () => {
  await desk.launch('SWAP');
  await desk.prices('SWAP', WED, { OTHER: 90 });
  const change = { symbol: 'SWAP_A', type: 'symbol-change', dryRun: false };
  expect(await enter({ ...change, otherSymbol: 'SWAP_OTHER' })).toMatchObject({
    status: 422,
    body: { errors: [{ cause: expect.stringMatching(/another instrument with a close of 90/) }] },
  });
  expect((await desk.api.get('/v1/corporate-actions?symbol=SWAP_A')).items).toEqual([]);
  expect((await enter({ ...change, otherSymbol: 'SWAP_FREE' })).body).toMatchObject({ added: 1 });
});

test('a rebalance file of 20,001 members is refused', async () => {
  await desk.launch('HUGE', { parameters: { weighting: { scheme: 'equal' } } });
  const rows = Array.from({ length: 20_001 }, (_, at) => `HUGE,${FRI},S${at}`);
  const file = ['index,date,symbol', ...rows].join('\n');
  const { status, body } = await desk.api.request('POST', '/v1/imports?name=members.csv', file);
  expect([status, body.detail]).toEqual([413, expect.stringMatching(/20,001 members.* 20,000/)]);
});
