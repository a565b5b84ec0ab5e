import { type CalendarDate, dateOfDayNumber, dayNumberOf, entryOf } from '#values';
import { plausibleDate, Refusal, withinLength } from '../entry.js';
import { MAX_NUMBER_LENGTH } from '../limits.js';
import type { Column } from '../layouts/layout.js';
import { DATE_ORDERS, type DecimalMark } from '../options.js';
import type { Row } from '../tables/table.js';
import { dateInOrder, type OpenDate, SHORT_YEAR_NOTE, writtenDate } from './dates.js';
import type { Dialect } from './dialect.js';
import {
  isNoText,
  isNoValue,
  plainNumber,
  shifted,
  sidesOfRatio,
  writtenNumber,
} from './numbers.js';

const ORDER_WORDS = { dmy: 'day', mdy: 'month', ymd: 'year' };
const MARK_WORDS = { '.': 'point', ',': 'comma' };
const CURRENCY_SIGN = /\p{Sc}|[A-Z]{3}/u;
const CURRENCY_NOTE = 'a currency beside a number was not read; only a currency column sets one';

/** Reads cells in their file's dialect. An empty cell is `undefined`. */
export class Cells {
  readonly notes = new Set<string>();
  /** A file has few distinct days. */
  private readonly days = new Map<string, number>();
  private last: { readonly text: string; readonly day: number | Refusal } | undefined;

  constructor(private readonly dialect: Dialect) {}

  day(text: string): number | Refusal {
    if (text === this.last?.text) return this.last.day;
    const day = this.days.get(text) ?? this.newDay(text);
    this.last = { text, day };
    return day;
  }

  private newDay(text: string): number | Refusal {
    const written = this.date(text);
    const date = written instanceof Refusal ? written : plausibleDate(written);
    if (date instanceof Refusal) return date;
    return entryOf(this.days, text, () => dayNumberOf(date));
  }

  /** Canonical decimal text in plain notation. */
  number(row: Row, column: Column): string | Refusal | undefined {
    const text = row.cells[column.at];
    if (!text) return undefined;
    const mark = row.numeric?.[column.at] ? '.' : this.dialect.decimalMark;
    const value = this.numberOf(text, column, mark);
    return typeof value === 'string' ? withinLength(value) : value;
  }

  private numberOf(text: string, column: Column, mark: DecimalMark = '.') {
    const plain = mark === '.' ? plainNumber(text) : undefined;
    if (plain !== undefined) return column.isPercent ? shifted(plain, -2) : plain;
    if (isNoValue(text)) return undefined;

    if (text.length > MAX_NUMBER_LENGTH) {
      return new Refusal(`is not a number of at most ${MAX_NUMBER_LENGTH} characters`);
    }

    const written = writtenNumber(text, mark);
    if (!written) {
      if (!writtenNumber(text, mark === '.' ? ',' : '.')) return new Refusal('is not a number');
      const reason = this.dialect.reasons.decimalMark;
      return new Refusal(`is not a number with a decimal ${MARK_WORDS[mark]}, as ${reason} has`);
    }
    const { value, unit } = written;
    if (CURRENCY_SIGN.test(text)) this.notes.add(CURRENCY_NOTE);
    if (unit === undefined) return column.isPercent ? shifted(value, -2) : value;
    if (unit !== '%') return column.type === 'count' ? value : new Refusal('is not a number');
    if (column.type === 'fraction' || column.type === 'ratio') return shifted(value, -2);
    if (column.type !== 'quote') return new Refusal('is a percentage, where an amount is due');
    this.notes.add('rates are kept in percent, so a value such as 4.25% was read as 4.25');
    return value;
  }

  /** Any cell as the plain text that a single entry would give. */
  canonical(row: Row, column: Column): string | Refusal | undefined {
    const text = row.cells[column.at] ?? '';
    if (column.type === 'text') return isNoText(text) ? undefined : text;
    if (isNoValue(text)) return undefined;
    if (column.type === 'ratio' && sidesOfRatio(text).length > 1) return this.ratio(text, column);
    if (column.type === 'ratio' && writtenDate(text) && !plainNumber(text)) {
      return new Refusal('is a date; a spreadsheet turns a ratio into one unless the cell is text');
    }
    if (column.type !== 'date') return this.number(row, column);
    const day = this.day(text);
    return day instanceof Refusal ? day : dateOfDayNumber(day);
  }

  /** A side with no mark stays as it is, so that a time of day such as 03:02 can still be told. */
  private ratio(text: string, column: Column): string | Refusal {
    const sides: string[] = [];
    for (const side of sidesOfRatio(text)) {
      const isMarked = /[.,]/.test(side);
      const value = isMarked ? this.numberOf(side.trim(), column, this.dialect.decimalMark) : side;
      if (value instanceof Refusal) return value;
      sides.push(value ?? side);
    }
    return sides.join(':');
  }

  private date(text: string): CalendarDate | Refusal {
    const written = writtenDate(text);
    if (!written) return new Refusal('is not a date; write it as YYYY-MM-DD');
    if ('hasTime' in written) return new Refusal('has a time of day, so it is not a whole day');
    if ('parts' in written) return this.openDate(written);
    if (written.note) this.notes.add(written.note);
    return written.date ?? new Refusal('is not a day of the calendar');
  }

  private openDate(written: OpenDate): CalendarDate | Refusal {
    const { dateOrder, reasons } = this.dialect;
    if (written.hasShortYear) this.notes.add(SHORT_YEAR_NOTE);
    const anyOrder = DATE_ORDERS.map((order) => dateInOrder(written, order)).find(Boolean);
    if (!anyOrder) return new Refusal('is not a day of the calendar');
    // While the order is open, only dates that read alike in every order get here.
    const date = dateOrder ? dateInOrder(written, dateOrder) : this.dialect.undisputed(written);
    const order = dateOrder ? `with the ${ORDER_WORDS[dateOrder]} first, as` : 'in the order that';
    return date ?? new Refusal(`is not a date ${order} ${reasons.dateOrder} has`);
  }
}
