import { Decimal } from '#values';
import { MAX_NUMBER_LENGTH } from '../limits.js';
import type { DecimalMark } from '../options.js';

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;

/** `-12.50` as `-12.5`, without making anything. Nothing for any other way to write a number. */
export function plainNumber(text: string): string | undefined {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let end = text.length;
  if (end === start || end > MAX_NUMBER_LENGTH) return undefined;
  let point = -1;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT && point < 0 && at > start) point = at;
    else if (code < ZERO || code > NINE) return undefined;
  }
  if (text.charCodeAt(start) === ZERO && end > start + 1 && point !== start + 1) return undefined;
  if (point >= 0) {
    while (text.charCodeAt(end - 1) === ZERO) end--;
    if (end === point + 1) end--;
  }
  const plain = end === text.length ? text : text.slice(0, end);
  return start === 1 && plain === '-0' ? '0' : plain;
}

const CURRENCY = String.raw`(?:(?:US|[ACRS]|AU|CA|HK|NZ)?\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|HKD|SEK|NOK|DKK)`;
const WRITTEN = new RegExp(
  String.raw`^(?<before>[+-]?) ?(?:${CURRENCY} ?)?(?<inner>[+-]?)(?<digits>[\d.,](?:[\d.,' ]*[\d.,])?)` +
    String.raw`(?:[eE](?<exponent>[+-]?\d{1,3}))?(?<after>-?) ?(?:(?<unit>[%KMB])|${CURRENCY})?$`,
  'u',
);
const MAX_EXPONENT = 40;
const POWERS: Record<string, number> = { K: 3, M: 6, B: 9 };

/** Thousands come in threes, or in India in twos before the last three. */
function digitsWith(mark: string, groupings: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}([${groupings}])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3}`;
  return new RegExp(String.raw`^(\d*|${grouped})(?:[${mark}](\d*))?$`);
}
const DIGITS = { '.': digitsWith('.', ",' "), ',': digitsWith(',', ".' ") };

export interface WrittenNumber {
  /** Canonical text, before any percent sign is applied. */
  readonly value: string;
  /** `%`, or the `K`, `M` or `B` that `value` already includes. */
  readonly unit: string | undefined;
}

/** A number with any of the signs that people and spreadsheets add, if it is one with this mark. */
export function writtenNumber(cell: string, mark: DecimalMark): WrittenNumber | undefined {
  if (cell.length > MAX_NUMBER_LENGTH) return undefined;
  const text = cell
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .replace(/^'/, '')
    .replace(/^(\p{Sc}? ?)\((.+)\)$/u, '-$1$2');
  const {
    before = '',
    inner = '',
    after = '',
    digits = '',
    exponent,
    unit,
  } = WRITTEN.exec(text)?.groups ?? {};
  const sign = before + inner + after;
  const [, whole = '', grouping, fraction = ''] = DIGITS[mark].exec(digits) ?? [];
  if (whole + fraction === '' || sign.length > 1 || (grouping && exponent)) return undefined;
  const power = Number(exponent ?? 0) + (POWERS[unit ?? ''] ?? 0);
  if (Math.abs(power) > MAX_EXPONENT) return undefined;
  const plain = `${sign === '-' ? sign : ''}${whole.replace(/\D/g, '') || '0'}.${fraction}0`;
  return { value: (power === 0 ? plainNumber(plain) : undefined) ?? shifted(plain, power), unit };
}

/** Times a power of ten, with no digit rounded away. */
export function shifted(plain: string, power: number): string {
  return new Decimal(`${plain}e${power}`).toFixed();
}

const NO_VALUE = new Set([
  '',
  '.',
  '-',
  '--',
  '---',
  '–',
  '—',
  'n/a',
  '#n/a',
  'n.a.',
  'null',
  '\\n',
]);
/** These may be real symbols or country codes, so they are no value only where a number is due. */
const NO_NUMBER = new Set([
  'na',
  'nd',
  'nan',
  'none',
  '<na>',
  '#n/a n/a',
  '#n/a field not applicable',
]);

export const isNoText = (cell: string): boolean =>
  cell !== 'NULL' && NO_VALUE.has(cell.toLowerCase());

export function isNoValue(cell: string): boolean {
  const lower = cell.toLowerCase();
  return NO_VALUE.has(lower) || NO_NUMBER.has(lower);
}

/** The two numbers of `3:2` or `3 for 2`. Any other text is its own one side. */
export const sidesOfRatio = (cell: string): string[] => cell.split(/:|[ -]?for[ -]?/i);
