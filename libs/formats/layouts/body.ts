import { LimitError } from '#values';
import { isBeforeFirstYear, isIsoShaped, writtenDate } from '../cells/dates.js';
import { isNoValue } from '../cells/numbers.js';
import { type FaultList, quoted } from '../faults.js';
import { MAX_FOOTER_ROWS, MAX_HELD_ROWS, MAX_ROWS } from '../limits.js';
import type { Row } from '../tables/table.js';
import { anchorOf, datesOf, isDated, type Layout } from './layout.js';

const LISTED_VALUES = 5;
const TOTAL = /^(grand |sub-?)?(totals?|sum|average|count|summe|gesamt)\b/i;
const REMARK = /^(sources?|notes?|disclaimer|copyright|generated|exported|downloaded|end|eof)\b/i;
/** A spreadsheet's error, such as #REF! or ####, is none. */
const COMMENT = /^#(?![A-Z/0]+[!?]?$|#+$)/;
const SENTENCE = /^[#©*`]|^-{3}|:(\s|$)|^(\S+\s+){3}\S|^\(?\d+ (rows?|records?)\b/;

/** Picks out the rows of data from the titles, comments, repeated headers and footer around them. */
export class Body {
  rows = 0;
  titles = 0;
  comments = 0;
  /** The rows of a long history that lie before the first year that can be stored. */
  readonly early = { count: 0, first: 0 };
  /** Rows that are no data. They are the footer, unless more data follows. */
  readonly footer: Row[] = [];
  /** The rows that are shorter than the header, or longer than both it and the shortest row so far. */
  readonly uneven = { count: 0, first: 0 };
  /** The rows that the `where` option left out, and the first of their values. */
  readonly filtered = { count: 0, values: new Set<string>() };
  readonly width: number;
  private readonly maxRows: number;
  private readonly anchorAt: number;
  /** Side by side, a row is data while any security has a date. */
  private readonly otherAnchors: readonly number[];
  private readonly isHistory: boolean;
  private readonly hasDates: boolean;
  private shortest = Infinity;
  private lastAnchor: string | undefined;

  constructor(
    private readonly name: string,
    private readonly layout: Layout,
    private readonly faults: FaultList,
  ) {
    const anchor = anchorOf(layout);
    this.anchorAt = anchor?.at ?? 0;
    this.isHistory = ['observations', 'wide-table', 'levels'].includes(layout.kind);
    this.otherAnchors = this.isHistory
      ? datesOf(layout)
          .slice(1)
          .map(({ at }) => at)
      : [];
    this.hasDates = anchor?.name !== 'symbol';
    this.width = layout.header.cells.findLastIndex(Boolean) + 1;
    this.maxRows = ['rebalance', 'levels'].includes(layout.kind) ? MAX_HELD_ROWS : MAX_ROWS;
  }

  /** Whether the next row is data, with nothing to note, if it has a date and the header's width. */
  get isSettled(): boolean {
    return this.shortest <= this.width && this.footer.length === 0 && !this.layout.filters?.length;
  }

  dataOf(batch: readonly Row[]): Row[] {
    let data = batch.filter((row) => this.isData(row));
    if (this.layout.filters?.length) data = data.filter((row) => this.isWanted(row));
    this.count(data.length);
    return data;
  }

  count(rows: number): void {
    if ((this.rows += rows) <= this.maxRows) return;
    throw new LimitError(`${this.name} is over the limit of ${this.maxRows} rows. Split it.`);
  }

  private isWanted({ cells }: Row): boolean {
    const failed = this.layout.filters?.find(({ at, values }) => !values.has(cells[at] ?? ''));
    if (!failed) return true;
    const { values } = this.filtered;
    this.filtered.count++;
    if (values.size < LISTED_VALUES) values.add(`${failed.header}=${cells[failed.at] ?? ''}`);
    return false;
  }

  private isData(row: Row): boolean {
    if (row.number <= this.layout.header.number) return this.passTitle(row);
    const anchor = row.cells[this.anchorAt] ?? '';
    if (anchor !== this.lastAnchor && !this.passAnchor(row, anchor)) return false;
    if (this.footer.length > 0) this.refuseFooter();
    if (row.cells.length !== this.width || this.shortest > this.width) this.measure(row);
    if (row.cells.length <= this.width || row.cells.findLastIndex(Boolean) < this.width)
      return true;
    const extra = row.cells.findLast(Boolean) ?? '';
    const cause = `${quoted(extra)} stands under no header. Does a value hold the separator without quotes?`;
    this.faults.add(row.number, cause, undefined, extra);
    return false;
  }

  /** Whether a row may be data, when its anchor is not that of the row before. */
  private passAnchor(row: Row, anchor: string): boolean {
    if (this.isAnchor(anchor)) {
      if (this.isHistory && this.otherAnchors.length === 0 && isBeforeFirstYear(anchor)) {
        if (this.early.count++ === 0) this.early.first = row.number;
        return false;
      }
      this.lastAnchor = anchor;
      return true;
    }
    if (this.otherAnchors.some((at) => this.isAnchor(row.cells[at] ?? ''))) return true;
    if (this.isHeaderAgain(row)) return false;
    const [first = ''] = row.cells;
    if (COMMENT.test(first) && !isNoValue(first)) {
      this.comments++;
      return false;
    }
    if (!this.isRemark(row)) return true;
    if (this.footer.push(row) > MAX_FOOTER_ROWS) {
      this.refuseFooter(`a footer may have ${MAX_FOOTER_ROWS} rows at most`);
    }
    return false;
  }

  /** An unquoted 1,234.5 shifts its row, which shows only in the count of cells if the last is empty. */
  private measure({ cells: { length }, number }: Row): void {
    const isUneven = length < this.width || length > Math.max(this.width, this.shortest);
    if (isUneven && this.uneven.count++ === 0) this.uneven.first = number;
    this.shortest = Math.min(this.shortest, length);
  }

  private passTitle(row: Row): false {
    const { header, firstRow = header.number } = this.layout;
    if (row.number >= firstRow || /^sep=/i.test(row.cells[0] ?? '')) return false;
    this.titles++;
    if (isDated(this.layout, row) && row.cells.filter(Boolean).length >= Math.max(3, this.width)) {
      this.faults.add(row.number, 'this row of data stands above the header');
    }
    return false;
  }

  private isAnchor(text: string): boolean {
    if (this.hasDates) return isIsoShaped(text) || writtenDate(text) !== undefined;
    if (/^[A-Z]+: [A-Z\d.]+$/.test(text)) return true;
    // SUM and NOTE are stocks, so only a word in lower case starts a remark.
    const isWord = text !== text.toUpperCase() && (TOTAL.test(text) || REMARK.test(text));
    return (
      text !== '' &&
      !isWord &&
      !SENTENCE.test(text) &&
      text !== this.layout.header.cells[this.anchorAt]
    );
  }

  private isHeaderAgain({ cells }: Row): boolean {
    return this.layout.header.cells.every((header, at) => header === (cells[at] ?? ''));
  }

  /** A row with a mistyped date still has its numbers, and so it is reported and never dropped. */
  private isRemark({ cells }: Row): boolean {
    const first = cells.find(Boolean) ?? '';
    const anchor = cells[this.anchorAt] ?? '';
    if (TOTAL.test(first) && (anchor === first || isNoValue(anchor))) return true;
    const filled = cells.filter(Boolean);
    const isProse =
      SENTENCE.test(first) || REMARK.test(first) || (filled.length === 1 && /^\D+ /.test(first));
    const numbers = this.layout.columns.filter(({ type }) => type !== 'text' && type !== 'date');
    const hasNumber = numbers.some(({ at }) =>
      /^[^\p{L}]*\d[^\p{L}]*$/u.test(cells[at]?.slice(0, 64) ?? ''),
    );
    return (
      isProse && (!hasNumber || filled.length === 1 || (anchor === first && REMARK.test(first)))
    );
  }

  private refuseFooter(why = 'is not at the end'): void {
    for (const { number, cells } of this.footer.splice(0)) {
      const first = cells.find(Boolean) ?? '';
      this.faults.add(
        number,
        `${quoted(first)} is not a row of data, and ${why}`,
        undefined,
        first,
      );
    }
  }
}
