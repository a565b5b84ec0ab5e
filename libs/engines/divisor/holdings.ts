import { compareText, Decimal, ONE, required, scaledToDecimal, ZERO } from '#values';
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
): Pick<Holding, 'units' | 'tos' | 'iwf' | 'awf'> {
  const units = scaledToDecimal(member.units);
  if (member.tos === undefined) return { units };
  const tos = new Decimal(member.tos);
  const iwf = new Decimal(member.iwf ?? 1);
  const unadjusted = awfScale ? tos.times(iwf).times(awfScale) : tos.times(iwf);
  return { units, tos, iwf, awf: units.div(unadjusted).toSignificantDigits(AWF_DIGITS) };
}

/** By symbol. */
export function holdingsOf(day: Today, valuation: Valuation): Holding[] {
  const { basket, prices, rates, roster, marketValue, carriedFrom } = valuation;
  const holdings = basket.members.map((member, at) => {
    const currency = day.securities.currency(required(roster.instruments[at], 'an instrument'));
    const price = scaledToDecimal(required(prices[at], 'a price'));
    const fx = rates.get(currency) ?? ONE;
    const factors = factorsOf(member, basket);
    const worth = factors.units.times(price);
    const weight = (fx === ONE ? worth : worth.times(fx)).div(marketValue);
    const { symbol } = member;
    return { symbol, price, carriedFrom: carriedFrom.get(at), currency, fx, ...factors, weight };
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
