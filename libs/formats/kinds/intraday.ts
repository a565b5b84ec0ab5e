import { type OptionQuote, optionQuoteKey, type Tick, tickKey } from '#facts';
import { type Instant, instantToText, parseInstant } from '#values';
import {
  asAnyNumber,
  asChoice,
  asDate,
  asNotNegative,
  asPositive,
  asSymbol,
  type Parser,
  Refusal,
} from '../entry.js';
import { symbol, time } from '../layouts/specs.js';
import type { RecordFormat, RowParser } from './records.js';

const asRight = asChoice(['call', 'put'], { c: 'call', p: 'put' });

/** Neighbouring rows mostly share their time, and parsing one is the dearest part of a row. */
let last: { readonly text: string; readonly instant: Instant | undefined } | undefined;

const asInstant: Parser<Instant> = (text) => {
  if (last?.text !== text) last = { text, instant: parseInstant(text) };
  return (
    last.instant ?? new Refusal('is not a time with an offset, such as 2024-03-01T15:30:00-05:00')
  );
};

const timedRows = (record: Tick | OptionQuote) => [{ ...record, time: instantToText(record.time) }];

export const TICKS: RecordFormat<Tick> & RowParser<Tick> = {
  kind: 'ticks',
  columns: { time, symbol, price: ['number', 'last lastprice tradeprice value'] },
  matches: (has) => has('time') && has('symbol') && has('price'),
  needs: [],
  alwaysWritten: 'time symbol price',
  rowsOf: timedRows,
  recordOf(entry) {
    const time = entry.required('time', asInstant);
    const symbol = entry.required('symbol', asSymbol);
    const price = entry.required('price', asAnyNumber);
    return time !== undefined && symbol && price ? { symbol, time, price } : undefined;
  },
  keyOf: (tick) => `the ${tickKey(tick)}`,
};

export const OPTION_QUOTES: RecordFormat<OptionQuote> & RowParser<OptionQuote> = {
  kind: 'option-quotes',
  columns: {
    time,
    root: ['text', 'optionroot'],
    expiry: ['date', 'expiration expirationdate expirydate'],
    strike: ['number', 'strikeprice'],
    right: ['text', 'optiontype callput putcall type'],
    bid: ['number', 'bidprice'],
    ask: ['number', 'askprice offer'],
  },
  matches: (has) => has('strike') && has('expiry'),
  needs: ['time', 'root', 'right', 'bid', 'ask'],
  alwaysWritten: 'time root expiry strike right bid ask',
  rowsOf: timedRows,
  recordOf(entry) {
    const time = entry.required('time', asInstant);
    const root = entry.required('root', asSymbol);
    const expiry = entry.required('expiry', asDate);
    const strike = entry.required('strike', asPositive);
    const right = entry.required('right', asRight);
    const bid = entry.required('bid', asNotNegative);
    const ask = entry.required('ask', asNotNegative);
    if (time === undefined || !root || !expiry || !strike || !right || !bid || !ask)
      return undefined;
    return { root, time, expiry, strike, right, bid, ask };
  },
  keyOf: (quote) => `the ${optionQuoteKey(quote)}`,
};
