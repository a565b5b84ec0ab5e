import { DateTime, IANAZone } from 'luxon';
import { type CalendarDate, dateOf } from './date.js';

/** Milliseconds since 1970-01-01T00:00Z. */
export type Instant = number;

export const MINUTE_MS = 60_000;

const ISO_WITH_OFFSET =
  /^\d{4}-\d{2}-\d{2}[T ]\d{2}:\d{2}(:\d{2}(\.\d+)?)?(Z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)$/i;

/** Reads ISO 8601 with an offset. A time without one names no instant. */
export function parseInstant(text: string): Instant | undefined {
  if (!ISO_WITH_OFFSET.test(text)) return undefined;
  const parsed = DateTime.fromISO(text.replace(' ', 'T'), { setZone: true });
  return parsed.isValid ? parsed.toMillis() : undefined;
}

export function instantToText(instant: Instant): string {
  return new Date(instant).toISOString();
}

/** Whether text is a wall-clock time, `HH:MM`. */
export function isTimeOfDay(text: string): boolean {
  return /^([01]\d|2[0-3]):[0-5]\d$/.test(text);
}

export function isTimeZone(name: string): boolean {
  return IANAZone.isValidZone(name);
}

/** The instant at which the clocks of a zone show `time` (`HH:MM`) on `date`. */
export function instantAt(date: CalendarDate, time: string, zone: string): Instant {
  return DateTime.fromISO(`${date}T${time}`, { zone }).toMillis();
}

/** The date that it is in a zone at an instant. */
export function dateAt(instant: Instant, zone: string): CalendarDate {
  const { year, month, day } = DateTime.fromMillis(instant, { zone });
  return dateOf(year, month, day);
}

/** The time, `HH:MM`, that the clocks of a zone show at an instant. */
export function timeAt(instant: Instant, zone: string): string {
  return DateTime.fromMillis(instant, { zone }).toFormat('HH:mm');
}
