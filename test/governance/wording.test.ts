import { csv } from '../support/basket.js';
import { eventually } from '../support/client.js';
import { startDesk } from './support.js';

let desk, api;

const decrement = (id, percent) => ({
  id,
  name: 'With a decrement',
  engine: 'decrement',
  base: { date: '2024-06-03', value: '1000' },
  parameters: { underlying: 'index:PAIR', percent },
});

beforeAll(async () => {
  desk = await startDesk();
  ({ api } = desk);
  await desk.basket('PAIR');
  await desk.priceWeighted('PRICE');
  await api.goLive([decrement('FIVE', '5%'), decrement('THREE', '0.03')], '2024-06-05');
});
afterAll(() => desk?.stop());

const LESS = 'Less is deducted from the index, so it will return more than under the old rule.';

test('each index’s subscribers are told its own old value, the new one and what follows', async () => {
  const terms = { date: '2024-06-10', parameters: { percent: '0.005' } };
  const proposal = await desk.propose('methodology-change', ['FIVE', 'THREE'], terms);
  expect(proposal.preview.changes[0]).toEqual({
    index: 'FIVE',
    changes: [{ label: 'yearly decrement', before: '5%', after: '0.5%', consequence: LESS }],
  });
  await desk.approve(proposal);
  for (const [id, before] of Object.entries({ FIVE: '5%', THREE: '3%' })) {
    const [{ data }] = await desk.announcements(id);
    expect(data.text).toBe(
      `From 2024-06-10 this changes: yearly decrement ${before} → 0.5%. ${LESS} ` +
        'No published level changes.',
    );
  }
});

test.each([
  [
    'methodology-change',
    { date: '2024-06-05', parameters: { returnType: 'net', withholding: { default: '15%' } } },
    'From 2024-06-05 these change: return type price → net; withholding DEFAULT none → 15%. ' +
      'The levels already published from that day are calculated again.',
  ],
  [
    'settings-change',
    { date: '2024-06-10', settings: { publication: { maxMove: '0.1', cutOff: '20:00' } } },
    'From 2024-06-10 this changes: largest daily move without a review 25% → 10%. ' +
      'Smaller moves will be held for review before they are published. No level changes.',
  ],
])(
  'a %s names the defaults that it replaces, and nothing that stays',
  async (kind, terms, text) => {
    expect((await desk.propose(kind, 'PRICE', terms)).preview.summary).toBe(text);
  },
);

test('a referred restatement has one first day: that of the first level that changes', async () => {
  await desk.basket('LATE', { corrections: { thresholdBps: '0', windowDays: '0' } });
  desk.clock.set('2024-06-06T22:00:00Z');
  // Both funds gain 2% on June 4, so other weights on June 3 first show on June 5.
  const rows = ['LATE,2024-06-03,LATE.AAA,0.8', 'LATE,2024-06-03,LATE.BBB,0.2'];
  await api.import('weights.csv', csv('index,date,symbol,weight', ...rows), { reason: 'Wrong' });
  const proposal = await eventually(async () => {
    const [open] = (await api.get('/v1/proposals?index=LATE&status=open')).items;
    expect(open).toBeDefined();
    return desk.read(open);
  });
  const { firstDate } = await api.get(`/v1/restatements/${proposal.restatementId}`);
  expect(firstDate).toBe('2024-06-05');
  expect(proposal).toMatchObject({
    title: 'Restatement of LATE from 2024-06-05',
    terms: { date: '2024-06-03' },
    effectiveDate: firstDate,
    preview: {
      headline: 'Restatement from 2024-06-05',
      effectiveDate: firstDate,
      effects: ['Restates LATE from 2024-06-05'],
    },
  });
});
