import { instantAt, toDate } from '#values';
import { premium } from '../../../libs/engines/defined-volatility/solver/black.js';
import { xnys } from '../../support/engines.js';

/** A target of 30% and a cap of 5 on the closes of FUT, with the volatility of the series VOL. */
export function definition(date, parameters = {}, rest = {}) {
  return {
    id: 'DV',
    name: 'Defined volatility',
    engine: 'defined-volatility',
    base: { date, value: 1000 },
    decimals: 4,
    parameters: {
      underlying: 'FUT',
      target: '30%',
      leverageCap: 5,
      rebalancePrice: 'close',
      impliedVolatility: { series: 'VOL' },
      ...parameters,
    },
    ...rest,
  };
}

/** `{ date: value }` for every business day of a span. */
export function flat(from, to, value) {
  return Object.fromEntries(xnys.businessDays(from, to).map((date) => [date, value]));
}

/** `time` is `HH:MM` or `HH:MM:SS` in New York. */
export const newYork = (date, time) => instantAt(toDate(date), time, 'America/New_York');

export const termsOn = (days, date) => days.find((day) => day.date === date).report().terms;

export const rebalanceDates = (days) =>
  days.filter((day) => day.report().terms.rebalanced).map(({ date }) => date);

/** A call and a put, each given as `[bid, ask]`. */
export function pair(time, expiry, strike, call, put) {
  return Object.entries({ call, put }).map(([right, [bid, ask]]) => {
    return { root: 'OPT', time, expiry, strike: `${strike}`, right, bid: `${bid}`, ask: `${ask}` };
  });
}

/** Simulated quotes around 4,000, with no spread, at a volatility of 20% a week from expiry. */
export function chain(date, expiry, time = '13:59') {
  return [3975, 4000, 4025].flatMap((strike) => {
    const market = { forward: 4010, strike, years: 7 / 365, factor: 1 };
    const [call, put] = ['call', 'put'].map((right) =>
      premium({ ...market, right }, 0.2).toFixed(2),
    );
    return pair(newYork(date, time), expiry, strike, [call, call], [put, put]);
  });
}
