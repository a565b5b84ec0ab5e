import { Verifier } from '#proof';
import { csv } from '../support/basket.js';
import { eventually } from '../support/client.js';
import { EVENING, startDesk } from './support.js';

const THURSDAY = '2024-06-06';
const FRIDAY = '2024-06-07';

let desk, api;
beforeAll(async () => {
  desk = await startDesk();
  ({ api } = desk);
});
beforeEach(() => desk.clock.set(EVENING));
afterAll(() => desk.stop());

// A member that is lost takes most of the level with it.
const LOOSE = { publication: { maxMove: '100%' } };
const insolvency = (id) => ({
  event: 'insolvency',
  symbol: `${id}.AAA`,
  date: FRIDAY,
  action: { type: 'insolvency', amount: '0' },
});
const expertPrice = (id) => ({ date: FRIDAY, symbol: `${id}.AAA`, price: '95' });
const decide = async (kind, id, terms) =>
  desk.approve(await desk.propose(kind, id, terms, { noticeWaiver: 'It is urgent.' }));
const rename = (id, date = THURSDAY) =>
  api.import(
    'actions.csv',
    csv('exDate,symbol,type,otherSymbol', `${date},${id}.AAA,symbol-change,${id}.NEW`),
  );

/** One share of each over a divisor of 0.15. The first closes at 104 and the second at 49 on both days. */
async function runThroughFriday(id, symbols = ['NEW', 'NEW']) {
  const rows = [THURSDAY, FRIDAY].flatMap((date, at) => [
    `${date},${id}.${symbols[at]},104`,
    `${date},${id}.BBB,49`,
  ]);
  await api.import('prices.csv', csv('date,symbol,close', ...rows));
  desk.clock.set(`${FRIDAY}T22:00:00Z`);
  return api.run(id, FRIDAY);
}
async function fridayOf(id, symbols) {
  expect(await runThroughFriday(id, symbols)).toMatchObject({ status: 'succeeded' });
  return (await api.levels(id))[FRIDAY];
}

test('an approved insolvency follows its instrument to a new symbol', async () => {
  await desk.priceWeighted('GONE', 'GONE', LOOSE);
  await decide('extraordinary-event', 'GONE', insolvency('GONE'));
  expect((await rename('GONE')).warnings.join()).toContain('now the insolvency of GONE.NEW');
  expect(await fridayOf('GONE')).toBe('326.67'); // 49 / 0.15
});

test.each([THURSDAY, FRIDAY])('so does an expert price, with a change on %s', async (date) => {
  const id = `SET${date.slice(-1)}`;
  await desk.priceWeighted(id);
  await decide('expert-price', id, expertPrice(id));
  await rename(id, date);
  expect(await fridayOf(id, [date === THURSDAY ? 'NEW' : 'AAA', 'NEW'])).toBe('960.00'); // (95 + 49) / 0.15
});

test('a decision goes back to the old symbol when the change is cancelled', async () => {
  await desk.priceWeighted('BACK');
  await decide('expert-price', 'BACK', expertPrice('BACK'));
  await rename('BACK');
  const { items } = await api.get('/v1/corporate-actions?symbol=BACK.AAA');
  await api.post(`/v1/corporate-actions/${items[0].id}/cancellation`, { reason: 'Called off' });
  expect(await fridayOf('BACK', ['AAA', 'AAA'])).toBe('960.00');
});

test('a proposal that is open when the symbol changes is decided for the instrument', async () => {
  await desk.priceWeighted('OPEN', 'OPEN', LOOSE);
  const proposal = await desk.propose('extraordinary-event', 'OPEN', insolvency('OPEN'));
  await rename('OPEN');
  await desk.sweep();
  await eventually(async () => expect((await desk.read(proposal)).assessment).toBe(2));
  await desk.approve(proposal);
  expect(await fridayOf('OPEN')).toBe('326.67');
});

test('the members of an approved rebalance follow too', async () => {
  await desk.basket('FILE');
  const members = [
    { symbol: 'FILE.AAA', weight: '0.8' },
    { symbol: 'FILE.BBB', weight: '0.2' },
  ];
  await decide('off-schedule-rebalance', 'FILE', { date: FRIDAY, members });
  await rename('FILE');
  await fridayOf('FILE');
  const { proForma } = await api.get(`/v1/indices/FILE/levels/${FRIDAY}/explain`);
  expect(proForma.holdings).toMatchObject([
    { weight: '0.2' },
    { symbol: 'FILE.NEW', weight: '0.8' },
  ]);
});

test.each([
  ['extraordinary-event', insolvency, { event: 'insolvency' }],
  ['expert-price', expertPrice, {}],
])(
  'an %s that no longer applies stops the day until it is cancelled',
  async (kind, termsOf, more) => {
    const id = `LAPSED-${kind.length}`;
    await desk.priceWeighted(id);
    await decide(kind, id, termsOf(id));
    await decide('off-schedule-rebalance', id, {
      date: THURSDAY,
      members: [{ symbol: `${id}.BBB` }],
    });
    const run = await runThroughFriday(id, ['AAA', 'AAA']);
    expect(run).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('no longer applies'),
    });
    expect((await api.get('/v1/alerts?status=open')).items).toContainEqual(
      expect.objectContaining({
        index: id,
        kind: 'failure',
        message: expect.stringContaining(`${id}.AAA`),
      }),
    );
    await decide(kind, id, { date: FRIDAY, symbol: `${id}.AAA`, revoke: true, ...more });
    await eventually(async () => expect((await api.levels(id))[FRIDAY]).toBe('1020.00'));
  },
);

test('all of it verifies', async () => {
  expect((await desk.app.get(Verifier).verify()).differences).toEqual([]);
});
