import { fold, parseDefinition } from '#engines';
import { byVersion, calculate, daily, factsOf } from '../support/engines.js';
import { indexOf } from '../support/strategies.js';

// Tokyo was shut from 27 April through 6 May 2019: six of New York's business days.
const LAST = '2019-04-26';
const base = { date: LAST, value: 100 };
const tokyo = (symbol) => ({ symbol, type: 'common', calendar: 'XTKS', maxStaleDays: 1 });
const follower = indexOf('leveraged', { underlying: 'U', leverage: 1 }, { base });
const factsWith = (row) => factsOf({ closes: { U: { [LAST]: 50 } }, instruments: [row] });

test("a series' own holidays raise no warning, cause no wait and are not stale days", () => {
  const options = { to: '2019-05-07', trace: true };
  const days = [...fold(parseDefinition(follower), factsWith(tokyo('U')), options)];
  const datesWhere = (holds) => days.filter(holds).map(({ date }) => date);
  expect(datesWhere(({ journal }) => journal.carried.size > 0)).toHaveLength(7);
  expect(datesWhere(({ journal }) => journal.withoutHolidays(journal.carried).length)).toEqual([
    '2019-05-07',
  ]);
  expect(datesWhere(({ journal }) => journal.gaps().length)).toEqual(['2019-05-07']);
  expect(() => calculate(follower, factsWith(tokyo('U')), '2019-05-08')).toThrow(
    'TEST on 2019-05-08: U has no close',
  );
});

test('a calendar that does not exist excuses nothing', () => {
  const facts = factsWith({ ...tokyo('U'), calendar: 'NONE' });
  expect(() => calculate(follower, facts, '2019-05-08')).toThrow('TEST on 2019-04-30');
});

test('a candidate passes the screens on its holidays, which under version 1 it did not', () => {
  const to = '2019-05-03';
  const closes = { A: daily('2018-01-02', Array(340).fill(10)) };
  closes.B = Object.fromEntries(Object.entries(closes.A).filter(([date]) => date <= LAST));
  const facts = factsOf({ closes, instruments: [{ symbol: 'A', type: 'common' }, tokyo('B')] });
  const parameters = { universe: { types: ['common'] }, weighting: { scheme: 'price' } };
  const document = indexOf('divisor', parameters, { base: { date: to, value: 100 } });
  const members = (version) => byVersion(document, facts, to, version)[0].report().holdings.length;
  expect([members(1), members(2)]).toEqual([1, 2]);
});

test('version 1 of the divisor engine still finds no determination day before 1990', () => {
  const date = '1990-01-02';
  const parameters = {
    determination: { every: 'month', day: 'last business day' },
    rebalance: { every: 'month', day: 'first friday' },
    weighting: { scheme: 'price' },
  };
  const document = indexOf('divisor', parameters, { base: { date, value: 100 } });
  const files = [{ index: 'TEST', date, members: [{ symbol: 'A' }] }];
  const facts = factsOf({ closes: { A: daily(date, [10, 11, 12, 13]) }, files });
  const isRebalanced = (version) =>
    byVersion(document, facts, '1990-01-05', version).at(-1).report().terms.rebalanced;
  expect([isRebalanced(1), isRebalanced(2)]).toEqual([true, false]);
});

describe.each([
  ['divisor', { weighting: { scheme: 'price' } }],
  [
    'multi-asset-basket',
    {
      rebalance: { every: 'month', day: 'last business day' },
      constituents: [{ series: 'A', weight: 1 }],
    },
  ],
])('version 1 of the %s engine still crosses through the euro', (engine, parameters) => {
  /** The direct rate of 0.01 ends on `last`. From the day after, the cross is 1.1 / 100 = 0.011. */
  function lastLevels(last, first, to, pair) {
    const each = (value) => daily(first, Array(6).fill(value));
    const facts = factsOf({
      closes: {
        A: each(500),
        JPYUSD: { [last]: 0.01 },
        EURJPY: each(100),
        EURUSD: { ...each(1.1), [first]: 1 },
      },
      instruments: [{ symbol: 'A', currency: 'JPY' }, pair],
      files: [{ index: 'TEST', date: first, members: [{ symbol: 'A' }] }],
    });
    const document = indexOf(engine, parameters, { base: { date: first, value: 100 } });
    return [1, 2].map((version) => Number(byVersion(document, facts, to, version).at(-1).level));
  }

  test("on the holidays of the direct pair's own calendar", () => {
    const pair = { symbol: 'JPYUSD', calendar: 'XTKS', maxStaleDays: 1 };
    expect(lastLevels(LAST, LAST, '2019-05-02', pair)).toEqual([110, 100]);
  });

  test('when the direct rate is from before 1990', () => {
    const pair = { symbol: 'JPYUSD' };
    expect(lastLevels('1989-12-29', '1990-01-03', '1990-01-04', pair)).toEqual([110, 100]);
  });
});
