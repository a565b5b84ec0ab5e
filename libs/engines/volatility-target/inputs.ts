import type { Needs, Span } from '../engine.js';
import { priceSignalDays } from '../signals/price-signals.js';
import { rangeLookBack, rangeNeeds } from '../statistics/range-volatility.js';
import { type Ago, earliestOf, type LookBack } from '../strategy/look-back.js';
import { cashSeriesOf, type Factor, type Parameters } from './parameters.js';

export function seriesOf(parameters: Parameters): string[] {
  const { underlying, exposure, volatility } = parameters;
  const base = volatility.type === 'high-low' ? volatility.synthetic?.base : undefined;
  const named = [cashSeriesOf(parameters), base, volatility.adjustment, exposure.riskFactorScalar];
  return [underlying, ...named.filter((each) => typeof each === 'string')];
}

export function needs(parameters: Parameters, span: Span<unknown>): Needs {
  const { underlying, volatility, determinationLag } = parameters;
  const from = earliestOf(lookBack(parameters, (count) => span.before(count), !span.state));
  if (volatility.type === 'ewma') return { from };
  const range = rangeNeeds([{ ...volatility, series: underlying }]);
  return volatility.snapWindow
    ? { from, ...range, ticksFrom: span.before(determinationLag) }
    : { from, ...range };
}

/** How far back the days from `ago(0)` on read each series. */
export function lookBack(parameters: Parameters, ago: Ago, isFirst: boolean): LookBack[] {
  const { underlying, volatility, exposure, direction, determinationLag } = parameters;
  const level = (series: string | undefined, days: number): LookBack[] =>
    series === undefined ? [] : [{ series, from: ago(days), isLevel: true }];
  const factor = (series: Factor, days: number): LookBack[] =>
    typeof series === 'string' ? [{ series, from: ago(days) }] : [];
  // The first day trades at its own prices, so the lag first counts back from the second.
  const priceLag = Math.max(0, parameters.inputPriceLag - (isFirst ? 1 : 0));
  const directionLag = determinationLag + direction.lag;
  return [
    ...level(underlying, priceLag),
    ...level(cashSeriesOf(parameters), priceLag),
    ...(volatility.type === 'ewma'
      ? level(underlying, 1)
      : rangeLookBack(underlying, volatility, ago, determinationLag)),
    ...direction.signals.flatMap((each) => level(underlying, directionLag + priceSignalDays(each))),
    ...factor(volatility.adjustment, determinationLag + volatility.adjustmentLag),
    ...factor(exposure.riskFactorScalar, directionLag),
  ];
}
