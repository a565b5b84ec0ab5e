import type { CalendarDate } from '#values';

/** Ordinary parameters for each engine, on the simulated series whose symbols begin with `prefix`. */
export function parametersOf(prefix: string, historyStart: CalendarDate): Record<string, object> {
  const underlying = `${prefix}-S0`;
  const bond = `${prefix}-S1`;
  const commodity = `${prefix}-S2`;
  const rate = `${prefix}-RATE`;
  const yields = { longYield: `${prefix}-LONG`, shortYield: `${prefix}-SHORT` };
  const rebalance = { every: 'month', day: 'first business day' };
  const lambdas = { shortLambda: '0.94', longLambda: '0.97' };
  const momentum = { days: 20, lookback: 10, sigmaWindow: 60 };
  const signals = ['yield-momentum', 'curve-momentum'].map((type) => ({ type, ...momentum }));
  return {
    'weighted-return': { rebalance },
    divisor: { returnType: 'gross', rebalance, weighting: { scheme: 'supplied' } },
    'defined-volatility': {
      underlying,
      target: '25%',
      leverageCap: 4,
      rebalancePrice: 'close',
      impliedVolatility: { series: `${prefix}-VOL` },
    },
    'volatility-target': {
      underlying,
      target: '10%',
      exposure: { max: '200%' },
      volatility: { type: 'ewma', ...lambdas, initial: '15%' },
    },
    'dynamic-treasury': {
      constituents: [{ series: bond, target: '5%', maxWeight: '150%' }],
      fundingRate: rate,
      direction: { ...yields, signals },
    },
    'multi-asset-basket': {
      rebalance,
      constituents: [underlying, bond].map((series) => ({ series, weight: '50%' })),
    },
    cash: { rate },
    'excess-return': { underlying, rate },
    'prism-basket': {
      equity: underlying,
      bond,
      commodity,
      ...yields,
      forwardPE: `${prefix}-PE`,
      historyStart,
    },
    'risk-control': { underlying, target: '5.5%', maxLeverage: '100%', ...lambdas },
    leveraged: { underlying, leverage: 2 },
    decrement: { underlying, points: '0.01' },
    currency: { underlying, underlyingCurrency: 'GBP' },
    futures: { root: `${prefix}-F`, roll: ['50%'] },
  };
}
