import { Decimal, InputError, LimitError } from '#values';
import { SERIAL_OF_1970 } from '../cells/dates.js';
import { MAX_COLUMNS } from '../limits.js';
import type { Row } from './table.js';
import { attribute, type Tag } from './xml.js';

type NumberStyle = 'plain' | 'percent' | 'date' | 'time';

export interface Book {
  readonly is1904: boolean;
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

/** Turns the tags of one sheet into rows, with dates as ISO text. */
export class SheetParser {
  private row = { number: 0, cells: [] as string[], numeric: [] as boolean[] };
  private cell = { column: -1, type: 'n', style: 0, text: '' };
  private isPhonetic = false;

  constructor(
    private readonly name: string,
    private readonly book: Book,
  ) {}

  push(tags: readonly Tag[]): Row[] {
    const rows: Row[] = [];
    for (const tag of tags) {
      const { name, text } = tag;
      if (name === 'c') this.startCell(tag);
      else if (name === 'v') this.cell.text = text || this.cell.text;
      else if (name === '/c') this.endCell();
      else if (name === 't' && !this.isPhonetic) this.cell.text += text;
      else if (name === 'rPh' || name === '/rPh') this.isPhonetic = name === 'rPh';
      // A formula that was never calculated must not pass for an empty cell.
      else if (name === 'f' && this.cell.type !== 'str') this.cell.text = `=${text}`;
      else if (name === 'row') this.startRow(tag);
      else if (name === '/row' && this.row.cells.length > 0) rows.push(this.row);
    }
    return rows;
  }

  private startRow(tag: Tag): void {
    const number = Math.max(Number(attribute(tag, 'r')) || 0, this.row.number + 1);
    this.row = { number, cells: [], numeric: [] };
    this.cell.column = -1;
  }

  private startCell(tag: Tag): void {
    let named = 0;
    for (const letter of /^[A-Z]*/.exec(attribute(tag, 'r') ?? '')?.[0] ?? '') {
      named = named * 26 + letter.charCodeAt(0) - 64;
    }
    const column = named > 0 ? named - 1 : this.cell.column + 1;
    if (column >= MAX_COLUMNS) throw new LimitError(`${this.name} has over ${MAX_COLUMNS} columns`);
    const style = Number(attribute(tag, 's') ?? 0);
    this.cell = { column, type: attribute(tag, 't') ?? 'n', style, text: '' };
  }

  private endCell(): void {
    const { column, type, text } = this.cell;
    const isNumber = type === 'n' && text.trim() !== '' && Number.isFinite(Number(text));
    const value = (isNumber ? this.numberText(Number(text)) : this.otherText()).trim();
    if (value === '') return;
    while (this.row.cells.length < column) this.row.cells.push('');
    this.row.cells[column] = value;
    this.row.numeric[column] = isNumber;
  }

  private otherText(): string {
    const { type, text } = this.cell;
    if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
    const value = type === 's' && text !== '' ? this.book.strings[Number(text)] : text;
    if (value === undefined) throw new InputError(`${this.name} is damaged. Save it again.`);
    return value;
  }

  /** The shortest text for a stored double is what was typed: 59.52 for 59.520000000000003. */
  private numberText(value: number): string {
    const style = this.book.styles[this.cell.style] ?? 'plain';
    if (style === 'percent') return `${new Decimal(value).times(100).toFixed()}%`;
    if (style === 'plain' || value < 0 || value > LAST_SERIAL) return String(value);
    const days = value - SERIAL_OF_1970 + (this.book.is1904 ? DAYS_FROM_1900_TO_1904 : 0);
    const instant = new Date(Math.round(days * DAY_SECONDS) * 1000).toISOString();
    if (style === 'time') return instant.slice(11, 19);
    return instant.slice(0, 19).replace('T00:00:00', '');
  }
}
