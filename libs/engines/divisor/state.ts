import { z } from 'zod';
import { required, scaledFromText, scaledToText } from '#values';
import { saved } from '../saved.js';
import type { Member, PricedBasket } from './basket.js';
import { SCHEMES } from './parameters.js';

/** A column that no member has a value in is left out. */
const sparse = z.array(z.string().nullable()).optional();

/** Columns of text, not a record per member: a fraction of the bytes and of the time to check. */
const columns = z.object({
  scheme: z.enum(SCHEMES),
  determination: saved.date,
  symbols: z.array(z.string()),
  units: z.array(z.string()),
  prices: z.array(z.string()),
  tos: sparse,
  iwf: sparse,
  outstanding: sparse,
  awfScale: saved.decimal.optional(),
  /** Only where it is not the determination day. */
  namedOn: z.array(saved.date.nullable()).optional(),
  rates: z.record(z.string(), saved.decimal),
});
type Columns = z.output<typeof columns>;

function fromColumns({ scheme, determination, awfScale, ...lists }: Columns): PricedBasket {
  const members = lists.symbols.map((symbol, at) => ({
    symbol,
    namedOn: lists.namedOn?.[at] ?? determination,
    units: scaledFromText(required(lists.units[at], 'index shares for each member')),
    tos: lists.tos?.[at] ?? undefined,
    iwf: lists.iwf?.[at] ?? undefined,
    outstanding: lists.outstanding?.[at] ?? undefined,
  }));
  return {
    basket: { scheme, determination, members, awfScale },
    prices: lists.prices.map(scaledFromText),
    rates: new Map(Object.entries(lists.rates)),
  };
}

function toColumns({ basket, prices, rates }: PricedBasket): Columns {
  const { scheme, determination, members, awfScale } = basket;
  const column = <T>(pick: (member: Member) => T | undefined) =>
    members.some(pick) ? members.map((member) => pick(member) ?? null) : undefined;
  const tos = column((member) => member.tos);
  const iwf = column((member) => member.iwf);
  const outstanding = column((member) => member.outstanding);
  const namedOn = column(({ namedOn }) => (namedOn === determination ? undefined : namedOn));
  return {
    scheme,
    determination,
    symbols: members.map(({ symbol }) => symbol),
    units: members.map(({ units }) => scaledToText(units)),
    prices: prices.map(scaledToText),
    ...(tos && { tos }),
    ...(iwf && { iwf }),
    ...(outstanding && { outstanding }),
    ...(awfScale && { awfScale }),
    ...(namedOn && { namedOn }),
    rates: Object.fromEntries(rates),
  };
}

const pricedBasket = z.codec(columns, z.custom<PricedBasket>(), {
  decode: fromColumns,
  encode: toColumns,
});

export const state = z.object({
  divisor: saved.decimal,
  live: pricedBasket,
  /** A review between its determination and effective days, and the hash of the file it used. */
  pending: z.object({ proForma: pricedBasket, file: z.string().nullable() }).optional(),
});

export type State = z.output<typeof state>;
export type Pending = NonNullable<State['pending']>;
