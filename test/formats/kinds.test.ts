import { checkAction, checkInstrument } from '#formats';
import { observationsOf, read, refusalOf } from './support.js';

describe('observations', () => {
  test.each([
    ['Date,Value\n2024-03-01,1', 'data/SPY.csv.gz', ['SPY close 2024-03-01 1']],
    ['Date,Adj Close\n2024-03-01,1', 'BRK.B (1).csv', ['BRK.B close 2024-03-01 1']],
    ['Date,Adj Close,Close\n2024-03-01,1,2', 'A.csv', ['A close 2024-03-01 2']],
    ['observation_date,SOFR\n2024-03-01,-0.1', 'x.csv', ['SOFR close 2024-03-01 -0.1']],
    [
      'Date,3 Mo,10 Yr\n2024-03-01,0,4',
      'x.csv',
      ['UST3M close 2024-03-01 0', 'UST10Y close 2024-03-01 4'],
    ],
    ['Date,USD,JPY,\n2024-03-01,1.08,N/A,', 'x.csv', ['EURUSD close 2024-03-01 1.08']],
    [',LOW,USD\n2024-03-01,1,2', 'x.csv', ['LOW close 2024-03-01 1', 'USD close 2024-03-01 2']],
    [
      'date,symbol,close\n2024-03-01,TRUE,1\n2024-03-01,index:X,2',
      'x.csv',
      ['TRUE close 2024-03-01 1', 'index:X close 2024-03-01 2'],
    ],
    ['date,NAV,A\n2024-03-01,1,2', 'x.csv', ['NAV close 2024-03-01 1', 'A close 2024-03-01 2']],
    [
      'date,SYM,LOW,A\n2024-03-01,1,2,',
      'x.csv',
      ['SYM close 2024-03-01 1', 'LOW close 2024-03-01 2'],
    ],
    ['Price,Close\nTicker,A\nDate,\n2024-03-01,1', 'A.csv', ['A close 2024-03-01 1']],
    ['date        symbol close(GBp)\n2024-03-01  A      1', 'x.txt', ['A close 2024-03-01 1']],
    ['date,index,level\n2024-03-01,X,2', 'x.csv', ['index:X close 2024-03-01 2']],
    ['index,timestamp,symbol,price\n0,2024-03-01,A,2', 'x.csv', ['A close 2024-03-01 2']],
  ])('%j in %s', async (text, name, expected) => {
    expect(await observationsOf(text, { name })).toEqual(expected);
  });

  test('the symbol option names one series, and never merges several', async () => {
    expect(await observationsOf('DATE,DGS10\n2024-03-01,4', { symbol: 'Y' })).toEqual([
      'Y close 2024-03-01 4',
    ]);
    expect((await refusalOf('date,A,B\n2024-03-01,1,2', { symbol: 'Y' })).message).toMatch(
      'several symbols ("A", "B")',
    );
    expect((await refusalOf('date,symbol,close\n2024-03-01,A,2', { symbol: 'Y' })).message).toMatch(
      'is not "Y"',
    );
  });

  test("a vendor's dividend and split columns become actions", async () => {
    const text =
      'timestamp,close,dividend_amount,split_coefficient\n2024-03-04,5,0.2500,2.0\n2024-03-01,10,0.0000,1.0';
    expect((await read(text, { name: 'A.csv' })).actions).toEqual([
      { symbol: 'A', exDate: '2024-03-04', type: 'cash-dividend', amount: '0.25' },
      { symbol: 'A', exDate: '2024-03-04', type: 'split', ratio: '2' },
    ]);
  });

  test('a repeat arrives once, and rows for one day may each give some fields', async () => {
    const text =
      'date,symbol,close,volume\n2024-03-01,A,1.5,\n1999-01-04,A,1,\n2024-03-01,A,1.50,7\n2024-03-01,A,,7';
    expect(await observationsOf(text)).toEqual([
      'A close 2024-03-01 1.5',
      'A close 1999-01-04 1',
      'A volume 2024-03-01 7',
    ]);
  });

  test('two values for one key are refused, naming both rows', async () => {
    const long = await refusalOf(
      'date,symbol,close\n2024-03-01,A,1\n2024-03-01,B,1\n2024-03-01,A,2',
    );
    expect(long.message).toMatch(
      'row 4, column close: the close of A on 2024-03-01 is 2 here and 1 in row 2',
    );
    const wide = await refusalOf('date,A,B\n2024-03-01,1,2\n2024-03-01,1,3');
    expect(wide.faults.map(({ cause }) => cause)).toEqual([
      expect.stringMatching(/of B .* 3 here and 2 in row 2/),
    ]);
  });

  test('look-alike symbols and a close outside the range are read, with a warning', async () => {
    const { summary } = await read(
      'date,symbol,low,high,close\n2024-03-01,BRK.B,1,2,3\n2024-03-01,brk-b,1,2,2',
    );
    expect(summary.warnings).toEqual([
      '"BRK.B" and "brk-b" look alike, but are taken as two symbols',
      "1 row has a close outside the day's low and high, first row 2",
    ]);
  });
});

