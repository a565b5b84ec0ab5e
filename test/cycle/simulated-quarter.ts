import { csv } from '../support/basket.js';
import { randomWalk, xnys } from '../support/engines.js';

// Simulated data, and one index of each of the five families, for the last quarter of 2024.

const FIRST_DAY = '2023-06-01';
const LAST_DAY = '2024-12-31';
export const LAUNCH_DAY = '2024-09-30';
export const QUARTER = xnys.businessDays('2024-10-01', LAST_DAY);

const STOCKS = ['S1', 'S2', 'S3', 'S4'];
const STARTS = { S1: 40, S2: 60, S3: 80, S4: 100, FUND1: 50, FUND2: 90, EQUITY: 4000, NOTES: 110 };
Object.assign(STARTS, { GOODS: 300, FUTURES: 450, VOL: 18, UST10Y: 4.2, UST3M: 3.9, PE: 19 });

const DAYS = xnys.businessDays(FIRST_DAY, LAST_DAY);
const WALKS = Object.entries(STARTS).map(([symbol, start], seed) => [
  symbol,
  randomWalk(seed, FIRST_DAY, DAYS.length, { start }),
]);

export function pricesFile(days, isWanted = () => true) {
  const walks = WALKS.filter(([symbol]) => isWanted(symbol));
  const rows = days.flatMap((day) =>
    walks.map(([symbol, walk]) => `${day},${symbol},${walk[day]}`),
  );
  return csv('date,symbol,close', ...rows);
}

const dividends = DAYS.filter((_, position) => position % 63 === 20).flatMap((day) =>
  STOCKS.map((symbol) => `${day},${symbol},dividend,0.60`),
);
const sponsorWeights = [
  ['2024-09-03', 0.5, 0.5],
  ['2024-10-01', 0.7, 0.3],
  ['2024-11-01', 0.2, 0.8],
  ['2024-12-02', 0.6, 0.4],
].flatMap(([day, ...weights]) => weights.map((each, at) => `PMV,${day},FUND${at + 1},${each}`));

export const FILES_AT_LAUNCH = {
  'history.csv': pricesFile(DAYS.filter((day) => day <= LAUNCH_DAY)),
  'dividends.csv': csv('exDate,symbol,type,amount', ...dividends),
  'weights.csv': csv('index,date,symbol,weight', ...sponsorWeights),
  'members.csv': csv('index,date,symbol', ...STOCKS.map((symbol) => `VOI,2024-09-03,${symbol}`)),
};

const index = (id, engine, parameters, date = '2024-09-03') => {
  return {
    id,
    name: `Simulated ${id}`,
    engine,
    base: { date, value: '1000' },
    decimals: 8,
    publication: { carryAtCutOff: id.startsWith('PRISM') },
    parameters,
  };
};
const quarterly = (day) => ({ every: 'month', months: [2, 5, 8, 11], day });

/** Upstream first. */
export const DEFINITIONS = [
  index('PMV', 'weighted-return', { rebalance: { every: 'month', day: 'first business day' } }),
  index('VOI', 'divisor', {
    returnType: 'gross',
    determination: quarterly('first thursday'),
    rebalance: quarterly('second thursday'),
    weighting: { scheme: 'yield-variance' },
  }),
  index(
    'DEFINED',
    'defined-volatility',
    {
      underlying: 'FUTURES',
      target: '30%',
      leverageCap: 5,
      rebalancePrice: 'close',
      impliedVolatility: { series: 'VOL' },
    },
    '2024-09-06',
  ),
  index('VERSA', 'volatility-target', {
    underlying: 'EQUITY',
    target: '10%',
    exposure: { max: '200%' },
    volatility: { type: 'ewma', shortLambda: '0.94', longLambda: '0.97', initial: '15%' },
  }),
  index(
    'PRISM-BASKET',
    'prism-basket',
    {
      equity: 'EQUITY',
      bond: 'NOTES',
      commodity: 'GOODS',
      forwardPE: 'PE',
      longYield: 'UST10Y',
      shortYield: 'UST3M',
      historyStart: FIRST_DAY,
    },
    '2024-08-01',
  ),
  index('PRISM', 'risk-control', {
    underlying: 'index:PRISM-BASKET',
    target: '5.5%',
    maxLeverage: '100%',
    shortLambda: '0.94',
    longLambda: '0.97',
    seedWindow: 15,
  }),
];
