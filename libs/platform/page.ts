import { type CalendarDate, InputError, parseDate } from '#values';

export const DEFAULT_PAGE_SIZE = 100;
export const MAX_PAGE_SIZE = 10_000;

export interface PageRequest {
  /** The `next` of the page before. */
  readonly after?: string | undefined;
  readonly limit?: number | undefined;
}

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly next: string | null;
}

/** Reads one row more than the page holds, to learn whether another page follows. */
export async function pageOf<Item>(
  { limit = DEFAULT_PAGE_SIZE }: PageRequest,
  read: (take: number) => Promise<readonly Item[]>,
  cursorOf: (item: Item) => string | number,
): Promise<Page<Item>> {
  const rows = await read(limit + 1);
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), next: last === undefined ? null : String(cursorOf(last)) };
}

/** The cursor of a list that is in order of a whole number. */
export function numberAfter({ after }: PageRequest): number | undefined {
  if (after === undefined || after === '') return undefined;
  if (/^\d{1,9}$/.test(after)) return Number(after);
  throw notACursor(after);
}

/** The cursor of a list that is in order of date. */
export function dateAfter({ after }: PageRequest): CalendarDate | undefined {
  if (!after) return undefined;
  const date = parseDate(after);
  if (!date) throw notACursor(after);
  return date;
}

export function notACursor(after: string): InputError {
  return new InputError(`"${after}" is not a cursor of this list`);
}
