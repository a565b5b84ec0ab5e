import {
  type CalendarDate,
  type Decimal,
  type Fault,
  parseDate,
  parseDecimal,
  yearOf,
} from '#values';
import { quoted } from './faults.js';
import { MAX_NUMBER_LENGTH, MAX_SYMBOL_LENGTH } from './limits.js';

/** Why a value cannot be used, as the end of a sentence that begins with the value. */
export class Refusal {
  constructor(readonly cause: string) {}
}

export type Parser<T> = (text: string) => T | Refusal;

/** One record's values by name, and what is wrong with them. A fault's place is the value's name. */
export class Entry {
  readonly faults: Fault[] = [];

  constructor(private readonly values: object) {}

  text(name: string): string {
    const value = (this.values as Record<string, unknown>)[name] ?? '';
    return (typeof value === 'string' ? value : JSON.stringify(value)).trim();
  }

  optional<T>(name: string, parse: Parser<T>): T | undefined {
    const text = this.text(name);
    if (text === '') return undefined;
    const value = parse(text);
    if (!(value instanceof Refusal)) return value;
    this.refuse(name, `${quoted(text)} ${value.cause}`);
    return undefined;
  }

  required<T>(name: string, parse: Parser<T>): T | undefined {
    if (this.text(name) === '') this.refuse(name, `the ${name} is missing`);
    return this.optional(name, parse);
  }

  refuse(place: string, cause: string): void {
    if (!this.faults.some((fault) => fault.place === place)) this.faults.push({ place, cause });
  }
}

/** Records are compared as JSON, so an absent detail must have no key. */
export function withoutAbsent<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}

/** A word without its case, spaces and punctuation, which is how headers and choices compare. */
export const keyOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export const asSymbol: Parser<string> = (text) => {
  if (text.length > MAX_SYMBOL_LENGTH) {
    return new Refusal(`is longer than the ${MAX_SYMBOL_LENGTH} characters of a symbol`);
  }
  if (/^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!)$/.test(text)) {
    return new Refusal("is a spreadsheet's error, not a symbol");
  }
  return /[\p{Cc}\p{Cf}\p{Cs}\uFFFD]/u.test(text)
    ? new Refusal('holds a hidden or damaged character')
    : text.normalize('NFKC');
};

/** Outside these years a date is a slip of the finger, such as 2204 for 2024. */
export const FIRST_YEAR = 1800;
export const LAST_YEAR = 2199;

export function plausibleDate(date: CalendarDate): CalendarDate | Refusal {
  if (yearOf(date) >= FIRST_YEAR && yearOf(date) <= LAST_YEAR) return date;
  return new Refusal(`is not in the years ${FIRST_YEAR} to ${LAST_YEAR}`);
}

export const asDate: Parser<CalendarDate> = (text) => {
  const date = parseDate(text);
  return date ? plausibleDate(date) : new Refusal('is not a date of the form YYYY-MM-DD');
};

/** Numbers are stored and written in plain notation, so an exponent must not take one past the limit. */
export function withinLength(plain: string): string | Refusal {
  if (plain.length <= MAX_NUMBER_LENGTH) return plain;
  return new Refusal(`has more than ${MAX_NUMBER_LENGTH} characters when written in full`);
}

export function asText(maxLength: number): Parser<string> {
  return (text) => {
    if (text.length > maxLength) return new Refusal(`is longer than ${maxLength} characters`);
    return /[\0\p{Cs}]/u.test(text) ? new Refusal('holds a damaged character') : text;
  };
}

export function asNumber(what: string, isAllowed: (value: Decimal) => boolean): Parser<string> {
  return (text) => {
    const value = text.length > MAX_NUMBER_LENGTH ? undefined : parseDecimal(text);
    return value && isAllowed(value)
      ? withinLength(value.toFixed())
      : new Refusal(`is not ${what}`);
  };
}

export const asAnyNumber = asNumber('a number', () => true);
export const asPositive = asNumber('a number above zero', (value) => value.gt(0));
export const asNotNegative = asNumber('a number of zero or more', (value) => value.gte(0));

export function asChoice<T extends string>(
  choices: readonly T[],
  synonyms: Readonly<Record<string, T>> = {},
): Parser<T> {
  const known = new Map(choices.map((choice) => [keyOf(choice), choice]));
  for (const [word, choice] of Object.entries(synonyms)) known.set(keyOf(word), choice);
  return (text) => known.get(keyOf(text)) ?? new Refusal(`is not one of ${choices.join(', ')}`);
}
