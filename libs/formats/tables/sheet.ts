import { Decimal, InputError, LimitError } from '#values';
import { SERIAL_OF_1970 } from '../cells/dates.js';
import { MAX_COLUMNS, MAX_ROW_LENGTH } from '../limits.js';
import type { Row } from './table.js';
import { type Attributes, cellTooLong, type XmlVisitor } from './xml.js';

type NumberStyle = 'plain' | 'percent' | 'date' | 'time';

export interface Book {
  readonly is1904: boolean;
  /** Whether the program that wrote it left its formulas for Excel to calculate. */
  readonly isUncalculated: boolean;
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
}

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;
const DAY_SECONDS = 86_400;
const LONGEST_FORMAT_CODE = 255;

/** A workbook stores dates, times and percentages as numbers, and only the format tells which. */
export function numberStyleOf(id: number, code: string | undefined): NumberStyle {
  if (code !== undefined) {
    const signs = code.slice(0, LONGEST_FORMAT_CODE).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
    if (/[dy]|mmm/i.test(signs)) return 'date';
    if (/[hs]|:m/i.test(signs)) return 'time';
    return signs.includes('%') ? 'percent' : 'plain';
  }
  const within = (from: number, to: number) => id >= from && id <= to;
  if (within(9, 10)) return 'percent';
  if (within(18, 21) || within(45, 47)) return 'time';
  return within(14, 22) || within(27, 36) || within(50, 58) ? 'date' : 'plain';
}

/** A workbook writes the characters that XML cannot hold as `_x000D_`. */
function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-F]{4})_/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** Joins the runs of a cell's text, without the hints on how Japanese is pronounced. */
export class RichText implements XmlVisitor {
  private text = '';
  private isPhonetic = false;

  constructor(private readonly fileName: string) {}

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    else if (name === 't' && !this.isPhonetic) this.text += unescaped(text);
    if (this.text.length > MAX_ROW_LENGTH) throw cellTooLong(this.fileName);
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}

interface Cell {
  readonly column: number;
  readonly type: string;
  readonly style: number;
  value: string | undefined;
  formula: string | undefined;
}

interface SheetRow extends Row {
  readonly cells: string[];
  readonly numeric: boolean[];
  uncalculated?: number[];
}

const NO_CELL: Cell = { column: -1, type: 'n', style: 0, value: undefined, formula: undefined };

/** Turns the elements of one sheet into rows, with dates as ISO text. */
export class SheetParser implements XmlVisitor {
  private rows: Row[] = [];
  private row: SheetRow = { number: 0, cells: [], numeric: [] };
  private rowLength = 0;
  private cell = { ...NO_CELL };
  /** A long table has the same date on row after row. */
  private lastDate = { serial: NaN, text: '' };
  private readonly inlineText: RichText;

  constructor(
    private readonly name: string,
    private readonly book: Book,
  ) {
    this.inlineText = new RichText(name);
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'c') this.startCell(attributes);
    else if (name === 'row') this.startRow(attributes);
    else this.inlineText.open(name);
  }

  close(name: string, text: string): void {
    if (name === 'v') this.cell.value = unescaped(text);
    else if (name === 'c') this.endCell();
    else if (name === 'f') this.cell.formula = text;
    else if (name === 'is') this.cell.value = this.inlineText.take();
    else if (name !== 'row') this.inlineText.close(name, text);
    else if (this.row.cells.length > 0) this.rows.push(this.row);
  }

  /** The rows that have ended since the last call. */
  takeRows(): Row[] {
    return this.rows.splice(0);
  }

  private startRow({ r: place }: Attributes): void {
    const number = Math.max(Number(place) || 0, this.row.number + 1);
    this.row = { number, cells: [], numeric: [] };
    this.rowLength = 0;
    this.cell = { ...NO_CELL };
  }

  private startCell({ r: place = '', s: style = '0', t: type = 'n' }: Attributes): void {
    let named = 0;
    for (const letter of /^[A-Z]*/.exec(place)?.[0] ?? '') {
      named = named * 26 + letter.charCodeAt(0) - 64;
    }
    const column = named > 0 ? named - 1 : this.cell.column + 1;
    if (column >= MAX_COLUMNS) throw new LimitError(`${this.name} has over ${MAX_COLUMNS} columns`);
    this.cell = { column, type, style: Number(style), value: undefined, formula: undefined };
  }

  private endCell(): void {
    const { column, type, value = '', formula } = this.cell;
    if (formula !== undefined && !this.hasResult()) {
      (this.row.uncalculated ??= []).push(column);
      this.put(`=${formula}`, false);
    } else if (type === 'n' && value.trim() !== '' && Number.isFinite(Number(value))) {
      this.put(this.numberText(Number(value)), true);
    } else this.put(this.otherText(value).trim(), false);
  }

  /** Only a text can be empty. XlsxWriter stores 0 in the place of a result. */
  private hasResult(): boolean {
    const { type, value } = this.cell;
    if (value === undefined) return false;
    if (type === 'str' || type === 'inlineStr') return value !== '' || !this.book.isUncalculated;
    return value.trim() !== '' && !(this.book.isUncalculated && value === '0');
  }

  private put(text: string, isNumber: boolean): void {
    if (text === '') return;
    const { cells, numeric, number } = this.row;
    if ((this.rowLength += text.length) > MAX_ROW_LENGTH) {
      const limit = `the limit of ${MAX_ROW_LENGTH} characters`;
      throw new LimitError(`${this.name}, row ${number} is over ${limit}`);
    }
    while (cells.length < this.cell.column) cells.push('');
    cells[this.cell.column] = text;
    numeric[this.cell.column] = isNumber;
  }

  private otherText(stored: string): string {
    const { type } = this.cell;
    if (stored === '') return '';
    if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
    const text = type === 's' ? this.book.strings[Number(stored)] : stored;
    if (text === undefined) throw new InputError(`${this.name} is damaged. Save it again.`);
    return text;
  }

  /** The shortest text for a stored double is what was typed: 59.52 for 59.520000000000003. */
  private numberText(value: number): string {
    const style = this.book.styles[this.cell.style] ?? 'plain';
    if (style === 'percent') return `${new Decimal(value).times(100).toFixed()}%`;
    if (style === 'plain' || value < 0 || value > LAST_SERIAL) return String(value);
    if (style === 'time') return this.instantOf(value).slice(11, 19);
    if (value !== this.lastDate.serial) {
      const text = this.instantOf(value).slice(0, 19).replace('T00:00:00', '');
      this.lastDate = { serial: value, text };
    }
    return this.lastDate.text;
  }

  private instantOf(serial: number): string {
    const days = serial - SERIAL_OF_1970 + (this.book.is1904 ? DAYS_FROM_1900_TO_1904 : 0);
    return new Date(Math.round(days * DAY_SECONDS) * 1000).toISOString();
  }
}
