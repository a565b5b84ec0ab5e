import { addDays, type CalendarDate, type Instant, instantToText, LimitError } from '#values';
import type { Page } from '#platform';
import type { Rebalance } from './plan.js';

export const MAX_CALENDAR_REBALANCES = 10_000;
const MAX_LINE_BYTES = 75;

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
  const stamp = instantToText(now).replace(/[-:]|\.\d+/g, '');
  const lines = [
    ...['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Indexdesk//Rebalances//EN'],
    'X-WR-CALNAME:Index rebalances',
    ...items.flatMap((rebalance) => eventsOf(rebalance, stamp)),
    'END:VCALENDAR',
  ];
  return lines.map((line) => `${folded(line)}\r\n`).join('');
}

function eventsOf(rebalance: Rebalance, stamp: string): string[] {
  const { index, name, determination, effective, scheduled, fileState } = rebalance;
  const description =
    `${name}\nDetermined on ${determination}, and effective at the close of ${effective}.` +
    FILE_NOTES[fileState];
  // The id has the scheduled day, so an event that a closure rolls is moved and not doubled.
  const series = rebalance.every === 'off-schedule' ? 'off-schedule-' : '';
  const event = (what: string, date: CalendarDate) => [
    'BEGIN:VEVENT',
    `UID:${series}${what}-${scheduled}-${index}@indexdesk`,
    `DTSTAMP:${stamp}`,
    `DTSTART;VALUE=DATE:${date.replaceAll('-', '')}`,
    `DTEND;VALUE=DATE:${addDays(date, 1).replaceAll('-', '')}`,
    `SUMMARY:${escaped(`${index} ${what}`)}`,
    `DESCRIPTION:${escaped(description)}`,
    'TRANSP:TRANSPARENT',
    'END:VEVENT',
  ];
  const determined = determination < effective ? event('determination', determination) : [];
  return [...determined, ...event('rebalance', effective)];
}

/** §3.3.11. Control characters other than a line break cannot be written at all. */
function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');
}

/** §3.1. The limit is in bytes, and a character is never split. */
function folded(line: string): string {
  if (Buffer.byteLength(line) <= MAX_LINE_BYTES) return line;
  let result = '';
  let bytes = 0;
  for (const character of line) {
    const size = Buffer.byteLength(character);
    if (bytes + size > MAX_LINE_BYTES) [result, bytes] = [`${result}\r\n `, 1];
    result += character;
    bytes += size;
  }
  return result;
}
