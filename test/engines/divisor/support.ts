import { Decimal } from '#values';
import { calculate, daily, factsOf, xnys } from '../../support/engines.js';

/** A Monday. The 5th is June's first Wednesday, the 7th its first Friday, the 14th its second. */
export const BASE = '2019-06-03';
export const on = (count) => xnys.shift(BASE, count);

export const REVIEWS = {
  determination: { every: 'month', day: 'first wednesday' },
  rebalance: { every: 'month', day: 'first friday' },
};

export function indexOf(parameters = {}, rest = {}) {
  return {
    id: 'X',
    name: 'Simulated',
    engine: 'divisor',
    base: { date: BASE, value: 100 },
    decimals: 6,
    parameters: { weighting: { scheme: 'market-cap' }, ...parameters },
    ...rest,
  };
}

/** From a list of symbols, or `{ SYMBOL: weight }`. */
export function fileOf(date, members) {
  const rows = Array.isArray(members)
    ? members.map((symbol) => ({ symbol }))
    : Object.entries(members).map(([symbol, weight]) => ({ symbol, weight }));
  return { index: 'X', date, members: rows };
}

export function action(day, symbol, type, terms = {}) {
  return { exDate: typeof day === 'number' ? on(day) : day, symbol, type, ...terms };
}

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

/** Facts from `{ SYMBOL: [close, …] }` from the base date on. A and B are the members by default. */
export function marketOf({ closes, shares = { A: 1000, B: 2000 }, float = {}, ...rest }) {
  const dated = (value) => (typeof value === 'object' ? value : { [BASE]: value });
  return factsOf({
    closes: mapValues(closes, (values) => (Array.isArray(values) ? daily(BASE, values) : values)),
    fields: { shares: mapValues(shares, dated), float: mapValues(float, dated) },
    files: [fileOf(BASE, ['A', 'B'])],
    ...rest,
  });
}

export function run(market, parameters = {}, rest = {}) {
  const length = Math.max(...Object.values(market.closes).map((values) => values.length ?? 0));
  return calculate(indexOf(parameters, rest), marketOf(market), on(length - 1));
}

export const levels = (days) => days.map(({ level }) => Number(level));
export const divisorOf = (day) => Number(day.report().divisor);

/** `{ SYMBOL: number }` of one column, at ten decimals. */
export function column(holdings, name) {
  const rounded = (text) => new Decimal(text).toDecimalPlaces(10).toNumber();
  return Object.fromEntries(holdings.map((each) => [each.symbol, rounded(each[name])]));
}

export const unitsOf = (day) => column(day.report().holdings, 'units');
export const weightsOf = (day) => column(day.report().holdings, 'weight');
export const gapsOf = (day) => day.journal.gaps().map(({ message }) => message);
