import { csvCellOf, isPlainText } from '#formats';
import type { Row } from './rows.js';

/** In each format, the text that every row has, and then each row's own cell. */
interface Part {
  readonly before: { readonly csv: string; readonly json: string };
  readonly csv: readonly string[];
  readonly json: readonly string[];
}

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
      json += JSON.stringify(first);
    } else if (cells.every(isPlainText)) {
      parts.push({ before: { csv, json: `${json}"` }, csv: cells, json: cells });
      csv = '';
      json = '"';
    } else {
      const own = { csv: cells.map(csvCellOf), json: cells.map((cell) => JSON.stringify(cell)) };
      parts.push({ before: { csv, json }, ...own });
      csv = json = '';
    }
  });
  return {
    lines: linesOf(parts, 'csv', rows.length, `${csv}\n`),
    items: linesOf(parts, 'json', rows.length, `${json}},`).slice(0, -1),
  };
}

function linesOf(parts: readonly Part[], format: 'csv' | 'json', count: number, end: string) {
  const width = 2 * parts.length + 1;
  const pieces = new Array<string>(count * width).fill(end);
  parts.forEach((part, column) => {
    const before = part.before[format];
    part[format].forEach((cell, row) => {
      pieces[row * width + 2 * column] = before;
      pieces[row * width + 2 * column + 1] = cell;
    });
  });
  return pieces.join('');
}
