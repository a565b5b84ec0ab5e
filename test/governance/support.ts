import { BASKET, CLOSES, csv, pricesFile, weightsFile } from '../support/basket.js';
import { startPlatform } from '../support/platform.js';

/** The evening of the basket's last day, a Wednesday. */
export const EVENING = '2024-06-05T22:00:00Z';

/** A platform with an operator and three committee members. */
export async function startDesk(options = {}) {
  const platform = await startPlatform({ now: EVENING, ...options });
  const members = [];
  for (let count = 0; count < 3; count++) members.push(await platform.user('committee'));
  const operator = await platform.user('operator');
  const { api } = platform;
  const own = (id, text) => text.replace(/AAA|BBB|CCC/g, (symbol) => `${id}.${symbol}`);
  const desk = {
    ...platform,
    members,
    operator,
    /** Each index has securities of its own, such as ID.AAA, so that no test disturbs another. */
    prices: (id, closes, options) =>
      operator.import('prices.csv', own(id, pricesFile(closes)), options),
    async basket(id, settings = {}) {
      await desk.prices(id, CLOSES);
      await api.import('weights.csv', own(id, weightsFile(id)));
      await api.goLive({ ...BASKET, id, ...settings }, '2024-06-05');
    },
    /** One share each of AAA and BBB of `market`: a divisor of 0.15, and levels 1000, 1020, 1020. */
    async priceWeighted(id, market = id, settings = {}) {
      if (market === id) await desk.prices(id, CLOSES);
      const rows = ['AAA', 'BBB'].map((symbol) => `${id},2024-06-03,${market}.${symbol}`);
      await api.import('members.csv', csv('index,date,symbol', ...rows));
      const parameters = { weighting: { scheme: 'price' } };
      await api.goLive({ ...BASKET, id, engine: 'divisor', parameters, ...settings }, '2024-06-05');
    },
    /** Every import wakes the live indices that are waiting, so those of a finished test are ended. */
    retire: (kept = []) =>
      platform.sql(
        `UPDATE indices SET status = 'ceased', final_day = launched_through
         WHERE status = 'live' AND id <> ALL($1)`,
        [kept],
      ),
    propose: (...args) => operator.post('/v1/proposals', motion(...args)),
    tryToPropose: (...args) => operator.request('POST', '/v1/proposals', motion(...args)),
    read: ({ id }) => operator.get(`/v1/proposals/${id}`),
    /** By the first two members. */
    async approve(proposal) {
      for (const member of members.slice(0, 2)) {
        await member.post(`/v1/proposals/${proposal.id}/votes`, { decision: 'approve' });
      }
      return desk.read(proposal);
    },
    async announcements(index) {
      const { items } = await api.get(`/v1/feed?index=${index}`);
      return items.filter(({ type, data }) => type === 'announcement' && data.kind);
    },
  };
  return desk;
}

export function motion(kind, indices, terms, more = {}) {
  return { kind, indices: [indices].flat(), terms, rationale: 'As the rules provide.', ...more };
}

export function vote(member, { id }, decision = 'approve', more = {}) {
  return member.request('POST', `/v1/proposals/${id}/votes`, { decision, ...more });
}

/** `{ date: [before, after] }` for the days of a preview on which they differ. */
export function differences({ levels }) {
  const differing = levels.filter(({ before, after }) => before !== after);
  return Object.fromEntries(differing.map(({ date, before, after }) => [date, [before, after]]));
}
