import { csvCellOf } from '#formats';
import type { Row } from './rows.js';

type Cell = Row[string] | null;

/** Text that every row has, and then a cell that differs between rows. */
interface Part {
  readonly csv: string;
  readonly json: string;
  readonly cells: readonly Cell[];
}

/** Most cells: numbers, dates and symbols, in which JSON escapes nothing. */
const PLAIN = /^[\w .-]*$/;

const jsonOf = (cell: Cell) =>
  typeof cell === 'string' && PLAIN.test(cell) ? `"${cell}"` : JSON.stringify(cell);

/**
 * The rows as lines of CSV, and as JSON objects with commas between. Most columns have one value
 * throughout, and their text is made once.
 */
export function textsOf(columns: readonly string[], rows: readonly Row[], shared: Row) {
  const parts: Part[] = [];
  let csv = '';
  let json = '{';
  columns.forEach((name, at) => {
    const comma = at > 0 ? ',' : '';
    csv += comma;
    json += `${comma}${JSON.stringify(name)}:`;
    const fallback = shared[name] ?? null;
    const cells = rows.map((row) => row[name] ?? fallback);
    const [first = null] = cells;
    if (cells.every((cell) => cell === first)) {
      csv += csvCellOf(first);
      json += jsonOf(first);
    } else {
      parts.push({ csv, json, cells });
      csv = json = '';
    }
  });

  const lines: string[] = [];
  const items: string[] = [];
  const ends = { line: `${csv}\n`, item: `${json}},`, last: `${json}}` };
  for (let row = 0; row < rows.length; row++) {
    for (const part of parts) {
      const cell = part.cells[row] ?? null;
      lines.push(part.csv, csvCellOf(cell));
      items.push(part.json, jsonOf(cell));
    }
    lines.push(ends.line);
    items.push(row < rows.length - 1 ? ends.item : ends.last);
  }
  return { lines: lines.join(''), items: items.join('') };
}
