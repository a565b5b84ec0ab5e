import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readDefinitions, readLevels, sourceOf } from '#formats';
import { dateOfDayNumber, Decimal, InputError } from '#values';
import { read, workbook } from './support.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const DATE_STYLES = {
  iso: ([y, m, d]) => `${y}-${m}-${d}`,
  midnight: ([y, m, d]) => `${y}-${m}-${d} 00:00:00`,
  compact: ([y, m, d]) => y + m + d,
  named: ([y, m, d]) => `${MONTHS[m - 1]} ${Number(d)}, ${y}`,
  shortNamed: ([y, m, d]) => `${d}-${MONTHS[m - 1]}-${y.slice(2)}`,
  serial: (_, day) => String(day + 25_569),
  dmy: ([y, m, d]) => `${d}.${m}.${y}`,
  mdy: ([y, m, d]) => `${Number(m)}/${Number(d)}/${y}`,
  mdyShort: ([y, m, d]) => `${m}/${d}/${y.slice(2)}`,
};

const anyRow = fc.record({
  day: fc.integer({ min: 0, max: 22_000 }),
  symbol: fc.constantFrom('A', 'NA', 'TRUE', 'BRK.B', '0700', 'SUM', 'NESTLÉ', 'X;Y', 'Q"R', 'A,B'),
  units: fc.integer({ min: -9_999_999, max: 999_999_999 }),
  places: fc.constantFrom(0, 2, 3, 3, 3, 6),
});
const anyRows = fc.uniqueArray(anyRow, {
  minLength: 1,
  maxLength: 6,
  selector: ({ day, symbol }) => day + symbol,
});

const anyDialect = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
  dates: fc.constantFrom(...Object.keys(DATE_STYLES)),
  marks: fc.constantFrom(['.', ''], ['.', ','], ['.', "'"], [',', ''], [',', '.'], [',', '\u00A0']),
  currency: fc.constantFrom('', '$', '€ '),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  header: fc.constantFrom(['date', 'symbol', 'close'], ['Trade Date', 'TICKER', 'Close/Last']),
  ...Object.fromEntries(
    ['addBOM', 'quotesAll', 'hasTitle', 'hasFooter', 'hasBlanks', 'trails', 'isGzipped'].map(
      (flag) => [flag, fc.boolean()],
    ),
  ),
});

const valueOf = ({ units, places }) => new Decimal(units).div(10 ** places);

function cellsOf(row, { dates, marks: [mark, grouping], currency }) {
  const [whole, fraction] = valueOf(row).toFixed(row.places).split('.');
  const number = whole.replace(/\B(?=(\d{3})+$)/g, grouping) + (fraction ? mark + fraction : '');
  return [
    DATE_STYLES[dates](dateOfDayNumber(row.day).split('-'), row.day),
    row.symbol,
    currency + number,
  ];
}

function write(rows, dialect) {
  const { separator, quotesAll, addBOM } = dialect;
  const quote = (cell) =>
    quotesAll || cell.includes(separator) || cell.includes('"')
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  const lineOf = (cells) =>
    dialect.order.map((at) => quote(cells[at])).join(separator) + (dialect.trails ? separator : '');
  const lines = [dialect.header, ...rows.map((row) => cellsOf(row, dialect))].map(lineOf);
  if (dialect.hasTitle) lines.unshift('Closing prices, simulated; for tests');
  if (dialect.hasFooter) lines.push('Source: a random generator');
  const text = lines.join(dialect.lineEnd.repeat(dialect.hasBlanks ? 2 : 1));
  const bytes = iconv.encode(text, dialect.encoding, { addBOM });
  return dialect.isGzipped ? gzipSync(bytes) : bytes;
}

