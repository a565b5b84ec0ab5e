import {
  actionsFile,
  instrumentsFile,
  optionQuotesFile,
  type Participation,
  type PriceOptions,
  pricesFile,
  ratesFile,
  simulatedCalendar,
  type SimulatedFile,
  type Span,
  sponsorFile,
  ticksFile,
} from '#simulation';
import {
  addDays,
  type CalendarDate,
  dateOf,
  daysInMonth,
  earlierOf,
  monthOf,
  yearOf,
} from '#values';
import type { Timeline } from './timeline.js';

const ACTION_NOTICE_DAYS = 21;

const SPONSORED = new Map<string, Participation>([
  ['DEFENDER', 100],
  ['DEFENDER-50', 50],
  ['DEFENDER-150', 150],
  ['DEFENDER-200', 200],
]);

/** All that the indices need through the day on which they are launched. */
export function historyFiles(timeline: Timeline): SimulatedFile[] {
  const { dividendsFrom, pricesFrom, base, optionsFrom, calculatedThrough: to } = timeline;
  return [
    instrumentsFile(),
    actionsFile({ from: dividendsFrom, to: actionsKnownOn(to) }),
    sponsorFile({ from: base, to: weightsKnownOn(to) }, SPONSORED),
    ratesFile({ from: pricesFrom, to }),
    ticksFile({ from: base, to }),
    optionQuotesFile({ from: optionsFrom, to }),
    pricesFile({ from: pricesFrom, to }),
  ];
}

/** What vendors and the sponsor send after one business day, through a later one. */
export function filesAfter(
  after: CalendarDate,
  to: CalendarDate,
  options?: PriceOptions,
): SimulatedFile[] {
  const days = { from: simulatedCalendar().next(after), to };
  const news = (knownOn: (day: CalendarDate) => CalendarDate): Span => ({
    from: addDays(knownOn(after), 1),
    to: knownOn(to),
  });
  const actions = news(actionsKnownOn);
  const weights = news(weightsKnownOn);
  // Actions come before the prices that they explain.
  const files = [
    ...(actions.from <= actions.to ? [actionsFile(actions)] : []),
    ...(weights.from <= weights.to ? [sponsorFile(weights, SPONSORED)] : []),
    ratesFile(days),
    ticksFile(days),
    optionQuotesFile(days),
    pricesFile(days, options),
  ];
  return files.filter(({ rows }) => rows.length > 0);
}

const inCalendar = (date: CalendarDate) => earlierOf(date, simulatedCalendar().lastDate);

const actionsKnownOn = (day: CalendarDate) => inCalendar(addDays(day, ACTION_NOTICE_DAYS));

/** The sponsor sends each month's weights a month ahead, so a rebalance is always coming. */
function weightsKnownOn(day: CalendarDate): CalendarDate {
  const year = yearOf(day);
  const month = monthOf(day);
  const nextMonth = addDays(dateOf(year, month, daysInMonth(year, month)), 1);
  return simulatedCalendar().onOrAfter(inCalendar(nextMonth));
}
