import fc from 'fast-check';
import { Series } from '#facts';
import { Decimal } from '#values';

function seriesOf(entries) {
  const series = new Series();
  for (const [day, text] of entries) series.append(day, text);
  return series;
}

const entriesOf = (series) =>
  Array.from({ length: series.length }, (_, at) => [series.dayNumberAt(at), series.textAt(at)]);

test.each([
  '0',
  '-0.25',
  '999999999999999',
  '9007199254740993',
  '0.0000000000001',
  `1.${'3'.repeat(40)}`,
])('keeps %s exactly', (text) => expect(seriesOf([[1, text]]).textAt(0)).toBe(text));

test.each(['1e-7', '1,234.5', '1.234.5', '+5', '5-', 'NaN', '', '-', '.', '1.2345678901234567e-7'])(
  'refuses "%s", which is not in plain notation',
  (text) => {
    expect(() => seriesOf([[1, text]])).toThrow(`"${text}" is not a number in plain notation`);
  },
);

test('answers like a plain list, whatever the order of values and of questions', () => {
  const day = fc.integer({ min: -20, max: 20 });
  const text = fc
    .tuple(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.nat(18), fc.nat(18))
    .map(([units, cut, scale]) => new Decimal(`${units / 10n ** BigInt(cut)}e-${scale}`).toFixed());
  const agrees = (entries, questions) => {
    const series = seriesOf(entries).inOrder(() => undefined);
    const model = [...new Map(entries)].sort(([a], [b]) => a - b);
    expect(entriesOf(series)).toEqual(model);
    for (const asked of questions) {
      expect(series.positionOn(asked)).toBe(model.findLastIndex(([known]) => known <= asked));
    }
  };
  const lists = [
    fc.array(fc.tuple(day, text), { size: 'medium' }),
    fc.array(day, { size: 'medium' }),
  ];
  fc.assert(fc.property(...lists, agrees), { seed: 1 });
});

test('reports two values for a day only if they differ as numbers', () => {
  const conflicts = [];
  const series = seriesOf([
    [0, '1.50'],
    [0, '1.5'],
    [1, '2'],
    [1, '3'],
  ]);
  series.inOrder((...conflict) => conflicts.push(conflict));
  expect(conflicts).toEqual([[2, 3]]);
});

test('copies a range without its end', () => {
  const part = new Series();
  part.appendRange(seriesOf([1, 2, 4, 5].map((day) => [day, `${day}`])), 2, 5);
  expect(entriesOf(part)).toEqual([
    [2, '2'],
    [4, '4'],
  ]);
});
