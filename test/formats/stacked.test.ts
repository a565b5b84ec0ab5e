import { observationsOf, read, refusalOf } from './support.js';

const lines = (...rows) => rows.join('\n');
const sorted = async (text, options) => (await observationsOf(text, options)).sort();

describe('headers of several rows', () => {
  const expected = [
    'A close 2024-03-13 1',
    'A volume 2024-03-13 10',
    'LOW close 2024-03-13 2',
    'LOW volume 2024-03-13 20',
  ];

  test.each([
    ['Price,Close,Close,Volume,Volume\nTicker,A,LOW,A,LOW\nDate,,,,', '1,2,10,20'],
    ['Ticker,A,A,LOW,LOW\nPrice,Close,Volume,Close,Volume\nDate,,,,', '1,10,2,20'],
    [',Close,Close,Volume,Volume\n,A,LOW,A,LOW\nDate,,,,', '1,2,10,20'],
    [',Close,Close,Volume,Volume,Note\nTicker,A,LOW,A,LOW,ours', '1,2,10,20,checked'],
    ['Price,Close,,Volume,\nTicker,A,LOW,A,LOW', '1,2,10,20'],
    [
      'Start Date,3/1/2024\n,A,,LOW,\n,Last Price,Volume,Last Price,Volume\nDates,PX_LAST,PX_VOLUME,PX_LAST,PX_VOLUME',
      '1,10,2,20',
    ],
    ['Date,A,,LOW,\n,PX_LAST,PX_VOLUME,PX_LAST,PX_VOLUME', '1,10,2,20'],
    ['A,,,,LOW,,\nDate,PX_LAST,PX_VOLUME,,Date,PX_LAST,PX_VOLUME', '1,10,,2024-03-13,2,20'],
    [
      'Security,A,,Security,LOW,\nCurrency,USD,,Currency,GBP,\nDate,PX_LAST,PX_VOLUME,Date,PX_LAST,PX_VOLUME',
      '1,10,2024-03-13,2,20',
    ],
  ])('%j', async (header, values) => {
    expect(await sorted(lines(header, `2024-03-13,${values}`))).toEqual(expected);
  });

  test("each security's dividends follow its own closes, and the rest is reported", async () => {
    const { actions, summary } = await read(
      lines(
        'Price,Adj Close,Adj Close,Close,Close,Dividends,Dividends,Stock Splits,Stock Splits',
        'Ticker,A,B,A,B,A,B,A,B',
        'Date,,,,,,,,',
        '2024-03-13,8,8,9,9,0.0,0.5,2.0,0.0',
      ),
    );
    expect(actions).toEqual([
      { symbol: 'B', exDate: '2024-03-13', type: 'cash-dividend', amount: '0.5' },
    ]);
    expect(summary.columns.recognised).toContainEqual({ header: 'Close', as: 'close of B' });
    expect(summary.columns.ignored).toEqual(['Adj Close', 'Stock Splits']);
    expect(summary.notes).toEqual([expect.stringContaining('adjusted for splits')]);
  });

  test('a field that is not known is asked for, and can be named', async () => {
    const text = ',A,A,B,B\nDates,PX_MID,PX_VOLUME,PX_MID,PX_VOLUME\n2024-03-13,1,,2,';
    expect((await refusalOf(text)).message).toMatch(/"PX_MID".*--column close=/);
    expect(await sorted(text, { column: ['close=PX_MID'] })).toEqual([
      'A close 2024-03-13 1',
      'B close 2024-03-13 2',
    ]);
  });

  test('a fault names the security, and a mistyped first date is no header', async () => {
    const header = ',A,B\nDates,PX_LAST,PX_LAST';
    expect((await refusalOf(`${header}\n2024-03-13,1,x`)).message).toMatch('column PX_LAST of B');
    await refusalOf(`${header}\nMarch the 12th,1,2\n2024-03-13,1,2`);
  });

  test('one security is named by its file, unless that name is generic', async () => {
    const text = 'Price,Close\nTicker,^A\nDate,\n2024-03-13,1';
    const { observations, summary } = await read(text, { name: 'big.csv' });
    expect(observations).toEqual(['big close 2024-03-13 1']);
    expect(summary.notes).toEqual([expect.stringContaining('the header names "^A"')]);
    expect(await sorted(text, { name: 'download.csv' })).toEqual(['^A close 2024-03-13 1']);
    expect(await sorted(text, { symbol: 'B' })).toEqual(['B close 2024-03-13 1']);
  });
});

