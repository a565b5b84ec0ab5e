import {
  formatDecimal,
  formatPercent,
  relativeChange,
} from '../../apps/console/src/format/decimals.js';
import { withLines } from '../../apps/console/src/pages/new-index/fault-lines.js';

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
