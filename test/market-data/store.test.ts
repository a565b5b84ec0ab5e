import { FactStore } from '#market-data';
import { Database } from '#platform';
import { startPlatform } from '../support/platform.js';

let platform;
beforeAll(async () => {
  platform = await startPlatform({ worker: false });
});
afterAll(() => platform.stop());

test('each kind of file is stored once and loaded', async () => {
  const files = [
    'date,symbol,close\n2024-03-01,A,10\n2024-03-04,A,11\n',
    'exDate,symbol,type,amount,otherSymbol\n2024-03-04,A,cash-dividend,1,\n2024-03-05,A,symbol-change,,B\n',
    'symbol,name,currency\nA,Alpha,EUR\n',
    'index,date,symbol,weight\nX,2024-03-01,A,1\n',
    'time,symbol,price\n2024-03-04T15:00:00Z,A,10.5\n',
    'time,root,expiry,strike,right,bid,ask\n2024-03-04T15:00:00Z,R,2024-03-08,10,call,1,2\n',
    'calendar,date,kind\nXNYS,2024-03-06,closure\n',
  ];
  for (const file of files) {
    const { added } = await platform.api.import('file.csv', file);
    expect(await platform.api.import('file.csv', file)).toMatchObject({
      added: 0,
      unchanged: added,
    });
  }
  const [store, database] = [platform.app.get(FactStore), platform.app.get(Database)];
  const day = '2024-03-04';
  const facts = await store.load(
    database,
    {
      index: 'X',
      from: day,
      to: day,
      symbols: [],
      fields: ['close'],
      currencies: ['USD'],
      dividendsFrom: day,
      rebalanceFilesFrom: day,
      universe: true,
      tickSymbols: ['B'],
      optionRoots: ['R'],
      intradayFrom: day,
      indices: [],
    },
    14,
  );
  expect(facts.instrument('A', day).series('close').textAt(1)).toBe('11');
  const { actions, ticks, optionQuotes, rebalanceFiles } = facts.records;
  expect([actions, ticks, optionQuotes, rebalanceFiles].map((each) => each.length)).toEqual([
    2, 1, 1, 1,
  ]);
  const sources = await store.sourcesOf(database, 14, {
    observations: [{ symbol: 'A', field: 'close', date: day }],
    actions,
    files: rebalanceFiles,
  });
  expect(
    Object.values(sources)
      .flat()
      .map(({ id }) => id),
  ).toEqual([1, 3, 3, 7]);
  expect((await store.changesBetween(database, 0, 14)).indices).toEqual([
    { index: 'X', from: '2024-03-01' },
  ]);
});
