import { type DatedLevel, type Instrument, splitRatioOf } from '#facts';
import { type CalendarDate, daysBetween, Decimal, toText } from '#values';
import { type History, positionOn } from './periods.js';

/** A benchmark's last level stands for a day on which its market is closed, but for no longer than this. */
export const MAX_BENCHMARK_AGE_DAYS = 10;

export function benchmarkOn(benchmark: History, date: CalendarDate): DatedLevel | undefined {
  const known = benchmark[positionOn(benchmark, date)];
  return known && daysBetween(known.date, date) <= MAX_BENCHMARK_AGE_DAYS ? known : undefined;
}

/** A benchmark on each day of `levels`, scaled to meet them on the first day that it covers. */
export function rebasedOn(levels: History, benchmark: History): (Decimal | undefined)[] {
  let factor: Decimal | undefined;
  return levels.map(({ date, level }) => {
    const value = benchmarkOn(benchmark, date)?.level;
    if (value === undefined) return undefined;
    if (!factor && Number(value) > 0) factor = new Decimal(level).div(value);
    return factor?.times(value);
  });
}

/** The price return of a series: its closes, with splits and stock dividends taken out. */
export function priceHistoryOf(instrument: Instrument): DatedLevel[] {
  const closes = instrument.series('close');
  const splits = instrument.actions.flatMap((action) => {
    const ratio = splitRatioOf(action);
    return ratio ? [{ exDate: action.exDate, ...ratio }] : [];
  });
  return Array.from({ length: closes.length }, (_, at) => {
    const date = closes.dateAt(at);
    const level = splits
      .filter(({ exDate }) => exDate <= date)
      .reduce((price, { received, held }) => price.times(received).div(held), closes.valueAt(at));
    return { date, level: toText(level) };
  });
}
