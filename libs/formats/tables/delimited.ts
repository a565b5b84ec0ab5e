import { InputError, LimitError } from '#values';
import { MAX_COLUMNS, MAX_ROW_LENGTH } from '../limits.js';
import { Line, type LineReader } from './line.js';
import type { Row } from './table.js';

/** After a line that is left, this many rows are made before lines are offered again. */
const ROWS_BETWEEN_OFFERS = 256;

const SPACE = 32;
const LAST_ASCII = 126;

function trimmed(cell: string): string {
  if (cell === '') return cell;
  const first = cell.charCodeAt(0);
  const last = cell.charCodeAt(cell.length - 1);
  const isBare = first > SPACE && first <= LAST_ASCII && last > SPACE && last <= LAST_ASCII;
  return isBare ? cell : cell.replace(/[\u200B\u200E\u200F\u2060]/g, '').trim();
}

/**
 * Splits text into rows as it arrives. General CSV parsers want rows of one width and lose the line
 * numbers, and real files have titles and footers, and errors must name their line.
 */
export class DelimitedParser {
  private text = '';
  /** Where in it the next row starts. */
  private at = 0;
  private line = 1;
  private width = 0;

  constructor(
    private readonly name: string,
    private readonly separator: string,
  ) {}

  /** The rows that this text completes, at most `max`. After the last text, call `end`. */
  push(more: string, max = Infinity): Row[] {
    this.append(more);
    return this.rows(max);
  }

  /** The same in batches, less the lines that a reader takes. Ask for a batch once the last is read. */
  *offer(more: string, readerNow: () => LineReader | undefined): Generator<Row[], void> {
    this.append(more);
    let line: Line | undefined;
    for (let isFirst = true; ; isFirst = false) {
      const reader = this.separator === ' ' ? undefined : readerNow();
      if (reader && isFirst) line = Line.over(this.text, this.separator, reader.width);
      if (reader && line) this.offerLines(line, reader);
      const rows = this.rows(line ? ROWS_BETWEEN_OFFERS : Infinity);
      yield rows;
      if (!line || rows.length < ROWS_BETWEEN_OFFERS) return;
    }
  }

  end(): Row[] {
    const rows = this.push('\n');
    if (this.at === this.text.length) return rows;
    throw new InputError(`${this.name}, row ${this.line}: a quotation mark is never closed`);
  }

  private append(more: string): void {
    this.text = this.text.slice(this.at) + more;
    this.at = 0;
  }

  private offerLines(line: Line, reader: LineReader): void {
    for (let end = line.moveTo(this.at); end >= 0; end = line.moveTo(this.at)) {
      if (end - this.at > MAX_ROW_LENGTH || !reader.read(line)) return;
      this.line++;
      this.at = end + 1;
    }
  }

  private rows(max: number): Row[] {
    const { text } = this;
    const rows: Row[] = [];
    let { at } = this;
    let quote = text.indexOf('"', at);
    for (
      let end = text.indexOf('\n', at);
      end >= 0 && rows.length < max;
      end = text.indexOf('\n', at)
    ) {
      if (quote >= 0 && quote < at) quote = text.indexOf('"', at);
      let cells: string[] = [];
      const number = this.line;
      if (quote < 0 || quote > end) {
        if (end > at) cells = this.splitPlain(text.slice(at, end));
      } else {
        end = this.splitQuoted(text, at, cells);
        if (end < 0) break;
        this.line += text.slice(at, end).split('\n').length - 1;
      }
      if (cells.length > MAX_COLUMNS || end - at > MAX_ROW_LENGTH) throw this.tooLong();
      if (this.separator === ' ') cells = cells.filter(Boolean);
      if (cells[0] || cells.some(Boolean)) rows.push({ number, cells });
      this.line++;
      at = end + 1;
    }
    this.at = at;
    if (rows.length < max && text.length - at > MAX_ROW_LENGTH) throw this.tooLong();
    return rows;
  }

  private splitPlain(line: string): string[] {
    // Sized as the last row was, because an array that grows takes several times the memory.
    const cells = new Array<string>(this.width);
    let count = 0;
    let at = 0;
    for (let end = line.indexOf(this.separator); end >= 0; end = line.indexOf(this.separator, at)) {
      cells[count++] = trimmed(line.slice(at, end));
      at = end + 1;
    }
    cells[count++] = trimmed(line.slice(at));
    if (count !== this.width) cells.length = this.width = count;
    return cells;
  }

  /** Returns where the row ends, or -1 if it is not complete. A quote counts only at a cell's start. */
  private splitQuoted(text: string, start: number, cells: string[]): number {
    for (let at = start; ; at++) {
      while (text[at] === ' ') at++;
      // Exports write ="0123" to keep a spreadsheet from dropping the zero.
      if (text.startsWith('="', at)) at++;
      let inner = '';
      if (text[at] === '"') {
        let close = text.indexOf('"', at + 1);
        while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
        if (close < 0) return -1;
        inner = text.slice(at + 1, close).replaceAll('""', '"');
        at = close + 1;
      }
      const from = at;
      while (at < text.length && text[at] !== this.separator && text[at] !== '\n') at++;
      if (at === text.length) return -1;
      const after = text.slice(from, at);
      // Text after the closing quote keeps the quotes, so "12"3 is never taken for 123.
      cells.push(trimmed(inner && after.trim() ? `"${inner}"${after}` : inner + after));
      if (text[at] === '\n') return at;
    }
  }

  private tooLong(): LimitError {
    return new LimitError(
      `${this.name}, row ${this.line}: the row is over the limit of ${MAX_COLUMNS} columns or ` +
        `${MAX_ROW_LENGTH} characters. Is a quotation mark never closed?`,
    );
  }
}
