import { type Kind, requireBusinessDay } from './kind.js';

/** An engine may postpone a rebalance for it, and the day does not wait past its cut-off. */
export const marketDisruption: Kind = {
  needs: [],

  plan({ date }, { targets }) {
    for (const target of targets) requireBusinessDay(target, date);
    return {
      headline: `Market disruption on ${date}`,
      summary: `${date} is a disrupted day for the index.`,
      days: [date],
      rulings: targets.map(({ index }) => ({ type: 'market-disruption', index: index.id, date })),
    };
  },
};
