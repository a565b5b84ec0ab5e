import { CLOSES, csv, pricesFile } from '../support/basket.js';

/** Equal weights from June 3, reset at the close of each Wednesday. */
export const weekly = (id, more = {}) => ({
  id,
  name: `Index ${id}`,
  engine: 'divisor',
  base: { date: '2024-06-03', value: '1000' },
  parameters: { weighting: { scheme: 'equal' }, rebalance: { every: 'week', day: 'wednesday' } },
  ...more,
});

export const PRICES = pricesFile({ ...CLOSES, '2024-06-06': [104, 49] });

export const membersFile = (index, date = '2024-06-03') =>
  csv('index,date,symbol', `${index},${date},AAA`, `${index},${date},BBB`);

export const setMembers = (api, id, ...symbols) =>
  api.call('PUT', `/v1/indices/${id}/members`, { members: symbols.map((symbol) => ({ symbol })) });

/** `{ what: 'status: detail' }` */
export const byName = ({ needs }) =>
  Object.fromEntries(needs.map(({ what, status, detail }) => [what, `${status}: ${detail}`]));

export async function expectRefusal(call, status, detail) {
  const answer = await call;
  expect([answer.status, answer.body.detail]).toEqual([status, expect.stringContaining(detail)]);
}
