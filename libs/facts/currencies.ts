/** Minor units that exchanges quote in, each a hundredth of its currency. */
const MINOR_UNITS = new Map([
  ['GBp', 'GBP'],
  ['GBX', 'GBP'],
  ['ZAc', 'ZAR'],
  ['ZAC', 'ZAR'],
  ['ILa', 'ILS'],
  ['ILA', 'ILS'],
]);

/** The currencies through which a cross rate may go, in order of preference. */
export const CROSS_CURRENCIES = ['EUR', 'USD'] as const;

export function isCurrency(text: string): boolean {
  return /^[A-Z]{3}$/.test(text) || MINOR_UNITS.has(text);
}

const ISO_CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

/** The two currencies of a symbol such as `EURUSD`, if it is a pair. */
export function currenciesOfPair(symbol: string): [base: string, quote: string] | undefined {
  const [base, quote] = [symbol.slice(0, 3), symbol.slice(3)];
  return ISO_CURRENCIES.has(base) && ISO_CURRENCIES.has(quote) ? [base, quote] : undefined;
}

/** `GBp` is GBP in 100 parts; USD is USD in one. */
export function majorUnitOf(currency: string): { currency: string; parts: number } {
  const major = MINOR_UNITS.get(currency);
  return major ? { currency: major, parts: 100 } : { currency, parts: 1 };
}

/** Every series that a conversion between any two of these currencies might read. */
export function currencyPairs(currencies: Iterable<string>): string[] {
  const majors = new Set([...currencies].map((currency) => majorUnitOf(currency).currency));
  if (majors.size < 2) return [];
  const all = [...new Set([...majors, ...CROSS_CURRENCIES])];
  return all.flatMap((base) => all.filter((quote) => quote !== base).map((quote) => base + quote));
}
