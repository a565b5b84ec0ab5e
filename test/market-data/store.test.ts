import fc from 'fast-check';
import { FactsBuilder } from '#facts';
import { Batches, FactStore, Recorder } from '#market-data';
import { Database } from '#platform';
import { addDays, dayNumberOf } from '#values';
import { startPlatform } from '../support/platform.js';
import { actions, closes, csv, load, requestFor, valuesOf } from './support.js';

let platform, database, store, recorder;
beforeAll(async () => {
  platform = await startPlatform({ worker: false });
  [database, store, recorder] = [Database, FactStore, Recorder].map((type) =>
    platform.app.get(type),
  );
});
afterAll(() => platform.stop());

const send = async (file) => (await platform.api.import('file.csv', file)).id;
const batchOf = (kind) => ({ kind, name: 'test', actor: 'operator@example.com' });
const record = async (write, kind = 'entry') =>
  (await database.transaction((tx) => recorder.record(tx, batchOf(kind), write))).batch;
const DAY = '2024-03-04';

test('any span of any batch holds what a simple model of the versions does', async () => {
  const dateOf = (day) => addDays('2024-01-01', day);
  const day = fc.nat(7);
  const edits = fc.uniqueArray(
    fc.tuple(day, fc.option(fc.constantFrom('1', '2.5', '-0.000000000000000001'), { freq: 3 })),
    { selector: ([at]) => at },
  );
  let runs = 0;
  const property = fc.asyncProperty(
    fc.array(edits, { minLength: 1, maxLength: 4 }),
    day,
    day,
    async (batches, start, length) => {
      const symbol = `MODEL${runs++}`;
      const from = dateOf(start);
      const to = dateOf(start + length);
      const model = new Map();
      const expected = new Map();
      for (const changes of batches) {
        const batch = await record((sink) => {
          for (const [at, value] of changes) {
            if (value !== null) sink.observation(symbol, 'close', dayNumberOf(dateOf(at)), value);
            else if (model.delete(dateOf(at)))
              sink.withdrawObservation(symbol, 'close', dateOf(at));
            if (value !== null) model.set(dateOf(at), value);
          }
        });
        const first = [...model.keys()].sort().findLast((date) => date < from) ?? from;
        expected.set(
          batch,
          Object.fromEntries([...model].filter(([date]) => date >= first && date <= to)),
        );
      }
      for (const [batch, values] of expected) {
        const facts = await load(platform, requestFor(from, to, { symbols: [symbol] }), batch);
        expect(valuesOf(facts.instrument(symbol, from).series('close'))).toEqual(values);
      }
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 25 });
});

test('an instrument keeps its last values and dividends through renames and a reused symbol', async () => {
  const write = (sink) => {
    sink.observation('R1', 'close', dayNumberOf('2020-01-02'), '10');
    sink.observation('R1', 'shares', dayNumberOf('2020-01-02'), '500');
    sink.observation('R1', 'close', dayNumberOf('2023-01-03'), '77');
    sink.observation('R1', 'shares', dayNumberOf('2023-01-03'), '9');
    sink.action({ symbol: 'R1', exDate: '2021-01-04', type: 'symbol-change', otherSymbol: 'R2' });
    sink.action({ symbol: 'R2', exDate: '2021-06-01', type: 'cash-dividend', amount: '1' });
    sink.action({ symbol: 'R2', exDate: '2022-01-03', type: 'symbol-change', otherSymbol: 'R3' });
    sink.instrument({ symbol: 'R1', name: 'Renamed twice' });
  };
  await record(write);
  const builder = new FactsBuilder();
  write(builder);
  const view = (facts) => {
    const instrument = facts.instrument('R3', DAY);
    const values = ['close', 'shares'].map((field) => valuesOf(instrument.series(field)));
    return [values, instrument.actions, instrument.details];
  };
  const loaded = await load(
    platform,
    requestFor(DAY, DAY, { symbols: ['R3'], fields: ['close', 'shares'] }),
  );
  expect(view(loaded)).toEqual(view(builder.build()));
  expect(view(loaded)[0]).toEqual([{ '2020-01-02': '10' }, { '2020-01-02': '500' }]);
});

