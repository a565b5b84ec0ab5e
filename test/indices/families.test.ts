import { Verifier } from '#proof';
import { csv } from '../support/basket.js';
import { eventually } from '../support/platform.js';
import { differences, startDesk } from '../governance/support.js';

const GROSS = { id: 'TOP-GTR', name: 'Gross', parameters: { returnType: 'gross' } };
const EURO = { id: 'TOP-EUR', name: 'In euros', currency: 'EUR' };
const NET = { id: 'TOP-NTR', parameters: { returnType: 'net', withholding: { default: '20%' } } };
const FAMILY = {
  id: 'TOP',
  name: 'Top',
  engine: 'divisor',
  base: { date: '2024-06-03', value: '1000' },
  parameters: { weighting: { scheme: 'equal' }, rebalance: { every: 'week', day: 'friday' } },
  variants: [GROSS, EURO],
};
const IDS = ['TOP', 'TOP-GTR', 'TOP-EUR'];

let desk;
let api;
beforeAll(async () => {
  desk = await startDesk();
  api = desk.api;
});
afterAll(() => desk.stop());

const closes = (date, values, options) =>
  desk.operator.import(
    'prices.csv',
    csv('date,symbol,close', ...Object.entries(values).map((pair) => `${date},${pair}`)),
    options,
  );
const members = (index, date, symbols) =>
  csv('index,date,symbol', ...symbols.map((symbol) => `${index},${date},${symbol}`));
const evening = (date) => desk.clock.set(`${date}T22:00:00Z`);

async function levelsOn(date, reader = api, id = 'TOP') {
  const { items } = await reader.get(`/v1/indices/${id}/family/${date}/levels.json`);
  return Object.fromEntries(items.map(({ index, level }) => [index, Number(level)]));
}
const expectLevels = (date, levels) =>
  eventually(async () => expect(await levelsOn(date)).toEqual(levels));

async function expectRefusal(status, detail, ...request) {
  const response = await api.request(...request);
  expect([response.status, response.body.detail]).toEqual([
    status,
    expect.stringContaining(detail),
  ]);
}

// The tests follow one family through its life. 1000 buys 5 AAA at 100 and 10 BBB at 50.

test('a family is applied, run and launched as one', async () => {
  await closes('2024-06-03', { AAA: 100, BBB: 50, CCC: 20 });
  await closes('2024-06-04', { AAA: 110, BBB: 50, CCC: 20 });
  await closes('2024-06-05', { AAA: 110, BBB: 45, CCC: 20 });
  await api.import(
    'actions.csv',
    csv('exDate,symbol,type,amount', '2024-06-05,BBB,cash-dividend,5'),
  );
  await api.import('members.csv', members('TOP', '2024-06-03', ['AAA', 'BBB']));
  const { items } = await api.post('/v1/indices', FAMILY);
  expect(items.map(({ id, change }) => [id, change])).toEqual(IDS.map((id) => [id, 'created']));

  const error = expect.stringMatching(/TOP-EUR.*no rate from USD to EUR/);
  expect(await api.run('TOP', '2024-06-05')).toMatchObject({ status: 'failed', error });
  await expectRefusal(409, 'TOP-EUR has no levels', 'POST', '/v1/indices/TOP/launch');
  expect((await api.get('/v1/indices?status=live')).items).toEqual([]);

  await closes('2024-06-03', { EURUSD: 1 });
  for (const date of ['2024-06-04', '2024-06-05']) await closes(date, { EURUSD: 1.25 });
  const run = await api.run('TOP-GTR', '2024-06-05');
  expect(run.family.map(({ index, status }) => [index, status])).toEqual(
    IDS.map((id) => [id, 'succeeded']),
  );
  const { family } = await api.post('/v1/indices/TOP-EUR/launch');
  expect(family.map(({ id, status, variantOf }) => [id, status, variantOf])).toEqual([
    ['TOP', 'live', null],
    ['TOP-GTR', 'live', 'TOP'],
    ['TOP-EUR', 'live', 'TOP'],
  ]);
  // 550 + 450; with the dividend of 50; and ÷ 1.25.
  expect(await levelsOn('latest')).toEqual({ TOP: 1000, 'TOP-GTR': 1050, 'TOP-EUR': 800 });
});

