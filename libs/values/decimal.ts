import { Decimal as DecimalJs } from 'decimal.js';
import { InputError } from './errors.js';

export const SIGNIFICANT_DIGITS = 34;

/** decimal.js at working precision: ties round away from zero, and text never has an exponent. */
export const Decimal = DecimalJs.clone({
  precision: SIGNIFICANT_DIGITS,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});
export type Decimal = DecimalJs;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

/** The exponent is short so that a few bytes of input cannot print as a gigabyte of zeros. */
const DECIMAL_TEXT = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i;

/** Reads decimal text. Unlike decimal.js itself it knows no NaN, Infinity or hexadecimal. */
export function parseDecimal(text: string): Decimal | undefined {
  return DECIMAL_TEXT.test(text) ? new Decimal(text) : undefined;
}

/** A decimal from text or from a whole number. Binary fractions are refused. */
export function decimal(value: string | number): Decimal {
  if (typeof value === 'number') {
    if (!Number.isSafeInteger(value)) throw new Error(`${value} is not a whole number`);
    return new Decimal(value);
  }
  const parsed = parseDecimal(value);
  if (!parsed) throw new InputError(`"${value}" is not a number`);
  return parsed;
}

/** Reads a fraction (`0.1`) or a percentage (`10%`). */
export function parseFraction(text: string): Decimal | undefined {
  if (!text.endsWith('%')) return parseDecimal(text);
  return parseDecimal(text.slice(0, -1).trimEnd())?.div(100);
}

export const noResult = () => new InputError('the calculation divides by zero or has no result');

/** Plain notation, with every digit or with exactly `places`. Refuses NaN and Infinity. */
export function toText(value: Decimal, places?: number): string {
  if (!value.isFinite()) throw noResult();
  if (places === undefined) return value.toFixed();
  // Rounding first keeps the sign off a small negative number that rounds to zero.
  return value.toDecimalPlaces(places).toFixed(places);
}

/** For messages: 0.9 is "90%". */
export function toPercent(fraction: Decimal): string {
  return `${toText(fraction.times(100).toDecimalPlaces(8))}%`;
}

export function sum(values: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}
