import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { MAX_COLUMNS, MAX_JSON_BYTES, MAX_ROW_LENGTH, readFacts, sourceOf } from '#formats';
import { FactsBuilder } from '#facts';
import { observationsOf, read, refusalOf, workbook } from './support.js';

const HEADER = 'date,symbol,close\n';
const CLEAN = `${HEADER}2024-03-01,NESTLÉ,10.5\n2024-03-04,NA,11\n`;
const EXPECTED = ['NESTLÉ close 2024-03-01 10.5', 'NA close 2024-03-04 11'];
const manyRows = (count) =>
  Array.from({ length: count }, (_, at) => `2024-03-01,S${at},1.5\n`).join('');

describe('text', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\uFEFF${CLEAN}`,
      'UTF-16': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
      'UTF-16 with no mark': iconv.encode(CLEAN, 'utf-16be'),
      'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
      'decomposed accents': CLEAN.normalize('NFD'),
      gzip: gzipSync(CLEAN),
      'CR line ends': CLEAN.replaceAll('\n', '\r'),
      'a sep= line': `sep=^\r\n${CLEAN.replaceAll(',', '^')}`,
      'titles that look like headers': `Symbol,NA\nDate,2024-03-04\n\n${CLEAN}`,
      'a footer': `${CLEAN}\nTotal,,21.5\nSource: Vendor, Inc.\n2 rows\n`,
      'comments and a second header': CLEAN.replace('10.5\n', `10.5\n# page 2\n${HEADER}`),
      'trailing separators and blank rows': CLEAN.replaceAll('\n', ',,\n,,,,\n'),
      'synonyms and spaces': CLEAN.replace(HEADER, ' Trade Date , TICKER , Close/Last \n'),
      'JSON lines':
        '{"date":"2024-03-01","symbol":"NESTLÉ","close":10.5}\n{"close":"11","symbol":"NA","date":"2024-03-04"}',
    }),
  )('reads a file with %s like a clean one', async (_, content) => {
    expect(await observationsOf(content)).toEqual(EXPECTED);
  });

  test('the summary says how the file was understood', async () => {
    const { summary } = await read(
      'Prices\nDate;Ticker;Last;Sector\n13/03/2024;A;1,5;x\nEnd of report',
    );
    expect(JSON.parse(JSON.stringify(summary))).toEqual({
      kind: 'observations',
      format: 'text',
      rows: 1,
      encoding: 'utf-8',
      separator: ';',
      dateOrder: 'dmy',
      decimalMark: ',',
      columns: {
        recognised: [
          { header: 'Date', as: 'date' },
          { header: 'Ticker', as: 'symbol' },
          { header: 'Last', as: 'close' },
        ],
        ignored: ['Sector'],
      },
      notes: [
        'left out 1 title row above the header',
        'left out a footer of 1 row, from row 4: "End of report"',
      ],
      warnings: [],
    });
  });

  test('a legacy accent far into the file is read, and another script needs its encoding', async () => {
    const late = await read(
      iconv.encode(`${HEADER}${manyRows(5000)}2024-03-01,É,2`, 'windows-1252'),
    );
    expect(late.observations.at(-1)).toBe('É close 2024-03-01 2');
    expect(late.summary.warnings).toEqual([expect.stringContaining('Windows-1252')]);
    const russian = iconv.encode(`${HEADER}2024-03-01,СБЕР,2`, 'windows-1251');
    expect((await refusalOf(russian)).message).toMatch('--encoding');
    expect(await observationsOf(russian, { encoding: 'windows-1251' })).toEqual([
      'СБЕР close 2024-03-01 2',
    ]);
  });

  test('a character, a line end or a quoted cell may straddle two chunks', async () => {
    const rows = 'A,"é€\r\n""x"""\r\nB,b\r\n';
    for (let cut = 0; cut < 20; cut++) {
      const head = 'symbol,name\r\n'.padEnd(65_536 - cut, '\n');
      const { instruments } = await read(head + rows);
      expect(instruments.map(({ name }) => name)).toEqual(['é€\n"x"', 'b']);
    }
  });

  test.each([
    ['', 'is empty'],
    [HEADER, 'no rows of data'],
    ['2024-03-01,A,1', 'no header'],
    ['date,symbol,close,Close\n2024-03-01,A,1,2', 'columns 3 and 4 are both close'],
    ['date,symbol,Mark\n2024-03-01,A,1', 'no column is known as the close'],
    [`${HEADER}2024-03-01,A,1,234.5`, 'row 2: "234.5" stands under no header'],
    [`${HEADER}2024-03-01,"A,1\n2024-03-04,A,1`, 'row 2: a quotation mark is never closed'],
    [`${HEADER}2024-03-01,A,1\nMarch the 4th, A,2`, 'row 3, column date'],
    [`${HEADER}2024-03-01,A,1\n,A,2`, 'row 3, column date: the date is missing'],
    [
      `${HEADER}Prices were halted here\n2024-03-01,A,1`,
      'row 2: "Prices were halted here" is not a row',
    ],
    [`2024-02-29,A,1\n${HEADER}2024-03-01,A,1`, 'row 1: this row of data stands above the header'],
    ['date,symbol,field,value\n2024-03-01,A,volume,1', 'the fields are in rows'],
    ['date,name,close\n2024-03-01,A,1\n2024-03-04,B,2', 'several series needs a symbol column'],
    ['Date,Amount\n2024-03-01,0.5', 'corporate actions need the columns'],
    ['<!DOCTYPE html><p>Sign in', 'web page'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls'],
    [gzipSync(CLEAN).subarray(0, -6), 'cut short'],
    ['[{"date":"2024-03-01",\n"close" 1}]', 'line 2: this is not valid JSON'],
  ])('refusal %#: %s', async (content, cause) => {
    expect((await refusalOf(content)).message).toMatch(cause);
  });

  test('a row that may have slipped a column is warned of', async () => {
    const { summary } = await read(
      'date,symbol,close,volume\n2024-03-01,A,999,\n2024-03-04,A,1,001,',
    );
    expect(summary.warnings).toEqual([expect.stringMatching(/cells than expected, first row 3/)]);
  });

  test('faults give row, column, value and cause: the first hundred, and the total', async () => {
    const error = await refusalOf(`symbol,date,close\n${'A,2024-03-01,x\n'.repeat(150)}`);
    expect([error.faults.length, error.total]).toEqual([100, 150]);
    expect(error.faults[0]).toEqual({
      place: 'file.csv, row 2, column close',
      row: 2,
      column: 'close',
      value: 'x',
      cause: '"x" is not a number',
    });
  });

  test('JSON numbers keep every digit', async () => {
    const json =
      '{"rows":[{"date":"2024-03-01","symbol":"A \\"1\\"","close":0.12345678901234567890123,"open":null}]}';
    expect(await observationsOf(json)).toEqual([
      'A "1" close 2024-03-01 0.12345678901234567890123',
    ]);
  });
});

