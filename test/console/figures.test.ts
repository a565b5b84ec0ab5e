import { addMonths } from '../../apps/console/src/format/dates.js';
import {
  formatDecimal,
  formatPercent,
  relativeChange,
} from '../../apps/console/src/format/decimals.js';
import {
  annualReturn,
  drawdowns,
  returnOver,
  volatility,
} from '../../apps/console/src/pages/index/statistics.js';
import { withLines } from '../../apps/console/src/pages/new-index/fault-lines.js';

const levelsOf = (levels) => Object.entries(levels).map(([date, level]) => ({ date, level }));

test.each([
  ['9007199254740993.123456789012345678', undefined, '9,007,199,254,740,993.123456789012345678'],
  ['1000.10', undefined, '1,000.10'],
  // As a binary float this is just under 1.005, and would round down.
  ['1.005', 2, '1.01'],
  ['-1234.565', 2, '−1,234.57'],
  ['999.995', 2, '1,000.00'],
  ['-0.004', 2, '0.00'],
])('%s to %s places is %s', (value, places, text) => {
  expect(formatDecimal(value, places)).toBe(text);
});

test('a change is exact, has its sign, and does not exist from zero', () => {
  expect(formatPercent(relativeChange('1000', '1010.05'), 2, true)).toBe('+1.01%');
  expect(formatPercent(relativeChange('1000', '1000'), 2, true)).toBe('0.00%');
  expect(relativeChange('0', '1')).toBeUndefined();
});

test('a return starts from the last level before its range, and needs the whole range', () => {
  const levels = levelsOf({
    '2023-12-28': '80',
    '2023-12-29': '100',
    '2024-02-28': '110',
    '2024-03-01': '120',
    '2024-03-31': '121',
  });
  expect(addMonths('2024-03-31', -1)).toBe('2024-02-29');
  expect(['1m', 'ytd', '1y', 'all'].map((range) => returnOver(levels, range))).toEqual([
    '0.1',
    '0.21',
    undefined,
    '0.5125',
  ]);
  expect(annualReturn(levels)).toBeUndefined();
  // 1.1 ^ 4, over 1,461 days.
  expect(annualReturn(levelsOf({ '2020-01-01': '100', '2024-01-01': '146.41' }))).toBeCloseTo(
    0.1,
    12,
  );
});

test('volatility and drawdown, also of an index that falls to zero', () => {
  const levels = levelsOf({ '2024-06-03': '100', '2024-06-04': '110', '2024-06-05': '99' });
  // Returns of +10% and −10% have a sample variance of 0.02.
  expect(volatility(levels)).toBeCloseTo(Math.sqrt(0.02 * 252), 12);
  expect(drawdowns(levels)).toEqual([0, 0, expect.closeTo(-0.1, 12)]);
  const ended = [...levels, ...levelsOf({ '2024-06-06': '0', '2024-06-07': '0' })];
  expect([drawdowns(ended).at(-1), Number.isFinite(volatility(ended))]).toEqual([-1, true]);
});

test('a fault is placed at its key, or at the nearest parent that exists', () => {
  const text = 'id: A\n---\nid: B\nparameters:\n  list:\n    - x: 1\n    - x: 2\n      y: 3\n';
  const places = [
    'A name',
    'B parameters.list[1].y',
    'B parameters.absent',
    'definition 2 id',
    'definitions, line 6, column 2',
    'C id',
  ];
  const faults = places.map((place) => ({ place, cause: 'is wrong' }));
  expect(withLines(text, faults).map(({ line }) => line)).toEqual([1, 8, 4, 3, 6, undefined]);
});
