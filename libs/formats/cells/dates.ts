import { type CalendarDate, dateFromParts, dateOfDayNumber, yearOf } from '#values';
import { FIRST_YEAR } from '../entry.js';
import type { DateOrder } from '../options.js';

export const SERIAL_OF_1970 = 25_569;
/** A two-digit year is in the hundred years from this one. A clock would make old files read anew. */
const FIRST_SHORT_YEAR = 1950;
const LONGEST_DATE = 60;

/** English first, then the German, French, Spanish, Italian and Dutch that differ. */
const MONTHS = new Map(
  [
    'jan january januar jän janv janvier ene enero gen gennaio januari',
    'feb february februar févr février febrero febbraio februari',
    'mar march mär mrz märz mars marzo mrt maart',
    'apr april avr avril abr abril aprile',
    'may mai mayo mag maggio mei',
    'jun june juni juin junio giu giugno',
    'jul july juli juil juillet julio lug luglio',
    'aug august août ago agosto augustus',
    'sep sept september septembre septiembre set settembre',
    'oct october okt oktober octobre octubre ott ottobre',
    'nov november novembre noviembre',
    'dec december dez dezember déc décembre dic diciembre dicembre',
  ].flatMap((names, at) => names.split(' ').map((name) => [name, at + 1] as const)),
);

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/;
const TIME =
  /(?:t|,? +)(\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?) ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/;
const MIDNIGHT = /^(0?0:00(:00([.,]0+)?)?|12:00(:00([.,]0+)?)? ?am)$/;

/** Three numbers whose order only the whole file can tell. */
export interface OpenDate {
  readonly parts: readonly [number, number, number];
  readonly hasShortYear: boolean;
}

export type WrittenDate =
  | { readonly date: CalendarDate | undefined; readonly note?: string }
  | OpenDate
  | { readonly hasTime: true };

export const SHORT_YEAR_NOTE = `two-digit years were read as ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}`;
const SERIAL_NOTE = 'numbers in a date column were read as spreadsheet dates, counted from 1900';

const fullYear = (year: number) =>
  year >= 100 ? year : FIRST_SHORT_YEAR + ((year + 100 - (FIRST_SHORT_YEAR % 100)) % 100);

/** What a cell says without the rest of its file, or nothing if it has not the shape of a date. */
export function writtenDate(cell: string): WrittenDate | undefined {
  if (cell.length > LONGEST_DATE) return undefined;
  const lower = cell.toLowerCase().replace(/\s+/g, ' ').replace(/^'/, '').replace(WEEKDAY, '');
  const time = TIME.exec(lower);
  const written = writtenDay(time ? lower.slice(0, time.index) : lower);
  return written && time && !MIDNIGHT.test(time[1] ?? '') ? { hasTime: true } : written;
}

function writtenDay(text: string): WrittenDate | undefined {
  const yearFirst =
    /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/.exec(text) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) {
    return {
      date: dateFromParts(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])),
    };
  }
  if (/^[1-7]\d{4}([.,]0+)?$/.test(text)) {
    return { date: dateOfDayNumber(parseInt(text, 10) - SERIAL_OF_1970), note: SERIAL_NOTE };
  }
  const [, first, second, last] =
    /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d\d|[1-9]\d{3})$/.exec(text) ?? [];
  if (!last) return namedDay(text);
  return { parts: [Number(first), Number(second), Number(last)], hasShortYear: last.length === 2 };
}

/** `Nov 30, 2020`, `30-Nov-20`, `30NOV2020` or `2020-Nov-30`. */
function namedDay(text: string): WrittenDate | undefined {
  const words: string[] = text.replace(/(?<=\d)(st|nd|rd|th)\b/, '').match(/\p{L}+|\d+/gu) ?? [];
  const month = words.slice(0, 2).find((word) => MONTHS.has(word));
  const numbers = words.filter((word) => /^\d+$/.test(word));
  if (!month || words.length !== 3 || numbers.length !== 2) return undefined;
  const [day = '', year = ''] = numbers[0]?.length === 4 ? numbers.reverse() : numbers;
  if (year.length !== 2 && year.length !== 4) return undefined;
  const date = dateFromParts(fullYear(Number(year)), MONTHS.get(month) ?? 0, Number(day));
  return year.length === 2 ? { date, note: SHORT_YEAR_NOTE } : { date };
}

/** Whether a cell is a true date that is too early to be stored. Its year does not depend on any order. */
export function isBeforeFirstYear(cell: string): boolean {
  if (/^(1[89]|2\d)\d\d-/.test(cell)) return false;
  const written = writtenDate(cell);
  if (!written || 'hasTime' in written) return false;
  const date =
    'parts' in written
      ? (dateInOrder(written, 'dmy') ?? dateInOrder(written, 'mdy'))
      : written.date;
  return date !== undefined && yearOf(date) < FIRST_YEAR;
}

export function dateInOrder(written: OpenDate, order: DateOrder): CalendarDate | undefined {
  const [first, second, last] = written.parts;
  if (order === 'dmy') return dateFromParts(fullYear(last), second, first);
  if (order === 'mdy') return dateFromParts(fullYear(last), first, second);
  return written.hasShortYear ? dateFromParts(fullYear(first), second, last) : undefined;
}

/** Whether a cell starts as YYYY-MM-DD does, and so leaves no order of day and month to work out. */
export const isIsoShaped = (cell: string): boolean => cell[4] === '-' && cell[7] === '-';
