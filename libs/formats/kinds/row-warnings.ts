import { groupBy, plural } from '#values';
import { isNoValue } from '../cells/numbers.js';
import { quoted } from '../faults.js';
import { NO_SPLIT } from '../layouts/adjustments.js';
import { headerKeyOf } from '../layouts/header.js';
import type { Column } from '../layouts/layout.js';
import { optionName } from '../options.js';
import type { Reading } from '../reading.js';
import type { Line } from '../tables/line.js';
import type { Row } from '../tables/table.js';
import { type Slot, valueIn } from './slots.js';

const DIVIDEND_HEADER =
  /^(cash|ex|dlyord|dlynonord)?(dividend|div|dvd)(s|d|e|en|o|i|os|es|amt|amount|pershare)?$|^capitalgains?$/;
const SPLIT_HEADER = /^(stock)?splits?(ratio|factor|coefficient)?$|^(facpr|dlyfacprc)$/;
const NOTHING = /^0([.,]0*)?$/;

interface UnreadAction extends Pick<Column, 'at' | 'header'> {
  readonly field: 'dividend' | 'split';
  /** The values that change nothing. */
  readonly neutral: RegExp;
}

const changesPrices = (text: string, { neutral }: UnreadAction) =>
  !isNoValue(text) && !neutral.test(text);

function unreadActionsOf({ layout }: Reading): UnreadAction[] {
  const placed = new Set([...layout.columns, ...(layout.explained ?? [])].map(({ at }) => at));
  return layout.header.cells.flatMap((header, at): UnreadAction[] => {
    const key = placed.has(at) ? '' : headerKeyOf(header);
    if (DIVIDEND_HEADER.test(key)) return [{ at, header, field: 'dividend', neutral: NOTHING }];
    // CRSP's FACPR of 1 doubles the shares.
    const neutral = key === 'facpr' ? NOTHING : NO_SPLIT;
    return SPLIT_HEADER.test(key) ? [{ at, header, field: 'split', neutral }] : [];
  });
}

/** Notices what is doubtful in rows of observations that can be read. */
export class RowWarnings {
  /** The low, high and close of each security that has all three. */
  private readonly ranges: readonly (readonly Slot[])[];
  private readonly outside = { count: 0, first: 0 };
  private unread: readonly UnreadAction[];

  constructor(
    private readonly reading: Reading,
    slots: readonly Slot[],
  ) {
    this.ranges = [...groupBy(slots, ({ symbol }) => symbol).values()]
      .map((own) =>
        ['low', 'high', 'close'].flatMap((name) => own.filter(({ field }) => field === name)),
      )
      .filter((range) => range.length === 3);
    this.unread = unreadActionsOf(reading);
  }

  get isIdle(): boolean {
    return this.ranges.length + this.unread.length === 0;
  }

  check(row: Row): void {
    const isOutside = this.isOutside((slot) => valueIn(this.reading, row, slot));
    if (isOutside && this.outside.count++ === 0) this.outside.first = row.number;
    for (const column of this.unread) {
      if (changesPrices(row.cells[column.at] ?? '', column)) this.warnOfUnread(row, column);
    }
  }

  /** Whether `check` would notice something in a line whose values are plain numbers. */
  doubts(line: Line): boolean {
    return (
      this.isOutside(({ column }) => line.cell(column.at) || undefined) ||
      this.unread.some((column) => changesPrices(line.cell(column.at), column))
    );
  }

  finish(): void {
    const { count, first } = this.outside;
    if (count === 0) return;
    const rows = plural(count, 'row has', 'rows have');
    this.reading.warnings.push(
      `${rows} a close outside the day's low and high, first row ${first}`,
    );
  }

  /** Floats are good enough for a warning. */
  private isOutside(valueOf: (slot: Slot) => unknown): boolean {
    return this.ranges.some((range) => {
      const [low = NaN, high = NaN, close = NaN] = range.map((slot) => {
        const value = valueOf(slot);
        return typeof value === 'string' ? Number(value) : NaN;
      });
      return close < low || close > high;
    });
  }

  /** Only its author knows whether a file's closes allow for its dividends and splits already. */
  private warnOfUnread(row: Row, { header, field }: UnreadAction): void {
    this.unread = this.unread.filter((each) => each.header !== header);
    const flag = optionName('column', `${field}=HEADER`);
    this.reading.warnings.push(
      `the ${field}s in ${quoted(header)} were not read, first in row ${row.number}. If the closes are not adjusted for them, say ${flag}`,
    );
  }
}
