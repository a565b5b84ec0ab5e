import { createElement } from 'react';
import { sortedRows, sortKeyOf } from '../../apps/console/src/ui/sorting.js';

test('numbers sort by their exact value, and what is absent comes last in either order', () => {
  const rows = ['10', undefined, '-2', '1.000000000000000002', '9', '1.000000000000000001'];
  const rising = ['-2', '1.000000000000000001', '1.000000000000000002', '9', '10'];
  expect(sortedRows(rows, (row) => row, 'asc')).toEqual([...rising, undefined]);
  expect(sortedRows(rows, (row) => row, 'desc')).toEqual([...rising.toReversed(), undefined]);
});

test('a cell sorts by its unrounded figure, or else by its words', () => {
  const figure = createElement('data', { value: '-0.00123' });
  expect(sortKeyOf(createElement('b', null, figure, ' a year'))).toBe('-0.00123');
  expect(sortKeyOf(createElement('a', null, 'No. ', 12))).toBe('No. 12');
  expect(sortKeyOf(createElement('data', { value: null }))).toBeUndefined();
});
