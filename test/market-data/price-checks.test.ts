import { BatchHooks, HeldValues } from '#market-data';
import { Database } from '#platform';
import { startPlatform } from '../support/platform.js';
import { actions, closes, closesOf, csv, tryImport } from './support.js';

const FRIDAY = '2024-03-01';
const MONDAY = '2024-03-04';
const TUESDAY = '2024-03-05';
const reason = 'Confirmed with the exchange';
const uses = new Map();

let platform, api;
beforeAll(async () => {
  platform = await startPlatform({ worker: false });
  api = platform.api;
  // In place of whole indices, each test says which symbols are in use.
  platform.app.get(BatchHooks).priceUses.run = async (_, symbols) => [
    symbols
      .filter((symbol) => uses.has(symbol))
      .map((symbol) => ({ symbol, liveAfter: uses.get(symbol) })),
  ];
});
afterAll(() => platform.stop());

const send = (file, options) => api.import('file.csv', file, options);
const holdsOf = async (symbol) =>
  (await api.get('/v1/held-values')).items.filter((hold) => hold.symbol === symbol).reverse();
const statusesOf = async (symbol) => (await holdsOf(symbol)).map(({ status }) => status);

/** A symbol that closed at 100 on Friday, which is the last day that its index has published. */
async function live(symbol) {
  await send(closes(`${FRIDAY},${symbol},100`));
  uses.set(symbol, FRIDAY);
}

describe('history', () => {
  test('a price of zero or less is refused, and a rate is not', async () => {
    await send(csv('symbol,type', 'STOCK,common', 'RATE,rate'));
    uses.set('USED', undefined);
    const { status, body } = await tryImport(
      platform,
      closes(`${FRIDAY},STOCK,0`, `${FRIDAY},USED,-1`, `${FRIDAY},RATE,-1`),
    );
    expect([status, body.errors.map(({ place }) => place)]).toEqual([
      422,
      [`STOCK on ${FRIDAY}`, `USED on ${FRIDAY}`],
    ]);
    expect(await closesOf(platform, 'RATE')).toEqual({});
    const rates = closes(`${FRIDAY},RATE,-0.1`, `${MONDAY},RATE,0.1`, `${TUESDAY},RATE,5`);
    expect(await send(rates)).toMatchObject({ added: 3, warnings: [] });
  });

  test("a jump is stored with a warning, unless it is within the instrument's own limit", async () => {
    await send(csv('symbol,type,maxMove', 'CALM,etf,', 'WILD,etf,0.5'));
    await send(closes(`${FRIDAY},CALM,100`, `${FRIDAY},WILD,100`));
    expect(await send(closes(`${MONDAY},CALM,126`, `${MONDAY},WILD,126`))).toMatchObject({
      added: 2,
      held: 0,
      warnings: [expect.stringMatching(/CALM on 2024-03-04.*\+26\.0%/)],
    });
  });

  test('a new history, in any order, is checked as one that continues a stored close', async () => {
    await send(csv('symbol,type', 'FRESH,common', 'OLDER,common'));
    await send(closes('2024-02-29,OLDER,100'));
    const warningsOf = async (symbol) => {
      await send(actions(`${MONDAY},${symbol},split,,2,`));
      const days = [`${TUESDAY},${symbol},80`, `${FRIDAY},${symbol},100`, `${MONDAY},${symbol},50`];
      return (await send(closes(...days))).warnings.map((text) => text.replace(symbol, 'X'));
    };
    // The split explains 100 to 50, and nothing explains 80 ÷ 50 = +60%.
    const fresh = await warningsOf('FRESH');
    expect(fresh).toEqual([expect.stringMatching(/X on 2024-03-05 is 80, after 50.*\+60\.0%/)]);
    expect(await warningsOf('OLDER')).toEqual(fresh);
  });

  test('a row or a split that arrives after the prices is checked against them', async () => {
    expect(
      (await send(closes(`${FRIDAY},LATE,100`, `${MONDAY},LATE,101`, `${TUESDAY},LATE,1`)))
        .warnings,
    ).toEqual([]);
    expect((await send(csv('symbol,type', 'LATE,common'))).warnings).toEqual([
      expect.stringMatching(/Pence for pounds/),
    ]);
    expect((await send(actions(`${MONDAY},LATE,split,,2:1,`))).warnings).toContainEqual(
      expect.stringMatching(/already adjusted/),
    );
  });
});

