import { csv } from '../support/basket.js';
import { FRI, THU, useLivePlatform, WED } from './support.js';

const desk = useLivePlatform();
const reason = 'Confirmed with the source';

describe('exchange rates', () => {
  test('a pair that is a hundred times too large, or inverted, holds the day', async () => {
    await desk.instruments('symbol,currency', 'EURO_A,EUR');
    await desk.closes(WED, { EURUSD: 1.25 });
    await desk.launch('EURO');
    await desk.prices('EURO', THU, { A: 100, B: 40 });
    for (const wrong of [125, 0.8]) {
      expect(await desk.closes(THU, { EURUSD: wrong })).toMatchObject({ added: 0, held: 1 });
      await desk.close(THU);
      expect(await desk.status('EURO')).toMatchObject({
        state: 'held',
        gaps: [{ symbol: 'EURUSD', heldId: expect.any(Number) }],
      });
    }
    await desk.closes(THU, { EURUSD: 1.3 });
    expect(await desk.level('EURO', THU)).toBe('1020.00'); // 500 × 1.3 / 1.25 + 500
  });

  test('a new pair that is upside down does not take over from its inverse', async () => {
    await desk.instruments('symbol,currency', 'NEW_A,CAD');
    await desk.closes(WED, { USDCAD: 1.25 });
    await desk.launch('NEW');
    await desk.closes(THU, { NEW_A: 100, NEW_B: 40, USDCAD: 1.25, CADUSD: 1.25 });
    await desk.close(THU);
    expect(await desk.status('NEW')).toMatchObject({
      state: 'failed',
      error: expect.stringMatching(/CADUSD .* after 0\.8 by other pairs.* Is it inverted\?/),
    });
    await desk.closes(THU, { CADUSD: 0.84 });
    expect(await desk.level('NEW', THU)).toBe('1025.00'); // 500 × 0.84 / 0.8 + 500
  });

  test("a hedge's forward is checked as its spot rate is", async () => {
    await desk.closes(WED, { FUND: 100, AUDUSD: 0.65, AUD1M: 0.65 });
    await desk.api.goLive(
      {
        id: 'HEDGED',
        name: 'Hedged',
        engine: 'currency',
        currency: 'AUD',
        base: { date: WED, value: '1000' },
        parameters: { underlying: 'FUND', underlyingCurrency: 'USD', hedge: { forward: 'AUD1M' } },
      },
      WED,
    );
    const { heldValues } = await desk.closes(THU, { FUND: 110, AUDUSD: 0.65, AUD1M: 0.56 });
    expect(heldValues).toMatchObject([{ symbol: 'AUD1M' }]);
    await desk.close(THU);
    expect(await desk.status('HEDGED')).toMatchObject({ state: 'held' });
    await desk.closes(THU, { AUD1M: 0.65 });
    expect(await desk.level('HEDGED', THU)).toBe('1100.00');
  });

  test('both legs of a cross are checked, each by its own limit, and no other pair', async () => {
    await desk.instruments(
      'symbol,currency,maxMove',
      'CROSS_A,CHF,',
      'CROSS_B,CHF,',
      'EURSEK,,20%',
    );
    await desk.closes(WED, { EURCHF: 1, EURSEK: 10, USDCHF: 1 });
    await desk.launch('CROSS', { currency: 'SEK' });
    const { heldValues } = await desk.closes(THU, { EURCHF: 1.11, EURSEK: 11.5, USDCHF: 2 });
    expect(heldValues).toMatchObject([{ symbol: 'EURCHF' }]);
    expect(await desk.closes(THU, { EURSEK: 12.5 })).toMatchObject({ held: 1 });
  });
});