test('old dividends are left out, unless they tell whether a rights issue was taken up', async () => {
  await send(closes('2020-01-02,RTS,10', '2020-01-10,RTS,9', '2024-03-01,RTS,12'));
  await send(
    actions(
      '2019-01-02,RTS,cash-dividend,1,,',
      '2020-01-03,RTS,cash-dividend,2,,',
      '2020-01-06,RTS,rights,5,1:4,',
      '2030-01-02,RTS,cash-dividend,3,,',
    ),
  );
  const loaded = async (fields) =>
    (await load(platform, requestFor(DAY, DAY, { symbols: ['RTS'], fields }))).instrument(
      'RTS',
      DAY,
    );
  expect((await loaded(['close'])).actions.map(({ amount }) => amount)).toEqual(['5', '3']);
  const withShares = await loaded(['close', 'shares']);
  expect(withShares.actions.map(({ amount }) => amount)).toEqual(['2', '5', '3']);
  expect(valuesOf(withShares.series('close'))).toEqual({ '2020-01-02': '10', '2024-03-01': '12' });
});

test('rebalance files bring their members, their spin-offs and their currencies', async () => {
  await send(
    csv(
      'index,date,symbol',
      'IX,2024-01-02,M1',
      'IX,2024-02-01,M2',
      'IX,2024-03-01,M3',
      'IX,2024-04-01,M4',
    ),
  );
  await record((sink) => sink.withdrawRebalanceFile('IX', '2024-03-01'));
  await send(actions(`${DAY},M2,spin-off,,1,CHILD`));
  await send(csv('symbol,currency', 'CHILD,GBp'));
  const batch = await send(
    closes(
      ...['M1', 'M2', 'M3', 'M4', 'CHILD', 'EURGBP', 'EURJPY'].map((each) => `${DAY},${each},1`),
    ),
  );
  const request = requestFor(DAY, DAY, {
    index: 'IX',
    rebalanceFilesFrom: DAY,
    currencies: ['USD'],
  });
  const facts = await load(platform, request);
  expect(facts.rebalanceFiles('IX').map(({ date }) => date)).toEqual(['2024-02-01', '2024-04-01']);
  expect([...facts.records.observations.keys()].sort()).toEqual(['CHILD', 'EURGBP', 'M2', 'M4']);
  expect(await store.rebalanceFiles(database, 'IX', batch)).toHaveLength(3);
  const known = async (at) =>
    (await load(platform, { ...request, universe: true }, at)).records.observations.has('M1');
  expect([await known(batch - 1), await known(batch)]).toEqual([false, true]);
});

test('ticks follow a rename, and cover the day in every zone', async () => {
  await send(actions('2024-03-05,T1,symbol-change,,,T2'));
  const times = [
    '2024-03-02T12:00:00Z',
    '2024-03-04T00:00:00+14:00',
    '2024-03-04T23:59:59-12:00',
    '2024-03-06T12:00:00Z',
  ];
  await send(csv('time,symbol,price', ...times.map((time, at) => `${time},T1,${at + 1}.5`)));
  await send(
    csv(
      'time,root,expiry,strike,right,bid,ask',
      `${DAY}T15:00:00Z,SPXW,2024-03-08,5000,put,0,0.05`,
    ),
  );
  const { records } = await load(
    platform,
    requestFor(DAY, DAY, { tickSymbols: ['T2'], optionRoots: ['SPXW'] }),
  );
  expect(records.ticks.map(({ price }) => price).sort()).toEqual(['2.5', '3.5']);
  expect(records.optionQuotes).toEqual([
    {
      root: 'SPXW',
      time: Date.parse(`${DAY}T15:00:00Z`),
      expiry: '2024-03-08',
      strike: '5000',
      right: 'put',
      bid: '0',
      ask: '0.05',
    },
  ]);
});

test('a rehearsed batch is seen by its transaction, and by nobody who reuses its number', async () => {
  const isOpen = async (reader, batch) =>
    (await store.calendars(reader, batch)).get('XNYS').isBusinessDay('2024-05-01');
  const rehearsed = await database.rehearse(async (tx) => {
    const { batch } = await recorder.record(tx, batchOf('entry'), (sink) =>
      sink.calendarDay({ calendar: 'XNYS', date: '2024-05-01', kind: 'closure' }),
    );
    expect(await isOpen(tx, batch)).toBe(false);
    expect(await isOpen(database, batch)).toBe(true);
    return batch;
  });
  expect(await send(closes(`${DAY},OTHER,1`))).toBe(rehearsed);
  expect(await isOpen(database, rehearsed)).toBe(true);
});