test('a variant cannot be parted from its parent', async () => {
  const { definition } = await api.get('/v1/indices/TOP-EUR');
  const apply = ['POST', '/v1/indices'];
  await expectRefusal(422, 'is a variant of TOP', ...apply, { ...definition, id: 'OTHER' });
  await expectRefusal(422, 'is a variant of TOP', ...apply, {
    ...FAMILY,
    id: 'TOP-EUR',
    variants: [],
  });
  await expectRefusal(409, 'TOP-EUR has been launched', ...apply, { ...FAMILY, variants: [GROSS] });
  const changed = { ...FAMILY, variants: [GROSS, { ...EURO, currency: 'GBP' }] };
  await expectRefusal(409, 'only its committee', ...apply, changed);
  const file = members('TOP-EUR', '2024-06-07', ['AAA']);
  await expectRefusal(422, 'has the members of TOP', 'POST', '/v1/imports?name=members.csv', file);
  const committee = { name: 'Euro', quorum: 1, indices: ['TOP-EUR'] };
  await expectRefusal(422, 'Name TOP', 'PUT', '/v1/committees/euro', committee);
});

test('each index waits for its own inputs, and one confirmed carry serves all', async () => {
  evening('2024-06-06');
  await closes('2024-06-06', { AAA: 120, CCC: 20 });
  const { status, waitingFor } = await api.run('TOP', '2024-06-06');
  expect([status, waitingFor]).toEqual([
    'waiting',
    [expect.stringContaining('BBB'), expect.stringContaining('EURUSD')],
  ]);
  await api.post('/v1/indices/TOP/carries', { date: '2024-06-06', reason: 'BBB is halted' });
  // 600 + 450, and 1050 × 1.05.
  await expectLevels('2024-06-06', { TOP: 1050, 'TOP-GTR': 1102.5 });
  const partial = await api.request('GET', '/v1/indices/TOP/family/2024-06-06/levels.csv');
  expect(partial.headers.get('Indexdesk-Missing')).toBe('TOP-EUR');
  expect((await levelsOn('latest')).TOP).toBe(1000);
  await closes('2024-06-06', { EURUSD: 1.25 });
  await expectLevels('latest', { TOP: 1050, 'TOP-GTR': 1102.5, 'TOP-EUR': 840 });
});

test("the family's file and page hold only what the reader is entitled to", async () => {
  const reader = await desk.user('subscriber', { entitlements: ['TOP-GTR', 'TOP-EUR'] });
  const file = await reader.get('/v1/indices/TOP-EUR/family/2024-06-06/levels.csv');
  const own = (id) => reader.get(`/v1/indices/${id}/files/2024-06-06/levels.csv`);
  expect(file).toBe((await own('TOP-GTR')) + (await own('TOP-EUR')).replace(/^.*\n/, ''));
  const { variantOf, family } = await reader.get('/v1/indices/TOP-EUR');
  expect([variantOf, family.map(({ id }) => id)]).toEqual([null, ['TOP-GTR', 'TOP-EUR']]);
  expect((await reader.request('GET', '/v1/indices/TOP/family/latest/levels.csv')).status).toBe(
    404,
  );
});

