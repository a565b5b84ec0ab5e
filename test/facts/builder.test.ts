import { currencyPairs, FactsBuilder, parseRatio } from '#facts';
import { dayNumberOf } from '#values';
import { factsOf } from '../support/engines.js';

const date = '2024-03-04';
const split = { type: 'split', symbol: 'A', exDate: date };
const quote = {
  root: 'OPT',
  time: 0,
  expiry: date,
  right: 'put',
  strike: '40',
  bid: '1',
  ask: '2',
};
const weights = (...members) => ({
  members: members.map(([symbol, weight]) => ({ symbol, weight })),
});

// Each has a record, another spelling of it, and a contradiction of it.
describe.each([
  [
    'actions',
    { ...split, ratio: '3:2' },
    { ratio: '1.50' },
    { ratio: '2:3' },
    'the split of A on 2024-03-04',
  ],
  [
    'actions',
    { ...split, type: 'cash-dividend', amount: '0.5' },
    { amount: '0.5000' },
    { amount: '5' },
    'the cash-dividend of A',
  ],
  [
    'ticks',
    { symbol: 'A', time: 0, price: '10' },
    { price: '10.0' },
    { price: '11' },
    'the tick of A at 1970-01-01T00:00',
  ],
  [
    'optionQuotes',
    quote,
    { strike: '40.00', bid: '1.0' },
    { strike: '40.0', ask: '3' },
    'the quote of OPT 2024-03-04 40 put',
  ],
  [
    'files',
    { index: 'X', date, ...weights(['A', '0.4'], ['B', '0.6']) },
    weights(['B', '0.60'], ['A', '0.40']),
    weights(['A', '1']),
    'the rebalance of X on 2024-03-04',
  ],
  [
    'instruments',
    { symbol: 'A', currency: 'EUR' },
    { name: 'Another detail' },
    { currency: 'USD' },
    'instrument A',
  ],
  [
    'calendarDays',
    { calendar: 'XNYS', date, kind: 'closure' },
    {},
    { kind: 'open' },
    '2024-03-04 in calendar XNYS',
  ],
  [
    'rulings',
    { type: 'expert-price', index: 'X', date, symbol: 'A', price: '7' },
    { price: '7.00' },
    { price: '8' },
    'the expert-price of A for X',
  ],
])('%s', (kind, record, respelled, contradiction, subject) => {
  test('given twice count once, however their numbers are spelled', () => {
    const { records } = factsOf({ [kind]: [record, { ...record, ...respelled }] });
    expect(records[kind === 'files' ? 'rebalanceFiles' : kind]).toHaveLength(1);
  });

  test('that contradict each other are refused', () => {
    expect(() => factsOf({ [kind]: [record, { ...record, ...contradiction }] })).toThrow(
      new RegExp(`^${subject}.* is given twice`),
    );
  });
});

test('of two closes for a day, both are named, or the later replaces the earlier', () => {
  const build = (onConflict) => {
    const builder = new FactsBuilder(onConflict);
    for (const close of ['10', '11']) builder.observation('A', 'close', dayNumberOf(date), close);
    return builder.build().instrument('A', date).series('close');
  };
  expect(() => build('refuse')).toThrow(
    'the close of A on 2024-03-04 is given twice, as 10 and as 11',
  );
  expect([build('replace').length, build('replace').textAt(0)]).toEqual([1, '11']);
});

test('a contradiction names the two files, whatever was read between them', () => {
  const builder = new FactsBuilder();
  for (const [file, offset, close] of [
    ['a.csv', 1, '9'],
    ['b.csv', 0, '10'],
    ['c.csv', 2, '9'],
    ['d.csv', 0, '11'],
  ]) {
    builder.readFrom(file);
    builder.observation('A', 'close', dayNumberOf(date) + offset, close);
  }
  expect(() => builder.build()).toThrow('as 10 in b.csv and as 11 in d.csv');
  builder.action(split);
  builder.readFrom('e.csv');
  expect(() => builder.action({ ...split, ratio: '7' })).toThrow(/in d.csv and as .* in e.csv/);
});

test('a close that is added after a build is in the next one', () => {
  const builder = new FactsBuilder();
  const add = (offset, close) =>
    builder.observation('A', 'close', dayNumberOf(date) + offset, close);
  add(1, '11');
  add(0, '10');
  builder.build();
  add(2, '12');
  const closes = builder.build().instrument('A', date).series('close');
  expect(Array.from(closes, (_, at) => closes.textAt(at))).toEqual(['10', '11', '12']);
});

test("an instrument's rows add up, and a parent may spin off two children in a day", () => {
  const facts = factsOf({
    instruments: [
      { symbol: 'A', name: 'Alpha' },
      { symbol: 'A', currency: 'EUR' },
    ],
    actions: [
      ...['C', 'B'].map((otherSymbol) => ({ ...split, type: 'spin-off', otherSymbol })),
      split,
    ],
  });
  const { details, actions } = facts.instrument('A', date);
  expect(details).toEqual({ name: 'Alpha', currency: 'EUR' });
  expect(actions.map(({ type, otherSymbol }) => otherSymbol ?? type)).toEqual(['split', 'B', 'C']);
});

test('a span of ticks has its start and not its end', () => {
  const facts = factsOf({ ticks: [3, 1, 0, 2].map((time) => ({ symbol: 'A', time, price: '1' })) });
  expect(facts.ticks('A', 1, 3).map(({ time }) => time)).toEqual([1, 2]);
});

test.each(['', '0', '1:0', '-2', '1:2:3', '2:', '2 for 1'])('"%s" is not a ratio', (text) => {
  expect(parseRatio(text)).toBeUndefined();
});

test('pence need no exchange rate to pounds, and yen may need a cross', () => {
  expect(currencyPairs(['GBp', 'GBP'])).toEqual([]);
  expect(currencyPairs(['GBp', 'JPY'])).toEqual(
    expect.arrayContaining(['GBPJPY', 'JPYGBP', 'EURGBP', 'USDJPY']),
  );
});
