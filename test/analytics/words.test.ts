import { compositionOf } from '#analytics';
import { calendarTitleOf, frequencyOf } from '#calendars';
import { descriptionOf, ENGINES, parseDefinitions } from '#engines';
import { readDefinitions, sourceOf } from '#formats';
import { readTemplates } from '#indices';
import { factsOf } from '../support/engines.js';

test.each([
  [undefined, 'Monthly'],
  [[12, 3, 6, 9], 'Quarterly'],
  [[1, 7], 'Half-yearly'],
  [[5], 'Yearly'],
  [[1, 2], 'Twice a year'],
  [[1, 2, 3, 4], '4 times a year'],
])('a schedule in the months %j is "%s"', (months, words) => {
  expect(frequencyOf({ every: 'month', months })).toBe(words);
});

test('a calendar goes by its market’s name, or else by its own', () => {
  expect(calendarTitleOf('any(XLON, OURS)')).toBe('London Stock Exchange or OURS');
  expect(calendarTitleOf('all(XETR, XPAR)')).toBe('Xetra and Euronext Paris');
});

test('every engine says what its indices are', async () => {
  const described = new Set();
  for (const { name, text } of await readTemplates()) {
    const documents = await readDefinitions(sourceOf(name, Buffer.from(text)));
    for (const { engine, parameterSets } of parseDefinitions(documents)) {
      if (descriptionOf(engine, parameterSets[0].parameters).Type) described.add(engine.name);
    }
  }
  expect([...described].sort()).toEqual(ENGINES.map(({ name }) => name).sort());
});

test('the largest holdings are by size, short ones too, and none has a weight of zero', () => {
  const weights = Object.entries({ A: '0.09', B: '0', C: '-0.5', D: '0.1' });
  const holdings = weights.map(([symbol, weight]) => ({ symbol, weight }));
  expect(compositionOf(holdings, factsOf({}), '2024-06-03')).toMatchObject({
    holdingCount: 3,
    largest: [{ symbol: 'C' }, { symbol: 'D' }, { symbol: 'A' }],
    sectors: [],
  });
});
