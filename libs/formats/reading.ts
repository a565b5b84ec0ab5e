import { InputError, plural } from '#values';
import { LEGACY_ENCODING } from './bytes/text.js';
import { Cells } from './cells/cells.js';
import { Dialect } from './cells/dialect.js';
import { FIRST_YEAR, LAST_YEAR, type Refusal } from './entry.js';
import { FaultList, quoted } from './faults.js';
import { NoRowsError } from './file-names.js';
import { Body } from './layouts/body.js';
import { type Column, labelOf, type Layout } from './layouts/layout.js';
import { listOf, rowsUnder } from './layouts/refusal.js';
import { holds } from './layouts/samples.js';
import { LookAlikes } from './look-alikes.js';
import { optionName, type ReadOptions } from './options.js';
import type { ReadSummary } from './summary.js';
import type { LineReader } from './tables/line.js';
import type { Row, Table } from './tables/table.js';

/** One file being read: its rows of data, and all that is noticed on the way. */
export class Reading {
  readonly faults: FaultList;
  readonly cells: Cells;
  readonly notes: string[] = [];
  readonly warnings: string[] = [];
  readonly symbols = new LookAlikes();
  /** The symbols that come from a header, an option or the file's name, and from no column. */
  readonly impliedSymbols = new Set<string>();
  readonly body: Body;
  private readonly dialect: Dialect;

  constructor(
    readonly name: string,
    readonly table: Table,
    readonly layout: Layout,
    readonly options: ReadOptions,
  ) {
    this.faults = new FaultList(name);
    this.dialect = new Dialect(name, table, layout.columns, options);
    this.cells = new Cells(this.dialect);
    this.body = new Body(name, layout, this.faults);
  }

  /** How many rows of data have been read so far. */
  get rows(): number {
    return this.body.rows;
  }

  /**
   * The rows of data. A batch comes only once every cell in it can be read in just one way. Once the
   * file is known to have a decimal point, they are less the lines that `lineReader` takes.
   */
  async *batches(lineReader?: () => LineReader | undefined): AsyncGenerator<readonly Row[]> {
    const ifSettled = () =>
      this.body.isSettled && this.dialect.decimalMark === '.' ? lineReader?.() : undefined;
    for await (const batch of this.table.rows(ifSettled)) {
      const data = this.body.dataOf(batch);
      const rows =
        this.table.format === 'xlsx' ? data.filter((row) => this.isCalculated(row)) : data;
      this.dialect.observe(rows);
      if (this.dialect.isInDoubt) await this.scanAhead();
      yield rows;
    }
    if (this.body.rows === 0 && this.faults.total === 0) this.reportNoRows();
  }

  /** The same rows from the top again. */
  async *again(): AsyncGenerator<readonly Row[]> {
    const body = new Body(this.name, this.layout, new FaultList(this.name));
    for await (const batch of this.table.rows()) yield body.dataOf(batch);
  }

  refuse(row: Row, column: Column, { cause }: Refusal): void {
    const text = row.cells[column.at] ?? '';
    const message = text === '' ? `the ${column.name} is missing` : `${quoted(text)} ${cause}`;
    this.faults.add(row.number, message, labelOf(column), text);
  }

  summary(): ReadSummary {
    const { table, layout, body } = this;
    return {
      kind: layout.kind,
      format: table.format,
      rows: body.rows,
      encoding: table.encoding?.(),
      separator: table.separator,
      sheet: table.sheet,
      columns: {
        recognised: layout.columns.map(({ header, name, symbol }) => ({
          header,
          as: symbol === undefined ? name : `${name} of ${symbol}`,
        })),
        ignored: this.ignored(),
      },
      symbols: this.impliedSymbols.size > 0 ? [...this.impliedSymbols] : undefined,
      dateOrder: this.dialect.dateOrder,
      decimalMark: this.dialect.decimalMark,
      notes: [...this.leftOut(), ...(layout.notes ?? []), ...this.cells.notes, ...this.notes],
      warnings: [
        ...this.doubts(),
        ...(layout.warnings ?? []),
        ...this.symbols.warnings,
        ...this.warnings,
      ],
    };
  }

  /** A column with no header is named by its place, if its first rows show that it holds something. */
  private ignored(): string[] {
    const { header, columns } = this.layout;
    const used = new Set(columns.map(({ at }) => at));
    const rows = rowsUnder(this.table, header);
    const names = header.cells.flatMap((text, at) => {
      if (used.has(at)) return [];
      return text || holds(rows, at, Boolean) ? [text || `(column ${at + 1})`] : [];
    });
    return [...new Set(names)];
  }

  /** A program that writes workbooks, such as openpyxl, stores formulas without their results. */
  private isCalculated({ number, cells, uncalculated }: Row): boolean {
    if (!uncalculated) return true;
    const unknown = this.layout.columns.filter(({ at }) => uncalculated.includes(at));
    for (const { at, header } of unknown) {
      const formula = cells[at] ?? '';
      const cause = `${quoted(formula)} is a formula with no stored value. Open the workbook in a spreadsheet program and save it`;
      this.faults.add(number, cause, header, formula);
    }
    return unknown.length === 0;
  }

  private reportNoRows(): void {
    const { count, values } = this.body.filtered;
    if (count === 0 && this.body.early.count > 0) {
      throw new InputError(
        `${this.name} has only dates that are not in the years ${FIRST_YEAR} to ${LAST_YEAR}`,
      );
    }
    if (count === 0) throw new NoRowsError(`${this.name} has a header but no rows of data`);
    const cause = `no row is left after --where. It has ${listOf([...values])}`;
    if (!this.options.onlyIfAmbiguous) throw new InputError(`${this.name}: ${cause}`);
    this.warnings.push(cause);
  }

  private async scanAhead(): Promise<void> {
    for await (const rows of this.again()) {
      this.dialect.observe(rows);
      if (!this.dialect.isInDoubt) return;
    }
    this.dialect.conclude();
  }

  private *leftOut(): Generator<string> {
    const { titles, comments, early, footer, filtered } = this.body;
    const [first] = footer;
    const { otherSheets = [] } = this.table;
    if (otherSheets.length > 0) {
      yield `left out ${plural(otherSheets.length, 'other sheet')}: ${otherSheets.map(quoted).join(', ')}`;
    }
    if (titles > 0) yield `left out ${plural(titles, 'title row')} above the header`;
    if (comments > 0) yield `left out ${plural(comments, 'comment')} among the rows`;
    if (early.count > 0) {
      yield `left out ${plural(early.count, 'row')} before ${FIRST_YEAR}, first row ${early.first}`;
    }
    if (filtered.count > 0) {
      yield `--where left out ${plural(filtered.count, 'row')}, with ${listOf([...filtered.values])}`;
    }
    if (first) {
      const start = quoted(first.cells.find(Boolean) ?? '');
      yield `left out a footer of ${plural(footer.length, 'row')}, from row ${first.number}: ${start}`;
    }
  }

  private *doubts(): Generator<string> {
    const { count, first } = this.body.uneven;
    if (count > 0 && this.table.format === 'text') {
      yield `${plural(count, 'row')} had more or fewer cells than expected, first row ${first}; check that no value is in the wrong column`;
    }
    if (this.table.encoding?.() === LEGACY_ENCODING && !this.options.encoding) {
      yield `it is not UTF-8, and was read as Windows-1252; for another, say ${optionName('encoding', 'NAME')}`;
    }
  }
}
