import { type CalendarDate, dayNumberOf, laterOf, toText } from '#values';
import { MissingDataError } from '../errors.js';
import type { Today } from './parameters.js';

const TENOR_DAYS = {
  '1M': 30,
  '1.5M': 45,
  '2M': 60,
  '3M': 91,
  '4M': 121,
  '6M': 182,
  '1Y': 365,
  '2Y': 730,
  '3Y': 1095,
  '5Y': 1825,
  '7Y': 2555,
  '10Y': 3650,
  '20Y': 7300,
  '30Y': 10950,
};

export function tenorsOf(curve: string): { symbol: string; days: number }[] {
  return Object.entries(TENOR_DAYS).map(([tenor, days]) => ({ symbol: curve + tenor, days }));
}

export interface Curve {
  readonly date: CalendarDate;
  /** Shortest first. */
  readonly points: { symbol: string; days: number; percent: string }[];
}

/**
 * The tenors published on the previous business day. When the bond market was shut that day, the
 * latest curve is carried whole: a spline through yields of different days would have false kinks.
 */
export function previousCurve(day: Today, curve: string): Curve {
  const { observations, series, previous } = day;
  const known = tenorsOf(curve).flatMap((tenor) => {
    const closes = observations.seriesOf(series.instrument(tenor.symbol), 'close');
    const position = closes.positionOn(dayNumberOf(previous));
    return position < 0 ? [] : [{ ...tenor, date: closes.dateAt(position) }];
  });
  if (known.length === 0) {
    throw new MissingDataError(
      `the yield curve ${curve} has no value on or before ${previous}. ` +
        `Load its tenors, ${curve}1M to ${curve}30Y, from ${previous}.`,
    );
  }
  const date = known.map((tenor) => tenor.date).reduce(laterOf);
  const points = known
    .filter((tenor) => tenor.date === date)
    .map(({ symbol, days }) => ({ symbol, days, percent: toText(series.value(symbol, previous)) }));
  return { date, points };
}