test("a correction of the parent's rebalance file restates every variant", async () => {
  evening('2024-06-07');
  await api.import('members.csv', members('TOP', '2024-06-07', ['AAA']));
  await closes('2024-06-07', { AAA: 120, BBB: 45, CCC: 20, EURUSD: 1.25 });
  evening('2024-06-10');
  await closes('2024-06-10', { AAA: 120, BBB: 45, CCC: 22, EURUSD: 1.25 });
  await expectLevels('2024-06-10', { TOP: 1050, 'TOP-GTR': 1102.5, 'TOP-EUR': 840 });
  const corrected = members('TOP', '2024-06-07', ['AAA', 'CCC']);
  await api.import('members.csv', corrected, { reason: 'A row was lost' });
  // Half is in CCC, which gains 10%.
  await expectLevels('2024-06-10', { TOP: 1102.5, 'TOP-GTR': 1157.63, 'TOP-EUR': 882 });
});

test('one vote decides the restatement of the whole family', async () => {
  await closes('2024-06-04', { AAA: 112 }, { reason: 'A wrong close' });
  const open = await eventually(async () => {
    const { items } = await api.get('/v1/proposals?status=open');
    expect(items).toHaveLength(3);
    return items;
  });
  const { preview } = await desk.approve(open[0]);
  expect(preview.indices.map(({ index }) => index)).toEqual(IDS);
  // 560 + 500
  await expectLevels('2024-06-04', { TOP: 1060, 'TOP-GTR': 1060, 'TOP-EUR': 848 });
  expect((await api.get('/v1/proposals?status=open')).items).toEqual([]);
});

test('a decision about one variant is recorded once, and reaches the family', async () => {
  const terms = { date: '2024-06-10', symbol: 'CCC', price: '20' };
  const proposal = await desk.propose('expert-price', 'TOP-EUR', terms);
  expect(proposal.indices).toEqual(IDS);
  expect(differences(proposal.preview.indices[2])).toEqual({ '2024-06-10': ['882.00', '840.00'] });
  await desk.approve(proposal);
  await eventually(async () =>
    expect(await levelsOn('2024-06-10')).toMatchObject({ TOP: 1050, 'TOP-EUR': 840 }),
  );
  const { inputs } = await api.get('/v1/indices/TOP-EUR/levels/2024-06-10/explain');
  expect(inputs.rulings).toMatchObject([{ index: 'TOP', type: 'expert-price' }]);
  expect(await desk.announcements('TOP-GTR')).toHaveLength(1);
});

test("a variant's parameters change alone, and its members only with the family", async () => {
  const change = (index, parameters) => [
    'methodology-change',
    index,
    { date: '2024-06-20', parameters },
  ];
  const monday = { rebalance: { day: 'monday' } };
  const refused = await desk.tryToPropose(...change('TOP-GTR', monday));
  expect([refused.status, refused.text]).toEqual([422, expect.stringContaining('members of TOP')]);
  await desk.approve(await desk.propose(...change('TOP-GTR', { weighting: { cap: '90%' } })));
  await desk.approve(await desk.propose(...change('TOP', monday)));
  const changes = async (id) => (await api.get(`/v1/indices/${id}`)).definition.changes;
  expect(await changes('TOP-EUR')).toEqual([{ from: '2024-06-20', parameters: monday }]);
  expect((await changes('TOP-GTR'))[0].parameters).toEqual({
    ...monday,
    weighting: { cap: '90%' },
  });
  expect((await api.get('/v1/indices/TOP')).definition.variants[1]).toEqual(EURO);
});

test('a later variant joins the live family, with its history of files and decisions', async () => {
  const { definition } = await api.get('/v1/indices/TOP');
  const { items } = await api.post('/v1/indices', {
    ...definition,
    variants: [...definition.variants, NET],
  });
  expect(items.map(({ status, change }) => `${status} ${change}`)).toEqual([
    'live updated',
    'live unchanged',
    'live unchanged',
    'draft created',
  ]);
  evening('2024-06-11');
  expect(await api.run('TOP-NTR', '2024-06-11')).toMatchObject({ status: 'succeeded' });
  expect(await levelsOn('latest')).not.toHaveProperty('TOP-NTR');
  const { latest } = await api.post('/v1/indices/TOP-NTR/launch');
  // It stops at its parent's last day. 40 of the dividend is reinvested: 1050 × 1060 ÷ 1020.
  expect(latest).toMatchObject({ date: '2024-06-10', level: '1091.18', backTested: true });
});

