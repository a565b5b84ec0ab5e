import type { ReadSummary } from '../summary.js';
import type { LineReader } from './line.js';

export interface Row {
  /** Counted from the top of the file, as an editor or spreadsheet shows it. */
  readonly number: number;
  /** Without the spaces around them. */
  readonly cells: readonly string[];
  /** Which cells the format itself stores as numbers. No decimal mark applies to those. */
  readonly numeric?: readonly boolean[];
  /** The positions of the cells that hold a formula and not its result. */
  readonly uncalculated?: readonly number[];
}

/** One way to see a file as rows: with one separator, or on one sheet. Blank rows are left out. */
export interface Table extends Pick<ReadSummary, 'format' | 'separator' | 'sheet'> {
  /** The names of the workbook's other sheets, hidden ones too. */
  readonly otherSheets?: readonly string[];
  /** The first rows, among which the header must be. */
  readonly head: readonly Row[];
  /**
   * Every row from the top, in batches. May be called again. Delimited text first offers its lines to
   * the reader that `lineReader` gives, if it gives one after the batch before.
   */
  rows(lineReader?: () => LineReader | undefined): AsyncIterable<readonly Row[]>;
  /** Known for sure only once the rows are read. */
  encoding?(): string;
}
