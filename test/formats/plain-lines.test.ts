import fc from 'fast-check';
import { dateOfDayNumber } from '#values';
import { read } from './support.js';

// Lines are first offered after a file's first 64 KB, and never if they hold a quotation mark.
const ROWS = 1400;
const FIRST_OFFERED = 1100;
const NOTE = 'x'.repeat(50);

const dateOf = (day) => dateOfDayNumber(19_000 + day);
const priceOf = (row) => (50 + ((row * 37) % 1000) / 100).toFixed(2);

const SHAPES = {
  'by day': {
    header: ['date', 'symbol', 'close'],
    cellsOf: (row) => [dateOf(Math.floor(row / 7)), `S${row % 7}`, priceOf(row)],
  },
  'by symbol': {
    header: ['symbol', 'date', 'close', 'volume', 'float'],
    cellsOf: (row) => [`S${Math.floor(row / 300)}`, dateOf(row % 300), priceOf(row), row, '0.5'],
  },
  'one series': {
    header: ['Date', 'Low', 'High', 'Close', 'Div'],
    cellsOf: (row) => [dateOf(row), '40.5', '70', priceOf(row), '0.0'],
  },
  wide: {
    header: ['date', 'AAA', 'BBB'],
    cellsOf: (row) => [dateOf(row), priceOf(row), priceOf(row + 1)],
    isNoted: false,
  },
};

const ODD_CELLS = [
  ...['', ' ', 'N/A', '-1', '0', '-0.0', '007', '1.', '.5', '1e2', ' 51 ', '5%', '$5', '99', '1.5'],
  ...['S1', ' S1', 's1', 'NEW', 'É', '#note', 'Total', 'date', '1,5', '9'.repeat(70)],
  ...[dateOf(3), `${dateOf(2000)} `, `${dateOf(2001)} 00:00`, '1700-01-01', '2024-02-30', '1/2/24'],
];
const ODD_LINES = ['', 'Source: simulated', '# a comment', ',,', dateOf(2002)];

const anyEdit = fc.record({
  row: fc.integer({ min: FIRST_OFFERED, max: ROWS - 1 }),
  column: fc.nat(4),
  change: fc.oneof(
    { weight: 6, arbitrary: fc.record({ cell: fc.constantFrom(...ODD_CELLS) }) },
    { weight: 1, arbitrary: fc.record({ line: fc.constantFrom(...ODD_LINES) }) },
    { weight: 1, arbitrary: fc.record({ repeats: fc.nat(ROWS - 1) }) },
  ),
});

/** The last cell of each line is in quotation marks or not, which changes no cell. */
function fileOf({ header, cellsOf, isNoted = true }, edits, quote) {
  const noted = (cells, note) => (isNoted ? [...cells, note] : cells);
  const rows = Array.from({ length: ROWS }, (_, row) => noted(cellsOf(row), NOTE));
  for (const { row, column, change } of edits) {
    if ('cell' in change) rows[row][column % header.length] = change.cell;
    else rows[row] = 'line' in change ? [change.line] : [...rows[change.repeats]];
  }
  const lineOf = (cells) =>
    cells.join().replace(/[^,]*$/, (last) => (last === '' ? last : quote + last + quote));
  const title = isNoted ? [] : Array(40).fill(`# ${'x'.repeat(1000)}`);
  return [...title, noted(header, 'note').join(), ...rows.map(lineOf), ''].join('\n');
}

const outcomeOf = (file) => read(file, { name: 'SPY.csv' }).catch(({ message }) => message);

test.each(Object.entries(SHAPES))(
  'a long file %s reads the same by its plain lines as by its rows',
  async (_, shape) => {
    const kinds = new Set();
    const property = fc.asyncProperty(fc.array(anyEdit, { maxLength: 3 }), async (edits) => {
      const byRows = await outcomeOf(fileOf(shape, edits, '"'));
      kinds.add(typeof byRows);
      expect(JSON.stringify(await outcomeOf(fileOf(shape, edits, '')))).toBe(
        JSON.stringify(byRows),
      );
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
    // Some files were read, and some refused.
    expect(kinds).toEqual(new Set(['object', 'string']));
  },
);
