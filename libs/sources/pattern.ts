import { isHiddenName } from '#formats';
import { type CalendarDate, InputError, parseDate } from '#values';

/** Each more can multiply the time that a name takes to match. */
export const MAX_WILDCARDS = 3;
const MAX_NAME_LENGTH = 255;

const PLACEHOLDER = /\{([^{}]*)\}/g;
const DATE_FORMAT = /^(YYYY|YY|MM|DD|[-_./])+$/;
const DATE_PART = /YYYY|YY|MM|DD/g;

/** The endings under which programs write a file before they give it its name. */
const UNFINISHED = /\.(part|partial|filepart|crdownload|tmp|temp)$/i;

function formatOf(placeholder: string): string {
  const format = placeholder === 'date' ? 'YYYY-MM-DD' : placeholder;
  if (DATE_FORMAT.test(format)) return format;
  throw new InputError(`{${placeholder}} is not a date, such as {date} or {YYYYMMDD}`);
}

function partsIn(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].flatMap(
    ([, placeholder = '']) => formatOf(placeholder).match(DATE_PART) ?? [],
  );
}

/** Whether a name or an address holds a date. Refuses one that holds only part of one. */
export function isDated(template: string): boolean {
  const units = new Set(partsIn(template).map((part) => part[0]));
  if (units.size === 0 || units.size === 3) return units.size === 3;
  throw new InputError('a date needs its year, its month and its day');
}

export function withDate(template: string, date: CalendarDate): string {
  const parts: Record<string, string> = {
    YYYY: date.slice(0, 4),
    YY: date.slice(2, 4),
    MM: date.slice(5, 7),
    DD: date.slice(8),
  };
  return template.replace(PLACEHOLDER, (_, placeholder: string) =>
    formatOf(placeholder).replace(DATE_PART, (part) => parts[part] ?? part),
  );
}

/** The names that a source takes: `*` is any text, `?` any character, and `{YYYYMMDD}` a date. */
export class Pattern {
  readonly isDated: boolean;
  private readonly expression: RegExp;
  private readonly parts: string[];

  constructor(text: string) {
    if (/[/\\]/.test(text)) throw new InputError("is a file's name. Give its folder as the path.");
    if (text.split('*').length - 1 > MAX_WILDCARDS) {
      throw new InputError(`may have ${MAX_WILDCARDS} stars at most`);
    }
    this.isDated = isDated(text);
    this.parts = partsIn(text);
    // Splitting leaves the placeholders at the odd positions.
    const pieces = text
      .split(PLACEHOLDER)
      .map((piece, at) => (at % 2 === 0 ? wildcardsOf(piece) : digitsOf(piece)));
    this.expression = new RegExp(`^${pieces.join('')}$`, 'isu');
  }

  /** Hidden and unfinished files never match. A dated name gives its date. */
  match(name: string): { date: CalendarDate | undefined } | undefined {
    if (name.length > MAX_NAME_LENGTH || isHiddenName(name) || UNFINISHED.test(name)) return;
    const found = this.expression.exec(name);
    if (!found) return undefined;
    if (!this.isDated) return { date: undefined };
    const digits = (part: string) =>
      this.parts.includes(part) && found[this.parts.indexOf(part) + 1];
    const year = digits('YYYY') || `20${digits('YY')}`;
    const date = parseDate(`${year}-${digits('MM')}-${digits('DD')}`);
    return date && { date };
  }
}

const escaped = (text: string) => text.replace(/[.+^$(){}|[\]]/g, '\\$&');

const wildcardsOf = (text: string) => escaped(text).replaceAll('?', '.').replaceAll('*', '.*');

const digitsOf = (placeholder: string) =>
  escaped(formatOf(placeholder)).replace(DATE_PART, (part) => `(\\d{${part.length}})`);