describe('corporate actions', () => {
  test('are read in any dialect', async () => {
    const rows = [
      'Ex-Date;Ticker;Action;Amount;Ratio;Other Symbol',
      '13.03.2024;A;Cash Dividend;0,50;;-',
      '13.03.2024;A;SPLIT;0;3 for 2;',
      '14.03.2024;A;stock_dividend;;5%;',
      '15.03.2024;A;Spin-off;;0,5;NA',
    ];
    expect((await read([...rows, rows[1]].join('\n'))).actions).toEqual([
      { symbol: 'A', exDate: '2024-03-13', type: 'cash-dividend', amount: '0.5' },
      { symbol: 'A', exDate: '2024-03-13', type: 'split', ratio: '3:2' },
      { symbol: 'A', exDate: '2024-03-14', type: 'stock-dividend', ratio: '0.05' },
      { symbol: 'A', exDate: '2024-03-15', type: 'spin-off', ratio: '0.5', otherSymbol: 'NA' },
    ]);
  });

  test("the sides of a ratio are in the file's decimal mark", async () => {
    const ratiosOf = async (...cells) => {
      const rows = cells.map((cell, at) => `2024-03-01;S${at};split;${cell}`);
      const { actions } = await read(['exDate;symbol;type;ratio', ...rows].join('\n'));
      return actions.map(({ ratio }) => ratio);
    };
    expect(await ratiosOf('1:1.000', '1,5 for 1')).toEqual(['1:1000', '1.5:1']);
    expect(await ratiosOf('1:1,000', '1.5 : 1')).toEqual(['1:1000', '1.5:1']);
    await expect(ratiosOf('1:1.000')).rejects.toThrow('"1:1.000" is ambiguous');
    await expect(ratiosOf('1,5', '1.5:1')).rejects.toThrow('with a decimal comma');
    await expect(ratiosOf('03:02')).rejects.toThrow('time of day');
    const { actions } = await read('exDate,symbol,type,ratio\n2024-03-01,A,split,1.048:1');
    expect(actions[0].ratio).toBe('1.048:1');
  });

  test('two versions of one action are refused', async () => {
    const { message } = await refusalOf(
      'exDate,symbol,type,ratio\n2024-03-01,A,split,2\n2024-03-01,A,split,3',
    );
    expect(message).toMatch(
      'row 3, column ratio: the split of A on 2024-03-01 has ratio 3 here and 2 in row 2',
    );
  });

  test.each([
    [{ type: 'split' }, 'a split needs its ratio'],
    [{ type: 'split', ratio: '0:1' }, 'not a ratio above zero'],
    [{ type: 'split', ratio: '2:01' }, 'time of day'],
    [{ type: 'split', ratio: '2', amount: '5' }, 'a split has no amount'],
    [{ type: 'cash-dividend', amount: '-1' }, 'zero or more'],
    [{ type: 'cash-dividend', amount: '5%' }, 'zero or more'],
    [{ type: 'rights', ratio: '1:4' }, 'needs its amount'],
    [{ type: 'merger', ratio: '1:4' }, 'needs the buyer'],
    [{ type: 'symbol-change', otherSymbol: 'A' }, 'must differ'],
    [{ type: 'delisting', exDate: '2204-03-01' }, 'not in the years 1800 to 2199'],
    [{ type: 'cash-dividend', amount: '1e-70' }, 'written in full'],
    [{ type: 'split', ratio: '1:1e70' }, 'written in full'],
    [{ type: 'symbol-change', otherSymbol: 'N/A' }, 'needs its otherSymbol'],
    [{ type: 'bonus' }, 'is not one of split, stock-dividend'],
    [{ type: 'delisting', exDate: '1 March' }, 'YYYY-MM-DD'],
  ])('a single entry %j is refused', (terms, cause) => {
    expect(() => checkAction({ symbol: 'A', exDate: '2024-03-01', ...terms })).toThrow(cause);
  });
});