test('a table in any dialect reads back exactly, or asks for the option with which it does', async () => {
  const outcomes = { read: 0, ambiguous: 0 };
  const property = fc.asyncProperty(anyRows, anyDialect, async (rows, dialect) => {
    const bytes = write(rows, dialect);
    const result = await read(bytes).then(
      (found) => (outcomes.read++, found),
      (error) => {
        expect(error.message).toMatch(/is ambiguous.*--(date-order|decimal-mark)/);
        outcomes.ambiguous++;
        return read(bytes, {
          dateOrder: dialect.dates === 'dmy' ? 'dmy' : 'mdy',
          decimalMark: dialect.marks[0],
        });
      },
    );
    expect(result.observations).toEqual(
      rows.map(
        (row) => `${row.symbol} close ${dateOfDayNumber(row.day)} ${valueOf(row).toFixed()}`,
      ),
    );
  });
  await fc.assert(property, { seed: 3, numRuns: 800 });
  expect(outcomes.ambiguous).toBeGreaterThan(10);
  expect(outcomes.read).toBeGreaterThan(600);
}, 60_000);

const SAMPLES = [
  'date,symbol,close,float\n2024-03-01,A,"1,234.5",5%\n13/03/24,B,1e3,0.5\n2024-03-01,A,1234.5,\n',
  'Date;3 Mo;USD\nMar 1, 2024;1,5;(2)\n45355;N/A;1.234\nTotal;1;2',
  'exDate,symbol,type,amount,ratio,otherSymbol\n2024-03-01,A,split,,3:2,\n2024-03-01,A,merger,1,2,B\n',
  'Ticker,Weight (%),Asset Class\nA,60,Equity\nB,39,Equity\n-,1,Cash\n',
  'symbol,isin,currency,maxMove,from\nA,US0378331005,USD,30%,2024-03-01\n',
  'time,root,expiry,strike,right,bid,ask\n2024-03-01T20:30:00Z,R,2024-03-15,50,put,0,0.05\n',
  'calendar,date,kind,close,timeZone\nL,2024-12-24,early-close,12:30,Europe/London\n',
  '[{"date":"2024-03-01","symbol":"A","close":1.5e1},{"date":"2024-03-04","symbol":"A"}]',
  'id: &a X\nbase: &b { date: 2024-03-01, value: [1, *a] }\n---\n- <<: *b\n',
  gzipSync('date,level\n2024-03-01,100\n'),
  workbook({
    A: [
      ['date', 'symbol', 'close'],
      [{ date: 45352 }, 'A', 1.5],
    ],
  }),
].map((sample) => Buffer.from(sample));

const anyInsert = fc.oneof(
  fc.uint8Array({ maxLength: 3 }),
  fc
    .constantFrom(
      '"',
      ',',
      ';',
      '\n',
      '-',
      '.',
      '%',
      ':',
      '0',
      '99999',
      'e99',
      '[',
      '{',
      '*a',
      '__proto__',
    )
    .map((text) => Buffer.from(text)),
);
const anyEdit = fc.record({ at: fc.nat(), removes: fc.nat(4), insert: anyInsert });
const anyMutant = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(anyEdit, { minLength: 1, maxLength: 3 }))
  .map(([sample, edits]) =>
    edits.reduce((bytes, { at, removes, insert }) => {
      const cut = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, cut), insert, bytes.subarray(cut + removes)]);
    }, sample),
  );

test('garbage and mutated files give a result or an InputError, and nothing else', async () => {
  let results = 0;
  const anyFile = fc.oneof(
    { arbitrary: anyMutant, weight: 9 },
    { arbitrary: fc.uint8Array(), weight: 1 },
  );
  const allowed = (error) => {
    if (!(error instanceof InputError)) throw error;
  };
  const property = fc.asyncProperty(anyFile, async (bytes) => {
    await read(bytes, { index: 'X', date: '2024-03-01', rescale: true }).then(
      ({ observations }) => {
        results++;
        for (const each of observations)
          expect(each).toMatch(/ (0|-?([1-9]\d*|(0|[1-9]\d*)\.\d*[1-9]))$/);
      },
      allowed,
    );
    await readLevels(sourceOf('x', bytes)).catch(allowed);
    await readDefinitions(sourceOf('x', bytes)).catch(allowed);
  });
  await fc.assert(property, { seed: 4, numRuns: 1200 });
  expect(results).toBeGreaterThan(50);
}, 60_000);
