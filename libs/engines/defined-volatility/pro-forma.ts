import { type CalendarDate, Decimal } from '#values';
import type { Holding, ProForma } from '../report.js';
import { cappedExposure } from '../statistics/series.js';
import type { Today } from './parameters.js';
import type { State } from './week.js';

/** The latest implied volatility: a series' last value, else that of the last rebalance. */
export function latestVolatility(day: Today, { impliedVolatility }: State): Decimal | undefined {
  const source = day.parameters.impliedVolatility;
  if (!('series' in source)) return impliedVolatility;
  const latest = day.observations.latest(day.series.instrument(source.series), 'close', day.date);
  return latest?.value.gte(0) ? latest.value.div(100) : impliedVolatility;
}

/**
 * The leverage is fixed only on the day of a rebalance, so until then the coming holding is an estimate
 * from today's close and the latest volatility. There is none ahead of a change of underlying.
 */
export function proFormaOf(
  day: Today,
  state: State,
  close: {
    readonly level: Decimal;
    readonly holding: Holding;
    readonly volatility?: Decimal | undefined;
  },
): ProForma | undefined {
  const { level, holding, volatility } = close;
  if (state.week.rebalancedOn === day.date) {
    return { determination: day.date, effective: day.date, holdings: [holding] };
  }
  const effective = nextRebalance(day, state);
  if (!effective) return undefined;
  const { underlying, target, leverageCap } = day.parametersOn(effective);
  if (underlying !== state.week.underlying) return undefined;
  const weight = volatility
    ? cappedExposure(target, volatility, leverageCap)
    : Decimal.min(state.week.leverage, leverageCap);
  const units = level.times(weight).div(holding.price);
  return { determination: effective, effective, holdings: [{ ...holding, units, weight }] };
}

/** None if the calendar ends first. */
function nextRebalance(day: Today, { postponed }: State): CalendarDate | undefined {
  const { calendar, index } = day;
  for (let date = day.date; calendar.canShift(date, 1);) {
    date = calendar.next(date);
    if (postponed || index.rebalances(day.parametersOn(date).rebalance).on(date)) return date;
  }
  return undefined;
}
