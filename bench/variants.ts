import fs from 'node:fs';
import path from 'node:path';
import { Calendars } from '#calendars';
import { Random } from '#simulation';
import { type CalendarDate, toDate } from '#values';
import { symbolsOf, Walks } from './support/market.js';
import { type Result, timesBaseline, under } from './support/result.js';
import { inTemporaryFolder, timeCalc } from './support/timed-process.js';

const CANDIDATES = 5000;
const DAYS = 2520;
const QUARTER_DAYS = 63;
const BASE = toDate('2005-01-03');

const GROSS = { returnType: 'gross' };
const NET = { returnType: 'net', withholding: { default: '30%' } };

const FAMILY = {
  id: 'TOP',
  name: 'Simulated top 500',
  engine: 'divisor',
  calendar: 'WEEKDAYS',
  base: { date: BASE, value: 1000 },
  decimals: 8,
  parameters: {
    determination: { every: 'month', months: [3, 6, 9, 12], day: 'third friday', offset: -5 },
    rebalance: { every: 'month', months: [3, 6, 9, 12], day: 'third friday' },
    universe: {
      types: ['common'],
      minHistoryDays: 0,
      selection: { rankBy: 'floatMarketCap', count: 500, buffer: { enter: 400, stay: 600 } },
    },
    weighting: { scheme: 'market-cap' },
  },
  variants: [
    { id: 'GROSS', parameters: GROSS },
    { id: 'NET', parameters: NET },
    { id: 'EUR', currency: 'EUR' },
    { id: 'GROSS-EUR', currency: 'EUR', parameters: GROSS },
    { id: 'JPY', currency: 'JPY' },
    { id: 'NET-EUR', currency: 'EUR', parameters: NET },
  ],
};

/** Every name has a close each day, and a dividend each quarter on a day of its own. */
function writeInputs(folder: string): void {
  const calendar = new Calendars().get('WEEKDAYS');
  const days = calendar.businessDays(BASE, calendar.shift(BASE, DAYS - 1));
  const symbols = symbolsOf('S', CANDIDATES);
  const random = new Random('variants');
  const draw = (low: number, high: number, places: number) =>
    random.between(low, high).toFixed(places);
  const write = (file: string, header: string, rows: readonly string[]) => {
    fs.writeFileSync(path.join(folder, 'data', file), [header, ...rows, ''].join('\n'));
  };
  const dividendsOn = (date: CalendarDate, day: number) =>
    symbols
      .filter((_, at) => day > 0 && at % QUARTER_DAYS === day % QUARTER_DAYS)
      .map((symbol) => `${date},${symbol},cash-dividend,${draw(0.1, 0.5, 2)}`);

  fs.mkdirSync(path.join(folder, 'data'), { recursive: true });
  fs.writeFileSync(path.join(folder, 'index.json'), JSON.stringify(FAMILY));
  write(
    'instruments.csv',
    'symbol,type,currency',
    symbols.map((symbol) => `${symbol},common,USD`),
  );
  write(
    'shares.csv',
    'date,symbol,shares,float',
    symbols.map((symbol) => `${BASE},${symbol},${draw(1e7, 1e9, 0)},${draw(0.5, 1, 2)}`),
  );
  write('dividends.csv', 'exDate,symbol,type,amount', days.flatMap(dividendsOn));
  write(
    'rates.csv',
    'date,symbol,close',
    days.flatMap((date) => [
      `${date},EURUSD,${draw(1.2, 1.21, 4)}`,
      `${date},USDJPY,${draw(110, 111, 2)}`,
    ]),
  );
  const prices = path.join(folder, 'data/prices.csv');
  const walks = new Walks(symbols);
  fs.writeFileSync(prices, Walks.HEADER);
  for (const date of days) fs.appendFileSync(prices, walks.rows(date));
}

/** Two whole runs of `calc`, each of which reads all the files. */
export function run(): Result[] {
  return inTemporaryFolder((folder) => {
    writeInputs(folder);
    const alone = timeCalc(folder, '--index', 'NET-EUR');
    const family = timeCalc(folder);
    if (alone.level !== family.level) throw new Error('A variant has another level in its family');
    const work = '500 of 5,000 names for ten years: a parent and six variants, against one variant';
    return [
      timesBaseline(work, family.seconds, alone.seconds, 3),
      timesBaseline('The same in CPU time', family.cpuSeconds, alone.cpuSeconds, 3),
      under('Its peak memory', family.megabytes, 2000, 'MB'),
    ];
  });
}
