import { observationsOf, read, refusalOf } from './support.js';

// The headers are the vendors'. Every value is made up.

const lines = (...rows) => rows.join('\n');
const fieldsOf = async (text, options) => {
  const observations = await observationsOf(text, { name: 'A.csv', ...options });
  return observations.map((each) => each.replace(' 2024-03-13', '')).sort();
};

describe('names of columns', () => {
  const bar = ['A close 11', 'A high 12', 'A low 9', 'A open 10', 'A volume 500'];

  test.each([
    'Datum;Erster;Hoch;Tief;Schlusskurs;Stuecke',
    'Datum;Eröffnung;Hoch;Tief;Schluss;Volumen',
    'Datum;Eröffn.;Hoch;Tief;Zuletzt;Vol.',
    'Date;Ouv.;Plus Haut;Plus Bas;Dernier;Volume',
    'date;ouv;haut;bas;clot;vol',
    'Séance;Ouverture;Plus haut;Plus bas;Clôture;Volume',
    'Fecha;Apertura;Máximo;Mínimo;Cierre;Volumen',
    'Data;Apertura;Max;Min;Chiusura;Volumi',
    'Data;Apertura;Massimo;Minimo;Ultimo;Vol.',
    'Exchange Date;Price Open;Price High;Price Low;Price Close;Volume',
    'Date;OPEN_PRC;HIGH_1;LOW_1;TRDPRC_1;ACVOL_UNS',
    'date;1. open;2. high;3. low;4. close;5. volume',
    'TradDt;OpnPric;HghPric;LwPric;ClsPric;TtlTradgVol',
  ])('%s', async (header) => {
    expect(await fieldsOf(lines(header, '13.03.2024;10;12;9;11;500'))).toEqual(bar);
  });

  test.each([
    ['Datum;Schlusskurs;Stücke;Volumen\n2024-03-13;11;5;55', ['A close 11', 'A volume 5']],
    ['Date;Symbol;Indexvalue;\n13.03.2024;X;5000.55;', ['X close 5000.55']],
    ['Effective Date,Rate Type,Rate (%),Volume ($Billions)\n03/13/2024,R,5.3,9', ['R close 5.3']],
    ['{"refRates":[{"effectiveDate":"2024-03-13","type":"R","percentRate":5.3}]}', ['R close 5.3']],
    ['Effective date,Our 50\n03/13/2024,7', ['Our 50 close 7']],
    ['Date,series,PREV. CLOSE,ltp,close\n13-Mar-2024,EQ,1,2,3', ['A close 3']],
    ['Index Name,Index Date,Closing Index Value\nOur 50,13-03-2024,7', ['Our 50 close 7']],
    ['IndexName,Date,Total Returns Index\nOur 50,13 Mar 2024,7', ['A close 7']],
    ['Instrument,Date,Price Close\nX,2024-03-13T00:00:00Z,7\nY,,', ['X close 7']],
    ['DATE,TIME PERIOD,Our rate\n2024-03-13,13 Mar 2024,3.9', ['Our rate close 3.9']],
    ['datadate,tic,prccd\n20240313,X,7', ['X close 7']],
    ['date,BAS,MAX\n2024-03-13,1,2', ['BAS close 1', 'MAX close 2']],
    ['Data:,Closing prices\nDate,X\n2024-03-13,1', ['X close 1']],
  ])('%j', async (text, expected) => {
    expect(await fieldsOf(text)).toEqual(expected);
  });

  test("a header too long for a symbol, as the Bank of England's, needs the symbol", async () => {
    const text = `"Date","${'Daily overnight average rate '.repeat(4)} [a] CODE"\n"13 Mar 24","5.19"`;
    expect(await fieldsOf(text, { symbol: 'R' })).toEqual(['R close 5.19']);
    expect((await refusalOf(text)).message).toMatch('Give its symbol as SYMBOL=FILE');
  });
});

test("CRSP's signs, codes and thousands", async () => {
  const { observations, summary } = await read(
    lines(
      'PERMNO,date,TICKER,PRC,VOL,BIDLO,SHROUT',
      '10001,20240311,,,,,',
      '10001,20240312,A,-102.5,0,-102,5000',
      '10001,20240313,A,0,-99,0,',
    ),
  );
  expect(observations).toEqual([
    'A close 2024-03-12 102.5',
    'A volume 2024-03-12 0',
    'A shares 2024-03-12 5000000',
  ]);
  expect(summary.notes.join()).toMatch(/midpoint.*thousands.*1 row with no value/);
  expect(summary.warnings).toEqual([]);
  expect(await fieldsOf('date,PRC\n2024-03-13,-1')).toEqual(['A close -1']);
});

