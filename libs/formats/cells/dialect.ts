import { type CalendarDate, FaultsError } from '#values';
import { type CellFault, excerpt, quoted } from '../faults.js';
import type { Column } from '../layouts/layout.js';
import {
  DATE_ORDERS,
  type DateOrder,
  type DecimalMark,
  optionName,
  type ReadOptions,
} from '../options.js';
import type { Row, Table } from '../tables/table.js';
import { dateInOrder, isIsoShaped, type OpenDate, writtenDate } from './dates.js';
import { sidesOfRatio, writtenNumber } from './numbers.js';

/** A cell that settled a question, or that raises one. */
interface Witness {
  readonly row: number;
  readonly column: string;
  readonly value: string;
}

const NUMBER_TYPES: readonly Column['type'][] = ['number', 'quote', 'count', 'fraction', 'ratio'];

/** Works out a file's order of day and month and its decimal mark, from the cells that can tell. */
export class Dialect {
  dateOrder: DateOrder | undefined;
  decimalMark: DecimalMark | undefined;
  /** Why, for the message about a cell that disagrees. */
  readonly reasons = { dateOrder: 'the date order given', decimalMark: 'the decimal mark given' };
  private openDate: Witness | undefined;
  private openNumber: Witness | undefined;
  private hasLonePoint = false;
  private orders: readonly DateOrder[] = DATE_ORDERS;
  private readonly seen = {
    dates: new Set<string>(),
    firsts: new Set<number>(),
    lasts: new Set<number>(),
  };
  private readonly dateColumns: readonly Column[];
  private readonly numberColumns: readonly Column[];

  constructor(
    private readonly name: string,
    private readonly table: Table,
    columns: readonly Column[],
    private readonly options: ReadOptions,
  ) {
    if (!options.onlyIfAmbiguous) {
      this.dateOrder = options.dateOrder;
      this.decimalMark = options.decimalMark;
    }
    if (table.format === 'json') [this.decimalMark, this.reasons.decimalMark] = ['.', 'JSON'];
    this.dateColumns = columns.filter(({ type }) => type === 'date');
    this.numberColumns = columns.filter(({ type }) => NUMBER_TYPES.includes(type));
  }

  /** Whether a cell has been seen that cannot be read yet. */
  get isInDoubt(): boolean {
    return Boolean((this.openDate && !this.dateOrder) || (this.openNumber && !this.decimalMark));
  }

  observe(rows: readonly Row[]): void {
    for (const row of rows) {
      if (!this.dateOrder) for (const column of this.dateColumns) this.observeDate(row, column);
      if (!this.decimalMark)
        for (const column of this.numberColumns) this.observeNumber(row, column);
    }
  }

  /** A date such as 03/03/2024, on which the orders that are still possible agree. */
  undisputed(written: OpenDate): CalendarDate | undefined {
    return this.orders.map((order) => dateInOrder(written, order)).find(Boolean);
  }

  /** Call when the whole file has been observed. Refuses it if it is still ambiguous. */
  conclude(): void {
    const { firsts, lasts } = this.seen;
    this.dateOrder ??= this.orders.find((order) => order === this.options.dateOrder);
    // Only year-first is the rival here, and in a run of dates the day takes more values than the year.
    const isDayFirst = this.openDate?.value.includes('-')
      ? firsts.size > lasts.size
      : firsts.size >= lasts.size;
    if (this.orders.join() === 'dmy,ymd' && isDayFirst) this.dateOrder ??= 'dmy';
    // Whoever separates cells with commas writes 1.234 with a decimal point.
    if (this.table.separator === ',' && this.hasLonePoint) this.decimalMark ??= '.';
    if (this.openNumber) this.decimalMark ??= this.options.decimalMark;

    const faults: CellFault[] = [];
    if (this.openDate && !this.dateOrder) {
      const choices = this.orders.map((order) => optionName('dateOrder', order)).join(' or ');
      faults.push(this.fault(this.openDate, `the order of day and month. Say ${choices}`));
    }
    if (this.openNumber && !this.decimalMark) {
      const choices = `${optionName('decimalMark', '.')} or ${optionName('decimalMark', ',')}`;
      faults.push(this.fault(this.openNumber, `a decimal mark from thousands. Say ${choices}`));
    }
    if (faults.length > 0) throw new FaultsError(`${this.name} can be read in two ways:`, faults);
  }

  private observeDate(row: Row, { at, header }: Column): void {
    const value = row.cells[at] ?? '';
    if (isIsoShaped(value)) return;
    if (this.seen.dates.has(value)) return;
    const written = writtenDate(value);
    if (written && 'date' in written && written.date) this.seen.dates.add(value);
    if (written && 'parts' in written)
      this.narrow(written, { row: row.number, column: header, value });
  }

  private narrow(written: OpenDate, witness: Witness): void {
    const possible = this.orders.filter((order) => dateInOrder(written, order));
    if (possible.length === 0) return;
    this.orders = possible;
    this.seen.dates.add(witness.value);
    this.seen.firsts.add(written.parts[0]);
    this.seen.lasts.add(written.parts[2]);
    this.reasons.dateOrder = `${quoted(witness.value)} in row ${witness.row}`;
    if (possible.length === 1) this.dateOrder = possible[0];
    if (new Set(possible.map((order) => dateInOrder(written, order))).size > 1)
      this.openDate ??= witness;
  }

  private observeNumber(row: Row, { at, header, type }: Column): void {
    const value = row.cells[at] ?? '';
    if (this.decimalMark || row.numeric?.[at] || !/[.,]/.test(value)) return;
    const witness = { row: row.number, column: header, value };
    if (type !== 'ratio') this.observeMark(value, witness);
    else for (const side of sidesOfRatio(value)) this.observeMark(side.trim(), witness);
  }

  private observeMark(text: string, witness: Witness): void {
    const point = writtenNumber(text, '.');
    const comma = writtenNumber(text, ',');
    if (this.decimalMark || point?.value === comma?.value) return;
    if (point && comma) {
      this.openNumber ??= witness;
      this.hasLonePoint ||= text.includes('.');
    } else {
      this.decimalMark = point ? '.' : ',';
      this.reasons.decimalMark = `${quoted(witness.value)} in row ${witness.row}`;
    }
  }

  private fault(witness: Witness, question: string): CellFault {
    const place = `${this.name}, row ${witness.row}, column ${excerpt(witness.column)}`;
    const cause = `${quoted(witness.value)} is ambiguous, and no other row tells ${question}`;
    return { ...witness, place, cause };
  }
}
