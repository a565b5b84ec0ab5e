import { FREQUENCIES, type InstrumentRecord, isCurrency } from '#facts';
import { parseFraction } from '#values';
import {
  asChoice,
  asDate,
  asNumber,
  asPositive,
  asSymbol,
  asText,
  type Entry,
  type Parser,
  Refusal,
  withoutAbsent,
} from '../entry.js';
import { identifierFault, type IdentifierScheme } from '../identifiers.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import { symbol } from '../layouts/specs.js';
import { checkRecord, type RecordFormat, type RowParser } from './records.js';

export const MAX_STALE_DAYS = 10_000;

const asWords = asText(MAX_TEXT_LENGTH);
const asFrequency = asChoice(FREQUENCIES);
const asDays = asNumber(
  `a whole number from 0 to ${MAX_STALE_DAYS}`,
  (days) => days.isInteger() && days.gte(0) && days.lte(MAX_STALE_DAYS),
);

const asMove: Parser<string> = (text) => asPositive(parseFraction(text)?.toFixed() ?? text);

/** `GBp` is pence and `GBP` pounds, so the case is changed only where it says nothing. */
export const asCurrency: Parser<string> = (text) => {
  const code = /^[a-z]{3}$/.test(text) ? text.toUpperCase() : text;
  return isCurrency(code) ? code : new Refusal('is not a currency code, such as USD or GBp');
};

function asIdentifier(scheme: IdentifierScheme): Parser<string> {
  return (text) => {
    const fault = identifierFault(scheme, text.toUpperCase());
    return fault ? new Refusal(fault) : text.toUpperCase();
  };
}

function instrumentOf(entry: Entry): InstrumentRecord | undefined {
  const symbol = entry.required('symbol', asSymbol);
  const country = entry.optional('country', asWords);
  const maxStaleDays = entry.optional('maxStaleDays', asDays);
  const details = {
    from: entry.optional('from', asDate),
    name: entry.optional('name', asWords),
    type: entry.optional('type', asWords)?.toLowerCase(),
    currency: entry.optional('currency', asCurrency),
    country: country?.length === 2 ? country.toUpperCase() : country,
    issuer: entry.optional('issuer', asWords),
    sector: entry.optional('sector', asWords),
    industry: entry.optional('industry', asWords),
    exchange: entry.optional('exchange', asWords),
    root: entry.optional('root', asSymbol),
    expiry: entry.optional('expiry', asDate),
    isin: entry.optional('isin', asIdentifier('isin')),
    figi: entry.optional('figi', asIdentifier('figi')),
    cusip: entry.optional('cusip', asIdentifier('cusip')),
    sedol: entry.optional('sedol', asIdentifier('sedol')),
    maxStaleDays: maxStaleDays === undefined ? undefined : Number(maxStaleDays),
    maxMove: entry.optional('maxMove', asMove),
    calendar: entry.optional('calendar', asSymbol),
    frequency: entry.optional('frequency', asFrequency),
  };
  return symbol && entry.faults.length === 0 ? withoutAbsent({ symbol, ...details }) : undefined;
}

export const INSTRUMENTS: RecordFormat<InstrumentRecord> & RowParser<InstrumentRecord> = {
  kind: 'instruments',
  columns: {
    symbol,
    from: ['date', 'validfrom fromdate'],
    name: ['text', 'securityname companyname company description'],
    type: ['text', 'securitytype instrumenttype assettype'],
    currency: ['text', 'ccy currencycode'],
    country: ['text', 'countrycode domicile'],
    issuer: ['text', 'issuerid'],
    sector: ['text', 'gicssector'],
    industry: ['text', 'gicsindustry'],
    exchange: ['text', 'primaryexchange listingexchange mic'],
    root: ['text'],
    expiry: ['date', 'expirydate expiration expirationdate'],
    isin: ['text'],
    figi: ['text'],
    cusip: ['text'],
    sedol: ['text'],
    maxStaleDays: ['number'],
    maxMove: ['fraction'],
    calendar: ['text'],
    frequency: ['text'],
  },
  matches: (has) => has('symbol'),
  needs: [],
  alwaysWritten:
    'symbol from name type currency country issuer isin figi cusip sedol maxStaleDays maxMove calendar frequency',
  recordOf: instrumentOf,
  keyOf: ({ symbol, from }) => (from ? `${symbol} from ${from}` : symbol),
};

export function checkInstrument(record: object): InstrumentRecord {
  return checkRecord(INSTRUMENTS, 'instrument', record);
}
