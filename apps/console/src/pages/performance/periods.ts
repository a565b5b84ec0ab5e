import type { Statistics } from '../../api/client.js';

export type Period = Statistics['periods'][number]['period'];

export const PERIOD_TITLES: Record<Period, string> = {
  '1d': '1 day',
  '1m': '1 month',
  '3m': '3 months',
  '6m': '6 months',
  ytd: 'Year to date',
  '1y': '1 year',
  '3y': '3 years',
  '5y': '5 years',
  '10y': '10 years',
  all: 'Since the start',
};

/** The periods that a chart offers. */
export const RANGES = { '1m': '1M', '3m': '3M', ytd: 'YTD', '1y': '1Y', '5y': '5Y', all: 'All' };

export const isPeriod = (text: string): text is Period => Object.hasOwn(PERIOD_TITLES, text);

export function periodOf({ periods }: Statistics, wanted: string) {
  return periods.find(({ period }) => period === wanted);
}
