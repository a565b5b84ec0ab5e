import { writtenDate } from '../cells/dates.js';
import { isNoValue, writtenNumber } from '../cells/numbers.js';
import type { Row } from '../tables/table.js';

// What the first rows under a header show about its columns.

export const isNumber = (cell: string): boolean =>
  Boolean(writtenNumber(cell, '.') ?? writtenNumber(cell, ','));

/** A date that cannot be a number as well. */
export const isDateText = (cell: string): boolean =>
  !isNumber(cell) && writtenDate(cell) !== undefined;

/** Whether most of a column's values pass the test. A footer or a slip may be among them. */
export function holds(rows: readonly Row[], at: number, test: (cell: string) => boolean): boolean {
  const values = rows.map(({ cells }) => cells[at] ?? '').filter((cell) => !isNoValue(cell));
  return values.filter(test).length * 2 > values.length;
}

export const isWord = (cell: string): boolean =>
  /^\p{L}/u.test(cell) && !isNumber(cell) && !writtenDate(cell);
