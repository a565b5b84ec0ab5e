import { isNoText } from '../cells/numbers.js';

// The lines of a fund's holdings that are no securities.

const CASH_CLASS =
  /cash|money market|futures?\b|forwards?\b|^fx$|currency|derivative|swap|short.term reserves|geldmarkt|liquidit|efectivo/i;
const CASH_SYMBOL = /^(cash[_ -][a-z]{3}|[a-z]{3}[_ -]cash|\$cash|cash\$|cash ?& ?other)$/i;

export const isCashLine = (symbol: string, assetClass: string): boolean =>
  isNoText(symbol) || CASH_SYMBOL.test(symbol) || CASH_CLASS.test(assetClass);

/** The key of a header over the names of the holdings. */
export const NAME_HEADER = /^((security|holding|company)?(name|description)|holdings?)$/;

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
const CURRENCY_NAME =
  /\b(dollars?|euros?|pounds?|sterling|yen|francs?|kron[ae]r?|yuan|renminbi|won|rupee|rupiah|real|peso|rand|shekel|sheqel|zloty|lira|baht|ringgit|riyal|rial|dirham|dinar|forint|koruna|cash|currency)\b( \(.*\))?$/i;
/** A root, a month's letter and a year, as in ESH4. */
const CONTRACT = /^[A-Z\d]{1,4} ?[FGHJKMNQUVXZ]\d\d?( (Index|Comdty))?$/;
const FUTURE_NAME =
  /\b(e-?mini|fut|futures?|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec) ?(20)?\d\d)\b/i;
/** Nasdaq gives every money market fund five letters that end in XX. */
const MONEY_MARKET_SYMBOL = /^[A-Z]{3}XX$/;

/** For a file with no asset classes. USD and ALL are stocks too, so the name must agree with the symbol. */
export function isNamedAsCash(symbol: string, name: string): boolean {
  if (CURRENCIES.has(symbol)) return CURRENCY_NAME.test(name);
  if (CONTRACT.test(symbol)) return FUTURE_NAME.test(name);
  return (
    MONEY_MARKET_SYMBOL.test(symbol) || /^(other )?cash( (and|&) .*| collateral.*)?$/i.test(name)
  );
}
