import { type CalendarDate, compareText, type Instant } from '#values';
import type { ApprovalSubject } from './approvals.js';

// Records are plain JSON. Every number in them is decimal text in plain notation.

export const FIELDS = [
  'close',
  'open',
  'high',
  'low',
  'volume',
  'twap',
  'highSnap',
  'lowSnap',
  'shares',
  'float',
] as const;
export type Field = (typeof FIELDS)[number];

/** `index:ID` names the published levels of another index wherever a symbol may stand. */
export const INDEX_PREFIX = 'index:';

export function indexIdOf(series: string): string | undefined {
  return series.startsWith(INDEX_PREFIX) ? series.slice(INDEX_PREFIX.length) : undefined;
}

export const FREQUENCIES = ['daily', 'weekly', 'monthly', 'irregular'] as const;

export interface InstrumentDetails {
  readonly name?: string;
  readonly type?: string;
  readonly currency?: string;
  readonly country?: string;
  readonly issuer?: string;
  readonly sector?: string;
  readonly industry?: string;
  /** Where it is listed. */
  readonly exchange?: string;
  /** Of a futures contract: the code that all contracts on its underlying share, and its last day. */
  readonly root?: string;
  readonly expiry?: CalendarDate;
  readonly isin?: string;
  readonly figi?: string;
  readonly cusip?: string;
  readonly sedol?: string;
  /** For how many business days a value may be carried. */
  readonly maxStaleDays?: number;
  /** The largest daily move, as a fraction, that needs no corporate action to explain it. */
  readonly maxMove?: string;
  /** A live index waits only for daily series, and only on the days that their calendar is open. */
  readonly calendar?: string;
  readonly frequency?: (typeof FREQUENCIES)[number];
}

export interface InstrumentRecord extends InstrumentDetails {
  readonly symbol: string;
  /** From this day the symbol names this instrument, and no longer whichever had it before. */
  readonly from?: CalendarDate;
}

/** The members of one index from one day's close on. */
export interface RebalanceFile {
  readonly index: string;
  readonly date: CalendarDate;
  readonly members: readonly { readonly symbol: string; readonly weight?: string }[];
}

export function withMembersInOrder({ index, date, members }: RebalanceFile): RebalanceFile {
  return { index, date, members: members.toSorted((a, b) => compareText(a.symbol, b.symbol)) };
}

export interface Tick {
  readonly symbol: string;
  readonly time: Instant;
  readonly price: string;
}

export interface OptionQuote {
  readonly root: string;
  readonly time: Instant;
  readonly expiry: CalendarDate;
  readonly strike: string;
  readonly right: 'call' | 'put';
  readonly bid: string;
  readonly ask: string;
}

/** A committee's decision about one index on one day, in the form that a calculation reads. */
export type Ruling = { readonly index: string; readonly date: CalendarDate } & (
  | { readonly type: 'market-disruption' }
  | { readonly type: 'moved-rebalance'; readonly toDate: CalendarDate }
  | { readonly type: 'expert-price'; readonly symbol: string; readonly price: string }
  /** Lets the extraordinary action or rebalance file that it names reach a live index. */
  | ({ readonly type: 'approval' } & ApprovalSubject)
);
