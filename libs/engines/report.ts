import { type CalendarDate, Decimal, type Exact, isScaled, scaledToText, toText } from '#values';

/** A named intermediate value of a rule book, or a list or group of them. */
export type Term = Decimal | string | number | boolean | null | undefined | readonly Term[] | Terms;
export interface Terms {
  readonly [name: string]: Term;
}

/** A basket of thousands gives its figures as `Scaled`, which is quicker to work out and to write. */
export interface Holding<Figure extends Exact = Decimal> {
  readonly symbol: string;
  /** In `currency`. */
  readonly price: Figure;
  /** The day of the last value, if `price` is carried. */
  readonly carriedFrom?: CalendarDate | undefined;
  /** The index's own if absent. */
  readonly currency?: string;
  /** Units of the index's currency for one of `currency`. */
  readonly fx?: Decimal;
  /** Index shares, or a strategy's units. */
  readonly units: Figure;
  /** The share of the level, which for a strategy is the exposure. */
  readonly weight: Figure;
  /** Total outstanding shares, investable weight factor and adjustment weight factor. */
  readonly tos?: Decimal | undefined;
  readonly iwf?: Decimal | undefined;
  readonly awf?: Decimal | undefined;
}

export interface Opening {
  readonly holdings: readonly Holding<Exact>[];
  readonly divisor?: Decimal;
}

export interface ProForma {
  readonly determination: CalendarDate;
  readonly effective: CalendarDate;
  readonly holdings: readonly Holding<Exact>[];
}

/**
 * Why a level is what it is. An engine with an `open` reports the holdings that gave the level, before
 * any rebalance at that close. Any other reports what it holds after the close.
 */
export interface Report extends Opening {
  readonly terms: Terms;
  /** The coming basket, on each day from its determination to its effective day. */
  readonly proForma?: ProForma | undefined;
}

export interface HoldingChange {
  readonly kind: 'holding';
  readonly cause: string;
  readonly symbol: string;
  /** Zero when it leaves. */
  readonly units: Exact;
  readonly weight?: Exact | undefined;
  readonly tos?: Decimal | undefined;
  readonly iwf?: Decimal | undefined;
  readonly awf?: Decimal | undefined;
}

export interface DivisorChange {
  readonly kind: 'divisor';
  readonly cause: string;
  readonly at: 'open' | 'close';
  /** Absent on the first day, as is `marketValueBefore`. */
  readonly divisorBefore?: Decimal | undefined;
  readonly divisor: Decimal;
  readonly marketValueBefore?: Decimal | undefined;
  readonly marketValueAfter: Decimal;
}

export type Change = HoldingChange | DivisorChange;

/** The same shape as JSON: every decimal in it is text. */
export type AsText<T> = T extends Exact
  ? string
  : T extends string | number | boolean | null | undefined
    ? T
    : T extends readonly (infer Item)[]
      ? readonly AsText<Item>[]
      : { readonly [Key in keyof T]: AsText<T[Key]> };

export function asText<T>(value: T): AsText<T> {
  return convert(value) as AsText<T>;
}

function convert(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Decimal) return toText(value);
  if (isScaled(value)) return scaledToText(value);
  if (Array.isArray(value)) return value.map(convert);
  // This runs for every holding of every publication, and a plain loop is several times faster.
  const converted: Record<string, unknown> = {};
  for (const key of Object.keys(value)) {
    const item = (value as Record<string, unknown>)[key];
    if (item !== undefined) converted[key] = convert(item);
  }
  return converted;
}
