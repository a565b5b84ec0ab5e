import type { CalendarDay } from '#calendars';
import {
  actionKey,
  type Attribute,
  attributeKey,
  type CorporateAction,
  type InstrumentRecord,
  type OptionQuote,
  type RebalanceFile,
  type RecordKind,
  type RecordTypes,
  type Ruling,
  rulingKey,
  type Tick,
} from '#facts';
import { dateOfDayNumber, DAY_MS, earlierOf, type Instant, instantToText } from '#values';
import { FactTable } from './fact-table.js';

/** The date of an instant in the zone that is furthest behind. */
const earliestDateOf = (time: Instant) => dateOfDayNumber(Math.floor(time / DAY_MS - 0.5));

export const ACTIONS = new FactTable<CorporateAction>({
  name: 'corporate_actions',
  columns: {
    symbol: 'text',
    exDate: 'date',
    type: 'text',
    amount: 'numeric',
    currency: 'text',
    ratio: 'text',
    otherSymbol: 'text',
  },
  key: actionKey,
  label: actionKey,
  touches: ({ symbol, otherSymbol = symbol, exDate }) => [
    ['symbol', symbol, exDate],
    ['symbol', otherSymbol, exDate],
  ],
});

export const INSTRUMENTS = new FactTable<InstrumentRecord>({
  name: 'instruments',
  columns: {
    symbol: 'text',
    from: 'date',
    name: 'text',
    type: 'text',
    currency: 'text',
    country: 'text',
    issuer: 'text',
    sector: 'text',
    industry: 'text',
    exchange: 'text',
    root: 'text',
    expiry: 'date',
    isin: 'text',
    figi: 'text',
    cusip: 'text',
    sedol: 'text',
    maxStaleDays: 'int',
    maxMove: 'numeric',
    calendar: 'text',
    frequency: 'text',
  },
  key: ({ symbol, from }) => `${symbol}@${from ?? ''}`,
  label: ({ symbol, from }) => `instrument ${symbol}${from ? ` from ${from}` : ''}`,
  // An index knows a contract's root before it has read the contract.
  touches: ({ symbol, root, from }) =>
    (root ? [symbol, root] : [symbol]).map((name) => ['symbol', name, from]),
});

export const REBALANCE_FILES = new FactTable<RebalanceFile>({
  name: 'rebalance_files',
  columns: { index: 'text', date: 'date', members: 'json' },
  key: ['index', 'date'],
  label: ({ index, date }) => `rebalance of ${index} on ${date}`,
  touches: ({ index, date }) => [['index', index, date]],
});

export const TICKS = new FactTable<Tick>({
  name: 'ticks',
  columns: { symbol: 'text', time: 'bigint', price: 'numeric' },
  key: ['symbol', 'time'],
  isBulk: true,
  label: ({ symbol, time }) => `tick of ${symbol} at ${instantToText(time)}`,
  touches: ({ symbol, time }) => [['symbol', symbol, earliestDateOf(time)]],
});

export const OPTION_QUOTES = new FactTable<OptionQuote>({
  name: 'option_quotes',
  columns: {
    root: 'text',
    time: 'bigint',
    expiry: 'date',
    strike: 'numeric',
    right: 'text',
    bid: 'numeric',
    ask: 'numeric',
  },
  key: ['root', 'time', 'expiry', 'strike', 'right'],
  isBulk: true,
  label: ({ root, expiry, strike, right, time }) =>
    `quote of ${root} ${expiry} ${strike} ${right} at ${instantToText(time)}`,
  touches: ({ root, time }) => [['symbol', root, earliestDateOf(time)]],
});

export const CALENDAR_DAYS = new FactTable<CalendarDay>({
  name: 'calendar_days',
  columns: {
    calendar: 'text',
    date: 'date',
    kind: 'text',
    close: 'text',
    timeZone: 'text',
    usualClose: 'text',
  },
  key: ['calendar', 'date'],
  label: ({ calendar, date }) => `entry for ${date} in calendar ${calendar}`,
  touches: ({ calendar, date }) => [['calendar', calendar, date]],
});

export const RULINGS = new FactTable<Ruling>({
  name: 'rulings',
  columns: {
    index: 'text',
    date: 'date',
    type: 'text',
    toDate: 'date',
    symbol: 'text',
    price: 'numeric',
    subject: 'text',
    approvalKey: 'text',
  },
  key: (ruling) =>
    ruling.type === 'approval' && ruling.approvalKey !== undefined
      ? `${ruling.index} ${ruling.date} ${ruling.approvalKey}`
      : rulingKey(ruling),
  label: rulingKey,
  touches: (ruling) => [
    [
      'index',
      ruling.index,
      earlierOf(ruling.date, 'toDate' in ruling ? ruling.toDate : ruling.date),
    ],
  ],
});

export const ATTRIBUTES = new FactTable<Attribute>({
  name: 'attributes',
  columns: { date: 'date', symbol: 'text', attribute: 'text', value: 'text' },
  key: ['symbol', 'attribute', 'date'],
  isBulk: true,
  label: attributeKey,
  touches: ({ symbol, date }) => [['symbol', symbol, date]],
});

export const TABLES: { readonly [Kind in RecordKind]: FactTable<RecordTypes[Kind]> } = {
  action: ACTIONS,
  instrument: INSTRUMENTS,
  rebalanceFile: REBALANCE_FILES,
  calendarDay: CALENDAR_DAYS,
  ruling: RULINGS,
  tick: TICKS,
  optionQuote: OPTION_QUOTES,
  attribute: ATTRIBUTES,
};
