import type { CalendarDay } from '#calendars';
import { InputError } from '#values';
import { actionKey, type CorporateAction } from './actions.js';
import { type Attribute, attributeKey } from './attributes.js';
import { calendarDayKey, optionQuoteKey, rulingKey, tickKey } from './keys.js';
import type { PriceCurrency } from './price-currencies.js';
import type {
  Field,
  InstrumentRecord,
  OptionQuote,
  RebalanceFile,
  Ruling,
  Tick,
} from './records.js';

/**
 * Every kind of input but observations, with the type of its records. The compiler asks each kind
 * listed here for a name and a method below, a file format and a table.
 */
export interface RecordTypes {
  action: CorporateAction;
  instrument: InstrumentRecord;
  /** The whole membership of one index on one day. */
  rebalanceFile: RebalanceFile;
  tick: Tick;
  optionQuote: OptionQuote;
  calendarDay: CalendarDay;
  ruling: Ruling;
  attribute: Attribute;
}

export type RecordKind = keyof RecordTypes;

/** A list for each kind, under the kind's plural. */
export type RecordLists = {
  readonly [Kind in RecordKind as `${Kind}s`]: readonly RecordTypes[Kind][];
};

/** Names what a record is about. Two records with one name are versions of each other. */
export const RECORD_NAMES: { [Kind in RecordKind]: (record: RecordTypes[Kind]) => string } = {
  action: (action) => `the ${actionKey(action)}`,
  instrument: ({ symbol, from }) => `instrument ${symbol}${from ? ` from ${from}` : ''}`,
  rebalanceFile: ({ index, date }) => `the rebalance of ${index} on ${date}`,
  tick: (tick) => `the ${tickKey(tick)}`,
  optionQuote: (quote) => `the ${optionQuoteKey(quote)}`,
  calendarDay: calendarDayKey,
  ruling: (ruling) => `the ${rulingKey(ruling)}`,
  attribute: (attribute) => `the ${attributeKey(attribute)}`,
};

export const RECORD_KINDS = Object.keys(RECORD_NAMES) as RecordKind[];

export function listOf<Kind extends RecordKind>(
  lists: Partial<RecordLists>,
  kind: Kind,
): readonly RecordTypes[Kind][] {
  return (lists[`${kind}s`] ?? []) as readonly RecordTypes[Kind][];
}

export function recordLists(
  recordsOf: <Kind extends RecordKind>(kind: Kind) => readonly RecordTypes[Kind][],
): RecordLists {
  const lists = RECORD_KINDS.map((kind) => [`${kind}s`, recordsOf(kind)]);
  return Object.fromEntries(lists) as RecordLists;
}

type RecordMethods = { [Kind in RecordKind]: (record: RecordTypes[Kind]) => void };

/** The methods of the first release, which are all that a library user's own sink need have. */
type RequiredMethod =
  'action' | 'instrument' | 'rebalanceFile' | 'tick' | 'optionQuote' | 'calendarDay' | 'ruling';

/** Where a reader of files or tables puts what it finds. It has a method named after each kind. */
export interface FactSink
  extends Pick<RecordMethods, RequiredMethod>, Partial<Omit<RecordMethods, RequiredMethod>> {
  /** Takes its parts one by one because it runs millions of times for one file. */
  observation(symbol: string, field: Field, dayNumber: number, value: string): void;
  /** A sink without this method is given each as a row of its instrument. */
  priceCurrency?(stated: PriceCurrency): void;
}

/** Gives a record to the sink's method for its kind. */
export function deliver<Kind extends RecordKind>(
  sink: Partial<RecordMethods>,
  kind: Kind,
  record: RecordTypes[Kind],
): void {
  const method = sink[kind];
  if (!method) throw new InputError(`the sink has no method to take ${RECORD_NAMES[kind](record)}`);
  method.call(sink, record);
}

export function deliverCurrency(sink: FactSink, stated: PriceCurrency): void {
  if (sink.priceCurrency) sink.priceCurrency(stated);
  else sink.instrument({ symbol: stated.symbol, currency: stated.currency });
}

/** A sink that takes the records of all kinds through one method. */
export abstract class RecordSink implements FactSink, RecordMethods {
  abstract observation(symbol: string, field: Field, dayNumber: number, value: string): void;

  protected abstract add<Kind extends RecordKind>(kind: Kind, record: RecordTypes[Kind]): void;

  action(record: CorporateAction): void {
    this.add('action', record);
  }

  instrument(record: InstrumentRecord): void {
    this.add('instrument', record);
  }

  rebalanceFile(record: RebalanceFile): void {
    this.add('rebalanceFile', record);
  }

  tick(record: Tick): void {
    this.add('tick', record);
  }

  optionQuote(record: OptionQuote): void {
    this.add('optionQuote', record);
  }

  calendarDay(record: CalendarDay): void {
    this.add('calendarDay', record);
  }

  ruling(record: Ruling): void {
    this.add('ruling', record);
  }

  attribute(record: Attribute): void {
    this.add('attribute', record);
  }
}
