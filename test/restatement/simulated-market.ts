import { csv } from '../support/basket.js';
import { randomWalk, xnys } from '../support/engines.js';

export const BASE = '2024-06-03';
export const day = (count) => xnys.shift(BASE, count);

/** Business days before the base date. A universe asks for a year of closes. */
const HISTORY = 260;
const WALKS = { A: 100, B: 50, C: 80, D: 20, NEAR: 400, GBPUSD: 1.25 };
// With no interest and no premium on the forward, a level moves only when a price does.
const CONSTANTS = { RATE: 0, VOL: 20, LONG: 4, SHORT: 3, PE: 20 };

const yearly = { every: 'month', day: 'first business day', months: [6] };
const lambdas = { shortLambda: 0.94, longLambda: 0.97 };
const index = (id, engine, parameters, more) => ({
  id,
  name: id,
  engine,
  base: { date: BASE, value: 1000 },
  decimals: 8,
  parameters,
  ...more,
});
const supplied = { returnType: 'gross', weighting: { scheme: 'supplied' } };

/** At least one index of each engine, upstream first. All but the last two read the market itself. */
export const INDICES = [
  index('WEIGHTS', 'weighted-return', { rebalance: yearly }),
  index('SHARES', 'divisor', supplied),
  index('SCALED', 'divisor', supplied, {
    firstValueDate: BASE,
    base: { date: day(1), value: 500 },
  }),
  index('SCREENED', 'divisor', {
    weighting: { scheme: 'equal' },
    universe: { where: { score: { min: 5 } } },
  }),
  index('DEFINED', 'defined-volatility', {
    underlying: 'A',
    target: '30%',
    leverageCap: 5,
    rebalancePrice: 'close',
    impliedVolatility: { series: 'VOL' },
  }),
  index('TARGET', 'volatility-target', {
    underlying: 'A',
    target: '10%',
    exposure: { max: '150%' },
    volatility: { type: 'ewma', ...lambdas, initial: '20%' },
  }),
  index('TREASURY', 'dynamic-treasury', {
    constituents: [{ series: 'A', target: '5%', maxWeight: 1 }],
  }),
  index('MULTI', 'multi-asset-basket', {
    rebalance: yearly,
    constituents: ['A', 'C'].map((series) => ({ series, weight: '50%' })),
  }),
  index('CASH', 'cash', { rate: 'RATE' }),
  index('EXCESS', 'excess-return', { underlying: 'A', rate: 'RATE' }),
  index('PRISM', 'prism-basket', {
    equity: 'A',
    bond: 'D',
    commodity: 'NEAR',
    longYield: 'LONG',
    shortYield: 'SHORT',
    forwardPE: 'PE',
    historyStart: day(-HISTORY),
  }),
  index('RISK', 'risk-control', { underlying: 'A', target: '10%', maxLeverage: 1, ...lambdas }),
  index('DOUBLE', 'leveraged', { underlying: 'A', leverage: 2 }),
  index('HEDGED', 'currency', {
    underlying: 'A',
    underlyingCurrency: 'GBP',
    hedge: { forward: 'FORWARD' },
  }),
  index('ROLLED', 'futures', { root: 'X', roll: ['50%'] }),
  index(
    'POINTS',
    'decrement',
    { underlying: 'index:SHARES', points: 0.01 },
    { base: { date: day(3), value: 1000 } },
  ),
  index(
    'SHORTED',
    'leveraged',
    { underlying: 'index:WEIGHTS', leverage: -1 },
    { base: { date: day(3), value: 1000 } },
  ),
];

const FILED = ['WEIGHTS', 'SHARES', 'SCALED'];

/** Simulated prices through `last`, and the files that load or correct them. */
export class SimulatedMarket {
  constructor(seed, last) {
    this.last = last;
    this.closes = {};
    for (const [at, [symbol, start]] of Object.entries(WALKS).entries()) {
      const walk = randomWalk(seed * 10 + at, day(-HISTORY), HISTORY + last + 1, {
        start,
        places: 6,
      });
      this.closes[symbol] = Object.values(walk).map(Number);
    }
    for (const [symbol, value] of Object.entries(CONSTANTS)) {
      this.closes[symbol] = Array(HISTORY + last + 1).fill(value);
    }
  }

  firstFiles() {
    const rates = ['RATE', 'LONG', 'SHORT'].map((symbol) => `${symbol},rate,,,`);
    return [
      csv('symbol,type,currency,root,expiry', 'C,,GBP,,', 'NEAR,,,X,2024-12-20', ...rates),
      this.prices(Object.keys(this.closes), -HISTORY),
      this.weights(0.5),
      this.scores({ A: 9, B: 9, C: 9, D: 1 }),
    ];
  }

  /** Adds a day, on which each price that walks is multiplied by what `move` gives. */
  nextDay(move = () => 1) {
    this.last++;
    for (const [symbol, closes] of Object.entries(this.closes)) {
      closes.push(closes.at(-1) * (symbol in WALKS ? move() : 1));
    }
    return this.prices(Object.keys(this.closes), this.last);
  }

  /** Multiplies the closes of the days from `from` through `to`. */
  rescale(symbols, factor, from = -HISTORY, to = this.last) {
    for (const symbol of symbols) {
      for (let at = from; at <= to; at++) this.closes[symbol][HISTORY + at] *= factor;
    }
    return this.prices(symbols, from, to);
  }

  weights(ofA) {
    const members = { A: ofA, B: (0.8 - ofA).toFixed(2), C: 0.2 };
    const rows = FILED.flatMap((id) =>
      Object.entries(members).map((member) => [id, BASE, ...member].join()),
    );
    return csv('index,date,symbol,weight', ...rows);
  }

  scores(bySymbol) {
    const rows = Object.entries(bySymbol).map(
      ([symbol, score]) => `${day(-5)},${symbol},score,${score}`,
    );
    return csv('date,symbol,attribute,value', ...rows);
  }

  prices(symbols, from, to = this.last) {
    const rows = [];
    for (let at = from; at <= to; at++) {
      for (const symbol of symbols) {
        const close = this.closes[symbol][HISTORY + at];
        const bar = [1, 1.005, 0.995].map((factor) => (close * factor).toFixed(8));
        rows.push([day(at), symbol, ...(symbol === 'A' ? bar : [bar[0], '', ''])].join());
        if (symbol === 'GBPUSD') rows.push(`${day(at)},FORWARD,${(1 / bar[0]).toFixed(12)},,`);
      }
    }
    return csv('date,symbol,close,high,low', ...rows);
  }
}
