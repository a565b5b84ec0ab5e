import type { Calendar } from '#calendars';
import {
  type DatedLevel,
  datedBetween,
  Facts,
  INDEX_PREFIX,
  type PublishedIndex,
  Series,
  type Tick,
} from '#facts';
import { type CalendarDate, dayNumberOf, instantAt } from '#values';

export interface UpstreamLevels {
  readonly index: PublishedIndex;
  /** Oldest first. They take the place of any published levels from their first day on. */
  readonly levels: readonly DatedLevel[];
}

/** A tick of the evening before still holds what goes ex today, so the last close is the better price. */
export function usableTicks(
  facts: Facts,
  calendar: Calendar,
  date: CalendarDate,
  ticks: readonly Tick[],
): Tick[] {
  const midnight = instantAt(date, '00:00', calendar.timeZone);
  const previous = calendar.previous(date);
  const goesEx = (symbol: string) =>
    datedBetween(facts.instrument(symbol, date).actions, previous, date).length > 0;
  return ticks.filter(({ symbol, time }) => time >= midnight || !goesEx(symbol));
}

/** The facts as they would be if the day closed at these ticks. Those given are left as they are. */
export function overlaid(
  facts: Facts,
  date: CalendarDate,
  ticks: readonly Tick[],
  upstream: readonly UpstreamLevels[],
  tradeTicks: readonly Tick[],
): Facts {
  const day = dayNumberOf(date);
  const observations = new Map(facts.records.observations);
  for (const { symbol, price } of ticks) {
    const fields = new Map(observations.get(symbol));
    const closes = new Series();
    closes.appendRange(fields.get('close') ?? new Series(), -Infinity, day);
    closes.append(day, price);
    observations.set(symbol, fields.set('close', closes));
  }
  const result = new Facts({ ...facts.records, observations, ticks: tradeTicks }, facts.calendars);
  for (const { index, levels } of upstream) {
    const series = facts.named(INDEX_PREFIX + index.id, date).series('close');
    const published = Array.from({ length: series.length }, (_, at) => ({
      date: series.dateAt(at),
      level: series.textAt(at),
    }));
    const first = levels[0]?.date;
    result.publish(index, [...published.filter((each) => !first || each.date < first), ...levels]);
  }
  return result;
}