describe('instruments', () => {
  const identifiers = {
    isin: 'US0378331005',
    figi: 'BBG000B9XRY4',
    cusip: '037833100',
    sedol: '2046251',
  };

  test('keep their details, and pence apart from pounds', async () => {
    const text =
      'Ticker,From,Name,Type,Currency,Country,Max Stale Days,Max Move\nSUM,2024-03-01,"Sum, plc",Common,GBp,NA,5,40%\nB,,,,usd,,,';
    expect((await read(text)).instruments).toEqual([
      {
        symbol: 'SUM',
        from: '2024-03-01',
        name: 'Sum, plc',
        type: 'common',
        currency: 'GBp',
        country: 'NA',
        maxStaleDays: 5,
        maxMove: '0.4',
      },
      { symbol: 'B', currency: 'USD' },
    ]);
  });

  test.each([
    ...Object.entries(identifiers),
    ['isin', 'AU0000XVGZA3'],
    ['cusip', '38259P508'],
    ['sedol', 'B0YBKJ7'],
  ])('the %s %s has just one check digit', (scheme, code) => {
    expect(checkInstrument({ symbol: 'A', [scheme]: code.toLowerCase() })[scheme]).toBe(code);
    const wrong = code.slice(0, -1) + ((Number(code.at(-1)) + 1) % 10);
    expect(() => checkInstrument({ symbol: 'A', [scheme]: wrong })).toThrow(
      `check digit would be ${code.at(-1)}`,
    );
  });

  test('an entry has no value where a row would have none', async () => {
    const expected = { symbol: 'A', country: 'NA' };
    expect(checkInstrument({ ...expected, issuer: 'N/A', name: ' - ' })).toEqual(expected);
    const { instruments } = await read('symbol,country,issuer,name\nA,NA,N/A,-');
    expect(instruments).toEqual([expected]);
  });

  test('every fault of an entry is listed at once', () => {
    const entry = { currency: 'dollars', cusip: '37833100', maxStaleDays: 1.5 };
    expect(() => checkInstrument(entry)).toThrow(
      /symbol is missing.*maxStaleDays.*currency.*leading zeros/s,
    );
  });
});

describe('rebalance files', () => {
  const options = { index: 'X', date: '2024-03-01' };
  const holdings =
    'A fund\n\nTicker,Asset Class,Weight (%),Price\nA,Equity,59.4,1\nCASH,Equity,39.6,1\nUSD,Cash,0.9,1\n\nHoldings are subject to change.';

  test('rows are grouped by index and day, and weights pass as they are', async () => {
    const { rebalanceFiles } = await read(
      'index,date,symbol,weight\nX,2024-03-01,A,50%\nY,2024-03-01,A,\nX,2024-03-01,B,0.4',
    );
    expect(rebalanceFiles).toEqual([
      {
        ...options,
        members: [
          { symbol: 'A', weight: '0.5' },
          { symbol: 'B', weight: '0.4' },
        ],
      },
      { ...options, index: 'Y', members: [{ symbol: 'A' }] },
    ]);
  });

  test('the date option has the years of a cell', async () => {
    const text = 'date,symbol,weight\n2024-03-01,A,1';
    const { message } = await refusalOf(text, { index: 'X', date: '2204-03-01' });
    expect(message).toBe('the date option is not in the years 1800 to 2199');
  });

  test('weights that sum to 100 are percentages', async () => {
    const { rebalanceFiles } = await read('symbol,weight\nA,60\nB,40', options);
    expect(rebalanceFiles[0].members.map(({ weight }) => weight)).toEqual(['0.6', '0.4']);
  });

  test("a fund's holdings need the index, the date and leave to rescale", async () => {
    expect((await refusalOf(holdings)).message).toMatch(/--index ID.*--date/);
    expect((await refusalOf(holdings, options)).message).toMatch(/row 6.*USD is cash.*--rescale/);
    const { rebalanceFiles, summary } = await read(holdings, { ...options, rescale: true });
    // 59.4 / 99 and 39.6 / 99
    expect(rebalanceFiles[0].members).toEqual([
      { symbol: 'A', weight: '0.6' },
      { symbol: 'CASH', weight: '0.4' },
    ]);
    expect(summary.notes.join()).toMatch(/USD \(row 6\).*sum to 99%, and were rescaled/);
  });

  test('rounded weights name the option, which does not cover missing rows', async () => {
    const { summary } = await read('symbol,weight\nA,0.33\nB,0.66', options);
    expect(summary.warnings).toEqual([expect.stringMatching(/99%.*--rescale/)]);
    const { message } = await refusalOf('symbol,weight\nA,0.33\nB,0.33', {
      ...options,
      rescale: true,
    });
    expect(message).toMatch('66%, too far from 100%');
  });
});

