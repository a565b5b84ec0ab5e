import { csv } from '../support/basket.js';
import { eventually } from '../support/client.js';
import { startDesk, vote } from './support.js';

let desk, maker, first, second;
beforeAll(async () => {
  desk = await startDesk();
  [first, second] = desk.members;
  maker = await desk.user(['operator', 'committee']);
  for (const id of ['OPEN', 'DECLINED', 'AFTER']) await desk.basket(id);
  await desk.basket('SMALL', { corrections: { thresholdBps: '500' } });
  desk.clock.set('2024-06-12T22:00:00Z');
});
afterAll(() => desk.stop());

async function correct(id, status) {
  const file = csv('date,symbol,close', `2024-06-04,${id}.AAA,104`);
  await maker.import('fix.csv', file, { reason: 'The vendor corrected it.' });
  await eventually(async () => {
    expect((await first.get(`/v1/restatements?index=${id}`)).items).toMatchObject([{ status }]);
  });
}
const statusOf = async (answer) => (await answer).status;

test('whoever made a correction cannot approve a second proposal that would publish it', async () => {
  await correct('OPEN', 'awaiting-committee');
  const proposal = await desk.propose('restatement', 'OPEN', { date: '2024-06-03' });
  expect(await maker.get(`/v1/proposals/${proposal.id}`)).toMatchObject({
    correctors: [maker.email],
    canVote: false,
  });
  expect(await vote(maker, proposal)).toMatchObject({
    status: 403,
    body: { detail: expect.stringContaining('a correction that you made') },
  });
  expect((await desk.approve(proposal)).status).toBe('approved');
});

test('nor another kind of proposal, after the committee has declined the correction', async () => {
  await correct('DECLINED', 'awaiting-committee');
  const { items } = await first.get('/v1/proposals?status=open&index=DECLINED');
  for (const member of [first, second]) await vote(member, items[0], 'reject');
  const priceOn = (date) =>
    desk.propose('expert-price', 'DECLINED', { date, symbol: 'DECLINED.BBB', price: '50' });
  expect(await statusOf(vote(maker, await priceOn('2024-06-04')))).toBe(403);
  expect(await statusOf(vote(maker, await priceOn('2024-06-13')))).toBe(201);
});

test('nor one that takes in an error below the threshold', async () => {
  await correct('SMALL', 'below-threshold');
  const proposal = await desk.propose('restatement', 'SMALL', { date: '2024-06-05' });
  expect(await statusOf(vote(maker, proposal))).toBe(403);
});

test('a vote stops counting when its voter then makes such a correction', async () => {
  const proposal = await desk.propose('restatement', 'AFTER', { date: '2024-06-04' });
  expect(await statusOf(vote(maker, proposal))).toBe(201);
  await correct('AFTER', 'awaiting-committee');
  expect(await statusOf(vote(maker, proposal))).toBe(403);
  await desk.sweep();
  await eventually(async () => {
    expect(await desk.read(proposal)).toMatchObject({ approvals: 0, correctors: [maker.email] });
  });
});
