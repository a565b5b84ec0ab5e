import { simulatedCalendar } from '#simulation';
import { addMonths, type CalendarDate, dateOf, monthOf, yearOf } from '#values';

const HISTORY_MONTHS = 36;
/** PRISM looks back furthest: 205 days for its basket, and 62 more for the risk control on that. */
const LOOK_BACK_DAYS = 290;
const DIVIDEND_MONTHS = 66;
const OPTION_DAYS = 40;
const LIVE_DAYS = 5;

/** The days on which things happen in a demo, counted back from the last close at its first start. */
export type Timeline = ReturnType<typeof timelineTo>;

export function timelineTo(lastDay: CalendarDate) {
  const calendar = simulatedCalendar();
  const firstOfMonth = dateOf(yearOf(lastDay), monthOf(lastDay), 1);
  const monthsAgo = (months: number) => calendar.onOrAfter(addMonths(firstOfMonth, -months));
  const base = monthsAgo(HISTORY_MONTHS);
  return {
    dividendsFrom: monthsAgo(HISTORY_MONTHS + DIVIDEND_MONTHS),
    pricesFrom: calendar.shift(base, -LOOK_BACK_DAYS),
    base,
    /** Business days after the base date, or before it if negative. */
    fromBase: (days: number) => calendar.shift(base, days),
    /** The `launchDate` of the definitions. */
    launch: monthsAgo(12),
    optionsFrom: calendar.shift(lastDay, -OPTION_DAYS),
    proposedFrom: calendar.shift(lastDay, -20),
    /** Through this day the levels are calculated in one run. Later ones are published one by one. */
    calculatedThrough: calendar.shift(lastDay, -LIVE_DAYS),
    wrongPriceDay: calendar.shift(lastDay, -3),
    correctionDay: calendar.shift(lastDay, -2),
    lastDay,
  };
}
