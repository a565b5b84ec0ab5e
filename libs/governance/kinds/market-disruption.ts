import { type Kind, requireBusinessDay } from './kind.js';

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
