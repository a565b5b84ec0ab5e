import {
  compareText,
  Decimal,
  ONE,
  required,
  roundedQuotient,
  type Scaled,
  scaledFromDecimal,
  scaledProduct,
  scaledRounded,
  scaledToDecimal,
  ZERO,
} from '#values';
import type { Holding, HoldingChange } from '../report.js';
import type { Basket, Member } from './basket.js';
import type { Today } from './parameters.js';
import type { Valuation } from './valuation.js';

/** Fewer digits than the arithmetic has, so that its last-place rounding never shows as a change. */
const AWF_DIGITS = 24;

/** Index shares and their three factors. AWF is what TOS × IWF leaves to explain. */
export function factorsOf(
  member: Member,
  { awfScale }: Basket,
): Pick<Holding<Scaled>, 'units' | 'tos' | 'iwf' | 'awf'> {
  const { units } = member;
  if (member.tos === undefined) return { units };
  const tos = new Decimal(member.tos);
  const iwf = new Decimal(member.iwf ?? 1);
  const unadjusted = awfScale ? tos.times(iwf).times(awfScale) : tos.times(iwf);
  const awf = scaledToDecimal(units).div(unadjusted).toSignificantDigits(AWF_DIGITS);
  return { units, tos, iwf, awf };
}

/** By symbol. */
export function holdingsOf(day: Today, valuation: Valuation): Holding<Scaled>[] {
  const { basket, prices, rates, roster, marketValue, carriedFrom } = valuation;
  const total = scaledFromDecimal(marketValue);
  const scaledRates = new Map([...rates].map(([code, rate]) => [code, scaledFromDecimal(rate)]));
  const holdings = basket.members.map((member, at) => {
    const currency = day.securities.currency(required(roster.instruments[at], 'an instrument'));
    const price = required(prices[at], 'a price');
    const fx = rates.get(currency) ?? ONE;
    const { units, tos, iwf, awf } = factorsOf(member, basket);
    const worth = scaledRounded(scaledProduct(units, price));
    const rate = scaledRates.get(currency);
    const weight = roundedQuotient(rate ? scaledRounded(scaledProduct(worth, rate)) : worth, total);
    const { symbol } = member;
    const carried = carriedFrom.get(at);
    return { symbol, price, carriedFrom: carried, currency, fx, units, tos, iwf, awf, weight };
  });
  return holdings.sort((a, b) => compareText(a.symbol, b.symbol));
}

export function departure(symbol: string, cause: string): HoldingChange {
  return { kind: 'holding', cause, symbol, units: ZERO, weight: ZERO };
}

/** Those who leave, and then the whole of the new basket. */
export function replacementChanges(
  day: Today,
  before: Valuation | undefined,
  after: Valuation,
  cause: string,
): HoldingChange[] {
  const staying = new Set(after.basket.members.map(({ symbol }) => symbol));
  const leaving = before?.basket.members.filter(({ symbol }) => !staying.has(symbol)) ?? [];
  return [
    ...leaving.map(({ symbol }) => departure(symbol, cause)),
    ...holdingsOf(day, after).map(({ symbol, units, weight, tos, iwf, awf }): HoldingChange => {
      return { kind: 'holding', cause, symbol, units, weight, tos, iwf, awf };
    }),
  ];
}