describe('a close that a live index awaits', () => {
  test('is held if it jumps, once however often it is sent, while the rest is stored', async () => {
    await live('PENCE');
    const file = closes(`${MONDAY},PENCE,10100`, `${TUESDAY},PENCE,102`);
    const heldValues = [{ symbol: 'PENCE', date: MONDAY, value: '10100' }];
    expect(await send(file, { dryRun: 'true' })).toMatchObject({ added: 1, held: 1, heldValues });
    expect(await holdsOf('PENCE')).toEqual([]);
    expect(await send(file)).toMatchObject({ added: 1, held: 1, heldValues, warnings: [] });
    expect(await send(file)).toMatchObject({ added: 0, unchanged: 1, held: 1 });
    expect(await closesOf(platform, 'PENCE')).toEqual({ [FRIDAY]: '100', [TUESDAY]: '102' });
    const open = await platform.app.get(HeldValues).open(platform.app.get(Database));
    expect(open.filter(({ symbol }) => symbol === 'PENCE')).toMatchObject(heldValues);
  });

  test('is released with a reason, and takes along the later ones that it explains', async () => {
    await live('CRASH');
    expect(await send(closes(`${MONDAY},CRASH,50`, `${TUESDAY},CRASH,51`))).toMatchObject({
      held: 2,
    });
    const path = `/v1/held-values/${(await holdsOf('CRASH'))[0].id}`;
    expect((await api.request('POST', `${path}/release`, {})).status).toBe(422);
    await api.post(`${path}/release`, { reason });
    expect(await closesOf(platform, 'CRASH')).toEqual({
      [FRIDAY]: '100',
      [MONDAY]: '50',
      [TUESDAY]: '51',
    });
    const released = { status: 'released', settledBy: { kind: 'release', reason } };
    expect(await holdsOf('CRASH')).toMatchObject([released, released]);
    expect((await api.request('POST', `${path}/rejection`, { reason })).status).toBe(409);
  });

  test('stays out once rejected, also after its day has been published', async () => {
    await live('TYPO');
    await send(closes(`${MONDAY},TYPO,1000`));
    const path = `/v1/held-values/${(await holdsOf('TYPO'))[0].id}`;
    await api.post(`${path}/rejection`, { reason });
    uses.set('TYPO', TUESDAY);
    expect(await send(closes(`${MONDAY},TYPO,1000`))).toMatchObject({
      added: 0,
      held: 0,
      warnings: [expect.stringMatching(/rejected before/)],
    });
    expect(await api.post(`${path}/release`, { reason })).toMatchObject({ added: 1 });
  });

  test('gives way to a later value for its day', async () => {
    await live('FIXED');
    for (const value of [1000, 999, 101]) await send(closes(`${MONDAY},FIXED,${value}`));
    expect(await statusesOf('FIXED')).toEqual(['superseded', 'superseded']);
    expect(await closesOf(platform, 'FIXED')).toMatchObject({ [MONDAY]: '101' });
  });

  test('leaves in force the close that it would correct', async () => {
    await live('KEPT');
    for (const value of [101, 1000]) await send(closes(`${MONDAY},KEPT,${value}`));
    expect(await statusesOf('KEPT')).toEqual(['open']);
    expect(await closesOf(platform, 'KEPT')).toMatchObject({ [MONDAY]: '101' });
  });

  test('is judged in the place of the close that it corrects', async () => {
    await live('MENDED');
    await send(closes(`${MONDAY},MENDED,200`));
    await api.post(`/v1/held-values/${(await holdsOf('MENDED'))[0].id}/release`, { reason });
    expect(await send(closes(`${MONDAY},MENDED,101`))).toMatchObject({
      corrected: 1,
      warnings: [],
    });
  });

  test('puts in doubt a later close that came before it', async () => {
    await live('GAP');
    await send(closes(`${TUESDAY},GAP,120`));
    // 100 to 80 is within the limit of 25%, and 80 to 120 is not.
    expect(await send(closes(`${MONDAY},GAP,80`))).toMatchObject({
      added: 1,
      warnings: [expect.stringMatching(/GAP on 2024-03-05 is 120, after 80.*\+50\.0%/)],
    });
  });

  test('is released by the split that explains it, and held again if that is cancelled', async () => {
    await live('SPLIT');
    await send(closes(`${MONDAY},SPLIT,50.5`));
    expect(await send(actions(`${MONDAY},SPLIT,split,,2:1,`))).toMatchObject({ added: 1 });
    expect(await closesOf(platform, 'SPLIT')).toMatchObject({ [MONDAY]: '50.5' });
    const [{ id }] = (await api.get('/v1/corporate-actions?symbol=SPLIT')).items;
    expect(await api.post(`/v1/corporate-actions/${id}/cancellation`, { reason })).toMatchObject({
      withdrawn: 1,
      held: 1,
    });
    expect(await statusesOf('SPLIT')).toEqual(['released', 'open']);
    expect(await closesOf(platform, 'SPLIT')).toEqual({ [FRIDAY]: '100' });
  });

  test('is explained by a split in the same file', async () => {
    await live('VENDOR');
    const file = csv('timestamp,close,dividend_amount,split_coefficient', `${MONDAY},25,0,4`);
    expect(await api.import('VENDOR.csv', file)).toMatchObject({ added: 2, held: 0, warnings: [] });
  });

  test.each([
    ['FIRST', [0, 1]],
    ['SECOND', [1, 0]],
  ])('is held if it ignores a split that comes %s', async (symbol, order) => {
    await live(symbol);
    const files = [actions(`${MONDAY},${symbol},split,,2:1,`), closes(`${MONDAY},${symbol},101`)];
    for (const at of order) await send(files[at]);
    expect(await holdsOf(symbol)).toMatchObject([
      { status: 'open', cause: expect.stringMatching(/already adjusted/) },
    ]);
    expect(await closesOf(platform, symbol)).toEqual({ [FRIDAY]: '100' });
  });

  test('stays released when a dividend for its day comes later', async () => {
    await live('DIVI');
    await send(closes(`${MONDAY},DIVI,50`));
    await api.post(`/v1/held-values/${(await holdsOf('DIVI'))[0].id}/release`, { reason });
    expect(await send(actions(`${MONDAY},DIVI,cash-dividend,0.1,,`))).toMatchObject({ held: 0 });
  });

  test('is held under a symbol that the index does not know yet', async () => {
    await live('WAS');
    await send(actions(`${MONDAY},WAS,symbol-change,,,NOW`));
    expect(await send(closes(`${MONDAY},NOW,10000`))).toMatchObject({ added: 0, held: 1 });
  });

  test('is refused, and not held, if it is zero', async () => {
    await live('NIL');
    expect((await tryImport(platform, closes(`${MONDAY},NIL,0.00`))).status).toBe(422);
  });
});