test('an interest rate may be negative, and holds the day if it jumps by over 3 points', async () => {
  await desk.closes('2024-06-04', { ESTR: -0.5 });
  const base = { date: WED, value: '1000' };
  const definition = { id: 'CASH', name: 'Cash', engine: 'cash', base, decimals: 4 };
  await desk.api.goLive({ ...definition, parameters: { rate: 'ESTR' } }, WED);
  // Wednesday's rate is the one that Thursday's level earns.
  expect(await desk.closes(WED, { ESTR: -36 })).toMatchObject({
    heldValues: [{ cause: expect.stringMatching(/-35\.50 points/) }],
  });
  await desk.close(THU);
  expect(await desk.status('CASH')).toMatchObject({ state: 'held' });
  expect(await desk.closes(WED, { ESTR: -0.36 })).toMatchObject({ held: 0, warnings: [] });
  expect(await desk.level('CASH', THU)).toBe('999.9900'); // 1000 × (1 − 0.0036 / 360)
});

describe('a large corporate action', () => {
  const enter = (action) => desk.api.post('/v1/corporate-actions', { exDate: THU, ...action });

  test('holds a close that does not fall, until the action is amended', async () => {
    await desk.launch('DIVI');
    await enter({ symbol: 'DIVI_A', type: 'cash-dividend', amount: '19' });
    expect(await desk.prices('DIVI', THU, { A: 100, B: 40 })).toMatchObject({
      heldValues: [{ symbol: 'DIVI_A', cause: expect.stringMatching(/no fall matches .* 19/) }],
    });
    await desk.close(THU);
    expect(await desk.status('DIVI')).toMatchObject({ state: 'held' });
    const [{ id }] = (await desk.api.get('/v1/corporate-actions?symbol=DIVI_A')).items;
    const amended = { symbol: 'DIVI_A', exDate: THU, type: 'cash-dividend', amount: '0.19' };
    await desk.api.call('PUT', `/v1/corporate-actions/${id}`, amended);
    expect(await desk.level('DIVI', THU)).toBe('1000.95'); // 1000 × 1000 / (1000 − 5 × 0.19)
  });

  test.each([
    ['TOGETHER', ['action', 'both']],
    ['CHILD', ['action', 'parent', 'child']],
    ['PARENT', ['action', 'child', 'parent']],
    ['ACTION', ['both', 'action']],
  ])('a spin-off of 100:1 is held in the order %s: %j', async (id, order) => {
    await desk.launch(id);
    const spinOff = { symbol: `${id}_A`, type: 'spin-off', otherSymbol: `${id}_C` };
    const steps = {
      action: () => enter({ ...spinOff, ratio: '100:1' }),
      parent: () => desk.prices(id, THU, { A: 99.5, B: 40 }),
      child: () => desk.prices(id, THU, { C: 50 }),
      both: () => desk.prices(id, THU, { A: 99.5, B: 40, C: 50 }),
    };
    for (const step of order) await steps[step]();
    await desk.close(THU);
    expect(await desk.level(id, THU)).toBeUndefined();
    expect(await desk.status(id)).toMatchObject({ state: 'held' });
    const file = `${THU},${id}_A,spin-off,1:100,${id}_C`;
    await desk.api.import('actions.csv', csv('exDate,symbol,type,ratio,otherSymbol', file));
    expect(await desk.level(id, THU)).toBe('1000.00'); // 5 × (99.5 + 50 / 100) + 500
  });

  test('a parent that has not fallen is held until its child has a close', async () => {
    await desk.launch('LATE');
    await enter({ symbol: 'LATE_A', type: 'spin-off', ratio: '1:100', otherSymbol: 'LATE_C' });
    expect(await desk.prices('LATE', THU, { A: 100, B: 40 })).toMatchObject({ held: 1 });
    await desk.close(THU);
    expect(await desk.status('LATE')).toMatchObject({ state: 'held' });
    await desk.prices('LATE', THU, { C: 50 });
    expect(await desk.level('LATE', THU)).toBe('1002.50'); // 5 × (100 + 50 / 100) + 500
  });

  test('is measured in the currency of the price', async () => {
    await desk.instruments('symbol,currency', 'KRONE_A,USD', 'KRONE_B,USD');
    await desk.closes(WED, { USDNOK: 10 });
    await desk.launch('KRONE');
    const dividend = { type: 'cash-dividend', currency: 'NOK' };
    await enter({ ...dividend, symbol: 'KRONE_A', amount: '50' }); // 5 dollars of 100
    const { warnings } = await enter({ ...dividend, symbol: 'KRONE_B', amount: '76' }); // 7.6 of 40
    expect(warnings).toContainEqual(expect.stringContaining('is 7.6 (76 NOK), which is 19.0%'));
    const { heldValues } = await desk.prices('KRONE', THU, { A: 95, B: 40 });
    expect(heldValues).toMatchObject([{ symbol: 'KRONE_B' }]);
    await desk.prices('KRONE', THU, { B: 32.4 });
    await desk.close(THU);
    expect(await desk.level('KRONE', THU)).toBe('1000.00');
  });

  test('a close that came under a new symbol is checked when the change is entered', async () => {
    await desk.launch('NAME');
    await desk.prices('NAME', THU, { NEW: 10000, B: 40 });
    expect(
      await enter({ symbol: 'NAME_A', type: 'symbol-change', otherSymbol: 'NAME_NEW' }),
    ).toMatchObject({ heldValues: [{ symbol: 'NAME_NEW' }] });
  });
});

