const DAY_MS = 86_400_000;
const pad = (part: number) => String(part).padStart(2, '0');

/** The calendar date where the user is. */
export function localDate(at = new Date()): string {
  return `${at.getFullYear()}-${pad(at.getMonth() + 1)}-${pad(at.getDate())}`;
}

export function localTime(at: Date): string {
  return `${pad(at.getHours())}:${pad(at.getMinutes())}:${pad(at.getSeconds())}`;
}

const ZONE_NAME = new Intl.DateTimeFormat('en', { timeZoneName: 'short' });

/** The user's zone at an instant, such as EDT or GMT+2. */
export function localZone(at: Date): string {
  return ZONE_NAME.formatToParts(at).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

// A calendar date is parsed and printed in UTC, so that no zone can move it.
export const secondsOf = (date: string) => Date.parse(date) / 1000;
const dateOf = (ms: number) => new Date(ms).toISOString().slice(0, 10);

export const addDays = (date: string, days: number) => dateOf(Date.parse(date) + days * DAY_MS);

export function formatDate(date: string, parts: Intl.DateTimeFormatOptions): string {
  return new Date(date).toLocaleDateString('en-GB', { ...parts, timeZone: 'UTC' });
}
