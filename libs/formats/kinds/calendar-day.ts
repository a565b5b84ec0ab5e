import { CALENDAR_DAY_KINDS, type CalendarDay, hasClose } from '#calendars';
import { calendarDayKey } from '#facts';
import { isTimeOfDay, isTimeZone } from '#values';
import { asChoice, asDate, asSymbol, type Parser, Refusal, withoutAbsent } from '../entry.js';
import { date } from '../layouts/specs.js';
import type { RecordFormat, RowParser } from './records.js';

const asDayKind = asChoice(CALENDAR_DAY_KINDS);

/** A spreadsheet saves 09:30 as 9:30 or 09:30:00. */
const asTimeOfDay: Parser<string> = (text) => {
  const time = text.replace(/^(\d\d?:\d\d):00$/, '$1').padStart(5, '0');
  return isTimeOfDay(time) ? time : new Refusal('is not a time of the form HH:MM');
};

const asTimeZone: Parser<string> = (text) =>
  isTimeZone(text) ? text : new Refusal('is not a time zone, such as Europe/London');

export const CALENDAR_DAYS: RecordFormat<CalendarDay> & RowParser<CalendarDay> = {
  kind: 'calendar-days',
  columns: {
    calendar: ['text'],
    date,
    kind: ['text'],
    close: ['text', 'closetime'],
    timeZone: ['text', 'zone'],
    usualClose: ['text'],
  },
  matches: (has) => has('calendar') && has('date') && has('kind'),
  needs: [],
  alwaysWritten: 'calendar date kind close timeZone usualClose',
  recordOf(entry) {
    const calendar = entry.required('calendar', asSymbol);
    const date = entry.required('date', asDate);
    const kind = entry.required('kind', asDayKind);
    const close = entry[hasClose(kind) ? 'required' : 'optional']('close', asTimeOfDay);
    const timeZone = entry.optional('timeZone', asTimeZone);
    const usualClose = entry.optional('usualClose', asTimeOfDay);
    if (close && !hasClose(kind))
      entry.refuse('close', 'only an early-close or a halt has a close');
    if (!calendar || !date || !kind) return undefined;
    return withoutAbsent({ calendar, date, kind, close, timeZone, usualClose });
  },
  keyOf: calendarDayKey,
};