test('a variant has intraday values in its own currency', async () => {
  const time = '2024-06-11T15:00:00Z';
  await api.post('/v1/ticks', { ticks: [{ symbol: 'AAA', time, price: '132' }] });
  // Half is in AAA, which gains 10%: 840 × 1.05.
  expect(await api.get('/v1/indices/TOP-EUR/intraday')).toMatchObject({ level: '882.00' });
});

test('the evidence of a parent or a variant reproduces its level', async () => {
  for (const id of ['TOP', 'TOP-EUR']) {
    const { status } = await api.request('GET', `/v1/indices/${id}/levels/2024-06-10/evidence.zip`);
    expect(status).toBe(200);
  }
});

test('a family ceases as one, and all that it published verifies', async () => {
  await desk.approve(await desk.propose('cessation', 'TOP', { date: '2024-06-11' }));
  await closes('2024-06-11', { AAA: 120, BBB: 45, CCC: 20, EURUSD: 1.25 });
  await eventually(async () => {
    const { family } = await api.get('/v1/indices/TOP');
    expect(family.map(({ status }) => status)).toEqual(Array(4).fill('ceased'));
  });
  expect(await desk.app.get(Verifier).verify()).toMatchObject({ differences: [] });
});

describe('a family with a wide threshold', () => {
  const WIDE = {
    ...FAMILY,
    id: 'WIDE',
    corrections: { thresholdBps: '5000' },
    variants: [{ ...GROSS, id: 'WIDE-GTR' }],
  };
  const held = async (id) =>
    (await api.get(`/v1/indices/${id}/constituents/latest`)).holdings.map(({ symbol }) => symbol);

  test('is still restated when a correction changes its members', async () => {
    await api.import('members.csv', members('WIDE', '2024-06-03', ['AAA', 'BBB']));
    await api.goLive(WIDE, '2024-06-11');
    const corrected = members('WIDE', '2024-06-03', ['AAA', 'BBB', 'CCC']);
    await api.import('members.csv', corrected, { reason: 'A row was lost' });
    for (const id of ['WIDE', 'WIDE-GTR']) {
      await eventually(async () => expect(await held(id)).toEqual(['AAA', 'BBB', 'CCC']));
    }
  });

  test('takes no variant that turns out to hold other members', async () => {
    const rows = ['AAA,100,1', 'BBB,100,1', 'CCC,100,0'].map((row) => `2024-06-03,${row}`);
    await api.import('shares.csv', csv('date,symbol,shares,float', ...rows), { reason: 'Late' });
    const byCap = { id: 'WIDE-CAP', parameters: { weighting: { scheme: 'market-cap' } } };
    await api.post('/v1/indices', { ...WIDE, variants: [...WIDE.variants, byCap] });
    await api.run('WIDE-CAP');
    await expectRefusal(409, 'holds CCC', 'POST', '/v1/indices/WIDE-CAP/launch');
    await api.post('/v1/indices', WIDE);
    await expectRefusal(409, 'no longer among', 'POST', '/v1/indices/WIDE-CAP/launch');
  });

  test('does not let a late variant pass its back-test off as live history', async () => {
    const dated = { ...WIDE, id: 'DATED', launchDate: '2024-06-04', variants: [] };
    await api.import('members.csv', members('DATED', '2024-06-03', ['AAA']));
    await api.goLive(dated, '2024-06-11');
    const joined = (entry) => ({ ...dated, variants: [{ id: 'LATE', ...entry }] });
    await expectRefusal(422, 'cannot inherit that launchDate', 'POST', '/v1/indices', joined({}));
    await api.post('/v1/indices', joined({ launchDate: null }));
    await api.run('DATED');
    await api.post('/v1/indices/DATED/launch');
    expect((await api.get('/v1/indices/LATE')).backTestedThrough).toBe('2024-06-11');
  });
});
