import { Decimal } from 'decimal.js';

/** Wider than any figure that the API gives, so that only `formatDecimal` rounds. */
const Exact = Decimal.clone({
  precision: 80,
  rounding: Decimal.ROUND_HALF_UP,
  toExpNeg: -200,
  toExpPos: 200,
});

export const isDecimal = (text: string) => /^-?\d+(\.\d+)?$/.test(text);

/** With thousands marked. Without `places`, every digit is kept. A number is for statistics only. */
export function formatDecimal(value: string | number, places?: number, signed = false): string {
  const text = places === undefined ? String(value) : new Exact(value).toFixed(places);
  const [whole = '', fraction] = text.replace('-', '').split('.');
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
  if (!/[1-9]/.test(digits)) return digits;
  return (text.startsWith('-') ? '−' : signed ? '+' : '') + digits;
}

/** A level shows the decimals with which it was published, up to this many. */
export const MAX_LEVEL_PLACES = 8;

export function formatLevel(level: string | number): string {
  return formatDecimal(level, Math.min(MAX_LEVEL_PLACES, placesOf(level)));
}

export function formatPercent(fraction: string | number, places = 2, signed = false): string {
  return `${formatDecimal(new Exact(fraction).times(100).toString(), places, signed)}%`;
}

export const total = (values: readonly string[]) =>
  values.reduce((sum, value) => sum.plus(value), new Exact(0)).toString();

export const difference = (from: string, to: string) => new Exact(to).minus(from).toString();

/** As a fraction of `from`. There is none from zero. */
export function relativeChange(from: string, to: string): string | undefined {
  return new Exact(from).isZero() ? undefined : new Exact(to).div(from).minus(1).toString();
}

export const compareDecimals = (a: string, b: string) => new Exact(a).comparedTo(b);
export const magnitude = (value: string) => value.replace('-', '');
export const placesOf = (value: string | number) => String(value).split('.')[1]?.length ?? 0;
