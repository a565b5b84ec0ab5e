import { fold, onlyVersion, parseDefinition, withEngineVersions } from '#engines';
import { calculate, daily, factsOf } from '../support/engines.js';
import { indexOf } from '../support/strategies.js';

// Tokyo was shut from 27 April through 6 May 2019: six of New York's business days.
const LAST = '2019-04-26';
const base = { date: LAST, value: 100 };
const tokyo = (symbol) => ({ symbol, type: 'common', calendar: 'XTKS', maxStaleDays: 1 });
const follower = indexOf('leveraged', { underlying: 'U', leverage: 1 }, { base });
const factsWith = (row) => factsOf({ closes: { U: { [LAST]: 50 } }, instruments: [row] });

function byVersion(document, facts, to, version) {
  const definition = withEngineVersions(parseDefinition(document), onlyVersion(version));
  return [...fold(definition, facts, { to })];
}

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