describe('securities with dates of their own', () => {
  const expected = [
    'A US Equity close 2024-03-13 1',
    'B LN Equity close 2024-03-14 2',
    'B LN Equity close 2024-03-15 3',
  ];
  const sideBySide = ['3/13/2024,1,,3/14/2024,2', '#N/A N/A,#N/A N/A,,3/15/2024,3'];

  test.each([
    ['A US Equity,,,B LN Equity,', 'Date,PX_LAST,,Date,PX_LAST', ...sideBySide],
    ['Date,A US Equity,,Date,B LN Equity', ...sideBySide],
    ['Date,A US Equity,,Date.1,B LN Equity', ...sideBySide],
    [',A US Equity,,,B LN Equity', ...sideBySide],
    ['A US Equity,,,B LN Equity,', ...sideBySide],
    [
      'A US Equity',
      'Date,PX_LAST',
      '3/13/2024,1',
      '',
      'B LN Equity',
      'Date,PX_LAST',
      '3/14/2024,2',
      '3/15/2024,3',
    ],
    [
      'Security,A US Equity\nStart Date,3/1/2024\nDate,PX_LAST\n3/13/2024,1',
      'Security,B LN Equity\nStart Date,3/1/2024\nDate,PX_BID,PX_LAST\n3/14/2024,9,2\n3/15/2024,9,3',
    ],
  ])('%#', async (...rows) => {
    expect(await sorted(lines(...rows))).toEqual(expected);
  });

  test('a section whose heading names no security is not taken for the one before', async () => {
    const section = (heading, day) => `${heading}\nDate,Close\n2024-03-${day},1`;
    const start = lines(section('A', 13), section('B', 13));
    expect(await sorted(start)).toEqual(['A close 2024-03-13 1', 'B close 2024-03-13 1']);
    const { message } = await refusalOf(lines(start, section('The third one', 14)));
    expect(message).toMatch('"The third one" is not a row of data');
  });

  test('a value with no date, and two values for a day, are refused', async () => {
    const start = 'Date,A,Date,B\n2024-03-13,1,2024-03-13,2';
    expect((await refusalOf(`${start}\n2024-03-14,1,,3`)).message).toMatch('the date is missing');
    expect((await refusalOf(`${start}\n2024-03-14,1,2024-03-13,3`)).message).toMatch(
      'the close of B on 2024-03-13 is 3 here and 2 in row 2',
    );
  });
});

describe("a fund's holdings", () => {
  const options = { index: 'X', date: '2024-03-13' };
  const membersOf = async (text) => {
    const { rebalanceFiles, summary } = await read(text, { ...options, rescale: true });
    return { members: rebalanceFiles[0].members, notes: summary.notes.join('\n') };
  };
  // 59.4 / 99 and 39.6 / 99
  const rescaled = (other) => [
    { symbol: 'A', weight: '0.6' },
    { symbol: other, weight: '0.4' },
  ];

  test('in sections with headers of their own, and with lines too small to weigh', async () => {
    const text = lines(
      'Holdings details',
      'Equity,as of 03/13/2024',
      ',SEDOL,HOLDINGS,TICKER,% OF FUNDS*,COUNTRY',
      ',---,Alpha,A,59.40%,US',
      ',---,Alpha CVR,---,<0.01%,US',
      ',---,Delta,D,<0.01%,US',
      'Fixed income,as of 03/13/2024',
      ',% OF FUNDS*,COUPON,TICKER',
      ',39.60%,4.5,B',
      'Short-term reserves,as of 03/13/2024',
      ',HOLDINGS,TICKER,% OF FUNDS*',
      ',Liquidity pool,POOL,0.99%',
      '"A note at the end."',
    );
    const { members, notes } = await membersOf(text);
    expect(members).toEqual(rescaled('B'));
    expect(notes).toMatch(
      '3 sections as one table: "Equity", "Fixed income", "Short-term reserves"',
    );
    expect(notes).toMatch('Alpha CVR (row 5), D (row 6), POOL (row 12)');
    expect((await refusalOf(text, options)).message).toMatch(/D is too small.*--rescale/);
  });

  test('many lines too small to weigh may explain a wide gap', async () => {
    const small = Array.from({ length: 1000 }, (_, at) => `S${at},<0.01%`);
    const { members } = await membersOf(lines('Ticker,% of fund', 'A,54%', 'B,36%', ...small));
    expect(members).toEqual(rescaled('B'));
  });

  test('with no asset classes, cash and futures are told by symbol and name together', async () => {
    const text = lines(
      'As-Of-Date,Symbol,Percent of Assets,Name',
      '2024-03-13,A,59.4,ALPHA INC',
      '2024-03-13,ALL,39.6,ALL INSURANCE CORP',
      '2024-03-13,USD,0.5,US DOLLAR',
      '2024-03-13,ABCXX,0.5,GOVERNMENT FUND',
      '2024-03-13,ESH4,0,EMINI FUT MAR24',
    );
    expect((await membersOf(text)).members).toEqual(rescaled('ALL'));
    const { summary } = await read(text, options);
    expect(summary.warnings).toEqual([expect.stringMatching(/"USD", "ABCXX", "ESH4".*--rescale/)]);
  });
});
