import { z } from 'zod';
import { type CalendarDate, InputError } from '#values';
import { levels } from '../statistics/series.js';
import type { Today } from './parameters.js';

const MOVING_AVERAGE_DAYS = 200;
/** The position follows the trend once it has held for more days than this. */
const CONFIRMATION_DAYS = 4;

export const savedTrend = z.object({
  upCount: z.number(),
  downCount: z.number(),
  positionIndicator: z.number(),
});
export type Trend = z.output<typeof savedTrend>;

/** Steps 1A to 1D, one day on. */
export function nextTrend(day: Today, series: string, previous: Trend, date: CalendarDate): Trend {
  const level = levels(day, series);
  const isUp = level.on(date).gt(level.mean(date, MOVING_AVERAGE_DAYS));
  const upCount = isUp ? previous.upCount + 1 : 0;
  const downCount = isUp ? 0 : previous.downCount + 1;
  const isConfirmed = Math.max(upCount, downCount) > CONFIRMATION_DAYS;
  const positionIndicator = isConfirmed ? Number(isUp) : previous.positionIndicator;
  return { upCount, downCount, positionIndicator };
}

/** Step 1C: the counts, from zero on the 200th day of the history, through the previous day. */
export function firstTrend(day: Today, series: string): Trend {
  const { calendar, parameters } = day;
  const latestStart = day.ago(MOVING_AVERAGE_DAYS);
  if (parameters.historyStart > latestStart) {
    throw new InputError(
      `historyStart must be ${latestStart} or earlier, so that the trend of ${series} has ` +
        `${MOVING_AVERAGE_DAYS} business days before the first day`,
    );
  }
  return calendar
    .businessDays(parameters.historyStart, day.previous)
    .slice(MOVING_AVERAGE_DAYS)
    .reduce((trend, date) => nextTrend(day, series, trend, date), {
      upCount: 0,
      downCount: 0,
      positionIndicator: 0,
    });
}
