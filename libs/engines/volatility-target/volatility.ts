import { type CalendarDate, Decimal, InputError, required, toText } from '#values';
import { type Ewma, ewmaOfVolatility, nextEwma } from '../statistics/ewma.js';
import { rangeVolatility } from '../statistics/range-volatility.js';
import { logReturn } from '../statistics/series.js';
import { lagged } from '../strategy/lags.js';
import { previousPrice, type Quote } from '../strategy/prices.js';
import type { Factor, Parameters, Today } from './parameters.js';

/** Equations 22 to 26, through today. There are none under high/low volatility. */
export function updatedEwma(
  day: Today,
  { series, price }: Quote,
  previous?: { readonly underlying: Quote; readonly ewma?: Ewma | undefined },
): Ewma | undefined {
  const { volatility, determinationLag } = day.parameters;
  if (volatility.type !== 'ewma') return undefined;
  const move = logReturn(price, previousPrice(day, series, previous?.underlying));
  const before = previous?.ewma ?? ewmaOfVolatility(volatility.initial);
  return nextEwma(before, move, volatility, determinationLag);
}

/** Equations 20 and 21, on the determination day, with the terms behind them. */
export function underlyingVolatility(day: Today, ewma: Ewma | undefined) {
  const { volatility, determinationLag } = day.parameters;
  const { first, second, terms } = twoVolatilities(day, ewma);
  const selected = select(volatility.selection, first, second);
  const adjustment = adjustmentOn(day, day.ago(determinationLag + volatility.adjustmentLag));
  return { ...terms, selected, adjustment, value: selected.times(adjustment) };
}

export function factorOn(day: Today, factor: Factor, date: CalendarDate): Decimal {
  return typeof factor === 'string' ? day.series.value(factor, date) : factor;
}

/** `V¹` and `V²`: equations 25 and 26, or 27 and 28. */
function twoVolatilities(day: Today, ewma: Ewma | undefined) {
  const { underlying, volatility, determinationLag } = day.parameters;
  if (volatility.type === 'ewma') {
    const terms = lagged(required(ewma, 'variances').volatilities, determinationLag);
    return { first: terms.shortTerm, second: terms.longTerm, terms };
  }
  const terms = rangeVolatility(day, underlying, volatility, day.ago(determinationLag));
  return { first: terms.highLow, second: terms.lowHigh, terms };
}

function select(selection: Parameters['volatility']['selection'], a: Decimal, b: Decimal): Decimal {
  if (selection === 'average') return a.plus(b).div(2);
  return selection === 'highest' ? Decimal.max(a, b) : Decimal.min(a, b);
}

function adjustmentOn(day: Today, date: CalendarDate): Decimal {
  const { adjustment } = day.parameters.volatility;
  const value = factorOn(day, adjustment, date);
  if (value.gte(0)) return value;
  throw new InputError(
    `${adjustment.toString()} for ${date} is ${toText(value)}, ` +
      `and a volatility adjustment cannot be negative`,
  );
}
