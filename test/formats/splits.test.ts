import { FactsBuilder } from '#facts';
import { readFacts, settleSplits, sourceOf } from '#formats';

/** The ex-dates of the splits that count. The closes and the splits run from 4 March. */
async function counted(closes, ratios) {
  const file = (name, header, values) => {
    const rows = values.map((value, at) => `2024-03-0${4 + at},${value}`);
    return sourceOf(name, Buffer.from([header, ...rows].join('\n')));
  };
  const builder = new FactsBuilder();
  const unconfirmed = [];
  builder.unconfirmedSplit = (split) => unconfirmed.push(split);
  await readFacts(file('A-splits.csv', 'Date,Stock Splits', ratios), builder);
  await readFacts(file('A.csv', 'Date,Close', closes), builder);
  return settleSplits(builder.build(), unconfirmed).splits.map(({ exDate }) => exDate);
}

test.each([
  ['closes as traded', [100, 51], [0, 2], ['2024-03-05']],
  ['adjusted closes', [50, 51], [0, 2], []],
  ['a reverse split', [10, 98], [0, 0.1], ['2024-03-05']],
  // The fall of 4% alone would pass for the split of 1.05.
  ['a small split beside a large one', [50, 51, 49], [0, 2, 1.05], []],
  ['closes that were adjusted before the latest split', [50, 51, 17], [0, 2, 3], ['2024-03-06']],
  ['a split that is still to come', [50, 51], [0, 2, 3], ['2024-03-06']],
])('unconfirmed splits: %s', async (_, closes, ratios, expected) => {
  expect(await counted(closes, ratios)).toEqual(expected);
});

test('two files with two dividends for one day are told to add them up', () => {
  const builder = new FactsBuilder();
  const dividend = { symbol: 'A', exDate: '2024-03-04', type: 'cash-dividend' };
  builder.action({ ...dividend, amount: '1' });
  expect(() => builder.action({ ...dividend, amount: '2' })).toThrow('add them up');
});