describe('widening a check is not a release', () => {
  test('a wider maxMove leaves a close held, also if it is sent again or nearly so', async () => {
    await desk.launch('WIDE');
    await desk.prices('WIDE', THU, { A: 10000, B: 40 });
    await desk.close(THU);
    expect((await desk.instruments('symbol,maxMove', 'WIDE_A,1000')).warnings).toEqual([
      expect.stringMatching(/10000 for WIDE_A .* stays held/),
    ]);
    for (const A of [10000, 10001, 10001]) {
      expect(await desk.prices('WIDE', THU, { A })).toMatchObject({ added: 0, held: 1 });
    }
    expect(await desk.status('WIDE')).toMatchObject({ state: 'held' });
    await desk.prices('WIDE', THU, { A: 102 });
    expect(await desk.level('WIDE', THU)).toBe('1010.00');
  });

  test('a held close holds the day although its series is no longer due', async () => {
    await desk.launch('RARE');
    await desk.prices('RARE', THU, { A: 10000, B: 40 });
    await desk.instruments('symbol,frequency', 'RARE_A,irregular');
    await desk.close(THU);
    expect(await desk.status('RARE')).toMatchObject({ state: 'held' });
    const [{ id }] = await desk.holds('RARE_A');
    await desk.api.post(`/v1/held-values/${id}/rejection`, { reason });
    expect(await desk.level('RARE', THU)).toBe('1000.00');
  });

  test("a basket's day with no fresh price needs a carry, whatever the frequencies", async () => {
    await desk.launch('IDLE');
    await desk.instruments('symbol,frequency', 'IDLE_A,irregular', 'IDLE_B,irregular');
    await desk.close(FRI);
    expect(await desk.status('IDLE')).toMatchObject({ state: 'waiting', date: THU, gapCount: 2 });
    await desk.api.post('/v1/indices/IDLE/carries', { date: THU, reason });
    expect(await desk.status('IDLE')).toMatchObject({ state: 'waiting', date: FRI });
    await desk.prices('IDLE', FRI, { A: 102 });
    expect(await desk.level('IDLE', FRI)).toBe('1010.00');
  });

  test("a holiday of all of a basket's markets needs no carry", async () => {
    await desk.launch('AWAY');
    await desk.api.import('days.csv', csv('calendar,date,kind', `XLON,${THU},closure`));
    await desk.instruments('symbol,calendar,frequency', 'AWAY_A,XLON,', 'AWAY_B,XLON,irregular');
    await desk.close(THU);
    expect(await desk.level('AWAY', THU)).toBe('1000.00');
  });
});
