export type CsvCell = string | number | boolean | null | undefined;
export type CsvRow = readonly CsvCell[] | Readonly<Record<string, CsvCell>>;

const PLAIN = /^\w([\w .-]*[\w.-])?$/;
const NUMBER = /^-?\d+(\.\d+)?$/;
/** A spreadsheet runs a cell that starts with one of these, also after spaces. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Most cells: numbers, dates, symbols and names, which CSV and JSON both write just as they are. */
export const isPlainText = (cell: CsvCell): cell is string =>
  typeof cell === 'string' && PLAIN.test(cell);

/** Whether a cell is written after an apostrophe, and so does not read back as it was. */
export const isGuarded = (text: string): boolean => FORMULA.test(text) && !NUMBER.test(text);

export function csvCellOf(cell: CsvCell): string {
  const text = String(cell ?? '');
  if (text === '' || PLAIN.test(text)) return text;
  const safe = isGuarded(text) ? `'${text}` : text;
  // Semicolons and tabs too: where a spreadsheet splits on them, they could start a formula.
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function toCsvLine(cells: readonly CsvCell[]): string {
  return `${cells.map(csvCellOf).join(',')}\n`;
}

/** A row is a list in the order of `columns`, or a record keyed by them. */
export function toCsv(columns: readonly string[], rows: Iterable<CsvRow>): string {
  const lines = [toCsvLine(columns)];
  for (const row of rows) {
    lines.push(toCsvLine(isList(row) ? row : columns.map((column) => row[column])));
  }
  return lines.join('');
}

function isList(row: CsvRow): row is readonly CsvCell[] {
  return Array.isArray(row);
}