describe('streaming', () => {
  test('a clean file is read once, and waits for its sink between chunks', async () => {
    const source = sourceOf('big.csv', Buffer.from(HEADER + manyRows(40_000)));
    let chunks = 0;
    let open = 0;
    let waiting = 0;
    let mostWaiting = 0;
    const counted = async function* () {
      open++;
      try {
        for await (const chunk of source.open()) yield (chunks++, chunk);
      } finally {
        open--;
      }
    };
    const sink = {
      observation: () => (mostWaiting = Math.max(mostWaiting, ++waiting)),
      drain: () => new Promise((resolve) => setImmediate(() => resolve((waiting = 0)))),
    };
    await readFacts({ name: 'big.csv', open: counted }, sink);
    // 868,908 bytes are 14 chunks, and the first is looked at twice more for the format and header.
    expect([chunks, open]).toEqual([16, 0]);
    expect(mostWaiting).toBeLessThan(4000);
  });

  test.each([
    ['a long row', () => HEADER + 'x'.repeat(MAX_ROW_LENGTH * 2)],
    ['too many columns', () => ','.repeat(MAX_COLUMNS + 1)],
    [
      'a small file that unpacks to too much JSON',
      () => gzipSync(`[{${' '.repeat(MAX_JSON_BYTES)}}]`, { level: 1 }),
    ],
  ])('%s is past a limit', async (_, make) => {
    const reading = readFacts(sourceOf('x', Buffer.from(make())), new FactsBuilder());
    await expect(reading).rejects.toMatchObject({ name: 'LimitError' });
  });
});

describe('workbooks', () => {
  const header = ['Date', 'Ticker', 'Close'];

  test('stored numbers and dates need no dialect, and formulas give their results', async () => {
    const formula = { xml: '<c r="C4"><f>C3*2</f><v>2.468</v></c>' };
    const rows = [
      ['Prices'],
      header,
      [{ date: 45352 }, 'A&B', 1.234],
      [45355, 7203, formula],
      ['2024-03-05', 'C', { money: '59.520000000000003' }],
    ];
    expect(await observationsOf(workbook({ Prices: rows }))).toEqual([
      'A&B close 2024-03-01 1.234',
      '7203 close 2024-03-04 2.468',
      'C close 2024-03-05 59.52',
    ]);
  });

  test('dates may count from 1904', async () => {
    const book = workbook({ Prices: [header, [{ date: 45352 - 1462 }, 'A', 1]] }, { is1904: true });
    expect(await observationsOf(book)).toEqual(['A close 2024-03-01 1']);
  });

  test('a cell formatted as a percentage is divided once, whatever its header says', async () => {
    const book = workbook({
      W: [
        ['Ticker', 'Weight (%)'],
        ['A', { percent: 0.07 }],
        ['B', 93],
      ],
    });
    const { rebalanceFiles } = await read(book, { index: 'X', date: '2024-03-01' });
    expect(rebalanceFiles[0].members.map(({ weight }) => weight)).toEqual(['0.07', '0.93']);
  });

  test('the one sheet with data is found, and a choice of two needs the option', async () => {
    const sheet = (symbol) => [header, ['2024-03-01', symbol, 1]];
    expect(await observationsOf(workbook({ Cover: [['Hello']], P: sheet('A') }))).toHaveLength(1);
    const both = workbook({ One: sheet('A'), Two: sheet('B') });
    expect((await refusalOf(both)).message).toMatch(/One, Two.*--sheet/);
    expect(await observationsOf(both, { sheet: 'two' })).toEqual(['B close 2024-03-01 1']);
    expect((await refusalOf(both, { sheet: 'Three' })).message).toMatch('its sheets are One, Two');
  });

  test('a ratio that became a time, an uncalculated formula and a cut file are refused', async () => {
    const split = [
      ['exDate', 'symbol', 'type', 'ratio'],
      ['2024-03-01', 'A', 'split', { time: 182 / 1440 }],
    ];
    expect((await refusalOf(workbook({ A: split }))).message).toMatch(
      '"03:02:00" is a time of day',
    );
    const book = workbook({
      A: [header, ['2024-03-01', 'A', { xml: '<c r="C2"><f>1+1</f><v/></c>' }]],
    });
    expect((await refusalOf(book)).message).toMatch('"=1+1" is a formula with no stored value');
    expect((await refusalOf(book.subarray(0, 400))).message).toMatch('damaged or cut short');
  });
});
