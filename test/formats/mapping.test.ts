import { readLevels, sourceOf } from '#formats';
import { observationsOf, read, refusalOf } from './support.js';

const HOUSE = 'Trade Dt,Sec Code,Mark,Qty\n2024-03-01,A,100,5\n2024-03-04,A,102.5,6';
const HOUSE_COLUMNS = ['date=Trade Dt', 'symbol=sec_code', 'close=Mark'];

describe('the column option', () => {
  test('reads a layout that no synonym knows', async () => {
    const { observations, summary } = await read(HOUSE, { column: HOUSE_COLUMNS });
    expect(observations).toEqual(['A close 2024-03-01 100', 'A close 2024-03-04 102.5']);
    expect(summary.columns.ignored).toEqual(['Qty']);
  });

  test('comes before the name of any other column', async () => {
    const text = 'date,close,open\n2024-03-01,1,2';
    const { observations, summary } = await read(text, { name: 'A', column: ['close=open'] });
    expect(observations).toEqual(['A close 2024-03-01 2']);
    expect(summary.columns.ignored).toEqual(['close']);
  });

  test('decides the kind, and serves every kind', async () => {
    const holdings = 'date,symbol,weight,Px\n2024-03-01,A,1,7';
    expect(await observationsOf(holdings, { column: ['close=Px'] })).toEqual([
      'A close 2024-03-01 7',
    ]);
    const { actions } = await read('Ex,Sec,What,Cash\n2024-03-01,A,dividend,2', {
      column: ['exDate=Ex', 'symbol=Sec', 'type=What', 'amount=Cash'],
    });
    expect(actions).toEqual([
      { symbol: 'A', exDate: '2024-03-01', type: 'cash-dividend', amount: '2' },
    ]);
    const agent = sourceOf('agent.csv', Buffer.from('Dt,Ours,Theirs\n2024-03-01,1,2'));
    expect(await readLevels(agent, { column: ['date=Dt', 'level=Theirs'] })).toEqual([
      { date: '2024-03-01', level: '2' },
    ]);
  });

  test('leaves a column out, or makes it a series of its own', async () => {
    const text = 'date,Price,B,C\n2024-03-01,1,2,3';
    expect(await observationsOf(text, { column: ['series=Price', 'ignore=C'] })).toEqual([
      'Price close 2024-03-01 1',
      'B close 2024-03-01 2',
    ]);
  });

  test('says so when it names no header of the file', async () => {
    const { summary } = await read('date,close\n2024-03-01,1', { column: ['close=Mrak'] });
    expect(summary.warnings).toEqual(['there is no column "Mrak", so its --column was not used']);
  });

  test.each([
    [['Mark'], 'not of the form --column FIELD=HEADER'],
    [['Mark=close'], '"Mark" is not a field'],
    [['close=Mark', 'open=Mark'], 'cannot be both close and open'],
    [[...HOUSE_COLUMNS, 'close=Qty'], 'columns 3 and 4 are both close'],
  ])('%j is refused', async (column, cause) => {
    expect((await refusalOf(HOUSE, { column })).message).toMatch(cause);
  });
});

describe('the where option', () => {
  const text = 'date,symbol,Board,close\n2024-03-01,A,EQ,1\n2024-03-01,A,N1,x\n2024-03-01,B,BE,3';

  test('values for one header are alternatives, and every header must match', async () => {
    const { observations, summary } = await read(text, { where: ['board=EQ', 'Board=BE'] });
    expect(observations).toEqual(['A close 2024-03-01 1', 'B close 2024-03-01 3']);
    expect(summary.notes).toEqual(['--where left out 1 row, with "Board=N1"']);
    const where = ['Board=EQ', 'Board=BE', 'symbol=B'];
    expect(await observationsOf(text, { where })).toEqual(['B close 2024-03-01 3']);
  });

  test('keeping no row is refused, unless the option is for many files', async () => {
    expect((await refusalOf(text, { where: ['Board=eq'] })).message).toMatch(
      'no row is left after --where. It has "Board=EQ", "Board=N1", "Board=BE"',
    );
    const { summary } = await read(text, { where: ['Board=eq'], onlyIfAmbiguous: true });
    expect(summary.warnings).toEqual([expect.stringContaining('no row is left')]);
  });
});

describe('a missing column', () => {
  test('is named, with the columns that were not placed and the first rows', async () => {
    const { message, layout } = await refusalOf(`Our marks\n${HOUSE}`, { column: ['close=Mark'] });
    expect(message).toBe(
      'file.csv, row 2: no column is known as the date or the symbol. These could not be placed: ' +
        '"Trade Dt", "Sec Code", "Qty". Say which it is with --column date=HEADER ' +
        '(over REST, column=date%3DHEADER), and so on for each.',
    );
    expect(layout).toEqual({
      missing: ['date', 'symbol'],
      unplaced: ['Trade Dt', 'Sec Code', 'Qty'],
      columns: [
        { header: 'Trade Dt' },
        { header: 'Sec Code' },
        { header: 'Mark', field: 'close' },
        { header: 'Qty' },
      ],
      rows: [
        ['2024-03-01', 'A', '100', '5'],
        ['2024-03-04', 'A', '102.5', '6'],
      ],
    });
  });

  test.each([
    ['Date,Symbol,Evaluation,Volume\n2024-03-01,A,100,5', ['close']],
    ['Date,Open,High,Low,Fin\n2024-03-01,1,2,1,2', ['close']],
    ['Date,Symbol,Evaluation\n2024-03-01,A,100', ['close']],
    ['Date,Sec,Mark\n2024-03-01,A,100', ['symbol', 'close']],
    ['Dt;Close\n2024-03-01;1,5', ['date']],
    ['DATE,OPEN,HIGH,LOW,FIN\n2024-03-01,1,2,1,2', ['close']],
    ['Ex Dt,Ticker,Type,Amount\n2024-03-01,A,dividend,1', ['exDate']],
    ['Date,Ticker,What,Amount\n2024-03-01,A,dividend,1', ['type']],
    ['Trade Dt,Symbol,Currency,Close\n2024-03-01,A,USD,1', ['date']],
    ['Holding,Weight\nA,1', ['symbol']],
  ])('%j lacks %j', async (text, missing) => {
    expect((await refusalOf(text)).layout.missing).toEqual(missing);
  });

  test.each([
    ['date,symbol,volume\n2024-03-01,A,5', []],
    [',date,symbol,Sector,volume,Market Cap\n0,2024-03-01,A,Banks,5,500', []],
    ['date,symbol,volume,Rank\n2024-03-01,A,5,1', ['ignore=Rank']],
  ])('%j has no prices, and needs none', async (text, column) => {
    expect(await observationsOf(text, { column })).toEqual(['A volume 2024-03-01 5']);
  });
});