test('two rows that differ in a column that is not read point to the where option', async () => {
  const text = 'SYMBOL,SERIES,DATE1,CLOSE_PRICE\nA,EQ,13-Mar-2024,1\nA,N1,13-Mar-2024,999';
  expect((await refusalOf(text)).message).toMatch('--where SERIES=EQ');
});

describe('unknown columns that behave like an open, high, low and close', () => {
  const days = [
    '2024-03-04,100,103,99,102',
    '2024-03-05,102,105,101,104',
    '2024-03-06,104.5,105,100,101',
    '2024-03-07,101,102,97,98',
    '2024-03-08,98,101,97.5,100',
  ];

  test.each([
    ['Date,Otwarcie,Najwyzszy,Najnizszy,Zamkniecie', days.slice(0, 2)],
    ['Date,始値,高値,安値,終値', days],
    ['Date,O,H,L,C', days],
    ['Date,O,H,L,C', days.toReversed()],
  ])('%s are asked about, and either answer is taken', async (header, rows) => {
    const text = lines(header, ...rows);
    const { message, layout } = await refusalOf(text);
    expect(message).toMatch(/--column close=HEADER.*behave like one security's/);
    expect(layout.unplaced).toEqual(header.split(',').slice(1));
    const last = header.split(',').at(-1);
    expect(await observationsOf(text, { column: [`close=${last}`] })).toHaveLength(rows.length);
    expect(await observationsOf(text, { column: [`series=${last}`] })).toHaveLength(
      4 * rows.length,
    );
  });

  test('a few days of four symbols, and the terms of a curve, are not', async () => {
    expect(await observationsOf(lines('date,A,B,C,D', ...days.slice(0, 3)))).toHaveLength(12);
    const curve = days.map((day, at) => [
      day.slice(0, 10),
      ...[70, 71, 72, 73].map((price) => price + at),
    ]);
    expect(await observationsOf(lines('date,Near,Next,Third,Far', ...curve))).toHaveLength(20);
  });
});

describe('dividends and splits beside the closes', () => {
  const about = { symbol: 'A', exDate: '2024-03-13' };
  const dividend = { ...about, type: 'cash-dividend', amount: '0.5' };
  const split = { ...about, type: 'split', ratio: '2' };
  const readDay = (header, values, options) =>
    read(`Date,${header}\n2024-03-13 00:00:00-04:00,${values}`, { name: 'A.csv', ...options });

  test.each([
    ['close,adjClose,divCash,splitFactor', '9,8,0.5,2.0', [dividend, split], /^$/],
    ['close,ex-dividend,split_ratio', '9,0.5,2.0', [dividend, split], /^$/],
    ['adjClose,divCash,splitFactor', '8,0.5,2.0', [], /"adjClose" are adjusted/],
    ['Close,Adj Close,Dividends,Stock Splits', '9,8,0.5,2.0', [dividend], /adjusted for splits/],
    ['Close,Dividends,Stock Splits', '8,0.5,2.0', [], /auto_adjust=False/],
    ['Close,Dividend', '8,0.5', [], /"Dividend" were not read.*--column dividend=/],
    ['PERMNO,PRC,FACPR', '1,9,1', [], /"FACPR" were not read/],
    ['Close,Dividend,Split', '8,0.0,1', [], /^$/],
    [
      'Close,Adj Close,Dividends,Capital Gains',
      '9,8,0.5,1',
      [dividend],
      /"Capital Gains" were not/,
    ],
  ])('%s', async (header, values, expected, said) => {
    const { actions, summary } = await readDay(header, values);
    expect(actions).toEqual(expected);
    expect([...summary.notes, ...summary.warnings].join()).toMatch(said);
  });

  test('the column option decides what counts', async () => {
    const actionsWith = async (...column) =>
      (await readDay('Close,Adj Close,Dividends,Stock Splits', '9,8,0.5,2', { column })).actions;
    expect(await actionsWith('close=Adj Close')).toEqual([]);
    expect(await actionsWith('split=Stock Splits')).toEqual([dividend, split]);
    const crsp = await readDay('TICKER,PRC,VOL,FACPR', 'A,9,0,1', { column: ['split=FACPR'] });
    expect(crsp.actions).toEqual([split]);
  });

  test('a running product of splits is no split', async () => {
    const rows = [11, 12, 13].map((day) => `2024-03-${day},9,0.25`);
    const { actions, summary } = await read(lines('date,close,splitFactor', ...rows));
    expect(actions).toEqual([]);
    expect(summary.warnings).toEqual([expect.stringContaining('"splitFactor" were not read')]);
    const real = lines('date,close,splitFactor', '2024-03-11,9,2', '2024-03-12,3,3', 'Total,12,5');
    expect((await read(real)).actions).toHaveLength(2);
  });

  test.each([
    ['A_dividends.csv', 'Date,Dividends\n2024-03-13 09:30:00-04:00,0.5', [dividend]],
    ['splits-A.csv', 'Date,Stock Splits\n2024-03-13,2:1', [{ ...split, ratio: '2:1' }]],
    ['A.csv', 'Date,Dividends,Stock Splits\n2024-03-13,0.5,0.0\n2024-03-14,0.0,0.0', [dividend]],
  ])('%s holds them alone', async (name, text, expected) => {
    const { actions, summary } = await read(text, { name });
    expect(actions).toEqual(expected);
    expect(summary.kind).toBe('actions');
  });

  test('a file that is named only for its dividends needs the symbol', async () => {
    const { message } = await refusalOf('Date,Dividends\n2024-03-13,1', { name: 'dividends.csv' });
    expect(message).toMatch('SYMBOL=FILE');
  });
});

describe('two actions of one type on one day', () => {
  const file = (type, term, ...values) =>
    lines(`exDate,symbol,type,${term}`, ...values.map((value) => `2024-03-13,A,${type},${value}`));

  test.each([
    [file('cash-dividend', 'amount', 1, 2), 'add them up and give the sum of their amounts'],
    [
      file('stock-dividend', 'ratio', '1:10', '1:5'),
      'add them up and give the sum of their ratios',
    ],
    ['date,close,divCash\n2024-03-13,9,1\n2024-03-13,9,2', 'add them up'],
    [file('split', 'ratio', 2, 3), /Remove one$/],
  ])('%j is refused', async (text, remedy) => {
    expect((await refusalOf(text)).message).toMatch(remedy);
  });

  test('equal dividends count once, with a warning', async () => {
    const { actions, summary } = await read(file('cash-dividend', 'amount', 1, 1));
    expect(actions).toHaveLength(1);
    expect(summary.warnings).toEqual([expect.stringMatching(/rows 2 and 3.*add them up/)]);
  });
});

describe('what is left out is said', () => {
  test.each(['1789-05-01', '17890501', '05/01/1789', 'May 1, 1789'])('%s', async (date) => {
    const { observations, summary } = await read(`Date;Close\n${date};0.6\n1800-01-01;1`);
    expect(observations).toEqual(['file close 1800-01-01 1']);
    expect(summary.notes).toEqual(['left out 1 row before 1800, first row 2']);
  });

  test('a file of nothing but such rows is refused, and so is an action', async () => {
    for (const text of ['date,close\n1789-05-01,1', 'exDate,symbol,type\n1789-05-01,A,delisting']) {
      expect((await refusalOf(text)).message).toMatch('not in the years 1800 to 2199');
    }
  });

  test('comments, a column with no header, and an index that names nothing', async () => {
    const { summary } = await read('date,,index,symbol,close\n# halted\n2024-03-13,7,X,A,1');
    expect(summary.columns.ignored).toEqual(['(column 2)', 'index']);
    expect(summary.notes).toEqual(['left out 1 comment among the rows']);
  });

  test('a currency beside a number', async () => {
    const { summary } = await read('exDate,symbol,type,amount\n2024-03-13,A,dividend,0.5 USD');
    expect(summary.notes).toEqual([expect.stringContaining('a currency beside a number')]);
  });

  test('columns that hold nothing', async () => {
    const { summary } = await read('date,close,Average\n2024-03-13,,7');
    expect(summary.warnings).toEqual(['the columns that were read hold no values']);
  });
});

test.each([
  'ticker,ex_dividend_date,cash_amount,currency\nX,2024-03-13,0.5,USD',
  'ticker,currency,pay_date,cash_amount\nX,USD,2024-03-13,0.5',
])('a list of dividends does not pass for one of instruments: %j', async (text) => {
  expect((await refusalOf(text)).message).toMatch('no column is known as');
});

test("Compustat's dividends are not dropped without a warning", async () => {
  const { summary } = await read('datadate,tic,prccd,divd\n20240313,X,7,0.1');
  expect(summary.warnings).toEqual([
    expect.stringContaining('the dividends in "divd" were not read'),
  ]);
});
