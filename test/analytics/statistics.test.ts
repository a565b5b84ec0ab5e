import fs from 'node:fs';
import { drawdownsOf, statisticsOf } from '#analytics';

const levelsOf = (levels) => Object.entries(levels).map(([date, level]) => ({ date, level }));
const periodsOf = (...histories) =>
  Object.fromEntries(statisticsOf(...histories).periods.map((each) => [each.period, each]));

describe('against pandas, on five simulated years with different holidays', () => {
  const pandas = JSON.parse(fs.readFileSync('test/analytics/pandas-figures.json', 'utf8'));
  const read = (text) => levelsOf(Object.fromEntries(text.split(' ').map((row) => row.split(','))));
  const statistics = statisticsOf(read(pandas.index), read(pandas.benchmark));

  /** A figure must agree with pandas to all of its ten decimals. */
  function matcherOf(value, key) {
    if (typeof value === 'number' && key !== 'year') {
      return {
        asymmetricMatch: (text) => text !== null && Math.abs(Number(text) - value) < 0.51e-10,
        toAsymmetricMatcher: () => `near ${value}`,
        $$typeof: Symbol.for('jest.asymmetricMatcher'),
      };
    }
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).map(([name, each]) => [name, matcherOf(each, name)]);
    return Object.fromEntries(entries);
  }

  test('every period agrees, and ten years are too long', () => {
    expect(statistics.periods).toEqual(pandas.periods.map(matcherOf));
    expect(statistics.periods.map(({ period }) => period)).not.toContain('10y');
  });

  test('every calendar year agrees, and the first and last are partial', () => {
    expect(statistics.years).toMatchObject(pandas.years.map(matcherOf));
    const partial = statistics.years.filter(({ isPartial }) => isPartial);
    expect(partial.map(({ year }) => year)).toEqual([2018, 2024]);
  });

  test('the maximum drawdown has the same dates', () => {
    expect(statistics.drawdown).toEqual(pandas.drawdown);
  });
});

test('a return starts from the last level before its period, and needs the whole period', () => {
  const periods = periodsOf(
    levelsOf({
      '2023-12-28': '80',
      '2023-12-29': '100',
      '2024-02-28': '110',
      '2024-03-01': '120',
      '2024-03-31': '121',
    }),
  );
  expect(periods['1m']).toMatchObject({ from: '2024-02-28', return: '0.1' });
  expect(periods.ytd.return).toBe('0.21');
  expect(periods.all).toMatchObject({ return: '0.5125', annualisedReturn: null });
  expect(periods['1y']).toBeUndefined();
});

test('46.41% over 1,461 days is 10% a year', () => {
  const { all } = periodsOf(levelsOf({ '2020-01-01': '100', '2024-01-01': '146.41' }));
  expect(all).toMatchObject({ annualisedReturn: '0.1', volatility: null, maximumDrawdown: '0' });
});

test('an index that falls to zero has a drawdown of everything, and no later returns', () => {
  const levels = levelsOf({
    '2024-06-03': '100',
    '2024-06-04': '200',
    '2024-06-05': '0',
    '2024-06-06': '0',
  });
  const periods = periodsOf(levels);
  expect(drawdownsOf(levels).map(({ value }) => value)).toEqual([0, 0, -1, -1]);
  expect(periods['1d'].return).toBeNull();
  // Returns of +100% and −100% have a sample variance of 2.
  expect(Number(periods.all.volatility)).toBeCloseTo(Math.sqrt(2 * 252), 9);
  expect(statisticsOf(levels).drawdown).toEqual({
    peak: '2024-06-04',
    trough: '2024-06-05',
    recovery: null,
  });
});

test('a benchmark that ended long before the index is not compared', () => {
  const levels = levelsOf({ '2024-01-02': '100', '2024-06-03': '110' });
  const until = (date) => levelsOf({ '2024-01-02': '50', [date]: '52' });
  expect(periodsOf(levels, until('2024-05-31')).all.benchmark.excessReturn).toBe('0.06');
  expect(periodsOf(levels, until('2024-04-30')).all.benchmark).toBeNull();
});

test('one level or none has no statistics, and a base on the last day of a year makes no year', () => {
  const none = { periods: [], years: [], drawdown: null };
  expect(statisticsOf([])).toEqual(none);
  expect(statisticsOf(levelsOf({ '2024-06-03': '100' }))).toEqual(none);
  // December 29, 2023 was a Friday.
  const { years } = statisticsOf(levelsOf({ '2022-12-30': '100', '2023-12-29': '90' }));
  expect(years).toMatchObject([{ year: 2023, isPartial: false, return: '-0.1' }]);
});
