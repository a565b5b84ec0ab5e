import type { RecordKind, RecordTypes } from '#facts';
import { ACTIONS } from './action.js';
import { ATTRIBUTES } from './attribute.js';
import { CALENDAR_DAYS } from './calendar-day.js';
import { INSTRUMENTS } from './instrument.js';
import { OPTION_QUOTES, TICKS } from './intraday.js';
import { REBALANCE_FILES } from './rebalance.js';
import type { RecordFormat, RowParser } from './records.js';
import { RULINGS } from './ruling.js';

/** A rebalance file is one record of many rows, and so has a reader of its own. */
export type RowKind = Exclude<RecordKind, 'rebalanceFile'>;

export type RecordFormats = { readonly [Kind in RecordKind]: RecordFormat<RecordTypes[Kind]> };
type RowParsers = { readonly [Kind in RowKind]: RowParser<RecordTypes[Kind]> };

/** In the order in which a file's header is tried against them. */
export const RECORD_FORMATS: RecordFormats & RowParsers = {
  ruling: RULINGS,
  attribute: ATTRIBUTES,
  calendarDay: CALENDAR_DAYS,
  optionQuote: OPTION_QUOTES,
  action: ACTIONS,
  rebalanceFile: REBALANCE_FILES,
  tick: TICKS,
  instrument: INSTRUMENTS,
};
