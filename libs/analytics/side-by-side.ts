import { type CalendarDate, Decimal, earlierOf, laterOf, toText } from '#values';
import { benchmarkOn } from './benchmark.js';
import { type History, positionOn } from './periods.js';
import { type SpanStatistics, spanStatisticsOf } from './statistics.js';

const START = 100;
const PLACES = 4;

/** One for each date: the level, with 100 as the first that there is. */
type Rebased = readonly (string | null)[];

export interface SideBySide {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  /** The days on which any of the indices has a level. */
  readonly dates: readonly CalendarDate[];
  /** In the order of the histories. */
  readonly indices: readonly { readonly statistics: SpanStatistics; readonly values: Rebased }[];
  readonly benchmarkValues: Rebased;
}

/** The days that all the histories cover. None if they have no day in common. */
export function commonSpanOf(histories: readonly History[]) {
  const firsts = histories.flatMap((levels) => levels[0]?.date ?? []);
  const lasts = histories.flatMap((levels) => levels.at(-1)?.date ?? []);
  if (firsts.length === 0 || firsts.length < histories.length) return undefined;
  const from = firsts.reduce(laterOf);
  const to = lasts.reduce(earlierOf);
  return from <= to ? { from, to } : undefined;
}

/** Several indices and a benchmark over a span that all the indices cover. */
export function sideBySide(
  histories: readonly History[],
  benchmark: History,
  { from, to }: { readonly from: CalendarDate; readonly to: CalendarDate },
): SideBySide {
  const spans = histories.map((all) => all.slice(positionOn(all, from), positionOn(all, to) + 1));
  const days = spans.flatMap((levels) => levels.map(({ date }) => laterOf(date, from)));
  const dates = [...new Set(days)].sort();
  return {
    from,
    to,
    dates,
    indices: spans.map((levels) => ({
      statistics: spanStatisticsOf(levels, benchmark),
      values: rebased(dates.map((date) => levels[positionOn(levels, date)]?.level)),
    })),
    benchmarkValues: rebased(dates.map((date) => benchmarkOn(benchmark, date)?.level)),
  };
}

function rebased(levels: readonly (string | undefined)[]): Rebased {
  const first = levels.find((level) => Number(level) > 0);
  return levels.map((level) =>
    first && level ? toText(new Decimal(level).times(START).div(first), PLACES) : null,
  );
}
