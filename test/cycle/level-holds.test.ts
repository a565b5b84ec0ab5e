import { SYSTEM } from '#audit';
import { Definitions, Indices } from '#indices';
import { Database } from '#platform';
import { csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { FRI, THU, useLivePlatform, WED } from './support.js';

const desk = useLivePlatform();
const reason = 'A takeover bid, confirmed with the exchange';
const TIGHT = { publication: { maxMove: '5%' } };

const release = (id, body) =>
  desk.api.request('POST', `/v1/indices/${id}/level-releases`, { date: THU, reason, ...body });
const holdsOf = async (id) => (await desk.api.get(`/v1/level-holds?index=${id}`)).items;
const openAlerts = async (id) => (await desk.api.get(`/v1/alerts?index=${id}&status=open`)).items;

async function audited(id) {
  const sql =
    "SELECT action FROM audit_entries WHERE subject = $1 AND action LIKE 'level.%' ORDER BY seq";
  return (await desk.platform.sql(sql, [`index:${id}`])).map(({ action }) => action);
}

/** 5 × 120 + 12.5 × 38 = 1075, which is 7.5% up. */
async function held(id) {
  await desk.launch(id, TIGHT);
  await desk.prices(id, THU, { A: 120, B: 38 });
  await desk.close(THU);
}

test('a level that jumps is held with an alert and its movers, until it is released', async () => {
  await held('JUMP');
  expect(await desk.level('JUMP', THU)).toBeUndefined();
  expect(await desk.status('JUMP')).toMatchObject({
    state: 'held',
    gaps: [{ kind: 'level-release' }],
  });
  const movers = [
    { symbol: 'JUMP_A', contribution: '0.1' }, // half of +20%
    { symbol: 'JUMP_B', contribution: '-0.025' }, // half of −5%
  ];
  expect(await holdsOf('JUMP')).toMatchObject([
    { status: 'open', date: THU, previousLevel: '1000.00', level: '1075.00', movers },
  ]);
  expect(await openAlerts('JUMP')).toMatchObject([
    { kind: 'level-move', message: expect.stringMatching(/\+7\.5%.*JUMP_A \+10\.0%/) },
  ]);

  expect((await release('JUMP', { reason: ' ' })).status).toBe(422);
  expect((await release('JUMP', { date: FRI })).status).toBe(409);
  expect((await release('JUMP', { level: '1074' })).status).toBe(409);
  const carry = await desk.api.request('POST', '/v1/indices/JUMP/carries', { date: THU, reason });
  expect(carry.status).toBe(409);
  // Data that the day does not read makes no new hold.
  await desk.prices('JUMP', FRI, { A: 140, B: 38 });
  await desk.idle();
  expect(await release('JUMP', { level: '1075' })).toMatchObject({
    status: 201,
    body: { status: 'released', release: { reason } },
  });
  expect(await desk.level('JUMP', THU)).toBe('1075.00');
  expect(await openAlerts('JUMP')).toEqual([]);
  expect(await audited('JUMP')).toEqual(['level.held', 'level.released', 'level.published']);
  expect((await release('JUMP')).status).toBe(409);

  await desk.close(FRI);
  expect(await desk.status('JUMP')).toMatchObject({ state: 'held', date: FRI });
  await expect(desk.platform.sql('DELETE FROM level_releases')).rejects.toThrow(/append-only/);
});

test('the limit is 25% by default, and a move of just that much passes', async () => {
  await desk.launch('USUAL');
  await desk.instruments('symbol,maxMove', 'USUAL_A,1000');
  await desk.prices('USUAL', THU, { A: 150, B: 40 });
  await desk.prices('USUAL', FRI, { A: 87.4, B: 40 }); // 937 is 25.04% below 1250
  await desk.close(FRI);
  expect(await desk.level('USUAL', THU)).toBe('1250.00');
  expect(await holdsOf('USUAL')).toMatchObject([{ date: FRI, level: '937.00', maxMove: '0.25' }]);
});

test('a corrected input ends the hold with no release', async () => {
  await held('TYPO');
  await desk.prices('TYPO', THU, { A: 102 });
  expect(await desk.level('TYPO', THU)).toBe('985.00');
  expect(await holdsOf('TYPO')).toMatchObject([{ status: 'superseded', release: null }]);
  expect(await openAlerts('TYPO')).toEqual([]);
});

test('a release covers no other inputs, even if they give the same level', async () => {
  await held('SAME');
  // Released in the table alone, so that the inputs change before the day is attempted again.
  const [{ id }] = await holdsOf('SAME');
  await desk.platform.sql('INSERT INTO level_releases VALUES ($1, $2, $3, now())', [
    id,
    'x',
    reason,
  ]);
  await desk.prices('SAME', THU, { A: 115, B: 40 });
  expect(await desk.level('SAME', THU)).toBeUndefined();
  expect(await holdsOf('SAME')).toMatchObject([
    { status: 'open', level: '1075.00' },
    { status: 'released', level: '1075.00' },
  ]);
  expect(await openAlerts('SAME')).toMatchObject([
    { message: expect.stringContaining('SAME_A +7.5%') },
  ]);
});

test('a wider limit does not release a level, and the cut-off does not either', async () => {
  await held('LOOSE');
  const { app } = desk.platform;
  await app.get(Database).transaction(async (tx) => {
    const { document } = (await app.get(Indices).get(tx, 'LOOSE')).definition;
    const publication = { maxMove: '50%', carryAtCutOff: 'true' };
    await app.get(Definitions).amend(tx, SYSTEM, [{ ...document, publication }], reason);
  });
  await desk.close(FRI, '00:01');
  expect(await desk.status('LOOSE')).toMatchObject({ state: 'held', isLate: true });
  expect((await openAlerts('LOOSE')).map(({ kind }) => kind)).toEqual(['cut-off', 'level-move']);
});

test('a carry is audited when the level goes out, and not while it is held', async () => {
  await desk.launch('BOTH', TIGHT);
  await desk.prices('BOTH', THU, { A: 120 });
  await desk.close(THU);
  expect((await release('BOTH')).status).toBe(409);
  await desk.api.post('/v1/indices/BOTH/carries', { date: THU, reason });
  await desk.idle();
  await release('BOTH');
  expect(await desk.level('BOTH', THU)).toBe('1100.00');
  expect(await audited('BOTH')).toEqual([
    'level.held',
    'level.released',
    'level.carried',
    'level.published',
  ]);
});

test('a strategy waits for its held upstream, and then names it as its mover', async () => {
  await desk.api.import('rates.csv', ZERO_RATE);
  await desk.api.import('instruments.csv', ZERO_INSTRUMENT);
  await held('UNDER');
  await desk.api.goLive({ ...follower('OVER', 'UNDER', WED), ...TIGHT }, WED);
  expect(await desk.status('OVER')).toMatchObject({ state: 'waiting' });
  await release('UNDER');
  await desk.idle();
  expect(await holdsOf('OVER')).toMatchObject([
    { level: '107.50', movers: [{ symbol: 'index:UNDER', contribution: '0.075' }] },
  ]);
});

test('a back-test warns of the move and of doubtful rates, and goes on', async () => {
  await desk.instruments('symbol,currency', 'DRAFT_A,EUR');
  await desk.api.import('weights.csv', csv('index,date,symbol,weight', `DRAFT,${WED},DRAFT_A,1`));
  await desk.closes(WED, { DRAFT_A: 100, EURUSD: 1.25 });
  await desk.closes(THU, { DRAFT_A: 100, EURUSD: 0.8 });
  await desk.closes(FRI, { DRAFT_A: 100 });
  await desk.close(FRI);
  await desk.api.post('/v1/indices', {
    id: 'DRAFT',
    name: 'Draft',
    engine: 'divisor',
    base: { date: WED, value: '1000' },
    parameters: { weighting: { scheme: 'supplied' } },
  });
  const { status, warnings } = await desk.api.run('DRAFT', FRI);
  expect(status).toBe('succeeded');
  expect(warnings).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^2024-06-06: the level moves by -36\.0%, from 1000\.00 to 640\.00/),
      `the last exchange rate of EURUSD was carried on ${FRI}`,
      expect.stringMatching(/EURUSD on 2024-06-06 .* inverted/),
    ]),
  );
});
