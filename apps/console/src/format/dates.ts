const DAY_MS = 86_400_000;
const pad = (part: number) => String(part).padStart(2, '0');

/** The calendar date where the user is. */
export function localDate(at = new Date()): string {
  return `${at.getFullYear()}-${pad(at.getMonth() + 1)}-${pad(at.getDate())}`;
}

export function localTime(at: Date): string {
  return `${pad(at.getHours())}:${pad(at.getMinutes())}:${pad(at.getSeconds())}`;
}

// A calendar date is parsed and printed in UTC, so that no zone can move it.
export const secondsOf = (date: string) => Date.parse(date) / 1000;
const dateOf = (ms: number) => new Date(ms).toISOString().slice(0, 10);

export const addDays = (date: string, days: number) => dateOf(Date.parse(date) + days * DAY_MS);

/** The 31st becomes the last day of a shorter month. */
export function addMonths(date: string, months: number): string {
  const at = new Date(date);
  const year = at.getUTCFullYear();
  const month = at.getUTCMonth() + months;
  return dateOf(Math.min(Date.UTC(year, month, at.getUTCDate()), Date.UTC(year, month + 1, 0)));
}

export function formatDate(date: string, parts: Intl.DateTimeFormatOptions): string {
  return new Date(date).toLocaleDateString('en-GB', { ...parts, timeZone: 'UTC' });
}
