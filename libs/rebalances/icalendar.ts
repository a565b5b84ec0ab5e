import ical, { type ICalEventData, ICalEventTransparency } from 'ical-generator';
import type { Page } from '#platform';
import { addDays, type CalendarDate, type Instant, instantToText, LimitError } from '#values';
import type { Rebalance } from './plan.js';

export const MAX_CALENDAR_REBALANCES = 10_000;

const FILE_NOTES: Record<Rebalance['fileState'], string> = {
  'not-needed': '',
  optional: '\nThe latest file stays in force unless a new one comes.',
  missing: '\nIts file has not come.',
  received: '\nIts file has come.',
  'needs-approval': "\nIts file is off the schedule, and needs the committee's approval.",
};

/** RFC 5545: an all-day event for each effective day, and for each determination day before one. */
export function toICalendar({ items, next }: Page<Rebalance>, now: Instant): string {
  if (next !== null) {
    throw new LimitError(
      `a calendar holds ${MAX_CALENDAR_REBALANCES} rebalances at most. ` +
        'Ask for a shorter range, for one index, or with daily=false.',
    );
  }
  const stamp = instantToText(now);
  const events = items.flatMap((rebalance) => eventsOf(rebalance, stamp));
  const calendar = ical({
    name: 'Index rebalances',
    prodId: '//Indexdesk//Rebalances//EN',
    events,
  });
  return `${calendar.toString()}\r\n`;
}

function eventsOf(rebalance: Rebalance, stamp: string): ICalEventData[] {
  const { index, name, determination, effective, scheduled, fileState } = rebalance;
  const description =
    `${name}\nDetermined on ${determination}, and effective at the close of ${effective}.` +
    FILE_NOTES[fileState];
  // The id has the scheduled day, so an event that a closure rolls is moved and not doubled.
  const series = rebalance.every === 'off-schedule' ? 'off-schedule-' : '';
  const event = (what: string, date: CalendarDate): ICalEventData => ({
    id: `${series}${what}-${scheduled}-${index}@indexdesk`,
    stamp,
    allDay: true,
    start: date,
    end: addDays(date, 1),
    summary: `${index} ${what}`,
    description: withoutControlCharacters(description),
    transparency: ICalEventTransparency.TRANSPARENT,
  });
  const determined = determination < effective ? [event('determination', determination)] : [];
  return [...determined, event('rebalance', effective)];
}

/** The format can escape a line break, and no other control character. */
function withoutControlCharacters(text: string): string {
  return text.replace(/(?![\r\n])\p{Cc}/gu, ' ');
}
