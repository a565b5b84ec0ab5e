import type { Extent } from '#market-data';
import { type CalendarDate, daysBetween, groupBy, plural, required } from '#values';

/** From the best to the worst. */
export const NEED_STATUSES = ['present', 'incomplete', 'missing'] as const;
export type NeedStatus = (typeof NEED_STATUSES)[number];

/** One kind of data that a back-test reads, and whether it is there. */
export interface Need {
  readonly what: string;
  readonly status: NeedStatus;
  /** A sentence on what is stored. */
  readonly detail: string;
}

export interface SharedNeed extends Need {
  readonly indices: readonly string[];
}

const MAX_LISTED_SYMBOLS = 8;
/** Prices that stop this long before a day have ended, whatever holidays lie between. */
const MAX_GAP_DAYS = 10;

export function listed(symbols: readonly string[]): string {
  const rest = symbols.length - MAX_LISTED_SYMBOLS;
  const first = symbols.slice(0, MAX_LISTED_SYMBOLS).join(', ');
  return rest > 0 ? `${first} and ${rest.toLocaleString('en-US')} more` : first;
}

export function reaches(extent: Extent | undefined, date: CalendarDate): boolean {
  return !!extent && extent.first <= date && daysBetween(extent.last, date) <= MAX_GAP_DAYS;
}

export function storedOrNot(what: string, isStored: boolean): Need {
  return isStored
    ? { what, status: 'present', detail: 'Stored.' }
    : { what, status: 'missing', detail: 'None is stored.' };
}

/** Of one series that is read from a day on. */
export function seriesNeed(what: string, extent: Extent | undefined, from: CalendarDate): Need {
  if (!extent) return { what, status: 'missing', detail: `None is stored. Needed from ${from}.` };
  const stored = `Stored from ${extent.first} to ${extent.last}`;
  return reaches(extent, from)
    ? { what, status: 'present', detail: `${stored}.` }
    : { what, status: 'incomplete', detail: `${stored}, but needed from ${from}.` };
}

/** Of something that each of `symbols` must have on a day. */
export function needOfEach(
  what: string,
  symbols: readonly string[],
  has: (symbol: string) => boolean,
  date: CalendarDate,
): Need {
  if (symbols.length === 0) {
    return { what, status: 'missing', detail: `Needed from ${date}, once there are members.` };
  }
  const lacking = symbols.filter((symbol) => !has(symbol));
  if (lacking.length === 0) {
    return { what, status: 'present', detail: `Stored for ${plural(symbols.length, 'member')}.` };
  }
  const status = lacking.length < symbols.length ? 'incomplete' : 'missing';
  return { what, status, detail: `There is none for ${listed(lacking)} on ${date}.` };
}

/** Of something that any of several series can give. `found` have it, and `count` cover the day. */
export function needOfAny(what: string, found: number, count: number, date: CalendarDate): Need {
  if (count > 0) {
    return { what, status: 'present', detail: `Stored for ${plural(count, 'symbol')}.` };
  }
  return found > 0
    ? { what, status: 'incomplete', detail: `What is stored does not cover ${date}.` }
    : { what, status: 'missing', detail: `None is stored. Needed from ${date}.` };
}

/** One entry for each thing, with the worst status that it has for any index. */
export function merged(needs: readonly (Need & { readonly index: string })[]): SharedNeed[] {
  const rank = ({ status }: Need) => NEED_STATUSES.indexOf(status);
  return [...groupBy(needs, ({ what }) => what)].map(([what, same]) => {
    const { status, detail } = required(same.toSorted((a, b) => rank(b) - rank(a))[0], 'a need');
    return { what, status, detail, indices: [...new Set(same.map(({ index }) => index))] };
  });
}
