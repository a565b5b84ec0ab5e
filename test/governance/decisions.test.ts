import { csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { eventually } from '../support/platform.js';
import { differences, EVENING, startDesk, vote } from './support.js';

let desk;
beforeAll(async () => {
  desk = await startDesk();
  await desk.api.import('zero.csv', ZERO_RATE);
  await desk.api.import('instruments.csv', ZERO_INSTRUMENT);
});
beforeEach(() => desk.clock.set(EVENING));
afterEach(() => desk.retire());
afterAll(() => desk.stop());

/** Runs a live index through a day, on the evening of that day. */
function runThrough(id, date) {
  desk.clock.set(`${date}T22:00:00Z`);
  return desk.api.run(id, date);
}

async function levelOn(id, date) {
  expect(await runThrough(id, date)).toMatchObject({ status: 'succeeded' });
  return (await desk.api.levels(id))[date];
}

const weights = (id, AAA, BBB) =>
  Object.entries({ AAA, BBB }).map(([symbol, weight]) => ({ symbol: `${id}.${symbol}`, weight }));

describe('an extraordinary event', () => {
  test('that was imported waits for its committee, in each index that holds the security', async () => {
    await desk.priceWeighted('DE');
    await desk.priceWeighted('DE2', 'DE');
    await desk.api.goLive(follower('DE-ER', 'DE'), '2024-06-05');
    const action = csv('exDate,symbol,type,amount', '2024-06-06,DE.BBB,delisting,19.00');
    await desk.api.import('actions.csv', action);
    await desk.prices('DE', { '2024-06-06': [104] });
    expect(await runThrough('DE', '2024-06-06')).toMatchObject({ status: 'waiting' });

    const terms = { event: 'delisting', symbol: 'DE.BBB', date: '2024-06-06' };
    const proposal = await desk.propose('extraordinary-event', 'DE', terms);
    const [named, dependent, holder] = proposal.preview.indices;
    // BBB leaves at 19, not 49: (104 + 19) / 0.15 = 820, and the divisor becomes 104 / 820.
    expect(differences(named)).toEqual({ '2024-06-06': ['1020.00', '820.00'] });
    // 200 / 1020 is 1960.78431 bps, which is rounded away from zero, as a restatement's impact is.
    expect(named).toMatchObject({ index: 'DE', maxImpactBps: '-1960.7844', waitsFor: [] });
    expect(Number(named.divisor.before)).toBe(0.15);
    expect(Number(named.divisor.after)).toBeCloseTo(104 / 820, 9);
    expect(named.weights).toEqual([
      { symbol: 'DE.AAA', before: '0.6797385621', after: '1' }, // 104 / 153
      { symbol: 'DE.BBB', before: '0.3202614379', after: '0' },
    ]);
    expect(dependent).toMatchObject({ index: 'DE-ER', role: 'dependent' });
    expect(differences(dependent)).toEqual({ '2024-06-06': ['102.00', '82.00'] });
    expect(holder).toMatchObject({ index: 'DE2', role: 'holder' });
    expect(holder.waitsFor).toEqual([expect.stringMatching(/approval of the delisting of DE.BBB/)]);

    expect(await runThrough('DE', '2024-06-06')).toMatchObject({ status: 'waiting' });
    await desk.approve(proposal);
    expect(await levelOn('DE', '2024-06-06')).toBe('820.00');
    expect(await runThrough('DE2', '2024-06-06')).toMatchObject({ status: 'waiting' });
    const again = await desk.tryToPropose('extraordinary-event', 'DE2', {
      ...terms,
      date: '2024-06-07',
    });
    expect(again.body.detail).toMatch(/no merger, delisting.* is on record for 2024-06-07/);
  });

  test('is approved for several indices in the spelling that is on record', async () => {
    await desk.priceWeighted('ME');
    await desk.priceWeighted('ME2', 'ME');
    const header = 'exDate,symbol,type,ratio,otherSymbol';
    await desk.api.import('actions.csv', csv(header, '2024-06-06,ME.BBB,merger,1:2,ME.AAA'));
    const action = { type: 'merger', ratio: '0.50', otherSymbol: 'ME.AAA' };
    const terms = { event: 'merger', symbol: 'ME.BBB', date: '2024-06-06', action };
    await desk.approve(await desk.propose('extraordinary-event', ['ME', 'ME2'], terms));
    await desk.prices('ME', { '2024-06-06': [130] });
    // AAA alone carries the level on: 1020 × 130 / 104.
    expect(await levelOn('ME', '2024-06-06')).toBe('1275.00');
    expect(await levelOn('ME2', '2024-06-06')).toBe('1275.00');
  });

  test('is refused with the cause if the index cannot take it, and passes with a substitution', async () => {
    await desk.basket('SU');
    const action = { type: 'insolvency', exDate: '2024-06-07' };
    const terms = { event: 'insolvency', symbol: 'SU.BBB', date: '2024-06-06', action };
    const refused = await desk.tryToPropose('extraordinary-event', 'SU', terms);
    expect(refused.status).toBe(422);
    expect(refused.body.detail).toMatch(/cannot be calculated: SU on 2024-06-07: .*insolvency/);

    const members = [{ symbol: 'SU.AAA', weight: '1' }];
    await desk.approve(await desk.propose('extraordinary-event', 'SU', { ...terms, members }));
    await desk.prices('SU', { '2024-06-06': [100, 40], '2024-06-07': [110] });
    // 5 × 100 + 10 × 40 = 900, all of which then gains 10%.
    expect(await levelOn('SU', '2024-06-07')).toBe('990.00');
  });
});

describe('an off-schedule rebalance', () => {
  test('is previewed weeks ahead on carried prices, and the preview leaves no trace', async () => {
    await desk.basket('FAR');
    const count = () =>
      desk.sql('SELECT (SELECT count(*) FROM batches) b, count(*) a FROM audit_entries');
    const before = await count();
    const terms = { date: '2024-08-15', members: weights('FAR', '0.8', '0.2') };
    const body = { kind: 'off-schedule-rebalance', indices: ['FAR'], terms };
    const preview = await desk.operator.post('/v1/proposals/preview', body);
    const [{ levels, weights: shown, waitsFor }] = preview.indices;
    expect(levels.at(-1)).toMatchObject({ date: '2024-08-15', after: '1010.00', isCarried: true });
    // 520 / 1010
    expect(shown[0]).toEqual({ symbol: 'FAR.AAA', before: '0.5148514851', after: '0.8' });
    expect(preview.notes).toEqual(['FAR lacks prices from 2024-06-06, so the latest are carried.']);
    expect(waitsFor).toContain('the rebalance file of FAR for 2024-07-01');
    expect(await count()).toEqual(before);
  });

  test('approves the imported file, and no later version of it', async () => {
    await desk.basket('IM');
    const file = (a, b) =>
      csv('index,date,symbol,weight', `IM,2024-06-06,IM.AAA,${a}`, `IM,2024-06-06,IM.BBB,${b}`);
    await desk.api.import('weights.csv', file('0.8', '0.2'));
    await desk.prices('IM', { '2024-06-06': [100, 50], '2024-06-07': [110, 50] });
    const proposal = await desk.propose('off-schedule-rebalance', 'IM', { date: '2024-06-06' });
    expect(proposal.preview.indices[0].weights[0]).toMatchObject({ before: '0.5', after: '0.8' });
    expect((await vote(desk.members[0], proposal)).status).toBe(201);

    await desk.api.import('weights.csv', file('0.79', '0.21'));
    expect((await vote(desk.members[1], proposal)).body.detail).toMatch(/would record has changed/);
    await desk.approve(proposal);
    // 1000 × (1 + 0.79 × 10%)
    expect(await levelOn('IM', '2024-06-07')).toBe('1079.00');
  });
});

describe('what a committee has approved', () => {
  const reason = 'It was called off.';
  const REFUSED = /answered 409.*only it can change/;
  const revoke = async (kind, id, terms) =>
    desk.approve(await desk.propose(kind, id, { ...terms, revoke: true }));

  test('is cancelled only by the committees of all the indices that approved it', async () => {
    await desk.priceWeighted('RV');
    await desk.priceWeighted('RV2', 'RV');
    const delist = (amount) =>
      desk.api.import(
        'actions.csv',
        csv('exDate,symbol,type,amount', `2024-06-06,RV.BBB,delisting,${amount}`),
      );
    await delist(19);
    const terms = { event: 'delisting', symbol: 'RV.BBB', date: '2024-06-06' };
    await desk.approve(await desk.propose('extraordinary-event', ['RV', 'RV2'], terms));
    const [{ id }] = (await desk.api.get('/v1/corporate-actions?symbol=RV.BBB')).items;
    const cancel = () => desk.api.post(`/v1/corporate-actions/${id}/cancellation`, { reason });
    await expect(cancel()).rejects.toThrow(REFUSED);

    // Other terms wait for a new approval, and are no first step to a cancellation.
    await delist(20);
    await expect(cancel()).rejects.toThrow(REFUSED);
    await desk.prices('RV', { '2024-06-06': [104, 46] });
    expect(await runThrough('RV', '2024-06-06')).toMatchObject({ status: 'waiting' });

    await revoke('extraordinary-event', 'RV', terms);
    await expect(cancel()).rejects.toThrow(/committee of RV2/);
    await revoke('extraordinary-event', 'RV2', terms);
    // (104 + 46) / 0.15
    expect(await levelOn('RV', '2024-06-06')).toBe('1000.00');
  });

  test('keeps its amount, also where no engine would ask for an approval', async () => {
    await desk.priceWeighted('SD');
    const action = { type: 'special-dividend', amount: '5' };
    const terms = { event: 'other', symbol: 'SD.AAA', date: '2024-06-06', action };
    await desk.approve(await desk.propose('extraordinary-event', 'SD', terms));
    const other = csv('exDate,symbol,type,amount', '2024-06-06,SD.AAA,special-dividend,6');
    await expect(desk.api.import('actions.csv', other, { reason })).rejects.toThrow(REFUSED);
  });

  test('gives way to no earlier file, and is restated if revoked after its day', async () => {
    await desk.basket('RF');
    const date = '2024-06-06';
    for (const members of [weights('RF', '0.7', '0.3'), weights('RF', '0.8', '0.2')]) {
      await desk.approve(await desk.propose('off-schedule-rebalance', 'RF', { date, members }));
    }
    const earlier = csv(
      'index,date,symbol,weight',
      `RF,${date},RF.AAA,0.7`,
      `RF,${date},RF.BBB,0.3`,
    );
    await expect(desk.api.import('weights.csv', earlier)).rejects.toThrow(REFUSED);
    await desk.prices('RF', { [date]: [100, 50], '2024-06-07': [110, 50] });
    expect(await levelOn('RF', '2024-06-07')).toBe('1080.00');
    const withdrawal = desk.api.post(`/v1/rebalance-files/RF/${date}/withdrawal`, { reason });
    await expect(withdrawal).rejects.toThrow(REFUSED);

    await revoke('off-schedule-rebalance', 'RF', { date });
    // 5 × 110 + 10 × 50
    await eventually(async () =>
      expect((await desk.api.levels('RF'))['2024-06-07']).toBe('1050.00'),
    );
    const again = await desk.tryToPropose('off-schedule-rebalance', 'RF', { date, revoke: true });
    expect(again.body.detail).toMatch(/nothing of that kind is approved/);
  });
});

test('a correction that a ceased index used needs a reason, and its committee', async () => {
  await desk.basket('OVER', { corrections: { thresholdBps: 0 } });
  await desk.retire();
  const closes = { '2024-06-05': [106] };
  await expect(desk.prices('OVER', closes)).rejects.toThrow(/answered 409/);
  await desk.prices('OVER', closes, { reason: 'The vendor corrected it.' });
  const proposal = await eventually(async () => {
    const { items } = await desk.api.get('/v1/proposals?status=open&index=OVER');
    expect(items).toHaveLength(1);
    return items[0];
  });
  await desk.approve(proposal);
  // 5 × 106 + 490
  await eventually(async () =>
    expect((await desk.api.levels('OVER'))['2024-06-05']).toBe('1020.00'),
  );
});

test('a moved rebalance takes its file with it', async () => {
  const parameters = { rebalance: { every: 'month', day: 'first friday' } };
  await desk.basket('MO', { parameters });
  const file = csv('index,date,symbol,weight', 'MO,2024-06-07,MO.AAA,1');
  await desk.api.import('weights.csv', file);
  const move = (date, toDate) => desk.tryToPropose('moved-rebalance', 'MO', { date, toDate });
  expect((await move('2024-06-06', '2024-06-10')).body.detail).toMatch(/the next is 2024-06-07/);
  expect((await move('2024-06-07', '2024-06-08')).body.detail).toMatch(/not a business day/);
  expect((await move('2024-06-07', '2024-07-08')).body.detail).toMatch(/must be between/);

  await desk.approve((await move('2024-06-07', '2024-06-10')).body);
  await desk.prices('MO', {
    '2024-06-06': [100, 50],
    '2024-06-07': [100, 50],
    '2024-06-10': [100, 60], // Still 5 and 10 units: 1100.
    '2024-06-11': [110, 30], // All in AAA: 1210.
  });
  expect(await levelOn('MO', '2024-06-11')).toBe('1210.00');
});

test("an expert's price stands in for a close that never came", async () => {
  await desk.basket('EX');
  await desk.prices('EX', { '2024-06-06': [104] });
  expect(await runThrough('EX', '2024-06-06')).toMatchObject({ status: 'waiting' });
  const terms = { date: '2024-06-06', symbol: 'EX.BBB', price: '45' };
  const proposal = await desk.propose('expert-price', 'EX', terms);
  // 520 + 10 × 45, against 490 for the carried close.
  expect(differences(proposal.preview.indices[0])).toEqual({ '2024-06-06': ['1010.00', '970.00'] });
  await desk.approve(proposal);
  expect(await levelOn('EX', '2024-06-06')).toBe('970.00');
});

test('on a disrupted day, the prices that have not come by the cut-off are carried', async () => {
  await desk.basket('DI');
  await desk.approve(await desk.propose('market-disruption', 'DI', { date: '2024-06-06' }));
  const again = await desk.tryToPropose('market-disruption', 'DI', { date: '2024-06-06' });
  expect([again.status, again.body.detail]).toEqual([
    409,
    expect.stringMatching(/already decided/),
  ]);
  await desk.prices('DI', { '2024-06-06': [110] });
  expect(await runThrough('DI', '2024-06-06')).toMatchObject({ status: 'waiting' });
  desk.clock.set('2024-06-08T01:00:00Z');
  // The next day is past its cut-off too, and is not disrupted.
  expect(await desk.api.run('DI', '2024-06-07')).toMatchObject({ status: 'waiting' });
  // 5 × 110 + 10 × 49
  expect(Object.entries(await desk.api.levels('DI')).at(-1)).toEqual(['2024-06-06', '1040.00']);
  expect((await desk.api.get('/v1/carries?index=DI')).items).toMatchObject([
    {
      date: '2024-06-06',
      reason: expect.stringMatching(/disrupted/),
      gaps: [{ symbol: 'DI.BBB' }],
    },
  ]);
});

test('a methodology change applies from its day', async () => {
  await desk.basket('MC');
  await desk.api.goLive(follower('MC-ER', 'MC'), '2024-06-05');
  const change = (parameters) =>
    desk.tryToPropose('methodology-change', 'MC-ER', { date: '2024-06-07', parameters });
  expect((await change({ colour: 'red' })).body.detail).toMatch(/colour/);
  expect((await change({ spread: 0.1 })).body.detail).toMatch(/spread must be in quotes/);
  expect((await change({})).body.detail).toMatch(/at least one change/);

  await desk.api.import(
    'rate.csv',
    csv('date,symbol,close', '2024-06-05,HIGH,36', '2024-06-06,HIGH,36', '2024-06-07,HIGH,36'),
  );
  const { body: proposal } = await change({ rate: 'HIGH' });
  // One day at 36% on an actual/360 basis costs 0.1%: 101 × 0.999.
  expect(differences(proposal.preview.indices[0])).toEqual({ '2024-06-07': ['101.00', '100.90'] });
  expect((await desk.api.get('/v1/indices/MC-ER/definitions')).items).toHaveLength(1);
  await desk.approve(proposal);
  await desk.prices('MC', { '2024-06-06': [104, 49], '2024-06-07': [104, 49] });
  expect(await levelOn('MC-ER', '2024-06-07')).toBe('100.90');
  expect((await desk.api.levels('MC-ER'))['2024-06-06']).toBe('101.00');
});

test('an index ceases after its final day, but not from under one that reads it', async () => {
  await desk.basket('CE');
  await desk.api.goLive(follower('CE-ER', 'CE'), '2024-06-05');
  const alone = await desk.tryToPropose('cessation', 'CE', { date: '2024-06-06' });
  expect([alone.status, alone.body.detail]).toEqual([
    409,
    expect.stringMatching(/read .* by CE-ER/),
  ]);
  const past = await desk.tryToPropose('cessation', 'CE-ER', { date: '2024-06-04' });
  expect(past.body.detail).toMatch(/already published through 2024-06-05/);

  await desk.approve(await desk.propose('cessation', ['CE', 'CE-ER'], { date: '2024-06-06' }));
  await desk.prices('CE', { '2024-06-06': [100, 50], '2024-06-07': [100, 50] });
  await runThrough('CE', '2024-06-07');
  expect(Object.keys(await desk.api.levels('CE')).at(-1)).toBe('2024-06-06');
  expect(await desk.api.get('/v1/indices/CE')).toMatchObject({ status: 'ceased' });
});

test('no decision has an index read another beyond its final day', async () => {
  await desk.basket('END');
  await desk.basket('ON');
  await desk.api.goLive([follower('END-ER', 'END'), follower('ON-ER', 'ON')], '2024-06-05');
  await desk.approve(await desk.propose('cessation', ['END', 'END-ER'], { date: '2024-06-07' }));

  const later = { date: '2024-06-10' };
  const swap = { date: '2024-06-06', parameters: { underlying: 'index:END' } };
  for (const [kind, id, terms] of [
    ['cessation', 'END-ER', later],
    ['methodology-change', 'ON-ER', swap],
  ]) {
    expect((await desk.tryToPropose(kind, id, terms)).body).toMatchObject({
      status: 409,
      detail: `${id} would read END beyond its final day, 2024-06-07`,
    });
  }
  await desk.approve(await desk.propose('cessation', ['END-ER', 'END'], later));
  expect((await desk.api.get('/v1/indices/END-ER')).finalDay).toBe('2024-06-10');
});

test('terms that make no sense are refused with the cause, and nothing is opened', async () => {
  await desk.basket('BAD');
  await desk.api.post('/v1/indices', follower('DRAFT', 'BAD'));
  const date = '2024-06-06';
  const twice = [...weights('BAD', '0.25', '0.25'), ...weights('BAD', '0.25', '0.25')];
  const cases = [
    ['expert-price', 'BAD', { date, price: '1' }, 422, /terms.symbol: is needed/],
    ['expert-price', 'BAD', { date, symbol: 'BAD.AAA', price: '0' }, 422, /above zero/],
    ['expert-price', 'BAD', { date, symbol: 'TYPO', price: '1' }, 422, /does not read TYPO/],
    ['cessation', 'BAD', { date, price: '1' }, 422, /terms.price: is not one of its terms/],
    ['cessation', 'BAD', { date: '2030-01-02' }, 413, /731 days ahead/],
    ['cessation', 'BAD', { date: '9999-12-31' }, 422, /9999/],
    ['cessation', ['BAD', 'BAD'], { date }, 422, /BAD is named twice/],
    ['cessation', 'NONE', { date }, 404, /no index NONE/],
    ['cessation', 'DRAFT', { date }, 409, /is a draft/],
    ['market-disruption', 'BAD', { date: '2024-05-01' }, 422, /before the first day/],
    ['restatement', 'BAD', { date }, 422, /published only through 2024-06-05/],
    ['off-schedule-rebalance', 'BAD', { date }, 422, /no rebalance file/],
    ['off-schedule-rebalance', 'BAD', { date, members: weights('BAD', '0.5', '0.4') }, 422, /90%/],
    ['off-schedule-rebalance', 'BAD', { date, members: twice }, 422, /twice/],
    [
      'off-schedule-rebalance',
      'BAD',
      { date, members: weights('NO', '0.5', '0.5') },
      422,
      /NO.AAA/,
    ],
  ];
  for (const [kind, indices, terms, status, cause] of cases) {
    const { body } = await desk.tryToPropose(kind, indices, terms);
    expect(body).toMatchObject({ status, detail: expect.stringMatching(cause) });
  }
  expect((await desk.api.get('/v1/proposals?index=BAD')).items).toEqual([]);
});
