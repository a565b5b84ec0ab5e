import { Calendars } from '#calendars';
import { csv } from '../support/basket.js';

export const SYMBOLS = Array.from({ length: 12 }, (_, at) => `S${at + 1}`);
export const DAYS = new Calendars().get('XNYS').businessDays('2022-12-28', '2024-06-05');

export const TWELVE = {
  id: 'TWELVE',
  name: 'Twelve shares',
  description: 'Twelve simulated shares, each weighted by its price.',
  engine: 'divisor',
  tickers: ['TWLV'],
  base: { date: DAYS[0], value: '1000' },
  launchDate: '2024-01-02',
  benchmark: 'MARKET',
  parameters: {
    weighting: { scheme: 'price' },
    rebalance: { every: 'month', months: ['3', '6', '9', '12'], day: 'third friday' },
  },
};

/** Every share moves by this factor, so the index is 1000 times it. It is 1.1 at the end of 2023. */
const factorOn = (date) =>
  [
    ['2023-03-01', 1],
    ['2023-07-03', 1.2],
    ['2023-10-02', 1.05],
    ['2024-06-05', 1.1],
    ['2024-06-06', 1.21],
  ].find(([until]) => date < until)[1];

/** Share Sn costs 10 × n at first. The benchmark splits two for one in 2024, and gains 4% on the last day. */
export async function launchTwelve(api) {
  const market = (date) => (date < '2024-02-01' ? 100 : date < '2024-06-05' ? 50 : 52);
  const closes = DAYS.map((date) => {
    const shares = SYMBOLS.map((_, at) => (10 * (at + 1) * factorOn(date)).toFixed(2));
    return [date, ...shares, market(date)].join();
  });
  const rows = SYMBOLS.map(
    (symbol, at) =>
      `${symbol},Company ${at + 1},${at < 8 ? 'Energy' : 'Banks'},${at ? 'US' : 'DE'}`,
  );
  const members = SYMBOLS.map((symbol) => `TWELVE,${DAYS[0]},${symbol}`);
  const files = [
    csv('symbol,name,sector,country', ...rows, 'MARKET,The whole market,,'),
    csv('symbol,exDate,type,ratio', 'MARKET,2024-02-01,split,2:1'),
    csv(`date,${SYMBOLS},MARKET`, ...closes),
    csv('index,date,symbol', ...members),
  ];
  for (const file of files) await api.import('data.csv', file);
  await api.goLive(TWELVE, '2024-06-05');
}