test('ticks and option quotes need an offset, and a bid may be zero', async () => {
  const time = Date.UTC(2024, 2, 1, 20, 30);
  const { ticks } = await read(
    'time,symbol,price\n2024-03-01T15:30:00-05:00,A,1.50\n2024-03-01T20:30:00Z,A,1.5',
  );
  expect(ticks).toEqual([{ symbol: 'A', time, price: '1.5' }]);
  expect((await refusalOf('time,symbol,price\n2024-03-01T15:30:00,A,1')).message).toMatch(
    'with an offset',
  );
  const { optionQuotes } = await read(
    'time,root,expiry,strike,right,bid,ask\n2024-03-01T20:30:00Z,R,3/15/2024,50.00,P,0,0.05',
  );
  expect(optionQuotes).toEqual([
    { root: 'R', time, expiry: '2024-03-15', strike: '50', right: 'put', bid: '0', ask: '0.05' },
  ]);
});

test('an option chain gives a call and a put for each row, timed by its title or the option', async () => {
  const chain = [
    'Expiration Date,Calls,Net,Bid,Ask,Strike,Puts,Net,Bid,Ask',
    'Fri Mar 15 2024,ABCW240315C00052500,0,1.10,1.2,52.50,ABCW240315P00052500,0,0,0.05',
  ].join('\n');
  const option = {
    root: 'ABCW',
    expiry: '2024-03-15',
    strike: '52.5',
    time: Date.UTC(2024, 2, 1, 20, 30),
  };
  const expected = [
    { ...option, right: 'call', bid: '1.1', ask: '1.2' },
    { ...option, right: 'put', bid: '0', ask: '0.05' },
  ];
  expect((await read(`"Date: March 1 2024, 3:30 PM EST",Bid: 1\n${chain}`)).optionQuotes).toEqual(
    expected,
  );
  expect((await read(chain, { time: '2024-03-01T20:30Z' })).optionQuotes).toEqual(expected);
  expect((await refusalOf(chain)).message).toMatch('--time');
});

test('among thousands of records, repeats are dropped and every conflict is counted', async () => {
  const rows = (price) =>
    Array.from({ length: 3000 }, (_, at) => `2024-03-01T20:30Z,S${at},${price}`);
  const file = (price) => ['time,symbol,price', ...rows('1'), ...rows(price)].join('\n');
  expect((await read(file('1.0'))).ticks).toHaveLength(3000);
  const { faults, total } = await refusalOf(file('2'));
  expect([faults.length, total]).toEqual([100, 3000]);
  expect(faults[0].cause).toMatch(/S0 .* has price 2 here and 1 in row 2\./);
});

test('calendar days', async () => {
  const header = 'calendar,date,kind,close,timeZone,usualClose\n';
  expect(
    (await read(`${header}L,2024-12-24,Early close,9:30,Europe/London,16:30:00`)).calendarDays,
  ).toEqual([
    {
      calendar: 'L',
      date: '2024-12-24',
      kind: 'early-close',
      close: '09:30',
      timeZone: 'Europe/London',
      usualClose: '16:30',
    },
  ]);
  expect((await refusalOf(`${header}L,2024-12-24,early-close,,London,`)).message).toMatch(
    /close is missing.*not a time zone/s,
  );
});

test('rulings', async () => {
  const rows = [
    'market-disruption,,,,',
    'moved-rebalance,,,2024-03-04,',
    'expert-price,A,9.50,,',
    'approval,,,,"merger of A, to B"',
  ];
  const file = (lines) =>
    [
      'index,date,ruling,symbol,price,toDate,subject',
      ...lines.map((row) => `X,2024-03-01,${row}`),
    ].join('\n');
  const about = { index: 'X', date: '2024-03-01' };
  expect((await read(file(rows))).rulings).toEqual([
    { ...about, type: 'market-disruption' },
    { ...about, type: 'moved-rebalance', toDate: '2024-03-04' },
    { ...about, type: 'expert-price', symbol: 'A', price: '9.5' },
    { ...about, type: 'approval', subject: 'merger of A, to B' },
  ]);
  expect((await refusalOf(file(['expert-price,A,,,']))).message).toMatch('the price is missing');
});
