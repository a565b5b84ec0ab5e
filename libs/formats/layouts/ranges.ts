import { writtenNumber } from '../cells/numbers.js';
import type { Row } from '../tables/table.js';
import type { Column } from './layout.js';

// These checks only decide whether to ask, so they may use binary floats.

/** One security's file has few columns, and a table of many symbols would match by chance. */
export const MAX_COLUMNS_OF_ONE_SECURITY = 12;
const MAX_DAY_RANGE = 0.25;
/** Real files have the odd row whose close lies outside its range. */
const SHARE_OF_ROWS = 0.9;
/** With fewer rows, all the days may well have closed above their open. */
const ROWS_TO_CROSS = 5;

type Values = readonly number[];

interface Bars {
  readonly high: Values;
  readonly low: Values;
  /** The open and the close, in either order. */
  readonly inner: readonly [Values, Values];
}

const at = (values: Values, row: number) => values[row] ?? NaN;
const total = (values: Values) => values.reduce((sum, value) => sum + (value || 0), 0);

function isWithin(values: Values, high: Values, low: Values): boolean {
  const inside = values.filter((value, row) => value >= at(low, row) && value <= at(high, row));
  return inside.length >= SHARE_OF_ROWS * values.length;
}

function isNarrowRange(high: Values, low: Values): boolean {
  const narrow = high.filter(
    (value, row) => value > at(low, row) && value <= at(low, row) * (1 + MAX_DAY_RANGE),
  );
  return narrow.length >= SHARE_OF_ROWS * high.length;
}

/** Some days close above their open and others below, unlike two terms of one curve. */
function crosses({ inner: [one, other] }: Bars): boolean {
  return (
    one.some((value, row) => value > at(other, row)) &&
    one.some((value, row) => value < at(other, row))
  );
}

/** The whole range moves, so that one day's low lies above another day's open or close. */
function movesAsOne({ high, low, inner }: Bars): boolean {
  const values = inner.flat();
  return Math.max(...low) > Math.min(...values) && Math.min(...high) < Math.max(...values);
}

/** A day opens near the close before it. Two symbols are each nearer to their own last value. */
function opensAtLastClose({ inner: [one, other] }: Bars): boolean {
  const gap = (later: Values, earlier: Values) =>
    total(later.slice(1).map((value, row) => Math.abs(value - at(earlier, row))));
  return Math.min(gap(one, other), gap(other, one)) < Math.min(gap(one, one), gap(other, other));
}

/** Headers that are written as symbols need much more evidence than words do. */
function isConvincing(bars: Bars, areWords: boolean): boolean {
  const isShort = bars.high.length < ROWS_TO_CROSS;
  if (areWords) return isShort || (crosses(bars) && movesAsOne(bars));
  return !isShort && crosses(bars) && movesAsOne(bars) && opensAtLastClose(bars);
}

const isWord = ({ header }: Column) =>
  /[\p{Ll}\p{Lo}]/u.test(header) && !/\d|\b[A-Z]{2}/.test(header);

function barsWith(mark: '.' | ',', columns: readonly Column[], rows: readonly Row[]) {
  const series = columns.map((column) => ({
    column,
    values: rows.map(({ cells }) => Number(writtenNumber(cells[column.at] ?? '', mark)?.value)),
  }));
  const ranges = series
    .flatMap((high) => series.map((low) => ({ high, low })))
    .filter(({ high, low }) => isNarrowRange(high.values, low.values));
  for (const { high, low } of ranges) {
    const inside = series.filter(
      (each) => each !== high && each !== low && isWithin(each.values, high.values, low.values),
    );
    for (const [first, one] of inside.entries()) {
      for (const other of inside.slice(first + 1)) {
        const four = [high, low, one, other].map(({ column }) => column);
        const bars: Bars = {
          high: high.values,
          low: low.values,
          inner: [one.values, other.values],
        };
        if (isConvincing(bars, four.every(isWord))) return four.sort((a, b) => a.at - b.at);
      }
    }
  }
  return undefined;
}

/** Four of these columns, if in these rows they behave like one security's open, high, low and close. */
export function barColumns(columns: readonly Column[], rows: readonly Row[]): Column[] | undefined {
  if (columns.length > MAX_COLUMNS_OF_ONE_SECURITY || rows.length === 0) return undefined;
  return barsWith('.', columns, rows) ?? barsWith(',', columns, rows);
}
