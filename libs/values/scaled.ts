import { countWhile } from './collections.js';
import { Decimal, noResult, SIGNIFICANT_DIGITS } from './decimal.js';

/** An exact decimal as `units` × 10^-`scale`, for sums too hot for decimal.js. */
export interface Scaled {
  readonly units: bigint;
  readonly scale: number;
}

/** Either kind of exact decimal. */
export type Exact = Decimal | Scaled;

/** Those that working precision needs. A larger one is calculated each time. */
const POWERS_OF_TEN = Array.from({ length: 128 }, (_, power) => 10n ** BigInt(power));
const tenTo = (power: number) => POWERS_OF_TEN[power] ?? 10n ** BigInt(power);

/** Comparing with powers of ten takes a fraction of the time of writing the digits out. */
function digitsIn(units: bigint): number {
  const count = countWhile(POWERS_OF_TEN.length, (power) => tenTo(power) <= units);
  return count > 0 && count < POWERS_OF_TEN.length ? count : units.toString().length;
}

/** From decimal text in plain notation. */
export function scaledFromText(text: string): Scaled {
  const point = text.indexOf('.');
  if (point < 0) return { units: BigInt(text), scale: 0 };
  const units = BigInt(text.slice(0, point) + text.slice(point + 1));
  return { units, scale: text.length - point - 1 };
}

export function scaledFromDecimal(value: Decimal): Scaled {
  return scaledFromText(value.toFixed());
}

/** Exact: no digit is rounded away, however many there are. */
export function scaledToDecimal({ units, scale }: Scaled): Decimal {
  return new Decimal(`${units}e-${scale}`);
}

export const isScaled = (value: object): value is Scaled =>
  'units' in value && typeof value.units === 'bigint';

/** Plain notation with no trailing zeros, as `toText` gives, without the cost of a Decimal. */
export function scaledToText({ units, scale }: Scaled): string {
  const digits = (units < 0n ? -units : units).toString().padStart(scale + 1, '0');
  const point = digits.length - scale;
  let end = digits.length;
  while (end > point && digits[end - 1] === '0') end--;
  const fraction = end > point ? `.${digits.slice(point, end)}` : '';
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction}`;
}

export function scaledProduct(a: Scaled, b: Scaled): Scaled {
  return { units: a.units * b.units, scale: a.scale + b.scale };
}

export function scaledDifference(a: Scaled, b: Scaled): Scaled {
  if (a.scale === b.scale) return { units: a.units - b.units, scale: a.scale };
  const scale = Math.max(a.scale, b.scale);
  const unitsOf = (value: Scaled) => value.units * tenTo(scale - value.scale);
  return { units: unitsOf(a) - unitsOf(b), scale };
}

/** Of two values above zero, rounded half up at no fewer than the working precision's digits. */
export function scaledQuotient(a: Scaled, b: Scaled): Scaled {
  const magnitude = ({ units, scale }: Scaled) => digitsIn(units) - scale;
  const scale = Math.max(0, SIGNIFICANT_DIGITS - magnitude(a) + magnitude(b));
  const shift = scale - a.scale + b.scale;
  const dividend = shift > 0 ? a.units * tenTo(shift) : a.units;
  const divisor = shift < 0 ? b.units * tenTo(-shift) : b.units;
  return { units: (dividend + divisor / 2n) / divisor, scale };
}

/** Rounded to the working precision, just as a Decimal's result is. */
export function scaledRounded(value: Scaled): Scaled {
  const { units, scale } = value;
  const size = units < 0n ? -units : units;
  const excess = digitsIn(size) - SIGNIFICANT_DIGITS;
  if (excess <= 0) return value;
  const kept = (size + 5n * tenTo(excess - 1)) / tenTo(excess);
  const signed = units < 0n ? -kept : kept;
  if (excess <= scale) return { units: signed, scale: scale - excess };
  return { units: signed * tenTo(excess - scale), scale: 0 };
}

/** The very digits that dividing two Decimals gives. */
export function roundedQuotient(a: Scaled, b: Scaled): Scaled {
  if (b.units === 0n) throw noResult();
  // The quotient is cut off after at least one digit more than is kept, which cannot move a tie.
  const spare = SIGNIFICANT_DIGITS + 3 - digitsIn(a.units) + digitsIn(b.units);
  const shift = Math.max(0, spare, b.scale - a.scale);
  const units = (a.units * tenTo(shift)) / b.units;
  return scaledRounded({ units, scale: a.scale + shift - b.scale });
}