test('rulings are recorded by decisions alone', async () => {
  const ruling = { index: 'IX', date: DAY, type: 'expert-price', symbol: 'M2', price: '1.25' };
  await expect(record((sink) => sink.ruling(ruling))).rejects.toThrow(/committee/);
  const batch = await record((sink) => sink.ruling(ruling), 'decision');
  await record((sink) => sink.withdrawRuling(ruling), 'decision');
  const rulings = await Promise.all(
    [-1, 0, 1].map((at) => store.rulings(database, 'IX', batch + at)),
  );
  expect(rulings).toEqual([[], [ruling], []]);
});

test('each fact names the batch that was behind it', async () => {
  const first = await send(closes(`${DAY},SRC,1`));
  const second = await send(closes(`${DAY},SRC,2`));
  await send(closes(`${DAY},SRC,2`));
  const third = await send(actions(`${DAY},SRC,split,,2,`));
  const keys = {
    observations: ['NONE', 'SRC'].map((symbol) => ({ symbol, field: 'close', date: DAY })),
    actions: [{ symbol: 'SRC', exDate: DAY, type: 'split' }],
    rebalanceFiles: [],
  };
  const idsAt = async (batch) =>
    Object.values(await store.sourcesOf(database, batch, keys))
      .flat()
      .map((source) => source?.id);
  expect(await idsAt(first)).toEqual([undefined, first, undefined]);
  expect(await idsAt(third)).toEqual([undefined, second, third]);
});

test('changes name the earliest day touched, and not what was merely repeated', async () => {
  await send(closes('2024-01-02,C1,1', '2024-01-03,C1,1', '2024-01-02,C2,1', '2024-01-02,C3,1'));
  await send(actions('2024-02-01,C4,merger,,1,C5'));
  const after = await platform.app.get(Batches).latest(database);
  await send(
    closes(
      '2024-01-02,C1,1',
      '2024-01-03,C1,2',
      '2024-01-04,C1,2',
      '2024-01-05,C2,1',
      '2024-01-02,C3,1',
    ),
  );
  await send(actions('2024-02-01,C4,merger,,1,C6'));
  await send(csv('symbol,name', 'C7,Seven'));
  const through = await record((sink) => {
    sink.ruling({ index: 'IY', date: DAY, type: 'moved-rebalance', toDate: '2024-03-01' });
    sink.calendarDay({ calendar: 'WEEKDAYS', date: DAY, kind: 'holiday' });
  }, 'decision');
  expect(await store.changesBetween(database, after, through)).toEqual({
    symbols: [
      { symbol: 'C1', from: '2024-01-03', isCorrection: true },
      { symbol: 'C2', from: '2024-01-05', isCorrection: false },
      ...['C4', 'C5', 'C6'].map((symbol) => ({ symbol, from: '2024-02-01', isCorrection: true })),
      { symbol: 'C7', from: undefined, isCorrection: false },
    ],
    indices: [{ index: 'IY', from: '2024-03-01' }],
    calendars: [{ calendar: 'WEEKDAYS', from: DAY }],
  });
});

test('a tick and a quote of a chain that was given its time can be withdrawn', async () => {
  const { api } = platform;
  const day = '2024-03-01';
  const time = '2024-03-01T15:30:00-05:00';
  await api.import('ticks.csv', csv('time,symbol,price', `${time},GONE,1`));
  const chain = csv(
    'Expiration Date,Calls,Net,Bid,Ask,Strike,Puts,Net,Bid,Ask',
    'Fri Mar 15 2024,ABCW240315C00052500,0,1.10,1.2,52.50,ABCW240315P00052500,0,0,0.05',
  );
  expect((await api.import('chain.csv', chain, { time })).added).toBe(2);
  const tick = { symbol: 'GONE', time };
  const reason = 'A test print';
  const quote = { root: 'ABCW', time, expiry: '2024-03-15', strike: '52.50', right: 'call' };
  const withdrawTick = () => api.post('/v1/imported-ticks/withdrawal', { ...tick, reason });
  const { id } = await withdrawTick();
  await api.post('/v1/option-quotes/withdrawal', { ...quote, reason });
  await expect(withdrawTick()).rejects.toThrow(/answered 404/);

  const request = requestFor(day, day, { tickSymbols: ['GONE'], optionRoots: ['ABCW'] });
  expect((await load(platform, request)).records).toMatchObject({
    ticks: [],
    optionQuotes: [{ right: 'put', time: Date.parse(time) }],
  });
  expect((await load(platform, request, id - 1)).records.ticks).toHaveLength(1);
});
